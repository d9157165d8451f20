package page

import (
	"fmt"
	"math/big"
	"slices"
	"strings"
	"testing"

	"github.com/vizing-audit/vizing/internal/audit"
	"github.com/vizing-audit/vizing/internal/format/casefile"
	"github.com/vizing-audit/vizing/internal/generate/casegen"
	"github.com/vizing-audit/vizing/invariants"
	"github.com/vizing-audit/vizing/spec"
)

// follow records a case, and holds the recorder to the result and to the findings.
func follow(t *testing.T, c *casefile.Case) []frame {
	t.Helper()
	var runner audit.Runner
	r := NewRecorder(c.Setup, nil, &runner.Auditor)
	runner.Tap = r.Observe
	result, err := runner.Run(c)
	check(t, err)
	frames := r.finish()
	if result.Outcome == spec.Colored && !slices.Equal(r.all.colors, result.Colors) {
		t.Error("the page ends with another coloring than the run")
	}
	if last := frames[len(frames)-1].Step; last != result.Findings.Steps {
		t.Errorf("the page ends at step %d of %d", last, result.Findings.Steps)
	}
	for _, want := range audit.Failures(result.Findings) {
		v := want.In(result.Findings)
		i := slices.IndexFunc(frames, func(f frame) bool { return f.Step == v.Step })
		if i < 0 || !slices.ContainsFunc(frames[i].Failures, func(x failure) bool {
			return x.Claim == want.Claim && x.Cause == want.Cause
		}) {
			t.Fatalf("%s at step %d has no frame", want, v.Step)
		}
		for _, x := range v.Vertices[:min(len(v.Vertices), 3)] {
			if !slices.ContainsFunc(frames[i].Images[0].Parts, func(part string) bool {
				return strings.Contains(part, fmt.Sprintf("<desc>vertex %d\n", x)) && strings.Contains(part, `class="ring"`)
			}) {
				t.Errorf("%s: vertex %d is not marked", want, x)
			}
		}
	}
	return frames
}

func TestEveryViolationIsDrawn(t *testing.T) {
	failing := 0
	for seed := range uint64(80) {
		c := casegen.Case(casegen.Seeded(100+seed), casegen.Options{}).With(spec.Literal())
		if c.Splitting().Levels > 0 { // it has thousands of steps, and TestSplitRun draws one
			continue
		}
		frames := follow(t, c)
		if frames[opening(frames)].Failures != nil {
			failing++
		}
	}
	if failing < 5 {
		t.Errorf("only %d cases fail", failing)
	}
}

// The witness's class comes after 80 others, which color 2,000 lone edges.
func TestLateFailureOfALargeRun(t *testing.T) {
	const lone = 2000
	small := sharedPath(t)
	edges, start, classes := slices.Clone(small.G.Edges()), slices.Clone(small.Start), slices.Clone(small.Classes)
	add := func(u, v spec.Vertex, class int32, c spec.Color) {
		edges, start, classes = append(edges, [2]spec.Vertex{u, v}), append(start, c), append(classes, class)
	}
	for i := range classes {
		classes[i] += 90
	}
	for i := range spec.Vertex(lone) {
		classes = append(classes, int32(1+i%80))
		add(10+2*i, 11+2*i, 100, spec.Uncolored)
	}
	hub := spec.Vertex(len(classes)) // raises Δ, and with it the number of classes
	classes = append(classes, 20)
	for i := range spec.Vertex(10) {
		add(hub, hub+1+i, int32(1+i), spec.Color(1+i))
	}
	g, err := spec.NewGraph(len(classes), edges)
	check(t, err)
	c := *small
	c.G, c.Start, c.Classes = g, start, classes
	check(t, c.Validate(nil))

	frames := follow(t, &c)
	open := frames[opening(frames)]
	if open.Step < 200 || len(frames) > firstOfLarge+2*leadUp+followUp+1 {
		t.Fatalf("the page opens at step %d, and has %d frames", open.Step, len(frames))
	}
	if len(open.Lines) != 2 ||
		!strings.HasPrefix(open.Lines[1], "The fan at 4 has leaves (5, 6, 7) and β = 2. Its path is 4–6–9–8–2,") {
		t.Errorf("the failing step says %q", open.Lines)
	}
	if drawn := strings.Join(open.Images[0].Parts, ""); strings.Contains(drawn, "blocking") ||
		strings.Count(drawn, `class="path"`) != 8 {
		t.Errorf("before the step there must be two paths of four edges and no ⋆: %s", drawn)
	}
	page := pageOf(t, &c, nil)
	for _, note := range []string{fmt.Sprintf("Steps %d to %d are left out", firstOfLarge+1, open.Step-leadUp),
		"Only a neighborhood is drawn: 10 of 4021 vertices and 11 of 2021 edges."} {
		if !strings.Contains(page, note) {
			t.Errorf("the page does not say %q", note)
		}
	}
}

