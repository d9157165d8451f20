package invariants

import (
	"github.com/vizing-audit/vizing/invariants/internal/follow"
	"github.com/vizing-audit/vizing/spec"
)

// repairDestroysAtMostOne counts the fans that the follower finds destroyed by each repair (Sections 3.1 and 4.2).
type repairDestroysAtMostOne struct {
	checker
	first *follow.Fan // that this repair has destroyed
}

func (c *repairDestroysAtMostOne) listen(on *follow.Hooks) {
	on.Repaired.Add(c.open)
	on.Harm.Add(c.check)
}

func (c *repairDestroysAtMostOne) open(r *follow.Repair) {
	if c.first = nil; r.Path.Len() > 0 && c.Waiting > 1 {
		c.tested()
	}
	if i := r.Blocked; i > 0 && c.Algorithm == spec.Basic {
		U, W := c.FanAt(r.Path.Vertex(i-1)), c.FanAt(r.Path.Vertex(i))
		if U != nil && W != nil && U != W && U.Waits() && W.Waits() {
			c.needs(spec.DestroyOnLoss)
		}
	}
}

func (c *repairDestroysAtMostOne) check(h follow.Harm) {
	switch {
	case h.Fan.State != follow.Destroyed:
	case c.first == nil:
		c.first = h.Fan
	case !c.Raced:
		cause, v, u, w := "two-lose", h.By.Center, c.first.Center, h.Fan.Center
		if !h.Lost {
			cause = "two-gain"
		}
		c.violate(cause, witness{v, u, w}, "the repair at %d destroys the fans at %d and %d", v, u, w)
	}
}
