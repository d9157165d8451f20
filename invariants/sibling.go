package invariants

import "github.com/vizing-audit/vizing/spec"

// checkSiblings is claim-4.3. A sibling of F needs its β missing at their center
// w, α missing at its leaves, and α present at w.
func (a *Auditor) checkSiblings(F *fan, r *spec.Repair, changes []change) {
	w := F.Center
	if first, _ := a.owner.Get(w); F.Kind != spec.SubReverse || a.fans[first].rest == 0 {
		return
	}
	a.tested(spec.Claim43)
	if a.φ.Misses(w, a.α) {
		a.violate(spec.Claim43, "center-misses-alpha", witness{w}, "after a repair at %d, that center misses α = %d", w, a.α)
	}
	for _, c := range changes {
		if !c.lost {
			continue
		}
		if c.at == w && c.color != a.α && c.color != a.β {
			a.violate(spec.Claim43, "center-loses-color", witness{w}, "a repair at %d takes color %d, which is not its own, from that center", w, c.color)
		}
		if W := a.fanAt(c.at); W != nil && W != F && W.Center == w && W.waiting() {
			cause := "leaf-changed"
			if r.Blocked == 0 && r.Path.End() == c.at {
				if a.needs(spec.SiblingLeaf) {
					continue
				}
				cause = "path-ends-at-leaf"
			}
			a.violate(spec.Claim43, cause, witness{w, c.at}, "repairing the %d,%d-fan at %d takes color %d from leaf %d of the %d,%d-fan there", a.α, a.β, w, c.color, c.at, a.α, W.Beta)
		}
	}
}
