package graphio

import (
	"maps"
	"math/bits"
	"slices"
	"sort"
	"strconv"

	"github.com/vizing-audit/vizing/spec"
)

// A builder collects the pairs of one graph or one coloring, as they are listed.
//
// While every name is a plain number, a pair holds the numbers themselves. The
// first other name turns them all into indexes of names.text.
type builder struct {
	in    *input
	start int // the line on which the graph starts

	pairs  [][2]spec.Vertex
	colors []int64 // for each pair of a coloring
	marks  []lineMark
	lone   []spec.Vertex // numbers declared outside of any pair
	index  map[string]spec.Vertex
	names  names

	declared bool // the vertices are the n numbers from names.base, in use or not
	n        int
	mirrored bool // the format may list an edge once from each end
	// check sees what simplifying found, to hold it against a header.
	check func(tally)
}

// A lineMark places a run of pairs, which stand one to a line or all on one line.
type lineMark struct {
	line       int
	pair, step int32
}

func (m lineMark) lineOf(pair int) int { return m.line + (pair-int(m.pair))*int(m.step) }

func (b *builder) lineOf(pair int) int {
	i := sort.Search(len(b.marks), func(i int) bool { return int(b.marks[i].pair) > pair })
	return b.marks[i-1].lineOf(pair)
}

// add takes two numbers, or two indexes once there are names.
func (b *builder) add(u, v spec.Vertex, line int) error {
	i := len(b.pairs)
	if i == cap(b.pairs) {
		if i >= maxEdges {
			return b.in.errorf(line, "more edges than the limit of %d", maxEdges)
		}
		b.pairs = append(make([][2]spec.Vertex, 0, min(max(2*i, 64), maxEdges)), b.pairs...)
	}
	b.pairs = append(b.pairs, [2]spec.Vertex{u, v})
	if len(b.marks) > 0 {
		last := &b.marks[len(b.marks)-1]
		if int(last.pair) == i-1 && line == last.line {
			last.step = 0
		}
		if last.lineOf(i) == line {
			return nil
		}
	}
	b.marks = append(b.marks, lineMark{line, int32(i), 1})
	return nil
}

func (b *builder) addNames(u, v []byte, line int) error {
	if b.index == nil {
		x, okX := plainNumber(u)
		y, okY := plainNumber(v)
		if okX && okY {
			return b.add(x, y, line)
		}
	}
	x, err := b.vertex(u, line)
	if err != nil {
		return err
	}
	y, err := b.vertex(v, line)
	if err != nil {
		return err
	}
	return b.add(x, y, line)
}

// addVertex declares a vertex, which may have no edge.
func (b *builder) addVertex(name []byte, line int) error {
	if number, ok := plainNumber(name); ok && b.index == nil && len(b.lone) < maxVertices {
		b.lone = append(b.lone, number)
		return nil
	}
	_, err := b.vertex(name, line)
	return err
}

func (b *builder) vertex(name []byte, line int) (spec.Vertex, error) {
	if b.index == nil {
		b.spellNumbers()
	}
	if v, ok := b.index[string(name)]; ok {
		return v, nil
	}
	text := string(name)
	switch {
	case len(b.index) >= maxVertices:
		return 0, b.in.errorf(line, "more vertices than the limit of %d", maxVertices)
	case len(name) == 0:
		return 0, b.in.errorf(line, "a vertex has no name")
	case len(name) > maxName:
		return 0, b.in.errorf(line, "the name %s is longer than the limit of %d KiB", excerpt(name), maxName>>10)
	case !isText(text):
		return 0, b.in.errorf(line, "the name %s has a control character; the file is not text, or needs --encoding",
			excerpt(name))
	}
	return b.intern(text), nil
}

// isText reports whether every output format can hold the name. XML is the strictest.
func isText(name string) bool {
	for _, r := range name {
		if r < ' ' && r != '\t' && r != '\n' && r != '\r' || r == 0xFFFE || r == 0xFFFF {
			return false
		}
	}
	return true
}

func (b *builder) intern(name string) spec.Vertex {
	v := spec.Vertex(len(b.names.text))
	b.index[name], b.names.text = v, append(b.names.text, name)
	return v
}

func (b *builder) spellNumbers() {
	b.index = map[string]spec.Vertex{}
	b.renumber(func(number spec.Vertex) spec.Vertex {
		name := strconv.Itoa(int(number))
		if v, ok := b.index[name]; ok {
			return v
		}
		return b.intern(name)
	})
	b.lone = nil
}

func (b *builder) renumber(to func(spec.Vertex) spec.Vertex) {
	for i, v := range b.lone {
		b.lone[i] = to(v)
	}
	for i, p := range b.pairs {
		b.pairs[i] = [2]spec.Vertex{to(p[0]), to(p[1])}
	}
}

// declare takes the sizes in a header. It allocates nothing.
func (b *builder) declare(n, m int64, base spec.Vertex, line int) error {
	if n > maxVertices {
		return b.in.errorf(line, "the header declares more vertices than the limit of %d", maxVertices)
	}
	if m > 2*maxEdges {
		return b.in.errorf(line, "the header declares more edges than the limit of %d", maxEdges)
	}
	b.declared, b.n, b.names.base = true, int(n), base
	return nil
}

// settle makes every pair a pair of vertices from 0 to b.n-1.
func (b *builder) settle() {
	switch {
	case b.index != nil:
		b.n = len(b.names.text)
	case !b.declared:
		b.rankNumbers()
	case b.n > maxIsolated+2*len(b.pairs):
		n := b.n
		b.rankNumbers()
		b.in.warnf(b.start, "left out the %d of %d declared vertices that have no edge", n-b.n, n)
	case b.names.base != 0:
		b.renumber(func(v spec.Vertex) spec.Vertex { return v - b.names.base })
	}
}

// rankNumbers numbers the vertices in the order of their names, so that names
// from 0 without gaps are the vertices themselves.
func (b *builder) rankNumbers() {
	var top spec.Vertex
	b.renumber(func(v spec.Vertex) spec.Vertex { top = max(top, v); return v })
	if int(top)/64 > 1024+len(b.pairs)+len(b.lone) {
		b.rankSparseNumbers()
		return
	}
	used := make([]uint64, top/64+1)
	b.renumber(func(v spec.Vertex) spec.Vertex { used[v>>6] |= 1 << (v & 63); return v })
	before := make([]spec.Vertex, len(used))
	var numbers []spec.Vertex
	for i, w := range used {
		before[i] = spec.Vertex(len(numbers))
		for ; w != 0; w &= w - 1 {
			numbers = append(numbers, spec.Vertex(64*i+bits.TrailingZeros64(w)))
		}
	}
	b.n = len(numbers)
	if b.n > 0 && int(top-numbers[0]) == b.n-1 {
		b.names.base = numbers[0]
	} else {
		b.names.numbers = numbers
	}
	b.renumber(func(v spec.Vertex) spec.Vertex {
		return before[v>>6] + spec.Vertex(bits.OnesCount64(used[v>>6]&(1<<(v&63)-1)))
	})
}

func (b *builder) rankSparseNumbers() {
	rank := map[spec.Vertex]spec.Vertex{}
	b.renumber(func(v spec.Vertex) spec.Vertex { rank[v] = 0; return v })
	numbers := slices.Sorted(maps.Keys(rank))
	for v, number := range numbers {
		rank[number] = spec.Vertex(v)
	}
	b.renumber(func(v spec.Vertex) spec.Vertex { return rank[v] })
	b.n, b.names.numbers = len(numbers), numbers
}
