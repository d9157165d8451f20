package shrink

import (
	"bytes"
	"context"
	"testing"

	"github.com/vizing-audit/vizing/internal/audit"
	"github.com/vizing-audit/vizing/internal/casefile"
	"github.com/vizing-audit/vizing/internal/family"
	"github.com/vizing-audit/vizing/internal/gen"
	"github.com/vizing-audit/vizing/internal/replay"
	"github.com/vizing-audit/vizing/spec"
)

func TestCandidatesAreLegalAndLeaveTheCaseAlone(t *testing.T) {
	for seed := range uint64(40) {
		c := gen.Case(gen.Seeded(seed), gen.Options{})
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
		c, coin := gen.Case(gen.Seeded(seed), gen.Options{}), gen.Seeded(seed)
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
	small := Case(t.Context(), casefile.New(family.Grid(9, 9)), func(c *casefile.Case) bool { return c.G.MaxDegree() >= 3 })
	if small.G.M() != 3 || small.G.N() != 4 {
		t.Errorf("a vertex of degree 3 needs no more than a claw:\n%s", small.Format())
	}
}

func TestAnEndedContextKeepsTheCase(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if c := casefile.New(family.Petersen()); Case(ctx, c, func(*casefile.Case) bool { return true }) != c {
		t.Error("the case was shrunk")
	}
}

func TestAWitnessKeepsItsFailureAndReplays(t *testing.T) {
	var r audit.Runner
	seen := map[audit.Failure]bool{}
	for seed := uint64(0); len(seen) < 7; seed++ {
		c := gen.Case(gen.Seeded(seed), gen.Options{}).With(spec.Literal())
		result, err := r.Run(c)
		if err != nil || seed > 5000 {
			t.Fatalf("%d failures by seed %d: %v", len(seen), seed, err)
		}
		for _, f := range audit.Failures(result.Findings) {
			if seen[f] {
				continue
			}
			seen[f] = true
			text := Witness(t.Context(), c, f).Format()
			small, err := casefile.Parse(text, "witness")
			if err != nil {
				t.Fatal(err)
			}
			replayed, err := replay.Check(small)
			if err != nil || replayed.Problems != nil || !replay.Known([]replay.Entry{{Case: small}})[f.String()] || small.G.M() > min(c.G.M(), 14) {
				t.Errorf("%v, seed %d: %v %v\n%s", f, seed, err, replayed.Problems, text)
			}
		}
	}
}
