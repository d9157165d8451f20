package invariants

import "github.com/vizing-audit/vizing/spec"

// onItems ends the merging of a phase.
func (a *Auditor) onItems(e *spec.Items) {
	claim := spec.Claim42
	switch {
	case a.Algorithm == spec.Bipartite && a.stage == matched:
		claim = spec.ItemsMaximalDisjoint
	case a.stage != growing:
		a.lost("no reverse fans are due here")
		return
	}
	for i := range e.Fans {
		F := &e.Fans[i]
		if F.Kind == spec.Normal || F.Kind == spec.AlphaEdge && claim == spec.Claim42 || F.Alpha != a.α || !a.inPalette(F.Beta) || len(F.Leaves) == 0 {
			a.lost("the item at %d is not one of this phase", F.Center)
			return
		}
	}
	for rest := e.Fans; len(rest) > 0; {
		size := 1
		for size < len(rest) && rest[size].Center == rest[0].Center {
			size++
		}
		a.checkReverseFan(rest[:size])
		rest = rest[size:]
	}
	a.checkCover(claim, e.Fans)
	for i := range e.Fans {
		a.activate(&e.Fans[i])
	}
	a.stage, a.made = repairing, a.made+a.pending
}

// checkCover is claim-4.2 and items-maximal-disjoint: the active normal fans and
// the items are vertex-disjoint, and take in exactly V.
func (a *Auditor) checkCover(claim spec.Claim, items []spec.Fan) {
	if len(a.V) > 1 {
		a.tested(claim)
	}
	taken, covered := &a.seen, &a.other
	taken.Clear()
	covered.Clear()
	take := func(x, center spec.Vertex) {
		if other, ok := taken.Get(x); ok {
			a.violate(claim, "shared-vertex", witness{spec.Vertex(other), center, x}, "the fans at %d and %d share vertex %d", other, center, x)
		}
		taken.Set(x, int(center))
	}
	for i := range a.fans {
		if F := &a.fans[i]; F.state == pending {
			take(F.Center, F.Center)
			covered.Set(F.Center, 0)
			for _, x := range F.Leaves {
				take(x.To, F.Center)
			}
		}
	}
	for i := range items {
		w := items[i].Center
		if i == 0 || items[i-1].Center != w {
			take(w, w)
		}
		for _, x := range items[i].Leaves {
			take(x.To, w)
			covered.Set(x.To, 0)
			if center, ok := a.hung.Get(x.To); !a.inV.Has(x.To) || claim == spec.Claim42 && (!ok || spec.Vertex(center) != w) {
				a.violate(claim, "foreign-leaf", witness{w, x.To}, "vertex %d is given as a leaf at %d, where nothing has put it", x.To, w)
			}
		}
	}
	for _, v := range a.V {
		if !covered.Has(v) {
			a.violate(claim, "not-maximal", witness{v}, "vertex %d is incomplete and misses %d, but belongs to no fan", v, a.α)
		}
	}
}
