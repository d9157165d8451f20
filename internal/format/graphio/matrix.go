package graphio

import (
	"bytes"
	"strings"

	"github.com/vizing-audit/vizing/spec"
)

// A matrix reads Matrix Market. A square matrix is an adjacency matrix. A
// rectangular one joins its rows r1, r2, … to its columns c1, c2, ….
type matrix struct {
	*builder
	dense         bool
	symmetry      string
	rows, columns int64
	entries       int64 // as declared
	i, j          int64 // the next entry of a dense matrix
}

func parseMatrix(b *builder) error {
	m, in := matrix{builder: b, symmetry: "general"}, b.in
	if err := m.banner(); err != nil {
		return err
	}
	if err := m.size(); err != nil {
		return err
	}
	entry, read := m.sparseEntry, int64(0)
	if m.dense {
		entry = m.denseEntry
	}
	for line, ok := in.nextData(true); ok; line, ok = in.nextData(true) {
		if err := entry(line); err != nil {
			return err
		}
		read++
	}
	b.check = func(t tally) {
		diagonal := read - int64(t.listed)
		if n := m.entries; n != read && (m.dense || n != 2*read && n != 2*read-diagonal && n != int64(t.edges)+diagonal) {
			in.warnf(b.start, "the header declares %d entries, but the file has %d; it may be cut", n, read)
		}
	}
	return nil
}

func (m *matrix) banner() error {
	if !isBanner(bytes.TrimLeft(m.in.peek(1<<10), " \t\r\n")) {
		return nil // many files lack it, and are sparse
	}
	var words []string
	for len(words) == 0 {
		line, ok := m.in.nextLine()
		if !ok {
			break
		}
		words = strings.Fields(strings.ToLower(string(line[:min(len(line), 2<<10)])))
	}
	if len(words) < 3 || words[1] != "matrix" || words[2] != "coordinate" && words[2] != "array" {
		return m.in.errorf(m.in.line, `the Matrix Market banner must go on with "matrix coordinate" or "matrix array"`)
	}
	if m.dense = words[2] == "array"; len(words) > 4 {
		m.symmetry = words[4]
	}
	switch m.symmetry {
	case "general", "symmetric", "skew-symmetric", "hermitian":
		return nil
	}
	return m.in.errorf(m.in.line, "unknown symmetry %s in the Matrix Market banner", excerpt(m.symmetry))
}

func (m *matrix) size() error {
	in, want, shape := m.in, 3, "ROWS COLUMNS ENTRIES"
	if m.dense {
		want, shape = 2, "ROWS COLUMNS"
	}
	line, _ := in.nextData(true)
	sizes, _ := counts(line, want)
	if len(sizes) != want {
		return in.errorf(in.line, "expected the matrix's size %q, found %s; --format names another format", shape, excerpt(line))
	}
	m.start, m.mirrored = in.line, true
	m.rows, m.columns, m.entries = sizes[0], sizes[1], append(sizes, 0)[2]
	n := m.rows
	if m.rows != m.columns {
		if m.symmetry != "general" {
			return in.errorf(in.line, "a %s matrix must be square", m.symmetry)
		}
		n += m.columns
		m.names.rows = spec.Vertex(min(m.rows, maxVertices))
	}
	if err := m.declare(n, m.entries, 1, in.line); err != nil || !m.dense {
		return err
	}
	m.i, m.j = m.top(1), 1
	m.entries = (m.rows - m.top(1) + 1) * (m.rows - m.top(1) + 2) / 2
	if m.symmetry == "general" {
		m.entries = m.rows * m.columns
	}
	return nil
}

// top is the first row that a dense matrix stores in column j.
func (m *matrix) top(j int64) int64 {
	switch m.symmetry {
	case "general":
		return 1
	case "skew-symmetric":
		return j + 1
	}
	return j
}

func (m *matrix) sparseEntry(line []byte) error {
	row, rest := word(line)
	column, _ := word(rest)
	i, okI := count(row)
	j, okJ := count(column)
	if !okI || !okJ || i < 1 || i > m.rows || j < 1 || j > m.columns {
		return m.in.errorf(m.in.line, "expected a row from 1 to %d and a column from 1 to %d, found %s",
			m.rows, m.columns, excerpt(line))
	}
	return m.join(i, j)
}

func (m *matrix) denseEntry(line []byte) error {
	if m.j > m.columns || m.i > m.rows {
		return m.in.errorf(m.in.line, "more values than the matrix has entries")
	}
	i, j, nonzero := m.i, m.j, false
	if m.i++; m.i > m.rows {
		m.i, m.j = m.top(j+1), j+1
	}
	for part := 0; ; part++ { // a complex value has two
		var value []byte
		if value, line = word(line); len(value) == 0 {
			break
		} else if part == 2 || !isNumber(value) {
			return m.in.errorf(m.in.line, "expected one value to a line, found %s", excerpt(value))
		}
		if e := bytes.IndexAny(value, "eE"); e >= 0 {
			value = value[:e]
		}
		nonzero = nonzero || bytes.ContainsAny(value, "123456789")
	}
	if !nonzero {
		return nil
	}
	return m.join(i, j)
}

func (m *matrix) join(i, j int64) error {
	if m.rows != m.columns {
		j += m.rows
	}
	if i == j {
		return nil // the diagonal is no edge, and no loop either
	}
	return m.add(spec.Vertex(i), spec.Vertex(j), m.in.line)
}
