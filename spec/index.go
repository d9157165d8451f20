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
	width int   // of every row, where the degrees are even enough to afford that; else 0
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
	x := index{used: make([]uint64, g.N()), rows: make([]row, g.N())}
	if g.N()*palette <= 16*g.M() {
		x.width = palette
	}
	total := 0
	for v := range x.rows {
		degree := g.Degree(Vertex(v))
		length := max(x.width, min(palette, 8*degree))
		x.rows[v] = row{first: total, length: Color(length), full: 64, uncolored: int32(degree)}
		total += length
	}
	x.slots = make([]Arc, total)
	return x
}

// slot is the place of c in v's row, or nil if c is past its end.
func (x *index) slot(v Vertex, c Color) *Arc {
	if int(c) <= x.width {
		return &x.slots[int(v)*x.width+int(c)-1]
	}
	if r := &x.rows[v]; c <= r.length {
		return &x.slots[r.first+int(c)-1]
	}
	return nil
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
	if slot := x.slot(v, c); slot != nil {
		a = *slot
	} else {
		a = x.high[key{v, c}]
	}
	return Arc{a.To, a.Edge - 1}, a.Edge != 0
}

func (x *index) put(v Vertex, c Color, a Arc) {
	a.Edge++
	x.used[v] |= bit(c)
	if slot := x.slot(v, c); slot != nil {
		*slot = a
		return
	}
	if x.high == nil {
		x.high = map[key]Arc{}
	}
	x.high[key{v, c}] = a
}

func (x *index) remove(v Vertex, c Color) {
	x.used[v] &^= bit(c)
	if slot := x.slot(v, c); slot != nil {
		*slot = Arc{}
	} else {
		delete(x.high, key{v, c})
	}
	if c > 64 {
		x.rows[v].full = min(x.rows[v].full, c-1)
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
