package invariants

import "github.com/vizing-audit/vizing/spec"

// checkVAlpha is v-alpha-independent.
func (a *Auditor) checkVAlpha() {
	if len(a.V) < 2 {
		return
	}
	a.tested(spec.VAlphaIndependent)
	for _, u := range a.V {
		for _, arc := range a.G.Arcs(u) {
			if !a.inV.Has(arc.To) {
				continue
			}
			cause := "uncolored-edge"
			if a.φ.Of(arc.Edge) != spec.Uncolored {
				if cause = "colored-edge"; a.Algorithm == spec.Bipartite && a.needs(spec.UncoloredIndependent) {
					continue
				}
			}
			a.violate(spec.VAlphaIndependent, cause, witness{u, arc.To}, "vertices %d and %d are neighbors, and both are incomplete and miss %d after the matching", u, arc.To, a.α)
			return
		}
	}
}
