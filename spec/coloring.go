package spec

import (
	"fmt"
	"iter"
)

// A Color is a palette color from 1 up, or ⊥, or ⋆.
type Color int32

const (
	Uncolored Color = 0  // ⊥
	Star      Color = -1 // ⋆, the color of a blocking edge
)

// A Write gives an edge a color.
type Write struct {
	Edge  Edge
	Color Color
}

// A Clash is two edges of one palette color at a vertex.
type Clash struct {
	At    Vertex
	Color Color
	Edges [2]Edge
}

func (c *Clash) Error() string {
	return fmt.Sprintf("vertex %d has two edges of color %d", c.At, c.Color)
}

// A Coloring is the proper partial edge coloring φ of Section 2.
type Coloring struct {
	G *Graph

	palette   Color
	color     []Color
	uncolored int
	index     index
}

// NewColoring returns the empty coloring of g over the colors 1..palette.
func NewColoring(g *Graph, palette int) *Coloring {
	return &Coloring{G: g, palette: Color(palette), color: make([]Color, g.M()), uncolored: g.M(), index: newIndex(g, palette)}
}

// Palette is the number of colors, ⋆ aside.
func (φ *Coloring) Palette() Color { return φ.palette }

// Of is φ(e).
func (φ *Coloring) Of(e Edge) Color { return φ.color[e] }

// Colors lists φ(e) for every edge. The caller must not change it.
func (φ *Coloring) Colors() []Color { return φ.color }

// At finds the edge of palette color c at v.
func (φ *Coloring) At(v Vertex, c Color) (Arc, bool) {
	if c <= 64 && !φ.index.has(v, c) {
		return Arc{}, false
	}
	return φ.index.get(v, c)
}

// Misses reports whether the palette color c is in M(v).
func (φ *Coloring) Misses(v Vertex, c Color) bool { return !φ.index.has(v, c) }

// Missing is M(v), the palette colors on no edge at v, in rising order.
func (φ *Coloring) Missing(v Vertex) iter.Seq[Color] {
	return func(yield func(Color) bool) {
		for c := φ.NextMissing(v, 1); c <= φ.palette && yield(c); {
			c = φ.NextMissing(v, c+1)
		}
	}
}

// NextMissing is the least color of M(v) from c up. It exceeds the palette if
// there is none.
func (φ *Coloring) NextMissing(v Vertex, c Color) Color {
	for c = max(c, φ.LeastMissing(v)); c <= φ.palette && !φ.Misses(v, c); {
		c++
	}
	return c
}

// CommonMissing is the least color of M(u) ∩ M(v).
func (φ *Coloring) CommonMissing(u, v Vertex) (Color, bool) {
	for c := max(φ.LeastMissing(u), φ.LeastMissing(v)); c <= φ.palette; c++ {
		if φ.Misses(u, c) && φ.Misses(v, c) {
			return c, true
		}
	}
	return 0, false
}

// MissingCount is |M(v)|.
func (φ *Coloring) MissingCount(v Vertex) int {
	return int(φ.palette) - (φ.G.Degree(v) - φ.UncoloredAt(v) - φ.Load(v))
}

// LeastMissing is the least color of M(v), the default m(v). It exceeds the
// palette if M(v) is empty.
func (φ *Coloring) LeastMissing(v Vertex) Color { return φ.index.leastFree(v) }

// Uncolored is |φ⁻¹(⊥)|.
func (φ *Coloring) Uncolored() int { return φ.uncolored }

// UncoloredAt counts the uncolored edges at v.
func (φ *Coloring) UncoloredAt(v Vertex) int { return int(φ.index.rows[v].uncolored) }

// Incomplete reports whether v has an uncolored edge (Section 4).
func (φ *Coloring) Incomplete(v Vertex) bool { return φ.UncoloredAt(v) > 0 }

// FirstUncolored is the uncolored edge from an incomplete v to its least neighbor.
func (φ *Coloring) FirstUncolored(v Vertex) Arc {
	arcs, r := φ.G.Arcs(v), &φ.index.rows[v]
	for φ.color[arcs[r.colored].Edge] != Uncolored {
		r.colored++
	}
	return arcs[r.colored]
}

// Load is ℓ(v), the number of ⋆ edges at v (Section 3.2).
func (φ *Coloring) Load(v Vertex) int { return int(φ.index.rows[v].load) }

// Apply lands the writes together; of two writes to one edge the later stands.
// Every color must be ⊥, ⋆ or in the palette. If the result is improper, Apply
// returns a clash, and from then on only Of and Colors are meaningful.
func (φ *Coloring) Apply(writes []Write) *Clash {
	for _, w := range writes {
		φ.erase(w.Edge)
	}
	var clash *Clash
	for i := len(writes) - 1; i >= 0; i-- {
		if w := writes[i]; φ.color[w.Edge] == erased {
			if c := φ.paint(w.Edge, w.Color); c != nil {
				clash = c
			}
		}
	}
	return clash
}

// erased marks an edge between the two halves of Apply.
const erased Color = -2

func (φ *Coloring) erase(e Edge) {
	c := φ.color[e]
	φ.color[e] = erased
	if c == Uncolored {
		φ.uncolored--
	}
	for _, v := range φ.G.ends[e] {
		switch c {
		case erased:
		case Uncolored:
			φ.index.rows[v].uncolored--
		case Star:
			φ.index.rows[v].load--
		default:
			φ.index.remove(v, c)
		}
	}
}

func (φ *Coloring) paint(e Edge, c Color) (clash *Clash) {
	φ.color[e] = c
	if c == Uncolored {
		φ.uncolored++
	}
	ends := φ.G.ends[e]
	for side, v := range ends {
		switch c {
		case Uncolored:
			φ.index.rows[v].uncolored++
			φ.index.rows[v].colored = 0
		case Star:
			φ.index.rows[v].load++
		default:
			if other, used := φ.At(v, c); used {
				clash = &Clash{v, c, [2]Edge{other.Edge, e}}
			}
			φ.index.put(v, c, Arc{ends[1-side], e})
		}
	}
	return clash
}
