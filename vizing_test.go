package vizing_test

import (
	"math/big"
	"strings"
	"testing"

	"github.com/vizing-audit/vizing"
	"github.com/vizing-audit/vizing/internal/generate/graphgen"
	"github.com/vizing-audit/vizing/spec"
)

func TestReadGraphWantsExactlyOneGraph(t *testing.T) {
	for _, x := range []struct{ name, text, want string }{
		{"two.g6", "Bw\nBw\n", "two.g6: there is more than one graph"},
		{"second-bad.g6", "Bw\nI\n", "second-bad.g6:2"},
		{"case.json", `{"version": 1, "edges": []}`, "case.json: this is a case"},
		{"bad.col", "p edge 2 1\ne 1 x\n", "bad.col:2"},
	} {
		if g, err := vizing.ReadGraph(strings.NewReader(x.text), x.name); g != nil ||
			err == nil || !strings.Contains(err.Error(), x.want) {
			t.Errorf("%s: error %v, want %q", x.name, err, x.want)
		}
	}
}

func TestReadGraphKeepsWarnings(t *testing.T) {
	g, err := vizing.ReadGraph(strings.NewReader("a b\nb b\n"), "loop.txt")
	if err != nil || g.M() != 1 || !strings.Contains(strings.Join(g.Warnings, "\n"), "loop") {
		t.Errorf("got %+v, %v", g, err)
	}
}

func TestVerifyRefuses(t *testing.T) {
	for _, colors := range [][]spec.Color{nil, {1}, {1, 2, 3}, {2, 2}, {1, spec.Uncolored}, {spec.Star, 1}, {1, -9}} {
		if _, err := vizing.Verify(graphgen.Star(2), colors); err == nil {
			t.Errorf("%v passes on two edges that meet", colors)
		}
	}
}

func TestAuditColorsAndRepeats(t *testing.T) {
	g := graphgen.Petersen()
	colors, findings, err := vizing.Audit(vizing.NewSetup(g), 1)
	if err != nil || findings.Violated() || findings.Outcome != spec.Colored {
		t.Fatalf("findings %+v, error %v", findings, err)
	}
	steps := findings.Steps
	if _, _, err := vizing.Audit(vizing.NewSetup(graphgen.Complete(5)), 1); err != nil {
		t.Fatal(err)
	}
	// A later audit must leave these results alone.
	if count, err := vizing.Verify(g, colors); err != nil || count != 4 || findings.Colors != 4 || findings.Steps != steps {
		t.Errorf("%d colors, %d by the findings, error %v; a snark needs 4", count, findings.Colors, err)
	}
}

func TestAuditRefusesABadSetup(t *testing.T) {
	for want, change := range map[string]func(*spec.Setup){
		"no graph":          func(s *spec.Setup) { s.G = nil },
		"unknown algorithm": func(s *spec.Setup) { s.Algorithm = "" },
		"unknown blocking":  func(s *spec.Setup) { s.Blocking = "none" },
		"negative":          func(s *spec.Setup) { s.T = -1 },
		"λ":                 func(s *spec.Setup) { s.Lambda = big.NewRat(1, 1) },
		"ε":                 func(s *spec.Setup) { s.Epsilon = new(big.Rat) },
		"odd cycle":         func(s *spec.Setup) { s.Algorithm = spec.Bipartite },
		"improper":          func(s *spec.Setup) { s.Start = []spec.Color{1, 1, 0} },
		"palette":           func(s *spec.Setup) { s.Start = []spec.Color{4, 0, 0} },
		"1 colors for 3":    func(s *spec.Setup) { s.Start = []spec.Color{1} },
	} {
		s := vizing.NewSetup(graphgen.Complete(3))
		change(&s)
		if _, _, err := vizing.Audit(s, 0); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("error %v, want %q", err, want)
		}
	}
}
