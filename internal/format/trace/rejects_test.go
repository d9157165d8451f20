package trace

import (
	"bytes"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/vizing-audit/vizing/internal/audit"
	"github.com/vizing-audit/vizing/internal/generate/casegen"
	"github.com/vizing-audit/vizing/internal/verify"
	"github.com/vizing-audit/vizing/spec"
)

var aWrite = regexp.MustCompile(`\[\d+,\d+,(-?\d+)\]`)

func firstFailure(t *testing.T, text []byte) (failure string, step int) {
	t.Helper()
	result, err := check(text)
	if err != nil {
		t.Fatal(err)
	}
	if all := audit.Failures(result.Findings); len(all) > 0 {
		return all[0].String(), all[0].In(result.Findings).Step
	}
	return "", 0
}

// Every write of every step, merge and recoloring is given every other color.
func TestChangedWriteIsRejectedAtItsStep(t *testing.T) {
	tried := map[string]int{}
	for seed := range 120 {
		c := generated(seed, "")
		text, want := mustRecord(t, c)
		if len(text) > 4000 {
			continue
		}
		lines, last := linesOf(text), c.Palette()+2*want.Findings.Load
		for step := 1; step < len(lines); step++ {
			line := lines[step]
			for _, at := range aWrite.FindAllSubmatchIndex(line, -1) {
				if !bytes.HasSuffix(line[:bytes.LastIndex(line[:at[0]], []byte(`":`))], []byte("writes")) {
					continue
				}
				for color := -1; color <= last; color++ {
					changed := slices.Concat(line[:at[2]], []byte(strconv.Itoa(color)), line[at[3]:])
					// With a load above 1, a ⋆ edge has a choice of new colors.
					if bytes.Equal(changed, line) ||
						nameOf(line) == "recolor" && want.Findings.Load > 1 && color > c.Palette() && color < last {
						continue
					}
					tried[nameOf(line)]++
					if _, got := firstFailure(t, replaced(lines, step, step+1, changed)); got != step {
						t.Fatalf("seed %d: step %d became %sand the first bad step is %d", seed, step, changed, got)
					}
				}
			}
		}
	}
	t.Log("changed writes:", tried)
	if min(tried["step"], tried["merge"], tried["recolor"]) < 20 {
		t.Errorf("too few writes were changed: %v", tried)
	}
}

// harmless lists the changes that can leave a legal run: another open choice, or
// another statement of cost within its bounds.
var harmless = []string{
	"change schedule.classes", "change items.beta", "change conflicts.color", "change recolor.writes",
	"change step.radius", "change step.rounds", "change end.rounds",
	// where the start leaves nothing to color
	"drop schedule",
	"change fix.before", "change fix.vertex", "drop fix", "swap fix fix", "swap fix schedule", // of a vertex that never draws
	"shorten freeze.centers",
}

// Section 2 has no classes and no conflict colors.
var harmlessInSequence = []string{"change phase.class", "change step.line"}

func TestMutantsAreRefusedOrRejected(t *testing.T) {
	var refused, rejected, passed int
	for seed := range 60 {
		c := generated(seed, "")
		text, _ := mustRecord(t, c)
		if len(text) > 2000 {
			continue
		}
		for m := range mutants(text) {
			result, err := check(m.text)
			switch {
			case err != nil:
				refused++
			case result.Findings.Violated():
				rejected++
			case !slices.Contains(harmless, m.kind) &&
				(c.Algorithm != spec.Sequential || !slices.Contains(harmlessInSequence, m.kind)):
				t.Fatalf("seed %d: %q on line %d passes:\n%s", seed, m.kind, m.line, m.text)
			case result.Outcome == spec.Colored:
				passed++
				if _, fault := verify.CheckColors(c.G, result.Colors, -1); fault != nil {
					t.Fatalf("seed %d: %q on line %d passes with a wrong coloring:\n%s", seed, m.kind, m.line, m.text)
				}
			}
		}
	}
	t.Logf("%d mutants were bad input, %d broke a claim and %d were legal runs", refused, rejected, passed)
	if min(refused, rejected) < 1000 {
		t.Error("too few mutants")
	}
}

