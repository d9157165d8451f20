package loadgame

import "math/big"

// These return fresh values, so that a formula reads as the paper writes it.

func whole(x int64) *big.Rat     { return new(big.Rat).SetInt64(x) }
func add(x, y *big.Rat) *big.Rat { return new(big.Rat).Add(x, y) }
func sub(x, y *big.Rat) *big.Rat { return new(big.Rat).Sub(x, y) }
func mul(x, y *big.Rat) *big.Rat { return new(big.Rat).Mul(x, y) }
func quo(x, y *big.Rat) *big.Rat { return new(big.Rat).Quo(x, y) }
func less(x, y *big.Rat) bool    { return x.Cmp(y) < 0 }
func atMost(x, y *big.Rat) bool  { return x.Cmp(y) <= 0 }

func intPow(x *big.Int, k int64) *big.Int { return new(big.Int).Exp(x, big.NewInt(k), nil) }

func pow(x *big.Rat, k int64) *big.Rat {
	return new(big.Rat).SetFrac(intPow(x.Num(), k), intPow(x.Denom(), k))
}

// eBounds encloses Euler's number: 12 terms of its series fall short by under 2/12!.
func eBounds() (below, above *big.Rat) {
	below, term := whole(0), whole(1)
	for k := int64(1); k <= 12; k++ {
		below, term = add(below, term), quo(term, whole(k))
	}
	return below, add(below, add(term, term))
}

// binomialTails lists Pr(Y > m) for m from 0 to n, where Y is Binomial(n, p).
func binomialTails(n int64, p *big.Rat) []*big.Rat {
	tails := make([]*big.Rat, n+1)
	tails[n] = whole(0)
	for k := n; k > 0; k-- {
		ways := new(big.Rat).SetInt(new(big.Int).Binomial(n, k))
		tails[k-1] = add(tails[k], mul(ways, mul(pow(p, k), pow(sub(whole(1), p), n-k))))
	}
	return tails
}
