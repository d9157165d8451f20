package graphio

import (
	"bytes"
	"compress/gzip"
	"io"
	"strings"
	"testing"
	"testing/iotest"
)

// An example is a file and what reading it must give.
type example struct {
	file    string // its name; "in" if empty
	text    string
	options Options
	edges   string // "a~b b~c", with " / " between graphs
	n       int    // the vertices of the first graph, if not 0
	warning string // a part of each warning, with " & " between; none if empty
	err     string // a part of the error
}

func readAll(r io.Reader, name string, o Options) (graphs []*Graph, warnings []string, err error) {
	o.Warn = func(w string) { warnings = append(warnings, w) }
	reader, err := NewReader(r, name, o)
	for err == nil {
		var g *Graph
		if g, err = reader.Next(); err == nil {
			graphs = append(graphs, g)
		}
	}
	if err == io.EOF {
		err = nil
	}
	return graphs, warnings, err
}

func listing(graphs []*Graph) string {
	var lists []string
	for _, g := range graphs {
		var edges []string
		for _, e := range g.Edges() {
			edges = append(edges, g.Name(e[0])+"~"+g.Name(e[1]))
		}
		lists = append(lists, strings.Join(edges, " "))
	}
	return strings.Join(lists, " / ")
}

// check reads each example whole, a byte at a time, and gzipped.
func check(t *testing.T, examples []example) {
	t.Helper()
	for _, x := range examples {
		if x.file == "" {
			x.file = "in"
		}
		_ = x.check(t, strings.NewReader(x.text)) &&
			x.check(t, iotest.OneByteReader(strings.NewReader(x.text))) &&
			x.check(t, bytes.NewReader(gzipped(x.text)))
	}
}

func (x example) check(t *testing.T, r io.Reader) bool {
	t.Helper()
	graphs, warnings, err := readAll(r, x.file, x.options)
	wanted := strings.FieldsFunc(x.warning, func(r rune) bool { return r == '&' })
	ok := len(warnings) == len(wanted)
	for i := 0; ok && i < len(wanted); i++ {
		ok = strings.Contains(warnings[i], strings.TrimSpace(wanted[i]))
	}
	if x.err != "" {
		ok = err != nil && strings.Contains(err.Error(), x.err)
	} else {
		ok = ok && err == nil && listing(graphs) == x.edges && (x.n == 0 || graphs[0].N() == x.n)
	}
	if !ok {
		t.Errorf("%s %.200q\n got %q, warnings %q, error %v\nwant %q on %d vertices, warnings %q, error %q",
			x.file, x.text, listing(graphs), warnings, err, x.edges, x.n, x.warning, x.err)
	}
	return ok
}

func gzipped(text string) []byte {
	var b bytes.Buffer
	z, _ := gzip.NewWriterLevel(&b, gzip.BestSpeed)
	io.WriteString(z, text)
	z.Close()
	return b.Bytes()
}
