package impl_test

import (
	"errors"
	"math/big"
	"slices"
	"strings"
	"testing"

	"github.com/vizing-audit/vizing/impl"
	"github.com/vizing-audit/vizing/internal/audit"
	"github.com/vizing-audit/vizing/internal/format/casefile"
	"github.com/vizing-audit/vizing/internal/generate/casegen"
	"github.com/vizing-audit/vizing/internal/generate/graphgen"
	"github.com/vizing-audit/vizing/internal/verify"
	"github.com/vizing-audit/vizing/spec"
)

func mustRun(t *testing.T, s spec.Setup, o impl.Options) impl.Result {
	t.Helper()
	result, err := impl.Run(s, o)
	if err != nil {
		t.Fatal(err)
	}
	return result
}

func TestColorNeedsAtMostDeltaPlusOne(t *testing.T) {
	graphs := append(impl.SmallGraphs(8), graphgen.Petersen(), graphgen.FlowerSnark(5), graphgen.Star(200))
	for n := range 40 {
		graphs = append(graphs, graphgen.Complete(n+1), graphgen.Random(30, 10*n, 1), graphgen.RandomRegular(40, 1+n/2, 1))
	}
	for _, g := range graphs {
		colors := impl.Color(g)
		if _, fault := verify.CheckColors(g, colors, -1); fault != nil || int(slices.Max(append(colors, 0))) > g.MaxDegree()+1 {
			t.Errorf("%v: %v, %+v", g.Edges(), colors, fault)
		}
	}
}

func TestEverySmallGraphUnderEverySetup(t *testing.T) {
	var r audit.Runner
	for _, g := range impl.SmallGraphs(6) {
		c := casefile.New(g)
		for _, c.Algorithm = range casefile.Algorithms {
			if c.Start = nil; c.Validate(nil) != nil {
				continue
			}
			for i := range 8 {
				c.Blocking, c.T, c.Start = casefile.Blockings[i%2], int64(i&2), nil
				if i >= 4 {
					c.Start = casegen.Stuck(c.Setup, 1)
				}
				result, err := r.Run(c)
				if err != nil || result.Findings.Violated() || result.Outcome == spec.Aborted {
					t.Fatalf("%v, %v:\n%s", err, result.Outcome, c.Format())
				}
				if _, fault := verify.CheckColors(g, result.Colors, c.Palette()); c.T == 0 && fault != nil {
					t.Fatalf("at the paper's T: %s\n%s", fault.Describe(nil), c.Format())
				}
			}
		}
	}
}

// stuck is a start from which each algorithm truncates many paths.
func stuck(algorithm spec.Algorithm, rule spec.Blocking) spec.Setup {
	s := spec.Setup{G: graphgen.RandomRegular(2000, 3, 1), Algorithm: algorithm, Blocking: rule, Amendments: spec.Repaired(), T: 2}
	if algorithm == spec.Bipartite {
		s.G = graphgen.Grid(20, 20)
	}
	s.Start = casegen.Stuck(s, 1)
	return s
}

var distributed = []spec.Algorithm{spec.Basic, spec.Faster, spec.Bipartite}

func TestTheSeedChangesEveryRuleButGreedy(t *testing.T) {
	for _, algorithm := range distributed {
		for _, rule := range []spec.Blocking{spec.Greedy, spec.Random, spec.Uniform} {
			s := stuck(algorithm, rule)
			first, changed := mustRun(t, s, impl.Options{}), false
			if again := mustRun(t, s, impl.Options{}); !slices.Equal(first.Colors, again.Colors) || first.Rounds.Cmp(again.Rounds) != 0 {
				t.Errorf("%s, %s: one seed gives two runs", algorithm, rule)
			}
			for seed := range uint64(3) {
				changed = changed || !slices.Equal(first.Colors, mustRun(t, s, impl.Options{Seed: seed + 1}).Colors)
			}
			if changed == (rule == spec.Greedy) {
				t.Errorf("%s, %s: the seed changes the run: %v", algorithm, rule, changed)
			}
		}
	}
}

func TestAnObserverCanStopAtAnyEvent(t *testing.T) {
	for seed := range uint64(60) {
		c := casegen.Case(casegen.Seeded(seed), casegen.Options{Shape: &casegen.Shapes[int(seed)%len(casegen.Shapes)]})
		for stop, ended := 1, false; !ended && stop < 30; stop += 1 + c.G.M()/100 {
			heard := 0
			result := mustRun(t, c.Setup, impl.Options{Classes: c.Classes, Observe: func(e spec.Event) bool {
				_, ended = e.(*spec.End)
				heard++
				return heard < stop
			}})
			if heard != stop || !ended && result.Outcome != spec.Aborted {
				t.Fatalf("seed %d, stopped at event %d: %d events, and then %s", seed, stop, heard, result.Outcome)
			}
		}
	}
}

func TestLemma34SplitsAndStaysWithinItsColors(t *testing.T) {
	c := casefile.New(graphgen.CompleteBipartite(2, 2600))
	c.Algorithm, c.Epsilon = spec.Sequential, big.NewRat(1, 8)
	result, err := new(audit.Runner).Run(c)
	if err != nil {
		t.Fatal(err)
	}
	if _, fault := verify.CheckColors(c.G, result.Colors, 2925); fault != nil || result.Findings.Claims[spec.Lemma34].Verdict() != spec.Held {
		t.Errorf("%+v, %+v", fault, result.Findings.Claims[spec.Lemma34])
	}
	c.Start = casegen.Stuck(c.Setup, 0)
	if _, err := impl.Run(c.Setup, impl.Options{}); err == nil || !strings.Contains(err.Error(), "empty start") {
		t.Errorf("from a stuck start: %v", err)
	}
}

