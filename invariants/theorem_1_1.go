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

// A run that states no rounds can still fail, but has shown only half of a theorem, so its pass is not counted.
func (c *theorem) check(e follow.End) {
	sequential := c.Algorithm == spec.Sequential
	if c.checkColors(e, sequential || e.Rounds != nil); c.G.M() == 0 || sequential {
		return
	}
	if c.Iterations > c.MaxIterations() {
		c.violate("too-many-iterations", nil, "the run takes %d iterations; expected at most %d", c.Iterations, c.MaxIterations())
	} else if e.Rounds != nil {
		c.checkRounds(e)
	}
}

// checkRounds holds the stated rounds between two limits. From below: every execution of a repair line, empty or
// not, must wait as long as the widest step read.
func (c *theorem) checkRounds(e follow.End) {
	most, steps := c.MostRounds(e.Load), c.Steps(c.Iterations)
	if e.Rounds.Cmp(most) > 0 {
		c.violate("too-many-rounds", nil, "the run states %d rounds; expected at most %d, the bound for %d iterations with T = %d",
			e.Rounds, most, c.Iterations, c.ExactT)
	} else if least := new(big.Int).Mul(steps, big.NewInt(int64(c.Radius))); e.Rounds.Cmp(least) < 0 {
		c.violate("too-few-rounds", nil, "the run states %d rounds; expected at least %d: its %d iterations execute "+
			"%d repair lines, the empty ones too, and each waits for the greatest radius, %d",
			e.Rounds, least, c.Iterations, steps, c.Radius)
	}
}

// checkColors requires a complete coloring with at most Δ+z colors. A run outside the hypotheses is excused for a
// freeze or a high load, so its pass is not counted.
func (c *checker) checkColors(e follow.End, counts bool) {
	if e.Outcome == spec.Frozen {
		c.fail(c.MeetsHypotheses, "frozen", nil, "the run froze; expected a complete coloring")
	} else if e.Outcome == spec.Colored && c.G.M() > 0 {
		if Δ, z := c.G.MaxDegree(), c.statedExtraColors(); !c.slackIf(counts && c.MeetsHypotheses, Δ+z-e.Colors) {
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
