package explore

import (
	"math/bits"
	"slices"

	"github.com/vizing-audit/vizing/internal/generate/graphgen"
	"github.com/vizing-audit/vizing/spec"
)

// An automorphism is given by the image of each vertex and of each edge. Every
// choice is tried, so the names of the vertices make no difference to a search.
type automorphism struct {
	vertices []spec.Vertex
	edges    []spec.Edge
}

// automorphisms lists them all. A larger graph could have too many, and is searched without.
func automorphisms(g *spec.Graph) (all []automorphism) {
	if g.M() > 7 && g.N() > 9 {
		return nil
	}
	for _, p := range graphgen.Automorphisms(g) {
		image := make([]spec.Edge, g.M())
		for e, ends := range g.Edges() {
			image[e], _ = g.Between(p[ends[0]], p[ends[1]])
		}
		all = append(all, automorphism{p, image})
	}
	return all
}

// edgeSymmetries lists the distinct ways in which they permute the edges.
func edgeSymmetries(all []automorphism) (images [][]spec.Edge) {
	for _, a := range all {
		images = append(images, a.edges)
	}
	slices.SortFunc(images, slices.Compare)
	return slices.CompactFunc(images, slices.Equal)
}

// distinctSchedules keeps one of each set of schedules whose first classes, among the
// given vertices, are mapped to each other by an automorphism that keeps the colors.
func distinctSchedules(schedules [][]int32, among uint64, colors []spec.Color, all []automorphism) (kept [][]int32) {
	var fixers [][]spec.Vertex
	for _, a := range all {
		if slices.EqualFunc(colors, a.edges, func(c spec.Color, image spec.Edge) bool { return colors[image] == c }) {
			fixers = append(fixers, a.vertices)
		}
	}
	if len(fixers) < 2 {
		return schedules
	}
	met := map[uint64]bool{}
	for _, schedule := range schedules {
		var set uint64
		for v, class := range schedule {
			if class == 1 {
				set |= 1 << v & among
			}
		}
		if met[set] {
			continue
		}
		kept = append(kept, schedule)
		for _, p := range fixers {
			var image uint64
			for rest := set; rest != 0; rest &= rest - 1 {
				image |= 1 << p[bits.TrailingZeros64(rest)]
			}
			met[image] = true
		}
	}
	return kept
}
