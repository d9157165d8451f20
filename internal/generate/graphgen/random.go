package graphgen

import (
	"math/rand/v2"

	"github.com/vizing-audit/vizing/spec"
)

func newRand(seed uint64) *rand.Rand { return rand.New(rand.NewPCG(seed, 0x76697a696e67)) }

// sample draws m distinct numbers below total, in random order: the first m steps
// of a Fisher–Yates shuffle, storing only the places that were moved.
func sample(total int64, m int, seed uint64) []int64 {
	r := newRand(seed)
	moved := make(map[int64]int64, m)
	at := func(i int64) int64 {
		if x, ok := moved[i]; ok {
			return x
		}
		return i
	}
	drawn := make([]int64, m)
	for i := range int64(m) {
		j := i + r.Int64N(total-i)
		drawn[i], moved[j] = at(j), at(i)
	}
	return drawn
}

// Random is uniform among the graphs with n vertices and m edges.
func Random(n, m int, seed uint64) *spec.Graph {
	l := make(Edges, 0, m)
	for _, x := range sample(int64(n)*int64(n-1)/2, m, seed) {
		// With the vertices on a ring, a pair is a start and a distance of at most n/2.
		u, distance := int(x%int64(n)), int(x/int64(n))+1
		v := (u + distance) % n
		l.add(min(u, v), max(u, v))
	}
	return l.On(n)
}

// RandomBipartite has m uniform edges between the first a vertices and the next b.
func RandomBipartite(a, b, m int, seed uint64) *spec.Graph {
	l := make(Edges, 0, m)
	for _, x := range sample(int64(a)*int64(b), m, seed) {
		l.add(int(x/int64(b)), a+int(x%int64(b)))
	}
	return l.On(a + b)
}

// RandomRegularBipartite joins n vertices to n others by d ≤ n/2 random perfect
// matchings. A pair that an earlier matching has is switched with another.
func RandomRegularBipartite(n, d int, seed uint64) *spec.Graph {
	r := newRand(seed)
	l := make(Edges, 0, n*d)
	present := make(map[[2]int]bool, n*d)
	for range d {
		mate := r.Perm(n)
		for u := range n {
			for present[[2]int{u, mate[u]}] { // fewer than 2d vertices are no good for the switch
				if x := r.IntN(n); !present[[2]int{u, mate[x]}] && !present[[2]int{x, mate[u]}] {
					mate[u], mate[x] = mate[x], mate[u]
				}
			}
		}
		for u, v := range mate {
			present[[2]int{u, v}] = true
			l.add(u, n+v)
		}
	}
	return l.On(2 * n)
}

// RandomTree hangs each of n vertices but the first on a uniform earlier one.
func RandomTree(n int, seed uint64) *spec.Graph {
	r := newRand(seed)
	var l Edges
	for v := 1; v < n; v++ {
		l.add(r.IntN(v), v)
	}
	return l.On(n)
}

// RandomRegular is a simple d-regular graph on n vertices, for d < n and even nd.
// It is well mixed, but not exactly uniform.
func RandomRegular(n, d int, seed uint64) *spec.Graph {
	if d < 0 || d >= n || n%2 == 1 && d%2 == 1 {
		panic("graphgen: no such regular graph")
	}
	if 2*d >= n { // switching stalls in a dense graph
		return complement(RandomRegular(n, n-1-d, seed))
	}
	r := newRand(seed)
	for {
		if l, ok := pairStubs(n, d, r); ok {
			return l.On(n)
		}
	}
}

// pairStubs pairs d stubs of each vertex at random, then mends each loop and
// repeated edge by switching ends with a sound edge. On a tiny graph it may get stuck.
func pairStubs(n, d int, r *rand.Rand) (Edges, bool) {
	stubs := make([]spec.Vertex, n*d)
	for i := range stubs {
		stubs[i] = spec.Vertex(i / d)
	}
	r.Shuffle(len(stubs), func(i, j int) { stubs[i], stubs[j] = stubs[j], stubs[i] })
	key := func(u, v spec.Vertex) uint64 { return uint64(min(u, v))<<32 | uint64(max(u, v)) }
	present := make(map[uint64]bool, n*d/2)
	free := func(u, v spec.Vertex) bool { return u != v && !present[key(u, v)] }
	sound := make(Edges, 0, n*d/2)
	join := func(u, v spec.Vertex) {
		present[key(u, v)] = true
		sound = append(sound, [2]spec.Vertex{u, v})
	}
	var bad Edges
	for i := 0; i < len(stubs); i += 2 {
		if u, v := stubs[i], stubs[i+1]; free(u, v) {
			join(u, v)
		} else {
			bad = append(bad, [2]spec.Vertex{u, v})
		}
	}
	for tries := 0; len(bad) > 0; tries++ {
		if tries == 1000 || len(sound) == 0 {
			return nil, false
		}
		i, side := r.IntN(len(sound)), r.IntN(2)
		u, v, x, y := bad[0][0], bad[0][1], sound[i][side], sound[i][1-side]
		if free(u, x) && free(v, y) {
			delete(present, key(x, y))
			sound[i], present[key(u, x)] = [2]spec.Vertex{u, x}, true
			join(v, y)
			bad, tries = bad[1:], 0
		}
	}
	return sound, true
}

func complement(g *spec.Graph) *spec.Graph {
	var l Edges
	for u := range g.N() {
		for v := u + 1; v < g.N(); v++ {
			if _, ok := g.Between(spec.Vertex(u), spec.Vertex(v)); !ok {
				l.add(u, v)
			}
		}
	}
	return l.On(g.N())
}