// expectedFrozen adds up, over all runs of random blocking, the fans that freeze.
func expectedFrozen(t *testing.T, c *casefile.Case) *big.Rat {
	sum, s := new(big.Rat), c.Setup
	s.Blocking = spec.Random
	for chooser, options := range impl.EveryDraw() {
		frozen := new(big.Rat)
		mustRun(t, s, impl.Options{Classes: c.Classes, Chooser: chooser, Observe: func(e spec.Event) bool {
			if freeze, ok := e.(*spec.Freeze); ok {
				frozen.SetInt64(int64(len(freeze.Centers)))
			}
			return true
		}})
		for _, n := range options() {
			frozen.Mul(frozen, big.NewRat(1, int64(n)))
		}
		sum.Add(sum, frozen)
	}
	return sum
}

func TestCorollary12(t *testing.T) {
	shape := &casegen.Shapes[slices.IndexFunc(casegen.Shapes, func(s casegen.Shape) bool { return s.Name == "fateful-draw" })]
	saved := 0
	for seed := range uint64(150) {
		c := casegen.Case(casegen.Seeded(seed), casegen.Options{Shape: shape, Algorithm: distributed[seed%3], Blocking: spec.Derandomized})
		first, frozen := expectedFrozen(t, c), new(big.Rat)
		expected := first
		result := mustRun(t, c.Setup, impl.Options{Seed: seed, Classes: c.Classes, Observe: func(event spec.Event) bool {
			switch e := event.(type) {
			case *spec.Fix:
				if e.Before.Cmp(expected) != 0 || e.After.Cmp(e.Before) > 0 {
					t.Errorf("seed %d: the expectation is %v, and vertex %d takes it from %v to %v", seed, expected, e.Vertex, e.Before, e.After)
				}
				expected = new(big.Rat).Set(e.After)
			case *spec.Freeze:
				frozen.SetInt64(int64(len(e.Centers)))
			}
			return true
		}})
		if expected.Cmp(frozen) != 0 {
			t.Errorf("seed %d: with all draws fixed the expectation is %v, but %v fans froze", seed, expected, frozen)
		}
		if first.Cmp(big.NewRat(1, 1)) < 0 {
			if saved += first.Sign(); result.Outcome != spec.Colored {
				t.Errorf("seed %d: from an expectation of %v the run is %s", seed, first, result.Outcome)
			}
		}
	}
	if saved < 5 {
		t.Errorf("only %d runs could have frozen and were promised not to", saved)
	}
}

func TestDerandomizedBlockingRefusesPastItsLimits(t *testing.T) {
	// Each of the 15 paths has two edges to draw from.
	draws := spec.Setup{G: graphgen.Union(slices.Repeat([]*spec.Graph{graphgen.Path(5)}, 15)...), Algorithm: spec.Bipartite, Blocking: spec.Derandomized, T: 2}
	draws.Start = slices.Repeat([]spec.Color{spec.Uncolored, 1, 2, 1}, 15)
	for want, s := range map[string]spec.Setup{"the limit is 500": stuck(spec.Basic, spec.Derandomized), "outcomes": draws} {
		if _, err := impl.Run(s, impl.Options{}); !errors.Is(err, impl.ErrTooLarge) || !strings.Contains(err.Error(), want) {
			t.Errorf("error %v, want %q", err, want)
		}
	}
}

func TestRunRefusesWhatItCannotRun(t *testing.T) {
	for want, spoil := range map[string]func(*spec.Setup, *impl.Options){
		`unknown algorithm "fastest"`: func(s *spec.Setup, _ *impl.Options) { s.Algorithm = "fastest" },
		`unknown algorithm ""`:        func(s *spec.Setup, _ *impl.Options) { s.Algorithm = "" },
		`unknown blocking "best"`:     func(s *spec.Setup, _ *impl.Options) { s.Blocking = "best" },
		"no graph":                    func(s *spec.Setup, _ *impl.Options) { s.G = nil },
		"negative":                    func(s *spec.Setup, _ *impl.Options) { s.T = -1 },
		"λ must":                      func(s *spec.Setup, _ *impl.Options) { s.Lambda = big.NewRat(1, 1) },
		"ε must":                      func(s *spec.Setup, _ *impl.Options) { s.Epsilon = new(big.Rat) },
		"1 classes for 4 vertices":    func(_ *spec.Setup, o *impl.Options) { o.Classes = []int32{1} },
		"no blocking rule": func(s *spec.Setup, _ *impl.Options) {
			s.Algorithm, s.Blocking, s.T = spec.Bipartite, "", 1
			s.G, s.Start = graphgen.Path(5), []spec.Color{0, 1, 2, 1}
		},
	} {
		s, o := casefile.New(graphgen.Path(4)).Setup, impl.Options{}
		spoil(&s, &o)
		if result, err := impl.Run(s, o); err == nil || !strings.Contains(err.Error(), want) || result.Outcome != "" {
			t.Errorf("got %q and %v, want the error %q", result.Outcome, err, want)
		}
	}
}
