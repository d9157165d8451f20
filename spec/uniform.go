package spec

import "math/big"

// UniformLoadBound is the explicit form of Section 3.2's bound on the load of uniform
// blocking, for n vertices, λ > 1 and T ≥ 2tλ. It is the least ℓ for which
// n/(λ^(ℓ+1)·(ℓ+1)!), which bounds the chance of a higher load, is at most 1/n and at
// most 2⁻⁴⁰. The second limit keeps bad luck on a small graph from passing for a violation.
func UniformLoadBound(n int, λ *big.Rat) int {
	odds := new(big.Rat).SetInt(product(int64(n), max(int64(n), 1<<40)))
	ℓ, x := 0, new(big.Rat).Set(λ)
	for x.Cmp(odds) < 0 {
		ℓ++
		x.Mul(x, λ).Mul(x, big.NewRat(int64(ℓ+1), 1))
	}
	return ℓ
}
