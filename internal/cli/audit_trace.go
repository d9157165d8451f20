package cli

import (
	"cmp"
	"errors"
	"fmt"

	"github.com/vizing-audit/vizing/internal/audit"
	"github.com/vizing-audit/vizing/internal/casefile"
	"github.com/vizing-audit/vizing/internal/progress"
	"github.com/vizing-audit/vizing/internal/trace"
	"github.com/vizing-audit/vizing/spec"
)

// checkTrace is runCase for a run that is already over, and may be another program's.
func (c *auditCommand) checkTrace(r *audit.Runner, in input, watch watcher) (*audit.Report, audit.Result, error) {
	name := in.trace.Name()
	if err := c.run.refuse("cannot change the run that the trace "+name+" records",
		"algorithm", "blocking", "start", "truncate", "lambda", "epsilon", "seed"); err != nil {
		return nil, audit.Result{}, err
	}
	t, err := trace.NewReader(in.trace.Text(), name)
	if err != nil {
		return nil, audit.Result{}, err
	}
	if c.run.givenReading() { // the run is over, so the flags mean what they did for its writer
		if t.Setup.Amendments, err = casefile.ParseStoredReading(t.Version, c.run.reading, c.run.without); err != nil {
			return nil, audit.Result{}, err
		}
	}
	var bar *progress.Bar
	if t.Graph.M() >= 50_000 {
		bar = progress.New(c.ErrOrStderr(), "lines", -1)
		defer bar.Done()
	}
	in.g = t.Graph
	tap := watch.tap(in, t.Setup)
	result, err := t.Check(&r.Auditor, interruptible(c.Context(), func(e spec.Event) bool {
		bar.Add(1)
		return tap(e)
	}))
	if err != nil {
		return nil, audit.Result{}, err
	}
	report := audit.NewReport(t.Graph, t.Setup, result)
	// The notes on a run speak of our splitter, and of flags.
	report.Splitter, report.Notes = "", append(audit.ReadingNotes(&t.Setup), traceNotes(result)...)
	for i := range report.Claims {
		if row := &report.Claims[i]; row.Incident != nil {
			placeInTrace(row.Incident, name)
			for k := range row.Also {
				placeInTrace(&row.Also[k], name)
			}
		}
	}
	return report, result, nil
}

func placeInTrace(i *audit.Incident, name string) {
	i.Witness = fmt.Sprintf("%s:%d", name, trace.Line(i.Step))
}

func traceNotes(result audit.Result) []string {
	if first := trace.FirstBadStep(result.Findings); first != "" {
		return []string{first}
	}
	if result.Outcome != spec.Colored {
		return []string{fmt.Sprintf("The run is %s: its steps break no claim, but it gives no coloring.", result.Outcome)}
	}
	return nil
}

// tap starts the watcher, which may be nil, on a run.
func (w watcher) tap(in input, s spec.Setup) func(spec.Event) bool {
	if w != nil {
		if tap := w(in, s); tap != nil {
			return tap
		}
	}
	return func(spec.Event) bool { return true }
}

// auditOne audits the only input, and writes its trace, its page or both.
func (c *auditCommand) auditOne(paths []string) *audited {
	b, r := new(audited), new(audit.Runner)
	watchPage, writePage := c.pageOfRun(r)
	b.err = withTrace(c.Context(), c.trace, append([]string{c.html}, paths...), func(watchTrace watcher) error {
		err := c.auditOnly(r, paths, b, func(in input, s spec.Setup) func(spec.Event) bool {
			toTrace, toPage := watchTrace.tap(in, s), watchPage.tap(in, s)
			return func(e spec.Event) bool { return toTrace(e) && toPage(e) }
		})
		if err = cmp.Or(err, c.Context().Err()); err != nil || c.html == "" {
			return err
		}
		return writePage(b.last)
	})
	return b
}

func (c *auditCommand) auditOnly(r *audit.Runner, paths []string, b *audited, watch watcher) error {
	if len(paths) > 1 {
		return errOneInput
	}
	for in := range c.input.inputs(c.Command, paths) {
		if in.err == nil && (b.count > 0 || in.g != nil && in.g.Index > 0) {
			return errOneInput
		}
		if err := c.auditInput(r, in, watch, b); err != nil {
			return err
		}
	}
	if b.count == 0 {
		return errors.New("--html and --trace take one graph, case or trace, and the input has none")
	}
	return nil
}
