package invariants

import (
	"slices"

	"github.com/vizing-audit/vizing/invariants/internal/follow"
	"github.com/vizing-audit/vizing/spec"
)

// semiDestroyedRepair checks that a semi-destroyed fan misses α at its center and at a leaf when its line runs
// (Section 4.2).
type semiDestroyedRepair struct{ checker }

func (c *semiDestroyedRepair) listen(on *follow.Hooks) {
	on.Repair.Add(c.check)
	on.Harm.Add(func(h follow.Harm) {
		if h.Was == follow.SemiDestroyed && h.Lost && h.At == h.Fan.Center {
			c.needs(spec.SemiDestroyedAgain)
		}
	})
}

func (c *semiDestroyedRepair) check(r *follow.Repair) {
	if c.Step.Line != spec.SemiDestroyedLine {
		return
	}
	c.tested()
	w, α := r.Fan.Center, c.Alpha
	if arc, has := c.φ.At(w, α); has {
		c.violate("center-has-alpha", witness{w, arc.To},
			"the fan at %d is semi-destroyed, but edge %d–%d has color α = %d again", w, w, arc.To, α)
	}
	if !slices.ContainsFunc(r.Fan.Leaves, func(x spec.Leaf) bool { return c.φ.Misses(x.To, α) }) {
		c.violate("leaves-have-alpha", witness{w}, "no leaf of the semi-destroyed fan at %d misses α = %d", w, α)
	}
}
