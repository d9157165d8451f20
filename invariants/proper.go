package invariants

import "github.com/vizing-audit/vizing/spec"

// land is proper: it applies writes together, and halts if the result is no
// proper partial coloring.
func (a *Auditor) land(writes []spec.Write) bool {
	if len(writes) == 0 {
		return true
	}
	a.tested(spec.Proper)
	for _, w := range writes {
		if w.Color < spec.Star || w.Color > a.φ.Palette() {
			u, v := a.G.Ends(w.Edge)
			a.violate(spec.Proper, "outside-palette", witness{u, v}, "edge %d–%d gets color %d, and the palette is 1..%d", u, v, w.Color, a.φ.Palette())
			a.halted = true
			return false
		}
	}
	if clash := a.φ.Apply(writes); clash != nil {
		x, y := a.farEnd(clash.Edges[0], clash.At), a.farEnd(clash.Edges[1], clash.At)
		a.violate(spec.Proper, a.clashCause(clash.At), witness{clash.At, x, y}, "edges %d–%d and %d–%d both have color %d", clash.At, x, clash.At, y, clash.Color)
		a.halted = true
	}
	return !a.halted
}

// clashCause keeps the clashes that a known gap explains apart from all others.
func (a *Auditor) clashCause(x spec.Vertex) string {
	if a.stage != repairing {
		return "clash"
	}
	for _, F := range a.acting {
		switch {
		case !F.spared || x != F.Center && F.IndexOf(x) == 0:
		case F.sparedBy == spec.SiblingLeaf:
			return "clash-in-sibling"
		default:
			return "clash-in-later-beta"
		}
	}
	if a.line == spec.SemiDestroyedLine {
		return "clash-after-semi-destroyed"
	}
	return "clash"
}

func (a *Auditor) farEnd(e spec.Edge, from spec.Vertex) spec.Vertex {
	u, v := a.G.Ends(e)
	return u + v - from
}
