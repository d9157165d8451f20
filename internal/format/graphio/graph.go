// Package graphio reads graphs in the formats that people exchange, and writes
// and reads colorings of them. docs/formats.md is its manual.
//
// Bytes pass through three layers. The first unpacks and decodes them (text.go).
// A parser for each format then hands pairs of names to a builder, which makes
// the simple graph that the paper is about (builder.go, simplify.go).
//
// Each format that has a grammar has a file of its name. Edge lists and CSV have none, so
// their delimiter, header and columns are guessed, in the files whose names begin with table.
package graphio

import (
	"slices"
	"strconv"

	"github.com/vizing-audit/vizing/spec"
)

// A Graph is a graph with the vertex names of its file.
type Graph struct {
	*spec.Graph
	// Source is "file", or "file:line" for one graph of several.
	Source string
	// Index counts the graphs of a file of several from 1. It is 0 for a file's only graph.
	Index int

	names names
}

// Numbered names the vertices of g "0" to "n-1".
func Numbered(g *spec.Graph, source string) *Graph {
	return &Graph{Graph: g, Source: source}
}

// Named gives vertex v of g the name text[v].
func Named(g *spec.Graph, source string, text []string) *Graph {
	return &Graph{Graph: g, Source: source, names: names{text: text}}
}

// Name is the name of v as it was typed.
func (g *Graph) Name(v spec.Vertex) string { return g.names.name(v) }

// AppendName appends the name of v to b.
func (g *Graph) AppendName(b []byte, v spec.Vertex) []byte { return g.names.append(b, v) }

// names holds either text or numbers, which need no string for each vertex.
type names struct {
	text    []string
	numbers []spec.Vertex // rising; if nil, v has the number base+v
	base    spec.Vertex
	rows    spec.Vertex // of a rectangular matrix, whose columns are numbered after them
}

func (n *names) name(v spec.Vertex) string {
	if n.text != nil {
		return n.text[v]
	}
	var b [12]byte
	return string(n.append(b[:0], v))
}

func (n *names) append(b []byte, v spec.Vertex) []byte {
	if n.text != nil {
		return append(b, n.text[v]...)
	}
	number := n.base + v
	if n.numbers != nil {
		number = n.numbers[v]
	}
	switch {
	case n.rows == 0:
	case number <= n.rows:
		b = append(b, 'r')
	default:
		b, number = append(b, 'c'), number-n.rows
	}
	return strconv.AppendUint(b, uint64(number), 10)
}

// finder returns the inverse of Name.
func (g *Graph) finder() func(name []byte) (spec.Vertex, bool) {
	n := &g.names
	if n.text != nil || n.rows > 0 {
		index := make(map[string]spec.Vertex, g.N())
		for v := range spec.Vertex(g.N()) {
			index[g.Name(v)] = v
		}
		return func(name []byte) (spec.Vertex, bool) {
			v, ok := index[string(name)]
			return v, ok
		}
	}
	return func(name []byte) (spec.Vertex, bool) {
		number, ok := plainNumber(name)
		if ok && n.numbers != nil {
			v, found := slices.BinarySearch(n.numbers, number)
			return spec.Vertex(v), found
		}
		return number - n.base, ok && number >= n.base && int(number-n.base) < g.N()
	}
}

// plainNumber reads a name that its value spells again: "7", but not "07" or "+7".
func plainNumber(name []byte) (spec.Vertex, bool) {
	if len(name) > 9 || len(name) > 1 && name[0] == '0' {
		return 0, false
	}
	number, ok := count(name)
	return spec.Vertex(number), ok
}

// count reads a field of digits. A huge value is capped, above every limit.
func count(field []byte) (n int64, ok bool) {
	for _, c := range field {
		if c-'0' > 9 {
			return 0, false
		}
		n = min(n*10+int64(c-'0'), 1<<58)
	}
	return n, len(field) > 0
}
