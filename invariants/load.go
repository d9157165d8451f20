package invariants

import (
	"math/big"

	"github.com/vizing-audit/vizing/spec"
)

// checkBlockingEdge holds a blocking edge to its rule, before the step lands. To break
// the rule violates its lemma at any T. To keep it is no evidence for the lemma, and is not counted.
func (a *Auditor) checkBlockingEdge(r *spec.Repair) {
	P, i := r.Path, r.Blocked
	if i == 0 {
		return
	}
	a.finalLoad.blocked++
	u, v := P.Vertex(i-1), P.Vertex(i)
	switch {
	case a.LoadOne():
		a.expectFixed(P)
		if E0 := spec.E0(a.φ, P); E0 < spec.LeastE0(a.T) {
			a.violate(spec.Lemma32, "should-freeze", witness{P.Start}, "the path from %d has |E0| = %d < T/15, yet the run went on", P.Start, E0)
		}
		if !spec.InE0(a.φ, P, i) {
			a.violate(spec.LoadOne, "not-in-e0", witness{u, v}, "the blocking edge %d–%d already has a ⋆ edge beside it", u, v)
		}
	case a.Blocking == spec.Greedy:
		chosen := a.cost(u, v)
		for j := 1; j <= P.Len(); j++ {
			if x, y := P.Vertex(j-1), P.Vertex(j); a.cost(x, y).Cmp(chosen) < 0 {
				a.violate(spec.Lemma35, "not-least-cost", witness{u, v, x, y}, "the blocking edge %d–%d costs more than edge %d–%d of its path", u, v, x, y)
				return
			}
		}
	}
}

// cost is c(uv).
func (a *Auditor) cost(u, v spec.Vertex) *big.Rat {
	g := a.greedyState()
	return new(big.Rat).Add(g.power(a.φ.Load(u)), g.power(a.φ.Load(v)))
}

// checkLoad is load-one, after the step has landed.
func (a *Auditor) checkLoad() {
	if !a.LoadOne() {
		return
	}
	for _, w := range a.writes {
		if w.Color != spec.Star {
			continue
		}
		a.tested(spec.LoadOne)
		for _, v := range a.G.Edges()[w.Edge] {
			if a.φ.Load(v) > 1 {
				a.violate(spec.LoadOne, "load-two", witness{v}, "vertex %d has %d ⋆ edges", v, a.φ.Load(v))
			}
		}
	}
}

// meetsHypotheses reports whether the run began as the load lemmas and the theorems
// assume: with no ⋆ edge, and with at least the paper's T.
func (a *Auditor) meetsHypotheses() bool {
	return a.startLoad == 0 && (a.Algorithm == spec.Sequential || a.Setup.T == 0 || a.exactT.Cmp(a.PaperT()) >= 0)
}
