package invariants

import (
	"slices"

	"github.com/vizing-audit/vizing/spec"
)

// onRecolor is star-recoloring.
func (a *Auditor) onRecolor(e *spec.Recolor) {
	if a.Algorithm == spec.Sequential && a.stage < stopped && a.closePhase() {
		a.stage = idle
	}
	if a.stage != idle || a.φ.Uncolored() > 0 {
		a.lost("the ⋆ edges are recolored once, after the while loop")
		return
	}
	a.tested(spec.StarRecoloring)
	a.stage, a.final = stopped, slices.Clone(a.φ.Colors())
	low, high := a.φ.Palette()+1, a.φ.Palette()+spec.Color(2*a.maxLoad()-1)
	type end struct {
		at    spec.Vertex
		color spec.Color
	}
	used := make(map[end]bool, 2*len(e.Writes))
	for _, w := range e.Writes {
		u, v := a.G.Ends(w.Edge)
		switch {
		case a.final[w.Edge] != spec.Star:
			a.violate(spec.StarRecoloring, "not-a-star", witness{u, v}, "edge %d–%d is recolored, but is no ⋆ edge", u, v)
		case w.Color < low || w.Color > high:
			a.violate(spec.StarRecoloring, "outside-palette", witness{u, v}, "edge %d–%d gets color %d, and the 2ℓ−1 new colors are %d..%d", u, v, w.Color, low, high)
		case used[end{u, w.Color}] || used[end{v, w.Color}]:
			a.violate(spec.StarRecoloring, "clash", witness{u, v}, "edge %d–%d gets color %d, and so does a ⋆ edge beside it", u, v, w.Color)
		}
		a.final[w.Edge], used[end{u, w.Color}], used[end{v, w.Color}] = w.Color, true, true
	}
}

func (a *Auditor) checkNoStarLeft() {
	if e := slices.Index(a.colors(), spec.Star); e >= 0 {
		u, v := a.G.Ends(spec.Edge(e))
		a.violate(spec.StarRecoloring, "star-left", witness{u, v}, "edge %d–%d is still ⋆ at the end", u, v)
	}
}
