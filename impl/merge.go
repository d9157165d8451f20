package impl

import "github.com/vizing-audit/vizing/spec"

// merge is Algorithm 3, for the fans A that have just been grown. Its line 3
// loops over A∖B, which is empty; A is meant. The numbers are its lines.
func (r *run) merge(A []spec.Fan) {
	r.merged.Joins, r.writes = r.merged.Joins[:0], r.writes[:0]
	for i := range A { // 3
		Fv := &A[i]
		x, owner, meets := r.firstMeeting(Fv) // 4–5
		if !meets {
			r.activate(A[i : i+1])
			continue
		}
		from := len(r.writes)
		if owner >= 0 { // 6
			Fw := &r.fans[owner]
			r.writes = spec.ShiftFrom(r.writes, &Fw.Fan, x.To)             // 7–8
			r.deactivate(Fw)                                               // 10
			r.addLeaf(x.To, Fw.Center, Fw.Leaves[Fw.IndexOf(x.To)-1].Edge) // 9
		}
		r.writes = spec.ShiftFrom(r.writes, Fv, x.To) // 7–8, 12–13
		r.addLeaf(x.To, Fv.Center, x.Edge)            // 9, 14
		r.merged.Joins = append(r.merged.Joins, spec.Join{Center: Fv.Center, At: x.To, Writes: r.writes[from:]})
	}
	if len(r.merged.Joins) > 0 {
		r.emit(&r.merged)
		r.land(r.writes)
	}
}

// firstMeeting finds the first leaf of F that belongs to an active fan.
func (r *run) firstMeeting(F *spec.Fan) (x spec.Leaf, owner int, meets bool) {
	for _, x := range F.Leaves {
		if owner, meets := r.owner.Get(x.To); meets {
			return x, owner, true
		}
	}
	return spec.Leaf{}, 0, false
}

func (r *run) deactivate(F *fan) {
	F.state = done
	r.owner.Delete(F.Center)
	for _, x := range F.Leaves {
		r.owner.Delete(x.To)
	}
}
