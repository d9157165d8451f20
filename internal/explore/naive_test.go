package explore

import (
	"fmt"
	"iter"
	"slices"
	"testing"

	"github.com/vizing-audit/vizing/impl"
	"github.com/vizing-audit/vizing/internal/audit"
	"github.com/vizing-audit/vizing/internal/format/casefile"
	"github.com/vizing-audit/vizing/spec"
)

// This file is the explorer's naive twin: it merges no states and knows no symmetry.

// tuples yields every list of n values from low to high.
func tuples[T ~int32](n int, low, high T) iter.Seq[[]T] {
	return func(yield func([]T) bool) {
		for list := slices.Repeat([]T{low}, n); yield(slices.Clone(list)); {
			i := 0
			for ; i < n && list[i] == high; i++ {
				list[i] = low
			}
			if i == n {
				return
			}
			list[i]++
		}
	}
}

// naiveStarts lists the start colorings that a run with this setup can be in.
func naiveStarts(s spec.Setup) (starts [][]spec.Color) {
	for s.Start = range tuples(s.G.M(), spec.Star, spec.Color(s.Palette())) {
		φ, err := s.StartColoring()
		if err != nil || φ.Uncolored() == 0 {
			continue
		}
		load := 0
		for v := range spec.Vertex(s.G.N()) {
			load = max(load, φ.Load(v))
		}
		if load == 0 || s.T > 0 && (load == 1 || !s.LoadOne()) {
			starts = append(starts, s.Start)
		}
	}
	return starts
}

// naiveSchedules has a legal schedule for each set of vertices that can be the first class.
func naiveSchedules(s spec.Setup) (schedules [][]int32) {
	if s.ScheduleHops() == 0 {
		return [][]int32{nil}
	}
	seen := map[string]bool{}
	for classes := range tuples(s.G.N(), 1, int32(min(s.SchedulePalette(s.ScheduleHops()), s.G.N()))) {
		if !slices.Contains(classes, 1) || !legal(s.G, s.ScheduleHops(), classes) {
			continue
		}
		if key := firstClass(classes, func(spec.Vertex) bool { return true }); !seen[key] {
			seen[key], schedules = true, append(schedules, classes)
		}
	}
	return schedules
}

func legal(g *spec.Graph, hops int, classes []int32) bool {
	for v := range spec.Vertex(g.N()) {
		for i, a := range g.Arcs(v) {
			if classes[a.To] == classes[v] || hops == 2 &&
				slices.ContainsFunc(g.Arcs(v)[:i], func(b spec.Arc) bool { return classes[b.To] == classes[a.To] }) {
				return false
			}
		}
	}
	return true
}

// firstClass names the vertices of class 1 that count.
func firstClass(classes []int32, counts func(spec.Vertex) bool) string {
	var members []int
	for v, class := range classes {
		if class == 1 && counts(spec.Vertex(v)) {
			members = append(members, v)
		}
	}
	return fmt.Sprint(members)
}

// An odometer is the chooser that counts through all picks.
type odometer struct {
	picks, options []int
	turn           int
	stopped        bool
}

func (o *odometer) Decides(impl.Choice) bool { return true }

func (o *odometer) Choose(_ impl.Choice, _ spec.Vertex, n int) int {
	if o.stopped {
		return 0
	}
	if o.turn == len(o.picks) {
		o.picks, o.options = append(o.picks, 0), append(o.options, n)
	}
	o.turn++
	return o.picks[o.turn-1]
}

func (o *odometer) next() bool {
	for i := len(o.picks) - 1; i >= 0; i-- {
		if o.picks[i]++; o.picks[i] < o.options[i] {
			o.picks, o.options, o.turn, o.stopped = o.picks[:i+1], o.options[:i+1], 0, false
			return true
		}
	}
	return false
}

// naiveRuns yields every run of the case's first phase or pass, or every whole run.
func naiveRuns(t *testing.T, r *audit.Runner, c *casefile.Case, extent span) iter.Seq[audit.Result] {
	o := new(odometer)
	var class int32
	r.Chooser, r.Tap = o, func(event spec.Event) bool {
		switch e := event.(type) {
		case *spec.Phase:
			o.stopped = class > 0 && (extent == onePhase || extent == onePass && e.Class != class)
			class = e.Class
		case *spec.Iteration:
			o.stopped = extent != wholeRun
		case *spec.Step:
			o.stopped = extent != wholeRun && c.Algorithm == spec.Sequential
		}
		return !o.stopped
	}
	return func(yield func(audit.Result) bool) {
		for more := true; more; class = 0 {
			result, err := r.Run(c)
			if err != nil {
				t.Fatal(err)
			}
			more = yield(result) && o.next()
		}
	}
}

// fewRuns reports whether the naive search makes at most that many runs.
func fewRuns(t *testing.T, c *casefile.Case, extent span, most int) bool {
	for range naiveRuns(t, new(audit.Runner), c, extent) {
		if most--; most < 0 {
			return false
		}
	}
	return true
}

func nameless(audit.Failure) string { return "" }

// naiveGraph makes every run of that extent from every start and class, and one
// whole run from each start, as the explorer does.
func naiveGraph(t *testing.T, base casefile.Case, lengths []int64, extent span) *audit.Summary {
	var sum audit.Summary
	var r, whole audit.Runner
	schedules := naiveSchedules(base.Setup)
	for _, base.T = range lengths {
		for _, base.Start = range naiveStarts(base.Setup) {
			result, err := whole.Run(&base)
			if err != nil {
				t.Fatal(err)
			}
			sum.Add(result.Findings, nameless)
			c := base
			for _, c.Classes = range schedules {
				for result := range naiveRuns(t, &r, &c, extent) {
					sum.Add(result.Findings, nameless)
				}
			}
		}
	}
	return &sum
}

// reached lists the failures and the marks that came up.
func reached(s *audit.Summary) (list []string) {
	v := s.Verdicts(spec.Literal())
	for _, row := range v.Claims {
		for _, i := range row.Incidents() {
			list = append(list, row.ID+"/"+i.Cause)
		}
	}
	for mark, count := range v.Marks {
		if count > 0 {
			list = append(list, mark)
		}
	}
	slices.Sort(list)
	return list
}
