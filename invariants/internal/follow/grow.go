package follow

import (
	"slices"

	"github.com/vizing-audit/vizing/spec"
)

// This file follows a phase up to its β loop, but for the merges.

func (f *Follower) onMatching(e *spec.Matching) {
	if f.stage != opened || f.Algorithm != spec.Faster && f.Algorithm != spec.Bipartite {
		f.lost("no matching is due here; %s", f.expected())
		return
	}
	f.indexV()
	f.on.Matching.fire(e)
	f.Writes = f.Writes[:0]
	for _, edge := range e.Edges {
		f.Writes = append(f.Writes, spec.Write{Edge: edge, Color: f.Alpha})
	}
	if f.land() {
		f.stage, f.V = matched, slices.DeleteFunc(f.V, func(v spec.Vertex) bool { return !f.φ.Misses(v, f.Alpha) })
		f.indexV()
		f.on.Matched.fire(e)
	}
}

func (f *Follower) indexV() {
	f.inV.Reset(f.G.N())
	for _, v := range f.V {
		f.inV.Add(v)
	}
}

func (f *Follower) onGrow(e *spec.Grow) {
	if !f.expectGrowth(e) {
		return
	}
	f.on.Grow.fire(e)
	for i := range e.Fans {
		F := &e.Fans[i]
		f.on.Fan.fire(F)
		if F.J() == 0 { // β is no m(x_j), so no form of repair applies
			f.Halted = true
		}
		if x, meets := f.firstMeeting(F); meets {
			f.due = append(f.due, Meeting{F.Center, x, f.keep(*F, Merged)})
		} else {
			f.activate(F)
		}
	}
	if f.stage == repairing {
		f.on.Complete.fire()
	}
}

func (f *Follower) expectGrowth(e *spec.Grow) bool {
	for i := range e.Fans {
		F := &e.Fans[i]
		if F.Kind != spec.Normal || F.Alpha != f.Alpha || len(F.Leaves) == 0 || !f.inPalette(F.Beta) ||
			slices.ContainsFunc(F.Leaves, func(x spec.Leaf) bool { return !f.inPalette(x.M) }) {
			return f.lost("the fan at %d has α = %d, β = %d and %d leaves; expected a normal fan with α = %d and a leaf, "+
				"whose β and every m(x) are in 1..%d", F.Center, F.Alpha, F.Beta, len(F.Leaves), f.Alpha, f.φ.Palette())
		}
	}
	switch {
	case f.Algorithm == spec.Sequential && f.stage == opened && len(e.Fans) == 1:
		f.stage = repairing
	case f.Algorithm == spec.Basic && f.stage == opened:
		f.expectCenters(e.Fans, len(f.V), func(i int) spec.Vertex { return f.V[i] })
		f.stage = repairing
	case f.stage == growing && len(f.groups) > 0:
		group, rest := FirstClass(f.groups)
		f.expectCenters(e.Fans, len(group), func(i int) spec.Vertex { return group[i].Vertex })
		f.groups = rest
	default:
		return f.lost("%d fans cannot be grown here; %s", len(e.Fans), f.expected())
	}
	return true
}

// expectCenters requires one fan from each of k vertices.
func (f *Follower) expectCenters(fans []spec.Fan, k int, vertex func(int) spec.Vertex) {
	f.on.Compared.fire()
	f.seen.Reset(f.G.N())
	for i := range fans {
		f.seen.Add(fans[i].Center)
	}
	for i := range k {
		if v := vertex(i); !f.seen.Has(v) {
			f.strays("fan-skipped", witness{v}, "vertex %d is incomplete and misses %d, but grew no fan", v, f.Alpha)
			return
		}
	}
	if len(fans) != k {
		centers := make([]spec.Vertex, k)
		for i := range centers {
			centers[i] = vertex(i)
		}
		f.strays("fan-added", nil, "%d fans were grown; expected %d, with the centers %s", len(fans), k, list(centers))
	}
}

// onItems ends the merging of a phase.
func (f *Follower) onItems(e *spec.Items) {
	if f.stage != growing && (f.stage != matched || f.Algorithm != spec.Bipartite) {
		f.lost("no reverse fans are due here; %s", f.expected())
		return
	}
	for i := range e.Fans {
		if F := &e.Fans[i]; F.Kind == spec.Normal || F.Kind == spec.AlphaEdge && f.Algorithm == spec.Faster ||
			F.Alpha != f.Alpha || !f.inPalette(F.Beta) || len(F.Leaves) == 0 {
			f.lost("the item at %d has α = %d, β = %d and %d leaves; expected α = %d, a β in 1..%d, a leaf, and a kind "+
				"that the %s algorithm has", F.Center, F.Alpha, F.Beta, len(F.Leaves), f.Alpha, f.φ.Palette(), f.Algorithm)
			return
		}
	}
	f.on.Items.fire(e)
	for i := range e.Fans {
		f.activate(&e.Fans[i])
	}
	f.stage = repairing
	f.on.Complete.fire()
}
