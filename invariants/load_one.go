package invariants

import (
	"github.com/vizing-audit/vizing/invariants/internal/follow"
	"github.com/vizing-audit/vizing/spec"
)

// loadOne checks that a blocking edge is drawn from E0, and that the ⋆ edges remain a matching (Section 3.2).
type loadOne struct{ checker }

func (c *loadOne) listen(on *follow.Hooks) {
	on.Blocking.Add(c.drawn)
	on.Stepped.Add(c.landed)
}

func (c *loadOne) drawn(r *follow.Repair) {
	if u, v := r.Path.Vertex(r.Blocked-1), r.Path.Vertex(r.Blocked); !spec.InE0(c.φ, r.Path, r.Blocked) {
		c.violate("not-in-e0", witness{u, v}, "the blocking edge %d–%d already has a ⋆ edge beside it; expected an edge of E0", u, v)
	}
}

func (c *loadOne) landed() {
	for _, w := range c.Writes {
		if w.Color != spec.Star {
			continue
		}
		c.tested()
		for _, v := range c.G.Edges()[w.Edge] {
			if c.φ.Load(v) > 1 {
				c.violate("load-two", witness{v}, "vertex %d has %d ⋆ edges", v, c.φ.Load(v))
			}
		}
	}
}
