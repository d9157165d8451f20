package follow

import "github.com/vizing-audit/vizing/spec"

// A Harm is a change by one fan's repair at a vertex of a Fan that waited. The Fan's State is what came of it.
type Harm struct {
	Change
	By, Fan   *Fan
	Was       State
	LaterBeta bool // it is a loss in Section 4, at another center's fan of a later β
}

// harmFans decides which fans a repair has destroyed from the changes to M(·), whatever the algorithm may think.
func (f *Follower) harmFans(r *Repair) {
	if f.Waiting == 0 {
		return
	}
	for _, c := range r.Changes {
		if W := f.FanAt(c.At); W != nil && W.Waits() {
			was, later := W.State, c.Lost && f.Algorithm != spec.Basic && W.Beta != f.Beta && W.Center != r.Fan.Center
			if f.destroys(r.Fan, W, c) {
				f.retire(W, Destroyed)
			}
			f.on.Harm.fire(Harm{c, r.Fan, W, was, later})
		}
	}
}

// destroys reports whether F's change at a vertex of W destroys W, and records a lesser harm.
func (f *Follower) destroys(F, W *Fan, c Change) bool {
	switch {
	case f.Algorithm == spec.Basic: // Section 3.1 counts any change to M(x)
		return c.Lost || !f.Amendments.Has(spec.DestroyOnLoss)
	case !c.Lost: // and Section 4.2 only a path's end
		return false
	case W.Beta != f.Beta:
		gap, destroys := spec.LaterBeta, f.Amendments.Has(spec.LaterBeta)
		if W.Center == F.Center {
			gap, destroys = spec.SiblingLeaf, f.Amendments.DestroysSibling()
		}
		if !destroys && !W.Spared {
			W.Spared, W.SparedBy = true, gap
		}
		return destroys
	case W.Kind != spec.SubReverse || c.At != W.Center:
		return true
	case W.State == Pending: // Section 4.2, Case 3
		W.State = SemiDestroyed
		return false
	}
	return f.Amendments.Has(spec.SemiDestroyedAgain)
}
