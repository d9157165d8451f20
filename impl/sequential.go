package impl

import "github.com/vizing-audit/vizing/spec"

// sequential is Section 2: it grows and repairs one fan after another.
func (r *run) sequential() {
	for first := spec.Edge(0); r.running() && r.φ.Uncolored() > 0; {
		for r.φ.Of(first) != spec.Uncolored {
			first++
		}
		v, e1 := r.nextEdge(first)
		α, before := r.m(v), r.φ.Uncolored()
		r.beginPhase(1, α)
		r.grown.Fans = append(r.grown.Fans[:0], r.growFrom(v, α, e1))
		r.emit(&r.grown)
		r.beginStep(1)
		r.plan(&r.grown.Fans[0])
		r.endStep()
		if r.φ.Uncolored() >= before {
			r.outcome = spec.Aborted
		}
	}
}

// nextEdge picks an uncolored edge, and the end that is to be the center. By
// default that is the first end of the first one.
func (r *run) nextEdge(e spec.Edge) (spec.Vertex, spec.Arc) {
	k := r.choose(ChooseEdge, r.G.Edges()[e][0], 2*r.φ.Uncolored())
	for skip := k / 2; skip > 0; {
		if e++; r.φ.Of(e) == spec.Uncolored {
			skip--
		}
	}
	ends := r.G.Edges()[e]
	return ends[k%2], spec.Arc{To: ends[1-k%2], Edge: e}
}

// Color is Section 2 with no events, and with the open choices made for speed.
// It gives each edge of g a color from 1 to Δ+1.
func Color(g *spec.Graph) []spec.Color {
	φ := spec.NewColoring(g, g.MaxDegree()+1)
	var (
		v      spec.Vertex
		F      spec.Fan
		repair spec.Repair
	)
	// A color that the center misses too ends the fan at once, with no path.
	m := func(x spec.Vertex) spec.Color {
		if c, ok := φ.CommonMissing(v, x); ok {
			return c
		}
		return φ.LeastMissing(x)
	}
	for e, ends := range g.Edges() {
		v = ends[0]
		F = spec.GrowFan(φ, v, φ.LeastMissing(v), spec.Arc{To: ends[1], Edge: spec.Edge(e)}, m, F.Leaves[:0])
		repair.Path = spec.AlternatingPath(φ, v, F.Alpha, F.Beta, g.N(), repair.Path.Arcs[:0])
		repair.Writes = spec.RepairWrites(repair.Writes[:0], φ, &F, &repair)
		φ.Apply(repair.Writes)
	}
	return φ.Colors()
}
