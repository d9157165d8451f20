package trace

import (
	"fmt"
	"io"
	"math/big"
	"slices"

	"github.com/vizing-audit/vizing/impl"
	"github.com/vizing-audit/vizing/internal/audit"
	"github.com/vizing-audit/vizing/invariants"
	"github.com/vizing-audit/vizing/spec"
)

// Check puts the rest of the trace to the checkers, under r.Setup. It stops where
// they do: no definition applies after an improper coloring, so a trace may end there.
// The tap, if any, sees each event after them, and aborts the check by returning false.
// With the error for a bad line comes the result up to there.
func (r *Reader) Check(a *invariants.Auditor, tap func(spec.Event) bool) (audit.Result, error) {
	a.Act = nil // a probe of locality would test our code, not the program that wrote the trace
	if err := a.Begin(r.Setup); err != nil {
		return audit.Result{}, fmt.Errorf("%s: %w", r.name, err)
	}
	run := newRun(r)
	for {
		e, err := r.Next()
		if err == io.EOF {
			run.Outcome = a.Findings().Outcome
			break
		}
		if err != nil {
			if first := FirstBadStep(a.Findings()); first != "" {
				err = fmt.Errorf("%w\n%s", err, first)
			}
			return audit.Result{Result: run.Result, Findings: a.Findings()}, err
		}
		run.follow(e)
		if followed := a.Observe(e); tap != nil && !tap(e) || !followed {
			break
		}
	}
	return audit.Result{Result: run.Result, Findings: a.Findings()}, nil
}

// Report describes what Check has found, with the line of each incident. name may be nil.
func (r *Reader) Report(name func(spec.Vertex) string, result audit.Result) *audit.Report {
	report := audit.NewReport(r.name, name, r.Setup, result)
	// The notes on a run speak of our splitter, and of flags.
	report.Splitter, report.Notes = "", audit.ReadingNotes(&r.Setup)
	if first := FirstBadStep(result.Findings); first != "" {
		report.Notes = append(report.Notes, first)
	} else if result.Outcome != spec.Colored {
		report.Notes = append(report.Notes,
			fmt.Sprintf("The run is %s: its steps break no claim, but it gives no coloring.", result.Outcome))
	}
	if result.Rounds == nil && r.Setup.Algorithm != spec.Sequential {
		report.Notes = append(report.Notes, "The trace states no rounds, so the theorems, which bound them, are vacuous. "+
			"Too many colors or iterations would still violate them.")
	}
	place := func(i *audit.Incident) { i.Witness = fmt.Sprintf("%s:%d", r.name, Line(i.Step)) }
	for _, row := range report.Claims {
		if row.Incident != nil {
			place(row.Incident)
		}
		for k := range row.Also {
			place(&row.Also[k])
		}
	}
	return report
}

// FirstFailure is the earliest violation, if there is one. What fails later may be a mere consequence of it.
func FirstFailure(f *invariants.Findings) (first audit.Failure, ok bool) {
	failures := audit.Failures(f)
	if len(failures) == 0 {
		return first, false
	}
	// A departure from the pseudocode explains whatever else fails at its step.
	i := slices.IndexFunc(failures, func(x audit.Failure) bool { return x.Claim == spec.FollowsAlgorithm })
	if i > 0 && failures[i].In(f).Step == failures[0].In(f).Step {
		return failures[i], true
	}
	return failures[0], true
}

// FirstBadStep is a sentence on the FirstFailure, or "" if there is none.
func FirstBadStep(f *invariants.Findings) string {
	first, ok := FirstFailure(f)
	if !ok {
		return ""
	}
	v := first.In(f)
	return fmt.Sprintf("The first bad step is step %d, on line %d (%s): %s.", v.Step, Line(v.Step), first.Claim, v.Detail)
}

// A run works out from the events what impl.Run would have returned, for the report.
type run struct {
	impl.Result
	reader    *Reader
	α         spec.Color
	iteration int // of the running part
	inLoop    bool
}

func newRun(r *Reader) *run {
	colors := make([]spec.Color, r.Setup.G.M())
	copy(colors, r.Setup.Start)
	return &run{Result: impl.Result{Outcome: spec.Aborted, Colors: colors, Rounds: new(big.Int)}, reader: r}
}

func (r *run) follow(event spec.Event) {
	switch e := event.(type) {
	case *spec.Phase:
		if r.α = e.Alpha; !r.inLoop && r.reader.Setup.Algorithm != spec.Sequential {
			r.inLoop, r.iteration = true, r.iteration+1
			r.Iterations = max(r.Iterations, r.iteration)
		}
	case *spec.Iteration:
		r.inLoop = false
	case *spec.End:
		r.Rounds, r.iteration, r.inLoop = e.Rounds, 0, false
	}
	for _, w := range Writes(event, r.α) {
		w = r.reader.inWhole(w)
		r.Colors[w.Edge] = w.Color
	}
}

// Writes lists what an event does to the coloring, in the phase of α.
func Writes(event spec.Event, α spec.Color) []spec.Write {
	var writes []spec.Write
	switch e := event.(type) {
	case *spec.Matching:
		for _, edge := range e.Edges {
			writes = append(writes, spec.Write{Edge: edge, Color: α})
		}
	case *spec.Merge:
		for _, j := range e.Joins {
			writes = append(writes, j.Writes...)
		}
	case *spec.Step:
		for _, repair := range e.Repairs {
			writes = append(writes, repair.Writes...)
		}
	case *spec.Recolor:
		writes = e.Writes
	}
	return writes
}
