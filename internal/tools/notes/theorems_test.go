package main

import (
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/google/go-cmp/cmp"

	"github.com/vizing-audit/vizing/internal/audit/findings"
	"github.com/vizing-audit/vizing/spec"
)

func libraryOfRepository(t *testing.T) library {
	lib, err := readLibrary(repository)
	if err != nil {
		t.Fatal(err)
	}
	return lib
}

// mismatches lists the names of the table that are no theorems, and the theorems that it should list and does not.
func mismatches(lib library, proofOf func(spec.Claim) findings.Proof) (faults []string) {
	var refutations []string
	for _, c := range spec.AllClaims() {
		p := proofOf(c)
		for _, name := range slices.Concat(p.ProvedBy, p.RefutedBy) {
			if !lib.hasTheorem(name) {
				faults = append(faults, name+" is no theorem")
			}
		}
		if name := findings.CoqName(c.String()); lib.hasTheorem(name) && !slices.Contains(p.ProvedBy, name) {
			faults = append(faults, name+" is not listed")
		}
		refutations = append(refutations, p.RefutedBy...)
	}
	for name := range lib {
		refutes := strings.Contains(name, "_refutes_") || strings.HasSuffix(name, "_clashes")
		if lib.hasTheorem(name) && refutes && !slices.Contains(refutations, name) {
			faults = append(faults, name+" is not listed")
		}
	}
	slices.Sort(faults)
	return faults
}

func TestTheClaimsNameTheirTheorems(t *testing.T) {
	for _, fault := range mismatches(libraryOfRepository(t), findings.ProofOf) {
		t.Errorf("internal/audit/findings/theorems.go differs from %s: %s", theoremsFile, fault)
	}
}

func smallLibrary(t *testing.T) library {
	lib, err := readLibrary(fstest.MapFS{
		"proofs/Model/A.v": {Data: []byte(
			"Definition big x :=\r\n  x.1 (* Not yet. *) > 2.\r\nTheorem elsewhere : True.\n")},
		"proofs/Refutations/Statements.v": {},
		theoremsFile: {Data: []byte("Theorem proper : big 3.\nProof. by []. Qed.\nTheorem claim_4_1 : True.\n" +
			"Theorem a_refutes_b : ~ False.\nTheorem a_clashes : True.\nTheorem lemma : True.")},
	})
	if err != nil {
		t.Fatal(err)
	}
	return lib
}

func TestMismatchesFindsEachKind(t *testing.T) {
	table := map[spec.Claim]findings.Proof{
		spec.Proper: {ProvedBy: []string{"proper", "big", "elsewhere", "claim_4_1"}, RefutedBy: []string{"gone"}}}
	want := []string{"a_clashes is not listed", "a_refutes_b is not listed", "big is no theorem",
		"claim_4_1 is not listed", "elsewhere is no theorem", "gone is no theorem"}
	got := mismatches(smallLibrary(t), func(c spec.Claim) findings.Proof { return table[c] })
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
}

func TestRequoteRestoresTheSource(t *testing.T) {
	lib := smallLibrary(t)
	got, err := lib.requote("Text.\n\n```coq\nTheorem proper : big 4.\nDefinition big.\nAxiom more : False.\n```\n")
	want := "Text.\n\n```coq\nTheorem proper : big 3.\n\nDefinition big x :=\n  x.1 (* Not yet. *) > 2.\n```\n"
	if got != want || err != nil {
		t.Errorf("got %q, %v", got, err)
	}
	for _, block := range []string{"Theorem gone : True.", "Lemma proper : True."} {
		if _, err := lib.requote("```coq\n" + block + "\n```\n"); err == nil {
			t.Errorf("%q is let through", block)
		}
	}
}

func TestPagesQuoteTheirTheorems(t *testing.T) {
	lib := libraryOfRepository(t)
	quotes := func(page string, names []string) {
		text, err := readText(repository, folder+page)
		for _, name := range names {
			if err != nil || !strings.Contains(text, lib[name].text) {
				t.Errorf("%s does not quote %s (%v)", page, name, err)
			}
		}
	}
	for _, c := range spec.AllClaims() {
		quotes(claimPage(c), findings.ProofOf(c).ProvedBy)
	}
	for _, a := range spec.AllAmendments() {
		quotes(amendmentPage(a), findings.RefutationsOf(a))
	}
}

func TestStatusFollowsTheTable(t *testing.T) {
	for c, want := range map[spec.Claim]string{
		spec.Claim41: "> **Proved** ", spec.FanWellFormed: "> **Proved in part** ", spec.Locality: "> **Not proved.** ",
	} {
		got := withStatus("# Title\n\n> **Proved**\n> once.\n\nText.\n", c)
		if !strings.HasPrefix(got, "# Title\n\n"+want) || !strings.HasSuffix(got, ".\n\nText.\n") ||
			strings.Contains(got, "once") {
			t.Errorf("%s has the page %q", c, got)
		}
	}
}
