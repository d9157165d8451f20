package invariants

import "github.com/vizing-audit/vizing/spec"

// checkPath is path-maximal, for the path that a repair states: it must be P(T).
// It reports whether it is.
func (a *Auditor) checkPath(F *fan, r *spec.Repair, line int32) bool {
	P, v := r.Path, F.Center
	if line == spec.SemiDestroyedLine {
		if P.Len() > 0 {
			a.strays("wrong-write", witness{v}, "the semi-destroyed fan at %d augments a path", v)
		}
		return P.Len() == 0
	}
	if a.pathless(F) {
		return P.Len() == 0
	}
	next, other := F.Beta, F.Alpha
	if F.Kind != spec.Normal {
		next, other = other, next
	}
	for i, arc := range P.Arcs {
		if a.φ.Of(arc.Edge) != next {
			a.violate(spec.PathMaximal, "not-alternating", witness{v, P.Vertex(i), arc.To}, "edge %d of the path from %d has color %d, not %d", i+1, v, a.φ.Of(arc.Edge), next)
			return false
		}
		next, other = other, next
	}
	goesOn := !a.φ.Misses(P.End(), next)
	if P.Len() > 0 || goesOn {
		a.tested(spec.PathMaximal)
	}
	switch {
	case goesOn && r.Blocked == 0:
		a.violate(spec.PathMaximal, "not-maximal", witness{v, P.End()}, "the path from %d stops at %d, which has an edge of color %d", v, P.End(), next)
	case P.Len() > a.T, r.Blocked > 0 && (P.Len() < a.T || !goesOn):
		a.strays("wrong-truncation", witness{v, P.End()}, "the path from %d must be truncated, to T edges, exactly if it has more than T = %d", v, a.T)
	default:
		return true
	}
	return false
}

// pathless reports whether the reading has kept a normal fan whose center has α. The
// paper gives it no path, so nothing about paths is held against it.
func (a *Auditor) pathless(F *fan) bool {
	return F.spared && F.Kind == spec.Normal && !a.φ.Misses(F.Center, a.α)
}

// checkPathsMeet is the rest of path-maximal: if vertex i of F's path is on the
// path of another αβ-fan, then F's path runs on to that fan's center.
func (a *Auditor) checkPathsMeet(F, W *fan, x spec.Vertex) {
	a.tested(spec.PathMaximal)
	P := spec.AlternatingPath(a.φ, F.Center, F.Alpha, F.Beta, a.G.N(), nil)
	if P.End() != W.Center {
		a.violate(spec.PathMaximal, "paths-cross", witness{F.Center, W.Center, x}, "the paths from %d and %d meet at %d, yet are not one path", F.Center, W.Center, x)
	}
}
