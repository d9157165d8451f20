// Package oracle searches for a graph on which somebody's edge colorer fails, and
// shrinks it. It is the engine of both the exported package oracle and `vizing oracle`.
//
// The graphs and their order depend on the seed alone. The clock decides only how
// far the search gets, and what is a hang.
package oracle

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/vizing-audit/vizing/internal/verify"
)

// The defaults of a Config.
const (
	DefaultTime       = 30 * time.Second
	DefaultTimeout    = 5 * time.Second
	DefaultShrinkTime = time.Minute
)

// A Config says what to search. Zero durations stand for the defaults.
type Config struct {
	Bound  verify.Bound
	Family Family
	Seed   uint64
	Rounds int // passes over the plan, each with new draws; 0 is as many as fit in Time
	// Time is for the generated graphs. With none they get DefaultTime, or as long as the least search takes.
	Time   time.Duration
	Advice string // how the user gets more Time
	// Timeout is a hard limit on one run. With none, a run gets DefaultTimeout,
	// or more if the colorer was slow on a smaller graph of the same kind.
	Timeout    time.Duration
	ShrinkTime time.Duration
	Inputs     []Input // the user's graphs, which do not count against Time
	// Unkillable says that a run which is given up goes on in the background.
	// So Time is checked only between runs, and the first hang ends everything.
	Unkillable bool
	// Restart is set if one process answers many graphs. It ends that process, so that the next run has a new
	// one, and returns all the standard error of the last run.
	Restart  func() string
	Progress func() // called before each run; may be nil
}

func (c *Config) batch() bool { return c.Restart != nil }

// An Input is a named simple graph.
type Input struct {
	Name  string
	Group string // if set, the graphs of a group share one Tally
	Edges Edges
}

type hunter struct {
	Config
	colorer Colorer
	result  Result
	left    time.Duration // of Time
	fastest time.Duration // of all runs, which is about the colorer's start-up
	unpack  bool          // a pack has overrun
	short   bool          // Time ended within the least search
	history history
	startup time.Duration // under Restart, how long the first answer took
}

func newHunter(colorer Colorer, config Config) *hunter {
	h := &hunter{Config: config, colorer: colorer, left: cmp.Or(config.Time, DefaultTime)}
	h.result = Result{Seed: config.Seed, Bound: config.Bound, Family: cmp.Or(config.Family, All), batch: config.batch()}
	return h
}

// Search makes the least search, then tries the user's graphs, then the rest of the plan.
// If ctx ends, the result says so. An error means that the colorer could not be run.
func Search(ctx context.Context, colorer Colorer, config Config) (*Result, error) {
	h := newHunter(colorer, config)
	return h.finish(ctx, h.search(ctx))
}

// Replay runs the colorer once on each graph, up to the first failure, and shrinks nothing.
func Replay(ctx context.Context, colorer Colorer, config Config, name string, graphs ...Edges) (*Result, error) {
	h := newHunter(colorer, config)
	limit := h.limit(&series{})
	for i, edges := range graphs {
		run, err := h.run(ctx, edges, limit)
		if err != nil {
			return h.finish(ctx, err)
		}
		h.result.count(name, 1, run)
		if f := run.failure; f != nil {
			h.completeStderr(f)
			f.Origin, f.OriginEdges, f.Shrunk, f.Earlier = name, len(edges), NotShrunk, graphs[:i]
			h.result.Failure = f
			break
		}
	}
	return h.finish(ctx, nil)
}

func (h *hunter) finish(ctx context.Context, err error) (*Result, error) {
	switch least := h.result.Least; {
	case ctx.Err() != nil:
		h.result.doubt("the search was interrupted")
	case err != nil:
		return nil, err
	case h.result.Failure != nil || least.Passed == least.Graphs:
	case h.short:
		h.result.doubt(fmt.Sprintf("time ran out after %d of the %d graphs of the least search; %s",
			least.Passed, least.Graphs, cmp.Or(h.Advice, "allow more time")))
	default:
		h.result.doubt("the limit on one run kept some graphs of the least search from an answer; raise it")
	}
	return &h.result, nil
}

