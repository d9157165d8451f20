package cli

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"iter"

	"github.com/vizing-audit/vizing/internal/audit"
	"github.com/vizing-audit/vizing/internal/ordered"
	"github.com/vizing-audit/vizing/internal/progress"
	"github.com/vizing-audit/vizing/spec"
)

// audited is the result of a batch of inputs.
type audited struct {
	output  bytes.Buffer  // JSON reports, or a line for each
	last    *audit.Report // in full, in case it is the only one
	count   int
	summary audit.Summary
	applies []bool // by claim
	code    exitCode
	err     error
}

// auditFiles audits the inputs on all cores, and prints their reports in order.
func (c *auditCommand) auditFiles(paths []string) error {
	out := &heldWriter{to: c.OutOrStdout()}
	bar := progress.New(c.ErrOrStderr(), "graphs", -1)
	defer bar.Done()
	total := audited{applies: make([]bool, len(spec.AllClaims()))}
	var results iter.Seq[*audited]
	if c.html != "" || c.trace != "" {
		results = func(yield func(*audited) bool) { yield(c.auditOne(paths)) }
	} else {
		results = ordered.Map(c.batches(paths), c.auditBatch)
	}
	for b := range results {
		if b.err != nil && c.Context().Err() == nil {
			return b.err
		}
		if b.count > 0 {
			total.last = b.last
		}
		total.count, total.code = total.count+b.count, worse(total.code, b.code)
		total.summary.Merge(&b.summary)
		for claim, applies := range b.applies {
			total.applies[claim] = total.applies[claim] || applies
		}
		if _, err := out.Write(b.output.Bytes()); err != nil {
			return err
		}
		if bar.Add(b.count); c.Context().Err() != nil {
			break
		}
	}
	bar.Done()
	var notes []string
	if !c.json && total.count > 0 {
		notes = printAudited(out, &total)
	}
	if err := out.Flush(); err != nil {
		return err
	}
	for _, note := range notes {
		fmt.Fprintln(c.ErrOrStderr(), wrapped("note: "+note, ""))
	}
	if err := c.Context().Err(); err != nil && total.code != exitViolated {
		return err
	}
	return total.code.orNil()
}

// A job is a batch of inputs, or the result of a trace, which is read in its turn.
type job struct {
	inputs []input
	done   *audited
}

// batches groups small graphs, so that handing them out costs less than auditing them.
func (c *auditCommand) batches(paths []string) iter.Seq[job] {
	const batchEdges = 2000
	return func(yield func(job) bool) {
		var batch []input
		size := 0
		for in := range c.input.inputs(c.Command, paths) {
			if in.trace != nil {
				if !yield(job{inputs: batch}) || !yield(job{done: c.auditBatch(new(audit.Runner), job{inputs: []input{in}})}) {
					return
				}
				batch, size = nil, 0
				continue
			}
			if batch = append(batch, in); in.err == nil {
				size += 1 + in.g.M()
			}
			if size >= batchEdges {
				if !yield(job{inputs: batch}) {
					return
				}
				batch, size = nil, 0
			}
		}
		yield(job{inputs: batch})
	}
}

func (c *auditCommand) auditBatch(r *audit.Runner, j job) *audited {
	if j.done != nil {
		return j.done
	}
	b := new(audited)
	for _, in := range j.inputs {
		if b.err = c.auditInput(r, in, nil, b); b.err != nil {
			break
		}
	}
	return b
}

// A watcher follows one run, to write its trace or its page.
type watcher func(in input, s spec.Setup) func(spec.Event) bool

// auditInput audits one input, and adds its report to b.
func (c *auditCommand) auditInput(r *audit.Runner, in input, watch watcher, b *audited) error {
	if in.err != nil {
		return in.err
	}
	run := c.runCase
	if in.trace != nil {
		run = c.checkTrace
	}
	report, result, err := run(r, in, watch)
	if err != nil {
		return err
	}
	b.last, b.count = report, b.count+1
	b.summary.Add(result.Findings, func(audit.Failure) string { return report.Source })
	if b.applies == nil {
		b.applies = make([]bool, len(report.Claims))
	}
	for claim := range b.applies {
		b.applies[claim] = b.applies[claim] || audit.Applies(spec.Claim(claim), &report.Setup)
	}
	b.code = worse(b.code, runExit(report))
	if c.json {
		return printJSON(&b.output, report)
	}
	printHeadline(&b.output, report)
	return nil
}

// runExit is the exit code for one run.
func runExit(r *audit.Report) exitCode {
	switch {
	case r.Violated():
		return exitViolated
	case r.Outcome != spec.Colored || r.With(spec.Undecided) != nil:
		return exitIncomplete
	}
	return 0
}

func (c *auditCommand) runCase(r *audit.Runner, in input, watch watcher) (*audit.Report, audit.Result, error) {
	run, err := c.run.caseFor(in)
	if err != nil {
		return nil, audit.Result{}, err
	}
	var bar *progress.Bar
	if run.G.M() >= 50_000 {
		bar = progress.New(c.ErrOrStderr(), "steps", -1)
		defer bar.Done()
	}
	var watching func(spec.Event) bool
	if watch != nil {
		watching = watch(in, run.Setup)
	}
	r.Tap = interruptible(c.Context(), func(e spec.Event) bool {
		bar.Add(1)
		return watching == nil || watching(e)
	})
	result, err := r.Run(run)
	if err != nil {
		return nil, audit.Result{}, fmt.Errorf("%s: %w", in.g.Source, err)
	}
	return audit.NewReport(in.g, run.Setup, result), result, nil
}

// interruptible makes a tap that also stops the run when ctx ends.
func interruptible(ctx context.Context, tap func(spec.Event) bool) func(spec.Event) bool {
	done := ctx.Done()
	return func(e spec.Event) bool {
		select {
		case <-done:
			return false
		default:
			return tap(e)
		}
	}
}

var errOneInput = errors.New("--html and --trace take one graph, case or trace, and the input has more")
