package invariants

import (
	"github.com/vizing-audit/vizing/internal/support/scratch"
	"github.com/vizing-audit/vizing/invariants/internal/follow"
	"github.com/vizing-audit/vizing/spec"
)

// maximalDisjoint is Claim 4.2, and its twin items-maximal-disjoint of Section 4.3: the active normal fans and the
// items share no vertex, and take in exactly V.
type maximalDisjoint struct {
	checker
	centerOf, covered scratch.Map[spec.Vertex]
}

func (c *maximalDisjoint) listen(on *follow.Hooks) {
	on.Items.Add(c.check)
	on.Unmerged.Add(func(m follow.Meeting) {
		c.violate("not-merged", witness{m.Center, m.At},
			"the fan at %d shares vertex %d with an active fan, and was not merged", m.Center, m.At)
	})
}

func (c *maximalDisjoint) check(e *spec.Items) {
	if len(c.V) > 1 {
		c.tested()
	}
	c.centerOf.Reset(c.G.N())
	c.covered.Reset(c.G.N())
	for i := range c.Fans {
		if F := &c.Fans[i]; F.State == follow.Pending {
			c.take(F.Center, F.Center)
			c.covered.Add(F.Center)
			for _, x := range F.Leaves {
				c.take(x.To, F.Center)
			}
		}
	}
	for i := range e.Fans {
		w := e.Fans[i].Center
		if i == 0 || e.Fans[i-1].Center != w {
			c.take(w, w)
		}
		for _, x := range e.Fans[i].Leaves {
			c.take(x.To, w)
			c.covered.Add(x.To)
			if center, ok := c.HungFrom(x.To); !c.InV(x.To) || c.claim == spec.Claim42 && (!ok || center != w) {
				c.violate("foreign-leaf", witness{w, x.To},
					"vertex %d is given as a leaf at %d, where nothing has put it", x.To, w)
			}
		}
	}
	for _, v := range c.V {
		if !c.covered.Has(v) {
			c.violate("not-maximal", witness{v}, "vertex %d is incomplete and misses %d, but belongs to no fan", v, c.Alpha)
		}
	}
}

func (c *maximalDisjoint) take(x, center spec.Vertex) {
	if other, ok := c.centerOf.Get(x); ok {
		c.violate("shared-vertex", witness{spec.Vertex(other), center, x},
			"the fans at %d and %d share vertex %d", other, center, x)
	}
	c.centerOf.Set(x, int(center))
}
