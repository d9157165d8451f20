package invariants

import (
	"github.com/vizing-audit/vizing/internal/support/scratch"
	"github.com/vizing-audit/vizing/invariants/internal/follow"
	"github.com/vizing-audit/vizing/spec"
)

// fansDisjoint checks that the fans which are grown at one time share no vertex (Section 3.1).
type fansDisjoint struct {
	checker
	fanOf scratch.Map[spec.Vertex]
}

func (c *fansDisjoint) listen(on *follow.Hooks) { on.Grow.Add(c.check) }

func (c *fansDisjoint) check(e *spec.Grow) {
	if len(e.Fans) < 2 {
		return
	}
	c.tested()
	c.fanOf.Reset(c.G.N())
	take := func(x spec.Vertex, i int) {
		if j, taken := c.fanOf.Get(x); taken && j != i {
			u, v := e.Fans[j].Center, e.Fans[i].Center
			c.violate("shared-vertex", witness{u, v, x}, "the fans at %d and %d share vertex %d", u, v, x)
		}
		c.fanOf.Set(x, i)
	}
	for i := range e.Fans {
		take(e.Fans[i].Center, i)
		for _, x := range e.Fans[i].Leaves {
			take(x.To, i)
		}
	}
}
