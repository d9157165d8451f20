package shrink

import (
	"bytes"
	"context"
	"testing"

	"github.com/vizing-audit/vizing/internal/format/casefile"
	"github.com/vizing-audit/vizing/internal/generate/casegen"
	"github.com/vizing-audit/vizing/internal/generate/graphgen"
)

func TestCandidatesAreLegalAndLeaveTheCaseAlone(t *testing.T) {
	for seed := range uint64(40) {
		c := casegen.Case(casegen.Seeded(seed), casegen.Options{})
		if c.G.M() > 40 {
			continue
		}
		before := c.Format()
		for d := range Candidates(c) {
			if err := d.Validate(nil); err != nil || d.G.M() > c.G.M() || bytes.Equal(d.Format(), before) {
				t.Fatalf("seed %d: %v; the candidate is\n%s", seed, err, d.Format())
			}
		}
		if !bytes.Equal(c.Format(), before) {
			t.Errorf("seed %d: the case was changed", seed)
		}
	}
}

// Whatever is taken for a failure, no chain of candidates may come back to a case.
func TestShrinkingEnds(t *testing.T) {
	for seed := range uint64(40) {
		c, coin := casegen.Case(casegen.Seeded(seed), casegen.Options{}), casegen.Seeded(seed)
		if c.G.M() > 14 {
			continue
		}
		taken := map[string]bool{string(c.Format()): true}
		Case(t.Context(), c, func(d *casefile.Case) bool {
			if d.G.M() < c.G.M()-1 || coin.IntN(3) > 0 {
				return false
			}
			text := string(d.Format())
			if taken[text] || len(taken) > 2000 {
				t.Fatalf("seed %d: after %d steps it is at\n%s", seed, len(taken), text)
			}
			taken[text] = true
			return true
		})
	}
}

func TestCaseFindsTheSmallest(t *testing.T) {
	small := Case(t.Context(), casefile.New(graphgen.Grid(9, 9)), func(c *casefile.Case) bool { return c.G.MaxDegree() >= 3 })
	if small.G.M() != 3 || small.G.N() != 4 {
		t.Errorf("a vertex of degree 3 needs no more than a claw:\n%s", small.Format())
	}
}

// Candidates takes no single edge from a case this large.
func TestALargeCaseLosesEveryEdgeThatItCan(t *testing.T) {
	c := casefile.New(graphgen.Union(graphgen.Star(200), graphgen.Grid(12, 12)))
	c.Start = casegen.Stuck(c.Setup, 1)
	small := Case(t.Context(), c, func(c *casefile.Case) bool { return c.G.MaxDegree() >= 199 })
	if err := small.Validate(nil); err != nil || small.G.M() != 199 {
		t.Errorf("%d edges are left, and 199 are enough: %v", small.G.M(), err)
	}
}

func TestAnEndedContextKeepsTheCase(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if c := casefile.New(graphgen.Petersen()); Case(ctx, c, func(*casefile.Case) bool { return true }) != c {
		t.Error("the case was shrunk")
	}
}
