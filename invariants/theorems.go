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

// checkColors requires a complete coloring with at most Δ+z colors.
func (a *Auditor) checkColors(c spec.Claim, e *spec.End, ℓ int) {
	z := a.statedExtraColors(c)
	switch e.Outcome {
	case spec.Frozen:
		a.fail(a.startLoad == 0 && a.atPaperT(), c, "frozen", nil, "the run froze")
	case spec.Colored:
		if !a.slack(c, a.G.MaxDegree()+z-a.found.Colors) {
			a.fail(a.promisesColors(ℓ), c, "too-many-colors", nil, "%d colors were used, more than Δ+%d = %d", a.found.Colors, z, a.G.MaxDegree()+z)
		}
	}
}

// statedExtraColors is the z of the theorem's own Δ+z. It does not follow from the
// palette, since then a palette that is too wide would raise the bound with it.
func (a *Auditor) statedExtraColors(c spec.Claim) int {
	z := 2 // Theorem 1.1 and Corollary 1.2
	switch {
	case a.Algorithm == spec.Sequential:
		return 1
	case !a.LoadOne():
		z = max(2*spec.GreedyLoadBound(a.G.N(), a.GreedyLambda()), 1) // Δ+1, and 2ℓ−1 more unless ℓ = 0
	}
	if c == spec.Theorem47 {
		z--
	}
	return z
}

// promisesColors reports whether the paper vouches for Δ+z colors in a run that
// did not freeze. It does at its own T, and at any T if the load was as promised;
// a load that was not is for load-one and lemma-3.5 to judge.
func (a *Auditor) promisesColors(ℓ int) bool {
	switch {
	case a.Algorithm == spec.Sequential:
		return a.startLoad == 0
	case a.LoadOne():
		return ℓ <= 1 || a.startLoad == 0 && a.atPaperT()
	}
	return ℓ <= spec.GreedyLoadBound(a.G.N(), a.GreedyLambda()) || a.Blocking == spec.Greedy && a.startLoad == 0 && a.atPaperT()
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
