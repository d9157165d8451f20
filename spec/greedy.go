package spec

import (
	"math/big"
	"math/bits"
)

// GreedyK is the K of Lemma 3.5, with natural logarithms. It is the least K for
// which the proof's "sufficiently large X" means every X > 0.
const GreedyK = 2

// GreedyBase is the 1+δ of Lemma 3.5 for n vertices and λ > 1: an integer just
// above K·λ·ln n / (ln λ + ln ln n). It makes Φ(0) < 1 whenever T ≥ 2tλ.
//
// An n below 16 counts as 16, since the denominator is near zero or undefined
// there and more vertices only raise Φ. The arithmetic is on integers, so every
// platform gets the same base.
func GreedyBase(n int, λ *big.Rat) *big.Rat {
	// The formula is K·y/ln y for y = λ·ln n, and it rises with y from y = e on.
	_, lnN := lnBounds(big.NewInt(int64(max(n, 16))), 0)
	y := big.NewInt(lnN)
	roundUpQuo(y.Mul(y, λ.Num()), λ.Denom())
	lnY, _ := lnBounds(y, lnPoint)
	roundUpQuo(y.Mul(y, big.NewInt(GreedyK)), big.NewInt(lnY))
	return new(big.Rat).SetInt(y)
}

// GreedyLoadBound is ⌊(1+δ)/λ⌋, the greatest load that Lemma 3.5 allows.
func GreedyLoadBound(n int, λ *big.Rat) int {
	bound := new(big.Int).Mul(GreedyBase(n, λ).Num(), λ.Denom())
	return int(bound.Quo(bound, λ.Num()).Int64())
}

// PotentialHolds reports, exactly, whether Φ(q+1) ≤ Φ(q) for base = 1+δ, where
// before[ℓ] and after[ℓ] count the vertices of load ℓ around step q+1.
//
// With Q = Σ_v (1+δ)^ℓ(v), that is Q(after) ≤ (1+2δ/T)·Q(before): t and λ cancel.
func PotentialHolds(base *big.Rat, T *big.Int, before, after []int) bool {
	a, b := base.Num(), base.Denom()
	loads := max(len(before), len(after))
	// 1+2δ/T = (bT + 2(a−b)) / bT.
	bT := new(big.Int).Mul(b, T)
	growth := new(big.Int).Sub(a, b)
	growth.Lsh(growth, 1).Add(growth, bT)
	left, right := scaledQ(a, b, after, loads), scaledQ(a, b, before, loads)
	return left.Mul(left, bT).Cmp(right.Mul(right, growth)) <= 0
}

// scaledQ is b^(loads−1) · Σ count[ℓ]·(a/b)^ℓ, an integer, by Horner's rule.
func scaledQ(a, b *big.Int, count []int, loads int) *big.Int {
	q, scale, term := new(big.Int), big.NewInt(1), new(big.Int)
	for ℓ := loads - 1; ℓ >= 0; ℓ-- {
		q.Mul(q, a)
		if ℓ < len(count) {
			q.Add(q, term.Mul(term.SetInt64(int64(count[ℓ])), scale))
		}
		scale.Mul(scale, b)
	}
	return q
}

// lnPoint is the number of binary places that lnBounds works to.
const lnPoint = 32

// lnBounds encloses 2^lnPoint · ln(x/2^shift), for x ≥ 2^shift.
func lnBounds(x *big.Int, shift int) (below, above int64) {
	const ln2 = 0xB17217F7D1CF79AB // ⌊2^64 · ln 2⌋
	top := new(big.Int).Lsh(x, 64)
	m := top.Rsh(top, uint(x.BitLen())).Uint64() // x's leading bits, read as a number in [1, 2)
	log2 := uint64(x.BitLen() - 1 - shift)
	for range lnPoint { // each squaring yields one more bit of log₂
		m, _ = bits.Mul64(m, m)
		bit := m >> 63
		log2 = log2<<1 | bit
		m <<= 1 - bit
	}
	// Every step rounded down, and all of them together lost under two units.
	ln, _ := bits.Mul64(log2, ln2)
	return int64(ln), int64(ln) + 2
}

// roundUpQuo sets x to ⌈x/y⌉, for positive x and y.
func roundUpQuo(x, y *big.Int) {
	x.Add(x, y).Sub(x, big.NewInt(1)).Quo(x, y)
}
