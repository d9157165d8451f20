package invariants

import "github.com/vizing-audit/vizing/spec"

// checkDestroys is repair-destroys-at-most-one. It decides which fans a repair has
// destroyed from the changes to M(·), whatever the algorithm may think.
func (a *Auditor) checkDestroys(F *fan, r *spec.Repair, changes []change) {
	if r.Path.Len() > 0 && a.pending > 1 {
		a.tested(spec.RepairDestroysAtMostOne)
	}
	var first *fan
	for _, c := range changes {
		W := a.fanAt(c.at)
		if W == nil || !W.waiting() || !a.harm(W, c) {
			continue
		}
		if first == nil {
			first = W
		} else if !a.raced {
			cause := "two-lose"
			if !c.lost {
				cause = "two-gain"
			}
			a.violate(spec.RepairDestroysAtMostOne, cause, witness{F.Center, first.Center, W.Center}, "the repair at %d destroys the fans at %d and %d", F.Center, first.Center, W.Center)
		}
	}
}

// harm applies a change at a vertex of W, and reports whether it destroys W.
func (a *Auditor) harm(W *fan, c change) bool {
	switch {
	case !c.lost:
		// Section 3.1 counts any change to M(x), and Section 4.2 only a path's end.
		if a.Algorithm != spec.Basic || a.Amendments.Has(spec.DestroyOnLoss) {
			return false
		}
	case W.Kind != spec.SubReverse || c.at != W.Center:
	case W.state == pending: // Section 4.2, Case 3
		W.state = semiDestroyed
		a.mark(markSemiDestroyed)
		return false
	case !a.Amendments.Has(spec.SemiDestroyedAgain):
		return false
	}
	a.retire(W, destroyed)
	a.mark(markDestroyed)
	return true
}
