package invariants

import (
	"math/big"

	"github.com/vizing-audit/vizing/invariants/internal/follow"
	"github.com/vizing-audit/vizing/spec"
)

// theorem is Theorem 1.1 and its twins 1.3, 4.5 and 4.7, which bound the colors and the rounds, and Vizing's own
// bound, which has no rounds.
type theorem struct{ checker }

func (c *theorem) listen(on *follow.Hooks) { on.End.Add(c.check) }

func (c *theorem) check(e follow.End) {
	if c.checkColors(e); c.G.M() == 0 || c.Algorithm == spec.Sequential {
		return
	}
	if cause, limit := c.roundFault(e); cause != "" {
		c.violate(cause, nil, "the run states %d rounds in %d iterations; the limits are %d rounds and %d iterations: %s",
			e.Rounds, c.Iterations, limit, c.MaxIterations(), cause)
	}
}

// roundFault holds the stated rounds between two limits, and returns the one that matters. From below: every
// execution of a repair line, empty or not, must wait as long as the widest step read.
func (c *theorem) roundFault(e follow.End) (cause string, limit *big.Int) {
	most, least := c.MostRounds(e.Load), c.Steps(c.Iterations)
	switch {
	case c.Iterations > c.MaxIterations():
		return "too-many-iterations", most
	case e.Rounds.Cmp(most) > 0:
		return "too-many-rounds", most
	case e.Rounds.Cmp(least.Mul(least, big.NewInt(int64(c.Radius)))) < 0:
		return "too-few-rounds", least
	}
	return "", nil
}

// checkColors requires a complete coloring with at most Δ+z colors. A run outside the hypotheses is excused for a
// freeze or a high load, so its pass is not counted.
func (c *checker) checkColors(e follow.End) {
	if e.Outcome == spec.Frozen {
		c.fail(c.MeetsHypotheses, "frozen", nil, "the run froze")
	} else if e.Outcome == spec.Colored && c.G.M() > 0 {
		if Δ, z := c.G.MaxDegree(), c.statedExtraColors(); !c.slackIf(c.MeetsHypotheses, Δ+z-e.Colors) {
			c.fail(c.owesColors(e.Load), "too-many-colors", nil,
				"%d colors were used, more than Δ+%d = %d", e.Colors, z, Δ+z)
		}
	}
}

// statedExtraColors is the z of the claim's own Δ+z. It does not follow from the palette, since then a palette that
// is too wide would raise the bound with it.
func (c *checker) statedExtraColors() int {
	// Theorem 1.3 prints Δ + O(·) and leaves out Vizing's 1. A huge λ makes the load bound 0, and an odd cycle still
	// needs Δ+1. See proofs-notes/theorem-1.3.md.
	vizing := 1
	if c.claim == spec.Theorem47 {
		vizing = 0
	}
	return vizing + max(2*c.statedLoad()-1, 0)
}

// statedLoad is the ℓ that the run's theorem allows.
func (c *checker) statedLoad() int {
	switch {
	case c.Algorithm == spec.Sequential:
		return 0
	case c.LoadOne():
		return 1
	}
	return spec.GreedyLoadBound(c.G.N(), c.GreedyLambda())
}

// promisesColors reports whether a theorem vouches for the run's colors before it begins.
func (c *checker) promisesColors() bool {
	return c.MeetsHypotheses && (c.Algorithm == spec.Sequential || c.Blocking != spec.Uniform)
}

// owesColors reports whether too many colors are a violation in a run that did not freeze. They are under the
// hypotheses, and at any T if the load does not explain them.
func (c *checker) owesColors(ℓ int) bool {
	return c.promisesColors() || c.Algorithm != spec.Sequential && ℓ <= c.statedLoad()
}
