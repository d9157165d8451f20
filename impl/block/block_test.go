package block

import (
	"math"
	"math/big"
	"slices"
	"testing"

	"github.com/vizing-audit/vizing/spec"
)

// byDefinition is Candidates as Section 3.2 words it, on a path written out.
func byDefinition(rule spec.Blocking, ℓ []int, base *big.Rat) (edges []int64) {
	T := len(ℓ) - 1
	power := func(k int) *big.Rat {
		p := big.NewRat(1, 1)
		for range k {
			p.Mul(p, base)
		}
		return p
	}
	var least *big.Rat
	for i := 1; i <= T; i++ {
		allowed := rule == spec.Uniform || ℓ[i-1]+ℓ[i] == 0
		if rule == spec.Greedy {
			c := new(big.Rat).Add(power(ℓ[i-1]), power(ℓ[i]))
			if least == nil || c.Cmp(least) < 0 {
				least, edges = c, nil
			}
			allowed = c.Cmp(least) == 0
		}
		if allowed {
			edges = append(edges, int64(i))
		}
	}
	if (rule == spec.Random || rule == spec.Derandomized) && 15*len(edges) < T {
		return nil
	}
	return edges
}

func candidates(rule spec.Blocking, ℓ []int, base *big.Rat) (edges []int64) {
	var loaded []Loaded
	for i, load := range ℓ {
		if load > 0 {
			loaded = append(loaded, Loaded{int64(i), load})
		}
	}
	s := Candidates(rule, int64(len(ℓ)-1), loaded, base)
	for k := range s.Len() {
		edges = append(edges, s.At(k))
	}
	return edges
}

func TestEveryShortPath(t *testing.T) {
	bases := []*big.Rat{big.NewRat(11, 10), big.NewRat(3, 2), big.NewRat(199, 100), big.NewRat(2, 1), big.NewRat(13, 1)}
	for T := 1; T <= 4; T++ {
		for code := range 1 << (2 * (T + 1)) {
			ℓ := make([]int, T+1)
			for i := range ℓ {
				ℓ[i] = code >> (2 * i) & 3
			}
			for _, rule := range []spec.Blocking{spec.Random, spec.Derandomized, spec.Uniform, spec.Greedy} {
				for _, base := range bases {
					if got, want := candidates(rule, ℓ, base), byDefinition(rule, ℓ, base); !slices.Equal(got, want) {
						t.Fatalf("%s, base %s, loads %v: got edges %v, want %v", rule, base, ℓ, got, want)
					}
				}
			}
		}
	}
}

func TestFreezesBelowOneFifteenth(t *testing.T) {
	for T := 1; T <= 61; T++ {
		for e0 := range T + 1 {
			ℓ := make([]int, T+1)
			for i := e0 + 1; i <= T; i++ {
				ℓ[i] = 1
			}
			if frozen := len(candidates(spec.Random, ℓ, nil)) == 0; frozen != (15*e0 < T) {
				t.Errorf("T = %d, |E0| = %d: frozen is %v", T, e0, frozen)
			}
		}
	}
}

func TestLongPathStaysImplicit(t *testing.T) {
	const T = math.MaxInt64 / 2
	s := Candidates(spec.Random, T, []Loaded{{0, 1}, {5, 2}, {T, 1}}, nil)
	got := []int64{s.Len(), s.At(0), s.At(2), s.At(3), s.At(s.Len() - 1)}
	if want := []int64{T - 4, 2, 4, 7, T - 1}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestUnknownRuleAllowsNothing(t *testing.T) {
	if s := Candidates("cheapest", 5, nil, nil); s.Len() != 0 {
		t.Errorf("got %d edges", s.Len())
	}
}
