// Package traces is `vizing oracle --traces`: the search for a case on which somebody's implementation of the
// paper writes a wrong trace. docs/oracle-traces.md is its manual. It must link no other module.
package traces

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/vizing-audit/vizing/internal/format/casefile"
	"github.com/vizing-audit/vizing/internal/oracle"
	"github.com/vizing-audit/vizing/spec"
)

// A Program answers a case, which it must not change. When ctx ends it returns ctx's error, with the
// answer so far. Any other error is no finding, and ends the search.
type Program func(ctx context.Context, c *casefile.Case) (Answer, error)

// An Answer is what a Program made of a case.
type Answer struct {
	Trace  []byte
	Stderr string
	Reason oracle.Reason // if the program crashed, hung or would not stop printing
	Detail string
}

// Config describes a search. A zero field has its default.
type Config struct {
	Algorithm spec.Algorithm
	Blockings []spec.Blocking // the rules that the program has
	Seed      uint64
	Inputs    []Input // tried first, however long that takes

	Time       time.Duration // with neither Time nor Rounds, the search goes on until it has earned held
	Rounds     int
	Timeout    time.Duration
	ShrinkTime time.Duration

	// Restart, for a process that answers many cases, stops it and returns its standard error.
	Restart    func() (stderr string)
	Unkillable bool // a run that overruns cannot be stopped, so there can be no other
	Progress   func()
	Advice     string // a sentence on how to get a longer search
}

// An Input is a user's case.
type Input struct {
	Name string
	Case *casefile.Case
}

// DefaultBlockings leaves out derandomized blocking, which is a program of its own.
var DefaultBlockings = []spec.Blocking{spec.Random, spec.Greedy, spec.Uniform}

// RoundCases is the number of generated cases in a round.
const RoundCases = 500

// A search with no limit of its own tries usualCases, or as many as oracle.DefaultTime allows.
// It then goes on while the least search is not done, up to mostCases or mostTime.
const (
	usualCases = 5_000
	mostCases  = 50_000
	mostTime   = 10 * time.Minute
)

type search struct {
	Config
	*Result
	program  Program
	slowest  time.Duration // of the runs that finished
	fresh    bool          // the next run is the first of its process
	trusting bool          // a process goes on after a wrong trace, if that was whole
}

func newSearch(program Program, config Config) (*search, error) {
	config.Algorithm = cmp.Or(config.Algorithm, spec.Basic)
	err := casefile.OneOf("algorithm", config.Algorithm, casefile.Algorithms)
	if len(config.Blockings) == 0 {
		config.Blockings = DefaultBlockings
	}
	for _, rule := range config.Blockings {
		err = cmp.Or(err, casefile.OneOf("blocking", rule, casefile.Blockings))
	}
	config.Blockings = slices.DeleteFunc(slices.Clone(casefile.Blockings), func(rule spec.Blocking) bool {
		return !slices.Contains(config.Blockings, rule)
	})
	if config.Time < 0 || config.Timeout < 0 || config.ShrinkTime < 0 || config.Rounds < 0 {
		err = errors.New("a time or a number of rounds cannot be negative")
	}
	config.ShrinkTime = cmp.Or(config.ShrinkTime, oracle.DefaultShrinkTime)
	return &search{Config: config, Result: &Result{config: config}, program: program}, err
}

// Search tries the inputs and then generated cases, and shrinks the first that fails.
func Search(ctx context.Context, program Program, config Config) (*Result, error) {
	s, err := newSearch(program, config)
	if err != nil {
		return nil, err
	}
	s.Needs = leastSearch(s.Algorithm, s.Blockings)
	if err := s.settle(ctx, s.search(ctx)); err != nil {
		return nil, err
	}
	if s.Failure != nil {
		s.shrink(ctx)
	} else if lacking := s.lacking(); lacking != nil {
		s.Doubts = append(s.Doubts, s.advice(lacking))
	}
	return s.Result, nil
}

// Replay tries one case, as it is.
func Replay(ctx context.Context, program Program, config Config, in Input) (*Result, error) {
	config.Algorithm, config.Blockings = in.Case.Algorithm, []spec.Blocking{in.Case.Blocking}
	s, err := newSearch(program, config)
	if err != nil {
		return nil, err
	}
	s.replay = true
	if err := s.settle(ctx, s.try(ctx, Unbound(in.Case), in.Name, nil)); err != nil {
		return nil, err
	}
	if s.Frozen > 0 {
		s.Doubts = append(s.Doubts, "The run froze, as the paper says that it must, so it gave no coloring.")
	}
	return s.Result, nil
}

// settle turns an interruption into a doubt.
func (s *search) settle(ctx context.Context, err error) error {
	if ctx.Err() != nil && errors.Is(err, ctx.Err()) {
		s.Doubts = append(s.Doubts, "The search was interrupted.")
		return nil
	}
	return err
}

