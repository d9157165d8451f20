package oracle_test

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/vizing-audit/vizing/internal/generate/graphgen"
	"github.com/vizing-audit/vizing/internal/oracle"
	"github.com/vizing-audit/vizing/spec"
)

// starting makes each run take that long, on a fake clock.
func starting(start time.Duration, colorer oracle.Colorer) oracle.Colorer {
	return func(ctx context.Context, edges oracle.Edges) (oracle.Answer, error) {
		time.Sleep(start)
		return colorer(ctx, edges)
	}
}

// leastSearch gives the colorer the least search and nothing more, since each run takes all of the default time.
func leastSearch(t *testing.T, colorer oracle.Colorer, c oracle.Config) (r *oracle.Result) {
	synctest.Test(t, func(t *testing.T) {
		c.Time, c.Timeout, c.ShrinkTime = 0, time.Hour, 1000*time.Hour
		r = search(t, starting(oracle.DefaultTime, colorer), c)
	})
	return r
}

// crashingIf is right but for the graphs that it is told.
func crashingIf(bad func(*spec.Graph) bool) oracle.Colorer {
	return func(ctx context.Context, edges oracle.Edges) (oracle.Answer, error) {
		if bad(edges.On(edges.Order())) {
			return oracle.Answer{Reason: oracle.Crash}, nil
		}
		return inProcess("")(ctx, edges)
	}
}

func connected(g *spec.Graph) bool {
	reached := map[spec.Vertex]bool{}
	if g.M() > 0 {
		reach(g, 0, reached)
	}
	return g.M() > 0 && len(reached) == g.N()
}

func TestFewStartsFindAndShrinkABug(t *testing.T) {
	for _, bug := range []string{"greedy", "never-swaps", "shifts-whole-fan"} {
		for seed := range uint64(4) {
			synctest.Test(t, func(t *testing.T) {
				c := config("delta+1")
				c.Seed = seed
				r := search(t, starting(500*ms, inProcess(bug)), c)
				if r.Failure == nil || r.Failure.Shrunk != oracle.Minimal || r.Runs+r.ShrinkRuns > 55 {
					t.Errorf("%s with seed %d: %d+%d runs, %+v", bug, seed, r.Runs, r.ShrinkRuns, r.Failure)
				}
			})
		}
	}
}

func TestLeastSearchIsTheSamePackedOrNot(t *testing.T) {
	packed, alone := config("delta+1"), config("delta+1")
	alone.Restart = func() string { return "" }
	overfull := 0
	a := leastSearch(t, inProcess(""), packed)
	b := leastSearch(t, crashingIf(func(g *spec.Graph) bool {
		if 10 <= g.M() && g.M() <= 40 && g.M() > g.MaxDegree()*(g.N()/2) {
			overfull++
		}
		return false
	}), alone)
	want := oracle.Least{Graphs: 664, Passed: 664}
	if a.Verdict() != oracle.Held || b.Verdict() != oracle.Held || a.Least != want || b.Least != want ||
		a.Runs > 180 || b.Runs != want.Graphs || overfull < 100 {
		t.Errorf("%d of class 2\n%s\n%s", overfull, a.Account(), b.Account())
	}
}

func TestPacksHideNoBugOfAGraphAlone(t *testing.T) {
	for name, bad := range map[string]func(*spec.Graph) bool{
		"a triangle":    func(g *spec.Graph) bool { return g.N() == 3 && g.M() == 3 },
		"a dense graph": func(g *spec.Graph) bool { return g.N() == 8 && g.M() >= 12 },
	} {
		if r := leastSearch(t, crashingIf(bad), config("delta+1")); r.Failure == nil || !bad(r.Failure.Graph) {
			t.Errorf("a crash on %s alone: %s", name, r.Account())
		}
	}
}

