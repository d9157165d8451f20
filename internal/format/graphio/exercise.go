package graphio

import (
	"bytes"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/vizing-audit/vizing/spec"
)

// Exercise is a fuzz target. It reads data as detected and as each format, and
// panics unless an error names the file, and whatever was read survives being
// written in each format and read again. It returns 1 if data had an edge.
func Exercise(data []byte) int {
	if len(data) > 1<<14 {
		return -1
	}
	score := 0
	for _, o := range []Options{
		{}, {Format: "edges"}, {Format: "dimacs"}, {Format: "graph6"}, {Format: "mtx"},
		{Format: "metis"}, {Format: "graphml"}, {Format: "dot"},
		{Header: "yes", Columns: "to,3"}, {Header: "no", Delimiter: ",", Comments: "none", Strict: true},
	} {
		graphs, err := readSome(data, o)
		if err != nil && !strings.Contains(err.Error(), exerciseName) {
			panic(fmt.Sprintf("%+v: the error does not name the file: %v", o, err))
		}
		if !slices.ContainsFunc(graphs, func(g *Graph) bool { return g.M() > 0 }) {
			continue
		}
		score = 1
		for _, to := range OutputFormats {
			if err := roundTrip(graphs, to); err != nil {
				panic(fmt.Sprintf("%+v, written as %s: %v", o, to, err))
			}
		}
	}
	// As a coloring, data need only be refused or read without a panic.
	if colorings, err := OpenColorings("-", bytes.NewReader(data), Options{}); err == nil {
		colorings.Rest()
	}
	return score
}

const exerciseName = "sample"

// readSome stops early, so that a few bytes cannot ask for much work.
func readSome(data []byte, o Options) (graphs []*Graph, err error) {
	r, err := NewReader(bytes.NewReader(data), exerciseName, o)
	for err == nil && len(graphs) < 4 {
		var g *Graph
		if g, err = r.Next(); err == nil {
			if g.N()+g.M() > 1<<13 {
				break
			}
			graphs = append(graphs, g)
		}
	}
	if err == io.EOF {
		err = nil
	}
	return graphs, err
}

// roundTrip gives edge e the color e+1, and reads it back as verify would.
func roundTrip(graphs []*Graph, format string) error {
	var text bytes.Buffer
	w, err := NewWriter(&text, format)
	if err != nil {
		return err
	}
	for _, g := range graphs {
		colors := make([]spec.Color, g.M())
		for e := range colors {
			colors[e] = spec.Color(e + 1)
		}
		if err := w.Write(g, colors); err != nil {
			return err
		}
	}
	if err := w.Close(); err != nil {
		return err
	}
	if err := readBack(graphs, text.Bytes()); err != nil {
		return fmt.Errorf("%w\n%s", err, &text)
	}
	return nil
}

func readBack(graphs []*Graph, text []byte) error {
	r, err := OpenColorings("-", bytes.NewReader(text), Options{})
	if err != nil {
		return err
	}
	for _, g := range graphs {
		c, err := r.Next(g)
		if err != nil {
			return err
		}
		if len(c.Entries) != g.M() {
			return fmt.Errorf("%s: %d edges came back as %d", g.Source, g.M(), len(c.Entries))
		}
		for e, entry := range c.Entries {
			if u, v := g.Ends(spec.Edge(e)); entry.U != u || entry.V != v || entry.Color != int64(e+1) {
				return fmt.Errorf("%q–%q came back as %q–%q with color %d",
					g.Name(u), g.Name(v), c.Name(entry.U), c.Name(entry.V), entry.Color)
			}
		}
	}
	place, err := r.Rest()
	if place != "" {
		return fmt.Errorf("%s: a row is left over", place)
	}
	return err
}
