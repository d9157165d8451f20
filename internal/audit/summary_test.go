package audit

import (
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/vizing-audit/vizing/internal/generate/casegen"
	"github.com/vizing-audit/vizing/invariants"
	"github.com/vizing-audit/vizing/spec"
)

func TestVerdictOverManyRuns(t *testing.T) {
	var (
		vacuous   = invariants.Tally{}
		held      = invariants.Tally{Checks: 2}
		undecided = invariants.Tally{Undecided: true}
		outside   = invariants.Tally{Checks: 5, Outside: &invariants.Violation{}}
		violated  = invariants.Tally{Checks: 1, Violations: []invariants.Violation{{Cause: "clash"}}}
	)
	for _, x := range []struct {
		runs []invariants.Tally
		want ClaimReport
	}{
		{nil, ClaimReport{Verdict: spec.Vacuous}},
		{[]invariants.Tally{vacuous, undecided}, ClaimReport{Verdict: spec.Undecided, UndecidedRuns: 1}},
		{[]invariants.Tally{outside, undecided}, ClaimReport{Verdict: spec.Undecided, OutsideRuns: 1, UndecidedRuns: 1}},
		{[]invariants.Tally{held, undecided}, ClaimReport{Verdict: spec.Undecided, Checks: 2, UndecidedRuns: 1}},
		{[]invariants.Tally{vacuous, outside}, ClaimReport{Verdict: spec.OutsideHypothesis, OutsideRuns: 1}},
		{[]invariants.Tally{held, outside, held, vacuous}, ClaimReport{Verdict: spec.Held, Checks: 4, OutsideRuns: 1}},
		{[]invariants.Tally{violated, held, violated}, ClaimReport{Verdict: spec.Violated, Checks: 4, ViolatedRuns: 2,
			Incident: &Incident{Cause: "clash", Vertices: []string{}, Witness: "a"}}},
	} {
		var s Summary
		var f invariants.Findings
		for i, tally := range x.runs {
			f.Reset()
			f.Claims[spec.Proper] = tally
			s.Add(&f, func(Failure) string { return string(rune('a' + i)) })
		}
		x.want.ID = "proper"
		if diff := cmp.Diff(x.want, s.Verdicts(spec.Repaired()).Claims[spec.Proper]); diff != "" {
			t.Errorf("(-want +got):\n%s", diff)
		}
	}
}

// Below the paper's T, or from a start with ⋆ edges, these claims excuse their failures.
func TestAPassCountsOnlyWhereAFailureWould(t *testing.T) {
	var r Runner
	var sum Summary
	for seed := range uint64(1500) {
		c := casegen.Case(casegen.Seeded(seed), casegen.Options{})
		if c.Algorithm == spec.Sequential || c.T == 0 && !slices.Contains(c.Start, spec.Star) {
			continue
		}
		result, err := r.Run(c)
		if err != nil {
			t.Fatal(err)
		}
		for _, claim := range []spec.Claim{spec.Lemma32, spec.Lemma35, spec.UniformLoad,
			spec.Theorem11, spec.Theorem13, spec.Theorem45, spec.Theorem47} {
			if tally := result.Findings.Claims[claim]; tally.Checks > 0 || tally.HasMargin {
				t.Fatalf("seed %d, T = %d: %s has %+v", seed, c.T, claim, tally)
			}
		}
		sum.Add(result.Findings, nil)
	}
	for _, claim := range []spec.Claim{spec.Lemma32, spec.Lemma35, spec.Theorem11} {
		if got := sum.Verdicts(spec.Repaired()).Claims[claim].Verdict; got != spec.OutsideHypothesis {
			t.Errorf("over all the runs, %s is %s", claim, got)
		}
	}
}

func TestMergingIsAdding(t *testing.T) {
	var r Runner
	var whole, merged, part Summary
	for seed := range uint64(300) {
		result, err := r.Run(casegen.Case(casegen.Seeded(seed), casegen.Options{}).With(spec.Literal()))
		if err != nil {
			t.Fatal(err)
		}
		name := func(Failure) string { return string(rune(seed)) }
		whole.Add(result.Findings, name)
		if part.Add(result.Findings, name); seed%30 == 29 {
			merged.Merge(&part)
			part = Summary{}
		}
	}
	want := whole.Verdicts(spec.Literal())
	if diff := cmp.Diff(want, merged.Verdicts(spec.Literal())); diff != "" ||
		merged.Runs != 300 || merged.Frozen != whole.Frozen || !want.Violated() {
		t.Errorf("%d runs, %d frozen (-added +merged):\n%s", merged.Runs, merged.Frozen, diff)
	}
}

// A runner keeps its memory, and nothing else, from one run to the next. The
// checkers change no run, and test no claim that is said not to apply.
func TestARunIsAFunctionOfItsCase(t *testing.T) {
	var reused Runner
	for seed := range uint64(600) {
		c := casegen.Case(casegen.Seeded(seed),
			casegen.Options{}).With([]spec.Amendments{spec.Literal(), spec.Repaired()}[seed%2])
		want, err := new(Runner).Run(c)
		if err != nil {
			t.Fatal(err)
		}
		unchecked, _ := reused.Unchecked(c)
		got, _ := reused.Run(c)
		same := slices.Equal(want.Colors, got.Colors) && slices.Equal(want.Findings.Marks, got.Findings.Marks) &&
			want.Rounds.Cmp(got.Rounds) == 0 && slices.Equal(Failures(want.Findings), Failures(got.Findings))
		if !same || !want.Findings.Violated() && !slices.Equal(want.Colors, unchecked.Colors) {
			t.Fatalf("seed %d gives two runs", seed)
		}
		for _, claim := range spec.AllClaims() {
			a, b := want.Findings.Claims[claim], got.Findings.Claims[claim]
			if a.Checks != b.Checks || a.Margin != b.Margin || a.Verdict() != b.Verdict() {
				t.Fatalf("seed %d, %s: %+v afresh, and %+v on a used runner", seed, claim, a, b)
			}
			if a.Checks > 0 && !invariants.Applies(claim, &c.Setup) {
				t.Fatalf("seed %d: %s was tested by %s with %s blocking, to which it is said not to apply",
					seed, claim, c.Algorithm, c.Blocking)
			}
		}
	}
}
