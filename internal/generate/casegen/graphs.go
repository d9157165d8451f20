package casegen

import (
	"math/big"
	"math/rand/v2"

	"github.com/vizing-audit/vizing/internal/generate/graphgen"
	"github.com/vizing-audit/vizing/spec"
)

// tangle takes each edge and its color straight from the source.
func (b *builder) tangle() {
	n, top := 2+b.IntN(13), spec.Color(2+b.IntN(4))
	for range n {
		b.vertex()
	}
	for range b.IntN(2 * n) {
		u, v, c := spec.Vertex(b.IntN(n)), spec.Vertex(b.IntN(n)), spec.Color(b.IntN(int(top)+2))
		if c > top {
			c = pick(b, []spec.Color{α, α, spec.Uncolored, spec.Star})
		}
		if len(b.nodes[u].neighbors) <= int(top) && len(b.nodes[v].neighbors) <= int(top) && !b.edge(u, v, c) {
			b.edge(u, v, spec.Uncolored)
		}
	}
}

func (b *builder) familyGraph() *spec.Graph {
	size, seed := b.IntN(6), uint64(b.IntN(256))
	switch b.IntN(10) {
	case 0:
		return graphgen.Petersen()
	case 1:
		return graphgen.FlowerSnark(3 + size/2*2)
	case 2:
		return graphgen.Complete(3 + size/2*2)
	case 3:
		return graphgen.Grid(2+size, 2+int(seed%5))
	case 4:
		return graphgen.Star(2 + size)
	case 5:
		return graphgen.Cycle(3 + size + int(seed%32))
	case 6:
		return graphgen.RandomBipartite(3+size, 4+size, 8+4*size, seed)
	case 7:
		return graphgen.RandomTree(4+6*size, seed)
	}
	return graphgen.RandomRegular(6+8*size, 3+int(seed%2), seed)
}

func (b *builder) stuckFamily() {
	g := b.familyGraph()
	if b.IntN(4) == 3 {
		g = graphgen.Union(g, b.familyGraph())
	}
	b.copyGraph(g)
	if b.IntN(8) < 7 {
		b.c.Start = Stuck(b.c.Setup, b.c.Seed)
	}
}

// copyGraph makes g the case's graph, less the edges that the algorithm cannot have.
func (b *builder) copyGraph(g *spec.Graph) {
	for range g.N() {
		b.vertex()
	}
	for _, e := range g.Edges() {
		b.edge(e[0], e[1], spec.Uncolored)
	}
	b.finish()
}

// split has a degree just above 16(z+8)/ε for z ≤ 2 and ε = 1/8, or above twice that.
func (b *builder) split() {
	leaves := 1281 + b.IntN(64) + b.IntN(4)/3*1280
	b.c.G = graphgen.Union(graphgen.Star(leaves), graphgen.Grid(2+b.IntN(3), 3))
	b.c.Epsilon = big.NewRat(1, 8)
	b.prefer(spec.Random, b.c.T)
}

// Stuck is a seeded partial coloring that no edge extends without recoloring. It
// takes the edges in random order, and gives each a color that both ends miss.
func Stuck(s spec.Setup, seed uint64) []spec.Color {
	rng, φ := rand.New(rand.NewPCG(seed, 0x737475636b)), spec.NewColoring(s.G, s.Palette())
	for _, e := range rng.Perm(s.G.M()) {
		u, v := s.G.Ends(spec.Edge(e))
		first := spec.Color(rng.IntN(s.Palette()))
		for i := range φ.Palette() {
			if c := (first+i)%φ.Palette() + 1; φ.Misses(u, c) && φ.Misses(v, c) {
				φ.Apply([]spec.Write{{Edge: spec.Edge(e), Color: c}})
				break
			}
		}
	}
	return φ.Colors()
}
