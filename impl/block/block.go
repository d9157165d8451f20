// Package block holds Section 3.2's rules for the blocking edge of a long path.
// The algorithms of package impl and the load-balancing game both choose
// through it, so what the game measures is the code that colors graphs.
//
// A path P(T) = v_0 … v_T is given by its loaded vertices alone, and its edge i
// is (v_{i-1}, v_i). No cost grows with T.
package block

import (
	"cmp"
	"math/big"

	"github.com/vizing-audit/vizing/spec"
)

// Loaded says that v_Index has a load above zero.
type Loaded struct {
	Index int64
	Load  int
}

// Candidates is the set of edges of P(T) that the rule may choose. The loaded
// vertices come by rising index, from 0 to T.
//
// Random and Derandomized get E0, or nothing if |E0| < T/15: the run freezes.
// Uniform gets every edge. Greedy gets the edges of least c(e); it alone reads
// base, which is 1+δ and must exceed 1. Any other rule gets nothing.
func Candidates(rule spec.Blocking, T int64, loaded []Loaded, base *big.Rat) Set {
	switch rule {
	case spec.Random, spec.Derandomized:
		// |E0| ≥ ⌈T/15⌉, written so that nothing overflows.
		if e0 := emptyEdges(T, loaded); e0.Len() > (T-1)/15 {
			return e0
		}
	case spec.Uniform:
		return emptyEdges(T, nil)
	case spec.Greedy:
		// An edge of E0 costs 2, and every other edge costs more.
		if e0 := emptyEdges(T, loaded); e0.Len() > 0 {
			return e0
		}
		return cheapest(T, loaded, base)
	}
	return Set{}
}

// emptyEdges is E0, the edges whose ends both have load zero.
func emptyEdges(T int64, loaded []Loaded) Set {
	s := Set{runs: make([]run, 0, len(loaded)+1)}
	first := int64(1)
	for _, v := range loaded {
		s.add(first, v.Index-1)
		first = v.Index + 2
	}
	s.add(first, T)
	return s
}

// cheapest finds the edges of least cost by visiting them all. It is called
// when every edge has a loaded end, so T ≤ 2·len(loaded).
func cheapest(T int64, loaded []Loaded, base *big.Rat) Set {
	ℓ := make([]int, T+1)
	for _, v := range loaded {
		ℓ[v.Index] = v.Load
	}
	compare := ends.compareLoads
	if base.Cmp(big.NewRat(2, 1)) < 0 {
		compare = func(e, f ends) int { return e.cost(base).Cmp(f.cost(base)) }
	}
	var s Set
	var least ends
	for i := int64(1); i <= T; i++ {
		e := ends{max(ℓ[i-1], ℓ[i]), min(ℓ[i-1], ℓ[i])}
		order := -1
		if i > 1 {
			order = compare(e, least)
		}
		if order < 0 {
			s, least = Set{runs: s.runs[:0]}, e
		}
		if order <= 0 {
			s.add(i, i)
		}
	}
	return s
}

// ends holds the two loads of an edge.
type ends struct{ high, low int }

// compareLoads orders edges as c(e) does for any 1+δ ≥ 2: one more unit on the
// higher load then outweighs anything on the lower.
func (e ends) compareLoads(f ends) int {
	return cmp.Or(cmp.Compare(e.high, f.high), cmp.Compare(e.low, f.low))
}

// cost is c(e) = (1+δ)^ℓ(u) + (1+δ)^ℓ(v).
func (e ends) cost(base *big.Rat) *big.Rat {
	c := new(big.Rat)
	for _, ℓ := range [2]int{e.high, e.low} {
		k := big.NewInt(int64(ℓ))
		num, den := new(big.Int).Exp(base.Num(), k, nil), new(big.Int).Exp(base.Denom(), k, nil)
		c.Add(c, new(big.Rat).SetFrac(num, den))
	}
	return c
}
