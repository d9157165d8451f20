package oracle

import (
	"cmp"
	"context"
	"slices"
	"time"
)

// Where one process answers many graphs, a failure may come from what earlier graphs left behind. So a
// counterexample is one that has failed in a new process: alone, or after the inputs that are reported with it.

// history is the latest inputs of the process that runs. It is empty if none does.
type history struct {
	inputs  []Edges
	size    int
	slowest time.Duration // of the answers of any process
}

// historySize bounds the memory of a long search. An input counts as its edges and 8 more.
const historySize = 1 << 22

// remember adds a run to the history, which is over if the run ended the process.
func (h *hunter) remember(run *outcome, edges Edges, ended bool) {
	past := &h.history
	if run.earlier = past.inputs; ended {
		past.inputs, past.size = nil, 0
		return
	}
	h.startup, past.slowest = cmp.Or(h.startup, run.took), max(past.slowest, run.took)
	past.inputs, past.size = append(past.inputs, edges), past.size+len(edges)+8
	for past.size > historySize && len(past.inputs) > 1 {
		past.inputs, past.size = past.inputs[1:], past.size-len(past.inputs[0])-8
	}
}

func (h *hunter) restart() (stderr string) {
	if !h.batch() {
		return ""
	}
	h.history.inputs, h.history.size = nil, 0
	return h.Restart()
}

// completeStderr follows the run that gave f. Its standard error may lag behind its answer.
func (h *hunter) completeStderr(f *Failure) { f.Stderr = cmp.Or(h.restart(), f.Stderr) }

// runAfter gives a new process the earlier inputs and then the graph. A failure among those is not the graph's.
func (h *hunter) runAfter(ctx context.Context, earlier []Edges, edges Edges, limit time.Duration) (outcome, error) {
	h.restart()
	for _, input := range earlier {
		h.result.ShrinkRuns++
		run, err := h.run(ctx, input, max(h.limit(&series{}), jump*h.history.slowest))
		if err != nil || run.failure != nil {
			return outcome{graph: graphOf(edges)}, err
		}
	}
	h.result.ShrinkRuns++
	run, err := h.run(ctx, edges, limit)
	if run.failure != nil {
		run.failure.Earlier = earlier
		h.completeStderr(run.failure)
	}
	return run, err
}

// reproduce runs a failed graph alone, and then after ever more of its earlier inputs, until it fails.
func (h *hunter) reproduce(ctx context.Context, first outcome, limit time.Duration) (run outcome, err error) {
	h.completeStderr(first.failure)
	all, deadline := first.earlier, time.Now().Add(cmp.Or(h.ShrinkTime, DefaultShrinkTime))
	counts := []int{0}
	if len(all) > 0 {
		counts = append(counts, 0, 0) // lest a colorer that fails at random be said to keep state
		for n := 1; n < len(all); n *= 8 {
			counts = append(counts, n)
		}
		counts = append(counts, len(all))
	}
	for _, n := range counts {
		run, err = h.runAfter(ctx, all[len(all)-n:], first.graph.Edges(), limit)
		if err != nil || run.failure != nil || time.Now().After(deadline) {
			break
		}
	}
	return run, err
}

// shrinkBatch first shrinks within one process, which is quick. If a new process passes the result, or the
// failure needs earlier inputs, each run gets a process of its own.
func (s *shrinker) shrinkBatch() *Failure {
	if first := s.best; len(first.Earlier) == 0 {
		best := s.shrink()
		run, err := s.runAfter(s.ctx, nil, best.Graph.Edges(), s.limit)
		switch {
		case err != nil:
			first.Shrunk = Interrupted
			return first
		case run.failure != nil:
			run.failure.Shrunk = best.Shrunk
			return run.failure
		}
	}
	s.fresh = true
	s.dropEarlier()
	return s.shrink()
}

// dropEarlier removes blocks of the earlier inputs, for up to half of the time that is left.
func (s *shrinker) dropEarlier() {
	deadline := time.Now().Add(time.Until(s.deadline) / 2)
	for size := (len(s.best.Earlier) + 1) / 2; size > 0; size /= 2 {
		for i := 0; i < len(s.best.Earlier) && len(s.best.Earlier) > 1 && time.Now().Before(deadline); {
			all := s.best.Earlier
			run, err := s.runAfter(s.ctx, slices.Concat(all[:i], all[min(i+size, len(all)):]), s.Graph().Edges(), s.limit)
			switch {
			case err != nil:
				return
			case run.failure != nil:
				s.best = run.failure
			default:
				i += size
			}
		}
	}
}
