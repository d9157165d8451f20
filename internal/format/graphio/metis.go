package graphio

import (
	"slices"

	"github.com/vizing-audit/vizing/internal/support/prose"
	"github.com/vizing-audit/vizing/spec"
)

// A metisHeader is the line "n m [fmt [ncon]]" of a METIS graph. Line i after
// it lists the neighbors of vertex i, so an empty line is a vertex too.
type metisHeader struct {
	n, m int64
	lead int // the fields before the first neighbor: the vertex's size and weights
	step int // 2 if a weight follows each neighbor
}

func parseMETISHeader(line []byte) (h metisHeader, ok bool) {
	values, ok := counts(line, 4)
	if !ok || len(values) < 2 {
		return h, false
	}
	values = append(values, 0, 0)
	code, weights := values[2], max(values[3], 1)
	if code > 111 || code/10%10 > 1 || code%10 > 1 || weights > maxColumns {
		return h, false
	}
	return metisHeader{values[0], values[1], int(code/100 + code/10%10*weights), int(1 + code%10)}, true
}

// neighbors appends those on a line to list. If it is not ok, field is at fault.
func (h metisHeader) neighbors(list []spec.Vertex, line []byte) (_ []spec.Vertex, field []byte, ok bool) {
	i := -h.lead
	for field, line = word(line); len(field) > 0; field, line = word(line) {
		if i >= 0 && i%h.step == 0 {
			v, ok := count(field)
			if !ok || v > h.n {
				return list, field, false
			}
			list = append(list, spec.Vertex(v))
		} else if !isNumber(field) {
			return list, field, false
		}
		i++
	}
	return list, nil, i <= 0 || i%h.step == 0
}

// nextData skips comments, and empty lines too if solid.
func (in *input) nextData(solid bool) ([]byte, bool) {
	for line, ok := in.nextLine(); ok; line, ok = in.nextLine() {
		if first, _ := word(line); len(first) == 0 && !solid || len(first) > 0 && first[0] != '%' && first[0] != '#' {
			return line, true
		}
	}
	return nil, false
}

func parseMETIS(b *builder) error {
	in := b.in
	line, ok := in.nextData(true)
	if !ok {
		return nil
	}
	h, ok := parseMETISHeader(line)
	if !ok {
		return in.errorf(in.line,
			`expected the METIS header "VERTICES EDGES [FMT [NCON]]", found %s; --format names another format`,
			excerpt(line))
	}
	b.start, b.mirrored = in.line, true
	if err := b.declare(h.n, h.m, 1, in.line); err != nil {
		return err
	}
	var list []spec.Vertex
	u := spec.Vertex(0)
	for line, ok := in.nextData(false); ok; line, ok = in.nextData(int(u) == b.n) {
		if first, _ := word(line); int(u) == b.n && len(first) == 0 {
			continue
		} else if int(u) == b.n {
			return in.errorf(in.line, "more lines than the %d vertices of the METIS header, "+
				"where an empty line is a vertex; --format names another format", b.n)
		}
		u++
		var field []byte
		if list, field, ok = h.neighbors(list[:0], line); !ok && field == nil {
			return in.errorf(in.line, "the last neighbor lacks the weight that the METIS header promises")
		} else if !ok || slices.Contains(list, 0) {
			return in.errorf(in.line,
				"METIS neighbors are numbers from 1 to %d, but the line is %s; --format names another format",
				b.n, excerpt(line))
		}
		for _, v := range list {
			if err := b.add(u, v, in.line); err != nil {
				return err
			}
		}
	}
	b.expectEdges(h.m, b.start)
	checkCount := b.check
	b.check = func(t tally) {
		if checkCount(t); t.mirrors < t.edges {
			in.warnf(b.start, "%s listed from one end only, where METIS lists both; the file may be cut",
				prose.Count(t.edges-t.mirrors, "edge"))
		}
	}
	return nil
}

// isMETIS asks for lists of neighbors that agree with each other and with the
// header. Rows of one width are an edge list, unless the extension says METIS.
func isMETIS(s sample, byExtension bool) bool {
	first := slices.IndexFunc(s.lines, func(line []byte) bool { return len(line) > 0 })
	if first < 0 {
		return byExtension
	}
	lines := s.lines[first:]
	if !s.whole && len(lines) > 1 {
		lines = lines[:len(lines)-1]
	}
	head, _ := counts(lines[0], 4)
	oneWidth := !slices.ContainsFunc(lines, func(line []byte) bool {
		fields, _ := counts(line, 4)
		return len(line) > 0 && len(fields) != len(head)
	})
	if byExtension && (!oneWidth || len(head) != 2 || len(lines) == 1) {
		return true
	}
	h, ok := parseMETISHeader(lines[0])
	return ok && (byExtension || !oneWidth) && h.agrees(lines[1:], s.whole)
}

func (h metisHeader) agrees(lines [][]byte, whole bool) bool {
	arcs, lengths := map[[2]spec.Vertex]bool{}, map[int]bool{}
	for i, line := range lines {
		list, _, ok := h.neighbors(nil, line)
		if !ok || len(line) > 0 && int64(i) >= h.n {
			return false
		}
		if len(list) > 0 {
			lengths[len(list)] = true
		}
		for _, v := range list {
			arcs[[2]spec.Vertex{spec.Vertex(i + 1), v}] = true
		}
	}
	confirmed := false
	for arc := range arcs {
		mirrored := arcs[[2]spec.Vertex{arc[1], arc[0]}]
		if (whole || int(arc[1]) <= len(lines)) && !mirrored {
			return false
		}
		confirmed = confirmed || mirrored && arc[0] != arc[1]
	}
	// The start of a large graph may have no edge within it. Lists of many lengths must then do.
	return confirmed || !whole && len(lengths) > 2
}
