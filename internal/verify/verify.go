// Package verify checks a finished edge coloring, whoever made it.
//
// It takes only the graph from package spec and shares no logic with
// spec.Coloring, so a fault in one cannot hide behind the other.
package verify

import (
	"github.com/vizing-audit/vizing/spec"
)

// An Entry is one "u v color" line of a coloring.
type Entry struct {
	U, V  spec.Vertex
	Color int64
}

// Check tests that entries give each edge of g, in any order and direction,
// exactly one color from 0 up; that no two edges of a color meet; and that there
// are at most limit distinct colors. A negative limit is no limit.
//
// It returns the number of distinct colors, or 0 if the entries do not match the edges.
func Check(g *spec.Graph, entries []Entry, limit int) (colors int, fault *Fault) {
	ranks := make([]spec.Color, g.M())
	rankOf := ranker{}
	for i, entry := range entries {
		e, ok := find(g, entry, i)
		switch {
		case !ok:
			return 0, &Fault{Kind: ExtraEdge, Vertices: []spec.Vertex{entry.U, entry.V}, Color: entry.Color, Entry: i}
		case ranks[e] != 0:
			return 0, edgeFault(RepeatedEdge, g, e, entry.Color, i)
		case entry.Color < 0:
			return 0, edgeFault(BadColor, g, e, entry.Color, i)
		}
		ranks[e] = rankOf.rank(entry.Color)
	}
	colors, fault = CheckColors(g, ranks, limit)
	if fault != nil && fault.Kind == Improper {
		for i, entry := range entries {
			if e, _ := find(g, entry, i); e == fault.Edges[0] || e == fault.Edges[1] {
				fault.Color, fault.Entry = entry.Color, i
			}
		}
	}
	return colors, fault
}

// find gives the edge of the i-th entry. Most colorings keep the graph's order.
func find(g *spec.Graph, entry Entry, i int) (spec.Edge, bool) {
	if i < g.M() && g.Edges()[i] == [2]spec.Vertex{entry.U, entry.V} {
		return spec.Edge(i), true
	}
	if entry.U < 0 || int(entry.U) >= g.N() {
		return 0, false
	}
	return g.Between(entry.U, entry.V)
}

// A ranker numbers colors 1, 2, ... as they first come up.
type ranker map[int64]spec.Color

func (r ranker) rank(color int64) spec.Color {
	if r[color] == 0 {
		r[color] = spec.Color(len(r) + 1)
	}
	return r[color]
}

// CheckColors is Check for a coloring listed by edge, with colors from 1.
// ⊥ is a missing edge and ⋆ a bad color. It panics if there are more colors than edges.
func CheckColors(g *spec.Graph, colors []spec.Color, limit int) (count int, fault *Fault) {
	var top spec.Color
	for e, c := range colors {
		if c == spec.Uncolored {
			return 0, edgeFault(MissingEdge, g, spec.Edge(e), 0, -1)
		}
		if c < 0 {
			return 0, edgeFault(BadColor, g, spec.Edge(e), int64(c), -1)
		}
		top = max(top, c)
	}
	if len(colors) < g.M() {
		return 0, edgeFault(MissingEdge, g, spec.Edge(len(colors)), 0, -1)
	}
	if len(colors) > g.M() {
		panic("verify: more colors than edges")
	}
	dense := colors
	if int(top) > g.M()+1 { // the table of scan must not outgrow the graph
		rankOf := ranker{}
		dense = make([]spec.Color, len(colors))
		for e, c := range colors {
			dense[e] = rankOf.rank(int64(c))
		}
		top = spec.Color(len(rankOf))
	}
	count, fault = scan(g, dense, top)
	if fault != nil {
		fault.Color = int64(colors[fault.Edges[0]])
	} else if limit >= 0 && count > limit {
		fault = &Fault{Kind: TooManyColors, Entry: -1, Colors: count, Limit: limit}
	}
	return count, fault
}

// scan counts the distinct colors, all in 1..top, and finds the first clash.
func scan(g *spec.Graph, colors []spec.Color, top spec.Color) (count int, fault *Fault) {
	lastAt := make([]spec.Vertex, top+1) // one more than the last vertex that had the color
	for v := range spec.Vertex(g.N()) {
		for _, arc := range g.Arcs(v) {
			c := colors[arc.Edge]
			if lastAt[c] == 0 {
				count++
			} else if lastAt[c] == v+1 && fault == nil {
				fault = clash(g, colors, v, arc)
			}
			lastAt[c] = v + 1
		}
	}
	return count, fault
}

func clash(g *spec.Graph, colors []spec.Color, v spec.Vertex, second spec.Arc) *Fault {
	arcs := g.Arcs(v)
	for colors[arcs[0].Edge] != colors[second.Edge] {
		arcs = arcs[1:]
	}
	return &Fault{
		Kind:     Improper,
		Vertices: []spec.Vertex{v, arcs[0].To, second.To},
		Edges:    []spec.Edge{arcs[0].Edge, second.Edge},
		Entry:    -1,
	}
}
