// Package batch audits the graphs, cases and traces of a user's files, on all cores,
// and adds up the results.
package batch

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"io"
	"iter"

	"github.com/vizing-audit/vizing/internal/audit"
	"github.com/vizing-audit/vizing/internal/format"
	"github.com/vizing-audit/vizing/internal/format/casefile"
	"github.com/vizing-audit/vizing/internal/format/graphio"
	"github.com/vizing-audit/vizing/internal/format/trace"
	"github.com/vizing-audit/vizing/internal/support/ordered"
)

// An Audit says what to make of each input.
type Audit struct {
	CaseFor   func(format.Input) (*casefile.Case, error)
	OpenTrace func(*graphio.Reader) (*trace.Reader, error)
	Print     func(io.Writer, *audit.Report) error
	// Progress is told of each run as it begins. The tap that it returns may be nil.
	Progress func(format.Input) (tap audit.Tap, done func())
}

// A Total is the result of some inputs.
type Total struct {
	audit.Summary
	Output  bytes.Buffer  // what Print wrote
	Last    *audit.Report // in full, in case it is the only one
	Applies audit.Scope
	Err     error

	Violated, Incomplete bool // of any run
}

// Merge adds the counts of later inputs.
func (t *Total) Merge(later *Total) {
	t.Summary.Merge(&later.Summary)
	t.Last = cmp.Or(later.Last, t.Last)
	t.Applies.Merge(later.Applies)
	t.Violated, t.Incomplete = t.Violated || later.Violated, t.Incomplete || later.Incomplete
}

// All yields the totals of one batch of inputs after another, in their order.
func (a *Audit) All(ctx context.Context, inputs iter.Seq[format.Input]) iter.Seq[*Total] {
	return ordered.Map(a.jobs(ctx, inputs), func(r *audit.Runner, j job) *Total {
		t := cmp.Or(j.done, new(Total))
		for _, in := range j.inputs {
			if t.Err = a.add(ctx, t, r, in); t.Err != nil {
				break
			}
		}
		return t
	})
}

// A job is a batch of inputs, or the result of a trace, which is read in its turn.
type job struct {
	inputs []format.Input
	done   *Total
}

// jobs groups small graphs, so that handing them out costs less than auditing them.
func (a *Audit) jobs(ctx context.Context, inputs iter.Seq[format.Input]) iter.Seq[job] {
	const batchEdges = 2000
	return func(yield func(job) bool) {
		var batch []format.Input
		size := 0
		flush := func() bool {
			full := job{inputs: batch}
			batch, size = nil, 0
			return yield(full)
		}
		for in := range inputs {
			if in.Trace != nil {
				t := new(Total)
				if !flush() {
					return
				}
				if t.Err = a.add(ctx, t, new(audit.Runner), in); !yield(job{done: t}) {
					return
				}
				continue
			}
			if batch = append(batch, in); in.Err == nil {
				size += 1 + in.Graph.M()
			}
			if size >= batchEdges && !flush() {
				return
			}
		}
		flush()
	}
}

// ErrSeveral is the error of Only for more than one input.
var ErrSeveral = errors.New("--html and --trace take one graph, case or trace, and the input has more")

// Only audits the one input into t, with the watchers following its run.
func (a *Audit) Only(ctx context.Context, t *Total, inputs iter.Seq[format.Input], watchers ...Watcher) error {
	for in := range inputs {
		if in.Err == nil && (t.Runs > 0 || in.Graph != nil && in.Graph.Index > 0) {
			return ErrSeveral
		}
		if err := a.add(ctx, t, new(audit.Runner), in, watchers...); err != nil {
			return err
		}
	}
	if t.Runs == 0 {
		return errors.New("--html and --trace take one graph, case or trace, and the input has none")
	}
	return ctx.Err()
}
