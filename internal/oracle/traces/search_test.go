package traces

import (
	"bytes"
	"context"
	"math/big"
	"slices"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/vizing-audit/vizing/impl"
	"github.com/vizing-audit/vizing/internal/format/casefile"
	"github.com/vizing-audit/vizing/internal/format/trace"
	"github.com/vizing-audit/vizing/internal/oracle"
	"github.com/vizing-audit/vizing/invariants"
	"github.com/vizing-audit/vizing/spec"
)

// firstFit takes the first option of every choice, as the Python example does.
type firstFit struct{}

func (firstFit) Decides(impl.Choice) bool                 { return true }
func (firstFit) Choose(impl.Choice, spec.Vertex, int) int { return 0 }

// traceOf runs one setup, and states another in the first line.
func traceOf(stated, run spec.Setup, o impl.Options) (Answer, error) {
	var b bytes.Buffer
	o.Chooser, o.Observe = firstFit{}, trace.NewWriter(&b, nil, stated).Observe
	_, err := impl.Run(run, o)
	return Answer{Trace: b.Bytes()}, err
}

func faithful(_ context.Context, c *casefile.Case) (Answer, error) {
	return traceOf(c.Setup, c.Setup, impl.Options{})
}

func mustSearch(t *testing.T, p Program, config Config, want oracle.Verdict) *Result {
	t.Helper()
	r, err := Search(t.Context(), p, config)
	if err != nil {
		t.Fatal(err)
	}
	if r.Verdict() != want && r.Failure != nil {
		t.Fatalf("want %s, got %s", want, r.Finding())
	} else if r.Verdict() != want {
		t.Fatalf("want %s, got %s", want, r.Account())
	}
	return r
}

func TestARightProgramEarnsHeldOnCasesThatBindNoChoice(t *testing.T) {
	for algorithm, rounds := range map[spec.Algorithm]int{spec.Basic: 1, spec.Faster: 2, spec.Bipartite: 1, spec.Sequential: 1} {
		r := mustSearch(t, func(ctx context.Context, c *casefile.Case) (Answer, error) {
			if c.Classes != nil || !c.Choices.IsZero() || c.Epsilon != nil || c.FirstAlpha > 1 || c.Validate(nil) != nil ||
				c.Algorithm != algorithm || c.Amendments != spec.Repaired() || c.Blocking == spec.Derandomized {
				t.Fatalf("it was given %s", c.Line())
			}
			return faithful(ctx, c)
		}, Config{Algorithm: algorithm, Seed: 1, Rounds: rounds}, oracle.Held)
		if r.Runs != rounds*RoundCases {
			t.Errorf("%s: %d runs in %d rounds", algorithm, r.Runs, rounds)
		}
	}
}

func TestEveryHardPartIsAMark(t *testing.T) {
	var f invariants.Findings
	f.Reset()
	var marks []string
	for m := range f.Marks {
		marks = append(marks, invariants.Mark(m).String())
	}
	for _, n := range leastSearch(spec.Faster, DefaultBlockings)[1:] {
		if !slices.Contains(marks, n.mark) {
			t.Errorf("there is no mark %q", n.mark)
		}
	}
}

func TestAProgramWithoutAnAmendmentIsCaughtAndShrunk(t *testing.T) {
	for _, x := range []struct {
		algorithm spec.Algorithm
		off       spec.Amendment
		edges     int
	}{
		{spec.Basic, spec.SharedPath, 12}, {spec.Faster, spec.SharedPath, 12}, {spec.Faster, spec.LaterBeta, 16},
		{spec.Faster, spec.SiblingLeaf, 16}, {spec.Bipartite, spec.LaterBeta, 16}, {spec.Bipartite, spec.SemiDestroyedAgain, 20},
	} {
		p := func(_ context.Context, c *casefile.Case) (Answer, error) {
			return traceOf(c.Setup, c.With(c.Amendments.Without(x.off)).Setup, impl.Options{})
		}
		f := mustSearch(t, p, Config{Algorithm: x.algorithm, Seed: 1}, oracle.Violated).Failure
		if f.Kind.Reason != BrokenClaim || f.Shrunk != oracle.Minimal || f.Case.G.M() > x.edges {
			t.Errorf("%s without %s: %s; %s: %s", x.algorithm, x.off, f.Detail, f.Shrunk, f.Case.Line())
		}
		for program, want := range map[*Program]oracle.Verdict{new(Program(p)): oracle.Violated, new(Program(faithful)): oracle.Held} {
			r, err := Replay(t.Context(), *program, Config{}, Input{"it", f.Case})
			if err != nil || r.Verdict() != want && r.Frozen == 0 {
				t.Errorf("%s without %s: the replay is not %s (%v)", x.algorithm, x.off, want, err)
			}
		}
	}
}

