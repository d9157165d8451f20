package cli

import (
	"fmt"
	"io"
	"iter"
	"slices"

	"github.com/vizing-audit/vizing/internal/audit"
	"github.com/vizing-audit/vizing/internal/audit/batch"
	"github.com/vizing-audit/vizing/internal/cli/progress"
	"github.com/vizing-audit/vizing/internal/format"
	"github.com/vizing-audit/vizing/internal/format/casefile"
	"github.com/vizing-audit/vizing/internal/format/graphio"
	"github.com/vizing-audit/vizing/internal/format/trace"
	"github.com/vizing-audit/vizing/spec"
)

// auditFiles prints the reports of the inputs in order, and then their total.
func (c *auditCommand) auditFiles(paths []string) error {
	out := &heldWriter{to: c.OutOrStdout()}
	bar := progress.New(c.ErrOrStderr(), "graphs", -1)
	defer bar.Done()
	var total batch.Total
	for b := range c.results(paths) {
		if b.Err != nil && c.Context().Err() == nil {
			return b.Err
		}
		total.Merge(b)
		if _, err := out.Write(b.Output.Bytes()); err != nil {
			return err
		}
		if bar.Add(int(b.Runs)); c.Context().Err() != nil {
			break
		}
	}
	bar.Done()
	var notes []string
	if !c.json && total.Runs > 0 {
		notes = printAudited(out, &total)
	}
	if err := out.Flush(); err != nil {
		return err
	}
	for _, note := range notes {
		fmt.Fprintln(c.ErrOrStderr(), wrapped("note: "+note, ""))
	}
	if err := c.Context().Err(); err != nil && !total.Violated {
		return err
	}
	return exitFor(total.Violated, total.Incomplete).orNil()
}

// results audits all the inputs, or the only one if its trace or page is to be written.
func (c *auditCommand) results(paths []string) iter.Seq[*batch.Total] {
	a := &batch.Audit{CaseFor: c.run.caseFor, OpenTrace: c.openTrace, Print: printHeadline, Progress: c.showProgress}
	if c.json {
		a.Print = printJSON
	}
	inputs := c.input.inputs(c.Command, paths)
	if c.html == "" && c.trace == "" {
		return a.All(c.Context(), inputs)
	}
	t := new(batch.Total)
	t.Err = withTrace(c.Context(), c.trace, append([]string{c.html}, paths...), func(watchTrace batch.Watcher) error {
		if len(paths) > 1 {
			return batch.ErrSeveral
		}
		var p runPage
		watchPage := batch.Unwatched
		if c.html != "" {
			watchPage = p.watch
		}
		if err := a.Only(c.Context(), t, inputs, watchTrace, watchPage); err != nil {
			return err
		}
		return writePage(c.html, func(w io.Writer) error { return p.WritePage(w, t.Last, p.note) })
	})
	return slices.Values([]*batch.Total{t})
}

func (c *auditCommand) openTrace(r *graphio.Reader) (*trace.Reader, error) {
	why := "cannot change the run that the trace " + r.Name() + " records"
	if err := c.run.refuse(why, append(setupFlags, "seed")...); err != nil {
		return nil, err
	}
	t, err := trace.NewReader(r.Text(), r.Name())
	if err == nil && c.run.givenReading() { // the run is over, so the flags mean what they did for its writer
		t.Setup.Amendments, err = casefile.ParseStoredReading(t.Version, c.run.reading, c.run.without)
	}
	return t, err
}

// showProgress gives a large graph a bar of its own.
func (c *auditCommand) showProgress(in format.Input) (audit.Tap, func()) {
	if in.Graph.M() < 50_000 {
		return nil, func() {}
	}
	unit := "steps"
	if in.Trace != nil {
		unit = "lines"
	}
	bar := progress.New(c.ErrOrStderr(), unit, -1)
	return func(spec.Event) bool { bar.Add(1); return true }, bar.Done
}