func TestSplitRun(t *testing.T) {
	c := caseOf(t, "star", 1500)
	c.Epsilon = big.NewRat(1, 1)
	c.Algorithm = spec.Sequential
	if c.Splitting().Levels == 0 {
		t.Fatal("the case does not split")
	}
	frames := follow(t, c)
	if !slices.ContainsFunc(frames, func(f frame) bool { return strings.Contains(strings.Join(f.Notes, ""), "This is part") }) {
		t.Error("no frame is of a part")
	}
}

func TestEmptyGraphs(t *testing.T) {
	for _, n := range []int{0, 1, 500} {
		g, err := spec.NewGraph(n, nil)
		check(t, err)
		if page := pageOf(t, casefile.New(g), nil); !strings.Contains(page, "The run ends: colored.") {
			t.Errorf("the page of %d vertices has no end", n)
		}
	}
}

// Another program's trace can end in any event at all.
func TestEventsOutOfPlace(t *testing.T) {
	far := []spec.Leaf{{Arc: spec.Arc{To: 9}}, {Arc: spec.Arc{To: 0}}}
	for _, event := range []spec.Event{
		&spec.Grow{Fans: []spec.Fan{{Center: 1}, {Center: 0, Leaves: far}}},
		&spec.Items{Fans: []spec.Fan{{Kind: spec.SubReverse, Center: 3}}},
		&spec.Merge{Joins: []spec.Join{{Center: 1, At: 1, Writes: []spec.Write{{Edge: 1 << 20}, {Edge: 0, Color: -7}}}}},
		&spec.Conflicts{Centers: []spec.Vertex{0, 1}, Next: []int32{0, 5}, Colors: []int32{1}},
		&spec.Step{
			Repairs: []spec.Repair{{Blocked: 7, Path: spec.Path{Arcs: []spec.Arc{{To: 9}}},
				Writes: []spec.Write{{Color: 1 << 30}}}},
		},
		&spec.Split{Part: 3}, &spec.Part{Part: 8}, &spec.Freeze{},
	} {
		for _, c := range []*casefile.Case{sharedPath(t), caseOf(t, "grid", 11, 11)} {
			var a invariants.Auditor
			check(t, a.Begin(c.Setup))
			r := NewRecorder(c.Setup, nil, &a)
			a.Observe(event)
			r.Observe(event)
			if frames := r.finish(); opening(frames) != 1 {
				t.Errorf("%T: the page does not open on the event", event)
			}
		}
	}
}

func TestMissingColors(t *testing.T) {
	for used, want := range map[string]string{"xxx": "{}", "..x.": "{1, 2, 4}", "x....x.": "{2–5, 7}", "...": "{1, 2, 3}"} {
		flags := []bool{false}
		for _, c := range used {
			flags = append(flags, c == 'x')
		}
		if got := missing(flags); got != want {
			t.Errorf("%s gives %s, want %s", used, got, want)
		}
	}
}

func BenchmarkMillionEdges(b *testing.B) {
	c := caseOf(b, "regular", 500_000, 4)
	for b.Loop() {
		b.ReportMetric(float64(len(pageOf(b, c, nil))), "page-bytes")
	}
}
