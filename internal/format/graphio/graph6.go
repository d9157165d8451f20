package graphio

import (
	"bytes"
	"io"
	"math/bits"

	"github.com/vizing-audit/vizing/spec"
)

// The formats of nauty hold one graph to a line, six bits to a character.
const sixBias = 63

func graph6Parser(in *input) parser {
	return func() (*builder, error) {
		for line, ok := in.nextLine(); ok; line, ok = in.nextLine() {
			if line = stripGraph6(line); len(line) > 0 {
				b := &builder{in: in, start: in.line}
				return b, b.graph6Line(line)
			}
		}
		if err := in.failure(); err != nil {
			return nil, err
		}
		return nil, io.EOF
	}
}

// stripGraph6 removes blanks, a header or a comment.
func stripGraph6(line []byte) []byte {
	line = bytes.TrimFunc(line, isBlank)
	if len(line) > 0 && line[0] == '#' {
		return nil
	}
	for _, header := range [...]string{">>graph6<<", ">>sparse6<<", ">>digraph6<<"} {
		line = bytes.TrimPrefix(line, []byte(header))
	}
	return line
}

// outsideSix finds the first character that holds no six bits, or returns -1.
func outsideSix(text []byte) int {
	for i, c := range text {
		if c-sixBias > 63 {
			return i
		}
	}
	return -1
}

func (b *builder) graph6Line(line []byte) error {
	kind := line[0]
	switch kind {
	case ';':
		return b.in.errorf(b.start, "incremental sparse6 is not supported; convert the file with nauty's copyg -s")
	case ':', '&':
		line = line[1:]
	}
	if i := outsideSix(line); i >= 0 {
		return b.in.errorf(b.start, "graph6 and sparse6 have only the characters ? to ~, but the line has %s", excerpt(line[i:]))
	}
	n, data, ok := sixOrder(line)
	if !ok {
		return b.in.errorf(b.start, "the line is too short: it ends inside the number of vertices")
	}
	if err := b.declare(n, 0, 0, b.start); err != nil {
		return err
	}
	if kind == ':' {
		return b.sparse6(data)
	}
	return b.graph6(data, kind == '&')
}

// sixOrder reads the number of vertices, which takes 1, 4 or 8 characters.
func sixOrder(line []byte) (n int64, data []byte, ok bool) {
	from, to := 0, 1
	if bytes.HasPrefix(line, []byte("~~")) {
		from, to = 2, 8
	} else if bytes.HasPrefix(line, []byte("~")) {
		from, to = 1, 4
	}
	if len(line) < to {
		return 0, nil, false
	}
	for _, c := range line[from:to] {
		n = n<<6 | int64(c-sixBias)
	}
	return n, line[to:], true
}

// graph6 reads the upper triangle of the adjacency matrix by columns, or for
// digraph6 the whole matrix by rows.
func (b *builder) graph6(data []byte, directed bool) error {
	n := int64(b.n)
	size := n * (n - 1) / 2
	if directed {
		size = n * n
	}
	if want := (size + 5) / 6; int64(len(data)) != want {
		how := "short"
		if int64(len(data)) > want {
			how = "long"
		}
		return b.in.errorf(b.start, "the graph6 line is too %s: %d vertices take %d characters after the size, not %d",
			how, n, want, len(data))
	}
	ones := 0
	for _, c := range data {
		ones += bits.OnesCount8(c - sixBias)
	}
	if ones > maxEdges {
		return b.in.errorf(b.start, "more edges than the limit of %d", maxEdges)
	}
	b.pairs, b.marks = make([][2]spec.Vertex, 0, ones), []lineMark{{line: b.start}}
	column, top := int64(1), int64(0) // top is the position of the column's first bit
	for i, c := range data {
		for w := (c - sixBias) << 2; w != 0; w &^= 0x80 >> bits.LeadingZeros8(w) {
			at := 6*int64(i) + int64(bits.LeadingZeros8(w))
			if at >= size {
				return b.in.errorf(b.start, "the graph6 line is damaged: the bits that pad its last character are not zero")
			}
			if directed {
				b.pairs = append(b.pairs, [2]spec.Vertex{spec.Vertex(at / n), spec.Vertex(at % n)})
				continue
			}
			for at >= top+column {
				top, column = top+column, column+1
			}
			b.pairs = append(b.pairs, [2]spec.Vertex{spec.Vertex(at - top), spec.Vertex(column)})
		}
	}
	return nil
}

// sparse6 reads items of 1+k bits: whether to step to the next vertex v, and
// then either a neighbor of v or a later vertex to jump to.
func (b *builder) sparse6(data []byte) error {
	k := bits.Len(uint(max(b.n, 1) - 1))
	var window uint64
	held, v := 0, 0
	for i, c := range data {
		window, held = window<<6|uint64(c-sixBias), held+6
		for held > k {
			held -= k + 1
			item := int(window >> held & (1<<(k+1) - 1))
			x := item & (1<<k - 1)
			v += item >> k
			switch {
			case max(v, x) >= b.n && i < len(data)-1:
				return b.in.errorf(b.start, "the sparse6 line is too long: it goes on past its last vertex")
			case max(v, x) >= b.n:
				return nil // padding
			case x > v:
				v = x
			default:
				if err := b.add(spec.Vertex(x), spec.Vertex(v), b.start); err != nil {
					return err
				}
			}
		}
	}
	if pad := uint64(1)<<held - 1; held >= 6 || window&pad != pad {
		return b.in.errorf(b.start, "the sparse6 line is too short: it ends inside an edge")
	}
	return nil
}
