package main

import (
	"math"
	"math/big"
	"os"
	"sort"
	"testing"

	"github.com/vizing-audit/vizing/spec"
)

func TestInstancesAreThoseOfSpec(t *testing.T) {
	want, err := instances()
	if err != nil {
		t.Fatal(err)
	}
	if got, err := os.ReadFile("../../../proofs/Chance/Instances.v"); err != nil || string(got) != want {
		t.Errorf("proofs/Chance/Instances.v is not what spec gives; run make generate and make proofs (%v)", err)
	}
}

// isGreedyBase is greedy_base of proofs/Model/Load.v: n^p·3^((z−1)q) ≤ z^(zq), for λ = p/q.
func isGreedyBase(n int, λ *big.Rat, z int64) bool {
	power := func(x, k int64) *big.Int { return new(big.Int).Exp(big.NewInt(x), big.NewInt(k), nil) }
	p, q := λ.Num().Int64(), λ.Denom().Int64()
	left := power(int64(n), p)
	return z > 1 && left.Mul(left, power(3, (z-1)*q)).Cmp(power(z, z*q)) <= 0
}

// The condition is hardest at the last n before the base rises, so the test visits each such n.
func TestGreedyBaseMeetsTheHypothesisOfLemma35(t *testing.T) {
	bases := 0
	for _, λ := range []*big.Rat{
		big.NewRat(101, 100), big.NewRat(9, 8), big.NewRat(3, 2), big.NewRat(2, 1), big.NewRat(22, 7),
		big.NewRat(8, 1), big.NewRat(64, 1),
	} {
		for first := 0; first < math.MaxInt; bases++ {
			base := spec.GreedyBase(first, λ)
			first += sort.Search(math.MaxInt-first, func(i int) bool {
				return spec.GreedyBase(first+i, λ).Cmp(base) != 0
			})
			if n := first - 1; !base.IsInt() || !isGreedyBase(n, λ, base.Num().Int64()) {
				t.Fatalf("n = %d, λ = %s: 1+δ = %s does not meet greedy_base", n, λ, base)
			}
		}
	}
	t.Logf("%d bases", bases)
	if bases < 500 {
		t.Errorf("only %d bases were tested", bases)
	}
}

func TestASmallBaseFailsTheHypothesis(t *testing.T) {
	n, λ := 1<<20, big.NewRat(2, 1)
	if half := spec.GreedyBase(n, λ).Num().Int64() / 2; isGreedyBase(n, λ, half) {
		t.Errorf("1+δ = %d, which is that of K = 1, passes", half)
	}
}
