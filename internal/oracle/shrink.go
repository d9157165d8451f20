package oracle

import (
	"cmp"
	"context"
	"math/rand/v2"
	"time"

	"github.com/vizing-audit/vizing/internal/generate/shrink"
	"github.com/vizing-audit/vizing/spec"
)

// A shrinker is the colorer as a shrink.Subject. A smaller graph may fail for any
// reason; what is decided here is how to treat time, hangs and flakiness.
type shrinker struct {
	*hunter
	ctx      context.Context
	deadline time.Time
	best     *Failure
	limit    time.Duration // of a run
	hasty    time.Duration // of a run while best is a hang, since each success costs all of it
	tries    int           // runs that a graph must pass
	stopped  Shrunk        // why no more runs are made
	screened bool          // packs have shown that no large step is left
	fresh    bool          // under Restart, each run gets a new process
}

// shrink returns the smallest failure that it finds from the given one. A run is
// allowed limit, and a sound one is expected to take about expected.
func (h *hunter) shrink(ctx context.Context, first *Failure, limit, expected time.Duration) *Failure {
	start := shrinker{
		hunter: h, ctx: ctx, deadline: time.Now().Add(cmp.Or(h.ShrinkTime, DefaultShrinkTime)),
		best: first, limit: limit, hasty: min(limit, 150*time.Millisecond+5*expected), tries: 1,
	}
	if h.batch() {
		return start.shrinkBatch()
	}
	return start.shrink()
}

// shrink works on copies of s, which stays as it is.
func (s *shrinker) shrink() *Failure {
	const others = 5 * time.Second
	start := *s
	s = new(start)
	best := s.minimize()
	if m := best.Graph.M(); best.Shrunk != Minimal || best.Reason == Hang || m <= 5 || m > 30 || s.fresh ||
		50*s.fastest > others {
		return best
	}
	// No edge can be removed, but a smaller graph of another shape may fail too.
	if soon := time.Now().Add(others); soon.Before(start.deadline) {
		start.deadline = soon
	}
	r := rand.New(rand.NewPCG(s.Seed, 1<<63))
	for i, found := 0, 0; i < 150 && found < 10 && s.stopped == ""; i++ {
		s = new(start)
		if s.Fails(shuffle(crowded(4+r.IntN(5), s.Family == Bipartite, r).Edges(), r)) {
			if s.best.Reason == Hang { // too dear to follow up
				break
			}
			found++
			if other := s.minimize(); other.Shrunk == Minimal && other.Graph.M() < best.Graph.M() {
				best = other
			}
		}
	}
	return best
}

// minimize shrinks s.best, and records in it how that ended.
func (s *shrinker) minimize() *Failure {
	first := s.best
	if s.screen(); !s.screened {
		s.checkRepeats()
	}
	shrink.Edges(s, true)
	if s.best.Reason == Hang && s.best != first && !s.Unkillable {
		s.confirmHang(first)
	}
	s.checkRepeats()
	switch {
	case s.stopped != "":
		s.best.Shrunk = s.stopped
	case s.tries > 1:
		s.best.Shrunk = Flaky
	default:
		s.best.Shrunk = Minimal
	}
	return s.best
}

// checkRepeats looks whether the colorer passes the best graph when it is run again.
// If it does, a single pass means little from then on.
func (s *shrinker) checkRepeats() {
	for range 3 {
		if s.best.Reason != Hang && s.tries == 1 && !s.Fails(s.Graph().Edges()) {
			s.tries = 8
		}
	}
}

// confirmHang gives a hang that was judged in haste its full time, even if the
// time for shrinking is over. If it was no hang, shrinking starts again without haste.
func (s *shrinker) confirmHang(first *Failure) {
	run, err := s.try(s.Graph().Edges(), s.limit)
	switch {
	case err != nil:
		s.best, s.stopped = first, Interrupted
	case run.failure != nil:
		s.best = run.failure
	default:
		s.best, s.hasty = first, s.limit
		shrink.Edges(s, true)
	}
}

func (s *shrinker) Graph() *spec.Graph { return s.best.Graph }
func (s *shrinker) Stopped() bool      { return s.stopped != "" }

func (s *shrinker) try(edges Edges, limit time.Duration) (outcome, error) {
	if s.fresh {
		return s.runAfter(s.ctx, s.best.Earlier, edges, limit)
	}
	s.result.ShrinkRuns++
	return s.run(s.ctx, edges, limit)
}

// Fails runs a candidate, and keeps it if it fails.
func (s *shrinker) Fails(candidate Edges) bool {
	if s.Family == Connected {
		if candidate = largestComponent(candidate); len(candidate) == 0 {
			return false
		}
	}
	if s.screened && len(candidate) < s.Graph().M()-1 {
		return false
	}
	for range s.tries {
		limit := s.limit
		if s.best.Reason == Hang {
			limit = s.hasty
		}
		switch {
		case s.stopped != "":
		case s.best.Reason == Hang && s.Unkillable:
			s.stopped = StillRuns
		case time.Now().After(s.deadline):
			s.stopped = OutOfTime
		}
		if s.stopped != "" {
			return false
		}
		if run, err := s.try(candidate, limit); err != nil {
			s.stopped = Interrupted
		} else if run.failure != nil {
			s.best = run.failure
			return true
		}
	}
	return false
}
