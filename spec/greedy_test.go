package spec

import (
	"math"
	"math/big"
	"testing"
)

func TestLnBoundsEncloseTheLogarithm(t *testing.T) {
	for x := int64(1); x < math.MaxInt64/2; x += x/50 + 1 {
		below, above := lnBounds(big.NewInt(x), 0)
		if ln := math.Ldexp(math.Log(float64(x)), lnPoint); ln < float64(below)-1e-4 || ln > float64(above) {
			t.Fatalf("ln %d: %f is outside [%d, %d]", x, ln, below, above)
		}
	}
}

func TestGreedyBaseIsJustAboveTheFormula(t *testing.T) {
	for _, λ := range []*big.Rat{big.NewRat(1000001, 1000000), big.NewRat(3, 2), big.NewRat(2, 1), big.NewRat(64, 1), big.NewRat(1e6, 1)} {
		for n := 0; n < math.MaxInt32/2; n += n/8 + 1 {
			l, _ := λ.Float64()
			lnN := math.Log(float64(max(n, 16)))
			formula := GreedyK * l * lnN / (math.Log(l) + math.Log(lnN))
			base, _ := GreedyBase(n, λ).Float64()
			if base < formula || base > formula+1.01 {
				t.Fatalf("n = %d, λ = %s: base %v for %v", n, λ, base, formula)
			}
			if lnΦ := math.Log(float64(n)) + (base-1)/l - base/l*math.Log(base); lnΦ >= 0 {
				t.Fatalf("n = %d, λ = %s: ln Φ(0) may be %v", n, λ, lnΦ)
			}
			if got := GreedyLoadBound(n, λ); got != int(base/l) {
				t.Fatalf("n = %d, λ = %s: load bound %d for base %v", n, λ, got, base)
			}
		}
	}
}

func TestGreedyBaseTakesAnyLambda(t *testing.T) {
	λ := new(big.Rat).SetInt(new(big.Int).Lsh(big.NewInt(1), 5000))
	if GreedyBase(100, λ).Cmp(big.NewRat(2, 1)) < 0 || GreedyLoadBound(100, λ) != 0 {
		t.Error("λ = 2^5000 should give a large base and allow no load")
	}
}

func TestPotentialHoldsIsExact(t *testing.T) {
	for _, c := range []struct {
		base          *big.Rat
		T             int64
		before, after []int
		want          bool
	}{
		// One blocking edge on n empty vertices: Φ stays level at T = n.
		{big.NewRat(7, 1), 10, []int{10}, []int{8, 2}, true},
		{big.NewRat(7, 1), 11, []int{10}, []int{8, 2}, false},
		// An edge of loads 1 and 2 costs 15/4, and Q = 15.
		{big.NewRat(3, 2), 8, []int{3, 2, 4}, []int{3, 1, 4, 1}, true},
		{big.NewRat(3, 2), 9, []int{3, 2, 4}, []int{3, 1, 4, 1}, false},
		{big.NewRat(3, 2), 9, []int{3, 2, 0, 0}, []int{3, 2}, true},
		{big.NewRat(3, 2), 9, nil, nil, true},
	} {
		if got := PotentialHolds(c.base, big.NewInt(c.T), c.before, c.after); got != c.want {
			t.Errorf("%+v: got %v", c, got)
		}
	}
}

func BenchmarkGreedyBase(b *testing.B) {
	λ := big.NewRat(2, 1)
	for b.Loop() {
		GreedyBase(1000, λ)
	}
}