// A lazy program leaves out a stretch of work, or stops early and claims success.
func TestSkippedWorkNeverPasses(t *testing.T) {
	for seed := range 60 {
		text, want := mustRecord(t, generated(seed, ""))
		lines := linesOf(text)
		if want.Outcome != spec.Colored || len(lines) > 40 {
			continue
		}
		for from := 1; from < len(lines); from++ {
			for to := from + 1; to < len(lines); to++ {
				if !slices.ContainsFunc(lines[from:to], func(line []byte) bool {
					return nameOf(line) != "schedule" && nameOf(line) != "fix"
				}) {
					continue
				}
				if failure, _ := firstFailure(t, replaced(lines, from, to)); failure == "" {
					t.Fatalf("seed %d passes without lines %d to %d", seed, from+1, to)
				}
			}
		}
	}
}

// firstWith is the first generated trace that has all the texts.
func firstWith(t *testing.T, o casegen.Options, texts ...string) string {
	for seed := range uint64(2000) {
		text, _, err := record(casegen.Case(casegen.Seeded(seed), o))
		if err == nil && !slices.ContainsFunc(texts, func(s string) bool { return !bytes.Contains(text, []byte(s)) }) {
			return string(text)
		}
	}
	t.Fatalf("no trace has %q", texts)
	return ""
}

// Each of these once passed, or made a checker panic.
func TestFaultsOfOtherPrograms(t *testing.T) {
	split, _ := mustRecord(t, generated(1, "split"))
	lastPart := bytes.Count(split, []byte(`"event":"part"`))*2 - 1
	random := firstWith(t, casegen.Options{Blocking: spec.Random, T: 3}, `"blocked"`, `"colored"`)
	for _, x := range []struct{ text, pattern, with, want string }{
		{firstWith(t, casegen.Options{Algorithm: spec.Sequential}, `"beta":1,"leaves":[0],"m":[1]`),
			`"beta":1(,"leaves":\[0\],"m":\[1\])`, `"beta":2$1`, "fan-well-formed/wrong-beta"},
		{random, `"random"`, `"derandomized"`, "follows-algorithm/draw-not-fixed"},
		{firstWith(t, casegen.Options{T: 2, Blocking: spec.Derandomized}, `"fix"`),
			`(.*"fix".*\n)`, "$1$1", "follows-algorithm/out-of-order"},
		{firstWith(t, casegen.Options{T: 2}, `"freeze"`), `"centers":\[(\d+)`,
			`"centers":[$1,$1`, "follows-algorithm/out-of-order"},
		{string(split), fmt.Sprintf(`("part":%d,"offset":)\d+`, lastPart), "${1}2147483647", "follows-algorithm/out-of-order"},
		{string(split), fmt.Sprintf(`("part":%d,"offset":)\d+`, lastPart), "${1}5", "lemma-3.4/palettes-overlap"},
	} {
		if got, _ := firstFailure(t, []byte(x.text)); got != "" {
			t.Errorf("%s: the unchanged trace fails with %s", x.pattern, got)
		}
		changed := regexp.MustCompile(x.pattern).ReplaceAllString(x.text, x.with)
		if got, _ := firstFailure(t, []byte(changed)); got != x.want {
			t.Errorf("%s → %s: the first failure is %q, want %s", x.pattern, x.with, got, x.want)
		}
	}
}

func TestPartHasOnlyItsOwnEdges(t *testing.T) {
	text, _ := mustRecord(t, generated(1, "split"))
	// With the first half empty, part 2 has none of the edges that its run names.
	changed := regexp.MustCompile(`"half":.*`).ReplaceAll(text, []byte(`"half":[]}`))
	r, err := NewReader(bytes.NewReader(changed), "t.jsonl")
	for err == nil {
		_, err = r.Next()
	}
	if !strings.Contains(err.Error(), "which this part does not have") {
		t.Error(err)
	}
}
