package spec

import (
	"cmp"
	"fmt"
	"math"
	"slices"
)

// A Vertex is a number from 0 to n-1. It is also the vertex's id in the LOCAL model.
type Vertex int32

// An Edge is a position in the list that the graph was built from.
type Edge int32

// An Arc is an edge seen from one of its ends.
type Arc struct {
	To   Vertex
	Edge Edge
}

// A Graph is a simple undirected graph. It never changes once built.
type Graph struct {
	ends  [][2]Vertex
	first []int32 // the arcs of v are arcs[first[v]:first[v+1]]
	arcs  []Arc
	delta int
}

// NewGraph builds the graph on n vertices with the given edges, and keeps the
// slice. It refuses a loop, a repeated edge and an end that is no vertex.
func NewGraph(n int, edges [][2]Vertex) (*Graph, error) {
	if n < 0 || n >= math.MaxInt32 || len(edges) > math.MaxInt32/2 {
		return nil, fmt.Errorf("a graph cannot have %d vertices and %d edges", n, len(edges))
	}
	g := &Graph{ends: edges, first: make([]int32, n+1), arcs: make([]Arc, 2*len(edges))}
	for _, e := range edges {
		if min(e[0], e[1]) < 0 || int(max(e[0], e[1])) >= n {
			return nil, fmt.Errorf("edge %d–%d has an end outside 0..%d", e[0], e[1], n-1)
		}
		if e[0] == e[1] {
			return nil, fmt.Errorf("edge %d–%d is a loop", e[0], e[1])
		}
		g.first[e[0]]++
		g.first[e[1]]++
	}
	for v := range n {
		g.first[v+1] += g.first[v]
	}
	for e, uv := range slices.Backward(edges) {
		for side, v := range uv {
			g.first[v]--
			g.arcs[g.first[v]] = Arc{uv[1-side], Edge(e)}
		}
	}
	for v := range Vertex(n) {
		arcs := g.Arcs(v)
		slices.SortFunc(arcs, func(a, b Arc) int { return int(a.To) - int(b.To) })
		for i := 1; i < len(arcs); i++ {
			if arcs[i].To == arcs[i-1].To {
				return nil, fmt.Errorf("edge %d–%d is listed twice", v, arcs[i].To)
			}
		}
		g.delta = max(g.delta, len(arcs))
	}
	return g, nil
}

// N is n, the number of vertices.
func (g *Graph) N() int { return len(g.first) - 1 }

// M is the number of edges.
func (g *Graph) M() int { return len(g.ends) }

// MaxDegree is Δ.
func (g *Graph) MaxDegree() int { return g.delta }

// Degree is the number of edges at v.
func (g *Graph) Degree(v Vertex) int { return int(g.first[v+1] - g.first[v]) }

// Arcs lists the edges at v by rising neighbor. The caller must not change it.
func (g *Graph) Arcs(v Vertex) []Arc { return g.arcs[g.first[v]:g.first[v+1]] }

// Edges lists the ends of every edge. The caller must not change it.
func (g *Graph) Edges() [][2]Vertex { return g.ends }

// Ends gives the two ends of e, in the order that they were listed.
func (g *Graph) Ends(e Edge) (u, v Vertex) { return g.ends[e][0], g.ends[e][1] }

// Between finds the edge uv.
func (g *Graph) Between(u, v Vertex) (Edge, bool) {
	arcs := g.Arcs(u)
	i, ok := slices.BinarySearchFunc(arcs, v, func(a Arc, v Vertex) int { return cmp.Compare(a.To, v) })
	if !ok {
		return 0, false
	}
	return arcs[i].Edge, true
}
