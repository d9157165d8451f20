package spec

import (
	"math/big"
	"math/bits"
)

// This file gives explicit constants to the round bounds that the paper cites.
// proofs-notes/subroutines.md derives them.

// LogStar is log* n: how often log₂ must be applied to n to reach at most 1.
func LogStar(n int64) int {
	k := 0
	for ; n > 1; k++ {
		n = int64(bits.Len64(uint64(n - 1))) // ⌈log₂ n⌉; the thresholds are integers, so this is exact
	}
	return k
}

// PowerColoringBound is 5·hops·(Δ^hops + log* n), the rounds on G that a coloring
// of G^hops with more than Δ^hops colors may take (Sections 3 and 4.1).
func PowerColoringBound(n, Δ, hops int) *big.Int {
	b := new(big.Int).Exp(big.NewInt(int64(Δ)), big.NewInt(int64(hops)), nil)
	b.Add(b, big.NewInt(int64(LogStar(int64(n)))))
	return b.Mul(b, big.NewInt(5*int64(hops)))
}

// PseudoforestBound is log* idBound + 8, the rounds on a conflict graph that its
// 3-coloring may take (Sections 3.1, 4.2 and 4.3). The paper allows O(log n).
func PseudoforestBound(idBound int64) int64 { return int64(LogStar(idBound)) + 8 }

// MatchingBound is 6Δ + log* n + 10, the rounds that a maximal matching may take
// (Sections 4.1 and 4.3).
func MatchingBound(n, Δ int) int64 { return 6*int64(Δ) + int64(LogStar(int64(n))) + 10 }

// EdgeColoringBound is 6ℓ + log* n + 10, the rounds that coloring the ⋆ edges
// with 2ℓ−1 colors may take (Section 3.2).
func EdgeColoringBound(n, ℓ int) int64 { return MatchingBound(n, ℓ) }
