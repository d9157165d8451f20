package local

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/leanovate/gopter"
	"github.com/leanovate/gopter/gen"
	"github.com/leanovate/gopter/prop"

	"github.com/vizing-audit/vizing/spec"
)

// forSeeds checks a property on inputs that it draws from a seeded source.
func forSeeds(t *testing.T, runs int, holds func(*rand.Rand) bool) {
	t.Helper()
	parameters := gopter.DefaultTestParametersWithSeed(1)
	parameters.MinSuccessfulTests = runs
	properties := gopter.NewProperties(parameters)
	properties.Property(t.Name(), prop.ForAllNoShrink(func(seed uint64) bool {
		return holds(rand.New(rand.NewPCG(seed, 0)))
	}, gen.UInt64()))
	properties.TestingRun(t)
}

func graphOf(n int, edges [][2]spec.Vertex) *spec.Graph {
	g, err := spec.NewGraph(n, edges)
	if err != nil {
		panic(err)
	}
	return g
}

func upTo[T ~int32 | ~int64](n int) []T {
	s := make([]T, n)
	for i := range s {
		s[i] = T(i)
	}
	return s
}

func shuffled[T any](rng *rand.Rand, s []T) []T {
	rng.Shuffle(len(s), func(i, j int) { s[i], s[j] = s[j], s[i] })
	return s
}

// someOf keeps a random share of s, in order.
func someOf[T any](rng *rand.Rand, s []T) []T {
	drop := rng.IntN(4)
	return slices.DeleteFunc(slices.Clone(s), func(T) bool { return rng.IntN(4) < drop })
}

// distinctIDs draws k ids below n, in random order.
func distinctIDs(rng *rand.Rand, k, n int) []spec.Vertex {
	var ids []spec.Vertex
	for seen := map[int]bool{}; len(ids) < k; {
		if id := rng.IntN(n); !seen[id] {
			seen[id], ids = true, append(ids, spec.Vertex(id))
		}
	}
	return ids
}

// nearRegular is the union of Δ random perfect matchings on ids, less repeats.
func nearRegular(rng *rand.Rand, ids []spec.Vertex, Δ int) (edges [][2]spec.Vertex) {
	ids, seen := slices.Clone(ids), map[[2]spec.Vertex]bool{}
	for range Δ {
		shuffled(rng, ids)
		for i := 1; i < len(ids); i += 2 {
			u, v := ids[i-1], ids[i]
			if key := [2]spec.Vertex{min(u, v), max(u, v)}; !seen[key] {
				seen[key], edges = true, append(edges, [2]spec.Vertex{u, v})
			}
		}
	}
	return edges
}

// randomGraph has up to 80 vertices with edges, among up to 2¹⁴ ids.
func randomGraph(rng *rand.Rand, maxΔ int) (*spec.Graph, []spec.Vertex) {
	k := rng.IntN(81)
	n := k + rng.IntN(1<<rng.IntN(15))
	ids := distinctIDs(rng, k, n)
	edges := someOf(rng, nearRegular(rng, ids, rng.IntN(maxΔ+1)))
	slices.Sort(ids)
	return graphOf(n, edges), ids
}

// ball is the plain search that the relays stand in for.
func ball(g *spec.Graph, v spec.Vertex, radius int) map[spec.Vertex]bool {
	in, rim := map[spec.Vertex]bool{v: true}, []spec.Vertex{v}
	for range radius {
		var next []spec.Vertex
		for _, u := range rim {
			for _, a := range g.Arcs(u) {
				if !in[a.To] {
					in[a.To], next = true, append(next, a.To)
				}
			}
		}
		rim = next
	}
	return in
}

func colorsPower(g *spec.Graph, members []spec.Vertex, hops, palette int, colors []int32) bool {
	for i, v := range members {
		if colors[i] < 1 || int(colors[i]) > palette {
			return false
		}
		for u := range ball(g, v, hops) {
			if j, member := slices.BinarySearch(members, u); member && j != i && colors[j] == colors[i] {
				return false
			}
		}
	}
	return len(colors) == len(members)
}

