package trace

import (
	"os"
	"regexp"
	"strings"
	"testing"

	"github.com/vizing-audit/vizing/internal/audit"
	"github.com/vizing-audit/vizing/invariants"
	"github.com/vizing-audit/vizing/spec"
)

// reportOf checks the stored trace, with its text changed by a regular expression.
func reportOf(t *testing.T, pattern, replacement string) *audit.Report {
	t.Helper()
	text, err := os.ReadFile("testdata/version-1.jsonl")
	if err != nil {
		t.Fatal(err)
	}
	// The paper's T meets the theorems' hypotheses.
	stored := strings.Replace(string(text), `"T":"1000",`, "", 1)
	r, err := NewReader(strings.NewReader(regexp.MustCompile(pattern).ReplaceAllString(stored, replacement)), "t")
	if err != nil {
		t.Fatal(err)
	}
	result, err := r.Check(new(invariants.Auditor), nil)
	if err != nil {
		t.Fatal(err)
	}
	return r.Report(nil, result)
}

func TestRoundsMayBeLeftOut(t *testing.T) {
	for pattern, want := range map[string]spec.Verdict{
		`,"radius":1`:                spec.Held,
		`,"rounds":"2004"`:           spec.Held,
		`,"rounds":"1708338"`:        spec.Vacuous,
		`,"(rounds|radius)":"?\d+"?`: spec.Vacuous,
	} {
		r := reportOf(t, pattern, "")
		if r.Violated() || r.Incomplete() || r.Claims[spec.FollowsAlgorithm].Verdict != spec.Held {
			t.Errorf("without %s: %s", pattern, r.Headline())
		}
		for _, c := range []spec.Claim{spec.Theorem11, spec.Theorem45} {
			if got := r.Claims[c].Verdict; got != want {
				t.Errorf("without %s: %s is %s, want %s", pattern, c, got, want)
			}
		}
		if silent := want == spec.Vacuous; (r.Rounds == "") != silent || (len(r.Notes) == 1) != silent {
			t.Errorf("without %s: the rounds are %q, and the notes %q", pattern, r.Rounds, r.Notes)
		}
	}
}

func TestMessagesSayWhatWasExpected(t *testing.T) {
	for _, x := range []struct{ pattern, replacement, want string }{
		{`\[\[0,3,1\]\]`, `[[0,3,2]]`, "gives edge 0–3 color 2; expected color 1, in the writes [[0,3,1]]"},
		{`\[\[0,3,1\]\]`, `[[3,4,1]]`, "gives edge 3–4 color 1; expected no change to that edge, in the writes [[0,3,1]]"},
		{`\[\[0,3,1\]\]`, `[]`, "makes 0 writes; expected these 1: [[0,3,1]]"},
		// One iteration has 4 classes, 4 α, 4 β and 4 lines. What is left out does not excuse what is stated.
		{`"1708338"`, `"255"`, "states 255 rounds; expected at least 256"},
		{`(?s)"radius":1,"rounds":"2004",(.*)"1708338"`, `$1"255"`, "states 255 rounds; expected at least 256"},
		{`"radius":1,"rounds":"2004"`, `"rounds":"0"`, "has 0 rounds; expected at least its radius, 1"},
		{`"radius":1`, `"radius":0`, "has radius 0; expected at least 1"},
		{`.*"matching","edges":\[\].*\n`, ``, `expected "matching"`},
		{`.*"conflicts".*\n`, ``, `repair line 1 cannot run here; expected "conflicts" for β = 2, with the centers [3]`},
		{`.*"items".*\n`, ``, `expected "items"`},
		{`.*"hops":1.*\n`, ``, `expected a "schedule" with "hops": 1`},
		// T is not capped at the 6 vertices.
		{`(?s)"vertices"(.*)"center":3,"color":1`, `"T":1000,"vertices"$1"center":3,"next":3,"color":1`, "T = 1000"},
	} {
		var said []string
		for _, row := range reportOf(t, x.pattern, x.replacement).Claims {
			for _, i := range row.Incidents() {
				said = append(said, i.Detail)
			}
		}
		if !strings.Contains(strings.Join(said, "\n"), x.want) {
			t.Errorf("%s as %s: want %q, got %q", x.pattern, x.replacement, x.want, said)
		}
	}
}
