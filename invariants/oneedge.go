package invariants

import "github.com/vizing-audit/vizing/spec"

// checkColorsOneEdge is repair-colors-one-edge, for one repair before it lands.
func (a *Auditor) checkColorsOneEdge(r *spec.Repair) {
	a.tested(spec.RepairColorsOneEdge)
	if gain := a.edgesColoredBy(r.Writes); gain != 1 {
		v := r.Path.Start
		a.violate(spec.RepairColorsOneEdge, "wrong-count", witness{v}, "the repair at %d colors %d edges", v, gain)
	}
}

// checkStepColors is the same for a whole step, whose writes might collide.
func (a *Auditor) checkStepColors(e *spec.Step, uncoloredBefore int) {
	if gain := uncoloredBefore - a.φ.Uncolored(); gain != len(e.Repairs) {
		a.violate(spec.RepairColorsOneEdge, "wrong-count", nil, "%d repairs color %d edges", len(e.Repairs), gain)
	}
}

func (a *Auditor) edgesColoredBy(writes []spec.Write) (gain int) {
	for _, w := range writes {
		if a.φ.Of(w.Edge) == spec.Uncolored {
			gain++
		}
		if w.Color == spec.Uncolored {
			gain--
		}
	}
	return gain
}
