package invariants

import "github.com/vizing-audit/vizing/invariants/internal/follow"

// progress is Lemma 3.1 and its twins 4.4 and 4.6: an iteration colors 1/f of the uncolored edges.
type progress struct{ checker }

func (c *progress) listen(on *follow.Hooks) { on.IterationEnd.Add(c.check) }

func (c *progress) check() {
	colored, f := c.Uncolored-c.φ.Uncolored(), c.ProgressDivisor()
	if !c.Resumed() && !c.slack(colored-(c.Uncolored+f-1)/f) {
		c.violate("too-slow", nil,
			"iteration %d colored %d of %d edges, less than 1/%d", c.Iterations, colored, c.Uncolored, f)
	}
}
