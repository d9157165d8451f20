package property

import (
	"testing"

	"github.com/vizing-audit/vizing/internal/format/casefile"
	"github.com/vizing-audit/vizing/invariants"
	"github.com/vizing-audit/vizing/spec"
)

func TestOnlyATestedRunIsAPass(t *testing.T) {
	broken := []invariants.Violation{{Cause: "clash"}}
	for name, x := range map[string]struct {
		tally          invariants.Tally
		known          string
		enough, failed bool
	}{
		"held":                {tally: invariants.Tally{Checks: 1}, enough: true},
		"vacuous":             {},
		"undecided":           {tally: invariants.Tally{Checks: 1, Undecided: true}},
		"outside":             {tally: invariants.Tally{Checks: 1, Outside: &broken[0]}},
		"violated":            {tally: invariants.Tally{Checks: 1, Violations: broken}, known: "proper/other", failed: true},
		"violated, but known": {tally: invariants.Tally{Checks: 1, Violations: broken}, known: "proper/clash"},
	} {
		var found invariants.Findings
		found.Reset()
		found.Claims[spec.Proper] = x.tally
		r := Check(spec.Proper, Options{Passes: 1, Known: map[string]bool{x.known: true},
			Run: func(*casefile.Case) *invariants.Findings { return &found }})
		if r.Enough != x.enough || (r.Passes > 0) != x.enough || (r.Failure != "") != x.failed ||
			(r.Discarded > 0) != (!x.enough && !x.failed) {
			t.Errorf("%s: %+v", name, r)
		}
	}
}

func TestOnlyAnotherReadingMayLeaveAClaimUntested(t *testing.T) {
	for _, tested := range []bool{false, true} {
		r := Check(spec.Proper, Options{Passes: 1, Reading: spec.Literal(), Run: func(c *casefile.Case) *invariants.Findings {
			var found invariants.Findings
			if found.Reset(); tested && c.Amendments == spec.Repaired() {
				found.Claims[spec.Proper].Checks++
			}
			return &found
		}})
		if r.Unpromised != tested || r.Enough || r.Passes > 0 {
			t.Errorf("tested when repaired = %t: %+v", tested, r)
		}
	}
}

func TestTheSeedDecidesTheCases(t *testing.T) {
	cases := func(seed int64) (text string) {
		run := plainRun()
		Check(spec.Proper, Options{Seed: seed, Passes: 5, Reading: spec.Repaired(),
			Run: func(c *casefile.Case) *invariants.Findings {
				text += string(c.Format())
				return run(c)
			}})
		return text
	}
	if first := cases(1); first != cases(1) || first == cases(2) {
		t.Error("one seed gives other cases, or another seed the same")
	}
}
