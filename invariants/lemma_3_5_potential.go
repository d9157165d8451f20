package invariants

import (
	"math/big"
	"slices"

	"github.com/vizing-audit/vizing/internal/support/scratch"
	"github.com/vizing-audit/vizing/invariants/internal/follow"
	"github.com/vizing-audit/vizing/spec"
)

// lemma35Potential checks that no step of greedy blocking raises Φ, at any T. A step with no blocking edge only lowers
// Φ, and is not counted.
type lemma35Potential struct {
	checker
	base   *big.Rat // 1+δ, from the first blocking edge on
	census []int    // the number of vertices of each load
	stars  scratch.Map[spec.Edge]
	gained scratch.Map[spec.Vertex]
}

func (c *lemma35Potential) listen(on *follow.Hooks) {
	on.Begin.Add(func() { c.base, c.census = nil, nil })
	on.Blocking.Add(c.open)
	on.Stepped.Add(c.check)
}

func (c *lemma35Potential) open(*follow.Repair) {
	if c.base == nil {
		c.base = spec.GreedyBase(c.G.N(), c.GreedyLambda())
		for v := range spec.Vertex(c.G.N()) {
			c.count(c.φ.Load(v), 1)
		}
	}
}

func (c *lemma35Potential) count(ℓ, by int) {
	for len(c.census) <= ℓ {
		c.census = append(c.census, 0)
	}
	c.census[ℓ] += by
}

func (c *lemma35Potential) check() {
	if c.base == nil {
		return
	}
	c.stars.Reset(c.G.M())
	c.gained.Reset(c.G.N())
	var loaded witness
	for k, w := range c.Writes {
		if c.φ.Of(w.Edge) != spec.Star || c.Before[k] == spec.Star || c.stars.Has(w.Edge) {
			continue
		}
		c.stars.Add(w.Edge)
		for _, v := range c.G.Edges()[w.Edge] {
			by, known := c.gained.Get(v)
			if c.gained.Set(v, by+1); !known {
				loaded = append(loaded, v)
			}
		}
	}
	if loaded == nil {
		return
	}
	before := slices.Clone(c.census)
	for _, v := range loaded {
		by, _ := c.gained.Get(v)
		c.count(c.φ.Load(v)-by, -1)
		c.count(c.φ.Load(v), 1)
	}
	if c.tested(); !spec.PotentialHolds(c.base, c.ExactT, before, c.census) {
		c.violate("phi-rose", loaded, "Φ rose: the vertices by load went from %v to %v", before, c.census)
	}
}
