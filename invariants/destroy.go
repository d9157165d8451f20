package invariants

import "github.com/vizing-audit/vizing/spec"

// checkDestroys is repair-destroys-at-most-one. It decides which fans a repair has
// destroyed from the changes to M(·), whatever the algorithm may think.
func (a *Auditor) checkDestroys(F *fan, r *spec.Repair, changes []change) {
	if r.Path.Len() > 0 && a.pending > 1 {
		a.tested(spec.RepairDestroysAtMostOne)
	}
	if i := r.Blocked; i > 0 && a.Algorithm == spec.Basic {
		if U, W := a.fanAt(r.Path.Vertex(i-1)), a.fanAt(r.Path.Vertex(i)); U != nil && W != nil && U != W && U.waiting() && W.waiting() {
			a.needs(spec.DestroyOnLoss)
		}
	}
	var first *fan
	for _, c := range changes {
		W := a.fanAt(c.at)
		if W == nil || !W.waiting() || !a.harm(F, W, c) {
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

// harm applies F's change at a vertex of W, and reports whether it destroys W.
func (a *Auditor) harm(F, W *fan, c change) bool {
	switch {
	case !c.lost:
		// Section 3.1 counts any change to M(x), and Section 4.2 only a path's end.
		if a.Algorithm != spec.Basic || a.Amendments.Has(spec.DestroyOnLoss) {
			return false
		}
	case a.Algorithm != spec.Basic && W.Beta != a.β:
		if a.spare(F, W) {
			return false
		}
	case W.Kind != spec.SubReverse || c.at != W.Center:
	case W.state == pending: // Section 4.2, Case 3
		W.state = semiDestroyed
		a.mark(markSemiDestroyed)
		return false
	case !a.needs(spec.SemiDestroyedAgain):
		return false
	}
	a.retire(W, destroyed)
	a.mark(markDestroyed)
	return true
}

// spare reports whether the reading overlooks a loss in the fan W of a later β.
func (a *Auditor) spare(F, W *fan) bool {
	gap, destroys := spec.LaterBeta, a.Amendments.Has(spec.LaterBeta)
	if W.Center == F.Center {
		gap, destroys = spec.SiblingLeaf, a.Amendments.DestroysSibling()
	} else if a.stale(W) {
		a.needs(gap)
	}
	if !destroys && !W.spared {
		W.spared, W.sparedBy = true, gap
	}
	return !destroys
}

// stale reports whether F no longer fits its definition.
func (a *Auditor) stale(F *fan) bool {
	fault := a.itemFault
	if F.Kind == spec.Normal {
		fault = a.fanFault
	}
	cause, _ := fault(&F.Fan)
	return cause != ""
}

// staleCause names the failure of a stale fan that is repaired all the same.
func (a *Auditor) staleCause(F *fan) string {
	switch {
	case !F.spared:
		return "stale"
	case F.sparedBy == spec.SiblingLeaf:
		return "stale-sibling"
	}
	return "stale-later-beta"
}
