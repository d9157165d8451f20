package invariants

import (
	"cmp"
	"slices"

	"github.com/vizing-audit/vizing/spec"
)

// loop is the auditor's place in the outer loops.
type loop struct {
	scheduled  bool
	iterations int
	class      int32
	nextClass  int // where the next class begins in byClass
	pending    int // fans of the phase that wait for a repair
	nextFan    int // where the next β begins in queued

	uncolored  int // at the start of the iteration
	owed, made int // the two sides of the class's blame inequality
}

func (a *Auditor) beginSchedule() {
	a.classOf, a.byClass = a.classOf[:0], a.byClass[:0]
	if a.Algorithm == spec.Bipartite { // one class has every vertex
		for v := range spec.Vertex(a.G.N()) {
			a.classOf, a.byClass = append(a.classOf, 1), append(a.byClass, v)
		}
		a.scheduled = true
	}
}

func (a *Auditor) onSchedule(e *spec.Schedule) {
	switch {
	case len(e.Vertices) != len(e.Classes):
		a.lost("the schedule has %d classes for %d vertices", len(e.Classes), len(e.Vertices))
	case e.Hops == 4 && a.Algorithm == spec.Faster && a.stage == matched:
		if !slices.Equal(e.Vertices, a.V) {
			a.lost("the 4-hop coloring is not one of V_{γ,α}")
			return
		}
		for i, v := range a.V {
			a.inV.Set(v, int(e.Classes[i]))
		}
		classOf := func(v spec.Vertex) int32 { class, _ := a.inV.Get(v); return int32(class) }
		a.byGroup = sortByClass(a.byGroup, a.V, classOf)
		a.stage, a.groups = growing, a.byGroup
		a.checkSchedule(4, a.groups, classOf)
	case e.Hops > 0 && e.Hops == a.ScheduleHops() && a.stage == idle && !a.scheduled:
		if len(e.Vertices) != a.G.N() || !slices.IsSorted(e.Vertices) || len(slices.Compact(slices.Clone(e.Vertices))) != a.G.N() {
			a.lost("the schedule does not list every vertex once, in order")
			return
		}
		a.classOf = append(a.classOf[:0], e.Classes...)
		classOf := func(v spec.Vertex) int32 { return a.classOf[v] }
		a.scheduled, a.byClass = true, sortByClass(a.byClass, e.Vertices, classOf)
		a.checkSchedule(e.Hops, a.byClass, classOf)
	default:
		a.lost("no %d-hop coloring is due here", e.Hops)
	}
}

func sortByClass(buf, V []spec.Vertex, classOf func(spec.Vertex) int32) []spec.Vertex {
	buf = append(buf[:0], V...)
	slices.SortFunc(buf, func(u, v spec.Vertex) int { return cmp.Or(cmp.Compare(classOf(u), classOf(v)), int(u-v)) })
	return buf
}

func (a *Auditor) onPhase(e *spec.Phase) {
	if !a.closePhase() {
		return
	}
	if !a.inPalette(e.Alpha) {
		a.lost("α = %d is not in the palette", e.Alpha)
		return
	}
	a.V = a.V[:0]
	if a.Algorithm != spec.Sequential {
		if !a.advance(e) {
			return
		}
		for _, v := range a.members {
			if a.φ.Misses(v, e.Alpha) {
				a.V = append(a.V, v)
			}
		}
	}
	a.stage, a.α, a.β, a.pending, a.raced = opened, e.Alpha, 0, 0, false
	a.fans, a.leaves = a.fans[:0], a.leaves[:0]
	a.owner.Clear()
	a.current.Clear()
	a.inV.Clear()
	a.reverse.Clear()
	a.hung.Clear()
}

// advance moves to a phase, past others that must have been empty.
func (a *Auditor) advance(to *spec.Phase) bool {
	if a.stage == idle && !a.beginIteration() {
		return false
	}
	for a.nextClass == 0 || a.class < to.Class {
		if a.nextClass == len(a.byClass) {
			break
		}
		a.closeClass()
		a.openClass()
	}
	if a.class != to.Class || to.Alpha <= a.α {
		return a.lost("the loops cannot come to class %d and α = %d here", to.Class, to.Alpha)
	}
	a.expectEmptyBefore(to.Alpha)
	return true
}

func (a *Auditor) beginIteration() bool {
	if !a.scheduled || a.φ.Uncolored() == 0 {
		return a.lost("an iteration needs its classes and an uncolored edge")
	}
	a.iterations++
	a.uncolored, a.class, a.nextClass, a.members = a.φ.Uncolored(), 0, 0, a.members[:0]
	a.orientUncolored()
	return true
}

func (a *Auditor) openClass() {
	a.class, a.α, a.owed, a.made, a.members = a.classOf[a.byClass[a.nextClass]], 0, 0, 0, a.members[:0]
	if a.nextClass == 0 && a.resumed() {
		a.α = a.FirstAlpha - 1
	}
	for ; a.nextClass < len(a.byClass) && a.classOf[a.byClass[a.nextClass]] == a.class; a.nextClass++ {
		v := a.byClass[a.nextClass]
		a.members, a.owed = append(a.members, v), a.owed+int(a.outgoing[v])
	}
}

// resumed reports whether the iteration was taken up in its middle.
func (a *Auditor) resumed() bool { return a.iterations == 1 && a.FirstAlpha > 1 }

func (a *Auditor) closeClass() {
	if a.nextClass > 0 {
		a.expectEmptyBefore(a.φ.Palette() + 1)
		a.checkBlame()
	}
}

// expectEmptyBefore requires that the phases since the last one and before α had
// no vertex. It leaves the incomplete vertices of the class in members.
func (a *Auditor) expectEmptyBefore(α spec.Color) {
	a.members = slices.DeleteFunc(a.members, func(v spec.Vertex) bool { return !a.φ.Incomplete(v) })
	if α == a.α+1 {
		return
	}
	for _, v := range a.members {
		if skipped := a.φ.NextMissing(v, a.α+1); skipped < α {
			a.strays("phase-skipped", witness{v}, "vertex %d of class %d is incomplete and misses %d, but that phase was left out", v, a.class, skipped)
			return
		}
	}
}

func (a *Auditor) onIteration() {
	if a.Algorithm == spec.Sequential {
		a.lost("Section 2 has no iterations")
	}
	if a.halted || !a.closePhase() || a.stage == idle && !a.beginIteration() {
		return
	}
	for a.closeClass(); a.nextClass < len(a.byClass); a.closeClass() {
		a.openClass()
	}
	a.checkProgress()
	a.stage, a.scheduled = idle, a.Algorithm != spec.Faster
}
