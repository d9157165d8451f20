package spec_test

import (
	"testing"

	"github.com/vizing-audit/vizing/spec"
)

func TestEachClaimHasItsOwnID(t *testing.T) {
	for _, c := range spec.AllClaims() {
		s := c.Statement()
		if found, ok := spec.ClaimByID(s.ID); !ok || found != c || s.ID == "" || s.Where == "" || s.Text == "" {
			t.Errorf("claim %d is %+v", c, s)
		}
		if c.Amended(spec.Literal()) || c.Amended(spec.Repaired()) != (s.Amendments != nil) {
			t.Errorf("%s: amended wrongly", c)
		}
	}
	if _, ok := spec.ClaimByID("lemma-9"); ok {
		t.Error("lemma-9 is a claim")
	}
}

func TestEachAmendmentIsOneSwitchAndAmendsAClaim(t *testing.T) {
	for _, a := range spec.AllAmendments() {
		for _, b := range spec.AllAmendments() {
			if spec.Repaired().Without(a).Has(b) != (a != b) || spec.Literal().Has(b) {
				t.Errorf("%s off, %s", a, b)
			}
		}
		amends := false
		for _, c := range spec.AllClaims() {
			amends = amends || c.Amended(spec.Repaired()&^spec.Repaired().Without(a))
		}
		if !amends {
			t.Errorf("no claim lists %s", a)
		}
	}
}
