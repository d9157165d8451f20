package invariants

import (
	"math/big"

	"github.com/vizing-audit/vizing/internal/support/scratch"
	"github.com/vizing-audit/vizing/invariants/internal/follow"
	"github.com/vizing-audit/vizing/spec"
)

// pathsPerVertex checks that a step gives a vertex at most one new ⋆ edge, and that at most t paths ever pass it
// (Section 3.2).
type pathsPerVertex struct {
	checker
	passes []int32
	t      *big.Int // once it is needed
	starOf scratch.Map[spec.Vertex]
}

func (c *pathsPerVertex) listen(on *follow.Hooks) {
	on.Begin.Add(func() { c.passes, c.t = append(c.passes[:0], make([]int32, c.G.N())...), nil })
	on.Step.Add(c.check)
}

func (c *pathsPerVertex) check(e *spec.Step) {
	stars, iterations := 0, c.MaxIterations()
	for i := range e.Repairs {
		r := &e.Repairs[i]
		for j := 0; j <= r.Path.Len() && r.Path.Len() > 0; j++ {
			c.pass(r.Path.Vertex(j), iterations)
		}
		for _, w := range r.Writes {
			if w.Color != spec.Star {
				continue
			}
			if stars++; stars == 1 {
				c.starOf.Reset(c.G.N())
			}
			for _, v := range c.G.Edges()[w.Edge] {
				if other, ok := c.starOf.Get(v); ok && spec.Edge(other) != w.Edge {
					c.violate("two-stars", witness{v}, "vertex %d gains two ⋆ edges in one step", v)
				}
				c.starOf.Set(v, int(w.Edge))
			}
		}
	}
	if stars > 1 {
		c.tested()
	}
}

// pass counts a path through v. Since t is at least the number of iterations allowed, it is worked out only past that.
func (c *pathsPerVertex) pass(v spec.Vertex, iterations int) {
	if c.passes[v]++; int(c.passes[v]) <= iterations {
		return
	}
	if c.t == nil {
		c.t = c.MaxSteps()
	}
	if c.t.Cmp(big.NewInt(int64(c.passes[v]))) < 0 {
		c.violate("too-many-paths", witness{v}, "more than t = %d paths have passed vertex %d", c.t, v)
	}
}
