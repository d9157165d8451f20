package invariants

import (
	"github.com/vizing-audit/vizing/invariants/internal/follow"
	"github.com/vizing-audit/vizing/spec"
)

// claim43 checks that repairing a sub-reverse fan destroys no sibling. A sibling needs its β missing at their center
// w, α missing at its leaves, and α present at w.
type claim43 struct{ checker }

func (c *claim43) listen(on *follow.Hooks) { on.Repaired.Add(c.check) }

func (c *claim43) check(r *follow.Repair) {
	w, α, β := r.Fan.Center, c.Alpha, c.Beta
	if r.Fan.Kind != spec.SubReverse || c.WaitingAt(w) == 0 {
		return
	}
	if c.tested(); c.φ.Misses(w, α) {
		c.violate("center-misses-alpha", witness{w}, "after a repair at %d, that center misses α = %d", w, α)
	}
	for _, x := range r.Changes {
		if !x.Lost {
			continue
		}
		if x.At == w && x.Color != α && x.Color != β {
			c.violate("center-loses-color", witness{w},
				"a repair at %d takes color %d, which is not its own, from that center", w, x.Color)
		}
		if W := c.FanAt(x.At); W != nil && W.Center == w && W.Waits() {
			cause := "leaf-changed"
			if r.Blocked == 0 && r.Path.End() == x.At {
				if cause = "path-ends-at-leaf"; c.needs(spec.SiblingLeaf) {
					continue
				}
			}
			c.violate(cause, witness{w, x.At},
				"repairing the %d,%d-fan at %d takes color %d from leaf %d of the %d,%d-fan there",
				α, β, w, x.Color, x.At, α, W.Beta)
		}
	}
}
