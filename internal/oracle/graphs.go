package oracle

import (
	"math/rand/v2"

	"github.com/vizing-audit/vizing/internal/generate/graphgen"
	"github.com/vizing-audit/vizing/spec"
)

// A ladder is a family at sizes that about double its edges each time.
type ladder struct {
	name   string
	traits traits
	sizes  []int
	edges  func(size int) int // roughly
	build  func(size int, r *rand.Rand) Edges
}

type traits int

const (
	bipartite traits = 1 << iota
	apart            // its point is that it is not Connected
)

// The sizes are odd, and lie just past the powers of two where words and buffers end.
var (
	doubling = []int{9, 17, 33, 65, 129, 257, 513, 1025, 2049, 4097, 8193, 16385, 32769}
	dense    = []int{5, 7, 9, 13, 17, 23, 33, 47, 65, 91, 129, 181, 257}
)

func linear(factor int) func(int) int  { return func(n int) int { return factor * n } }
func square(divisor int) func(int) int { return func(n int) int { return n * n / divisor } }

var ladders = []ladder{
	{"stars", bipartite, doubling[:10], linear(1),
		func(n int, _ *rand.Rand) Edges { return graphgen.Star(n).Edges() }},
	{"odd cliques", 0, dense, square(2),
		func(n int, _ *rand.Rand) Edges { return graphgen.Complete(n).Edges() }},
	{"even cliques, shuffled", 0, dense[:11], square(2),
		func(n int, r *rand.Rand) Edges { return shuffle(graphgen.Complete(n+1).Edges(), r) }},
	{"complete bipartite graphs, shuffled", bipartite, dense[:11], square(1),
		func(n int, r *rand.Rand) Edges { return shuffle(graphgen.CompleteBipartite(n, n).Edges(), r) }},
	{"paths", bipartite, doubling, linear(1),
		func(n int, _ *rand.Rand) Edges { return graphgen.Path(n + 1).Edges() }},
	{"odd cycles", 0, doubling, linear(1),
		func(n int, _ *rand.Rand) Edges { return graphgen.Cycle(n).Edges() }},
	{"long paths joined last", bipartite, doubling[:12], linear(4), joined},
	{"long paths into a stuck edge", bipartite, doubling[:10], linear(12), stuck},
	{"long paths through a knot", 0, doubling[:9], func(n int) int { return 32 * (n + 6) }, knotted},
	{"snarks, shuffled", 0, append([]int{0, 5}, doubling[:9]...), linear(6), snark},
	{"grids, shuffled", bipartite, dense[:11], func(n int) int { return 2 * n * n },
		func(n int, r *rand.Rand) Edges { return shuffle(graphgen.Grid(n, n).Edges(), r) }},
	{"trees with gaps in their ids", bipartite | apart, doubling[:11], linear(1),
		func(n int, r *rand.Rand) Edges { return spread(graphgen.RandomTree(n, r.Uint64()).Edges(), 16*n, r) }},
	{"many small components", bipartite | apart, doubling[:9], linear(10), scattered},
	{"random 5-regular graphs", 0, doubling[:12], func(n int) int { return 5 * n / 2 },
		func(n int, r *rand.Rand) Edges { return graphgen.RandomRegular(n+1, 5, r.Uint64()).Edges() }},
	{"random dense graphs", 0, dense, square(3),
		func(n int, r *rand.Rand) Edges { return graphgen.Random(n, n*(n-1)/3, r.Uint64()).Edges() }},
	{"random sparse bipartite graphs", bipartite, doubling[:10], linear(8),
		func(n int, r *rand.Rand) Edges { return graphgen.RandomBipartite(n, n, 8*n, r.Uint64()).Edges() }},
	{"five hubs with shared neighbors, shuffled", bipartite, doubling[:9], linear(5),
		func(n int, r *rand.Rand) Edges { return shuffle(graphgen.CompleteBipartite(5, n).Edges(), r) }},
}

func snark(k int, r *rand.Rand) Edges {
	if k == 0 {
		return shuffle(graphgen.Petersen().Edges(), r)
	}
	return shuffle(graphgen.FlowerSnark(k).Edges(), r)
}

// scattered has n bipartite components, with their edges mixed.
func scattered(n int, r *rand.Rand) Edges {
	parts := make([]*spec.Graph, n)
	for i := range parts {
		parts[i] = crowded(4+r.IntN(7), true, r)
	}
	return shuffle(graphgen.Union(parts...).Edges(), r)
}

// crowded is a random graph on n ≥ 4 vertices in which most degrees are near Δ,
// so that few colors are to spare.
func crowded(n int, bipartite bool, r *rand.Rand) *spec.Graph {
	switch most := n * (n - 1) / 2; {
	case bipartite:
		most = (n / 2) * (n - n/2)
		return graphgen.RandomBipartite(n/2, n-n/2, most-r.IntN(most/2+1), r.Uint64())
	case r.IntN(3) == 0:
		return graphgen.Random(n, most-r.IntN(most/2+1), r.Uint64())
	}
	d := 3 + r.IntN(n-3)
	return graphgen.RandomRegular(n, d-n*d%2, r.Uint64())
}

// denseGraph is crowded, with 10 to 40 edges.
func denseGraph(bipartite bool, r *rand.Rand) Edges {
	for {
		if g := crowded(5+r.IntN(7), bipartite, r); 10 <= g.M() && g.M() <= 40 {
			return g.Edges()
		}
	}
}

// overfull has 10 to 40 edges, and is of class 2: it has an odd number n of vertices and more than Δ(n-1)/2
// edges, which is all that Δ colors can cover. It is regular, but for a new vertex on one edge if n was even.
func overfull(r *rand.Rand) Edges {
	for {
		n := 5 + r.IntN(7)
		d := 3 + r.IntN(n-3)
		if m := n*d/2 + 1 - n%2; n*d%2 == 1 || m < 10 || m > 40 {
			continue
		}
		edges := graphgen.RandomRegular(n, d, r.Uint64()).Edges()
		if n%2 == 1 {
			return edges
		}
		return append(Edges{{edges[0][0], spec.Vertex(n)}, {spec.Vertex(n), edges[0][1]}}, edges[1:]...)
	}
}

// beside appends b to a, on new vertices.
func beside(a, b Edges) Edges {
	n := a.Order()
	return append(a, b.Rename(func(v spec.Vertex) int { return n + int(v) })...)
}

// spread renames the vertices at random to ids below n.
func spread(edges Edges, n int, r *rand.Rand) Edges {
	ids := r.Perm(n)
	return edges.Rename(func(v spec.Vertex) int { return ids[v] })
}

// shuffle draws new ids, a new order of the edges and new directions.
func shuffle(edges Edges, r *rand.Rand) Edges {
	edges = spread(edges, edges.Order(), r)
	r.Shuffle(len(edges), func(i, j int) { edges[i], edges[j] = edges[j], edges[i] })
	for i, e := range edges {
		if r.IntN(2) == 0 {
			edges[i] = [2]spec.Vertex{e[1], e[0]}
		}
	}
	return edges
}

// sample keeps m random edges, in their order.
func sample(edges Edges, m int, r *rand.Rand) Edges {
	kept := make(Edges, 0, m)
	for i, e := range edges {
		if r.IntN(len(edges)-i) < m-len(kept) {
			kept = append(kept, e)
		}
	}
	return kept
}
