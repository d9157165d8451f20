package invariants

import (
	"github.com/vizing-audit/vizing/invariants/internal/follow"
	"github.com/vizing-audit/vizing/spec"
)

// mergeCenterHasAlpha checks that the vertex at which two normal fans merge does not miss α (Section 4.1).
type mergeCenterHasAlpha struct{ checker }

func (c *mergeCenterHasAlpha) listen(on *follow.Hooks) { on.Join.Add(c.check) }

func (c *mergeCenterHasAlpha) check(j follow.Join) {
	F, W, x := j.New, j.Normal, j.At
	if W == nil {
		return
	}
	if c.tested(); !c.φ.Misses(x, c.Alpha) {
		return
	}
	cause := "edge-was-uncolored"
	if F.IndexOf(x) > 1 && W.IndexOf(x) > 1 { // then the matching never saw these edges
		if cause = "edges-were-colored"; c.needs(spec.MergeFreesAlpha) {
			return
		}
	}
	c.violate(cause, witness{x, W.Center, F.Center},
		"the fans at %d and %d merge at vertex %d, which misses α = %d", W.Center, F.Center, x, c.Alpha)
}
