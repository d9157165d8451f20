package invariants

import (
	"github.com/vizing-audit/vizing/invariants/internal/follow"
	"github.com/vizing-audit/vizing/spec"
)

// conflictColoring holds the coloring to the true conflict graph, not to the one that the trace states (Section 3.1).
type conflictColoring struct{ checker }

func (c *conflictColoring) listen(on *follow.Hooks) {
	on.Node.Add(c.node)
	on.Arc.Add(c.arc)
}

func (c *conflictColoring) node(F *follow.Fan) {
	if F.Color < 1 || F.Color > spec.ConflictColors {
		c.violate("outside-palette", witness{F.Center},
			"the fan at %d has conflict color %d, not one of 1..%d", F.Center, F.Color, spec.ConflictColors)
	}
}

func (c *conflictColoring) arc(a *follow.Arc) {
	if a.To == nil {
		return
	}
	c.tested()
	if v, w := a.From.Center, a.To.Center; a.From.Color == a.To.Color {
		c.violate("same-color", witness{v, w}, "the fans at %d and %d conflict, and both have color %d", v, w, a.To.Color)
	}
}