// Each of these writes a trace that is right for the setup that it states.
func TestATraceMustStartFromItsCase(t *testing.T) {
	withEdges := func(s *spec.Setup, n int, edges ...[2]spec.Vertex) { s.G, s.Start = simpleGraph(n, edges), nil }
	given, err := casefile.Parse([]byte(`{"version":1,"T":2,"blocking":"greedy","vertices":4,"edges":[[0,1,0],[1,2,3]]}`), "case")
	if err != nil {
		t.Fatal(err)
	}
	for says, change := range map[string]func(*spec.Setup){
		`"vertices" is 0 in the trace, and 4`:              func(s *spec.Setup) { withEdges(s, 0) },
		"lacks the case's edge 0–1":                        func(s *spec.Setup) { withEdges(s, 4) },
		"edge 1–2 starts with color 0 in the trace, and 3": func(s *spec.Setup) { s.Start = nil },
		`"algorithm" is faster`:                            func(s *spec.Setup) { s.Algorithm = spec.Faster },
		`"blocking" is uniform`:                            func(s *spec.Setup) { s.Blocking = spec.Uniform },
		`"reading" is literal`:                             func(s *spec.Setup) { s.Amendments = spec.Literal() },
		`"reading" is repaired without shared-path`:        func(s *spec.Setup) { s.Amendments = s.Amendments.Without(spec.SharedPath) },
		`"T" is 1000 in the trace, and 2`:                  func(s *spec.Setup) { s.T = 1000 },
		`"T" is absent`:                                    func(s *spec.Setup) { s.T = 0 },
		`"lambda" is 3`:                                    func(s *spec.Setup) { s.Lambda = big.NewRat(3, 1) },
		`"epsilon" is 1`:                                   func(s *spec.Setup) { s.Epsilon = big.NewRat(1, 1) },
		`"first_alpha" is 2`:                               func(s *spec.Setup) { s.FirstAlpha = 2 },
		"it has 3 edges, and the case 2": func(s *spec.Setup) {
			withEdges(s, 4, [2]spec.Vertex{0, 1}, [2]spec.Vertex{1, 2}, [2]spec.Vertex{2, 3})
			s.Start = []spec.Color{0, 3, 0}
		},
		"": func(s *spec.Setup) { // the same edges, in another order and direction
			withEdges(s, 4, [2]spec.Vertex{2, 1}, [2]spec.Vertex{1, 0})
			s.Start = []spec.Color{3, 0}
		},
	} {
		s := given.Setup
		change(&s)
		answer, err := traceOf(s, s, impl.Options{})
		if r := judge(given, answer); err != nil || (r.Kind.Reason == WrongStart) != (says != "") || !strings.Contains(r.Detail, says) {
			t.Errorf("want %q, got %s: %s (%v)", says, r.Kind.Reason, r.Detail, err)
		}
	}
}

func TestAProgramThatAvoidsConcurrencyIsUndecided(t *testing.T) {
	// Of the cases that it is shown, it gets only those in which each vertex can have a class of its own.
	s, _ := newSearch(nil, Config{Seed: 1})
	s.Needs = leastSearch(spec.Basic, s.Blockings)
	s.program = func(_ context.Context, c *casefile.Case) (Answer, error) {
		classes := make([]int32, c.G.N())
		for v := range classes {
			classes[v] = int32(v + 1)
		}
		return traceOf(c.Setup, c.Setup, impl.Options{Classes: classes})
	}
	k, err := newMaker(s.Config)
	for err == nil && s.Needs[0].Traces < leastColored && s.Failure == nil {
		if c := k.build(k.recipe()); c.G.N() <= c.SchedulePalette(2) {
			err = s.try(t.Context(), c, "", nil)
		}
	}
	if advice := s.advice(s.lacking()); err != nil || s.Failure != nil || !strings.Contains(advice, "concurrent-repairs") {
		t.Errorf("%s (%v, %v)", advice, s.Failure, err)
	}
}

func TestFrozenRunsEarnNothing(t *testing.T) {
	// The fan at 0 has a path of 2 edges, and T = 1. Its first edge has a ⋆ edge beside it.
	c, err := casefile.Parse([]byte(`{"version":1,"T":1,
		"edges":[[0,1,0],[0,2,2],[0,3,3],[1,3,1],[2,4,1],[2,5,-1]]}`), "case")
	if err != nil {
		t.Fatal(err)
	}
	inputs := slices.Repeat([]Input{{"frozen", c}}, 2*leastColored)
	r := mustSearch(t, faithful, Config{Inputs: inputs, Time: time.Nanosecond}, oracle.Undecided)
	if r.Frozen < len(inputs) || r.Needs[0].Traces > 1 {
		t.Errorf("got %s", r.Account())
	}
}

