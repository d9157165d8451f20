package spec_test

import (
	"math/big"
	"testing"

	"github.com/vizing-audit/vizing/internal/generate/graphgen"
	"github.com/vizing-audit/vizing/spec"
)

// The 3-cube has n = 8 and Δ = 3. Each t is iterations · classes · α's · β's · lines.
func TestSection32StepsAndTruncation(t *testing.T) {
	for algorithm, steps := range map[spec.Algorithm]int64{
		spec.Basic:     24 * 10 * 4 * 4 * 3,
		spec.Faster:    96 * 4 * 4 * 4 * 4,
		spec.Bipartite: 48 * 1 * 3 * 3 * 4,
	} {
		s := spec.Setup{G: graphgen.Hypercube(3), Algorithm: algorithm}
		if got := s.MaxSteps(); got.Int64() != steps {
			t.Errorf("%s: t = %v, want %d", algorithm, got, steps)
		}
		for _, x := range []struct {
			rule spec.Blocking
			λ    *big.Rat
			T    int64
		}{
			{spec.Random, nil, 9844 * 2187 * steps},
			{spec.Derandomized, nil, 9844 * 2187 * steps},
			{spec.Greedy, nil, 4 * steps},
			{spec.Uniform, big.NewRat(8, 7), 16*steps/7 + 1}, // 7 divides no t here
		} {
			s.Blocking, s.Lambda = x.rule, x.λ
			if T, capped := s.Truncation(); T.Int64() != x.T || capped != 8 {
				t.Errorf("%s, %s: T = %v, capped at %d; want %d and 8", algorithm, x.rule, T, capped, x.T)
			}
		}
	}
}

func TestTOutgrows64Bits(t *testing.T) {
	s := spec.Setup{G: graphgen.Star(1000), Algorithm: spec.Basic, Blocking: spec.Random}
	// t = 80 · 1,000,001 · 1001² · 3 = 240,480,480,480,240, and T = 9844 · 10²¹ · t.
	if T, capped := s.Truncation(); T.String() != "2367289849847482560000000000000000000000" || capped != 1001 {
		t.Errorf("T = %v, capped at %d", T, capped)
	}
}

func TestAGivenTStandsButInSection2(t *testing.T) {
	for algorithm, want := range map[spec.Algorithm]int{spec.Basic: 2, spec.Sequential: 8} {
		s := spec.Setup{G: graphgen.Hypercube(3), Algorithm: algorithm, T: 2}
		if _, T := s.Truncation(); T != want {
			t.Errorf("%s: T = %d, want %d", algorithm, T, want)
		}
	}
}

func TestConflictReach(t *testing.T) {
	for reading, want := range map[spec.Amendments]int{spec.Literal(): 4, spec.Repaired(): 9, spec.Repaired().Without(spec.SharedPath): 4} {
		if got := (&spec.Setup{Amendments: reading}).ConflictReach(4); got != want {
			t.Errorf("reading %b: %d, want %d", reading, got, want)
		}
	}
}

func TestPalettes(t *testing.T) {
	for algorithm, want := range map[spec.Algorithm][3]int{spec.Sequential: {4, 1, 0}, spec.Basic: {4, 2, 2}, spec.Faster: {4, 2, 1}, spec.Bipartite: {3, 1, 0}} {
		s := spec.Setup{G: graphgen.Hypercube(3), Algorithm: algorithm, Blocking: spec.Random}
		if got := [3]int{s.Palette(), s.ExtraColors(), s.ScheduleHops()}; got != want {
			t.Errorf("%s: palette, z and hops are %v, want %v", algorithm, got, want)
		}
		if got := [3]int{s.SchedulePalette(1), s.SchedulePalette(2), s.SchedulePalette(4)}; got != [3]int{4, 10, 324} {
			t.Errorf("%s: the schedules have %v colors", algorithm, got)
		}
	}
}

// With z = 2 and ε = 1/8, splitting goes on while the degree is above 16·10·8 = 1280.
func TestLemma34Parameters(t *testing.T) {
	for _, x := range []struct {
		Δ         int
		ε         *big.Rat
		h, degree int
		εPrime    string
	}{
		{1280, big.NewRat(1, 8), 0, 1280, "1/6400"}, // (4/3)²⁵ ≈ 1329
		{1281, big.NewRat(1, 8), 1, 644, "1/6400"},  // 640.5 + 0.2 + 4
		{3000, big.NewRat(1, 8), 2, 756, "1/7168"},  // (4/3)²⁸ ≈ 3150; 1504.4, and then 756.4
		{3000, big.NewRat(1, 1), 2, 756, "1/7168"},
		{3000, big.NewRat(1, 16), 1, 1504, "1/14336"},
	} {
		s := spec.Setup{G: graphgen.Star(x.Δ), Algorithm: spec.Basic, Blocking: spec.Random, Epsilon: x.ε}
		if got := s.Splitting(); got.Levels != x.h || got.PartDegree != x.degree || got.EpsilonPrime.String() != x.εPrime {
			t.Errorf("got %+v, want %+v", got, x)
		}
	}
}
