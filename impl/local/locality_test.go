package local

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/vizing-audit/vizing/spec"
)

// twins gives two long strips of degree at most 3 on the same ids, which have the
// same edges at every vertex within radius of the center, and differ elsewhere.
func twins(rng *rand.Rand, n, radius int) (g, h *spec.Graph, center spec.Vertex) {
	ids := distinctIDs(rng, 8*radius+16, n)
	var edges [][2]spec.Vertex
	for i := 2; i < len(ids); i += 2 {
		edges = append(edges, [2]spec.Vertex{ids[i-2], ids[i]}, [2]spec.Vertex{ids[i-1], ids[i+1]})
		if i == len(ids)/2 || rng.IntN(2) == 0 {
			edges = append(edges, [2]spec.Vertex{ids[i], ids[i+1]})
		}
	}
	g, center = graphOf(n, shuffled(rng, edges)), ids[len(ids)/2]
	near := ball(g, center, radius)
	kept := slices.DeleteFunc(slices.Clone(edges), func(e [2]spec.Vertex) bool {
		return !near[e[0]] && !near[e[1]] && rng.IntN(2) == 0
	})
	return g, graphOf(n, kept), center
}

// An output is what a subroutine decides at one vertex.
type output func(g *spec.Graph, v spec.Vertex) []int32

// sameAtCenter tells whether the centers of two twins decide alike.
func sameAtCenter(rng *rand.Rand, n int, radius int64, at output) bool {
	g, h, center := twins(rng, n, int(radius))
	return slices.Equal(at(g, center), at(h, center))
}

// onArcs lists what value says of each edge at v.
func onArcs(g *spec.Graph, v spec.Vertex, value func(spec.Edge) int32) (values []int32) {
	for _, a := range g.Arcs(v) {
		values = append(values, value(a.Edge))
	}
	return values
}

func matchedAt(g *spec.Graph, v spec.Vertex, matching []spec.Edge) []int32 {
	return onArcs(g, v, func(e spec.Edge) int32 { return int32(min(slices.Index(matching, e), 0)) })
}

func TestOutputsDependOnTheScheduleRadiusOnly(t *testing.T) {
	const n = 2000
	var r Runner
	all := upTo[spec.Vertex](n)
	power := func(hops, palette int) output {
		return func(g *spec.Graph, v spec.Vertex) []int32 { return []int32{r.ColorPower(g, all, hops, palette)[v]} }
	}
	for _, c := range []struct {
		name   string
		rounds int64
		at     output
	}{
		{"1-hop", PowerRounds(n, 3, 1, 4), power(1, 4)},
		{"2-hop", PowerRounds(n, 3, 2, 10), power(2, 10)},
		{"matching", MatchingRounds(n, 3), func(g *spec.Graph, v spec.Vertex) []int32 {
			return matchedAt(g, v, r.MaximalMatching(g, upTo[spec.Edge](g.M())))
		}},
		{"proposals", MatchingFromRounds(3), func(g *spec.Graph, v spec.Vertex) []int32 {
			return matchedAt(g, v, r.MaximalMatchingFrom(g, crossing(g, upTo[spec.Edge](g.M())), odd))
		}},
		{"edges", EdgeRounds(n, 3), func(g *spec.Graph, v spec.Vertex) []int32 {
			colors := r.ColorEdges(g, upTo[spec.Edge](g.M()), 3)
			return onArcs(g, v, func(e spec.Edge) int32 { return colors[e] })
		}},
	} {
		t.Run(c.name, func(t *testing.T) {
			tooSmall := 0 // the test can fail: it does at radius 0
			forSeeds(t, 100, func(rng *rand.Rand) bool {
				if !sameAtCenter(rng, n, 0, c.at) {
					tooSmall++
				}
				return sameAtCenter(rng, n, c.rounds, c.at)
			})
			if tooSmall == 0 {
				t.Error("no change of the graph ever reached the center")
			}
		})
	}
}

func TestPseudoforestColorDependsOnNearAncestorsOnly(t *testing.T) {
	const k, bound = 40, 1 << 40
	radius, changed := int(PseudoforestRounds(bound)), 0
	forSeeds(t, 300, func(rng *rand.Rand) bool {
		ids, next := make([]int64, k), append(upTo[int32](k)[1:], -1)
		redraw := func(from int) int32 {
			for i := from; i < k; i++ {
				ids[i] = rng.Int64N(bound)
			}
			return new(Runner).ColorPseudoforest(ids, next, bound)[0]
		}
		color := redraw(0)
		same := redraw(radius+1) == color
		if redraw(radius/2) != color {
			changed++
		}
		return same
	})
	if changed == 0 {
		t.Error("no change at half the radius ever reached the first node")
	}
}
