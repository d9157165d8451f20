package corpus_test

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/vizing-audit/vizing/internal/audit"
	"github.com/vizing-audit/vizing/internal/audit/replay"
	"github.com/vizing-audit/vizing/internal/format/casefile"
	"github.com/vizing-audit/vizing/spec"
)

func load(t *testing.T, folder string) []replay.Entry {
	t.Helper()
	entries, err := replay.Load(folder)
	if err != nil {
		t.Fatal(err)
	}
	return entries
}

// TestReplay reruns every case in this folder, and in the one that VIZING_CORPUS names.
func TestReplay(t *testing.T) {
	entries := load(t, ".")
	if len(entries) == 0 {
		t.Fatal("the corpus is empty")
	}
	if other := os.Getenv("VIZING_CORPUS"); other != "" {
		entries = append(entries, load(t, other)...)
	}
	for _, e := range entries {
		t.Run(filepath.Base(e.Name), func(t *testing.T) {
			result, err := replay.Check(e.Case)
			if err != nil {
				t.Fatal(err)
			}
			for _, problem := range result.Problems {
				t.Errorf("%s: %s", e.Name, problem)
			}
		})
	}
}

func TestEveryCaseIsEmbedded(t *testing.T) {
	embedded, err := replay.Embedded()
	if err != nil {
		t.Fatal(err)
	}
	for _, e := range load(t, ".") {
		if !slices.ContainsFunc(embedded, func(f replay.Entry) bool { return f.Name == filepath.Join("corpus", e.Name) }) {
			t.Errorf("%s is not embedded; only the top level is", e.Name)
		}
	}
}

func verdict(t *testing.T, c *casefile.Case, reading spec.Amendments) spec.Verdict {
	t.Helper()
	result, err := new(audit.Runner).Run(c.With(reading))
	if err != nil {
		t.Fatal(err)
	}
	claim, _ := spec.ClaimByID(c.Shows.Claim)
	return result.Findings.Claims[claim].Verdict()
}

func TestEveryAmendmentHasAWitness(t *testing.T) {
	entries := load(t, ".")
	for _, a := range spec.AllAmendments() {
		if a == spec.ChordOccupiesFour { // it mends a count in a proof, which the game checks
			continue
		}
		t.Run(a.String(), func(t *testing.T) {
			if !slices.ContainsFunc(entries, func(e replay.Entry) bool {
				return e.Shows != nil && e.Shows.Amendment == a.String() &&
					verdict(t, e.Case, spec.Literal()) == spec.Violated &&
					verdict(t, e.Case, spec.Repaired().Without(a)) == spec.Violated &&
					verdict(t, e.Case, spec.Repaired()) != spec.Violated
			}) {
				t.Error("no case fails both as printed and with only this amendment off")
			}
		})
	}
}

func TestAChangedRecordIsAProblem(t *testing.T) {
	for name, x := range map[string]struct {
		change func(*casefile.Case)
		want   []string
	}{
		"no record":         {func(c *casefile.Case) { c.Expect = nil }, []string{"-recorded +now", "step-independent"}},
		"another outcome":   {func(c *casefile.Case) { c.Expect.Outcome = spec.Frozen }, []string{"-recorded +now", `"frozen"`, `"colored"`}},
		"another cause":     {func(c *casefile.Case) { c.Expect.Violated["step-independent"] = []string{"other"} }, []string{`"other"`, `"shared-path"`}},
		"one claim more":    {func(c *casefile.Case) { c.Expect.Violated["proper"] = []string{"clash"} }, []string{"-recorded +now", `"proper"`}},
		"another reading":   {func(c *casefile.Case) { c.Amendments = spec.Repaired() }, []string{"-recorded +now", "step-independent"}},
		"another amendment": {func(c *casefile.Case) { c.Shows.Amendment = "open-center" }, []string{"open-center off", "no longer violated"}},
	} {
		t.Run(name, func(t *testing.T) {
			c := load(t, "shared-path.json")[0].Case
			x.change(c)
			result, err := replay.Check(c)
			if err != nil || len(result.Problems) != 1 {
				t.Fatalf("problems %q, error %v; want one problem", result.Problems, err)
			}
			for _, want := range x.want {
				if !strings.Contains(result.Problems[0], want) {
					t.Errorf("%s is not in\n%s", want, result.Problems[0])
				}
			}
		})
	}
}

// A search that reports an amendment's mark has been where that amendment matters.
func TestEveryWitnessRaisesItsMark(t *testing.T) {
	for _, e := range load(t, ".") {
		if e.Shows == nil {
			continue
		}
		for _, reading := range []spec.Amendments{e.Amendments, spec.Repaired()} {
			result, err := new(audit.Runner).Run(e.With(reading))
			if err != nil {
				t.Fatal(err)
			}
			var total audit.Summary
			total.Add(result.Findings, func(audit.Failure) string { return e.Name })
			if total.Verdicts(reading).Marks[e.Shows.Amendment] == 0 {
				t.Errorf("%s: under %b, the mark %s is 0", e.Name, reading, e.Shows.Amendment)
			}
		}
	}
}
