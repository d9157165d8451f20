package invariants

import (
	"math/big"

	"github.com/vizing-audit/vizing/spec"
)

// onFix is the first half of corollary-1.2. The expectations are the trace's own,
// but they must form a chain that never rises and that ends at what then happens.
func (a *Auditor) onFix(e *spec.Fix) {
	if a.Blocking != spec.Derandomized || a.stage != idle || a.iterations > 0 || a.fixed[e.Vertex] || e.Before == nil || e.After == nil {
		a.lost("no draws are to be fixed here")
		return
	}
	a.mark(markDrawFixed)
	if e.Before.Sign() > 0 {
		a.tested(spec.Corollary12)
	}
	if a.expected == nil {
		a.hopeful, a.fixed = e.Before.Cmp(big.NewRat(1, 1)) < 0, map[spec.Vertex]bool{}
	} else if e.Before.Cmp(a.expected) != 0 {
		a.violate(spec.Corollary12, "broken-chain", witness{e.Vertex}, "vertex %d starts from %v expected failures, and the last one left %v", e.Vertex, e.Before, a.expected)
	}
	if e.After.Cmp(e.Before) > 0 {
		a.violate(spec.Corollary12, "expectation-rose", witness{e.Vertex}, "fixing the draws of %d raises the expected failures from %v to %v", e.Vertex, e.Before, e.After)
	}
	a.expected, a.fixed[e.Vertex] = new(big.Rat).Set(e.After), true
}

// expectFixed requires that a vertex with a choice of blocking edges has had its
// draws fixed. Otherwise a random run would pass for a derandomized one.
func (a *Auditor) expectFixed(P spec.Path) {
	if a.Blocking == spec.Derandomized && !a.fixed[P.Start] && spec.E0(a.φ, P) > 1 {
		a.strays("draw-not-fixed", witness{P.Start}, "vertex %d draws a blocking edge, but its draws were not fixed before the run", P.Start)
	}
}

// checkDerandomized is the second half: with every draw fixed, the expectation is
// the number of fans that froze.
func (a *Auditor) checkDerandomized(e *spec.End) {
	if a.expected == nil || e.Outcome == spec.Aborted {
		return
	}
	if a.expected.Cmp(big.NewRat(int64(a.frozen), 1)) != 0 {
		a.violate(spec.Corollary12, "wrong-expectation", nil, "with every draw fixed %v failures were expected, and %d fans froze", a.expected, a.frozen)
	}
	if a.hopeful && a.frozen > 0 {
		a.violate(spec.Corollary12, "froze-below-one", nil, "fewer than 1 failure was expected at the start, and the run froze")
	}
}