func isMaximalMatching(g *spec.Graph, edges, matching []spec.Edge) bool {
	covered, rest := map[spec.Vertex]bool{}, edges
	for _, e := range matching {
		u, v := g.Ends(e)
		i := slices.Index(rest, e)
		if covered[u] || covered[v] || i < 0 {
			return false
		}
		covered[u], covered[v], rest = true, true, rest[i:]
	}
	return !slices.ContainsFunc(edges, func(e spec.Edge) bool {
		u, v := g.Ends(e)
		return !covered[u] && !covered[v]
	})
}

func colorsEdges(g *spec.Graph, edges []spec.Edge, ℓ int, colors []int32) bool {
	seen := map[[2]int32]bool{}
	for i, e := range edges {
		for _, v := range g.Edges()[e] {
			key := [2]int32{int32(v), colors[i]}
			if seen[key] || colors[i] < 1 || int(colors[i]) > 2*ℓ-1 {
				return false
			}
			seen[key] = true
		}
	}
	return len(colors) == len(edges)
}

func TestPowerColoringIsLegal(t *testing.T) {
	var r Runner
	var linial, additive, removal int
	forSeeds(t, 1500, func(rng *rand.Rand) bool {
		hops := 1 + rng.IntN(4)
		g, ids := randomGraph(rng, 12/hops)
		members := someOf(rng, ids)
		palette := int(powerDegree(max(g.N(), 1), g.MaxDegree(), hops)) + 1 + rng.IntN(2)*rng.IntN(200)
		plan, _ := schedulePower(g.N(), g.MaxDegree(), hops, palette)
		linial += int(min(plan.linial/2, 1))
		additive += int(min(plan.additive-plan.linial, 1))
		removal += int(min(plan.last-plan.additive, 1))
		return colorsPower(g, members, hops, palette, r.ColorPower(g, members, hops, palette))
	})
	if min(linial, additive, removal) < 50 {
		t.Errorf("too few runs of a phase: %d with two Linial steps, %d additive, %d removal", linial, additive, removal)
	}
}

func TestPseudoforestColoringIsLegal(t *testing.T) {
	var r Runner
	forSeeds(t, 2000, func(rng *rand.Rand) bool {
		k, shift := rng.IntN(1<<rng.IntN(7)+1), rng.IntN(2)*rng.IntN(56)
		ids, next := shuffled(rng, upTo[int64](k)), make([]int32, k)
		for i := range next {
			ids[i] <<= shift
			if next[i] = int32(rng.IntN(k)); next[i] == int32(i) || rng.IntN(5) == 0 {
				next[i] = -1
			}
		}
		colors := r.ColorPseudoforest(ids, next, int64(k)<<shift)
		for i, c := range colors {
			alone := next[i] < 0 && !slices.Contains(next, int32(i))
			if c < 1 || c > 3 || alone && c != 1 || next[i] >= 0 && c == colors[next[i]] {
				return false
			}
		}
		return len(colors) == k
	})
}

func odd(v spec.Vertex) bool { return v%2 == 1 }

// crossing keeps the edges with exactly one odd end.
func crossing(g *spec.Graph, edges []spec.Edge) []spec.Edge {
	return slices.DeleteFunc(slices.Clone(edges), func(e spec.Edge) bool {
		u, v := g.Ends(e)
		return odd(u) == odd(v)
	})
}

// The results are checked last, since a method must not disturb another's.
func TestMatchingsAndEdgeColoringAreLegal(t *testing.T) {
	var r Runner
	forSeeds(t, 1000, func(rng *rand.Rand) bool {
		g, _ := randomGraph(rng, 14)
		edges := shuffled(rng, someOf(rng, upTo[spec.Edge](g.M())))
		ℓ, degree := 0, map[spec.Vertex]int{}
		for _, e := range edges {
			for _, v := range g.Edges()[e] {
				degree[v]++
				ℓ = max(ℓ, degree[v])
			}
		}
		general := r.MaximalMatching(g, edges)
		sided := r.MaximalMatchingFrom(g, crossing(g, edges), odd)
		colors := r.ColorEdges(g, edges, ℓ)
		return isMaximalMatching(g, edges, general) && isMaximalMatching(g, crossing(g, edges), sided) && colorsEdges(g, edges, ℓ, colors)
	})
}
