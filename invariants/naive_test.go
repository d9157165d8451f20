package invariants

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/vizing-audit/vizing/internal/generate/graphgen"
	"github.com/vizing-audit/vizing/invariants/internal/follow"
	"github.com/vizing-audit/vizing/spec"
)

// leastE0 is the least |E0| over all paths of T edges, or over all walks that never
// turn straight back. It is math.MaxInt if there is none.
func leastE0(φ *spec.Coloring, T int, walks bool) int {
	least := math.MaxInt
	var extend func(P spec.Path)
	extend = func(P spec.Path) {
		if P.Len() == T {
			least = min(least, spec.E0(φ, P))
			return
		}
		barred := vertices(P)
		if walks {
			barred = barred[max(len(barred)-2, 0):]
		}
		for _, arc := range φ.G.Arcs(P.End()) {
			if !slices.Contains(barred, arc.To) {
				extend(spec.Path{Start: P.Start, Arcs: append(P.Arcs, arc)})
			}
		}
	}
	for v := range spec.Vertex(φ.G.N()) {
		extend(spec.Path{Start: v})
	}
	return least
}

// everyPath is lemma-3.2's check at the end of a run that has left these ⋆ edges.
func everyPath(g *spec.Graph, T int, stars []spec.Edge, promised bool) (*spec.Coloring, *Tally) {
	φ := spec.NewColoring(g, g.MaxDegree()+1)
	for _, e := range stars {
		φ.Apply([]spec.Write{{Edge: e, Color: spec.Star}})
	}
	c := alone[*lemma32](spec.Lemma32, spec.Setup{G: g, T: int64(T)}, φ)
	c.Blocked, c.MeetsHypotheses = 1, promised
	c.everyPath(follow.End{})
	return φ, c.tally()
}

func TestLemma32AgainstAllPaths(t *testing.T) {
	rng := rand.New(rand.NewPCG(3, 2))
	reached := map[string]int{}
	for seed := range uint64(500) {
		n, T, extra := 6+rng.IntN(7), 1+rng.IntN(5), rng.IntN(5)
		g := graphgen.Random(n, n+extra, seed)
		if seed%5 == 0 { // from T = 16 on, a path needs two empty edges
			T = 15 + rng.IntN(3)
			g = graphgen.Union(graphgen.Cycle(T-1+extra), graphgen.Path(T+1+rng.IntN(3)))
		}
		var stars []spec.Edge
		for range rng.IntN(1 + g.M()*T/24) {
			stars = append(stars, spec.Edge(rng.IntN(g.M())))
		}
		φ, tally := everyPath(g, T, stars, true)
		paths, walks, need := leastE0(φ, T, false), leastE0(φ, T, true), spec.LeastE0(T)

		if got := (&pathSearch{φ: φ, T: T}).leastOverWalks(); got != walks && (walks < math.MaxInt || got <= T) {
			t.Fatalf("seed %d: the dynamic program gives %d, and all walks %d", seed, got, walks)
		}
		if unguided := (&pathSearch{φ: φ, T: T, need: need, budget: searchBudget}); unguided.find() != (paths < need) {
			t.Fatalf("seed %d: the search without its table disagrees with a least |E0| of %d", seed, paths)
		}
		_, u := everyPath(g, T, stars, false)
		if u.Checks > 0 || len(u.Violations) > 0 || (u.Outside != nil) != (paths < need) {
			t.Fatalf("seed %d: where nothing is promised, the least |E0| of %d gives %+v", seed, paths, u)
		}
		switch verdict := tally.Verdict(); {
		case paths < need && verdict == spec.Violated:
			checkCrowdedPath(t, φ, T, tally.Violations[0].Vertices)
			reached["violated"]++
			if paths > 0 {
				reached["violated with an empty edge"]++
			}
		case paths < need || verdict != spec.Held || tally.Margin < 0 || int(tally.Margin) > paths-need:
			t.Fatalf("seed %d: %s with a margin of %d, but the least |E0| is %d and %d are needed",
				seed, verdict, tally.Margin, paths, need)
		case walks < need:
			reached["held by the search"]++
		default:
			reached["held by the bound"]++
		}
	}
	if len(reached) != 4 {
		t.Errorf("of four ways to a verdict, the inputs reach only %v", reached)
	}
}

