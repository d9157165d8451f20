package page

import (
	"fmt"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/vizing-audit/vizing/internal/audit/findings"
	"github.com/vizing-audit/vizing/spec"
)

func errataPage(t *testing.T) string {
	var page strings.Builder
	check(t, WriteErrata(&page))
	return page.String()
}

func TestErrataHaveEveryFindingByRank(t *testing.T) {
	rest := errataPage(t)
	for _, f := range findings.All {
		for _, a := range f.Amendments {
			var article string
			_, rest, _ = strings.Cut(rest, fmt.Sprintf("<article id=%q>", a))
			article, rest, _ = strings.Cut(rest, "</article>")
			e := findings.ErratumOf(a)
			wanted := []string{`class="vertex`, e.Unproved}
			for _, text := range []string{e.Place, e.Fault, e.Witness, e.Defense, e.Repair} {
				wanted = append(wanted, string(typeset(text)))
			}
			for _, name := range slices.Concat(findings.RefutationsOf(a), e.ProvedBy) {
				wanted = append(wanted, "<code>"+name+"</code>")
			}
			for _, want := range wanted {
				if !strings.Contains(article, want) {
					t.Errorf("the erratum of %s lacks %q", a, want)
				}
			}
		}
	}
	for _, want := range []string{
		"Claim 4.1</td><td><div><code>claim_4_1</code>", "Lemma 3.4</td><td></td>\n<td>All of it.", "A∖B"} {
		if !strings.Contains(rest, want) {
			t.Errorf("the tables lack %q", want)
		}
	}
}

func TestErrataNameOnlyTheorems(t *testing.T) {
	source, err := os.ReadFile("../../proofs/Theorems.v")
	check(t, err)
	names := regexp.MustCompile(`<code>(\w+)</code>`).FindAllStringSubmatch(errataPage(t), -1)
	for _, m := range names {
		if !strings.Contains(string(source), "\nTheorem "+m[1]+" ") {
			t.Errorf("%s is no theorem", m[1])
		}
	}
	if len(names) < len(spec.AllAmendments()) {
		t.Errorf("the page names only %d theorems", len(names))
	}
}

func TestErrataNeedTheirWitnesses(t *testing.T) {
	if _, err := witnessPanels(nil, spec.LaterBeta); err == nil {
		t.Error("a witness was drawn from no case")
	}
}

func TestTypesetKeepsText(t *testing.T) {
	if got := typeset("V_{γ,α} <b> P_v(i)"); got != "V<sub>γ,α</sub> &lt;b&gt; P<sub>v</sub>(i)" {
		t.Errorf("got %s", got)
	}
}

func errataInBrowser(t *testing.T, b *browser) {
	b.open(errataPage(t))
	b.expect(`document.scripts.length`, "0")
	b.expect(`getComputedStyle(document.querySelector("dl")).display`, "grid") // the policy lets the style in
	b.expect(`Array.from(document.links).every(a => document.querySelector(a.hash))`, "true")
	b.expect(`document.documentElement.scrollWidth <= innerWidth`, "true")
}
