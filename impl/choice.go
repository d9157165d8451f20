package impl

import (
	"slices"

	"github.com/vizing-audit/vizing/spec"
)

// A Choice is a kind of decision that the paper leaves open.
type Choice uint8

const (
	ChooseMissing   Choice = iota // m(x), and the α of a sequential repair; default: the least color
	ChooseEdge                    // a fan's first edge; default: to the least neighbor
	ChooseClass                   // the 1- or 2-hop coloring; default: the cited subroutine
	ChooseMatching                // the maximal matching; default: the cited subroutine
	ChooseGroup                   // the 4-hop coloring; default: the cited subroutine
	ChooseOrder                   // the order of a reverse fan's leaves and colors; default: rising
	ChooseConflict                // the conflict coloring; default: the cited subroutine
	ChooseBlocking                // the blocking edge; default: a seeded draw, or greedy's first
	ChooseStarColor               // the recoloring of the ⋆ edges; default: the cited subroutine
)

// A Chooser takes over some kinds of choice. Every option that it is offered is
// legal by the paper's text, and every legal outcome can be reached.
type Chooser interface {
	// Decides reports whether Choose is to be asked, and not the default.
	Decides(kind Choice) bool
	// Choose picks one of n ≥ 2 options, from 0, on behalf of a vertex.
	Choose(kind Choice, at spec.Vertex, n int) int
}

// A Rewinder is a Chooser that can start over, and then chooses as before.
type Rewinder interface{ Rewind() }

func (r *run) decides(kind Choice) bool { return r.Chooser != nil && r.Chooser.Decides(kind) }

// choose is 0 by default.
func (r *run) choose(kind Choice, at spec.Vertex, n int) int {
	if n < 2 || !r.decides(kind) {
		return 0
	}
	return r.Chooser.Choose(kind, at, n)
}

// m is m(x). The fans that are grown at one time share no leaf, so each may ask anew.
func (r *run) m(x spec.Vertex) spec.Color {
	c := r.φ.LeastMissing(x)
	if r.Chooser != nil {
		for range r.choose(ChooseMissing, x, r.φ.MissingCount(x)) {
			c = r.φ.NextMissing(x, c+1)
		}
	}
	return c
}

// uncoloredEdge picks an uncolored edge at the incomplete vertex v.
func (r *run) uncoloredEdge(v spec.Vertex) spec.Arc {
	if skip := r.choose(ChooseEdge, v, r.φ.UncoloredAt(v)); skip > 0 {
		for _, arc := range r.G.Arcs(v) {
			if r.φ.Of(arc.Edge) == spec.Uncolored {
				if skip--; skip < 0 {
					return arc
				}
			}
		}
	}
	return r.φ.FirstUncolored(v)
}

// chooseColoring stands in for a cited coloring subroutine. It visits the items
// in order, each of which must differ from fewer than palette earlier ones.
// Empty classes do nothing, so it offers each ordered partition exactly once: an
// item joins a class, or opens a new one at any place.
func (r *run) chooseColoring(kind Choice, order []int32, palette int, rivals func(item int32, visit func(int32))) []int32 {
	colors := make([]int32, len(order))
	classes := 0
	var taken []bool
	block := func(rival int32) { taken[colors[rival]] = true }
	for done, item := range order {
		taken = append(taken[:0], make([]bool, classes+1)...)
		rivals(item, block)
		free := r.free[:0]
		for c := 1; c <= classes; c++ {
			if !taken[c] {
				free = append(free, int32(c))
			}
		}
		r.free = free
		places := 0
		if classes < palette {
			places = classes + 1
		}
		k := r.choose(kind, spec.Vertex(item), len(free)+places)
		if k < len(free) {
			colors[item] = free[k]
			continue
		}
		classes++
		opened := int32(classes - (k - len(free)))
		for _, earlier := range order[:done] {
			if colors[earlier] >= opened {
				colors[earlier]++
			}
		}
		colors[item] = opened
	}
	return colors
}

// chooseMatching stands in for the cited matching. A maximal matching touches the
// first edge that is still free, so it picks among the free edges at that one.
func (r *run) chooseMatching(E []spec.Edge) []spec.Edge {
	touches := func(e, f spec.Edge) bool {
		a, b := r.G.Ends(e)
		c, d := r.G.Ends(f)
		return a == c || a == d || b == c || b == d
	}
	var M, near []spec.Edge
	for len(E) > 0 {
		near = near[:0]
		for _, e := range E {
			if touches(e, E[0]) {
				near = append(near, e)
			}
		}
		u, _ := r.G.Ends(E[0])
		picked := near[r.choose(ChooseMatching, u, len(near))]
		M = append(M, picked)
		E = slices.DeleteFunc(E, func(e spec.Edge) bool { return touches(e, picked) })
	}
	return M
}

// count lists 0..n-1 in buf.
func count[T ~int32](buf []T, n int) []T {
	buf = slices.Grow(buf[:0], n)
	for i := range n {
		buf = append(buf, T(i))
	}
	return buf
}
