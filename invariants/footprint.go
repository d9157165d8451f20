package invariants

import "github.com/vizing-audit/vizing/spec"

// checkFootprint is repair-footprint. Of a truncated path, the far end is taken
// to be that of the augmented part, v_{i−1}.
func (a *Auditor) checkFootprint(F *fan, r *spec.Repair, changes []change) {
	if r.Path.Len() > 1 {
		a.tested(spec.RepairFootprint)
	}
	farEnd := r.Path.End()
	if r.Blocked > 0 {
		farEnd = r.Path.Vertex(r.Blocked - 1)
	}
	a.seen.Clear()
	for _, x := range F.Leaves {
		a.seen.Set(x.To, 0)
	}
	for _, c := range changes {
		if c.at == F.Center || c.at == farEnd || a.seen.Has(c.at) {
			continue
		}
		cause := "elsewhere"
		if r.Blocked > 0 && c.at == r.Path.Vertex(r.Blocked) && !c.lost {
			if a.needs(spec.BlockingFootprint) {
				continue
			}
			cause = "blocking-edge"
		} else if a.raced {
			continue // the other repair on the path may have made the change
		}
		a.violate(spec.RepairFootprint, cause, witness{F.Center, c.at}, "the repair at %d changes whether vertex %d misses color %d", F.Center, c.at, c.color)
	}
}
