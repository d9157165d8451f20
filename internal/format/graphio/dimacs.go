package graphio

import "github.com/vizing-audit/vizing/spec"

// dimacs reads the graph format of the DIMACS challenges: "p edge N M", then
// "e U V" for each edge.
type dimacs struct {
	*builder
	zeroLine, lastLine int // where vertex 0 and vertex N were first seen
}

func parseDIMACS(b *builder) error {
	d, in := dimacs{builder: b}, b.in
	for line, ok := in.nextLine(); ok; line, ok = in.nextLine() {
		kind, rest := word(line)
		if len(kind) == 0 {
			continue
		}
		var err error
		switch c := kind[0] | 0x20; {
		case c == 'c' || kind[0] == '#' || kind[0] == '%':
		case kind[0]-'0' <= 9: // the PACE challenges leave out the "e"
			err = d.edge(line, line)
		case len(kind) == 1 && (c == 'e' || c == 'a'):
			err = d.edge(line, rest)
		case len(kind) == 1 && c == 'p':
			err = d.problem(line, rest)
		case len(kind) == 1 && (c == 'n' || c == 'd' || c == 'v' || c == 'x'): // weights and geometry
		default:
			err = in.errorf(in.line, "%s is not a DIMACS line, which starts with c, p or e", excerpt(line))
		}
		if err != nil {
			return err
		}
	}
	if !b.declared && in.line > 0 {
		return in.errorf(in.line, `the DIMACS line "p edge VERTICES EDGES" is missing`)
	}
	if d.zeroLine > 0 {
		b.names.base = 0
	}
	return nil
}

func (d *dimacs) problem(line, rest []byte) error {
	in := d.in
	if d.declared {
		return in.errorf(in.line, `a second "p" line; a DIMACS file holds one graph`)
	}
	kind, after := word(rest)
	if !isNumber(kind) {
		rest = after
	}
	sizes, ok := counts(rest, 2)
	if !ok || len(sizes) != 2 || string(kind) == "cnf" {
		return in.errorf(in.line, `expected "p edge VERTICES EDGES", found %s`, excerpt(line))
	}
	d.start = in.line
	d.expectEdges(sizes[1], in.line)
	return d.declare(sizes[0], sizes[1], 1, in.line)
}

func (d *dimacs) edge(line, rest []byte) error {
	in := d.in
	if !d.declared {
		return in.errorf(in.line,
			`an edge before the DIMACS line "p edge VERTICES EDGES"; for a plain edge list, pass --format edges`)
	}
	var ends [2]spec.Vertex
	for i := range ends {
		var field []byte
		field, rest = word(rest)
		v, ok := count(field)
		switch {
		case !ok:
			return in.errorf(in.line, `expected "e U V" with two vertex numbers, found %s`, excerpt(line))
		case v > int64(d.n) || d.n == 0:
			return in.errorf(in.line, "vertex %s is past the %d that the header declares", excerpt(field), d.n)
		case v == 0 && d.zeroLine == 0:
			d.zeroLine = in.line
		case v == int64(d.n) && d.lastLine == 0:
			d.lastLine = in.line
		}
		ends[i] = spec.Vertex(v)
	}
	if d.zeroLine > 0 && d.lastLine > 0 {
		return in.errorf(in.line, "vertex 0 (line %d) and vertex %d (line %d) cannot both be among %d vertices",
			d.zeroLine, d.n, d.lastLine, d.n)
	}
	return d.add(ends[0], ends[1], in.line)
}
