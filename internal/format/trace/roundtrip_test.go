package trace

import (
	"bytes"
	"errors"
	"io"
	"os"
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/vizing-audit/vizing/internal/audit"
	"github.com/vizing-audit/vizing/internal/format/casefile"
	"github.com/vizing-audit/vizing/internal/format/graphio"
	"github.com/vizing-audit/vizing/internal/generate/casegen"
	"github.com/vizing-audit/vizing/invariants"
	"github.com/vizing-audit/vizing/spec"
)

func generated(seed int, shape string) *casefile.Case {
	var o casegen.Options
	if i := slices.IndexFunc(casegen.Shapes, func(s casegen.Shape) bool { return s.Name == shape }); i >= 0 {
		o.Shape = &casegen.Shapes[i]
	}
	return casegen.Case(casegen.Seeded(uint64(seed)), o)
}

func mustRecord(t testing.TB, c *casefile.Case) ([]byte, audit.Result) {
	t.Helper()
	text, result, err := record(c)
	if err != nil {
		t.Fatal(err)
	}
	return text, result
}

func check(text []byte) (audit.Result, error) {
	r, err := NewReader(bytes.NewReader(text), "t.jsonl")
	if err != nil {
		return audit.Result{}, err
	}
	return r.Check(new(invariants.Auditor), nil)
}

func TestTraceReadsBackToTheSameReport(t *testing.T) {
	seen := map[string]bool{}
	try := func(c *casefile.Case) {
		text, want := mustRecord(t, c)
		if err := readsBack(text, want); err != nil {
			t.Fatalf("%s%v", c.Format(), err)
		}
		seen[string(c.Algorithm)], seen[string(c.Blocking)], seen[string(want.Outcome)] = true, true, true
		seen["violation"] = seen["violation"] || want.Findings.Violated()
		for _, name := range eventNames {
			seen[name] = seen[name] || bytes.Contains(text, []byte(`{"event":"`+name+`"`))
		}
	}
	for seed := range 500 {
		c := generated(seed, "")
		try(c)
		try(c.With(spec.Literal()))
		try(c.With(spec.Repaired().Without(spec.AllAmendments()[seed%len(spec.AllAmendments())])))
	}
	try(generated(1, "split"))
	for seed := 0; !seen["aborted"] && seed < 100_000; seed++ { // an improper coloring is rare
		c := generated(seed, "reverse-fans").With(spec.Literal())
		if result, err := new(audit.Runner).Unchecked(c); err == nil && result.Outcome == spec.Aborted {
			try(c)
		}
	}
	for _, name := range slices.Concat(eventNames, casefile.Strings(casefile.Algorithms),
		casefile.Strings(casefile.Blockings), casefile.Strings(outcomes), []string{"violation"}) {
		if !seen[name] {
			t.Errorf("no trace had %s", name)
		}
	}
}

// The file was written by version 1, and must never be edited.
func TestVersionOneStillOpens(t *testing.T) {
	text, err := os.ReadFile("testdata/version-1.jsonl")
	if err != nil {
		t.Fatal(err)
	}
	result, err := check(text)
	if err != nil {
		t.Fatal(err)
	}
	if result.Outcome != spec.Colored || result.Findings.Violated() || result.Findings.Steps != 14 {
		t.Errorf("outcome %s after %d steps. %s", result.Outcome, result.Findings.Steps, FirstBadStep(result.Findings))
	}
	if diff := cmp.Diff([]spec.Color{1, 3, 2, 2, 1, 3}, result.Colors); diff != "" {
		t.Error(diff)
	}
}

func TestNamesSurvive(t *testing.T) {
	g, _ := spec.NewGraph(3, [][2]spec.Vertex{{0, 1}})
	names := []string{"0", "a\n\"b\\", "Юг:,]}"}
	var b bytes.Buffer
	NewWriter(&b, graphio.Named(g, "", names).Name, casefile.New(g).Setup)
	r, err := NewReader(&b, "t.jsonl")
	if err != nil {
		t.Fatal(err)
	}
	for v, want := range names {
		if got := r.Names[v]; got != want {
			t.Errorf("vertex %d is %q, want %q", v, got, want)
		}
	}
}

func TestWriterStopsTheRunWhenWritingFails(t *testing.T) {
	c := generated(0, "")
	from, to := io.Pipe()
	from.Close()
	if w := NewWriter(to, nil, c.Setup); w.Observe(&spec.Iteration{}) ||
		!errors.Is(w.Err(), io.ErrClosedPipe) {
		t.Errorf("the writer went on; its error is %v", w.Err())
	}
}

func FuzzExercise(f *testing.F) {
	for _, seed := range Seeds() {
		f.Add(seed)
	}
	f.Fuzz(func(_ *testing.T, data []byte) { Exercise(data) })
}

func TestSeedsAreRead(t *testing.T) {
	seeds := Seeds()
	if len(seeds) < 8 {
		t.Errorf("there are only %d seeds", len(seeds))
	}
	for _, seed := range seeds {
		if Exercise(seed) != 1 || Exercise(seed[:len(seed)-3]) != 0 {
			t.Errorf("Exercise does not tell this seed from its cut copy:\n%s", seed)
		}
	}
}

func BenchmarkCheck(b *testing.B) {
	text, _ := mustRecord(b, generated(1, "split"))
	b.SetBytes(int64(len(text)))
	b.ReportAllocs()
	for b.Loop() {
		if _, err := check(text); err != nil {
			b.Fatal(err)
		}
	}
}
