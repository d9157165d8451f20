package follow

import (
	"slices"

	"github.com/vizing-audit/vizing/spec"
)

// This file follows Algorithm 3.

// A Meeting is a new fan that must merge, At its first leaf in an active fan.
type Meeting struct {
	Center, At spec.Vertex
	fan        int
}

// A Join is a merge, with its fans.
type Join struct {
	*spec.Join
	New    *Fan
	Normal *Fan // the active fan that it meets, or nil for a reverse fan
}

// HungFrom finds the center of the reverse fan that a merge has made x a leaf of.
func (r *Run) HungFrom(x spec.Vertex) (spec.Vertex, bool) {
	w, ok := r.hung.Get(x)
	return spec.Vertex(w), ok
}

// ActiveAt finds the center of the active fan, normal or reverse, that has x while Algorithm 2 grows its fans.
func (r *Run) ActiveAt(x spec.Vertex) (spec.Vertex, bool) {
	if w, ok := r.HungFrom(x); ok {
		return w, true
	}
	if W := r.FanAt(x); W != nil {
		return W.Center, true
	}
	return x, r.reverse.Has(x)
}

func (f *Follower) firstMeeting(F *spec.Fan) (at spec.Vertex, meets bool) {
	for i := 0; i < len(F.Leaves) && f.Algorithm == spec.Faster && !meets; i++ {
		at = F.Leaves[i].To
		_, meets = f.ActiveAt(at)
	}
	return at, meets
}

func (f *Follower) onMerge(e *spec.Merge) {
	if f.stage != growing {
		f.lost("no merge is due here; %s", f.expected())
		return
	}
	owed := &f.seen
	owed.Reset(f.G.N())
	for i, m := range f.due {
		owed.Set(m.Center, i)
	}
	f.Writes = f.Writes[:0]
	for i := range e.Joins {
		j := &e.Joins[i]
		k, ok := owed.Get(j.Center)
		if !ok {
			f.lost("the fan at %d has nothing to merge with; expected one join for each of the %d new fans that meet another",
				j.Center, len(f.due))
			return
		}
		owed.Delete(j.Center)
		if at := f.due[k].At; j.At != at {
			f.strays("wrong-merge", witness{j.Center, j.At, at},
				"the fan at %d merges at %d, but its first leaf in another fan is %d", j.Center, j.At, at)
		}
		if !f.join(&f.Fans[f.due[k].fan], j) {
			return
		}
		f.Writes = append(f.Writes, j.Writes...)
	}
	f.due = slices.DeleteFunc(f.due, func(m Meeting) bool { return !owed.Has(m.Center) })
	f.expectMerged()
	f.land()
}

// join carries out one merge on the fans, and compares its writes.
func (f *Follower) join(F *Fan, j *spec.Join) bool {
	x, W := j.At, f.FanAt(j.At)
	if F.IndexOf(x) == 0 || !f.reverse.Has(x) && (W == nil || W.IndexOf(x) == 0) {
		return f.lost("vertex %d is not a place where the fan at %d can merge; expected a leaf that another fan has too", x, F.Center)
	}
	if f.reverse.Has(x) {
		W = nil
	}
	f.on.Join.fire(Join{j, F, W})
	if f.want = f.want[:0]; W != nil {
		f.want = spec.ShiftFrom(f.want, &W.Fan, x)
		f.retire(W, Merged)
		f.owner.Delete(W.Center)
		for _, leaf := range W.Leaves {
			f.owner.Delete(leaf.To)
		}
		f.hung.Set(W.Center, int(x))
	}
	f.want = spec.ShiftFrom(f.want, &F.Fan, x)
	f.hung.Set(F.Center, int(x))
	f.reverse.Add(x)
	f.expectWrites(F.Center, j.Writes)
	return true
}

// expectMerged halts the run if a merge is still due.
func (f *Follower) expectMerged() {
	if len(f.due) > 0 {
		f.on.Unmerged.fire(f.due[0])
		f.Halted = true
	}
}
