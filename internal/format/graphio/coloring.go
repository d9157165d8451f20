package graphio

import (
	"bytes"
	"io"
	"strconv"

	"github.com/vizing-audit/vizing/internal/verify"
	"github.com/vizing-audit/vizing/spec"
)

// A Coloring is what a file says of a graph's edges, right or wrong.
type Coloring struct {
	// Entries has the file's rows in order. A name that the graph lacks is a vertex from N up.
	Entries []verify.Entry

	graph     *Graph
	strangers []string
	rows      *builder
}

// Name is Graph.Name, and also names the vertices that the graph lacks.
func (c *Coloring) Name(v spec.Vertex) string {
	if i := int(v) - c.graph.N(); i >= 0 {
		return c.strangers[i]
	}
	return c.graph.Name(v)
}

// Place is the "file:line" of an entry.
func (c *Coloring) Place(entry int) string { return c.rows.in.place(c.rows.lineOf(entry)) }

// A ColoringReader reads what a Writer writes, and the like from other programs.
type ColoringReader struct {
	r     *Reader
	table *table
}

// OpenColorings is Open for colorings: "u v color" rows, CSV, DOT or GraphML.
// Options.Encoding applies only if the text is not UTF-8, which a Writer's always is.
func OpenColorings(path string, stdin io.Reader, o Options) (*ColoringReader, error) {
	o.coloring = true
	r, err := Open(path, stdin, o)
	if err != nil {
		return nil, err
	}
	c := &ColoringReader{r: r}
	switch r.format {
	case "dot", "graphml":
	case "edges":
		c.table, err = newTable(r.in)
	default:
		err = r.in.errorf(1, `a coloring is "u v color" rows, CSV, DOT or GraphML, but this is JSON or a bare graph`)
	}
	if err != nil {
		r.Close()
		return nil, err
	}
	return c, nil
}

// Close closes the file, if there is one.
func (c *ColoringReader) Close() error { return c.r.Close() }

// Next reads the coloring of g, the next graph of its file. If the colorings
// have run out, it has no entries.
func (c *ColoringReader) Next(g *Graph) (*Coloring, error) {
	b, err := c.rows(g.Index, g.M())
	if err != nil {
		return nil, err
	}
	b.settle()
	coloring := &Coloring{Entries: make([]verify.Entry, len(b.pairs)), graph: g, rows: b}
	find, vertices := g.finder(), make([]spec.Vertex, b.n)
	var name []byte
	for i := range vertices {
		var ok bool
		name = b.names.append(name[:0], spec.Vertex(i))
		if vertices[i], ok = find(name); !ok {
			vertices[i] = spec.Vertex(g.N() + len(coloring.strangers))
			coloring.strangers = append(coloring.strangers, string(name))
		}
	}
	for i, p := range b.pairs {
		coloring.Entries[i] = verify.Entry{U: vertices[p[0]], V: vertices[p[1]], Color: b.colors[i]}
	}
	b.pairs, b.colors, b.index = nil, nil, nil
	return coloring, nil
}

// Rest is the "file:line" of the first colored edge after the last graph's, or "".
func (c *ColoringReader) Rest() (string, error) {
	for {
		b, err := c.rows(0, 0)
		switch {
		case err != nil:
			return "", err
		case len(b.pairs) > 0:
			return b.in.place(b.lineOf(0)), nil
		case c.table != nil || b.start == 0:
			return "", nil
		}
	}
}

// rows returns a builder with no start at the end of the file.
func (c *ColoringReader) rows(index, edges int) (*builder, error) {
	b := &builder{in: c.r.in}
	if c.table != nil {
		err := c.table.colored(b, int64(index), edges)
		if failure := b.in.failure(); failure != nil && !c.table.held {
			err = failure
		}
		return b, err
	}
	next, err := c.r.nextBuilder()
	if err == io.EOF {
		return b, nil
	}
	return next, err
}

// colored reads the rows of graph number index, or all rows if index is 0. Rows
// that bear no graph's number are dealt out by the graphs' numbers of edges.
func (t *table) colored(b *builder, index int64, edges int) error {
	for {
		if more, err := t.nextColored(); !more {
			return err
		}
		if t.held = index > 0 && (t.graph > index || t.graph == 0 && len(b.pairs) == edges); t.held {
			return nil
		}
		if t.graph > 0 && t.graph < index {
			return t.in.errorf(t.at, "a row of graph %d among those of graph %d; the graphs must come in order", t.graph, index)
		}
		u, v, color := t.cell(t.layout.ends[0]), t.cell(t.layout.ends[1]), t.cell(t.layout.color)
		if len(u) == 0 || len(v) == 0 || len(color) == 0 {
			return t.in.errorf(t.at, `expected "u v color", found %s`, t.row())
		}
		if err := b.addColored(u, v, color, t.at); err != nil {
			return err
		}
	}
}

func (t *table) nextColored() (bool, error) {
	for ready := t.held; !ready; {
		line, ok := t.in.nextLine()
		if !ok {
			return false, nil
		}
		var err error
		if ready, err = t.take(line); err != nil {
			return false, err
		}
	}
	if column := t.layout.graph; column >= 0 {
		t.graph, _ = count(t.cell(column))
	}
	return true, nil
}

// addColored is addNames for an edge that may have a color. A graph ignores the
// color, and a coloring ignores an edge without one.
func (b *builder) addColored(u, v, color []byte, line int) error {
	if b.in.coloring {
		if len(color) == 0 {
			return nil
		}
		c, ok := parseColor(color)
		if !ok {
			return b.in.errorf(line, "the color %s is not an integer", excerpt(color))
		}
		b.colors = append(b.colors, c)
	}
	return b.addNames(u, v, line)
}

// parseColor also takes "3.0", which programs write for a column of floats.
func parseColor(field []byte) (int64, bool) {
	if c, ok := plainNumber(field); ok {
		return int64(c), true
	}
	whole, fraction, _ := bytes.Cut(field, []byte("."))
	if !isNumber(whole) || len(bytes.Trim(fraction, "0")) > 0 {
		return 0, false
	}
	c, err := strconv.ParseInt(string(whole), 10, 64)
	return c, err == nil
}
