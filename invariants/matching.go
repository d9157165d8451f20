package invariants

import (
	"slices"

	"github.com/vizing-audit/vizing/spec"
)

// onMatching is matching-maximal. It leaves V_{γ,α} or V_α in a.V.
func (a *Auditor) onMatching(e *spec.Matching) {
	if a.stage != opened || a.Algorithm != spec.Faster && a.Algorithm != spec.Bipartite {
		a.lost("no matching is due here")
		return
	}
	for _, v := range a.V {
		a.inV.Set(v, 0)
	}
	a.seen.Clear()
	a.writes = a.writes[:0]
	for _, edge := range e.Edges {
		u, v := a.G.Ends(edge)
		if a.φ.Of(edge) != spec.Uncolored || !a.φ.Misses(u, a.α) || !a.φ.Misses(v, a.α) || !a.inV.Has(u) && !a.inV.Has(v) {
			a.violate(spec.MatchingMaximal, "foreign-edge", witness{u, v}, "edge %d–%d is not an uncolored edge at the class whose ends miss %d", u, v, a.α)
		}
		if a.seen.Has(u) || a.seen.Has(v) {
			a.violate(spec.MatchingMaximal, "not-a-matching", witness{u, v}, "edge %d–%d meets another edge of the matching", u, v)
		}
		a.seen.Set(u, 0)
		a.seen.Set(v, 0)
		a.writes = append(a.writes, spec.Write{Edge: edge, Color: a.α})
	}
	if !a.land(a.writes) {
		return
	}
	a.stage, a.made = matched, a.made+len(e.Edges)
	a.V = slices.DeleteFunc(a.V, func(v spec.Vertex) bool { return !a.φ.Misses(v, a.α) })
	a.inV.Clear()
	for _, v := range a.V {
		a.inV.Set(v, 0)
	}

	if len(e.Edges) > 0 {
		a.tested(spec.MatchingMaximal)
	}
	for _, u := range a.V {
		for _, arc := range a.G.Arcs(u) {
			if a.φ.Of(arc.Edge) == spec.Uncolored && a.φ.Misses(arc.To, a.α) {
				a.violate(spec.MatchingMaximal, "not-maximal", witness{u, arc.To}, "edge %d–%d is still uncolored, and both ends miss %d", u, arc.To, a.α)
			}
		}
	}
	a.checkVAlpha()
}
