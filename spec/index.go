package spec

import "math/bits"

// An index finds the edge of a color at a vertex in memory linear in the graph.
// Each vertex has a row for its low colors, a few times its degree long. The
// rare higher colors share one map, so a star needs no table of n·Δ entries.
//
// Most questions are only whether a color is missing. For the first 64 colors a word
// for each vertex answers them, and those words fit in the cache when the rows do not.
type index struct {
	used  []uint64 // bit c-1 is set if the vertex has color c
	rows  []row
	slots []Arc // Edge holds the edge plus one, so that zero means empty
	high  map[key]Arc
}

type row struct {
	first     int
	length    Color
	full      Color // the colors 65..full are all in use
	colored   int32 // this many of the first arcs are known to be colored
	uncolored int32
	load      int32
}

type key struct {
	v Vertex
	c Color
}

func newIndex(g *Graph, palette int) index {
	rows := make([]row, g.N())
	total := 0
	for v := range rows {
		degree := g.Degree(Vertex(v))
		length := min(palette, 8*degree)
		rows[v] = row{first: total, length: Color(length), full: 64, uncolored: int32(degree)}
		total += length
	}
	return index{used: make([]uint64, g.N()), rows: rows, slots: make([]Arc, total)}
}

// bit is 0 for a color past the first 64.
func bit(c Color) uint64 { return 1 << uint32(c-1) }

func (x *index) has(v Vertex, c Color) bool {
	if c <= 64 {
		return x.used[v]&bit(c) != 0
	}
	_, used := x.get(v, c)
	return used
}

func (x *index) get(v Vertex, c Color) (Arc, bool) {
	var a Arc
	if r := &x.rows[v]; c <= r.length {
		a = x.slots[r.first+int(c)-1]
	} else {
		a = x.high[key{v, c}]
	}
	return Arc{a.To, a.Edge - 1}, a.Edge != 0
}

func (x *index) put(v Vertex, c Color, a Arc) {
	a.Edge++
	x.used[v] |= bit(c)
	if r := &x.rows[v]; c <= r.length {
		x.slots[r.first+int(c)-1] = a
		return
	}
	if x.high == nil {
		x.high = map[key]Arc{}
	}
	x.high[key{v, c}] = a
}

func (x *index) remove(v Vertex, c Color) {
	x.used[v] &^= bit(c)
	if r := &x.rows[v]; c <= r.length {
		x.slots[r.first+int(c)-1] = Arc{}
		if c > 64 {
			r.full = min(r.full, c-1)
		}
	} else {
		delete(x.high, key{v, c})
	}
}

func (x *index) leastFree(v Vertex) Color {
	if free := ^x.used[v]; free != 0 {
		return Color(bits.TrailingZeros64(free)) + 1
	}
	r := &x.rows[v]
	for r.full < r.length && x.slots[r.first+int(r.full)].Edge != 0 {
		r.full++
	}
	return r.full + 1
}
