package loadgame

import (
	"fmt"
	"math/big"
	"sort"

	"github.com/vizing-audit/vizing/spec"
)

// constants are the numbers in the proofs of Lemmas 3.2 and 3.3.
type constants struct {
	K        int64 // T = K·Δ⁷·t
	near     int64 // a path of P₁ is adjacent to at least T/near edges of P
	perRound int64 // the paths adjacent to one edge in a round
	p1       int64 // |P₁| ≤ p1·t
	occupied int64 // P₁ occupies at most occupied·t edges
	θ        int64 // Pr(θ = 1) = θ/T
	y        int64 // Pr(Y_e = 1) ≤ y·t/T
	mean     int64 // M = mean·t bounds E[Y]
	tail     int64 // the bad event is Y > T/tail
	spread   int64 // occupied edges of E′(P) for each outwardly occupied one
}

var printed = constants{
	K: spec.LoadOneK, near: 1000, perRound: 2, p1: 2000, occupied: 6000, θ: 75, y: 150, mean: 100, tail: 7, spread: 3,
}

// twoToTheSeventh is Δ⁷ at Δ = 2. That Δ decides K: a greater one loosens each
// step of the proof, or cancels.
const twoToTheSeventh = 128

// paperT is K·Δ⁷·t.
func paperT(K, Δ, t int64) *big.Int {
	T := intPow(big.NewInt(Δ), 7)
	return T.Mul(T, big.NewInt(K)).Mul(T, big.NewInt(t))
}

// A step is one inequality of the proof, at given Δ, t and T.
type step struct {
	says  string
	holds bool
}

// steps redoes the proof's arithmetic. Each is exact, or uses a sufficient
// condition that is.
func (c constants) steps(degree, rounds int64, length *big.Int) []step {
	Δ, t, T := whole(degree), whole(rounds), new(big.Rat).SetInt(length)
	times := func(k int64, x *big.Rat) *big.Rat { return mul(whole(k), x) }
	over := func(k int64) *big.Rat { return quo(T, whole(k)) }
	one, θ := whole(1), quo(whole(c.θ), T)
	half := new(big.Rat).SetInt(new(big.Int).Rsh(new(big.Int).Add(length, big.NewInt(1)), 1)) // |E′(P)| = ⌈T/2⌉
	pY, M := quo(times(c.y, t), T), times(c.mean, t)
	_, e := eBounds()
	return []step{
		{"|P₁| ≤ 2tT/(T/1000) = 2000t", atMost(quo(mul(times(c.perRound, t), T), over(c.near)), times(c.p1, t))},
		{"P₁ occupies at most 6000t edges of E′(P)", atMost(times(2*c.p1, t), times(c.occupied, t))},
		{"75/T is a probability", atMost(θ, one)},
		{"75/T ≥ 4/(T/15 − 4T/1000)", atMost(whole(4), mul(θ, sub(over(15), times(4, over(c.near)))))},
		{"Pr(Y_e = 1) ≤ 2t·75/T = 150t/T", atMost(mul(times(c.perRound, t), θ), pY)},
		{"E[Y] ≤ ⌈T/2⌉·150t/T < 100t", less(mul(half, pY), M)},
		// This also gives the Chernoff bound its δ > 0.
		{"1+δ = T/700t > e²Δ⁷", less(mul(pow(e, 2), pow(Δ, c.tail)), quo(over(c.tail), M))},
		{"⌈T/2⌉ − 3T/7 − 6000t > T/15", less(over(15), sub(sub(half, times(c.spread, over(c.tail))), times(c.occupied, t)))},
		// There are at most nΔ(Δ−1)^(T−1)/2 paths, and (Δ/(Δ−1))^(T−1) ≥ 1 + (T−1)/(Δ−1).
		{"there are at most n·Δ^(T−1) paths", atMost(quo(Δ, whole(2)), add(one, quo(sub(T, one), sub(Δ, one))))},
		// The union bound leaves n·e^(−T/7), and t ≥ ln n.
		{"the union bound is at most 1/n", atMost(times(2, t), over(c.tail))},
	}
}

// The sizes at which the steps are redone. Both parities of T come up.
var (
	degrees     = []int64{2, 3, 4, 5, 8, 16, 1000, 1 << 30}
	roundCounts = []int64{1, 2, 3, rounds, 1_000_003, 1 << 62}
)

func (a *audit) checkArithmetic() {
	c := a.constants
	for _, Δ := range degrees {
		for _, t := range roundCounts {
			for _, s := range c.steps(Δ, t, paperT(c.K, Δ, t)) {
				if a.counting.fails(s.holds) {
					a.counting.violate(fmt.Sprintf("At K = %d, Δ = %d and t = %d, the step “%s” fails.", c.K, Δ, t, s.says))
				}
			}
		}
	}
	a.neededRatio = c.leastRatio()
	a.counting.Margin = fmt.Sprintf("T/t = %d at Δ = 2, where the proof needs %d", c.K*twoToTheSeventh, a.neededRatio)
}

// leastRatio is the least integer T/t that carries every step at Δ = 2.
func (c constants) leastRatio() int64 {
	return 1 + int64(sort.Search(1<<30, func(below int) bool {
		for _, t := range roundCounts {
			for _, s := range c.steps(2, t, paperT(int64(below)+1, 1, t)) {
				if !s.holds {
					return false
				}
			}
		}
		return true
	}))
}

// checkChernoff holds the cited bound, Pr(Y > a) ≤ (eM/a)^a for a > M ≥ E[Y],
// against exact binomial tails. M = E[Y] is the hardest case.
func (a *audit) checkChernoff() {
	e, _ := eBounds()
	a.checkTailBound(func(M *big.Rat, k int64) *big.Rat { return pow(quo(mul(e, M), whole(k)), k) })
}

func (a *audit) checkTailBound(bound func(M *big.Rat, k int64) *big.Rat) {
	for _, n := range []int64{4, 14, 35} {
		for _, p := range []*big.Rat{big.NewRat(1, 8400), big.NewRat(1, 50), big.NewRat(1, 8)} {
			M := mul(whole(n), p)
			for k, tail := range binomialTails(n, p)[:n] {
				if !less(M, whole(int64(k))) {
					continue
				}
				if b := bound(M, int64(k)); less(b, whole(1)) && a.counting.fails(atMost(tail, b)) {
					a.counting.violate(fmt.Sprintf(
						"For Y of law Binomial(%d, %s), Pr(Y > %d) exceeds the Chernoff bound.", n, p, k))
				}
			}
		}
	}
}
