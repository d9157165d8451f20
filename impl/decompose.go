package impl

import (
	"slices"

	"github.com/vizing-audit/vizing/spec"
)

// decompositionOrder lists the vertices cluster by cluster, in the color order of
// a network decomposition of G^hops.
func decompositionOrder(g *spec.Graph, hops int) []spec.Vertex {
	return slices.Concat(slices.Concat(decompose(g, hops)...)...)
}

// decompose gives, for each of at most log₂ n + 1 colors, clusters that are more
// than hops apart and have a radius of at most log₂ n in G^hops. It carves balls:
// a ball grows while that doubles it, and its boundary waits for a later color.
func decompose(g *spec.Graph, hops int) (colors [][][]spec.Vertex) {
	for left := count[spec.Vertex](nil, g.N()); len(left) > 0; {
		free := make([]bool, g.N())
		for _, v := range left {
			free[v] = true
		}
		var clusters [][]spec.Vertex
		var waiting []spec.Vertex
		for _, v := range left {
			if !free[v] {
				continue
			}
			free[v] = false
			ball := []spec.Vertex{v}
			boundary := takeNear(g, ball, hops, free)
			for len(boundary) >= len(ball) {
				ball = append(ball, boundary...)
				boundary = takeNear(g, ball, hops, free)
			}
			clusters, waiting = append(clusters, ball), append(waiting, boundary...)
		}
		colors, left = append(colors, clusters), waiting
	}
	return colors
}

// takeNear returns the free vertices within hops of the ball, and takes them.
func takeNear(g *spec.Graph, ball []spec.Vertex, hops int, free []bool) (taken []spec.Vertex) {
	seen := make([]bool, g.N())
	for layer := ball; hops > 0 && len(layer) > 0; hops-- {
		var next []spec.Vertex
		for _, u := range layer {
			for _, arc := range g.Arcs(u) {
				if v := arc.To; !seen[v] {
					seen[v], next = true, append(next, v)
					if free[v] {
						free[v], taken = false, append(taken, v)
					}
				}
			}
		}
		layer = next
	}
	return taken
}
