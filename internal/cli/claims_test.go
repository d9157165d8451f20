package cli

import (
	"os"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/vizing-audit/vizing/internal/audit"
	"github.com/vizing-audit/vizing/internal/audit/findings"
	"github.com/vizing-audit/vizing/internal/audit/paper"
	"github.com/vizing-audit/vizing/spec"
)

func TestClaimsNameTheirTheorems(t *testing.T) {
	wantExit(t, 0, "", "claims", "claim-4.3 claim_4_3 sibling_leaf_refutes_claim_4_3",
		"fan-well-formed undestroyed_fans_are_intact †")
	wantExit(t, 0, "", "claims claim-4.3", "Proved as repaired, in proofs/Theorems.v, by: claim_4_3",
		"Refuted as printed, in proofs/Theorems.v, by: sibling_leaf_refutes_claim_4_3")
	wantExit(t, 0, "", "claims fan-well-formed", "Proved in part", "Not proved: That growth stops")
	wantExit(t, 0, "", "claims locality", "No theorem")
	wantExit(t, 0, "", "claims claim-4.3 --json",
		`"proved_by":["claim_4_3"],"refuted_by":["sibling_leaf_refutes_claim_4_3"]}`)
	wantExit(t, 0, "", "claims fan-well-formed --json", `"unproved":"That growth stops`)
	wantExit(t, 0, "", "claims locality --json", `"note":"proofs-notes/locality.md"}`)
}

func TestTheAuditsTableNamesEachTheoremAndFits(t *testing.T) {
	report := &paper.Report{Verdicts: new(audit.Summary).Verdicts(spec.Repaired())}
	report.Claims[spec.Proper].Checks, report.Claims[spec.Proper].Verdict = 99_999_999, spec.Violated
	var table strings.Builder
	printSections(&table, []*paper.Report{report, report})
	printRefutations(&table)
	rows, claim := map[string]string{}, ""
	for line := range strings.Lines(table.String()) {
		if width := utf8.RuneCountInString(strings.TrimRight(line, " \n")); width > 124 {
			t.Errorf("%d columns: %s", width, line)
		}
		if strings.HasPrefix(line, "  ") && line[2] != ' ' {
			claim, line, _ = strings.Cut(line[2:], " ")
		}
		rows[claim] += line
	}
	for _, c := range spec.AllClaims() {
		p := findings.ProofOf(c)
		for _, name := range append(provedByText(c), p.RefutedBy...) {
			if !strings.Contains(rows[c.String()], " "+name) {
				t.Errorf("the rows of %s lack %s: %s", c, name, rows[c.String()])
			}
		}
	}
}

func TestClaimsWritesTheErrata(t *testing.T) {
	t.Chdir(t.TempDir())
	wantExit(t, 2, "", "claims proper --html errata.html", "give it no claim")
	wantExit(t, 2, "", "claims --html no/errata.html", "there is no folder")
	if left, _ := os.ReadDir("."); len(left) > 0 {
		t.Errorf("a refused command wrote %v", left)
	}
	if wantExit(t, 0, "", "claims --html errata.html").stdout != wantExit(t, 0, "", "claims").stdout {
		t.Error("the page changes what is printed")
	}
	if page := fileText(t, "errata.html"); !strings.Contains(page, "later_beta_refutes_proper") {
		t.Errorf("the page is %.300s", page)
	}
}