func (s *search) search(ctx context.Context) error {
	for _, in := range s.Inputs {
		if err := s.try(ctx, Unbound(in.Case), in.Name, nil); err != nil || s.Failure != nil {
			return err
		}
	}
	k, err := newMaker(s.Config)
	if err != nil {
		return err
	}
	began := time.Now()
	for cases := 0; s.Failure == nil && s.goesOn(cases, time.Since(began)); cases++ {
		r, c := s.draw(k)
		if err := s.try(ctx, c, r.origin(), &r); err != nil {
			return err
		}
	}
	return nil
}

func (s *search) goesOn(cases int, spent time.Duration) bool {
	switch {
	case s.Time > 0 && spent >= s.Time || s.Rounds > 0 && cases/RoundCases >= s.Rounds:
		return false
	case s.Time > 0 || s.Rounds > 0:
		return true
	case s.lacking() != nil:
		s.gaveUp = cases >= mostCases || spent >= mostTime
		return !s.gaveUp
	}
	return cases < usualCases && spent < oracle.DefaultTime
}

// draw makes the next case. Every other one follows a recipe that has led the program to something still lacking.
func (s *search) draw(k *maker) (recipe, *casefile.Case) {
	lacking := slices.DeleteFunc(slices.Clone(s.Needs), func(n Need) bool { return !n.sought() || n.recipes == nil })
	for {
		r := k.recipe()
		if len(lacking) > 0 && k.IntN(2) == 0 {
			r = pick(k, pick(k, lacking).recipes)
		}
		// The tree of all draws, which derandomized blocking walks, grows as T to the power of the truncations.
		if c := k.build(r); c.Blocking != spec.Derandomized || c.G.M() <= 24 && c.T <= 3 {
			return r, c
		}
	}
}

// try runs one case of the search, and counts it.
func (s *search) try(ctx context.Context, c *casefile.Case, origin string, from *recipe) error {
	r, err := s.ask(ctx, c, s.limit())
	if err == nil && r.Kind.Reason == oracle.Hang && !s.Unkillable {
		if r, err = s.ask(ctx, c, s.limit()); err == nil && !r.failed() && s.Runs > 0 {
			s.doubtOnce("A run overran its time limit, and finished when it was repeated. If the machine is busy, raise --timeout.")
		}
	}
	if err != nil {
		return err
	}
	s.Runs++
	if r.failed() {
		s.Failure = &Failure{run: r, Origin: origin, OriginEdges: c.G.M(), Shrunk: oracle.NotShrunk}
		return nil
	}
	s.count(r, from)
	return nil
}

func (s *search) count(r *run, from *recipe) {
	s.MaxEdges = max(s.MaxEdges, r.Case.G.M())
	if r.findings.Outcome == spec.Frozen {
		s.Frozen++
	}
	if r.noRounds && s.Algorithm != spec.Sequential {
		s.NoRounds++
	}
	for c := range r.findings.Claims {
		if r.findings.Claims[c].Undecided {
			s.doubtOnce(fmt.Sprintf("A trace left %s undecided.", spec.Claim(c)))
		}
	}
	for i := range s.Needs {
		if n := &s.Needs[i]; n.isIn(r) {
			if n.Traces++; from != nil && n.sought() {
				n.recipes = append(n.recipes, *from)
			}
		}
	}
}

// limit is the time for one run. The first may have a compiler or a cold cache to wait for.
func (s *search) limit() time.Duration {
	if s.Runs == 0 {
		return cmp.Or(s.Timeout, 2*oracle.DefaultTimeout)
	}
	return cmp.Or(s.Timeout, max(oracle.DefaultTimeout, 5*s.slowest))
}

// ask runs and judges a case. After a failure the next run has a new process, unless the search is trusting.
func (s *search) ask(ctx context.Context, c *casefile.Case, limit time.Duration) (*run, error) {
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	limited, cancel := context.WithTimeout(ctx, limit)
	defer cancel()
	began := time.Now()
	answer, err := s.program(limited, c)
	switch {
	case err == nil:
		s.slowest = max(s.slowest, time.Since(began))
	case ctx.Err() != nil:
		return nil, ctx.Err()
	case errors.Is(err, context.DeadlineExceeded):
		answer.Reason, answer.Detail = oracle.Hang, fmt.Sprintf("hang: the trace had not ended after %v", limit.Round(time.Millisecond))
	default:
		return nil, err
	}
	r := judge(c, answer)
	if s.fresh = r.failed() && !(s.trusting && endsWhole(r.Trace)); s.fresh && s.Restart != nil {
		r.Stderr = cmp.Or(s.Restart(), r.Stderr)
	}
	if s.Progress != nil {
		s.Progress()
	}
	return r, nil
}
