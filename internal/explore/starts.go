package explore

import (
	"cmp"
	"iter"
	"slices"

	"github.com/vizing-audit/vizing/internal/generate/graphgen"
	"github.com/vizing-audit/vizing/spec"
)

// startColorings yields the proper partial colorings that have an uncolored edge,
// one of each set that the symmetries map to each other. Where T can truncate they
// include ⋆ edges, which form a matching if the blocking rule keeps the load at 1.
// With anyOrder, renaming the colors from 2 up is a symmetry too.
func startColorings(s *spec.Setup, symmetries [][]spec.Edge, anyOrder bool) iter.Seq[[]spec.Color] {
	return func(yield func([]spec.Color) bool) {
		φ, least := spec.NewColoring(s.G, s.Palette()), spec.Uncolored
		if s.T > 0 {
			least = spec.Star
		}
		var fill func(e spec.Edge) bool
		fill = func(e spec.Edge) bool {
			if int(e) == s.G.M() {
				return φ.Uncolored() == 0 || !isLeast(φ.Colors(), symmetries, anyOrder) || yield(φ.Colors())
			}
			u, v := s.G.Ends(e)
			top := φ.Palette()
			if anyOrder {
				top = min(top, max(1, slices.Max(φ.Colors()))+1)
			}
			for c := least; c <= top; c++ {
				if c > 0 && !(φ.Misses(u, c) && φ.Misses(v, c)) || c == spec.Star && s.LoadOne() && φ.Load(u)+φ.Load(v) > 0 {
					continue
				}
				φ.Apply([]spec.Write{{Edge: e, Color: c}})
				if !fill(e + 1) {
					return false
				}
				φ.Apply([]spec.Write{{Edge: e}})
			}
			return true
		}
		fill(0)
	}
}

// isLeast reports whether no symmetry maps the coloring to an earlier one.
func isLeast(colors []spec.Color, symmetries [][]spec.Edge, anyOrder bool) bool {
	var met []spec.Color
	for _, image := range symmetries {
		met = met[:0]
		for e, f := range image {
			c := colors[f]
			if anyOrder && c > 1 { // name it by its first use
				if !slices.Contains(met, c) {
					met = append(met, c)
				}
				c = 2 + spec.Color(slices.Index(met, c))
			}
			if c < colors[e] {
				return false
			}
			if c > colors[e] {
				break
			}
		}
	}
	return true
}

// distinctLengths replaces each T that no path of the graph exceeds with 0, the
// paper's, since they all give the same runs. A path never has the uncolored edge.
// It puts the longest first.
func distinctLengths(s *spec.Setup, lengths []int64) []int64 {
	var distinct []int64
	for _, T := range lengths {
		if s.Algorithm == spec.Sequential || T >= int64(s.G.M()-1) || !hasPath(s.G, int(T)+1) {
			T = 0
		}
		if !slices.Contains(distinct, T) {
			distinct = append(distinct, T)
		}
	}
	slices.SortFunc(distinct, func(a, b int64) int { return cmp.Compare(uint64(b-1), uint64(a-1)) })
	return distinct
}

// hasPath reports whether g may have a path of that many edges. It looks only for short ones.
func hasPath(g *spec.Graph, edges int) bool {
	var extend func(path []spec.Vertex) bool
	extend = func(path []spec.Vertex) bool {
		return len(path) > min(edges, 4) || slices.ContainsFunc(g.Arcs(path[len(path)-1]), func(arc spec.Arc) bool {
			return !slices.Contains(path, arc.To) && extend(append(path, arc.To))
		})
	}
	return slices.ContainsFunc(withEdges(g), func(v spec.Vertex) bool { return extend([]spec.Vertex{v}) })
}

func withEdges(g *spec.Graph) (vertices []spec.Vertex) {
	for v := range spec.Vertex(g.N()) {
		if g.Degree(v) > 0 {
			vertices = append(vertices, v)
		}
	}
	return vertices
}

func withoutIsolated(g *spec.Graph) *spec.Graph {
	kept := withEdges(g)
	return graphgen.Edges(g.Edges()).Rename(func(v spec.Vertex) int { return slices.Index(kept, v) }).On(len(kept))
}
