package invariants

import (
	"math/big"

	"github.com/vizing-audit/vizing/spec"
)

// checkPasses is paths-per-vertex, before the step lands.
func (a *Auditor) checkPasses(e *spec.Step) {
	if a.Algorithm == spec.Sequential {
		return
	}
	starred, stars, iterations := &a.seen, 0, a.MaxIterations()
	starred.Clear()
	for i := range e.Repairs {
		r := &e.Repairs[i]
		for j := 0; j <= r.Path.Len() && r.Path.Len() > 0; j++ {
			a.countPass(r.Path.Vertex(j), iterations)
		}
		for _, w := range r.Writes {
			if w.Color != spec.Star {
				continue
			}
			stars++
			for _, v := range a.G.Edges()[w.Edge] {
				if other, ok := starred.Get(v); ok && spec.Edge(other) != w.Edge {
					a.violate(spec.PathsPerVertex, "two-stars", witness{v}, "vertex %d gains two ⋆ edges in one step", v)
				}
				starred.Set(v, int(w.Edge))
			}
		}
	}
	if stars > 1 {
		a.tested(spec.PathsPerVertex)
	}
}

// countPass compares the paths through v with t. Since t is at least the number
// of iterations allowed, it is worked out only past that.
func (a *Auditor) countPass(v spec.Vertex, iterations int) {
	if a.passes[v]++; int(a.passes[v]) <= iterations {
		return
	}
	if a.t == nil {
		a.t = a.MaxSteps()
	}
	if a.t.Cmp(big.NewInt(int64(a.passes[v]))) < 0 {
		a.violate(spec.PathsPerVertex, "too-many-paths", witness{v}, "more than t = %d paths have passed vertex %d", a.t, v)
	}
}
