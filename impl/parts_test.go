package impl

import (
	"math/bits"
	"slices"
	"testing"

	"github.com/vizing-audit/vizing/internal/generate/graphgen"
	"github.com/vizing-audit/vizing/spec"
)

func TestEulerPartitionHalvesEachDegree(t *testing.T) {
	graphs := append(smallGraphs(7), graphgen.Complete(7), graphgen.Complete(8), graphgen.Star(101))
	for seed := range uint64(100) {
		graphs = append(graphs, graphgen.Random(12, 10+int(seed%50), seed))
	}
	for _, g := range graphs {
		side := eulerPartition(g)
		for v := range spec.Vertex(g.N()) {
			var on [2]int
			for _, arc := range g.Arcs(v) {
				on[side[arc.Edge]]++
			}
			if max(on[0], on[1]) > g.Degree(v)/2+1 {
				t.Errorf("%v: vertex %d has %v edges on the two sides", g.Edges(), v, on)
			}
		}
	}
}

func TestDecompositionHasFewColorsAndSmallDistantClusters(t *testing.T) {
	for _, g := range append(smallGraphs(4), graphgen.Path(60), graphgen.Grid(8, 8), graphgen.RandomTree(60, 1), graphgen.RandomRegular(60, 3, 1), graphgen.Hypercube(6)) {
		d, log := distances(g), max(bits.Len(uint(g.N()))-1, 0)
		for hops := 1; hops <= min(3, g.N()); hops++ {
			if order := decompositionOrder(g, hops); !slices.Equal(slices.Sorted(slices.Values(order)), count[spec.Vertex](nil, g.N())) {
				t.Fatalf("%v: the order is %v", g.Edges(), order)
			}
			colors := decompose(g, hops)
			if len(colors) > log+1 {
				t.Errorf("%d colors for %d vertices", len(colors), g.N())
			}
			for _, clusters := range colors {
				for i, cluster := range clusters {
					for _, v := range cluster {
						if d[cluster[0]][v] > hops*log {
							t.Errorf("%v, %d hops: the cluster %v is too wide", g.Edges(), hops, cluster)
						}
						if slices.ContainsFunc(slices.Concat(clusters[:i]...), func(u spec.Vertex) bool { return d[u][v] <= hops }) {
							t.Errorf("%v, %d hops: the clusters %v are too near", g.Edges(), hops, clusters)
						}
					}
				}
			}
		}
	}
}
