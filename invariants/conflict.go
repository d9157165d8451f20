package invariants

import "github.com/vizing-audit/vizing/spec"

// onConflicts is conflict-out-degree and conflict-coloring. The coloring is held
// to the graph that the auditor works out, not to the one that the trace states.
func (a *Auditor) onConflicts(e *spec.Conflicts) {
	if a.Algorithm == spec.Sequential || len(e.Next) != len(e.Centers) || len(e.Colors) != len(e.Centers) {
		a.lost("this is no conflict graph of the run")
		return
	}
	if !a.beginBeta(e.Beta) || !a.expectNodes(e) {
		return
	}
	if len(e.Centers) == 1 && e.Next[0] == -1 {
		return
	}
	reach, onPath := a.ConflictReach(a.T), &a.other
	onPath.Clear()
	for i, v := range e.Centers {
		F := a.fanAt(v)
		P := a.path(F, reach+1)
		met := false
		for j := 0; j <= P.Len() && !a.pathless(F); j++ {
			if k, ok := onPath.Get(P.Vertex(j)); ok && !met {
				met = true
				a.checkPathsMeet(F, a.fanAt(e.Centers[k]), P.Vertex(j))
			}
			onPath.Set(P.Vertex(j), i)
		}
		var W *fan
		if P.Len() <= reach {
			F.end = P.End()
			if W = a.fanAt(F.end); W == F || W != nil && (W.Beta != a.β || W.state != pending) {
				W = nil
			}
		}
		a.checkArc(e, i, W, P)
	}
}

// expectNodes requires that the nodes are the undestroyed αβ-fans, and records their colors.
func (a *Auditor) expectNodes(e *spec.Conflicts) bool {
	a.tested(spec.FollowsAlgorithm)
	a.seen.Clear()
	for i, v := range e.Centers {
		if a.seen.Has(v) || int(e.Next[i]) >= len(e.Centers) || e.Next[i] < -1 {
			return a.lost("the conflict graph is malformed at the fan of %d", v)
		}
		a.seen.Set(v, i)
		if !a.current.Has(v) && !a.revive(v) {
			return a.lost("vertex %d is the center of no %d,%d-fan", v, a.α, a.β)
		}
		a.fanAt(v).color = e.Colors[i]
		if c := e.Colors[i]; c < 1 || c > spec.ConflictColors {
			a.violate(spec.ConflictColoring, "outside-palette", witness{v}, "the fan at %d has conflict color %d, not one of 1..%d", v, c, spec.ConflictColors)
		}
	}
	for _, i := range a.nodes {
		if v := a.fans[i].Center; !a.seen.Has(v) && !a.raced {
			a.strays("repair-skipped", witness{v}, "the fan at %d is not destroyed, but is not in the conflict graph", v)
		}
	}
	return true
}

// revive follows a trace that holds on to a destroyed fan, so that the other
// checkers can say what comes of it.
func (a *Auditor) revive(v spec.Vertex) bool {
	for i := range a.fans {
		if F := &a.fans[i]; F.Center == v && F.Beta == a.β && F.state == destroyed {
			if !a.raced {
				a.strays("repair-added", witness{v}, "the fan at %d is destroyed, but is in the conflict graph", v)
			}
			a.current.Set(v, i)
			return true
		}
	}
	return false
}

// checkArc compares the arc out of node i with W, the fan that its path P ends at.
func (a *Auditor) checkArc(e *spec.Conflicts, i int, W *fan, P spec.Path) {
	v, want, got := e.Centers[i], spec.Vertex(-1), spec.Vertex(-1)
	if W != nil {
		want = W.Center
	}
	if e.Next[i] >= 0 {
		got = e.Centers[e.Next[i]]
	}
	if P.Len() > 0 {
		a.tested(spec.ConflictOutDegree)
	}
	switch {
	case got == want || a.raced:
	case want >= 0:
		a.violate(spec.ConflictOutDegree, "edge-missing", witness{v, want, P.End()}, "the path from %d ends at the fan of %d, but no conflict edge says so", v, want)
	default:
		a.violate(spec.ConflictOutDegree, "edge-added", witness{v, got}, "no path within reach leads from %d to another fan, yet a conflict edge leads to %d", v, got)
	}
	if W == nil {
		return
	}
	a.mark(markConflictEdge)
	if P.End() == W.Center && a.T < P.Len() && P.Len() <= 2*a.T {
		a.needs(spec.SharedPath)
	}
	if W.end == v {
		a.mark(markConflictCycle)
	}
	a.tested(spec.ConflictColoring)
	if W.color == e.Colors[i] {
		a.violate(spec.ConflictColoring, "same-color", witness{v, want}, "the fans at %d and %d conflict, and both have color %d", v, want, W.color)
	}
}
