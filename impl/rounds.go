package impl

import (
	"math/big"

	"github.com/vizing-audit/vizing/impl/local"
	"github.com/vizing-audit/vizing/spec"
)

// No vertex can tell that a class is empty elsewhere, so a run waits out every
// line of every iteration. Its rounds are therefore a matter of arithmetic.
const (
	growRounds  = 2 // ask the neighbors for m(·), and tell the leaves
	mergeRounds = 6 // leaf to leaf across two fans, and back
)

// stepRounds is 2(T+2): to read a path and the fan at its end, and to write back.
func stepRounds(T *big.Int) *big.Int {
	rounds := new(big.Int).Add(T, big.NewInt(2))
	return rounds.Lsh(rounds, 1)
}

// rounds is the length of the run in the LOCAL model, given the final load ℓ.
// Section 2 is no distributed algorithm, and has none.
func (r *run) rounds(ℓ int) *big.Int {
	if r.Algorithm == spec.Sequential {
		return new(big.Int)
	}
	n, Δ := r.G.N(), r.G.MaxDegree()
	var x big.Int
	power := func(hops int) *big.Int { return x.SetInt64(local.PowerRounds(n, Δ, hops, r.SchedulePalette(hops))) }

	// One β. A round on the conflict graph crosses a path within reach, as does building it.
	sum := new(big.Int).Mul(r.exactT, x.SetInt64(int64(r.ConflictReach(1)-r.ConflictReach(0))))
	sum.Add(sum, x.SetInt64(int64(r.ConflictReach(0))+2))
	sum.Mul(sum, x.SetInt64(local.PseudoforestRounds(int64(n))+2))
	sum.Add(sum, x.Mul(r.stepRounds, x.SetInt64(int64(r.StepsPerBeta()))))

	// One phase.
	sum.Mul(sum, x.SetInt64(int64(r.Palette())))
	switch r.Algorithm {
	case spec.Basic:
		sum.Add(sum, x.SetInt64(growRounds))
	case spec.Faster:
		sum.Add(sum, x.SetInt64(1+local.MatchingFromRounds(Δ)))
		sum.Add(sum, power(4))
		x.SetInt64(int64(Δ) * int64(Δ))
		sum.Add(sum, x.Mul(x.Mul(&x, &x), big.NewInt(4*(growRounds+mergeRounds))))
	case spec.Bipartite:
		sum.Add(sum, x.SetInt64(1+local.MatchingRounds(n, Δ)+growRounds))
	}

	// The run.
	sum.Mul(sum, r.Phases())
	if r.Algorithm == spec.Faster {
		sum.Add(sum, power(1))
	}
	sum.Mul(sum, x.SetInt64(int64(r.iteration)))
	if r.Algorithm == spec.Basic {
		sum.Add(sum, power(2))
	}
	if ℓ > 0 {
		sum.Add(sum, x.SetInt64(local.EdgeRounds(n, ℓ)))
	}
	return sum
}
