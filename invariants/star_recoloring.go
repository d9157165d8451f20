package invariants

import (
	"slices"

	"github.com/vizing-audit/vizing/invariants/internal/follow"
	"github.com/vizing-audit/vizing/spec"
)

// starRecoloring checks that the ⋆ edges are all properly recolored, with at most 2ℓ−1 new colors (Section 3.2).
type starRecoloring struct{ checker }

func (c *starRecoloring) listen(on *follow.Hooks) {
	on.Recolor.Add(c.check)
	on.End.Add(c.noneLeft)
}

func (c *starRecoloring) check(e *spec.Recolor) {
	c.tested()
	low, high := c.φ.Palette()+1, c.φ.Palette()+spec.Color(2*c.MaxLoad()-1)
	type end struct {
		at    spec.Vertex
		color spec.Color
	}
	colors, used := slices.Clone(c.φ.Colors()), make(map[end]bool, 2*len(e.Writes))
	for _, w := range e.Writes {
		u, v := c.G.Ends(w.Edge)
		switch {
		case colors[w.Edge] != spec.Star:
			c.violate("not-a-star", witness{u, v}, "edge %d–%d is recolored, but is no ⋆ edge", u, v)
		case w.Color < low || w.Color > high:
			c.violate("outside-palette", witness{u, v},
				"edge %d–%d gets color %d, and the 2ℓ−1 new colors are %d..%d", u, v, w.Color, low, high)
		case used[end{u, w.Color}] || used[end{v, w.Color}]:
			c.violate("clash", witness{u, v}, "edge %d–%d gets color %d, and so does a ⋆ edge beside it", u, v, w.Color)
		}
		colors[w.Edge], used[end{u, w.Color}], used[end{v, w.Color}] = w.Color, true, true
	}
}

func (c *starRecoloring) noneLeft(end follow.End) {
	if e := slices.Index(c.Colors(), spec.Star); e >= 0 && end.Outcome == spec.Colored {
		u, v := c.G.Ends(spec.Edge(e))
		c.violate("star-left", witness{u, v}, `edge %d–%d is still ⋆ at the end; expected "recolor" to give it a color`, u, v)
	}
}
