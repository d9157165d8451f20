package traces

import (
	"context"
	"errors"
	"slices"
	"time"

	"github.com/vizing-audit/vizing/internal/format/casefile"
	"github.com/vizing-audit/vizing/internal/generate/shrink"
	"github.com/vizing-audit/vizing/internal/oracle"
)

// The ways in which shrinking ends, besides those of package oracle.
const (
	flaky      oracle.Shrunk = "not known to be minimal: the program does not fail on it every time"
	unrepeated oracle.Shrunk = "not shrunk: it failed, and then not again in a new process; " +
		"the program may keep something from earlier cases"
)

// shrink makes the failing case small, for as long as the program fails on it in the same way.
func (s *search) shrink(ctx context.Context) {
	f := s.Failure
	limited, cancel := context.WithTimeout(ctx, s.ShrinkTime)
	defer cancel()
	var err error
	switch f.Shrunk, err = s.descend(limited); {
	case errors.Is(err, errStillRuns):
		f.Shrunk = oracle.StillRuns
	case ctx.Err() != nil:
		f.Shrunk = oracle.Interrupted
	case err != nil && limited.Err() != nil:
		f.Shrunk = oracle.OutOfTime
	case err != nil: // the finding must still get out
		f.Shrunk = oracle.Shrunk("not known to be minimal: " + err.Error())
	}
}

var errStillRuns = errors.New("a call that hangs cannot be stopped")

// descend shrinks the failure. Under --batch it first trusts one process with all the candidates, since a start may
// cost as much as a thousand cases. If a new process then passes the result, it does the work again, carefully.
func (s *search) descend(ctx context.Context) (oracle.Shrunk, error) {
	f := s.Failure
	if s.Unkillable && f.Reason == oracle.Hang {
		return "", errStillRuns
	}
	if s.Restart != nil {
		s.trusting = true
		first, err := s.failsAlike(ctx, f.Case)
		if first == nil {
			return unrepeated, err
		}
		if repeats, err := s.reduce(ctx); repeats || err != nil {
			return oracle.Minimal, err
		}
		f.run = first
	}
	if repeats, err := s.reduce(ctx); !repeats {
		return flaky, err
	}
	return oracle.Minimal, nil
}

// reduce shrinks the graph before it tidies the colors and parameters, and reports whether a new process repeats the result.
func (s *search) reduce(ctx context.Context) (repeats bool, err error) {
	tried := map[string]bool{}
	if err = s.sweep(ctx, false, tried); err == nil {
		err = s.lookElsewhere(ctx)
	}
	if err == nil {
		err = s.sweep(ctx, true, tried)
	}
	if err != nil {
		return false, err
	}
	if s.trusting {
		s.Restart()
		s.trusting, s.fresh = false, true
	}
	again, err := s.failsAlike(ctx, s.Failure.Case)
	if again != nil {
		s.Failure.run = again // it has all of the standard error
	}
	return again != nil, err
}

// sweep goes round the candidates until none fails. After a success it keeps its place in
// their list, since what came before has just passed on a similar case.
func (s *search) sweep(ctx context.Context, tidy bool, tried map[string]bool) error {
	candidates := s.candidates(tidy)
	for i, stayed := 0, 0; stayed < len(candidates); {
		i %= len(candidates)
		if key := string(candidates[i].Line()); !tried[key] {
			tried[key] = true
			r, err := s.failsAlike(ctx, candidates[i])
			if err != nil {
				return err
			}
			if r != nil {
				s.Failure.run = r
				candidates, stayed = s.candidates(tidy), 0
				continue
			}
		}
		i, stayed = i+1, stayed+1
	}
	return nil
}

// lookElsewhere tries some generated cases that are smaller than a failure from which no edge can be removed.
func (s *search) lookElsewhere(ctx context.Context) error {
	const smallEnough, mostDraws, mostRuns = 10, 4000, 200
	k, err := newMaker(s.Config)
	for draws, runs := 0, 0; err == nil && s.Failure.Case.G.M() > smallEnough && draws < mostDraws && runs < mostRuns; draws++ {
		if _, c := s.draw(k); c.G.M() < s.Failure.Case.G.M() {
			var r *run
			if r, err = s.failsAlike(ctx, c); r != nil {
				s.Failure.run = r
			}
			runs++
		}
	}
	return err
}

// candidates keeps to the blocking rules that the program has. Until it is time to tidy, it keeps to fewer edges
// and a lower T, and does not try a lower T beside each single edge, which would treble the runs.
func (s *search) candidates(tidy bool) []*casefile.Case {
	c := s.Failure.Case
	return slices.DeleteFunc(slices.Collect(shrink.Candidates(c)), func(d *casefile.Case) bool {
		removed, lower := c.G.M()-d.G.M(), d.T != c.T
		return d.Blocking != c.Blocking && !slices.Contains(s.Blockings, d.Blocking) ||
			!tidy && (removed == 0 && !lower || removed == 1 && lower)
	})
}

// failsAlike returns the run of a case if it has the failure's kind. Under --batch, unless the search is
// trusting, it must have that in a new process, or the replay would not show it.
func (s *search) failsAlike(ctx context.Context, c *casefile.Case) (r *run, err error) {
	limit := s.limit()
	if s.Failure.Kind.Reason == oracle.Hang && s.slowest > 0 && c != s.Failure.Case {
		limit = min(limit, max(10*s.slowest, time.Second)) // every success costs the whole limit
	}
	for {
		fresh := s.Restart == nil || s.fresh || s.trusting
		if r, err = s.ask(ctx, c, limit); err != nil {
			return nil, err
		}
		s.ShrinkRuns++
		switch {
		case s.Unkillable && r.Reason == oracle.Hang:
			return nil, errStillRuns
		case r.Kind != s.Failure.Kind:
			return nil, nil
		case fresh:
			return r, nil
		}
	}
}
