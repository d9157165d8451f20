package invariants

import (
	"github.com/vizing-audit/vizing/invariants/internal/follow"
	"github.com/vizing-audit/vizing/spec"
)

// bipartitePathAvoidsEdge checks that the path of an αβ-edge ends at neither end of that edge (Section 4.3).
type bipartitePathAvoidsEdge struct{ checker }

func (c *bipartitePathAvoidsEdge) listen(on *follow.Hooks) { on.Repair.Add(c.check) }

func (c *bipartitePathAvoidsEdge) check(r *follow.Repair) {
	F := r.Fan
	if F.Kind != spec.AlphaEdge || r.Blocked > 0 || r.Path.Len() == 0 {
		return
	}
	if stale, _ := itemFault(c.φ, &F.Fan); F.Spared && stale != "" { // then it is no αβ-edge
		return
	}
	c.tested()
	if u, v, end := F.Center, F.Leaves[0].To, r.Path.End(); end == u || end == v {
		c.violate("odd-cycle", witness{u, v}, "the path of the αβ-edge %d–%d ends at %d", v, u, end)
	}
}
