package invariants

import (
	"github.com/vizing-audit/vizing/internal/support/scratch"
	"github.com/vizing-audit/vizing/invariants/internal/follow"
	"github.com/vizing-audit/vizing/spec"
)

// pathMaximal checks that an αβ-path alternates and cannot be extended, and that two which meet are one (Section 2).
type pathMaximal struct {
	checker
	from scratch.Map[spec.Vertex] // the start of the last path of the conflict graph through each vertex
}

func (c *pathMaximal) listen(on *follow.Hooks) {
	on.Repair.Add(c.stated)
	on.Conflicts.Add(func() { c.from.Reset(c.G.N()) })
	on.Arc.Add(c.meeting)
}

func (c *pathMaximal) stated(r *follow.Repair) {
	P, v, i := r.Path, r.Fan.Center, r.Alternating
	if r.Next == 0 {
		return
	}
	if i < P.Len() {
		c.violate("not-alternating", witness{v, P.Vertex(i), P.Vertex(i + 1)},
			"edge %d of the path from %d has color %d, not %d", i+1, v, c.φ.Of(P.Arcs[i].Edge), r.Next)
		return
	}
	goesOn := !c.φ.Misses(P.End(), r.Next)
	if P.Len() > 0 || goesOn {
		c.tested()
	}
	if goesOn && r.Blocked == 0 {
		c.violate("not-maximal", witness{v, P.End()},
			"the path from %d stops at %d, which has an edge of color %d; expected it to go on, or a blocking edge after T = %d",
			v, P.End(), r.Next, c.ExactT)
	}
}

// meeting requires that a path which meets that of another αβ-fan runs on to that fan's center.
func (c *pathMaximal) meeting(a *follow.Arc) {
	if c.Pathless(a.From) {
		return
	}
	P, v, met := a.Path, a.From.Center, false
	for j := 0; j <= P.Len(); j++ {
		x := P.Vertex(j)
		if from, ok := c.from.Get(x); ok && !met {
			met = true
			c.tested()
			if w := spec.Vertex(from); c.Path(a.From, c.G.N(), nil).End() != w {
				c.violate("paths-cross", witness{v, w, x},
					"the paths from %d and %d meet at %d, yet are not one path", v, w, x)
			}
		}
		c.from.Set(x, int(v))
	}
}
