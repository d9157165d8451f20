// Package graphgen builds graphs: named families, seeded random ones, and all
// small graphs up to isomorphism.
//
// The same arguments always give the same edges in the same order. The functions
// panic on arguments that describe no graph; those in [All] check a user's first.
package graphgen

import "github.com/vizing-audit/vizing/spec"

// Path has n vertices in a row.
func Path(n int) *spec.Graph { return Grid(n, 1) }

// Cycle has n ≥ 3 vertices in a ring.
func Cycle(n int) *spec.Graph {
	var l Edges
	for v := range n {
		l.add(v, (v+1)%n)
	}
	return l.On(n)
}

// Star joins vertex 0 to each of its leaves.
func Star(leaves int) *spec.Graph { return CompleteBipartite(1, leaves) }

// Complete is K_n. For odd n ≥ 3 it needs Δ+1 colors.
func Complete(n int) *spec.Graph {
	var l Edges
	for u := range n {
		for v := u + 1; v < n; v++ {
			l.add(u, v)
		}
	}
	return l.On(n)
}

// CompleteBipartite joins each of the first a vertices to each of the next b.
func CompleteBipartite(a, b int) *spec.Graph {
	var l Edges
	for u := range a {
		for v := range b {
			l.add(u, a+v)
		}
	}
	return l.On(a + b)
}

// Grid has h rows of w vertices.
func Grid(w, h int) *spec.Graph {
	var l Edges
	for v := range w * h {
		if v%w+1 < w {
			l.add(v, v+1)
		}
		if v+w < w*h {
			l.add(v, v+w)
		}
	}
	return l.On(w * h)
}

// Hypercube joins the numbers of d bits that differ in one.
func Hypercube(d int) *spec.Graph {
	var l Edges
	for v := range 1 << d {
		for bit := range d {
			if v&(1<<bit) == 0 {
				l.add(v, v|1<<bit)
			}
		}
	}
	return l.On(1 << d)
}

// Petersen is the smallest snark: cubic, with no bridge, and in need of 4 colors.
func Petersen() *spec.Graph {
	var l Edges
	for i := range 5 {
		l.add(i, (i+1)%5)
		l.add(i, 5+i)
		l.add(5+i, 5+(i+2)%5)
	}
	return l.On(10)
}

// FlowerSnark is J_k, a cubic graph on 4k vertices. For odd k ≥ 3 it needs 4 colors.
func FlowerSnark(k int) *spec.Graph {
	var l Edges
	for i := range k {
		for petal := 1; petal <= 3; petal++ {
			l.add(i, petal*k+i)
		}
		l.add(k+i, k+(i+1)%k)
	}
	for i := range 2 * k {
		l.add(2*k+i, 2*k+(i+1)%(2*k))
	}
	return l.On(4 * k)
}

// Union sets the graphs side by side, numbering their vertices in turn.
func Union(graphs ...*spec.Graph) *spec.Graph {
	var l Edges
	n := 0
	for _, g := range graphs {
		for _, e := range g.Edges() {
			l.add(n+int(e[0]), n+int(e[1]))
		}
		n += g.N()
	}
	return l.On(n)
}

// components lists the vertices of each component in breadth-first order.
func components(g *spec.Graph) [][]spec.Vertex {
	var all [][]spec.Vertex
	seen := make([]bool, g.N())
	for root := range spec.Vertex(g.N()) {
		if seen[root] {
			continue
		}
		seen[root] = true
		queue := []spec.Vertex{root}
		for i := 0; i < len(queue); i++ {
			for _, arc := range g.Arcs(queue[i]) {
				if !seen[arc.To] {
					seen[arc.To] = true
					queue = append(queue, arc.To)
				}
			}
		}
		all = append(all, queue)
	}
	return all
}
