package main

import (
	"errors"
	"go/parser"
	"go/token"
	"io"
	"slices"
	"strings"
	"testing"

	"github.com/vizing-audit/vizing/spec"
)

func TestEveryPatchApplies(t *testing.T) {
	seen := map[string]bool{}
	for _, m := range mutants {
		source, err := m.patched("../..")
		if err == nil {
			_, err = parser.ParseFile(token.NewFileSet(), m.file, source, 0)
		}
		if err != nil {
			t.Errorf("%s: %v", m.name, err)
		}
		if !strings.HasPrefix(m.file, "impl/") && !strings.HasPrefix(m.file, "spec/") {
			t.Errorf("%s changes %s, which is neither an algorithm nor a definition", m.name, m.file)
		}
		patch := m.file + m.right + m.wrong
		if seen[m.name] || seen[patch] || m.right == m.wrong {
			t.Errorf("%s changes nothing, or repeats another mutant", m.name)
		}
		seen[m.name], seen[patch] = true, true
	}
}

func TestPatchMustApplyOnce(t *testing.T) {
	for _, right := range []string{"no such text", "Leaves"} {
		if _, err := (&mutant{file: "spec/fan.go", right: right}).patched("../.."); err == nil {
			t.Errorf("a patch of %q was taken", right)
		}
	}
}

func TestEveryCheckerIsAKiller(t *testing.T) {
	for _, c := range spec.AllClaims() {
		ofARun := c != spec.Lemma32Counting && c != spec.Lemma33 && c != spec.UniformLoad
		if kills := slices.ContainsFunc(mutants, func(m mutant) bool { return m.killer == c }); kills != ofARun {
			t.Errorf("%s: checks a run = %t, kills a mutant = %t", c, ofARun, kills)
		}
	}
}

func TestOnlyTheKillerKills(t *testing.T) {
	m := &mutant{killer: spec.Lemma31}
	for _, c := range []struct {
		m       *mutant
		answers []string
		err     error
		want    string
	}{
		{m, []string{"", "proper/clash", "proper/clash lemma-3.1/too-slow"}, nil, "killed"},
		{m, []string{"proper/clash", "lemma-3.1-blame/too-few-fans"}, nil, "SURVIVED"},
		{m, []string{`!"panic: lemma-3.1/too-slow"`}, nil, "SURVIVED"},
		{m, nil, errors.New("go build"), "ERROR"},
		{nil, []string{"", ""}, nil, "clean"},
		{nil, nil, nil, "UNCLEAN"},
		{nil, []string{"", "proper/clash"}, nil, "UNCLEAN"},
		{nil, []string{`!"panic"`}, nil, "UNCLEAN"},
	} {
		trial := trial{err: c.err}
		for _, line := range c.answers {
			trial.noteKill(m.killer, trial.note(line))
		}
		if word, good := trial.verdict(c.m); word != c.want || good != (word == "killed" || word == "clean") {
			t.Errorf("%q: got %s, good = %t; want %s", c.answers, word, good, c.want)
		}
	}
}

func TestArguments(t *testing.T) {
	for args, want := range map[string]struct{ code, lines int }{
		"-list":                        {0, len(mutants) + len(faults)},
		"-list checkers":               {0, len(mutants)},
		"-list fuzz":                   {0, len(faults)},
		"-hogs -1":                     {2, 0},
		"-list global-coin lemma-3.4":  {0, 3},
		"-list global-coin no-such-id": {2, 0},
		"-time 0s":                     {2, 0},
	} {
		var out strings.Builder
		code := run(t.Context(), strings.Fields(args), &out, io.Discard)
		if lines := strings.Count(out.String(), "\n"); code != want.code || lines != want.lines {
			t.Errorf("%s: exit %d with %d lines, want %v", args, code, lines, want)
		}
	}
}