func TestAnUnlimitedSearchGoesOnUntilItHasEarnedHeldOrGivesUp(t *testing.T) {
	for delay, want := range map[time.Duration]oracle.Verdict{time.Second / 2: oracle.Held, 4 * time.Second: oracle.Undecided} {
		synctest.Test(t, func(t *testing.T) {
			slow := func(ctx context.Context, c *casefile.Case) (Answer, error) {
				time.Sleep(delay)
				return faithful(ctx, c)
			}
			if r := mustSearch(t, slow, Config{Seed: 1}, want); r.gaveUp != (want == oracle.Undecided) || r.Runs > 1000 {
				t.Errorf("got %s", r.Account())
			}
			mustSearch(t, slow, Config{Seed: 1, Time: oracle.DefaultTime}, oracle.Undecided)
		})
	}
}

func TestAHangIsShrunkAndAnInterruptionIsNoPass(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		hangs := func(ctx context.Context, c *casefile.Case) (Answer, error) {
			if c.G.MaxDegree() < 4 {
				return faithful(ctx, c)
			}
			<-ctx.Done()
			return Answer{}, ctx.Err()
		}
		f := mustSearch(t, hangs, Config{ShrinkTime: time.Hour}, oracle.Violated).Failure
		if f.Kind.Reason != oracle.Hang || f.Case.G.M() != 4 || f.Shrunk != oracle.Minimal {
			t.Errorf("%s; %s: %s", f.Detail, f.Shrunk, f.Case.Line())
		}
		if f := mustSearch(t, hangs, Config{ShrinkTime: time.Second}, oracle.Violated).Failure; f.Shrunk != oracle.OutOfTime {
			t.Errorf("with no time to shrink: %s", f.Shrunk)
		}
		ctx, cancel := context.WithTimeout(t.Context(), time.Second)
		defer cancel()
		if r, err := Search(ctx, hangs, Config{}); err != nil || r.Verdict() != oracle.Undecided {
			t.Errorf("interrupted: %+v, %v", r, err)
		}
	})
}

func TestAFailureThatNeedsEarlierCasesIsNotCalledMinimal(t *testing.T) {
	answered := 0
	tiring := func(ctx context.Context, c *casefile.Case) (Answer, error) {
		if answered++; answered > 3 {
			return Answer{}, nil
		}
		return faithful(ctx, c)
	}
	restart := func() string { answered = 0; return "" }
	if f := mustSearch(t, tiring, Config{Restart: restart}, oracle.Violated).Failure; f.Shrunk != unrepeated {
		t.Errorf("got %s", f.Shrunk)
	}
}

func TestShrinkingIsNotMisledByWhatAProcessKeeps(t *testing.T) {
	for _, spoiled := range []bool{false, true} {
		starts, wrong := 0, false
		p := func(ctx context.Context, c *casefile.Case) (Answer, error) {
			answer, err := faithful(ctx, c)
			if wrong = wrong && spoiled || c.G.MaxDegree() >= 4; wrong {
				answer.Trace = bytes.Replace(answer.Trace, []byte(`"basic"`), []byte(`"faster"`), 1)
			}
			return answer, err
		}
		restart := func() string { starts, wrong = starts+1, false; return "" }
		f := mustSearch(t, p, Config{Restart: restart}, oracle.Violated).Failure
		if f.Shrunk != oracle.Minimal || f.Case.G.M() != 4 || f.Case.G.MaxDegree() != 4 || !spoiled && starts > 3 {
			t.Errorf("after %d starts: %s: %s", starts, f.Shrunk, f.Case.Line())
		}
	}
}

func TestTheLastEventEndsAnAnswer(t *testing.T) {
	const start, part, end = `{"event":"start","names":["end"]}`, `{"event":"part"}`, `{"outcome":"colored", "event": "end"}`
	for _, lines := range [][]string{{"", start, end}, {start, part, end, part, end, end}, {start, "debug: end"}, {"[1]"}} {
		last := LastLine()
		if i := slices.IndexFunc(lines, func(line string) bool { return last([]byte(line + "\n")) }); i != len(lines)-1 {
			t.Errorf("%q ends at line %d", lines, i+1)
		}
	}
}
