package fuzz

import (
	"testing"

	"github.com/vizing-audit/vizing/fuzz/internal/property"
	"github.com/vizing-audit/vizing/internal/audit"
	"github.com/vizing-audit/vizing/internal/audit/replay"
	"github.com/vizing-audit/vizing/spec"
)

// TestProperty has a property for each claim: go test ./fuzz -run TestProperty/load-one.
func TestProperty(t *testing.T) {
	for _, claim := range spec.AllClaims() {
		t.Run(claim.String(), func(t *testing.T) {
			r := property.Check(claim, property.Options{Reading: spec.Repaired()})
			t.Logf("%d passes, %d runs discarded", r.Passes, r.Discarded)
			switch {
			case r.Case != nil:
				small := replay.Witness(t.Context(), r.Case, audit.Failure{Claim: claim, Cause: r.Failure})
				t.Errorf("it fails by %s; shrunk, the case is\n%s", r.Failure, small.Format())
			case r.Failure != "":
				t.Error(r.Failure)
			case !r.Enough:
				t.Error("too few runs tested the claim; give it an aim in fuzz/internal/property")
			}
		})
	}
}

// The same properties, on the printed text, must fail and say so with a small case.
func TestPropertiesFindAndShrinkLiteralGaps(t *testing.T) {
	for _, x := range []struct {
		claim    spec.Claim
		maxEdges int
	}{
		{spec.VAlphaIndependent, 7},
		{spec.ReverseFanWellFormed, 7},
		{spec.RepairFootprint, 9},
		{spec.StepIndependent, 14},
	} {
		t.Run(x.claim.String(), func(t *testing.T) {
			r := property.Check(x.claim, property.Options{Reading: spec.Literal(), Passes: 20_000})
			if r.Case == nil {
				t.Fatalf("the gap was not found: %+v", r)
			}
			small := replay.Witness(t.Context(), r.Case, audit.Failure{Claim: x.claim, Cause: r.Failure})
			t.Logf("found after %d passes, and shrunk from %d edges to %d", r.Passes, r.Case.G.M(), small.G.M())
			if small.G.M() > x.maxEdges {
				t.Errorf("shrunk from %d edges only to %d:\n%s", r.Case.G.M(), small.G.M(), small.Format())
			}
			for reading, want := range map[spec.Amendments]bool{spec.Literal(): true, spec.Repaired(): false} {
				run, err := new(audit.Runner).Run(small.With(reading))
				if err != nil {
					t.Fatal(err)
				}
				if got := run.Findings.Claims[x.claim].Verdict(); (got == spec.Violated) != want {
					t.Errorf("the verdict is %s on\n%s", got, small.With(reading).Format())
				}
			}
		})
	}
}
