package invariants

import (
	"github.com/vizing-audit/vizing/invariants/internal/follow"
	"github.com/vizing-audit/vizing/spec"
)

// proper checks that φ is a proper partial coloring after all writes that land together.
type proper struct{ checker }

func (c *proper) listen(on *follow.Hooks) { on.Landing.Add(c.check) }

func (c *proper) check(l follow.Landing) {
	c.tested()
	if w := l.Outside; w != nil {
		u, v := c.G.Ends(w.Edge)
		c.violate("outside-palette", witness{u, v},
			"edge %d–%d gets color %d, and the palette is 1..%d", u, v, w.Color, c.φ.Palette())
	} else if l.Clash != nil {
		v, e, f := l.Clash.At, c.G.Edges()[l.Clash.Edges[0]], c.G.Edges()[l.Clash.Edges[1]]
		x, y := e[0]+e[1]-v, f[0]+f[1]-v
		c.violate(c.cause(v), witness{v, x, y}, "edges %d–%d and %d–%d both have color %d", v, x, v, y, l.Clash.Color)
	}
}

// cause keeps the clashes at x that a known gap explains apart from all others.
func (c *proper) cause(x spec.Vertex) string {
	for _, r := range c.Repairs {
		switch F := r.Fan; {
		case !F.Spared || x != F.Center && F.IndexOf(x) == 0:
		case F.SparedBy == spec.SiblingLeaf:
			return "clash-in-sibling"
		default:
			return "clash-in-later-beta"
		}
	}
	if len(c.Repairs) > 0 && c.Step.Line == spec.SemiDestroyedLine {
		return "clash-after-semi-destroyed"
	}
	return "clash"
}
