package spec

import "slices"

// OddCycle returns the vertices of an odd cycle in order, or nil if g is bipartite.
func OddCycle(g *Graph) []Vertex {
	parent := make([]Vertex, g.N())
	depth := make([]int32, g.N()) // from 1; 0 is unseen
	var queue []Vertex
	for root := range Vertex(g.N()) {
		if depth[root] > 0 {
			continue
		}
		depth[root], queue = 1, append(queue[:0], root)
		for head := 0; head < len(queue); head++ {
			u := queue[head]
			for _, arc := range g.Arcs(u) {
				switch v := arc.To; depth[v] {
				case 0:
					depth[v], parent[v], queue = depth[u]+1, u, append(queue, v)
				case depth[u]:
					return joinBranches(parent, u, v)
				}
			}
		}
	}
	return nil
}

// joinBranches closes the cycle through two adjacent vertices of equal depth.
func joinBranches(parent []Vertex, u, v Vertex) []Vertex {
	var up, down []Vertex
	for ; u != v; u, v = parent[u], parent[v] {
		up, down = append(up, u), append(down, v)
	}
	slices.Reverse(down)
	return slices.Concat([]Vertex{u}, down, up)
}
