package invariants

import (
	"math/big"
	"slices"

	"github.com/vizing-audit/vizing/internal/support/scratch"
	"github.com/vizing-audit/vizing/invariants/internal/follow"
	"github.com/vizing-audit/vizing/spec"
)

// locality checks that a step's stated radius covers its paths and fits in its rounds. For a few repairs, the vertex
// is made to act again after the graph outside the radius has been cut off, or turned into ⋆ edges.
type locality struct {
	checker
	probes   [2]quota // for whole paths, and for truncated ones
	distance scratch.Map[spec.Vertex]
	listed   scratch.Map[spec.Edge]
	queue    []spec.Vertex
	edges    []spec.Edge
}

// A probe builds graphs, so a run makes only a few. A try is a repair whose ball may turn out to hold everything.
type quota struct{ made, tried int }

const maxProbes, maxTries = 2, 8

func (c *locality) listen(on *follow.Hooks) {
	on.Begin.Add(func() { c.probes = [2]quota{} })
	on.Repair.Add(c.check)
}

func (c *locality) check(r *follow.Repair) {
	F, v, e := &r.Fan.Fan, r.Fan.Center, c.Step
	switch least := max(r.Path.Len(), 1); {
	case e.Radius == 0 && e.Rounds == nil: // the program counts no rounds
		return
	case e.Radius < least:
		c.violate("wrong-radius", witness{v}, "the step has radius %d; expected at least %d, for the repair at %d",
			e.Radius, least, v)
	case e.Rounds != nil && e.Rounds.Cmp(big.NewInt(int64(e.Radius))) < 0:
		c.violate("wrong-radius", witness{v}, "the step has %d rounds; expected at least its radius, %d", e.Rounds, e.Radius)
	}
	quota := &c.probes[min(r.Blocked, 1)]
	// Only a faulty run repairs at a complete vertex, which has no fan to grow again.
	if c.act == nil || r.Path.Len() == 0 || !c.φ.Incomplete(v) || quota.made == maxProbes || quota.tried == maxTries {
		return
	}
	quota.tried++
	did := c.act(c.Setup, c.φ, *F)
	inside := c.ball(v, did.Radius)
	if inside == len(c.edges) {
		return
	}
	quota.made++
	for _, edges := range [][]spec.Edge{c.edges[:inside], c.edges} {
		if c.tested(); !c.actsAlike(F, &did, edges, inside) {
			c.violate("read-too-far", witness{v},
				"the repair at %d changes when the graph is changed beyond its radius of %d", v, did.Radius)
		}
	}
}

// ball lists the edges at the vertices within the radius of v, and counts them. Then it lists the next layer of edges.
func (c *locality) ball(v spec.Vertex, radius int) (inside int) {
	c.distance.Reset(c.G.N())
	c.listed.Reset(c.G.M())
	c.distance.Set(v, 0)
	c.queue, c.edges = append(c.queue[:0], v), c.edges[:0]
	for head := 0; head < len(c.queue); head++ {
		d, _ := c.distance.Get(c.queue[head])
		for _, arc := range c.G.Arcs(c.queue[head]) {
			if !c.listed.Has(arc.Edge) {
				c.listed.Add(arc.Edge)
				c.edges = append(c.edges, arc.Edge)
			}
			if d <= radius && !c.distance.Has(arc.To) {
				c.distance.Set(arc.To, d+1)
				c.queue = append(c.queue, arc.To)
			}
		}
		if d <= radius {
			inside = len(c.edges)
		}
	}
	return inside
}

// actsAlike repeats F's repair on the graph of those edges alone, of which only the first few keep their color.
func (c *locality) actsAlike(F *spec.Fan, did *spec.Step, edges []spec.Edge, few int) bool {
	part, err := c.Part(edges)
	if err != nil {
		return false
	}
	φ, writes := spec.NewColoring(part.G, c.Palette()), make([]spec.Write, len(edges))
	for i, e := range edges {
		color := c.φ.Of(e)
		if i >= few {
			color = spec.Star
		}
		writes[i] = spec.Write{Edge: spec.Edge(i), Color: color}
	}
	φ.Apply(writes)
	leaves := make([]spec.Leaf, len(F.Leaves))
	for i, x := range F.Leaves {
		e, _ := part.G.Between(F.Center, x.To)
		leaves[i] = spec.Leaf{Arc: spec.Arc{To: x.To, Edge: e}, M: x.M}
	}
	moved := spec.Fan{Kind: F.Kind, Center: F.Center, Alpha: F.Alpha, Beta: F.Beta, Leaves: leaves}
	same := func(w, x spec.Write) bool { return w == spec.Write{Edge: edges[x.Edge], Color: x.Color} }
	return slices.EqualFunc(did.Repairs, c.act(c.Setup, φ, moved).Repairs, func(r, again spec.Repair) bool {
		return slices.EqualFunc(r.Writes, again.Writes, same)
	})
}
