package invariants

import "github.com/vizing-audit/vizing/invariants/internal/follow"

// followsAlgorithm records what the follower finds, as it holds the trace to the pseudocode.
type followsAlgorithm struct{ checker }

func (c *followsAlgorithm) listen(on *follow.Hooks) {
	on.Compared.Add(c.tested)
	on.Stray.Add(func(d follow.Departure) { c.violate(d.Cause, d.At, "%s", d.Detail) })
}
