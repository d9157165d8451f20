package explore

import (
	"flag"
	"fmt"
	"maps"
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/vizing-audit/vizing/internal/audit"
	"github.com/vizing-audit/vizing/internal/audit/replay"
	"github.com/vizing-audit/vizing/internal/format/casefile"
	"github.com/vizing-audit/vizing/internal/generate/casegen"
	"github.com/vizing-audit/vizing/internal/generate/graphgen"
	"github.com/vizing-audit/vizing/spec"
)

var deeper = flag.Int("deeper", 0, "each `level` compares four times as many hard cases with the naive search, and longer ones")

// setups lists a case for each algorithm on each graph of up to that many edges.
func setups(edges int, reading spec.Amendments) (cases []casefile.Case) {
	for m := 1; m <= edges; m++ {
		for _, g := range graphgen.Small(m) {
			for _, algorithm := range casefile.Algorithms {
				c := casefile.New(g).With(reading)
				if c.Algorithm = algorithm; c.Validate(nil) == nil && g.N() <= m+2 {
					cases = append(cases, *c)
				}
			}
		}
	}
	return cases
}

func label(c *casefile.Case) string { return fmt.Sprint(c.Algorithm, " on ", c.G.Edges()) }

func TestGraphReachesWhatTheNaiveSearchDoes(t *testing.T) {
	lengths, all := []int64{0, 1, 2}, map[string]bool{}
	cases := setups(3, spec.Literal())
	for _, g := range []*spec.Graph{graphgen.Path(5), graphgen.Cycle(4), graphgen.Path(6)} {
		c := casefile.New(g).With(spec.Literal())
		c.Algorithm = spec.Bipartite
		cases = append(cases, *c)
	}
	for _, c := range cases {
		lengths := distinctLengths(&c.Setup, lengths)
		want := reached(naiveGraph(t, c, lengths, onePass))
		for _, passes := range []bool{false, true} {
			s := Search{WholePasses: passes}
			if err := s.Graph(t.Context(), &c, lengths); err != nil || s.Cut != "" {
				t.Fatal(err, s.Cut)
			}
			if diff := cmp.Diff(want, reached(&s.Summary)); diff != "" {
				t.Errorf("%s, whole passes %v (-naive +explorer):\n%s", label(&c), passes, diff)
			}
		}
		for _, name := range want {
			all[name] = true
		}
	}
	t.Log(slices.Sorted(maps.Keys(all)))
	for _, name := range []string{"truncated", "conflict-edge", "concurrent-repairs",
		"merge-normal", "repair-footprint/blocking-edge"} {
		if !all[name] {
			t.Errorf("%s never came up, so the comparison says nothing of it", name)
		}
	}
}

// shape names a coloring up to the names of its colors other than α.
func shape(colors []spec.Color, α spec.Color) string {
	met, key := []spec.Color{spec.Star, spec.Uncolored, α}, make([]byte, len(colors))
	for e, c := range colors {
		if !slices.Contains(met, c) {
			met = append(met, c)
		}
		key[e] = byte('0' + slices.Index(met, c))
	}
	return string(key)
}

// outcomes collects the pairs of a start and the coloring that its first phase leads
// to, up to a renaming of all the colors.
type outcomes map[string]bool

func (o outcomes) add(c *casefile.Case, end []spec.Color) {
	o[shape(slices.Concat(c.Start, end), max(c.FirstAlpha, 1))] = true
}

// watch makes a walker that tells o of each phase that it follows to its end.
func (o outcomes) watch(t *testing.T) *walker {
	w := new(walker)
	w.begin(t.Context(), &tree{span: onePhase}, 0)
	var colors []spec.Color
	apply := func(writes []spec.Write) {
		for _, write := range writes {
			colors[write.Edge] = write.Color
		}
	}
	w.tap = func(event spec.Event) bool {
		switch e := event.(type) {
		case *spec.Phase:
			if w.class == 0 {
				colors = slices.Clone(w.from.root.Start)
			}
		case *spec.Matching:
			for _, edge := range e.Edges {
				colors[edge] = max(w.from.root.FirstAlpha, 1)
			}
		case *spec.Merge:
			for _, j := range e.Joins {
				apply(j.Writes)
			}
		case *spec.Step:
			for _, r := range e.Repairs {
				apply(r.Writes)
			}
		}
		ended := w.passEnded
		going := w.observe(event)
		if w.passEnded && !ended {
			o.add(w.from.root, colors)
		}
		return going
	}
	return w
}

