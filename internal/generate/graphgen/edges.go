package graphgen

import (
	"strconv"

	"github.com/vizing-audit/vizing/spec"
)

// Edges is a graph as a list, in which order, direction and ids all matter.
type Edges [][2]spec.Vertex

// Order is one more than the largest id.
func (l Edges) Order() int {
	n := 0
	for _, e := range l {
		n = max(n, int(e[0])+1, int(e[1])+1)
	}
	return n
}

// Graph builds the graph whose vertices run up to the largest id.
func (l Edges) Graph() (*spec.Graph, error) { return spec.NewGraph(l.Order(), l) }

// Rename returns a copy with other ids.
func (l Edges) Rename(name func(spec.Vertex) int) Edges {
	renamed := make(Edges, 0, len(l))
	for _, e := range l {
		renamed.add(name(e[0]), name(e[1]))
	}
	return renamed
}

// Text has a line "u v" for each edge.
func (l Edges) Text() []byte {
	text := make([]byte, 0, 12*len(l))
	for _, e := range l {
		text = append(strconv.AppendInt(text, int64(e[0]), 10), ' ')
		text = append(strconv.AppendInt(text, int64(e[1]), 10), '\n')
	}
	return text
}

func (l *Edges) add(u, v int) { *l = append(*l, [2]spec.Vertex{spec.Vertex(u), spec.Vertex(v)}) }

// On builds the graph on n vertices, from edges that are known to make one.
func (l Edges) On(n int) *spec.Graph {
	g, err := spec.NewGraph(n, l)
	if err != nil {
		panic(err)
	}
	return g
}