func (h *hunter) search(ctx context.Context) error {
	for round := 0; round < h.Rounds || h.Rounds == 0; round++ {
		trials := newPlan(&h.Config, round)
		if round == 0 {
			h.result.expect(trials)
		}
		if err := h.tryAll(ctx, trials); err != nil || h.result.Failure != nil || h.left <= 0 {
			return err
		}
		h.result.Rounds++
	}
	return nil
}

// timed reports whether the end of Time stops t.
func (h *hunter) timed(t trial) bool { return !t.series.input && (h.Time > 0 || !t.least) }

func (h *hunter) tryAll(ctx context.Context, trials []trial) (err error) {
	for _, t := range trials {
		if h.timed(t) && h.left <= 0 || t.series.tooSlow && !t.required {
			h.short = h.short || t.least && !t.series.tooSlow
			continue
		}
		if t.parts == nil || !h.unpack {
			err = h.try(ctx, t)
		}
		if t.parts != nil && h.unpack && err == nil {
			err = h.tryAll(ctx, t.unpacked())
		}
		if err != nil || h.result.Failure != nil {
			break
		}
	}
	return err
}

// try runs one trial, within what is left of Time, and follows up a failure.
func (h *hunter) try(ctx context.Context, t trial) error {
	start, limit, runCtx := time.Now(), h.limit(t.series), ctx
	if !t.series.input {
		defer func() { h.left -= time.Since(start) }()
	}
	if h.timed(t) && !h.Unkillable {
		var cancel context.CancelFunc
		runCtx, cancel = context.WithTimeout(ctx, h.left)
		defer cancel()
	}
	edges := t.edges()
	run, err := h.run(runCtx, edges, limit)
	switch {
	case errors.Is(err, context.DeadlineExceeded) && ctx.Err() == nil:
		h.short = h.short || t.least
		h.cutOff(t, len(edges), time.Since(start))
		return nil
	case err != nil || run.failure == nil || h.Unkillable:
	case run.hung() && t.parts != nil:
		h.giveUpPacks(t, limit)
		return nil
	case run.hung() && h.explainedBySize(t, limit):
		h.tooSlow(t, len(edges), limit)
		return nil
	case run.hung() || len(run.earlier) > 0:
		run, err = h.repeat(ctx, t, run, limit)
	}
	if err != nil {
		return err
	}
	h.result.count(cmp.Or(t.series.group, t.series.name), t.graphs(), run)
	if run.failure != nil {
		h.followUp(ctx, t, run.failure, limit)
		return nil
	}
	t.series.longest = max(t.series.longest, run.took)
	if t.least {
		h.result.Least.Passed += t.graphs()
	}
	return nil
}

// repeat runs a failure again in a new process, since the machine may have stalled, or earlier inputs may be the cause.
func (h *hunter) repeat(ctx context.Context, t trial, first outcome, limit time.Duration) (outcome, error) {
	again, err := h.reproduce(ctx, first, limit)
	switch {
	case err == nil && again.failure != nil:
	case !first.hung(): // a wrong answer stands, whatever came of repeating it
		first.failure.Shrunk = Unrepeated
		return first, nil
	case err == nil:
		h.stalled(t, first.graph.M(), limit)
	}
	return again, err
}

func (h *hunter) followUp(ctx context.Context, t trial, f *Failure, limit time.Duration) {
	if len(t.parts) > 1 {
		f = h.narrow(ctx, t.parts, f, limit)
	}
	edges := f.Graph.M()
	if f.Shrunk != Unrepeated {
		f = h.shrink(ctx, f, limit, h.expected(t.series))
	}
	f.Origin, f.OriginEdges, h.result.Failure = t.series.name, edges, f
}
