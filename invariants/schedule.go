package invariants

import (
	"errors"
	"fmt"

	"github.com/vizing-audit/vizing/spec"
)

// checkSchedule is schedule-coloring, for vertices that are sorted by class.
func (a *Auditor) checkSchedule(hops int, sorted []spec.Vertex, classOf func(spec.Vertex) int32) {
	palette := a.SchedulePalette(hops)
	for len(sorted) > 0 {
		class, size := classOf(sorted[0]), 1
		for size < len(sorted) && classOf(sorted[size]) == class {
			size++
		}
		if class < 1 || int(class) > palette {
			a.violate(spec.ScheduleColoring, "outside-palette", sorted[:1], "vertex %d has class %d, and the %d-hop palette is 1..%d", sorted[0], class, hops, palette)
		}
		if size > 1 {
			a.tested(spec.ScheduleColoring)
			if u, v, near := a.twoWithin(hops, sorted[:size]); near {
				a.violate(spec.ScheduleColoring, "too-near", witness{u, v}, "vertices %d and %d have class %d, and their distance is at most %d", u, v, class, hops)
			}
		}
		sorted = sorted[size:]
	}
}

// twoWithin finds two of the vertices at a distance of at most hops. It grows
// their balls together, each only half way.
func (a *Auditor) twoWithin(hops int, V []spec.Vertex) (u, v spec.Vertex, found bool) {
	source, distance := &a.seen, &a.other
	source.Clear()
	a.queue = append(a.queue[:0], V...)
	for _, v := range V {
		source.Set(v, int(v))
		distance.Set(v, 0)
	}
	for head := 0; head < len(a.queue); head++ {
		x := a.queue[head]
		from, _ := source.Get(x)
		d, _ := distance.Get(x)
		if 2*d >= hops {
			break
		}
		for _, arc := range a.G.Arcs(x) {
			if other, ok := source.Get(arc.To); !ok {
				source.Set(arc.To, from)
				distance.Set(arc.To, d+1)
				a.queue = append(a.queue, arc.To)
			} else if far, _ := distance.Get(arc.To); other != from && d+1+far <= hops {
				return spec.Vertex(from), spec.Vertex(other), true
			}
		}
	}
	return 0, 0, false
}

// CheckClasses tells why the classes, one for each vertex, are not a legal
// schedule for the outer loop of the algorithm.
func (a *Auditor) CheckClasses(s spec.Setup, classes []int32) error {
	if s.ScheduleHops() == 0 {
		return fmt.Errorf("the %s algorithm has no classes", s.Algorithm)
	}
	if len(classes) != s.G.N() {
		return fmt.Errorf("there are %d classes for %d vertices", len(classes), s.G.N())
	}
	a.own.Reset()
	a.found, a.run = &a.own, run{Setup: s}
	a.seen.Reset(s.G.N())
	a.other.Reset(s.G.N())
	a.V = a.V[:0]
	for v := range spec.Vertex(s.G.N()) {
		a.V = append(a.V, v)
	}
	classOf := func(v spec.Vertex) int32 { return classes[v] }
	a.byClass = sortByClass(a.byClass, a.V, classOf)
	a.checkSchedule(s.ScheduleHops(), a.byClass, classOf)
	if v := a.own.Claims[spec.ScheduleColoring].Violations; len(v) > 0 {
		return errors.New(v[0].Detail)
	}
	return nil
}
