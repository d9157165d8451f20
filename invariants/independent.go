package invariants

import (
	"github.com/vizing-audit/vizing/spec"
)

// checkIndependent is step-independent. A truncated path counts as P(T), and its
// last vertex is no end: nothing is taken from M(·) there.
func (a *Auditor) checkIndependent(e *spec.Step) {
	if len(e.Repairs) < 2 {
		return
	}
	a.mark(markConcurrent)
	a.seen.Clear()
	for i := range e.Repairs {
		r, F := &e.Repairs[i], a.acting[i]
		P := r.Path
		if P.Len() == 0 {
			continue
		}
		a.tested(spec.StepIndependent)
		for j := 0; j <= P.Len(); j++ {
			x := P.Vertex(j)
			if u, taken := a.seen.Get(x); taken {
				a.raced = true
				a.needs(spec.SharedPath)
				a.violate(spec.StepIndependent, "shared-path", witness{spec.Vertex(u), F.Center, x}, "the paths from %d and %d both contain vertex %d", u, F.Center, x)
				break
			}
			a.seen.Set(x, int(F.Center))
		}
		if W := a.fanAt(P.End()); r.Blocked == 0 && W != nil && W != F && W.step == a.found.Steps {
			a.checkEndsAt(F, W, P.End())
		}
	}
}

// checkEndsAt judges F's path, which ends at the vertex x of the fan W of its step.
func (a *Auditor) checkEndsAt(F, W *fan, x spec.Vertex) {
	cause := "ends-at-fan"
	if i := W.IndexOf(x); W.Kind == spec.Normal && i > 0 && a.φ.Load(x) > 0 && W.Leaves[i-1].M != a.α && W.Leaves[i-1].M != a.β {
		if a.needs(spec.HarmlessEnd) {
			return
		}
		cause = "ends-beside-star"
	}
	a.violate(spec.StepIndependent, cause, witness{F.Center, W.Center, x}, "the path from %d ends at vertex %d of the fan at %d, which the same step repairs", F.Center, x, W.Center)
}
