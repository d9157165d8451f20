package invariants

import (
	"github.com/vizing-audit/vizing/invariants/internal/follow"
	"github.com/vizing-audit/vizing/spec"
)

// stepIndependent checks that the paths of a step share no vertex, and that none ends at another fan of the step. A
// truncated path counts as P(T), and its last vertex is no end: nothing is taken from M(·) there.
type stepIndependent struct{ checker }

func (c *stepIndependent) listen(on *follow.Hooks) { on.Repair.Add(c.check) }

func (c *stepIndependent) check(r *follow.Repair) {
	if len(c.Repairs) < 2 || r.Path.Len() == 0 {
		return
	}
	c.tested()
	v, x := r.Fan.Center, r.Path.End()
	if r.Raced {
		c.needs(spec.SharedPath)
		c.violate("shared-path", witness{r.SharedWith, v, r.Shared},
			"the paths from %d and %d both contain vertex %d", r.SharedWith, v, r.Shared)
	}
	W := c.FanAt(x)
	if r.Blocked > 0 || W == nil || W == r.Fan || !c.Acts(W) {
		return
	}
	cause, i := "ends-at-fan", W.IndexOf(x)
	if W.Kind == spec.Normal && i > 0 && c.φ.Load(x) > 0 && W.Leaves[i-1].M != c.Alpha && W.Leaves[i-1].M != c.Beta {
		if cause = "ends-beside-star"; c.needs(spec.HarmlessEnd) {
			return
		}
	}
	c.violate(cause, witness{v, W.Center, x},
		"the path from %d ends at vertex %d of the fan at %d, which the same step repairs", v, x, W.Center)
}
