package invariants

import (
	"slices"
	"testing"

	"github.com/vizing-audit/vizing/internal/generate/graphgen"
	"github.com/vizing-audit/vizing/spec"
)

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
			var found Findings
			found.Reset()
			(&finalLoad{x.blocked}).check(&found, &s, x.ℓ, x.promised)
			if tally := &found.Claims[claim]; tally.Verdict() != x.want || tally.Checks != x.checks {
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
		var found Findings
		found.Reset()
		new(chances).check(&found, φ, T, slices.Repeat([]spec.Repair{{Path: Q, Blocked: 1}}, x.paths), x.promised)
		if got := found.Claims[spec.Lemma32Chances].Verdict(); got != x.want {
			t.Errorf("%+v: %s", x, got)
		}
	}
}

func TestUndecidedIsNotHidden(t *testing.T) {
	if got := (&Tally{Checks: 1, Outside: &Violation{}, Undecided: true}).Verdict(); got != spec.Undecided {
		t.Errorf("got %s", got)
	}
}
