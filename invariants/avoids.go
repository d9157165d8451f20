package invariants

import "github.com/vizing-audit/vizing/spec"

// checkAvoidsEdge is bipartite-path-avoids-edge. A stale edge is no αβ-edge.
func (a *Auditor) checkAvoidsEdge(F *fan, r *spec.Repair) {
	if F.Kind != spec.AlphaEdge || r.Blocked > 0 || r.Path.Len() == 0 || F.spared && a.stale(F) {
		return
	}
	a.tested(spec.BipartitePathAvoidsEdge)
	if u, v, end := F.Center, F.Leaves[0].To, r.Path.End(); end == u || end == v {
		a.violate(spec.BipartitePathAvoidsEdge, "odd-cycle", witness{u, v}, "the path of the αβ-edge %d–%d ends at %d", v, u, end)
	}
}
