package fuzz

import (
	"io/fs"
	"slices"
	"strings"
	"testing"

	"github.com/leanovate/gopter"
	"github.com/leanovate/gopter/prop"

	"github.com/vizing-audit/vizing/corpus"
	"github.com/vizing-audit/vizing/spec"
)

// shrunk checks a property that must fail, and returns its counterexample.
func shrunk[T any](t *testing.T, seed int64, g gopter.Gen, property func(T) bool) T {
	t.Helper()
	result := prop.ForAll(property, g).Check(gopter.DefaultTestParametersWithSeed(seed))
	if result.Status != gopter.TestFailed {
		t.Fatalf("seed %d: %v, %v", seed, result.Status, result.Error)
	}
	return result.Args[0].Arg.(T)
}

func TestGraphsShrinkToTheLeast(t *testing.T) {
	for seed := range int64(5) {
		if g := shrunk(t, seed, Graphs(), func(g Graph) bool { return g.MaxDegree() < 4 }); g.M() != 4 || g.N() != 5 {
			t.Errorf("seed %d: want a star of 4 edges, got %v", seed, g)
		}
	}
}

func TestStuckColoringsStayStuckAsTheyShrink(t *testing.T) {
	for seed := range int64(5) {
		c := shrunk(t, seed, StuckColorings(), func(c Case) bool {
			for e, ends := range c.G.Edges() {
				near := map[spec.Color]bool{}
				for _, arc := range slices.Concat(c.G.Arcs(ends[0]), c.G.Arcs(ends[1])) {
					near[c.Start[arc.Edge]] = true
				}
				if c.Start[e] == spec.Uncolored && len(near) != c.G.MaxDegree()+2 { // the palette, and uncolored
					t.Fatalf("edge %v can be colored in %v", ends, c)
				}
			}
			return !slices.Contains(c.Start, spec.Uncolored)
		})
		// One uncolored edge needs Δ+1 others beside it, and a star elsewhere may be what keeps Δ up.
		if c.G.M() > 2*c.G.MaxDegree()+2 {
			t.Errorf("seed %d: shrunk only to %v", seed, c)
		}
	}
}

func TestCasesHaveTheirAlgorithmAndSurviveTheirFile(t *testing.T) {
	seen := map[spec.Algorithm]bool{}
	result := prop.ForAll(func(c Case) (bool, error) {
		seen[c.Algorithm] = true
		again, err := ReadCase(strings.NewReader(c.String()), "case")
		if err != nil {
			return false, err
		}
		want, errWant := c.Run(nil)
		got, err := again.Run(nil)
		return errWant == nil && err == nil && slices.Equal(got.Coloring, want.Coloring) && got.String() == want.String(), err
	}, Cases(spec.Faster, spec.Bipartite)).Check(gopter.DefaultTestParametersWithSeed(1))
	if !result.Passed() || len(seen) != 2 || !seen[spec.Faster] || !seen[spec.Bipartite] {
		t.Errorf("%v, %v on %v; the algorithms were %v", result.Status, result.Error, result.Args, seen)
	}
}

func TestTheCorpusIsReadAndItsViolationsPrinted(t *testing.T) {
	names, _ := fs.Glob(corpus.Cases(), "*.json")
	printed := 0
	for _, name := range names {
		text, _ := fs.ReadFile(corpus.Cases(), name)
		c, err := ReadCase(strings.NewReader(string(text)), name)
		if err != nil {
			t.Fatal(err)
		}
		report, err := c.Run(nil)
		if err != nil {
			t.Fatal(err)
		}
		for id := range c.stored.Expect.Violated {
			if printed++; !strings.Contains(report.String(), id+": violated at step ") {
				t.Errorf("%s violates %s, but its report is\n%v", name, id, report)
			}
		}
	}
	if printed == 0 {
		t.Error("no violation was printed")
	}
}

func TestBadCasesAreErrors(t *testing.T) {
	const line = `{"version":1,"edges":[[0,1,0],[1,2,0],[2,0,0]]}` + "\n"
	for text, want := range map[string]string{"": "in:1: ", line + line: "in:2: there is more than one case"} {
		if _, err := ReadCase(strings.NewReader(text), "in"); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: %v", text, err)
		}
	}
	for i, spoil := range []func(*Case){
		func(c *Case) { *c = Case{} },
		func(c *Case) { c.Algorithm = spec.Bipartite },
		func(c *Case) { c.Start = []spec.Color{1} },
		func(c *Case) { c.Start = []spec.Color{1, 1, 1} },
	} {
		c, _ := ReadCase(strings.NewReader(line), "in")
		spoil(&c)
		if _, err := c.Run(nil); err == nil {
			t.Errorf("fault %d: it ran %s", i, c.String())
		}
	}
}
