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
	"slices"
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
	Bound     verify.Bound
	Bipartite bool
	Seed      uint64
	Rounds    int           // passes over the plan, each with new draws; 0 is as many as fit in Time
	Time      time.Duration // for the generated graphs
	// Timeout is a hard limit on one run. With none, a run gets DefaultTimeout,
	// or more if the colorer was slow on a smaller graph of the same kind.
	Timeout    time.Duration
	ShrinkTime time.Duration
	Inputs     []Input // the user's graphs, which do not count against Time
	// Unkillable says that a run which is given up goes on in the background.
	// So Time is checked only between runs, and the first hang ends everything.
	Unkillable bool
	Progress   func() // called before each run; may be nil
}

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
}

func newHunter(colorer Colorer, config Config) *hunter {
	h := &hunter{Config: config, colorer: colorer, left: cmp.Or(config.Time, DefaultTime)}
	h.result = Result{Seed: config.Seed, Bound: config.Bound}
	return h
}

// Search tries the smallest graphs, then the user's, then the rest of the plan.
// If ctx ends, the result says so. An error means that the colorer could not be run.
func Search(ctx context.Context, colorer Colorer, config Config) (*Result, error) {
	h := newHunter(colorer, config)
	return h.finish(ctx, h.search(ctx))
}

// Replay runs the colorer once on one graph, and shrinks nothing.
func Replay(ctx context.Context, colorer Colorer, config Config, input Input) (*Result, error) {
	h := newHunter(colorer, config)
	limit := h.limit(&series{})
	run, err := h.run(ctx, input.Edges, limit)
	if err == nil {
		h.result.count(input.Name, run)
		if h.result.Failure = run.failure; run.failure != nil {
			run.failure.Origin, run.failure.OriginEdges, run.failure.Shrunk = input.Name, len(input.Edges), NotShrunk
		}
	}
	return h.finish(ctx, err)
}

func (h *hunter) finish(ctx context.Context, err error) (*Result, error) {
	switch {
	case ctx.Err() != nil:
		h.result.doubt("the search was interrupted")
	case err != nil:
		return nil, err
	case h.result.Runs == 0 && len(h.result.Doubts) == 0:
		h.result.doubt("time ran out before any run had finished")
	}
	return &h.result, nil
}

func (h *hunter) search(ctx context.Context) error {
	for round := 0; round < h.Rounds || h.Rounds == 0; round++ {
		p := newPlan(h.Seed, round, h.Bipartite)
		smallest := p.smallest()
		trials := slices.Concat(smallest, p.rest())
		if round == 0 {
			h.result.Planned = len(trials)
			trials = slices.Insert(trials, len(smallest), p.inputs(h.Inputs)...)
		}
		whole := true
		for _, t := range trials {
			if !t.series.input && h.left <= 0 {
				whole = false
			} else if !t.series.tooSlow || t.required {
				if err := h.try(ctx, t); err != nil || h.result.Failure != nil {
					return err
				}
			}
		}
		if !whole || h.left <= 0 {
			break
		}
		h.result.Rounds++
	}
	return nil
}

// try runs one trial, within what is left of Time, and follows up a failure.
func (h *hunter) try(ctx context.Context, t trial) error {
	start, limit, runCtx := time.Now(), h.limit(t.series), ctx
	if !t.series.input {
		defer func() { h.left -= time.Since(start) }()
		if !h.Unkillable {
			var cancel context.CancelFunc
			runCtx, cancel = context.WithTimeout(ctx, h.left)
			defer cancel()
		}
	}
	edges := t.edges()
	run, err := h.run(runCtx, edges, limit)
	if errors.Is(err, context.DeadlineExceeded) && ctx.Err() == nil {
		h.cutOff(t, len(edges), time.Since(start))
		return nil
	}
	if err == nil && run.hung() && !h.Unkillable {
		if h.explainedBySize(t.series, limit) {
			h.tooSlow(t, len(edges), limit)
			return nil
		}
		run, err = h.secondChance(ctx, t, edges, limit)
	}
	if err != nil {
		return err
	}
	h.result.count(cmp.Or(t.series.group, t.series.name), run)
	if run.failure == nil {
		t.series.last = run.took
		return nil
	}
	h.result.Failure = h.shrink(ctx, run.failure, limit, h.expected(t.series))
	h.result.Failure.Origin, h.result.Failure.OriginEdges = t.series.name, len(edges)
	return nil
}
