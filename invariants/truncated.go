package invariants

import "github.com/vizing-audit/vizing/spec"

// checkTruncatedPath is truncated-path-avoids-items, before the step lands.
func (a *Auditor) checkTruncatedPath(F *fan, r *spec.Repair) {
	if r.Blocked == 0 || a.raced || a.liveItems == 0 || a.liveItems == 1 && F.Kind != spec.Normal {
		return
	}
	a.tested(spec.TruncatedPathAvoidsItems)
	for _, arc := range r.Path.Arcs {
		if W := a.fanAt(arc.To); W != nil && a.liveItem(W) {
			a.violate(spec.TruncatedPathAvoidsItems, "meets-item", witness{F.Center, W.Center, arc.To}, "the truncated path from %d meets the %d,%d-item at %d in vertex %d", F.Center, a.α, a.β, W.Center, arc.To)
		}
	}
}

// liveItem reports whether W is an αβ-item that this step or a later one repairs. One
// that the reading has spared need not fit the definition, on which the claim rests.
func (a *Auditor) liveItem(W *fan) bool {
	return W.Kind != spec.Normal && W.Beta == a.β && !W.spared && (W.waiting() || W.step == a.found.Steps)
}

func (a *Auditor) countLiveItems() {
	a.liveItems = 0
	for _, i := range a.nodes {
		if a.liveItem(&a.fans[i]) {
			a.liveItems++
		}
	}
}
