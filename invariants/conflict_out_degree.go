package invariants

import (
	"fmt"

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
			"the path from %d ends at the fan of %d after %d edges, but no conflict edge says so; "+
				"expected one for every such path of up to %s", v, W.Center, P.Len(), c.reach())
	case W == nil && a.Stated >= 0:
		c.violate("edge-added", witness{v, a.Stated},
			"a conflict edge leads from %d to %d; expected none, since no path of up to %s leads from there to another "+
				"undestroyed %d,%d-fan", v, a.Stated, c.reach(), c.Alpha, c.Beta)
	}
	if W != nil && P.End() == W.Center && c.T < P.Len() && P.Len() <= 2*c.T {
		c.needs(spec.SharedPath)
	}
}

func (c *conflictOutDegree) reach() string {
	if c.Amendments.Has(spec.SharedPath) {
		return fmt.Sprintf("2T+1 edges (T = %d, amendment shared-path)", c.ExactT)
	}
	return fmt.Sprintf("T = %d edges", c.ExactT)
}
