package local

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/vizing-audit/vizing/spec"
)

// starOf joins hub to the first leaves other vertices.
func starOf(n int, hub spec.Vertex, leaves int) *spec.Graph {
	var edges [][2]spec.Vertex
	for v := spec.Vertex(0); len(edges) < leaves; v++ {
		if v != hub {
			edges = append(edges, [2]spec.Vertex{hub, v})
		}
	}
	return graphOf(n, edges)
}

func benchmarkAll(b *testing.B, name string, calls []namedCall) {
	for _, c := range calls {
		b.Run(name+"/"+c.name, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				c.call()
			}
		})
	}
}

type namedCall struct {
	name string
	call func()
}

// starCalls are the calls on all the edges of a star.
func starCalls(g *spec.Graph, hub spec.Vertex) []namedCall {
	r, edges, all := new(Runner), upTo[spec.Edge](g.M()), upTo[spec.Vertex](g.N())
	return []namedCall{
		{"from-hub", func() { r.MaximalMatchingFrom(g, edges, func(v spec.Vertex) bool { return v == hub }) }},
		{"from-leaves", func() { r.MaximalMatchingFrom(g, edges, func(v spec.Vertex) bool { return v != hub }) }},
		{"matching", func() { r.MaximalMatching(g, edges) }},
		{"edges", func() { r.ColorEdges(g, edges, g.M()) }},
		{"power", func() { r.ColorPower(g, all, 1, g.M()+1) }},
	}
}

// smallCalls are one call of each method on a graph of about 20 edges.
func smallCalls() []namedCall {
	r, all := new(Runner), upTo[spec.Vertex](14)
	g := graphOf(14, nearRegular(rand.New(rand.NewPCG(1, 1)), all, 3))
	edges := upTo[spec.Edge](g.M())
	sided, ids, next := crossing(g, edges), upTo[int64](6), []int32{1, 0, 1, -1, 3, -1}
	return []namedCall{
		{"power-1", func() { r.ColorPower(g, all, 1, 4) }},
		{"power-2", func() { r.ColorPower(g, all, 2, 10) }},
		{"pseudoforest", func() { r.ColorPseudoforest(ids, next, 14) }},
		{"matching", func() { r.MaximalMatching(g, edges) }},
		{"from", func() { r.MaximalMatchingFrom(g, sided, odd) }},
		{"edges", func() { r.ColorEdges(g, edges, 3) }},
	}
}

func BenchmarkSmall(b *testing.B) { benchmarkAll(b, "20", smallCalls()) }

func BenchmarkStar(b *testing.B) {
	benchmarkAll(b, "450", starCalls(starOf(500, 225, 450), 225))
	// This hub's id has it walk past every leaf's color in the additive-group phase.
	benchmarkAll(b, "100000", starCalls(starOf(300_000, 200_010, 100_000), 200_010))
}

func BenchmarkRegular(b *testing.B) {
	rng, all := rand.New(rand.NewPCG(1, 1)), upTo[spec.Vertex](250_000)
	g := graphOf(len(all), nearRegular(rng, all, 8))
	calls := []namedCall{
		{"cold-1-hop", func() { new(Runner).ColorPower(g, all, 1, 9) }},
		{"cold-2-hop", func() { new(Runner).ColorPower(g, all, 2, 65) }},
	}
	r := new(Runner)
	for _, k := range []int{1, 1000, 20_000} {
		members := slices.Sorted(slices.Values(distinctIDs(rng, k, g.N())))
		calls = append(calls, namedCall{fmt.Sprint("4-hop-", k), func() { r.ColorPower(g, members, 4, 16384) }})
	}
	benchmarkAll(b, "250000", calls)
}
