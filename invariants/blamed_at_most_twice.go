package invariants

import (
	"github.com/vizing-audit/vizing/invariants/internal/follow"
	"github.com/vizing-audit/vizing/spec"
)

// blamedAtMostTwice checks the repair of a sub-reverse fan (Section 4.2). A vertex of the class blames it for each
// color that it took from M(·) and that the α loop has yet to reach.
type blamedAtMostTwice struct{ checker }

func (c *blamedAtMostTwice) listen(on *follow.Hooks) { on.Repaired.Add(c.check) }

func (c *blamedAtMostTwice) check(r *follow.Repair) {
	if r.Fan.Kind != spec.SubReverse || c.Alpha == c.φ.Palette() || c.Raced {
		return
	}
	blames := 0
	for _, x := range r.Changes {
		if x.Lost && x.Color > c.Alpha && c.ClassOf[x.At] == c.Class {
			blames++
		}
	}
	if w := r.Fan.Center; !c.slack(2 - blames) {
		c.violate("blamed-more", witness{w},
			"the repair at %d takes %d later colors from vertices of class %d; expected at most 2", w, blames, c.Class)
	}
}
