package graphio

import (
	"bytes"
	"slices"

	"github.com/vizing-audit/vizing/internal/support/prose"
	"github.com/vizing-audit/vizing/spec"
)

// A table reads the rows of an edge list or of a coloring.
type table struct {
	splitter
	layout layout
	at     int // the line on which the current row starts

	graph     int64 // the number of the graph that a coloring's rows belong to, or 0
	held      bool  // the current row is the first of the next graph
	commented oddity
	repeated  oddity
}

func newTable(in *input) (*table, error) {
	l, err := findLayout(in)
	return &table{splitter: splitter{in: in, delimiter: l.delimiter}, layout: l}, err
}

func parseEdgeList(b *builder) error {
	t, err := newTable(b.in)
	if err != nil {
		return err
	}
	in, plain := b.in, t.layout.ends == [2]int{0, 1} && b.in.Comments == ""
	for line, ok := in.nextLine(); ok; line, ok = in.nextLine() {
		if plain && b.index == nil && in.line > t.layout.skip {
			if u, v, ok := numberPair(line, t.delimiter); ok {
				if err := b.add(u, v, in.line); err != nil {
					return err
				}
				continue
			}
		}
		isEdge, err := t.take(line)
		if isEdge {
			err = t.addTo(b)
		}
		if err != nil {
			return err
		}
	}
	t.warnOfGuesses(b)
	return nil
}

// numberPair is the fast path: a row that starts with two plain numbers.
func numberPair(line []byte, delimiter byte) (u, v spec.Vertex, ok bool) {
	u, i := leadingNumber(line)
	if i == 0 || i == len(line) || line[i] != delimiter {
		return 0, 0, false
	}
	rest := line[i+1:]
	v, i = leadingNumber(rest)
	return u, v, i > 0 && (i == len(rest) || rest[i] == delimiter && bytes.IndexByte(rest[i:], '"') < 0)
}

// leadingNumber returns the plain number that text starts with, and its length or 0.
func leadingNumber(text []byte) (number spec.Vertex, length int) {
	for length < len(text) && text[length]-'0' <= 9 {
		number = number*10 + spec.Vertex(text[length]-'0')
		length++
	}
	if length > 9 || length > 1 && text[0] == '0' {
		return 0, 0
	}
	return number, length
}

// take splits a line, and reports whether it is a row of data.
func (t *table) take(line []byte) (bool, error) {
	t.at = t.in.line
	if start := t.trim(line); t.isComment(start) {
		t.comment(start)
		return false, nil
	}
	if err := t.split(line); err != nil {
		return false, err
	}
	isHeader := slices.EqualFunc(t.fields, t.layout.header.fields, func(f []byte, h string) bool { return string(f) == h })
	return t.at > t.layout.skip && filled(t.fields) > 0 && !(isHeader && t.repeatsHeader()), nil
}

// repeatsHeader tells a header, repeated where two files were joined, from an
// edge between vertices that bear the columns' names.
func (t *table) repeatsHeader() bool {
	if len(t.fields) > 2 {
		return true
	}
	if t.in.Header == "yes" {
		return false
	}
	t.repeated.count(t.at)
	return true
}

func (t *table) comment(line []byte) {
	if number, ok := bytes.CutPrefix(line, []byte(graphComment)); ok {
		if n, ok := count(bytes.TrimSpace(number)); ok {
			t.graph = n
		}
	}
	// A comment with the shape of a row may be an edge whose first name is a hashtag.
	text := bytes.TrimLeft(line, "#%/")
	if t.in.Comments != "" || len(text) == 0 || spaceWidth(text) > 0 || t.in.line <= t.layout.skip || len(line) > maxName {
		return
	}
	fields := bytes.Split(text, []byte{t.delimiter})
	if len(fields) == max(t.layout.width, 2) && len(fields[0]) > 0 && len(fields[1]) > 0 {
		if _, isHeader := endColumns(row{fields: []string{string(fields[0]), string(fields[1])}}); !isHeader {
			t.commented.count(t.in.line)
		}
	}
}

func (t *table) cell(column int) []byte {
	if column >= len(t.fields) {
		return nil
	}
	if t.layout.guarded {
		return unguarded(t.fields[column])
	}
	return t.fields[column]
}

func (t *table) addTo(b *builder) error {
	u, v := t.cell(t.layout.ends[0]), t.cell(t.layout.ends[1])
	if len(u) == 0 || len(v) == 0 {
		return t.in.errorf(t.at,
			"expected two vertex names, found %s; if the row is whole, pass --delimiter, --columns or --format", t.row())
	}
	return b.addNames(u, v, t.at)
}

func (t *table) row() string { return excerpt(bytes.Join(t.fields, []byte{t.delimiter})) }

// warnOfGuesses speaks up where the whole file casts doubt on its layout.
func (t *table) warnOfGuesses(b *builder) {
	in, h := t.in, t.layout.header
	if o := t.commented; o.n > 0 {
		in.warnf(o.line, "skipped %s with the shape of an edge; if names start with #, %% or //, pass --comments none",
			prose.Count(o.n, "comment"))
	}
	if o := t.repeated; o.n > 0 {
		in.warnf(o.line, "skipped %s like the header; if that is an edge, pass --header yes", prose.Count(o.n, "row"))
	}
	if in.Header != "" || len(b.pairs) == 0 {
		return
	}
	for _, column := range t.layout.ends {
		if _, ok := b.index[h.at(column)]; ok && len(h.fields) == 2 {
			in.warnf(h.line, "took this row for a header, though %s is also a vertex; pass --header yes or --header no",
				excerpt(h.at(column)))
			return
		}
	}
	first := b.pairs[0]
	uv := t.delimiter != blanks && b.index != nil && key(b.names.text[first[0]]+b.names.text[first[1]]) == "uv"
	if len(h.fields) == 0 && uv || t.layout.skip == 0 && b.firstRowIsOdd() {
		in.warnf(b.lineOf(0), "read this row as an edge; if it is a header or the graph's size, pass --header yes, "+
			"and if not, --header no")
	}
}

// firstRowIsOdd spots "n m" above m edges, and words that no other row has.
func (b *builder) firstRowIsOdd() bool {
	first, rest := b.pairs[0], b.pairs[1:]
	if b.index == nil {
		return len(rest) >= 3 && int(first[1]) == len(rest) &&
			!slices.ContainsFunc(rest, func(p [2]spec.Vertex) bool { return max(p[0], p[1]) > first[0] }) &&
			slices.ContainsFunc(rest, func(p [2]spec.Vertex) bool { return max(p[0], p[1]) >= first[0]-1 })
	}
	u := b.names.text[first[0]]
	if len(rest) == 0 || len(u) < 2 && u != "u" || isNumber(u) {
		return false
	}
	if len(rest) > 2 && !slices.ContainsFunc(b.names.text, func(name string) bool { return name != u && !isNumber(name) }) {
		first[1] = first[0] // "Graph 1" above numbers
	}
	return !slices.ContainsFunc(rest, func(p [2]spec.Vertex) bool {
		return slices.Contains(first[:], p[0]) || slices.Contains(first[:], p[1])
	})
}