// renamed yields the case under each renaming of its palette, α = 1 included.
func renamed(c casefile.Case, visit func(*casefile.Case)) {
	var palette []spec.Color
	for color := range spec.Color(c.Palette()) {
		palette = append(palette, color+1)
	}
	for _, name := range arrangements(palette, len(palette)) {
		d := c
		d.Start, d.FirstAlpha = slices.Clone(c.Start), name[0]
		for e, color := range c.Start {
			if color > 0 {
				d.Start[e] = name[color-1]
			}
		}
		visit(&d)
	}
}

// comparePhase holds the merging, and the few renamings and lengths that the explorer
// tries, against all runs under all renamings and lengths. It counts the outcomes.
func comparePhase(t *testing.T, c casefile.Case, lengths []int64) int {
	want, got := outcomes{}, outcomes{}
	var r audit.Runner
	var sum audit.Summary
	for _, c.T = range lengths {
		renamed(c, func(d *casefile.Case) {
			for result := range naiveRuns(t, &r, d, onePhase) {
				sum.Add(result.Findings, nameless)
				if result.Outcome != spec.Frozen && result.Findings.Claims[spec.Proper].Violations == nil {
					want.add(d, result.Colors)
				}
			}
		})
	}
	w := got.watch(t)
	w.everyLength(c, lengths)
	if diff := cmp.Diff(want, got) + cmp.Diff(reached(&sum), reached(&w.out.summary)); diff != "" {
		t.Fatalf("(-naive +explorer):\n%s\n%s", diff, c.Format())
	}
	return len(want)
}

// acts reports whether the case's first phase is that of its first class and α = 1.
func acts(c *casefile.Case) bool {
	φ, _ := c.StartColoring()
	for v := range spec.Vertex(c.G.N()) {
		if (c.Classes == nil || c.Classes[v] == 1) && φ.Incomplete(v) && φ.Misses(v, 1) {
			return true
		}
	}
	return false
}

func TestPhasesHaveEveryOutcomeOnSmallGraphs(t *testing.T) {
	count := 0
	for _, c := range setups(3, spec.Literal()) {
		if c.Algorithm == spec.Sequential {
			continue
		}
		c.T = 1
		classes := newClassSets(c.G, c.ScheduleHops(), c.SchedulePalette(c.ScheduleHops()))
		for c.Start = range startColorings(&c.Setup, edgeSymmetries(automorphisms(c.G)), true) {
			for _, c.Classes = range classes.of(&c, 1) {
				count += comparePhase(t, c, []int64{0, 2, 1})
			}
		}
	}
	if t.Log(count, "outcomes"); count < 100 {
		t.Errorf("only %d outcomes were compared", count)
	}
}

// hardCases generates cases with classes on which the naive search is short. Unlike
// the small graphs, they have several fans at a time, with paths between them.
func hardCases(t *testing.T, count int, extent span, runs int) (cases []casefile.Case) {
	for seed := uint64(0); len(cases) < count<<(2**deeper); seed++ {
		c := casegen.Case(casegen.Seeded(seed), casegen.Options{Blocking: casefile.Blockings[seed%2]}).With(spec.Literal())
		if c.Algorithm == spec.Sequential || c.ScheduleHops() > 0 && c.Classes == nil ||
			c.G.M() < 6 || c.G.M() > 14 || c.Palette() > 4 || !acts(c) {
			continue
		}
		if φ, _ := c.StartColoring(); φ.Uncolored() >= 2 && φ.Uncolored() <= 5 && fewRuns(t, c, extent, runs<<*deeper) {
			c.Choices = casefile.Tape{}
			cases = append(cases, *c)
		}
	}
	return cases
}

