package impl

import (
	"slices"

	"github.com/vizing-audit/vizing/spec"
)

// faster is Algorithm 2, Faster Distributed Fan Repair. The numbers are its lines.
func (r *run) faster() {
	for range r.iterations() { // 1
		for γ, members := range r.colorVertices() { // 2–4
			for α, V := range r.phases(γ, members) { // 5
				V = r.colorMatching(V, α) // 6–9
				if len(V) == 0 || !r.running() {
					continue
				}
				for _, group := range r.colorFourHops(V) { // 10–11
					r.merge(r.grow(group, α)) // 12–13
				}
				r.divideReverseFans(α)
				r.repairItems() // 14–19
			}
		}
	}
}

// colorMatching colors with α a maximal matching of the uncolored edges at V whose
// ends both miss α, and returns the vertices of V that still miss it
// (Algorithm 2, lines 6–9; Algorithm 4, lines 3–5).
func (r *run) colorMatching(V []spec.Vertex, α spec.Color) []spec.Vertex {
	r.seen.Clear()
	E := r.edges[:0]
	for _, u := range V {
		r.seen.Set(u, 0)
		for _, arc := range r.G.Arcs(u) {
			if r.φ.Of(arc.Edge) == spec.Uncolored && r.φ.Misses(arc.To, α) && !r.seen.Has(arc.To) {
				E = append(E, arc.Edge)
			}
		}
	}
	r.edges = E
	switch {
	case r.decides(ChooseMatching):
		r.matched.Edges = r.chooseMatching(E)
	case r.Algorithm == spec.Faster: // V is independent, so each node knows its side
		r.matched.Edges = r.local.MaximalMatchingFrom(r.G, E, r.seen.Has)
	default:
		r.matched.Edges = r.local.MaximalMatching(r.G, E)
	}
	r.emit(&r.matched)
	r.writes = r.writes[:0]
	for _, e := range r.matched.Edges {
		r.writes = append(r.writes, spec.Write{Edge: e, Color: α})
	}
	r.land(r.writes)
	return slices.DeleteFunc(V, func(v spec.Vertex) bool { return !r.φ.Misses(v, α) })
}

// repairItems is the β loop of Algorithm 2 (lines 14–19) and Algorithm 4 (8–13).
func (r *run) repairItems() {
	for β, fans := range r.betas() {
		colors := r.colorConflicts(β, fans)
		for η := int32(1); η <= spec.ConflictColors; η++ {
			r.repair(fans, colors, η)
		}
		r.repairSemiDestroyed(fans)
	}
}
