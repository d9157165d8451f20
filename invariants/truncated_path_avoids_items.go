package invariants

import (
	"github.com/vizing-audit/vizing/invariants/internal/follow"
	"github.com/vizing-audit/vizing/spec"
)

// truncatedPathAvoidsItems checks that the first T edges of a longer path meet no αβ-item (Sections 4.2 and 4.3).
type truncatedPathAvoidsItems struct {
	checker
	items int // the live ones, at this step
}

func (c *truncatedPathAvoidsItems) listen(on *follow.Hooks) {
	on.Step.Add(c.count)
	on.Blocking.Add(c.check)
}

// live reports whether W is an αβ-item that this step or a later one repairs. One that the reading has spared need
// not fit the definition, on which the claim rests.
func (c *truncatedPathAvoidsItems) live(W *follow.Fan) bool {
	return W.Kind != spec.Normal && W.Beta == c.Beta && !W.Spared && (W.Waits() || c.Acts(W))
}

func (c *truncatedPathAvoidsItems) count(*spec.Step) {
	c.items = 0
	for _, W := range c.Nodes {
		if c.live(W) {
			c.items++
		}
	}
}

func (c *truncatedPathAvoidsItems) check(r *follow.Repair) {
	if c.Raced || c.items == 0 || c.items == 1 && r.Fan.Kind != spec.Normal {
		return
	}
	c.tested()
	for _, arc := range r.Path.Arcs {
		if v, W := r.Fan.Center, c.FanAt(arc.To); W != nil && c.live(W) {
			c.violate("meets-item", witness{v, W.Center, arc.To},
				"the truncated path from %d meets the %d,%d-item at %d in vertex %d", v, c.Alpha, c.Beta, W.Center, arc.To)
		}
	}
}
