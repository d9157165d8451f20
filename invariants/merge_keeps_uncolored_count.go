package invariants

import "github.com/vizing-audit/vizing/invariants/internal/follow"

// mergeKeepsUncoloredCount checks that a merge colors as many edges as it uncolors (Section 4.1).
type mergeKeepsUncoloredCount struct{ checker }

func (c *mergeKeepsUncoloredCount) listen(on *follow.Hooks) { on.Join.Add(c.check) }

func (c *mergeKeepsUncoloredCount) check(j follow.Join) {
	c.tested()
	if gain := edgesColoredBy(c.φ, j.Writes); gain != 0 {
		c.violate("wrong-count", witness{j.Center, j.At},
			"the merge at %d changes the number of uncolored edges by %+d; expected no change", j.At, -gain)
	}
}