func checkCrowdedPath(t *testing.T, φ *spec.Coloring, T int, path []spec.Vertex) {
	P := spec.Path{Start: path[0]}
	for i, v := range path[1:] {
		e, ok := φ.G.Between(P.End(), v)
		if !ok || slices.Contains(path[:i+1], v) {
			t.Fatalf("the witness %v is no path", path)
		}
		P.Arcs = append(P.Arcs, spec.Arc{To: v, Edge: e})
	}
	if P.Len() != T || spec.E0(φ, P) >= spec.LeastE0(T) {
		t.Fatalf("the witness %v has %d edges and |E0| = %d, for T = %d", path, P.Len(), spec.E0(φ, P), T)
	}
}

// A clique of ⋆ edges has walks of any length with no empty edge, but no path of
// T = n edges. Only a search of all n! orders shows that.
func TestLemma32OutOfBudgetIsUndecided(t *testing.T) {
	for n, want := range map[int]spec.Verdict{6: spec.Held, 14: spec.Undecided} {
		g := graphgen.Union(graphgen.Complete(n), graphgen.Path(n+1))
		var stars []spec.Edge
		for e := range spec.Edge(n * (n - 1) / 2) {
			stars = append(stars, e)
		}
		if _, tally := everyPath(g, n, stars, true); tally.Verdict() != want {
			t.Errorf("K%d: got %s, want %s", n, tally.Verdict(), want)
		}
		if _, tally := everyPath(g, n, stars, false); tally.Verdict() != spec.Vacuous {
			t.Errorf("K%d: got %s where no answer would count", n, tally.Verdict())
		}
	}
}

// distances is Floyd and Warshall's algorithm. Unconnected vertices are n+4 apart.
func distances(g *spec.Graph) [][]int {
	d := make([][]int, g.N())
	for u := range d {
		d[u] = slices.Repeat([]int{g.N() + 4}, g.N())
		d[u][u] = 0
		for _, arc := range g.Arcs(spec.Vertex(u)) {
			d[u][arc.To] = 1
		}
	}
	for via := range d {
		for u := range d {
			for v := range d {
				d[u][v] = min(d[u][v], d[u][via]+d[via][v])
			}
		}
	}
	return d
}

func TestScheduleColoringAgainstAllDistances(t *testing.T) {
	rng := rand.New(rand.NewPCG(4, 1))
	for _, hops := range []int{1, 2, 4} {
		closest := map[int]bool{}
		for seed := range uint64(400) {
			n := 6 + rng.IntN(14)
			g := graphgen.Random(n, n-2+rng.IntN(5), seed)
			d, classes, least := distances(g), make([]int32, n), math.MaxInt
			var V []spec.Vertex
			for _, v := range rng.Perm(n)[:2+rng.IntN(5)] {
				classes[v] = 1 + rng.Int32N(2)
				for _, u := range V {
					if classes[u] == classes[v] {
						least = min(least, d[u][v])
					}
				}
				V = append(V, spec.Vertex(v))
			}
			closest[least] = true

			e := &spec.Schedule{Vertices: V}
			for _, v := range V {
				e.Classes = append(e.Classes, classes[v])
			}
			c := alone[*scheduleColoring](spec.ScheduleColoring, spec.Setup{G: g}, nil)
			c.check(follow.Schedule{Hops: hops, Members: follow.ByClass(nil, e)})
			found := c.tally().Violations
			if (len(found) > 0) != (least <= hops) {
				t.Fatalf("%d hops, seed %d: the closest two of a class are %d apart, and the checker finds %v",
					hops, seed, least, found)
			}
			for _, f := range found {
				if u, v := f.Vertices[0], f.Vertices[1]; u == v || classes[u] != classes[v] || d[u][v] > hops {
					t.Fatalf("%d hops, seed %d: %d and %d are no witness", hops, seed, u, v)
				}
			}
		}
		if !closest[hops] || !closest[hops+1] {
			t.Errorf("%d hops: the inputs do not reach both sides of the limit", hops)
		}
	}
}
