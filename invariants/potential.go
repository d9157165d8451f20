package invariants

import (
	"math/big"
	"slices"

	"github.com/vizing-audit/vizing/spec"
)

// greedy is what Lemma 3.5's checkers keep.
type greedy struct {
	powers []*big.Rat // of 1+δ
	census []int      // the number of vertices of each load
}

// greedyState is first called before a blocking edge has landed.
func (a *Auditor) greedyState() *greedy {
	if a.greedy == nil {
		g := &greedy{powers: []*big.Rat{big.NewRat(1, 1), spec.GreedyBase(a.G.N(), a.GreedyLambda())}}
		for v := range spec.Vertex(a.G.N()) {
			g.count(a.φ.Load(v), 1)
		}
		a.greedy = g
	}
	return a.greedy
}

func (g *greedy) count(ℓ, by int) {
	for len(g.census) <= ℓ {
		g.census = append(g.census, 0)
	}
	g.census[ℓ] += by
}

func (g *greedy) power(ℓ int) *big.Rat {
	for len(g.powers) <= ℓ {
		g.powers = append(g.powers, new(big.Rat).Mul(g.powers[len(g.powers)-1], g.powers[1]))
	}
	return g.powers[ℓ]
}

// checkPotential is lemma-3.5-potential, after the step has landed. It holds for
// any T. A step with no blocking edge only lowers Φ, and is not counted.
func (a *Auditor) checkPotential() {
	g := a.greedy
	if g == nil {
		return
	}
	gained := &a.seen
	gained.Clear()
	a.seenEdge.Clear()
	a.queue = a.queue[:0]
	for k, w := range a.writes {
		if a.φ.Of(w.Edge) != spec.Star || a.before[k] == spec.Star || a.seenEdge.Has(w.Edge) {
			continue
		}
		a.seenEdge.Set(w.Edge, 0)
		for _, v := range a.G.Edges()[w.Edge] {
			by, known := gained.Get(v)
			if gained.Set(v, by+1); !known {
				a.queue = append(a.queue, v)
			}
		}
	}
	if len(a.queue) == 0 {
		return
	}
	before := slices.Clone(g.census)
	for _, v := range a.queue {
		by, _ := gained.Get(v)
		g.count(max(a.φ.Load(v)-by, 0), -1)
		g.count(a.φ.Load(v), 1)
	}
	a.tested(spec.Lemma35Potential)
	if !spec.PotentialHolds(g.powers[1], a.exactT, before, g.census) {
		a.violate(spec.Lemma35Potential, "phi-rose", a.queue, "Φ rose: the vertices by load went from %v to %v", before, g.census)
	}
}
