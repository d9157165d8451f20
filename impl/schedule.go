package impl

import (
	"cmp"
	"iter"
	"slices"

	"github.com/vizing-audit/vizing/spec"
)

// colorVertices gives the classes of the outer loop: a 2-hop coloring with Δ²+1
// colors, or a 1-hop coloring with Δ+1.
func (r *run) colorVertices() iter.Seq2[int32, []spec.Vertex] {
	hops, colors := r.ScheduleHops(), r.Classes
	if colors == nil {
		colors = r.colorPower(ChooseClass, r.all, hops)
	}
	r.byClass = r.announce(hops, r.all, colors, r.byClass)
	return r.classes(r.byClass)
}

// colorFourHops colors G⁴[V] with 4Δ⁴ colors, and gives the classes.
func (r *run) colorFourHops(V []spec.Vertex) iter.Seq2[int32, []spec.Vertex] {
	// The outer loop has already read the class of each vertex of V.
	r.byGroup = r.announce(4, V, r.colorPower(ChooseGroup, V, 4), r.byGroup)
	return r.classes(r.byGroup)
}

// announce emits a coloring, and returns its vertices sorted by class in buf.
func (r *run) announce(hops int, V []spec.Vertex, colors []int32, buf []spec.Vertex) []spec.Vertex {
	r.scheduled = spec.Schedule{Hops: hops, Vertices: V, Classes: colors}
	r.emit(&r.scheduled)
	r.classOf = slices.Grow(r.classOf[:0], r.G.N())[:r.G.N()]
	for i, v := range V {
		r.classOf[v] = colors[i]
	}
	buf = append(buf[:0], V...)
	slices.SortFunc(buf, func(u, v spec.Vertex) int { return cmp.Or(cmp.Compare(r.classOf[u], r.classOf[v]), cmp.Compare(u, v)) })
	return buf
}

// classes yields the nonempty classes of vertices that are sorted by class.
func (r *run) classes(sorted []spec.Vertex) iter.Seq2[int32, []spec.Vertex] {
	return func(yield func(int32, []spec.Vertex) bool) {
		for rest := sorted; len(rest) > 0 && r.running(); {
			class, size := r.classOf[rest[0]], 1
			for size < len(rest) && r.classOf[rest[size]] == class {
				size++
			}
			if !yield(class, rest[:size]) {
				return
			}
			rest = rest[size:]
		}
	}
}

// colorPower colors G^hops[V], by the cited subroutine or by choices.
func (r *run) colorPower(kind Choice, V []spec.Vertex, hops int) []int32 {
	if !r.decides(kind) {
		return r.local.ColorPower(r.G, V, hops, r.SchedulePalette(hops))
	}
	var ball []spec.Vertex
	return r.chooseColoring(kind, count[int32](nil, len(V)), r.SchedulePalette(hops), func(i int32, visit func(int32)) {
		if i == 0 {
			return
		}
		r.seen.Clear()
		r.seen.Set(V[i], 0)
		ball = append(ball[:0], V[i])
		for head := 0; head < len(ball); head++ {
			if j, member := slices.BinarySearch(V, ball[head]); member {
				visit(int32(j))
			}
			if distance, _ := r.seen.Get(ball[head]); distance < hops {
				for _, arc := range r.G.Arcs(ball[head]) {
					if !r.seen.Has(arc.To) {
						r.seen.Set(arc.To, distance+1)
						ball = append(ball, arc.To)
					}
				}
			}
		}
	})
}
