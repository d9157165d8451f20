package invariants

import (
	"math/big"

	"github.com/vizing-audit/vizing/spec"
)

// checkTheorems is vizing-bound, theorem-1.1, theorem-1.3, theorem-4.5 and theorem-4.7.
func (a *Auditor) checkTheorems(e *spec.End, ℓ int) {
	if a.G.M() == 0 {
		return
	}
	var claims []spec.Claim
	switch {
	case a.Algorithm == spec.Sequential:
		a.checkColors(spec.VizingBound, e, ℓ)
		return
	case a.Blocking == spec.Random:
		claims = append(claims, spec.Theorem11)
	case a.Blocking == spec.Greedy:
		claims = append(claims, spec.Theorem13)
	case a.Blocking == spec.Derandomized:
		a.checkColors(spec.Corollary12, e, ℓ) // its rounds are the cited result's
		return
	default:
		return // no theorem is about uniform blocking
	}
	switch a.Algorithm {
	case spec.Faster:
		claims = append(claims, spec.Theorem45)
	case spec.Bipartite:
		claims = append(claims, spec.Theorem47)
	}
	cause, rounds := a.roundFault(e, ℓ)
	for _, c := range claims {
		a.checkColors(c, e, ℓ)
		if cause != "" {
			a.violate(c, cause, nil, "the run states %d rounds in %d iterations; the limits are %d rounds and %d iterations: %s", e.Rounds, a.iterations, rounds, a.MaxIterations(), cause)
		}
	}
}

// checkColors requires a complete coloring with at most Δ+z colors. A run outside the
// hypotheses is excused for a freeze or a high load, so its pass is not counted.
func (a *Auditor) checkColors(c spec.Claim, e *spec.End, ℓ int) {
	switch e.Outcome {
	case spec.Frozen:
		a.found.fail(a.meetsHypotheses(), c, "frozen", nil, "the run froze")
	case spec.Colored:
		Δ, z := a.G.MaxDegree(), a.statedExtraColors(c)
		if !a.found.slackIf(a.meetsHypotheses(), c, Δ+z-a.found.Colors) {
			a.found.fail(a.owesColors(ℓ), c, "too-many-colors", nil, "%d colors were used, more than Δ+%d = %d", a.found.Colors, z, Δ+z)
		}
	}
}

// statedExtraColors is the z of the claim's own Δ+z. It does not follow from the
// palette, since then a palette that is too wide would raise the bound with it.
func (a *Auditor) statedExtraColors(c spec.Claim) int {
	// Theorem 1.3 prints Δ + O(·) and leaves out Vizing's 1. A huge λ makes the load bound
	// 0, and an odd cycle still needs Δ+1. See proofs-notes/theorem-1.3.md.
	vizing := 1
	if c == spec.Theorem47 {
		vizing = 0
	}
	switch {
	case a.Algorithm == spec.Sequential:
		return vizing
	case a.LoadOne():
		return vizing + 1
	}
	return vizing + max(2*spec.GreedyLoadBound(a.G.N(), a.GreedyLambda())-1, 0)
}

// owesColors reports whether too many colors are a violation in a run that did not
// freeze. They are under the hypotheses, and at any T if the load does not explain them.
func (a *Auditor) owesColors(ℓ int) bool {
	switch {
	case a.promisesColors():
		return true
	case a.Algorithm == spec.Sequential:
		return false
	case a.LoadOne():
		return ℓ <= 1
	}
	return ℓ <= spec.GreedyLoadBound(a.G.N(), a.GreedyLambda())
}

// promisesColors reports whether a theorem vouches for the run's colors before it begins.
func (a *Auditor) promisesColors() bool {
	return a.meetsHypotheses() && (a.Algorithm == spec.Sequential || a.Blocking != spec.Uniform)
}

// roundFault holds the stated rounds between two limits, and returns the one that
// matters. From below: every execution of a repair line, empty or not, must wait as
// long as the widest step read.
func (a *Auditor) roundFault(e *spec.End, ℓ int) (cause string, limit *big.Int) {
	most, least := a.RoundBound(a.exactT, a.iterations, ℓ), a.Steps(a.iterations)
	switch {
	case a.iterations > a.MaxIterations():
		return "too-many-iterations", most
	case e.Rounds.Cmp(most) > 0:
		return "too-many-rounds", most
	case e.Rounds.Cmp(least.Mul(least, big.NewInt(int64(a.radius)))) < 0:
		return "too-few-rounds", least
	}
	return "", most
}
