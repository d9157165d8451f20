package invariants

import (
	"github.com/vizing-audit/vizing/internal/support/scratch"
	"github.com/vizing-audit/vizing/invariants/internal/follow"
	"github.com/vizing-audit/vizing/spec"
)

// matchingMaximal checks that M is a maximal matching of the uncolored edges at the class whose ends both miss α
// (Sections 4.1 and 4.3).
type matchingMaximal struct {
	checker
	matched scratch.Map[spec.Vertex]
}

func (c *matchingMaximal) listen(on *follow.Hooks) {
	on.Matching.Add(c.matching)
	on.Matched.Add(c.maximal)
}

func (c *matchingMaximal) matching(e *spec.Matching) {
	c.matched.Reset(c.G.N())
	for _, edge := range e.Edges {
		u, v := c.G.Ends(edge)
		if c.φ.Of(edge) != spec.Uncolored || !c.φ.Misses(u, c.Alpha) || !c.φ.Misses(v, c.Alpha) || !c.InV(u) && !c.InV(v) {
			c.violate("foreign-edge", witness{u, v},
				"edge %d–%d is not an uncolored edge at the class whose ends miss %d", u, v, c.Alpha)
		}
		if c.matched.Has(u) || c.matched.Has(v) {
			c.violate("not-a-matching", witness{u, v}, "edge %d–%d meets another edge of the matching", u, v)
		}
		c.matched.Add(u)
		c.matched.Add(v)
	}
}

func (c *matchingMaximal) maximal(e *spec.Matching) {
	if len(e.Edges) > 0 {
		c.tested()
	}
	for _, u := range c.V {
		for _, arc := range c.G.Arcs(u) {
			if c.φ.Of(arc.Edge) == spec.Uncolored && c.φ.Misses(arc.To, c.Alpha) {
				c.violate("not-maximal", witness{u, arc.To},
					"edge %d–%d is still uncolored, and both ends miss %d", u, arc.To, c.Alpha)
			}
		}
	}
}
