package casefile_test

import (
	"errors"
	"math/big"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"github.com/vizing-audit/vizing/impl"
	"github.com/vizing-audit/vizing/internal/format/casefile"
	"github.com/vizing-audit/vizing/internal/generate/casegen"
	"github.com/vizing-audit/vizing/spec"
)

// full has every field, and a field or an edge on each line.
const full = `{
"version": 1,
"note": "a <path> of \"three\" edges",
"algorithm": "basic",
"reading": "repaired",
"without": ["shared-path"],
"blocking": "greedy",
"T": 2,
"lambda": 1.5,
"epsilon": "1/8",
"seed": 18446744073709551615,
"vertices": 5,
"edges": [[0,1,1],
[1,2,0],
[2,3,-1]],
"classes": [1,2,3,1,1],
"choices": {"missing": [1,0], "edge": []},
"shows": {"amendment": "shared-path", "claim": "proper"},
"expect": {"outcome": "colored", "violated": {"proper": ["clash"]}}
}`

var sameCase = cmp.Options{
	cmp.Comparer(func(g, h *spec.Graph) bool {
		return g.N() == h.N() && cmp.Equal(g.Edges(), h.Edges(), cmpopts.EquateEmpty())
	}),
	cmp.Comparer(func(x, y *big.Rat) bool { return x == y || x != nil && y != nil && x.Cmp(y) == 0 }),
}

func mustParse(t *testing.T, text string) *casefile.Case {
	t.Helper()
	c, err := casefile.Parse([]byte(text), "c.json")
	if err != nil {
		t.Fatalf("%v\n%s", err, text)
	}
	return c
}

func TestEveryFieldIsReadAndWritten(t *testing.T) {
	g, _ := spec.NewGraph(5, [][2]spec.Vertex{{0, 1}, {1, 2}, {2, 3}})
	want := &casefile.Case{
		Setup: spec.Setup{
			G: g, Start: []spec.Color{1, spec.Uncolored, spec.Star}, Algorithm: spec.Basic, Blocking: spec.Greedy,
			Amendments: spec.Repaired().Without(spec.SharedPath), T: 2, Lambda: big.NewRat(3, 2), Epsilon: big.NewRat(1, 8),
		},
		Seed: 1<<64 - 1, Classes: []int32{1, 2, 3, 1, 1}, Note: `a <path> of "three" edges`,
		Choices: casefile.Tape{impl.ChooseMissing: {1, 0}, impl.ChooseEdge: {}},
		Shows:   &casefile.Gap{Amendment: "shared-path", Claim: "proper"},
		Expect:  &casefile.Expectation{Outcome: spec.Colored, Violated: map[string][]string{"proper": {"clash"}}},
	}
	for _, text := range []string{full, string(want.Format())} {
		if diff := cmp.Diff(want, mustParse(t, text), sameCase); diff != "" {
			t.Error(diff)
		}
	}
}

func TestDefaults(t *testing.T) {
	g, _ := spec.NewGraph(0, nil)
	want := &casefile.Case{Setup: spec.Setup{G: g, Algorithm: spec.Basic, Blocking: spec.Random, Amendments: spec.Repaired()}}
	if diff := cmp.Diff(want, mustParse(t, `{"version": 1, "edges": [], "T": null}`), sameCase); diff != "" {
		t.Error(diff)
	}
}

func TestGeneratedCasesSurviveBeingWritten(t *testing.T) {
	for seed := range uint64(300) {
		c := casegen.Case(casegen.Seeded(seed), casegen.Options{}).With(spec.Amendments(seed*37) & spec.Repaired())
		got := mustParse(t, string(c.Format()))
		for len(c.Start) < c.G.M() { // the empty start may be nil
			c.Start = append(c.Start, spec.Uncolored)
		}
		if c.G.M() == 0 {
			c.Start = nil
		}
		if diff := cmp.Diff(c, got, sameCase); diff != "" {
			t.Fatalf("seed %d: %s", seed, diff)
		}
	}
}

