package loadgame

import (
	"fmt"
	"math"
	"math/big"
	"slices"

	"github.com/vizing-audit/vizing/spec"
)

// checkShortPaths puts every short path to every rule, and inspects every
// candidate. A play sees only the edges that happen to be drawn.
func (a *audit) checkShortPaths() {
	const loads = 4
	referees := []referee{
		{audit: a, rule: spec.Random},
		{audit: a, rule: spec.Derandomized},
		{audit: a, rule: spec.Uniform},
		{audit: a, rule: spec.Greedy, base: big.NewRat(3, 2)},
		{audit: a, rule: spec.Greedy, base: big.NewRat(6, 1)},
	}
	for T, paths := 1, loads*loads; T <= 4; T, paths = T+1, paths*loads {
		for code := range paths {
			ℓ := make([]int, T+1)
			for i := range ℓ {
				ℓ[i], code = code%loads, code/loads
			}
			for _, r := range referees {
				r.inspectAll(pathOf(ℓ))
			}
		}
	}
	// The freeze rule needs longer paths: every |E0|, on both sides of T/15.
	for T := 14; T <= 46; T++ {
		for e0 := range T + 1 {
			p := pathOf(append(make([]int, e0+1), slices.Repeat([]int{1}, T-e0)...))
			referees[0].inspectAll(p)
			referees[1].inspectAll(p)
		}
	}
}

// inspectAll checks each candidate on p, and that none comes twice.
func (r referee) inspectAll(p path) {
	s, ok := r.offer(p)
	if !ok {
		return
	}
	var offered []int64
	for k := range s.Len() {
		if !r.inspect(p, s.At(k)) {
			return
		}
		offered = append(offered, s.At(k))
	}
	if !slices.IsSorted(offered) || len(slices.Compact(slices.Clone(offered))) != len(offered) {
		r.drawClaim().violate(fmt.Sprintf("On %v, the %s rule draws from %v, which is not a rising list.", p, r.rule, offered))
	}
	if r.rule != spec.Greedy {
		return
	}
	if want := leastCost(p, r.base); r.potential.fails(slices.Equal(offered, want)) {
		r.potential.violate(fmt.Sprintf(
			"On %v, with 1+δ = %s, the greedy rule offers edges %v, but c(e) is least on %v.",
			p, r.base.RatString(), offered, want))
	}
}

// leastCost lists the edges of least c(e), by the definition.
func leastCost(p path, base *big.Rat) (edges []int64) {
	var least *big.Rat
	for i := int64(1); i <= p.T; i++ {
		c := add(pow(base, int64(p.load(i-1))), pow(base, int64(p.load(i))))
		if least == nil || less(c, least) {
			least, edges = c, nil
		}
		if atMost(c, least) {
			edges = append(edges, i)
		}
	}
	return edges
}

// checkStartPotential checks the other half of Lemma 3.5's proof: Φ(0) < 1.
func (a *audit) checkStartPotential() {
	for _, λ := range []*big.Rat{big.NewRat(9, 8), big.NewRat(3, 2), big.NewRat(2, 1), big.NewRat(8, 1), big.NewRat(64, 1)} {
		for _, n := range []int{2, 3, 16, 17, 1000, 1 << 20, 1 << 30, math.MaxInt} {
			for _, t := range []int64{4, rounds} {
				if base := a.base(n, λ); a.lemma35.fails(startsBelowOne(n, t, λ, base)) {
					a.lemma35.violate(fmt.Sprintf("With n = %d, t = %d, λ = %s and 1+δ = %s, Φ(0) is not below 1.",
						n, t, λ.RatString(), base.RatString()))
				}
			}
		}
	}
}

// startsBelowOne reports whether n·(1+2δ/T)^t < (1+δ)^((1+δ)/λ) at T = 2tλ.
// With (1+δ)/λ = p/q, both sides are raised to the power q and compared as integers.
func startsBelowOne(n int, t int64, λ, base *big.Rat) bool {
	growth := add(whole(1), quo(sub(base, whole(1)), mul(whole(t), λ)))
	exponent := quo(base, λ)
	p, q := exponent.Num().Int64(), exponent.Denom().Int64()
	left := intPow(big.NewInt(int64(n)), q)
	left.Mul(left, intPow(growth.Num(), t*q)).Mul(left, intPow(base.Denom(), p))
	right := intPow(base.Num(), p)
	return left.Cmp(right.Mul(right, intPow(growth.Denom(), t*q))) < 0
}
