package invariants

import (
	"github.com/vizing-audit/vizing/internal/support/scratch"
	"github.com/vizing-audit/vizing/invariants/internal/follow"
	"github.com/vizing-audit/vizing/spec"
)

// repairFootprint checks that a repair changes M(·) only at its fan and at the far end of its path (Section 3.1). Of a
// truncated path, the far end is taken to be that of the augmented part, v_{i−1}.
type repairFootprint struct {
	checker
	leaves scratch.Map[spec.Vertex]
}

func (c *repairFootprint) listen(on *follow.Hooks) { on.Repaired.Add(c.check) }

func (c *repairFootprint) check(r *follow.Repair) {
	if r.Path.Len() > 1 {
		c.tested()
	}
	v, farEnd := r.Fan.Center, r.Path.End()
	if r.Blocked > 0 {
		farEnd = r.Path.Vertex(r.Blocked - 1)
	}
	c.leaves.Reset(c.G.N())
	for _, x := range r.Fan.Leaves {
		c.leaves.Add(x.To)
	}
	for _, x := range r.Changes {
		const detail = "the repair at %d changes whether vertex %d misses color %d"
		switch {
		case x.At == v || x.At == farEnd || c.leaves.Has(x.At):
		case x.At == r.Path.Vertex(r.Blocked) && !x.Lost:
			if !c.needs(spec.BlockingFootprint) {
				c.violate("blocking-edge", witness{v, x.At}, detail, v, x.At, x.Color)
			}
		case !c.Raced: // or else the other repair on the path may have made the change
			c.violate("elsewhere", witness{v, x.At}, detail, v, x.At, x.Color)
		}
	}
}
