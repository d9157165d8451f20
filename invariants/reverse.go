package invariants

import "github.com/vizing-audit/vizing/spec"

// checkReverseFan is reverse-fan-well-formed, for the items of one center.
func (a *Auditor) checkReverseFan(items []spec.Fan) {
	a.tested(spec.ReverseFanWellFormed)
	w, k := items[0].Center, 0
	a.seenColor.Clear()
	for i := range items {
		F := &items[i]
		size, last := len(F.Leaves), i == len(items)-1
		k += size
		if size == 3 {
			a.mark(markThreeLeaves)
		}
		if F.Kind == spec.AlphaEdge && k*len(items) != 1 || F.Kind == spec.SubReverse && size != 2 && (size != 3 || !last) {
			a.violate(spec.ReverseFanWellFormed, "wrong-division", witness{w}, "item %d of %d at vertex %d cannot have %d leaves", i+1, len(items), w, size)
		}
		if a.seenColor.Has(F.Beta) || F.Beta == a.α {
			a.violate(spec.ReverseFanWellFormed, "repeated-beta", witness{w}, "color %d serves twice at vertex %d", F.Beta, w)
		}
		a.seenColor.Set(F.Beta, i)
		if cause, x := a.itemFault(F); cause != "" {
			a.violate(spec.ReverseFanWellFormed, cause, witness{w, x}, "the %d,%d-item at %d breaks its definition at vertex %d: %s", a.α, F.Beta, w, x, cause)
		}
	}
	if k < 2 {
		return
	}
	if a.φ.Misses(w, a.α) && (a.Algorithm != spec.Faster || !a.Amendments.Has(spec.MergeFreesAlpha)) {
		a.violate(spec.ReverseFanWellFormed, "born-without-alpha", witness{w}, "the center %d of a new reverse fan misses α = %d", w, a.α)
	}
	if missing := a.φ.MissingCount(w); missing < k || missing == k && !a.needs(spec.ReverseFanKColors) {
		a.violate(spec.ReverseFanWellFormed, "too-few-colors", witness{w}, "the center %d has %d leaves and misses only %d colors", w, k, missing)
	}
}

// checkItemIntact is reverse-fan-well-formed, when an item is repaired as undestroyed.
func (a *Auditor) checkItemIntact(F *fan) {
	a.tested(spec.ReverseFanWellFormed)
	w := F.Center
	if cause, x := a.itemFault(&F.Fan); cause != "" {
		a.violate(spec.ReverseFanWellFormed, a.staleCause(F), witness{w, x}, "the item at %d is repaired, but no longer fits its definition at vertex %d: %s", w, x, cause)
	}
	if F.Kind == spec.SubReverse && !F.bornOpen && a.φ.Misses(w, a.α) && !a.needs(spec.OpenCenter) {
		a.violate(spec.ReverseFanWellFormed, "center-lost-alpha", witness{w}, "the %d,%d-fan at %d is neither destroyed nor semi-destroyed, yet its center misses α", a.α, a.β, w)
	}
}

func (a *Auditor) itemFault(F *spec.Fan) (cause string, at spec.Vertex) {
	if !a.φ.Misses(F.Center, F.Beta) {
		return "center-has-beta", F.Center
	}
	for _, x := range F.Leaves {
		if a.φ.Of(x.Edge) != spec.Uncolored {
			return "edge-is-colored", x.To
		}
		if !a.φ.Misses(x.To, F.Alpha) {
			return "leaf-has-alpha", x.To
		}
	}
	return "", F.Center
}
