package invariants_test

import (
	"go/scanner"
	"go/token"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/vizing-audit/vizing/impl"
	"github.com/vizing-audit/vizing/internal/audit"
	"github.com/vizing-audit/vizing/invariants"
	"github.com/vizing-audit/vizing/spec"
)

func TestSection2FanRepair(t *testing.T)      { runScenarios(t, "2") }
func TestSection31Framework(t *testing.T)     { runScenarios(t, "3.1") }
func TestSection32LoadBalancing(t *testing.T) { runScenarios(t, "3.2") }
func TestSection41Merging(t *testing.T)       { runScenarios(t, "4.1") }
func TestSection42Repairing(t *testing.T)     { runScenarios(t, "4.2") }
func TestSection43Bipartite(t *testing.T)     { runScenarios(t, "4.3") }

// A scenario is a transcript that violates nothing, and its twins.
type scenario struct {
	name, transcript string
	twins            []twin
}

// A twin is a few edits that make a claim fail.
type twin struct {
	verdict spec.Verdict // violated or outside-hypothesis
	failure string       // claim/cause
	edits   [][2]string

	uncounted bool // the passing trace is outside the claim's hypotheses
}

func runScenarios(t *testing.T, section string) {
	for _, s := range readScenarios(t, section) {
		t.Run(s.name, func(t *testing.T) {
			passing := readTranscript(t, s.transcript).audit(t)
			for _, w := range s.twins {
				t.Run(w.failure, func(t *testing.T) {
					w.check(t, passing, readTranscript(t, w.apply(t, s.transcript)).audit(t))
				})
			}
		})
	}
}

func (w twin) apply(t *testing.T, text string) string {
	for _, edit := range w.edits {
		if n := strings.Count(text, edit[0]); n != 1 {
			t.Fatalf("the transcript has %q %d times", edit[0], n)
		}
		text = strings.Replace(text, edit[0], edit[1], 1)
	}
	return text
}

func (tr trace) audit(t *testing.T) *invariants.Findings {
	a := invariants.Auditor{Act: tr.act}
	if err := a.Begin(tr.Setup); err != nil {
		t.Fatal(err)
	}
	for _, e := range tr.events {
		a.Observe(e)
	}
	return a.Findings()
}

// check requires that the claim held in one trace and fails in the other.
func (w twin) check(t *testing.T, passing, failing *invariants.Findings) {
	t.Helper()
	id, cause, _ := strings.Cut(w.failure, "/")
	claim, ok := spec.ClaimByID(id)
	if !ok {
		t.Fatalf("%q is no claim", id)
	}
	if passing.Violated() || passing.Outcome != spec.Colored {
		t.Fatalf("the passing trace ends as %q and violates %v", passing.Outcome, audit.Failures(passing))
	}
	want := spec.Held
	if w.uncounted {
		want = spec.Vacuous
	}
	if before := passing.Claims[claim]; before.Verdict() != want {
		t.Errorf("in the passing trace the claim is %s, with %d checks", before.Verdict(), before.Checks)
	}
	violation := audit.Failure{Claim: claim, Cause: cause}.In(failing)
	if w.verdict == spec.OutsideHypothesis {
		if violation != nil {
			t.Errorf("the paper is blamed where it promises nothing: %s", violation.Detail)
		}
		violation = failing.Claims[claim].Outside
	}
	switch {
	case violation == nil || violation.Cause != cause:
		t.Errorf("the twin is not %s; it violates %v", w.verdict, audit.Failures(failing))
	case violation.Step < 1 || violation.Step > failing.Steps ||
		violation.Detail == "" || strings.Contains(violation.Detail, "%!"):
		t.Errorf("the failure is badly reported: %+v", *violation)
	}
}

