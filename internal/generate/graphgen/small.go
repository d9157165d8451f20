package graphgen

import (
	"slices"

	"github.com/vizing-audit/vizing/spec"
)

// Small lists, once each up to isomorphism, the graphs with exactly that many
// edges and no isolated vertex: 1, 2, 5, 11, 26, 68, 177, 497, 1476, 4613 for 1 to
// 10 edges, and the empty graph for 0. The connected ones come first.
func Small(edges int) []*spec.Graph {
	// The pieces are the connected graphs, by falling number of edges.
	var pieces []*spec.Graph
	level := []*spec.Graph{Path(1)}
	for range edges {
		level = extend(level)
		pieces = slices.Concat(level, pieces)
	}
	var all []*spec.Graph
	var choose func(chosen, from []*spec.Graph, left int)
	choose = func(chosen, from []*spec.Graph, left int) {
		if left == 0 {
			all = append(all, Union(chosen...))
			return
		}
		for i, piece := range from {
			if piece.M() <= left {
				choose(append(chosen, piece), from[i:], left-piece.M())
			}
		}
	}
	choose(nil, pieces, edges)
	return all
}

// extend turns all connected graphs of m edges into all those of m+1. None is
// missed, since a connected graph can lose a leaf or an edge of a cycle.
func extend(level []*spec.Graph) []*spec.Graph {
	var next []*spec.Graph
	seen := map[uint64][]shape{}
	for _, g := range level {
		for v := range g.N() + 1 {
			for u := range v {
				if _, ok := g.Between(spec.Vertex(u), spec.Vertex(v)); ok {
					continue
				}
				l := Edges(slices.Clone(g.Edges()))
				l.add(u, v)
				s := shapeOf(l.On(max(g.N(), v+1)))
				if !slices.ContainsFunc(seen[s.sum], s.isomorphic) {
					seen[s.sum] = append(seen[s.sum], s)
					next = append(next, s.g)
				}
			}
		}
	}
	return next
}

// Automorphisms lists each permutation p of the vertices that maps edges to
// edges, the identity first; p[v] is the image of v. It is for small graphs: k
// disjoint edges have 2^k·k! of them, which is 645,120 for k = 7.
func Automorphisms(g *spec.Graph) [][]spec.Vertex {
	var all [][]spec.Vertex
	s := shapeOf(g)
	s.maps(s, func(p []spec.Vertex) bool {
		all = append(all, slices.Clone(p))
		return true
	})
	slices.SortFunc(all, slices.Compare)
	return all
}

// A shape is a graph with labels that every isomorphism keeps.
type shape struct {
	g     *spec.Graph
	label []uint64 // a hash of the degrees within three hops
	sum   uint64
}

func shapeOf(g *spec.Graph) shape {
	s := shape{g: g, label: make([]uint64, g.N())}
	for range 4 {
		next := make([]uint64, g.N())
		s.sum = 0
		for v := range next {
			h := 31 * s.label[v]
			for _, arc := range g.Arcs(spec.Vertex(v)) {
				h += s.label[arc.To] + 1
			}
			h *= 0x9e3779b97f4a7c15
			next[v] = h ^ h>>29
			s.sum += next[v]
		}
		s.label = next
	}
	return s
}

func (s shape) isomorphic(t shape) bool {
	return s.g.N() == t.g.N() && s.g.M() == t.g.M() && !s.maps(t, func([]spec.Vertex) bool { return false })
}

// maps yields each isomorphism from s to t, which have the same numbers of
// vertices and edges. It returns false if yield stopped it.
func (s shape) maps(t shape, yield func([]spec.Vertex) bool) bool {
	order := slices.Concat(components(s.g)...)
	image := slices.Repeat([]spec.Vertex{-1}, s.g.N())
	taken := make([]bool, s.g.N())
	fits := func(v, w spec.Vertex) bool {
		return !slices.ContainsFunc(s.g.Arcs(v), func(arc spec.Arc) bool {
			_, ok := t.g.Between(w, image[arc.To])
			return image[arc.To] >= 0 && !ok
		})
	}
	var place func(i int) bool
	place = func(i int) bool {
		if i == len(order) {
			return yield(image)
		}
		v := order[i]
		for w := range spec.Vertex(t.g.N()) {
			if taken[w] || s.label[v] != t.label[w] || !fits(v, w) {
				continue
			}
			image[v], taken[w] = w, true
			if !place(i + 1) {
				return false
			}
			image[v], taken[w] = -1, false
		}
		return true
	}
	return place(0)
}
