package oracle

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/vizing-audit/vizing/internal/generate/graphgen"
	"github.com/vizing-audit/vizing/internal/verify"
	"github.com/vizing-audit/vizing/spec"
)

// Edges is a graph as a colorer gets it: order, direction and ids all matter.
type Edges = graphgen.Edges

// MaxID is the largest vertex id that a user may give; memory grows with it.
const MaxID = 1<<26 - 1

// A Colorer is the program under test. It must not change edges. When ctx ends it
// returns ctx's error, with what the Answer has so far. Any other error means that
// the program could not be run at all, which is no finding.
type Colorer func(ctx context.Context, edges Edges) (Answer, error)

// An Answer is what one run of a Colorer gave.
type Answer struct {
	Entries []verify.Entry
	Reason  Reason // set if the run failed before there was a coloring to check
	Detail  string // a line that explains Reason
	Stderr  string
}

// A Reason is a way to fail: one of these, or a verify.Kind.
type Reason string

const (
	Crash      Reason = "crash"
	Hang       Reason = "hang"
	Unreadable Reason = "unreadable-output"
	Endless    Reason = "endless-output"
)

// An outcome is a run that was judged.
type outcome struct {
	graph   *spec.Graph
	took    time.Duration
	failure *Failure
	earlier []Edges // the latest inputs that the same process had before
}

func (o outcome) hung() bool { return o.failure != nil && o.failure.Reason == Hang }

// run gives the colorer one graph and judges the answer. Overrunning limit is a
// Hang; the end of ctx is an error.
func (h *hunter) run(ctx context.Context, edges Edges, limit time.Duration) (outcome, error) {
	g, err := edges.Graph()
	if err != nil {
		return outcome{}, err
	}
	if ctx.Err() != nil {
		return outcome{}, ctx.Err()
	}
	if h.Progress != nil {
		h.Progress()
	}
	if h.batch() && len(h.history.inputs) == 0 {
		limit += 2 * h.startup
	}
	runCtx, cancel := context.WithTimeout(ctx, limit)
	defer cancel()
	start := time.Now()
	answer, err := h.colorer(runCtx, edges)
	run := outcome{graph: g, took: time.Since(start)}
	if h.batch() {
		h.remember(&run, edges, err != nil || answer.Reason == Crash || answer.Reason == Endless)
	}
	switch {
	case err != nil && !errors.Is(err, runCtx.Err()):
		return outcome{}, err
	case ctx.Err() != nil: // whatever ended ctx may also have hit the colorer
		return outcome{}, ctx.Err()
	case err != nil:
		answer.Reason, answer.Detail = Hang, fmt.Sprintf("hang: still running after %v", round(limit))
	case h.fastest == 0 || run.took < h.fastest:
		h.fastest = run.took
	}
	var fault *verify.Fault
	if answer.Reason == "" {
		if _, fault = verify.Check(g, answer.Entries, h.allowed(g.MaxDegree())); fault == nil {
			return run, nil
		}
		answer.Reason, answer.Detail = Reason(fault.Kind), fault.Describe(nil)+leftAtZero(fault, answer.Entries)
	}
	run.failure = &Failure{Answer: answer, Graph: g, Fault: fault}
	return run, nil
}

// allowed is the bound at Δ. Where a bound such as 1.25Δ falls strictly between Δ
// and Δ+1 it is rounded up, or else a triangle would refute every colorer.
func (h *hunter) allowed(Δ int) int {
	limit := h.Bound.Limit(Δ)
	if limit == Δ && h.Bound.AboveDelta(Δ) {
		return Δ + 1
	}
	return limit
}
