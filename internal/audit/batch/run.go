package batch

import (
	"context"
	"fmt"

	"github.com/vizing-audit/vizing/internal/audit"
	"github.com/vizing-audit/vizing/internal/format"
	"github.com/vizing-audit/vizing/internal/format/graphio"
	"github.com/vizing-audit/vizing/invariants"
	"github.com/vizing-audit/vizing/spec"
)

// A Watcher is told of a run and its checkers as it begins. The tap that it returns may be nil.
type Watcher func(format.Input, spec.Setup, *invariants.Auditor) audit.Tap

// Unwatched is the Watcher that follows nothing.
func Unwatched(format.Input, spec.Setup, *invariants.Auditor) audit.Tap { return nil }

// add audits one input, and adds its report to t.
func (a *Audit) add(ctx context.Context, t *Total, r *audit.Runner, in format.Input, watchers ...Watcher) error {
	watch := func(g *graphio.Graph, s spec.Setup) (done func()) {
		in.Graph = g
		progress, done := a.Progress(in)
		taps := []audit.Tap{progress}
		for _, w := range watchers {
			taps = append(taps, w(in, s, &r.Auditor))
		}
		r.Tap = audit.Until(ctx, taps...)
		return done
	}
	run := a.runCase
	if in.Trace != nil {
		run = a.checkTrace
	}
	report, result, err := run(r, in, watch)
	if err != nil {
		return err
	}
	t.Last = report
	t.Add(result.Findings, func(audit.Failure) string { return report.Source })
	t.Applies.Add(&report.Setup)
	t.Violated = t.Violated || report.Violated()
	t.Incomplete = t.Incomplete || report.Incomplete()
	return a.Print(&t.Output, report)
}

// A starter sets the Runner's tap once the run is known.
type starter func(*graphio.Graph, spec.Setup) (done func())

func (a *Audit) runCase(r *audit.Runner, in format.Input, start starter) (*audit.Report, audit.Result, error) {
	c, err := a.CaseFor(in)
	if err != nil {
		return nil, audit.Result{}, err
	}
	defer start(in.Graph, c.Setup)()
	result, err := r.Run(c)
	if err != nil {
		return nil, audit.Result{}, fmt.Errorf("%s: %w", in.Graph.Source, err)
	}
	return audit.NewReport(in.Graph.Source, in.Graph.Name, c.Setup, result), result, nil
}

// checkTrace is runCase for a run that is already over, and may be another program's.
func (a *Audit) checkTrace(r *audit.Runner, in format.Input, start starter) (*audit.Report, audit.Result, error) {
	t, err := a.OpenTrace(in.Trace)
	if err != nil {
		return nil, audit.Result{}, err
	}
	g := graphio.Named(t.Setup.G, in.Trace.Name(), t.Names)
	defer start(g, t.Setup)()
	result, err := t.Check(&r.Auditor, r.Tap)
	if err != nil {
		return nil, audit.Result{}, err
	}
	return t.Report(g.Name, result), result, nil
}
