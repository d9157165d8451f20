package invariants

import "github.com/vizing-audit/vizing/spec"

// checkFansDisjoint is fans-disjoint.
func (a *Auditor) checkFansDisjoint(fans []spec.Fan) {
	if len(fans) < 2 {
		return
	}
	a.tested(spec.FansDisjoint)
	a.seen.Clear()
	claim := func(x spec.Vertex, i int) {
		if j, taken := a.seen.Get(x); taken && j != i {
			u, v := fans[j].Center, fans[i].Center
			a.violate(spec.FansDisjoint, "shared-vertex", witness{u, v, x}, "the fans at %d and %d share vertex %d", u, v, x)
		}
		a.seen.Set(x, i)
	}
	for i := range fans {
		claim(fans[i].Center, i)
		for _, x := range fans[i].Leaves {
			claim(x.To, i)
		}
	}
}
