package graphio

import (
	"fmt"
	"io"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/vizing-audit/vizing/spec"
)

// OutputFormats lists the formats that a Writer writes, the default first.
var OutputFormats = []string{"edges", "csv", "dot", "graphml"}

// These marks let the reader undo what a format forced on the names.
const (
	graphComment  = "# graph "
	dotEscapes    = "doubled_backslashes"
	graphMLPrefix = "vizing-"
)

// A Writer writes the colorings of a file's graphs as one valid document.
// It goes by Graph.Index to tell a file of several from a file of one.
type Writer struct {
	w       io.Writer
	format  string
	buf     []byte
	started bool
	err     error
}

// NewWriter writes nothing yet. Close completes the document.
func NewWriter(w io.Writer, format string) (*Writer, error) {
	if !slices.Contains(OutputFormats, format) {
		return nil, fmt.Errorf("unknown output format %q; choose from %s", format, strings.Join(OutputFormats, ", "))
	}
	return &Writer{w: w, format: format}, nil
}

// WriteColoring writes a whole document with one graph.
func WriteColoring(w io.Writer, g *Graph, colors []spec.Color, format string) error {
	out, err := NewWriter(w, format)
	if err != nil {
		return err
	}
	alone := *g
	alone.Index = 0
	if err := out.Write(&alone, colors); err != nil {
		return err
	}
	return out.Close()
}

// Write adds a graph whose edge e has the color colors[e]. It buffers.
func (w *Writer) Write(g *Graph, colors []spec.Color) error {
	if len(colors) != g.M() {
		return fmt.Errorf("%d colors for %d edges", len(colors), g.M())
	}
	if i := slices.IndexFunc(g.names.text, func(name string) bool { return !isText(name) }); i >= 0 {
		return fmt.Errorf("the name %s has a control character", excerpt(g.names.text[i]))
	}
	w.begin(g.Index > 0)
	switch w.format {
	case "edges":
		if g.Index > 0 {
			w.buf = append(strconv.AppendInt(append(w.buf, graphComment...), int64(g.Index), 10), '\n')
		}
		w.rows(spelled(g, spellPlain), colors, ' ', "\n")
	case "csv":
		end := "\n"
		if g.Index > 0 {
			end = "," + strconv.Itoa(g.Index) + "\n"
		}
		w.rows(spelled(g, spellCSV), colors, ',', end)
	case "dot":
		w.dot(g, colors)
	case "graphml":
		w.graphML(g, colors)
	}
	return w.err
}

// Flush passes on all that was written so far.
func (w *Writer) Flush() error {
	if w.err == nil && len(w.buf) > 0 {
		_, w.err = w.w.Write(w.buf)
	}
	w.buf = w.buf[:0]
	return w.err
}

// Close ends the document and flushes it. It does not close the underlying writer.
func (w *Writer) Close() error {
	w.begin(false)
	if w.format == "graphml" {
		w.text("</graphml>\n")
	}
	return w.Flush()
}

func (w *Writer) begin(several bool) {
	switch {
	case w.started:
	case w.format == "csv" && several:
		w.text("source,target,color,graph\n")
	case w.format == "csv":
		w.text("source,target,color\n")
	case w.format == "graphml":
		w.text(`<?xml version="1.0" encoding="UTF-8"?>` + "\n" +
			`<graphml xmlns="http://graphml.graphdrawing.org/xmlns">` + "\n" +
			`  <key id="color" for="edge" attr.name="color" attr.type="int"/>` + "\n")
	}
	w.started = true
}

func (w *Writer) text(s string) {
	if w.buf = append(w.buf, s...); len(w.buf) >= 60<<10 {
		w.Flush() // which keeps its error
	}
}

func (w *Writer) name(before string, g *Graph, v spec.Vertex) {
	w.buf = g.AppendName(append(w.buf, before...), v)
}

func (w *Writer) color(before string, c spec.Color) {
	w.buf = strconv.AppendInt(append(w.buf, before...), int64(c), 10)
}

func (w *Writer) rows(g *Graph, colors []spec.Color, delimiter byte, end string) {
	for e, uv := range g.Edges() {
		b := append(g.AppendName(w.buf, uv[0]), delimiter)
		b = append(g.AppendName(b, uv[1]), delimiter)
		w.buf = strconv.AppendInt(b, int64(colors[e]), 10)
		w.text(end)
	}
}

func (w *Writer) dot(g *Graph, colors []spec.Color) {
	w.text("graph {\n")
	if slices.ContainsFunc(g.names.text, func(name string) bool { return strings.Contains(name, `\`) }) {
		w.text("  " + dotEscapes + "=true;\n")
	}
	g = spelled(g, spellDOT)
	for v := range spec.Vertex(g.N()) {
		w.name("  ", g, v)
		w.text(";\n")
	}
	for e, uv := range g.Edges() {
		w.name("  ", g, uv[0])
		w.name(" -- ", g, uv[1])
		w.color(" [label=", colors[e])
		// Steps of the golden ratio keep the first hues far apart.
		_, hue := math.Modf(math.Abs(float64(colors[e])) * math.Phi)
		w.buf = strconv.AppendFloat(append(w.buf, `, color="`...), hue, 'f', 3, 64)
		w.text(" 0.85 0.75\"];\n")
	}
	w.text("}\n")
}

func (w *Writer) graphML(g *Graph, colors []spec.Color) {
	id, prefix := "G", ""
	if g.Index > 0 { // node ids are unique in the whole document
		id = graphMLPrefix + strconv.Itoa(g.Index)
		prefix = id + ":"
	}
	w.text(`  <graph id="` + id + `" edgedefault="undirected">` + "\n")
	g = spelled(g, spellXML)
	node, source, target := `    <node id="`+prefix, `    <edge source="`+prefix, `" target="`+prefix
	for v := range spec.Vertex(g.N()) {
		w.name(node, g, v)
		w.text("\"/>\n")
	}
	for e, uv := range g.Edges() {
		w.name(source, g, uv[0])
		w.name(target, g, uv[1])
		w.color(`"><data key="color">`, colors[e])
		w.text("</data></edge>\n")
	}
	w.text("  </graph>\n")
}
