// Package audit turns a case into a verdict: it runs package impl with package
// invariants listening, and makes reports of one run or of many.
package audit

import (
	"context"
	"slices"

	"github.com/vizing-audit/vizing/impl"
	"github.com/vizing-audit/vizing/internal/format/casefile"
	"github.com/vizing-audit/vizing/internal/verify"
	"github.com/vizing-audit/vizing/invariants"
	"github.com/vizing-audit/vizing/spec"
)

// A Runner audits one case after another and reuses its memory. The zero value works.
type Runner struct {
	// Tap, if set, sees each event after the checkers.
	Tap Tap
	// Chooser, if set, takes the place of the case's tape.
	Chooser impl.Chooser

	Auditor invariants.Auditor
	player  casefile.Player
}

// A Tap follows a run, and stops it by returning false.
type Tap = func(spec.Event) bool

// Until joins taps, which may be nil, into one that also stops the run when ctx ends.
func Until(ctx context.Context, taps ...Tap) Tap {
	return func(e spec.Event) bool {
		return ctx.Err() == nil && !slices.ContainsFunc(taps, func(tap Tap) bool { return tap != nil && !tap(e) })
	}
}

// A Result is a run and what the checkers made of it. The findings are valid until
// the Runner's next run.
type Result struct {
	impl.Result
	Findings *invariants.Findings
}

// Run audits a case, which must be valid.
func (r *Runner) Run(c *casefile.Case) (Result, error) {
	r.Auditor.Act = impl.Act
	if err := r.Auditor.Begin(c.Setup); err != nil {
		return Result{}, err
	}
	o := r.options(c)
	o.Observe = r.observe
	result, err := impl.Run(c.Setup, o)
	if err != nil {
		return Result{}, err
	}
	f := r.Auditor.Findings()
	if result.Outcome == spec.Colored && !f.Violated() {
		// The checkers saw the trace, but the user gets the returned coloring.
		if colors, fault := verify.CheckColors(c.G, result.Colors, -1); fault != nil || colors != f.Colors {
			proper := &f.Claims[spec.Proper]
			proper.Violations = append(proper.Violations, invariants.Violation{Step: f.Steps,
				Cause: "result-differs", Detail: "the coloring that the run returned is not the one of its trace"})
		}
	}
	return Result{result, f}, nil
}

// Unchecked runs a case with no checker. The Tap still sees the events.
func (r *Runner) Unchecked(c *casefile.Case) (impl.Result, error) {
	o := r.options(c)
	o.Observe = r.Tap
	return impl.Run(c.Setup, o)
}

func (r *Runner) options(c *casefile.Case) impl.Options {
	o := impl.Options{Seed: c.Seed, Classes: c.Classes, Chooser: r.Chooser}
	if r.Chooser == nil && !c.Choices.IsZero() {
		r.player = casefile.Player{Tape: &c.Choices}
		o.Chooser = &r.player
	}
	return o
}

func (r *Runner) observe(e spec.Event) bool {
	followed := r.Auditor.Observe(e)
	return (r.Tap == nil || r.Tap(e)) && followed
}

// A Failure is a way in which a claim fails. Two violations of one failure count
// as the same finding.
type Failure struct {
	Claim spec.Claim
	Cause string
}

func (f Failure) String() string { return f.Claim.String() + "/" + f.Cause }

// Failures lists the violations of a run, the earliest first.
func Failures(f *invariants.Findings) []Failure {
	var all []Failure
	for c := range f.Claims {
		for _, v := range f.Claims[c].Violations {
			all = append(all, Failure{spec.Claim(c), v.Cause})
		}
	}
	slices.SortStableFunc(all, func(a, b Failure) int { return a.In(f).Step - b.In(f).Step })
	return all
}

// In finds the failure among the findings, or returns nil.
func (f Failure) In(found *invariants.Findings) *invariants.Violation {
	violations := found.Claims[f.Claim].Violations
	if i := slices.IndexFunc(violations, func(v invariants.Violation) bool { return v.Cause == f.Cause }); i >= 0 {
		return &violations[i]
	}
	return nil
}

// Expectation is the result in the form in which a case records it.
func (r Result) Expectation() *casefile.Expectation {
	e := &casefile.Expectation{Outcome: r.Outcome, Violated: map[string][]string{}}
	for _, f := range Failures(r.Findings) {
		id := f.Claim.String()
		e.Violated[id] = append(e.Violated[id], f.Cause)
		slices.Sort(e.Violated[id])
	}
	return e
}
