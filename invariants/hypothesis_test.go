package invariants

import (
	"math/big"
	"slices"
	"testing"

	"github.com/vizing-audit/vizing/internal/generate/graphgen"
	"github.com/vizing-audit/vizing/invariants/internal/follow"
	"github.com/vizing-audit/vizing/spec"
)

// alone is a claim's checker with no follower, so that a test can set the run's state.
func alone[C listener](claim spec.Claim, s spec.Setup, φ *spec.Coloring) C {
	v, list := &view{Run: new(follow.Run), φ: φ, found: new(Findings)}, newCheckers()
	v.Setup, v.T = s, int(s.T)
	v.found.Reset()
	c := list[slices.IndexFunc(list, func(e entry) bool { return e.claim == claim })].checker
	c.bind(v, claim)
	return c.(C)
}

// No transcript is as long as the paper's T, so this gives the checker its totals directly.
func TestFinalLoadCountsOnlyWhereItCouldFail(t *testing.T) {
	for claim, rule := range map[spec.Claim]spec.Blocking{spec.Lemma35: spec.Greedy, spec.UniformLoad: spec.Uniform} {
		s := spec.Setup{G: graphgen.Path(16), Algorithm: spec.Basic, Blocking: rule}
		bound := map[spec.Claim]int{spec.Lemma35: 3, spec.UniformLoad: 12}[claim]
		for _, x := range []struct {
			blocked, ℓ int
			promised   bool
			want       spec.Verdict
			checks     int64
		}{
			{bound + 1, bound, true, spec.Held, 1},
			{bound + 1, bound + 1, true, spec.Violated, 1},
			{bound, bound, true, spec.Vacuous, 0},
			{bound + 1, bound, false, spec.Vacuous, 0},
			{bound + 1, bound + 1, false, spec.OutsideHypothesis, 0},
		} {
			c := alone[*finalLoad](claim, s, nil)
			c.Blocked, c.MeetsHypotheses = x.blocked, x.promised
			c.check(follow.End{Load: x.ℓ})
			if tally := c.tally(); tally.Verdict() != x.want || tally.Checks != x.checks {
				t.Errorf("%s, %+v: %s after %d checks", claim, x, tally.Verdict(), tally.Checks)
			}
		}
	}
}

// Each path keeps the freeze rule exactly, so one meets the bound and two on one vertex break it.
func TestChancesOfSharedPathsAddUp(t *testing.T) {
	const T = 45
	g := graphgen.Path(T + 1)
	φ, Q := spec.NewColoring(g, 2), spec.Path{}
	for e := range spec.Edge(T) {
		if Q.Arcs = append(Q.Arcs, spec.Arc{To: spec.Vertex(e + 1), Edge: e}); e > T/15 {
			φ.Apply([]spec.Write{{Edge: e, Color: spec.Star}})
		}
	}
	if E0 := spec.E0(φ, Q); E0 != T/15 {
		t.Fatalf("|E0| = %d", E0)
	}
	for _, x := range []struct {
		paths    int
		promised bool
		want     spec.Verdict
	}{
		{0, true, spec.Vacuous}, {1, true, spec.Held}, {2, true, spec.Violated},
		{1, false, spec.Vacuous}, {2, false, spec.OutsideHypothesis},
	} {
		c := alone[*lemma32Chances](spec.Lemma32Chances, spec.Setup{G: g, T: T}, φ)
		if x.promised {
			c.Amendments = spec.Repaired()
		}
		c.check(&spec.Step{Repairs: slices.Repeat([]spec.Repair{{Path: Q, Blocked: 1}}, x.paths)})
		if got := c.tally().Verdict(); got != x.want {
			t.Errorf("%+v: %s", x, got)
		}
	}
}

func TestChancesMayReachTheirBound(t *testing.T) {
	for T, want := range map[int]bool{45: false, 46: true} { // 2/3 is 30/45
		for _, at := range [][]chance{{{0, 2, 3}}, {{0, 1, 3}, {0, 1, 3}}, {{0, 1, 2}, {0, 1, 6}}} {
			if got := excess(at, T) != nil; got != want {
				t.Errorf("%v at T = %d: too high = %t", at, T, got)
			}
		}
	}
}

func TestRoundsAndIterationsMayReachTheirLimits(t *testing.T) {
	s := spec.Setup{G: graphgen.Path(3), Algorithm: spec.Basic, Blocking: spec.Random}
	T, limit := big.NewInt(5), s.MaxIterations()
	most, least := s.RoundBound(T, limit, 0), s.Steps(limit) // at a radius of 1
	for _, x := range []struct {
		iterations int
		rounds     *big.Int
		more       int64
		want       string
	}{
		{limit, most, 0, ""}, {limit, most, 1, "too-many-rounds"}, {limit + 1, most, 0, "too-many-iterations"},
		{limit, least, 0, ""}, {limit, least, -1, "too-few-rounds"},
	} {
		c := alone[*theorem](spec.Theorem11, s, nil)
		c.ExactT, c.Iterations, c.Radius = T, x.iterations, 1
		end := &spec.End{Rounds: new(big.Int).Add(x.rounds, big.NewInt(x.more))}
		c.check(follow.End{End: end})
		got := ""
		for _, v := range c.tally().Violations {
			got += v.Cause
		}
		if got != x.want {
			t.Errorf("%+v: %q", x, got)
		}
	}
}

func TestUndecidedIsNotHidden(t *testing.T) {
	if got := (&Tally{Checks: 1, Outside: &Violation{}, Undecided: true}).Verdict(); got != spec.Undecided {
		t.Errorf("got %s", got)
	}
}
