package oracle

import (
	"cmp"
	"errors"
	"slices"

	"github.com/vizing-audit/vizing/spec"
)

// A Family is the graphs that a colorer is meant for. The zero Family is All.
type Family string

const (
	All       Family = "all"
	Bipartite Family = "bipartite"
	// Connected graphs have an edge, and no gap in their ids: to most programs a gap is an isolated vertex.
	Connected Family = "connected"
)

// Check says why g is not in the family, if it is not.
func (f Family) Check(g *spec.Graph) error {
	switch {
	case f == Bipartite && spec.OddCycle(g) != nil:
		return errors.New("the graph has an odd cycle")
	case f == Connected && g.M() == 0:
		return errors.New("the graph has no edge")
	case f == Connected && len(components(g)[0]) < g.N():
		return errors.New("the graph is not connected")
	}
	return nil
}

// components lists the vertices of each component that has an edge, in breadth-first order.
func components(g *spec.Graph) (all [][]spec.Vertex) {
	seen := make([]bool, g.N())
	for root := range spec.Vertex(g.N()) {
		if seen[root] || g.Degree(root) == 0 {
			continue
		}
		seen[root] = true
		queue := []spec.Vertex{root}
		for i := 0; i < len(queue); i++ {
			for _, arc := range g.Arcs(queue[i]) {
				if !seen[arc.To] {
					seen[arc.To], queue = true, append(queue, arc.To)
				}
			}
		}
		all = append(all, queue)
	}
	return all
}

func graphOf(edges Edges) *spec.Graph { return edges.On(edges.Order()) }

// induced keeps the edges between the given vertices, and closes the gaps in their ids.
func induced(g *spec.Graph, vertices []spec.Vertex) Edges {
	ids := make([]spec.Vertex, g.N()) // one more than the new id
	for i, v := range slices.Sorted(slices.Values(vertices)) {
		ids[v] = spec.Vertex(i + 1)
	}
	var kept Edges
	for _, e := range g.Edges() {
		if u, v := ids[e[0]], ids[e[1]]; u > 0 && v > 0 {
			kept = append(kept, [2]spec.Vertex{u - 1, v - 1})
		}
	}
	return kept
}

// largestComponent is Connected, or empty.
func largestComponent(edges Edges) Edges {
	if len(edges) == 0 {
		return nil
	}
	g := graphOf(edges)
	return induced(g, slices.MaxFunc(components(g), func(a, b []spec.Vertex) int { return cmp.Compare(len(a), len(b)) }))
}

// connect chains the components by their vertices of least degree. The new edges come last, so a planted
// path has done its work by then.
func connect(edges Edges) Edges {
	g := graphOf(edges)
	parts := components(g)
	edges = slices.Clone(edges)
	for i, part := range parts {
		slices.SortStableFunc(part, func(u, v spec.Vertex) int { return cmp.Compare(g.Degree(u), g.Degree(v)) })
		if i > 0 {
			edges = append(edges, [2]spec.Vertex{parts[i-1][1], part[0]})
		}
	}
	return largestComponent(edges)
}

// ball is a Connected part of a Connected graph, with about m edges.
func ball(edges Edges, m int) Edges {
	g := graphOf(edges)
	order, inside := components(g)[0], make([]bool, g.N())
	n := 0
	for ; n < len(order) && m > 0; n++ {
		inside[order[n]] = true
		for _, arc := range g.Arcs(order[n]) {
			if inside[arc.To] {
				m--
			}
		}
	}
	return induced(g, order[:n])
}
