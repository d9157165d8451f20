package findings_test

import (
	"slices"
	"testing"

	"github.com/vizing-audit/vizing/internal/audit"
	"github.com/vizing-audit/vizing/internal/audit/findings"
	"github.com/vizing-audit/vizing/internal/audit/replay"
	"github.com/vizing-audit/vizing/internal/format/casefile"
	"github.com/vizing-audit/vizing/internal/generate/casegen"
	"github.com/vizing-audit/vizing/internal/generate/graphgen"
	"github.com/vizing-audit/vizing/invariants"
	"github.com/vizing-audit/vizing/spec"
)

func TestEveryAmendmentMendsOneFinding(t *testing.T) {
	var all []spec.Amendment
	for _, r := range findings.Ranks {
		for _, f := range findings.OfRank(r) {
			all = append(all, f.Amendments...)
		}
	}
	if slices.Sort(all); !slices.Equal(all, spec.AllAmendments()) {
		t.Errorf("the findings have the amendments %v", all)
	}
}

func TestEveryClaimIsInOneSection(t *testing.T) {
	var all []spec.Claim
	for _, s := range findings.Sections() {
		if all = append(all, s.Claims...); s.Number == "§4.2" && !slices.Contains(s.Claims, spec.BlamedAtMostTwice) {
			t.Errorf("%s has %v", s.Number, s.Claims)
		}
	}
	if slices.Sort(all); !slices.Equal(all, spec.AllClaims()) {
		t.Errorf("the sections have %v", all)
	}
}

func run(t *testing.T, c *casefile.Case) audit.Result {
	t.Helper()
	result, err := new(audit.Runner).Run(c)
	if err != nil {
		t.Fatal(err)
	}
	return result
}

// A run is broken if it ends improper, or if random blocking leaves ⋆ edges that meet.
func TestTheTopRankIsEarnedByABrokenRun(t *testing.T) {
	entries, err := replay.Embedded()
	if err != nil {
		t.Fatal(err)
	}
	for _, a := range spec.AllAmendments() {
		breaks := slices.ContainsFunc(entries, func(e replay.Entry) bool {
			claims := run(t, e.With(spec.Repaired().Without(a))).Findings.Claims
			return claims[spec.Proper].Verdict() == spec.Violated || claims[spec.LoadOne].Verdict() == spec.Violated
		})
		if rank := findings.Of(a).Rank; breaks != (rank == findings.BreaksRun) {
			t.Errorf("%s has the rank %s; a stored case breaks without it: %t", a, rank, breaks)
		}
	}
}

func TestLaterBetaBreaksARandomBipartiteGraph(t *testing.T) {
	c := casefile.New(graphgen.RandomRegularBipartite(1000, 8, 0))
	for _, c.Algorithm = range []spec.Algorithm{spec.Faster, spec.Bipartite} {
		clash := audit.Failure{Claim: spec.Proper, Cause: "clash-in-later-beta"}
		if without := run(t, c.With(spec.Repaired().Without(spec.LaterBeta))); clash.In(without.Findings) == nil {
			t.Errorf("%s without later-beta violates %v", c.Algorithm, audit.Failures(without.Findings))
		}
		if with := run(t, c); with.Outcome != spec.Colored || with.Findings.Violated() {
			t.Errorf("%s as repaired is %s, and violates %v", c.Algorithm, with.Outcome, audit.Failures(with.Findings))
		}
	}
}

func TestAGapComesUpOnlyInTheAlgorithmsThatItConcerns(t *testing.T) {
	reached := 0
	for seed := range uint64(4000) {
		c := casegen.Case(casegen.Seeded(seed), casegen.Options{})
		if c.Blocking == spec.Derandomized || c.G.M() > 100 {
			continue
		}
		for m, count := range run(t, c).Findings.Marks {
			if a, err := casefile.AmendmentByName(invariants.Mark(m).String()); err == nil && count > 0 {
				if reached++; !findings.Concerns(a, c.Algorithm) {
					t.Fatalf("%s comes up in\n%s", a, c.Format())
				}
			}
		}
	}
	if reached == 0 {
		t.Error("no gap came up")
	}
}

func TestEveryAmendmentHasItsErratumAndRefutation(t *testing.T) {
	for _, a := range spec.AllAmendments() {
		e := findings.ErratumOf(a)
		if slices.Contains([]string{e.Place, e.Fault, e.Witness, e.Defense, e.Repair}, "") {
			t.Errorf("the erratum of %s lacks a part", a)
		}
		if e.ProvedBy == nil && e.Unproved == "" {
			t.Errorf("the erratum of %s does not say whether its repair is proved", a)
		}
		if findings.RefutationsOf(a) == nil {
			t.Errorf("no theorem refutes what %s mends", a)
		}
	}
}

func TestOnlyAClaimWithATheoremIsProvedInPart(t *testing.T) {
	for _, c := range spec.AllClaims() {
		if p := findings.ProofOf(c); p.Unproved != "" && p.ProvedBy == nil {
			t.Errorf("%s has no theorem, so all of it is unproved", c)
		}
	}
}