func TestPhasesHaveEveryOutcomeOnHardCases(t *testing.T) {
	count := 0
	for _, c := range hardCases(t, 80, onePhase, 60) {
		count += comparePhase(t, c, []int64{0, 3, 2, 1})
	}
	if t.Log(count, "outcomes"); count < 200 {
		t.Errorf("only %d outcomes were compared", count)
	}
}

func TestPassesEndWhereTheNaiveOnesDo(t *testing.T) {
	count := 0
	for _, c := range hardCases(t, 150, onePass, 200) {
		want, got := map[string]bool{}, map[string]bool{}
		for result := range naiveRuns(t, new(audit.Runner), &c, onePass) {
			if result.Outcome != spec.Frozen && result.Findings.Claims[spec.Proper].Violations == nil &&
				slices.Contains(result.Colors, spec.Uncolored) {
				want[fmt.Sprint(result.Colors)] = true
			}
		}
		passes := newTree()
		passes.span, passes.reached = onePass, map[string]bool{}
		if err := new(Search).expand(t.Context(), passes, []node{{root: &c}}); err != nil {
			t.Fatal(err)
		}
		for _, end := range passes.fresh {
			got[fmt.Sprint(end)] = true
		}
		if count += len(want); !maps.Equal(want, got) {
			t.Fatalf("(-naive +explorer):\n%s\n%s", cmp.Diff(want, got), c.Format())
		}
	}
	if t.Log(count, "ends"); count < 50 {
		t.Errorf("only %d ends were compared", count)
	}
}

func TestCaseReachesWhatAllWholeRunsDo(t *testing.T) {
	cases := hardCases(t, 40, wholeRun, 200)
	for _, c := range setups(3, spec.Literal()) {
		if c.T, c.Classes = 1, naiveSchedules(c.Setup)[0]; fewRuns(t, &c, wholeRun, 3000) {
			cases = append(cases, c)
		}
	}
	for _, c := range cases {
		var want audit.Summary
		for result := range naiveRuns(t, new(audit.Runner), &c, wholeRun) {
			want.Add(result.Findings, nameless)
		}
		var s Search
		if _, err := s.Case(t.Context(), &c); err != nil || s.Cut != "" {
			t.Fatal(err, s.Cut)
		}
		if diff := cmp.Diff(reached(&want), reached(&s.Summary)); diff != "" {
			t.Errorf("%s (-naive +explorer):\n%s", label(&c), diff)
		}
	}
}

// With its tape taken away, each small witness must be found again from its start.
func TestCaseFindsTheWitnessesOfTheCorpus(t *testing.T) {
	entries, err := replay.Embedded()
	if err != nil {
		t.Fatal(err)
	}
	found := 0
	for _, e := range entries {
		if e.Shows == nil || e.Expect == nil || e.G.M() > 11 || e.Classes == nil && e.ScheduleHops() > 0 || Check(e.Case) != nil {
			continue
		}
		e.Choices = casefile.Tape{}
		s := Search{MaxStates: 500}
		if _, err := s.Case(t.Context(), e.Case); err != nil {
			t.Fatal(err)
		}
		for id, causes := range e.Expect.Violated {
			if failure := id + "/" + causes[0]; s.Cut == "" && !slices.Contains(reached(&s.Summary), failure) {
				t.Errorf("%s: a complete search missed %s", e.Name, failure)
			}
		}
		for _, w := range s.Witnesses {
			found++
			if result, err := new(audit.Runner).Run(w.Case); err != nil || w.In(result.Findings) == nil {
				t.Errorf("%s: the witness of %v does not show it (%v):\n%s", e.Name, w.Failure, err, w.Case.Format())
			}
		}
	}
	if found < 8 {
		t.Errorf("only %d witnesses were found", found)
	}
}