func readScenarios(t *testing.T, section string) (all []scenario) {
	files, _ := filepath.Glob("testdata/" + section + "-*.txt")
	if len(files) == 0 {
		t.Fatalf("Section %s has no scenario", section)
	}
	for _, file := range files {
		data, err := os.ReadFile(file)
		if err != nil {
			t.Fatal(err)
		}
		s, last := scenario{name: strings.TrimSuffix(filepath.Base(file), ".txt")}, ""
		for text := range strings.Lines(string(data)) {
			text, _, _ = strings.Cut(text, "#")
			word, rest, _ := strings.Cut(strings.TrimSpace(text), " ")
			s.add(word, strings.TrimSpace(rest), last)
			last = word
		}
		all = append(all, s)
	}
	return all
}

// add takes one line of a file. The line before it began with the word last.
func (s *scenario) add(word, rest, last string) {
	if v := spec.Verdict(word); v == spec.Violated || v == spec.OutsideHypothesis {
		failure, uncounted := strings.CutSuffix(rest, " uncounted")
		s.twins = append(s.twins, twin{verdict: v, failure: failure, uncounted: uncounted})
		return
	}
	if word != "-" && word != "+" {
		s.transcript += strings.TrimSpace(word+" "+rest) + "\n"
		return
	}
	w := &s.twins[len(s.twins)-1]
	if word == "-" && last != "-" {
		w.edits = append(w.edits, [2]string{})
	}
	text := &w.edits[len(w.edits)-1][strings.Index("-+", word)]
	if word == last {
		*text += "\n"
	}
	*text += rest
}

// actors are the values of act= in a transcript, for the locality checker.
var actors = map[string]func(spec.Setup, *spec.Coloring, spec.Fan) spec.Step{
	"local": impl.Act,
	"far-sighted": func(s spec.Setup, φ *spec.Coloring, F spec.Fan) spec.Step {
		s.Blocking, s.T = spec.Uniform, s.T+2
		step := impl.Act(s, φ, F)
		step.Radius -= 2
		return step
	},
}

func allTwins(t *testing.T) (twins []twin) {
	for _, s := range readScenarios(t, "*") {
		twins = append(twins, s.twins...)
	}
	for _, w := range splitTwins {
		twins = append(twins, w.twin)
	}
	return twins
}

func TestEveryClaimHasATwin(t *testing.T) {
	twins := allTwins(t)
	for _, c := range spec.AllClaims() {
		if c == spec.Lemma32Counting || c == spec.Lemma33 || c == spec.UniformLoad {
			continue // no short trace can violate them; internal/audit/loadgame has their twins
		}
		violates := func(w twin) bool { return w.verdict == spec.Violated && strings.HasPrefix(w.failure, c.String()+"/") }
		if !slices.ContainsFunc(twins, violates) {
			t.Errorf("no twin violates %s", c)
		}
	}
}

// In a checker's source, a string of lowercase words and hyphens is a cause.
func TestEveryCauseHasATwin(t *testing.T) {
	twins, isCause, causes := allTwins(t), regexp.MustCompile(`^"[a-z0-9-]+"$`), 0
	checkers, _ := filepath.Glob("*.go")
	follower, _ := filepath.Glob("internal/follow/*.go")
	for _, file := range append(checkers, follower...) {
		if strings.HasSuffix(file, "_test.go") || file == "findings.go" { // that one names the marks
			continue
		}
		for _, literal := range stringsOfFunctions(t, file) {
			if !isCause.MatchString(literal) {
				continue
			}
			causes++
			if !slices.ContainsFunc(twins, func(w twin) bool { return strings.HasSuffix(w.failure+`"`, "/"+literal[1:]) }) {
				t.Errorf("%s: no twin fails with the cause %s", file, literal)
			}
		}
	}
	if causes == 0 {
		t.Error("no cause was found")
	}
}

func stringsOfFunctions(t *testing.T, file string) (literals []string) {
	source, err := os.ReadFile(file)
	if err != nil {
		t.Fatal(err)
	}
	var s scanner.Scanner
	s.Init(token.NewFileSet().AddFile(file, -1, len(source)), source, nil, 0)
	for pastImports := false; ; {
		switch _, kind, literal := s.Scan(); {
		case kind == token.EOF:
			return literals
		case kind == token.FUNC:
			pastImports = true
		case kind == token.STRING && pastImports:
			literals = append(literals, literal)
		}
	}
}
