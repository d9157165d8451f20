package impl

import (
	"slices"

	"github.com/vizing-audit/vizing/spec"
)

// recolorStars gives the ⋆ edges 2ℓ−1 new colors (Section 3.2), and returns the
// final coloring and ℓ.
func (r *run) recolorStars() ([]spec.Color, int) {
	colors, stars, ℓ := r.φ.Colors(), r.edges[:0], 0
	for e, c := range colors {
		if c == spec.Star {
			u, v := r.G.Ends(spec.Edge(e))
			stars, ℓ = append(stars, spec.Edge(e)), max(ℓ, r.φ.Load(u), r.φ.Load(v))
		}
	}
	r.edges = stars
	if ℓ == 0 {
		return colors, 0
	}
	colors, r.writes = slices.Clone(colors), r.writes[:0]
	for i, c := range r.colorStars(stars, ℓ) {
		colors[stars[i]] = r.φ.Palette() + spec.Color(c)
		r.writes = append(r.writes, spec.Write{Edge: stars[i], Color: colors[stars[i]]})
	}
	r.emit(&spec.Recolor{Writes: r.writes})
	return colors, ℓ
}

func (r *run) colorStars(stars []spec.Edge, ℓ int) []int32 {
	if !r.decides(ChooseStarColor) {
		return r.local.ColorEdges(r.G, stars, ℓ)
	}
	return r.chooseColoring(ChooseStarColor, count[int32](nil, len(stars)), 2*ℓ-1, func(i int32, visit func(int32)) {
		for _, v := range r.G.Edges()[stars[i]] {
			for _, arc := range r.G.Arcs(v) {
				if j, star := slices.BinarySearch(stars, arc.Edge); star {
					visit(int32(j))
				}
			}
		}
	})
}