func TestBadCaseNamesItsLine(t *testing.T) {
	for _, x := range []struct{ old, with, want string }{
		{full, "", "1: not a JSON case"},
		{full, "[]", "1: a case is a JSON object"},
		{full, full[:len(full)-2], "19: not a JSON case"},
		{full, full + "\n{}", "21: not a JSON case"},
		{full, `{"version": 1}`, `1: a case needs "edges"`},
		{full, "{\"version\": 1, \"algorithm\": \"bipartite\",\n\"edges\": [[0,1,0],[1,2,0],[2,0,0]]}",
			"2: the bipartite algorithm needs a bipartite graph"},
		{`"version": 1,`, ``, `1: the case has no "version"`},
		{`"version": 1`, `"version": 3`, "2: unknown case version 3"},
		{`"version": 1`, `"version": "1"`, `2: "version" must be a whole number`},
		{`"note"`, `"notes"`, `3: unknown field "notes"`},
		{`"basic"`, `"best"`, `4: unknown algorithm "best"`},
		{`"repaired"`, `"mended"`, `5: unknown reading "mended"`},
		{`["shared-path"]`, `["x"]`, `6: unknown amendment "x"`},
		{`"greedy"`, `"none"`, `7: unknown blocking "none"`},
		{`"T": 2`, `"T": 0`, `8: "T" is 0`},
		{`"T": 2`, `"T": 2.5`, `8: "T" must be a whole number`},
		{`"T": 2,`, `"T": 2`, "9: not a JSON case"},
		{`"lambda": 1.5`, `"T": 3`, `9: field "T" is given twice`},
		{`1.5`, `1`, `9: lambda is "1"`},
		{`"1/8"`, `"1/0"`, `10: epsilon is "1/0"`},
		{`"1/8"`, `1e-999999999`, `10: epsilon is`},
		{`615`, `616`, `11: "seed" must be a whole number`},
		{`"vertices": 5`, `"vertices": 3`, `12: "vertices" is 3`},
		{`"vertices": 5`, `"vertices": 2000000000`, "12: the case has 2000000000 vertices"},
		{`[1,2,0]`, `[1,2]`, "14: edge 2 must be [u, v, color]"},
		{`[1,2,0]`, `[1,null,0]`, "14: edge 2 must be [u, v, color]"},
		{`[1,2,0]`, `[1,-2,0]`, "14: edge 2 must be [u, v, color]"},
		{`[1,2,0]`, `[1,"2",0]`, "14: edge 2 must be [u, v, color]"},
		{`[1,2,0]`, `[1,1,0]`, "14: edge 1–1 is a loop"},
		{`[1,2,0]`, `[1,0,0]`, "14: edge 0–1 is listed twice"},
		{`[1,2,0]`, `[1,2,1]`, "14: the start is improper"},
		{`[2,3,-1]`, `[2,3,4]`, "15: edge 2–3 starts with color 4"},
		{`[2,3,-1]`, `[2,3,-2]`, "15: edge 2–3 starts with color -2"},
		{`[1,2,3,1,1]`, `[1,2,1,3,1]`, "16: illegal classes: vertices 2 and 0"},
		{`[1,2,3,1,1]`, `[1,2,3]`, "16: illegal classes: there are 3 classes for 5 vertices"},
		{`[1,2,3,1,1]`, `[0,2,3,1,1]`, "16: illegal classes: vertex 0 has class 0"},
		{`"basic"`, `"sequential"`, "16: illegal classes: the sequential algorithm has no classes"},
		{`[1,0]`, `[1,-1]`, `17: the "missing" choices have a negative pick`},
		{`"edge":`, `"side":`, `17: unknown choice "side"`},
		{`"claim": "proper"`, `"claim": "x"`, `18: unknown claim "x"`},
		{`"amendment": "shared-path"`, `"amendment": "x"`, `18: unknown amendment "x"`},
		{`"colored"`, `"done"`, `19: unknown outcome "done"`},
		{`{"proper"`, `{"x"`, `19: unknown claim "x"`},
		{`"outcome"`, `"end"`, `19: "expect" must be an object`},
	} {
		_, err := casefile.Parse([]byte(strings.Replace(full, x.old, x.with, 1)), "c.json")
		if _, placed := errors.AsType[*casefile.Error](err); !placed || !strings.HasPrefix(err.Error(), "c.json:"+x.want) {
			t.Errorf("%.40q: the error is %v, want c.json:%s", x.with, err, x.want)
		}
	}
}

func TestEveryTapeIsLegal(t *testing.T) {
	p := casefile.Player{Tape: &casefile.Tape{impl.ChooseMissing: {1, 8}, impl.ChooseEdge: {}}}
	if !p.Decides(impl.ChooseEdge) || p.Decides(impl.ChooseClass) {
		t.Error("an empty list decides its kind, and an absent one does not")
	}
	for range 2 {
		var got []int
		for range 3 {
			got = append(got, p.Choose(impl.ChooseMissing, 0, 3))
		}
		if diff := cmp.Diff([]int{1, 2, 0}, got); diff != "" {
			t.Error(diff)
		}
		p.Rewind()
	}
}
