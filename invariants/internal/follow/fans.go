package follow

import (
	"slices"

	"github.com/vizing-audit/vizing/spec"
)

// A Fan is the record of an α-fan of the current phase.
type Fan struct {
	spec.Fan
	State    State
	BornOpen bool           // its center missed α from the start
	Spared   bool           // a path has ended at it, which the reading overlooks
	SparedBy spec.Amendment // for want of this
	Color    int32          // in the conflict graph
	End      spec.Vertex    // of its path when the conflict graph was built, or -1

	rest int // for the first fan of a center, how many wait there
	step int // the one that repaired it
}

// A State is what has become of a fan.
type State uint8

const (
	Pending State = iota
	SemiDestroyed
	Destroyed
	Repaired
	Merged
)

// Waits reports whether the fan is still to be repaired.
func (F *Fan) Waits() bool { return F.State <= SemiDestroyed }

// FanAt is the fan that x belongs to, or nil. The center of a reverse fan belongs only to the sub-reverse fan of the
// current β.
func (r *Run) FanAt(x spec.Vertex) *Fan {
	i, ok := r.current.Get(x)
	if !ok {
		if i, ok = r.owner.Get(x); !ok || r.Fans[i].Kind == spec.SubReverse && r.Fans[i].Center == x {
			return nil
		}
	}
	return &r.Fans[i]
}

// WaitingAt counts the fans with the center w that are still to be repaired.
func (r *Run) WaitingAt(w spec.Vertex) int {
	first, _ := r.owner.Get(w)
	return r.Fans[first].rest
}

// Acts reports whether the step under way repairs F.
func (r *Run) Acts(F *Fan) bool { return F.step == r.steps }

// Pathless reports whether the reading has kept a normal fan whose center has α. The paper gives it no path, so
// nothing about paths is held against it.
func (r *Run) Pathless(F *Fan) bool {
	return F.Spared && F.Kind == spec.Normal && !r.φ.Misses(F.Center, r.Alpha)
}

// Path is P(limit) for the fan's path on the current coloring, in the memory of buf.
func (r *Run) Path(F *Fan, limit int, buf []spec.Arc) spec.Path {
	if r.Pathless(F) {
		limit = 0
	}
	return spec.AlternatingPath(r.φ, F.Center, F.Alpha, F.Beta, limit, buf[:0])
}

func (f *Follower) forgetFans() {
	f.Fans, f.leaves = f.Fans[:0], f.leaves[:0]
	f.owner.Reset(f.G.N())
	f.current.Reset(f.G.N())
	f.reverse.Reset(f.G.N())
	f.hung.Reset(f.G.N())
}

// keep records a fan, and returns its position. Its vertices are not yet its own.
func (f *Follower) keep(F spec.Fan, s State) int {
	from := len(f.leaves)
	f.leaves = append(f.leaves, F.Leaves...)
	F.Leaves = slices.Clip(f.leaves[from:])
	f.Fans = append(f.Fans, Fan{Fan: F, State: s, End: -1, BornOpen: f.φ.Misses(F.Center, F.Alpha)})
	return len(f.Fans) - 1
}

// activate records a fan that waits for its repair.
func (f *Follower) activate(F *spec.Fan) {
	i := f.keep(*F, Pending)
	first, ok := f.owner.Get(F.Center)
	if !ok {
		first = i
		f.owner.Set(F.Center, i)
	}
	f.Waiting++
	f.Fans[first].rest++
	for _, x := range F.Leaves {
		f.owner.Set(x.To, i)
	}
}

// retire ends a fan's wait.
func (f *Follower) retire(F *Fan, s State) {
	if F.Waits() {
		f.Waiting--
		if first, ok := f.owner.Get(F.Center); ok {
			f.Fans[first].rest--
		}
	}
	F.State = s
}
