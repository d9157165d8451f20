package invariants

import (
	"github.com/vizing-audit/vizing/invariants/internal/follow"
	"github.com/vizing-audit/vizing/spec"
)

// conflictOutDegree checks that a fan's one edge in the conflict graph leads to the fan at which its path ends, and
// that it has none otherwise (Sections 3.1 and 4.2).
type conflictOutDegree struct{ checker }

func (c *conflictOutDegree) listen(on *follow.Hooks) { on.Arc.Add(c.check) }

func (c *conflictOutDegree) check(a *follow.Arc) {
	v, P, W := a.From.Center, a.Path, a.To
	if P.Len() > 0 {
		c.tested()
	}
	switch {
	case c.Raced: // the paper no longer says which fans are destroyed
	case W != nil && a.Stated != W.Center:
		c.violate("edge-missing", witness{v, W.Center, P.End()},
			"the path from %d ends at the fan of %d, but no conflict edge says so", v, W.Center)
	case W == nil && a.Stated >= 0:
		c.violate("edge-added", witness{v, a.Stated},
			"no path within reach leads from %d to another fan, yet a conflict edge leads to %d", v, a.Stated)
	}
	if W != nil && P.End() == W.Center && c.T < P.Len() && P.Len() <= 2*c.T {
		c.needs(spec.SharedPath)
	}
}
