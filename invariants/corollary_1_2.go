package invariants

import (
	"math/big"

	"github.com/vizing-audit/vizing/invariants/internal/follow"
	"github.com/vizing-audit/vizing/spec"
)

// corollary12 checks the conditional expectations. They are the trace's own, but they must form a chain that never
// rises and that ends at what then happens. The rounds are the cited result's.
type corollary12 struct {
	checker
	expected *big.Rat // failures, after the last Fix
	hopeful  bool     // the expectation began below 1
}

func (c *corollary12) listen(on *follow.Hooks) {
	on.Begin.Add(func() { c.expected = nil })
	on.Fix.Add(c.fix)
	on.End.Add(c.end)
}

func (c *corollary12) fix(e *spec.Fix) {
	if e.Before.Sign() > 0 {
		c.tested()
	}
	if c.expected == nil {
		c.hopeful = e.Before.Cmp(big.NewRat(1, 1)) < 0
	} else if e.Before.Cmp(c.expected) != 0 {
		c.violate("broken-chain", witness{e.Vertex},
			"vertex %d starts from %v expected failures, and the last one left %v", e.Vertex, e.Before, c.expected)
	}
	if e.After.Cmp(e.Before) > 0 {
		c.violate("expectation-rose", witness{e.Vertex},
			"fixing the draws of %d raises the expected failures from %v to %v", e.Vertex, e.Before, e.After)
	}
	c.expected = new(big.Rat).Set(e.After)
}

func (c *corollary12) end(e follow.End) {
	if c.expected != nil && e.Outcome != spec.Aborted {
		if c.expected.Cmp(big.NewRat(int64(c.Frozen), 1)) != 0 {
			c.violate("wrong-expectation", nil,
				"with every draw fixed %v failures were expected, and %d fans froze", c.expected, c.Frozen)
		}
		if c.hopeful && c.Frozen > 0 {
			c.violate("froze-below-one", nil, "fewer than 1 failure was expected at the start, and the run froze")
		}
	}
	if c.Algorithm != spec.Sequential {
		c.checkColors(e, true)
	}
}