func TestPacksKeepEachBound(t *testing.T) {
	for bound, bug := range map[string]string{"delta+1": "eager-", "1.25delta": "", "2delta-1": "greedy"} {
		if r := leastSearch(t, inProcess(bug), config(bound)); r.Verdict() != oracle.Held {
			t.Errorf("%s: %+v", bound, r.Failure)
		}
	}
}

func TestFailureOfAPackOnlyIsRealAndExplained(t *testing.T) {
	// Each component has colors of its own, which is within the bound only if there is just one.
	colorer := func(ctx context.Context, edges oracle.Edges) (oracle.Answer, error) {
		answer, err := inProcess("")(ctx, edges)
		if len(edges) > 0 {
			first := map[spec.Vertex]bool{}
			reach(edges.On(edges.Order()), edges[0][0], first)
			for i, e := range answer.Entries {
				if !first[e.U] {
					answer.Entries[i].Color += 1000
				}
			}
		}
		return answer, err
	}
	c := config("delta+1")
	r := leastSearch(t, colorer, c)
	if r.Failure == nil || !strings.Contains(r.Report().Hint, "--family connected") {
		t.Fatalf("got %+v", r.Failure)
	}
	if again, err := oracle.Replay(t.Context(), colorer, c, "", r.Failure.Graph.Edges()); err != nil || again.Failure == nil {
		t.Errorf("the replay passed: %v", err)
	}
	if c.Family = oracle.Connected; leastSearch(t, colorer, c).Verdict() != oracle.Held {
		t.Error("it is accused on connected graphs")
	}
}

func TestSearchAndShrinkingKeepToTheFamily(t *testing.T) {
	for family, within := range map[oracle.Family]func(*spec.Graph) bool{
		oracle.Connected: connected,
		oracle.Bipartite: func(g *spec.Graph) bool { return spec.OddCycle(g) == nil },
	} {
		for _, bug := range []string{"", "greedy"} {
			c := config(cmp.Or(when(bug == "", "1000000"), "delta+1"))
			c.Family, c.Inputs = family, []oracle.Input{{Edges: graphgen.Grid(30, 30).Edges()}}
			r := search(t, func(ctx context.Context, edges oracle.Edges) (oracle.Answer, error) {
				if !within(edges.On(edges.Order())) {
					t.Fatalf("%.200s is not %s", fmt.Sprint(edges), family)
				}
				if bug != "" {
					return inProcess(bug)(ctx, edges)
				}
				return rainbow(edges), nil
			}, c)
			if (r.Verdict() == oracle.Held) != (bug == "") || bug != "" && r.Failure.Shrunk != oracle.Minimal {
				t.Errorf("%s, %q: %+v", family, bug, r.Failure)
			}
		}
	}
}

func TestSmallGraphsDoNotWaitForLargeOnes(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		quadratic := func(m int) time.Duration { return time.Duration(m*m) * time.Microsecond }
		r := search(t, taking(quadratic), oracle.Config{})
		i := slices.IndexFunc(r.Tried, func(t oracle.Tally) bool { return strings.Contains(t.Name, "24 vertices") })
		if r.Rounds > 0 || i < 0 || r.Tried[i].Runs != 490 {
			t.Error(r.Account())
		}
	})
}

func TestEdgeLeftAtZeroIsNamed(t *testing.T) {
	for colors, named := range map[[5]int64]bool{{1, 2, 3, 1, 0}: true, {1, 2, 3, 1, 4}: false, {0, 1, 0, 2, 3}: false} {
		r, err := oracle.Replay(t.Context(), func(_ context.Context, edges oracle.Edges) (oracle.Answer, error) {
			answer := rainbow(edges)
			for i, c := range colors {
				answer.Entries[i].Color = c
			}
			return answer, nil
		}, config("delta+1"), "", graphgen.Path(6).Edges())
		if err != nil || r.Failure == nil || strings.Contains(r.Failure.Detail, "uncolored") != named ||
			named && !strings.Contains(r.Failure.Detail, "4–5") {
			t.Errorf("%v: got %+v, %v", colors, r.Failure, err)
		}
	}
}
