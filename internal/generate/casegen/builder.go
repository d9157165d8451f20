package casegen

import (
	"slices"

	"github.com/vizing-audit/vizing/internal/format/casefile"
	"github.com/vizing-audit/vizing/spec"
)

// A builder assembles a start state edge by edge, and refuses whatever would make
// it illegal. So a shape may try anything.
type builder struct {
	Source
	c      *casefile.Case
	fixed  Options // what a shape must leave as it is
	ends   [][2]spec.Vertex
	colors []spec.Color
	nodes  []node
	actors []spec.Vertex // the vertices that should share the first class
	open   []spec.Vertex // the vertices of gadgets, at which a path may end
	tails  []tail
}

type node struct {
	neighbors []spec.Vertex
	used      uint64     // a bit for each color
	wants     spec.Color // the m(·) that a gadget counts on, or 0
	starred   bool
	parent    spec.Vertex // a union-find, to keep out odd cycles
	flipped   bool        // on the other side from the parent
}

func newBuilder(s Source, c *casefile.Case) *builder { return &builder{Source: s, c: c} }

func (b *builder) vertex() spec.Vertex {
	v := spec.Vertex(len(b.nodes))
	b.nodes = append(b.nodes, node{parent: v})
	return v
}

func (b *builder) misses(v spec.Vertex, c spec.Color) bool { return b.nodes[v].used&(1<<c) == 0 }

// can reports whether the edge uv may be added with color c.
func (b *builder) can(u, v spec.Vertex, c spec.Color) bool {
	if u == v || slices.Contains(b.nodes[v].neighbors, u) || c > 0 && !(b.misses(u, c) && b.misses(v, c)) {
		return false
	}
	if c == spec.Star && b.c.LoadOne() && (b.nodes[u].starred || b.nodes[v].starred) {
		return false
	}
	ru, su := b.side(u)
	rv, sv := b.side(v)
	return b.c.Algorithm != spec.Bipartite || ru != rv || su != sv
}

func (b *builder) side(v spec.Vertex) (root spec.Vertex, flipped bool) {
	for ; b.nodes[v].parent != v; v = b.nodes[v].parent {
		flipped = flipped != b.nodes[v].flipped
	}
	return v, flipped
}

// edge adds uv if it can.
func (b *builder) edge(u, v spec.Vertex, c spec.Color) bool {
	if !b.can(u, v, c) {
		return false
	}
	b.ends, b.colors = append(b.ends, [2]spec.Vertex{u, v}), append(b.colors, c)
	for _, ends := range [][2]spec.Vertex{{u, v}, {v, u}} {
		n := &b.nodes[ends[0]]
		n.neighbors, n.starred = append(n.neighbors, ends[1]), n.starred || c == spec.Star
		if c > 0 {
			n.used |= 1 << c
		}
	}
	ru, su := b.side(u)
	if rv, sv := b.side(v); ru != rv {
		b.nodes[rv].parent, b.nodes[rv].flipped = ru, su == sv
	}
	return true
}

// pendant hangs a new vertex from v.
func (b *builder) pendant(v spec.Vertex, c spec.Color) spec.Vertex {
	x := b.vertex()
	b.edge(v, x, c)
	return x
}

// finish makes the graph. It first gives each gadget's vertex the colors below the
// one that it should miss, and raises Δ until the palette has every color in use.
func (b *builder) finish() {
	if b.c.G != nil {
		return
	}
	for v := range spec.Vertex(len(b.nodes)) {
		for c := spec.Color(1); c < b.nodes[v].wants; c++ {
			if b.misses(v, c) {
				b.pendant(v, c)
			}
		}
	}
	need := int(slices.Max(append(b.colors, 0)))
	if b.c.Algorithm != spec.Bipartite {
		need--
	}
	if !slices.ContainsFunc(b.nodes, func(n node) bool { return len(n.neighbors) >= need }) && need > 0 {
		hub := b.vertex()
		for c := range spec.Color(need) {
			b.pendant(hub, c+1)
		}
	}
	g, err := spec.NewGraph(len(b.nodes), b.ends)
	if err != nil {
		panic(err) // can has ruled it out
	}
	b.c.G, b.c.Start = g, b.colors
}

// schedule mostly gives the case few, large classes, with the actors in the first.
func (b *builder) schedule() {
	if b.c.ScheduleHops() == 0 || b.IntN(8) == 7 {
		return
	}
	order := b.actors
	for v := range spec.Vertex(b.c.G.N()) {
		order = append(order, v)
	}
	for range b.IntN(4) / 2 * 4 {
		i, j := b.IntN(len(order)+1), b.IntN(len(order)+1)
		if max(i, j) < len(order) {
			order[i], order[j] = order[j], order[i]
		}
	}
	b.c.Classes = FirstFit(b.c.G, b.c.ScheduleHops(), order)
}

// FirstFit gives each vertex, in the order of its first mention, the least class
// that no vertex within 1 or 2 hops has.
func FirstFit(g *spec.Graph, hops int, order []spec.Vertex) []int32 {
	classes, takenFor := make([]int32, g.N()), make([]spec.Vertex, g.N()+2)
	for _, v := range order {
		if classes[v] > 0 {
			continue
		}
		for _, arc := range g.Arcs(v) {
			takenFor[classes[arc.To]] = v + 1
			for _, next := range g.Arcs(arc.To) {
				if hops == 2 {
					takenFor[classes[next.To]] = v + 1
				}
			}
		}
		for classes[v] = 1; takenFor[classes[v]] == v+1; {
			classes[v]++
		}
	}
	return classes
}
