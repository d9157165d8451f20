package invariants

import "github.com/vizing-audit/vizing/spec"

// A join is a merge that Algorithm 3 owes.
type join struct {
	fan int // the new one
	at  spec.Vertex
}

// checkMeetings is claim-4.1. It activates the new fans that meet no active one,
// and notes where the others must merge.
func (a *Auditor) checkMeetings(fans []spec.Fan) {
	if a.Algorithm != spec.Faster {
		for i := range fans {
			a.activate(&fans[i])
		}
		return
	}
	metBy := &a.other // by the center of the active fan
	metBy.Clear()
	anyActive := len(a.fans) > 0
	for i := range fans {
		F := &fans[i]
		if anyActive {
			a.tested(spec.Claim41)
		}
		if v := F.Center; a.owner.Has(v) || a.hung.Has(v) || a.reverse.Has(v) {
			a.violate(spec.Claim41, "meets-at-own-center", witness{v}, "the new fan's center %d belongs to an active fan", v)
		}
		first := spec.Vertex(-1)
		for _, x := range F.Leaves {
			w, meets := a.meets(F.Center, x.To)
			if !meets {
				continue
			}
			if u, ok := metBy.Get(w); ok && spec.Vertex(u) != F.Center {
				a.violate(spec.Claim41, "met-twice", witness{spec.Vertex(u), F.Center, w}, "the new fans at %d and %d both meet the fan at %d", u, F.Center, w)
			}
			metBy.Set(w, int(F.Center))
			if first < 0 {
				first = x.To
			}
		}
		if first < 0 {
			a.activate(F)
		} else {
			a.due = append(a.due, join{a.keep(F, merged), first})
		}
	}
}

// meets finds the center w of the active fan that has the leaf x of the new fan at v.
func (a *Auditor) meets(v, x spec.Vertex) (w spec.Vertex, ok bool) {
	if center, hangs := a.hung.Get(x); hangs {
		a.violate(spec.Claim41, "meets-reverse-leaf", witness{v, x}, "the new fan at %d meets the reverse fan at %d in its leaf %d", v, center, x)
		return spec.Vertex(center), true
	}
	W := a.fanAt(x)
	if W == nil {
		return x, a.reverse.Has(x)
	}
	if W.Center == x {
		a.violate(spec.Claim41, "meets-normal-center", witness{v, x}, "the new fan at %d meets a normal fan in its center %d", v, x)
	}
	return W.Center, true
}
