package invariants

import (
	"github.com/vizing-audit/vizing/invariants/internal/follow"
	"github.com/vizing-audit/vizing/spec"
)

// repairColorsOneEdge checks each repair before it lands, and then the whole step, whose writes might collide.
type repairColorsOneEdge struct {
	checker
	uncolored int // before the step
}

func (c *repairColorsOneEdge) listen(on *follow.Hooks) {
	on.Step.Add(func(*spec.Step) { c.uncolored = c.φ.Uncolored() })
	on.Repair.Add(c.repair)
	on.Stepped.Add(c.step)
}

func (c *repairColorsOneEdge) repair(r *follow.Repair) {
	c.tested()
	if v, gain := r.Fan.Center, edgesColoredBy(c.φ, r.Writes); gain != 1 {
		c.violate("wrong-count", witness{v}, "the repair at %d colors %d edges; expected 1", v, gain)
	}
}

func (c *repairColorsOneEdge) step() {
	if gain := c.uncolored - c.φ.Uncolored(); gain != len(c.Repairs) {
		c.violate("wrong-count", nil, "%d repairs color %d edges; expected one each", len(c.Repairs), gain)
	}
}

func edgesColoredBy(φ *spec.Coloring, writes []spec.Write) (gain int) {
	for _, w := range writes {
		if φ.Of(w.Edge) == spec.Uncolored {
			gain++
		}
		if w.Color == spec.Uncolored {
			gain--
		}
	}
	return gain
}
