package invariants

import (
	"slices"

	"github.com/vizing-audit/vizing/spec"
)

// checkSemiDestroyed is semi-destroyed-repair.
func (a *Auditor) checkSemiDestroyed(F *fan) {
	a.tested(spec.SemiDestroyedRepair)
	w := F.Center
	if arc, has := a.φ.At(w, a.α); has {
		a.violate(spec.SemiDestroyedRepair, "center-has-alpha", witness{w, arc.To}, "the fan at %d is semi-destroyed, but edge %d–%d has color α = %d again", w, w, arc.To, a.α)
	}
	if !slices.ContainsFunc(F.Leaves, func(x spec.Leaf) bool { return a.φ.Misses(x.To, a.α) }) {
		a.violate(spec.SemiDestroyedRepair, "leaves-have-alpha", witness{w}, "no leaf of the semi-destroyed fan at %d misses α = %d", w, a.α)
	}
}
