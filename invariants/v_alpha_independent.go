package invariants

import (
	"github.com/vizing-audit/vizing/invariants/internal/follow"
	"github.com/vizing-audit/vizing/spec"
)

// vAlphaIndependent checks that V_{γ,α} and V_α are independent sets (Sections 4.1 and 4.3).
type vAlphaIndependent struct{ checker }

func (c *vAlphaIndependent) listen(on *follow.Hooks) { on.Matched.Add(c.check) }

func (c *vAlphaIndependent) check(*spec.Matching) {
	if len(c.V) < 2 {
		return
	}
	c.tested()
	for _, u := range c.V {
		for _, arc := range c.G.Arcs(u) {
			if !c.InV(arc.To) {
				continue
			}
			cause := "uncolored-edge"
			if c.φ.Of(arc.Edge) != spec.Uncolored {
				if cause = "colored-edge"; c.Algorithm == spec.Bipartite && c.needs(spec.UncoloredIndependent) {
					continue
				}
			}
			c.violate(cause, witness{u, arc.To},
				"vertices %d and %d are neighbors, and both are incomplete and miss %d after the matching",
				u, arc.To, c.Alpha)
			return
		}
	}
}
