package spec_test

import (
	"math/big"
	"testing"

	"github.com/vizing-audit/vizing/spec"
)

func TestUniformLoadBound(t *testing.T) {
	for _, x := range []struct {
		n    int
		λ    int64
		want int
	}{
		{16, 2, 12},        // 2¹²·12! < 2⁴⁴ ≤ 2¹³·13!
		{1 << 20, 2, 15},   // 2¹⁵·15! < 2⁶⁰ ≤ 2¹⁶·16!
		{16, 1<<44 - 1, 1}, // λ < 2⁴⁴ ≤ 2λ²
		{16, 1 << 44, 0},
	} {
		if got := spec.UniformLoadBound(x.n, big.NewRat(x.λ, 1)); got != x.want {
			t.Errorf("n = %d, λ = %d: %d, want %d", x.n, x.λ, got, x.want)
		}
	}
}
