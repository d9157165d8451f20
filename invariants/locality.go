package invariants

import (
	"math/big"
	"slices"

	"github.com/vizing-audit/vizing/spec"
)

// A probe builds graphs, so a run makes only a few, the truncated repairs apart
// from the others. A try is a repair whose ball may turn out to hold everything.
const (
	maxProbes = 2
	maxTries  = 8
)

type probes [2]struct{ made, tried int }

// checkLocality is locality. Every step's stated radius must cover its paths and
// fit in its rounds. For a few repairs, the vertex is made to act again after the
// graph outside the radius has been cut off, or turned into ⋆ edges.
func (a *Auditor) checkLocality(F *fan, r *spec.Repair, e *spec.Step) {
	if a.Algorithm == spec.Sequential {
		return
	}
	if e.Radius < max(r.Path.Len(), 1) || e.Rounds.Cmp(big.NewInt(int64(e.Radius))) < 0 {
		a.violate(spec.Locality, "wrong-radius", witness{F.Center}, "the repair at %d reads %d edges far, in a step of radius %d and %d rounds", F.Center, r.Path.Len(), e.Radius, e.Rounds)
	}
	a.radius = max(a.radius, e.Radius)
	quota := &a.probes[min(r.Blocked, 1)]
	// Only a faulty run repairs at a complete vertex, which has no fan to grow again.
	if a.Act == nil || r.Path.Len() == 0 || !a.φ.Incomplete(F.Center) || quota.made == maxProbes || quota.tried == maxTries {
		return
	}
	quota.tried++
	did := a.Act(a.Setup, a.φ, F.Fan)
	inside, rim := a.ball(F.Center, did.Radius)
	if len(rim) == 0 {
		return
	}
	quota.made++
	for _, edges := range [][]spec.Edge{inside, slices.Concat(inside, rim)} {
		a.tested(spec.Locality)
		if !a.actsAlike(F, &did, edges, len(inside)) {
			a.violate(spec.Locality, "read-too-far", witness{F.Center}, "the repair at %d changes when the graph is changed beyond its radius of %d", F.Center, did.Radius)
		}
	}
}

// ball lists the edges at the vertices within the radius of v, and the next layer of edges.
func (a *Auditor) ball(v spec.Vertex, radius int) (inside, rim []spec.Edge) {
	distance := &a.seen
	distance.Clear()
	distance.Set(v, 0)
	a.seenEdge.Clear()
	a.queue = append(a.queue[:0], v)
	for head := 0; head < len(a.queue); head++ {
		d, _ := distance.Get(a.queue[head])
		for _, arc := range a.G.Arcs(a.queue[head]) {
			switch {
			case a.seenEdge.Has(arc.Edge):
			case d > radius:
				rim = append(rim, arc.Edge)
			default:
				inside = append(inside, arc.Edge)
				if !distance.Has(arc.To) {
					distance.Set(arc.To, d+1)
					a.queue = append(a.queue, arc.To)
				}
			}
			a.seenEdge.Set(arc.Edge, 0)
		}
	}
	return inside, rim
}

// actsAlike repeats F's repair on the graph of those edges alone, of which only
// the first few keep their color.
func (a *Auditor) actsAlike(F *fan, did *spec.Step, edges []spec.Edge, few int) bool {
	part, err := a.Part(edges)
	if err != nil {
		return false
	}
	φ, writes := spec.NewColoring(part.G, a.Palette()), make([]spec.Write, len(edges))
	for i, e := range edges {
		if writes[i] = (spec.Write{Edge: spec.Edge(i), Color: a.φ.Of(e)}); i >= few {
			writes[i].Color = spec.Star
		}
	}
	φ.Apply(writes)
	moved := F.Fan
	moved.Leaves = slices.Clone(F.Leaves)
	for i, x := range moved.Leaves {
		moved.Leaves[i].Edge, _ = part.G.Between(F.Center, x.To)
	}
	return slices.EqualFunc(did.Repairs, a.Act(a.Setup, φ, moved).Repairs, func(r, again spec.Repair) bool {
		return slices.EqualFunc(r.Writes, again.Writes, func(w, x spec.Write) bool { return w == spec.Write{Edge: edges[x.Edge], Color: x.Color} })
	})
}
