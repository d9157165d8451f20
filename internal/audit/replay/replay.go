// Package replay reruns stored cases against their recorded results.
package replay

import (
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"github.com/vizing-audit/vizing/corpus"
	"github.com/vizing-audit/vizing/internal/audit"
	"github.com/vizing-audit/vizing/internal/format/casefile"
	"github.com/vizing-audit/vizing/internal/support/atomicfile"
	"github.com/vizing-audit/vizing/spec"
)

// An Entry is a case with the name of its file.
type Entry struct {
	Name string
	*casefile.Case
}

// Embedded loads the corpus that is built into the program.
func Embedded() ([]Entry, error) { return loadAll(corpus.Cases(), "corpus") }

// Load loads a case file, or every .json file in or below a folder.
func Load(path string) ([]Entry, error) {
	if info, err := os.Stat(path); err == nil && info.IsDir() {
		return loadAll(os.DirFS(path), path)
	}
	data, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	c, err := casefile.Parse(data, path)
	return []Entry{{path, c}}, err
}

func loadAll(files fs.FS, dir string) (entries []Entry, err error) {
	err = fs.WalkDir(files, ".", func(path string, d fs.DirEntry, err error) error {
		if err != nil || d.IsDir() || !strings.EqualFold(filepath.Ext(path), ".json") {
			return err
		}
		name := filepath.Join(dir, path)
		data, err := fs.ReadFile(files, path)
		if err != nil {
			return fmt.Errorf("%s: %w", name, err)
		}
		c, err := casefile.Parse(data, name)
		entries = append(entries, Entry{name, c})
		return err
	})
	return entries, err
}

// A Result is the replay of one case.
type Result struct {
	Got      *casefile.Expectation
	Problems []string // none if all is as recorded and the repaired reading is clean
}

// Check runs a case in its own reading, in the repaired one and, if it is a witness,
// with just its amendment off.
func Check(c *casefile.Case) (Result, error) {
	var r audit.Runner
	own, err := r.Run(c)
	if err != nil {
		return Result{}, err
	}
	result := Result{Got: own.Expectation()}
	problem := func(format string, args ...any) {
		result.Problems = append(result.Problems, fmt.Sprintf(format, args...))
	}
	var want casefile.Expectation
	if c.Expect != nil {
		want = *c.Expect
	}
	if want.Outcome == "" {
		want.Outcome = own.Outcome
	}
	if diff := cmp.Diff(want, *result.Got, cmpopts.EquateEmpty(), cmpopts.SortSlices(strings.Compare)); diff != "" {
		what := "the result has changed"
		if c.Expect == nil {
			what = `the case has no record of its violations; "vizing replay --update" writes one`
		}
		problem("%s (-recorded +now):\n%s", what, strings.TrimRight(diff, "\n"))
	}

	repaired, err := r.Run(c.With(spec.Repaired()))
	if err != nil {
		return Result{}, err
	}
	for _, f := range audit.Failures(repaired.Findings) {
		v := f.In(repaired.Findings)
		problem("the repaired reading violates %s at step %d: %s", f.Claim, v.Step, v.Detail)
	}

	if c.Shows != nil {
		a, _ := casefile.AmendmentByName(c.Shows.Amendment) // Parse has checked both
		claim, _ := spec.ClaimByID(c.Shows.Claim)
		without, err := r.Run(c.With(spec.Repaired().Without(a)))
		if err != nil {
			return Result{}, err
		}
		if without.Findings.Claims[claim].Verdict() != spec.Violated {
			problem("with the amendment %s off, %s is no longer violated", a, claim)
		}
	}
	return result, nil
}

// A Report is the JSON form of a Result.
type Report struct {
	Version int    `json:"version"`
	Source  string `json:"source"`
	OK      bool   `json:"ok"`
	*casefile.Expectation
	Problems []string `json:"problems"`
}

// Replay checks the entry. With update, it first records the present result in the entry's file.
func (e Entry) Replay(update bool) (*Report, error) {
	result, err := Check(e.Case)
	if err == nil && update {
		e.Expect = result.Got
		if err = atomicfile.WriteBytes(e.Name, e.Format()); err == nil {
			result, err = Check(e.Case)
		}
	}
	problems := append([]string{}, result.Problems...)
	return &Report{audit.ReportVersion, e.Name, len(problems) == 0, result.Got, problems}, err
}

// Known is the set of failures that the cases record, as "claim/cause". Cases of
// the repaired reading add none: a failure there is never accepted.
func Known(entries []Entry) map[string]bool {
	known := map[string]bool{}
	for _, e := range entries {
		if e.Expect == nil || e.Amendments == spec.Repaired() {
			continue
		}
		for id, causes := range e.Expect.Violated {
			for _, cause := range causes {
				known[id+"/"+cause] = true
			}
		}
	}
	return known
}
