package oracle

import (
	"math/rand/v2"
	"slices"

	"github.com/vizing-audit/vizing/internal/generate/graphgen"
	"github.com/vizing-audit/vizing/spec"
)

// Long alternating paths hardly ever come up in random graphs, so these plant them.

// joined lists paths before the edges that link their ends. A colorer that takes
// edges in order has by then made each path alternate, and with two colors it must
// swap one from end to end: the two links differ in parity, so one of them clashes.
func joined(n int, _ *rand.Rand) Edges {
	var all Edges
	for _, length := range []int{n, n + 1} {
		path := graphgen.Path(n + length + 2).Edges()
		all = beside(all, slices.Concat(path[:n], path[n+1:], path[n:n+1]))
	}
	return all
}

// stuck is joined for colorers with a color to spare, which swap a path only when
// no color is free at both ends of an edge. It has a tree with Δ = 3 for each way
// to split four colors between those ends. In each, giving the edges in order their
// least free color leaves the last one stuck, with colors 0 and 1 running on for n edges.
func stuck(n int, _ *rand.Rand) Edges {
	var f forest
	splits := [][]int{{0, 2}, {1, 2}, {0, 1}, {2, 3}, {0, 3}, {1, 3}}
	for i, colors := range splits {
		u, v := f.vertexWith(colors, n), f.vertexWith(splits[len(splits)-1-i], n)
		f.edges = append(f.edges, [2]spec.Vertex{u, v})
	}
	return f.edges
}

// knotted is for colorers that build a fan at every edge. It has many copies of K4,
// each with one edge drawn out to a path that is listed first. Such a colorer makes
// the path alternate only if its fans are centered at the new vertex of each edge,
// so half of the paths have that vertex first and smaller, half second and larger.
func knotted(n int, r *rand.Rand) Edges {
	var all Edges
	for i := range 32 {
		knot, length := shuffle(graphgen.Complete(4).Edges(), r), n+r.IntN(2)
		var path Edges
		at := knot[0][0]
		for next := range spec.Vertex(length) {
			path, at = append(path, [2]spec.Vertex{at, 4 + next}), 4+next
		}
		edges := slices.Concat(path, Edges{{at, knot[0][1]}}, knot[1:])
		if i%2 == 0 {
			last := spec.Vertex(3 + length)
			for j, e := range edges {
				edges[j] = [2]spec.Vertex{last - e[1], last - e[0]}
			}
		}
		all = beside(all, edges)
	}
	return all
}

type forest struct {
	edges Edges
	next  spec.Vertex
}

func (f *forest) vertex() spec.Vertex { f.next++; return f.next - 1 }

// vertexWith grows a tree whose root gets just the given colors, in rising order.
// Colors 0 and 1 come as the ends of alternating paths of at least n edges.
func (f *forest) vertexWith(colors []int, n int) spec.Vertex {
	root := f.vertex()
	for _, c := range colors {
		var neighbor spec.Vertex
		if c < 2 {
			neighbor = f.vertex()
			for range n/2*2 + c {
				f.edges = append(f.edges, [2]spec.Vertex{neighbor, f.next})
				neighbor = f.vertex()
			}
		} else { // the neighbor must block the lesser colors that the root leaves free
			lesser := slices.DeleteFunc([]int{0, 1, 2}[:c], func(d int) bool { return slices.Contains(colors, d) })
			neighbor = f.vertexWith(lesser, 0)
		}
		f.edges = append(f.edges, [2]spec.Vertex{neighbor, root})
	}
	return root
}
