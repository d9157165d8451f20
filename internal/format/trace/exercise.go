package trace

import (
	"bytes"
	"errors"
	"fmt"
	"reflect"

	"github.com/vizing-audit/vizing/internal/audit"
	"github.com/vizing-audit/vizing/internal/format/casefile"
	"github.com/vizing-audit/vizing/internal/generate/casegen"
	"github.com/vizing-audit/vizing/internal/verify"
	"github.com/vizing-audit/vizing/invariants"
	"github.com/vizing-audit/vizing/spec"
)

// These keep one call of Exercise to a fraction of a second.
const (
	exerciseBytes    = 1 << 14
	exerciseVertices = 1 << 9
)

// Exercise is a fuzz target, which reads data as a trace and as a case. It panics
// unless an error names a line, a trace that passes ends in a proper coloring, and
// a case survives being formatted, run, traced and read back. It returns 1 if data was either.
func Exercise(data []byte) int {
	if len(data) > exerciseBytes {
		return -1
	}
	score := 0
	for _, exercise := range []func([]byte) error{exerciseTrace, exerciseCase} {
		var refused *casefile.Error
		if err := exercise(data); err == nil {
			score = 1
		} else if !errors.As(err, &refused) || refused.Line < 1 || refused.Line > 1+bytes.Count(data, []byte("\n")) {
			panic(err)
		}
	}
	return score
}

// Seeds gives Exercise a case and a trace of each algorithm, with truncation.
func Seeds() (seeds [][]byte) {
	for i := range 12 {
		c := casegen.Case(casegen.Seeded(uint64(i)), casegen.Options{Algorithm: casefile.Algorithms[i%4], T: 2})
		if text, _, err := record(c); err == nil && len(text) <= exerciseBytes {
			seeds = append(seeds, c.Format(), text)
		}
	}
	return seeds
}

func exerciseTrace(data []byte) error {
	r, err := NewReader(bytes.NewReader(data), "sample")
	if err != nil || r.Setup.G.N() > exerciseVertices {
		return err
	}
	result, err := r.Check(new(invariants.Auditor), nil)
	if err != nil {
		return err
	}
	r.Report(nil, result)
	if result.Outcome == spec.Colored && !result.Findings.Violated() {
		if _, fault := verify.CheckColors(r.Setup.G, result.Colors, -1); fault != nil {
			return fmt.Errorf("the trace passes, yet its coloring is wrong: %s", fault.Describe(nil))
		}
	}
	return nil
}

func exerciseCase(data []byte) error {
	c, err := casefile.Parse(data, "sample")
	if err != nil {
		return err
	}
	if again, err := casefile.Parse(c.Format(), "formatted"); err != nil || !bytes.Equal(again.Format(), c.Format()) {
		return fmt.Errorf("the case does not survive being formatted: %v", err)
	}
	// The tree of all draws grows as T to the power of the truncations.
	if c.G.N() > exerciseVertices || c.Blocking == spec.Derandomized && (c.G.M() > 24 || c.T > 3) {
		return nil
	}
	text, want, err := record(c)
	if err != nil {
		return nil // past a size limit, which is no fault of the file
	}
	return readsBack(text, want)
}

// record audits a case and writes its trace.
func record(c *casefile.Case) ([]byte, audit.Result, error) {
	var b bytes.Buffer
	runner := audit.Runner{Tap: NewWriter(&b, nil, c.Setup).Observe}
	result, err := runner.Run(c)
	return b.Bytes(), result, err
}

// readsBack requires of a trace all that was found of its run, the probes of locality aside.
func readsBack(text []byte, want audit.Result) error {
	r, err := NewReader(bytes.NewReader(text), "written")
	var got audit.Result
	if err == nil {
		got, err = r.Check(new(invariants.Auditor), nil)
	}
	if err != nil {
		return errors.New("our own trace is refused: " + err.Error())
	}
	got.Findings.Claims[spec.Locality].Checks = want.Findings.Claims[spec.Locality].Checks
	if want.Outcome == spec.Aborted { // a trace that stops short states no rounds
		got.Rounds = want.Rounds
	}
	before, after := audit.NewReport("", nil, r.Setup, want), audit.NewReport("", nil, r.Setup, got)
	before.Coloring.Name, after.Coloring.Name = nil, nil // functions are never equal
	if len(want.Colors) == 0 {
		after.Coloring = before.Coloring // nil or empty
	}
	if !reflect.DeepEqual(before, after) {
		return fmt.Errorf("the run's report is\n%+v\nand its trace's\n%+v", before, after)
	}
	return nil
}
