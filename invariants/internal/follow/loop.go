package follow

import (
	"cmp"
	"slices"

	"github.com/vizing-audit/vizing/spec"
)

// This file follows the outer loops: over iterations, classes and α.

// A Schedule is a vertex coloring, sorted by class.
type Schedule struct {
	Hops    int
	Members []Member
}

// A Member is a vertex with its class.
type Member struct {
	Vertex spec.Vertex
	Class  int32
}

// ByClass sorts the vertices of e by class, in the memory of buf.
func ByClass(buf []Member, e *spec.Schedule) []Member {
	buf = slices.Grow(buf[:0], len(e.Vertices))
	for i, v := range e.Vertices {
		buf = append(buf, Member{v, e.Classes[i]})
	}
	slices.SortFunc(buf, func(u, v Member) int { return cmp.Or(cmp.Compare(u.Class, v.Class), int(u.Vertex-v.Vertex)) })
	return buf
}

// FirstClass cuts the first class off some sorted members.
func FirstClass(sorted []Member) (class, rest []Member) {
	size := 1
	for size < len(sorted) && sorted[size].Class == sorted[0].Class {
		size++
	}
	return sorted[:size], sorted[size:]
}

func (f *Follower) onSchedule(e *spec.Schedule) {
	switch {
	case len(e.Vertices) != len(e.Classes):
		f.lost("the schedule has %d classes for %d vertices", len(e.Classes), len(e.Vertices))
	case e.Hops == 4 && f.Algorithm == spec.Faster && f.stage == matched:
		if !slices.Equal(e.Vertices, f.V) {
			f.lost("the 4-hop coloring has the vertices %s; expected V_{γ,α} = %s", list(e.Vertices), list(f.V))
			return
		}
		f.byGroup = ByClass(f.byGroup, e)
		f.stage, f.groups = growing, f.byGroup
		f.on.Schedule.fire(Schedule{e.Hops, f.byGroup})
	case e.Hops > 0 && e.Hops == f.ScheduleHops() && f.stage == idle && !f.scheduled:
		complete := len(e.Vertices) == f.G.N()
		for i, v := range e.Vertices {
			complete = complete && int(v) == i
		}
		if !complete {
			f.lost("the schedule lists the vertices %s; expected 0 to %d, in order", list(e.Vertices), f.G.N()-1)
			return
		}
		f.scheduled, f.ClassOf, f.byClass = true, append(f.ClassOf[:0], e.Classes...), ByClass(f.byClass, e)
		f.on.Schedule.fire(Schedule{e.Hops, f.byClass})
	default:
		f.lost("no %d-hop coloring is due here; %s", e.Hops, f.expected())
	}
}

func (f *Follower) onPhase(e *spec.Phase) {
	if !f.closePhase() {
		return
	}
	if !f.inPalette(e.Alpha) {
		f.lost("α = %d is not in the palette 1..%d", e.Alpha, f.φ.Palette())
		return
	}
	if f.V = f.V[:0]; f.Algorithm != spec.Sequential {
		if !f.advance(e) {
			return
		}
		for _, v := range f.Members {
			if f.φ.Misses(v, e.Alpha) {
				f.V = append(f.V, v)
			}
		}
	}
	f.stage, f.Alpha, f.Beta, f.Waiting, f.Raced = opened, e.Alpha, 0, 0, false
	f.forgetFans()
}

// closePhase requires that nothing is left to do in the phase.
func (f *Follower) closePhase() bool {
	switch {
	case f.stage == idle:
	case len(f.V) == 0 && (f.stage == matched || f.stage == opened && f.Algorithm != spec.Sequential):
	case f.stage != repairing:
		return f.lost("the phase of α = %d is not finished; %s", f.Alpha, f.expected())
	case f.Waiting > 0:
		for i := range f.Fans {
			f.expectRepaired(&f.Fans[i], f.Fans[i].Color)
			f.expectRepaired(&f.Fans[i], spec.SemiDestroyedLine)
		}
	}
	return true
}

// advance moves to a phase, past others that must have been empty.
func (f *Follower) advance(to *spec.Phase) bool {
	if f.stage == idle && !f.beginIteration() {
		return false
	}
	class, α := f.Class, f.Alpha
	for f.Class < to.Class && f.nextClass < len(f.byClass) {
		f.closeClass()
		f.openClass()
	}
	if f.Class != to.Class || to.Alpha <= f.Alpha {
		return f.lost("the loops cannot come to class %d and α = %d here; expected class %d with an α above %d, "+
			"or a later class that has a vertex", to.Class, to.Alpha, class, α)
	}
	f.expectEmptyBefore(to.Alpha)
	return true
}

func (f *Follower) beginIteration() bool {
	if !f.scheduled || f.φ.Uncolored() == 0 {
		return f.lost("an iteration needs its classes and an uncolored edge; %s", f.expected())
	}
	f.Iterations, f.Uncolored, f.nextClass = f.Iterations+1, f.φ.Uncolored(), 0
	f.on.IterationBegin.fire()
	if f.openClass(); f.Resumed() {
		f.Alpha = f.FirstAlpha - 1
	}
	return true
}

func (f *Follower) openClass() {
	class, _ := FirstClass(f.byClass[f.nextClass:])
	f.Class, f.Alpha, f.Members, f.nextClass = class[0].Class, 0, f.Members[:0], f.nextClass+len(class)
	for _, m := range class {
		f.Members = append(f.Members, m.Vertex)
	}
	f.on.ClassBegin.fire()
}

func (f *Follower) closeClass() {
	f.expectEmptyBefore(f.φ.Palette() + 1)
	f.on.ClassEnd.fire()
}

// expectEmptyBefore requires that the phases since the last one and before α had no vertex. It leaves the incomplete
// vertices of the class in Members.
func (f *Follower) expectEmptyBefore(α spec.Color) {
	f.Members = slices.DeleteFunc(f.Members, func(v spec.Vertex) bool { return !f.φ.Incomplete(v) })
	if α == f.Alpha+1 {
		return
	}
	for _, v := range f.Members {
		if skipped := f.φ.NextMissing(v, f.Alpha+1); skipped < α {
			f.strays("phase-skipped", witness{v},
				"vertex %d of class %d is incomplete and misses %d, but that phase was left out", v, f.Class, skipped)
			return
		}
	}
}

func (f *Follower) onIteration() {
	if f.Algorithm == spec.Sequential {
		f.lost("Section 2 has no iterations; %s", f.expected())
		return
	}
	if !f.closePhase() || f.stage == idle && !f.beginIteration() {
		return
	}
	for f.closeClass(); f.nextClass < len(f.byClass); f.closeClass() {
		f.openClass()
	}
	f.on.IterationEnd.fire()
	f.stage, f.scheduled = idle, f.Algorithm != spec.Faster
}
