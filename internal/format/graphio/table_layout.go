package graphio

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/vizing-audit/vizing/internal/support/prose"
)

// A layout says where the edges are in a table.
type layout struct {
	delimiter byte
	header    row // with no fields if there is none
	skip      int // the last line on which a row of the title or header starts
	ends      [2]int
	color     int
	graph     int // the column that numbers the graphs of a coloring, or -1
	width     int // of the first edge's row
	guarded   bool
}

func (o Options) checkTable() error {
	if o.Header != "" && o.Header != "auto" && o.Header != "yes" && o.Header != "no" {
		return fmt.Errorf("--header takes yes or no, not %q", o.Header)
	}
	if o.Columns != "" && strings.Count(o.Columns, ",") != 1 {
		return fmt.Errorf("--columns takes two columns, such as 2,3 or from,to, not %q", o.Columns)
	}
	_, err := namedDelimiter(o.Delimiter)
	return err
}

func findLayout(in *input) (layout, error) {
	r, err := chooseDelimiter(in)
	l := layout{delimiter: r.delimiter, ends: [2]int{0, 1}, color: 2, graph: -1}
	if err != nil || len(r.rows) == 0 {
		return l, err
	}
	title, hasHeader := findStart(in, r)
	if title > 0 {
		l.skip = r.rows[title-1].line
		in.warnf(r.rows[0].line, "skipped %s above the edges, from %s; if there is no title or header, pass --header no",
			prose.Count(title, "row"), excerpt(strings.Join(r.rows[0].fields, string(r.delimiter))))
	}
	data := r.rows[title:]
	if hasHeader {
		l.header, l.skip, data = data[0], data[0].line, data[1:]
	}
	if err := l.chooseColumns(in, data); err != nil {
		return l, in.errorf(r.rows[title].line, "%w", err)
	}
	if len(data) == 0 || in.coloring || in.Columns != "" {
		return l, nil
	}
	l.width = len(data[0].fields)
	return l, l.doubt(in, data)
}

// findStart counts the rows of the title, and tells whether a header follows them.
func findStart(in *input, r reading) (title int, hasHeader bool) {
	rows := r.rows
	if in.Header == "no" {
		return 0, false
	}
	if i := findHeader(rows); i >= 0 && (in.Header == "yes" || !isFlowEdge(r, i)) {
		return i, true
	}
	for title < min(len(rows)-1, maxTitle) && isTitle(in, r, title) {
		title++
	}
	first, later := rows[title], rows[title+1:]
	letters := func(r row) bool { return len(r.at(0)) == 1 && !isNumber(r.at(0)) }
	switch {
	case !first.wide():
		return 0, false
	case in.Header == "yes", namesColumn(first, in.Columns), isPlainHeader(rows, title):
		return title, true
	case isTwinHeader(first, later) && (r.delimiter != blanks || !slices.ContainsFunc(later, letters)):
		return title + 1, false // "u,v" is probably a header, so it is skipped with a warning
	}
	if in.coloring {
		return title, false
	}
	return title + wordsAboveNumbers(rows[title:]), false
}

// isFlowEdge spots "start end" as an edge between two vertices of those names.
func isFlowEdge(r reading, i int) bool {
	h := r.rows[i]
	return r.delimiter == blanks && len(h.fields) == 2 && recurs(r.rows, i, h.at(0)) && recurs(r.rows, i, h.at(1))
}

// isTitle spots a row that is too narrow for an edge, one above a header, or a
// sentence above rows of one width.
func isTitle(in *input, r reading, i int) bool {
	this, later := r.rows[i], r.rows[i+1:]
	if in.coloring {
		return len(this.fields) < 3 && !slices.ContainsFunc(this.fields, isNumber) && len(later[len(later)-1].fields) >= 3
	}
	if !this.wide() {
		return !recurs(r.rows, i, this.at(0)) || isNumber(this.at(0)) && i == 0
	}
	if len(later) > 1 && !isSurelyEdge(r.rows, i) && !isPlainHeader(r.rows, i) && isPlainHeader(r.rows, i+1) {
		return true
	}
	width := len(later[len(later)-1].fields)
	return r.delimiter == blanks && len(this.fields) > width && width >= 2 && !isNumber(this.at(0)) &&
		!(len(this.fields) == 3 && isNumber(this.at(2))) && !recurs(r.rows, i, this.at(0)) && !recurs(r.rows, i, this.at(1)) &&
		all(later[len(later)/2:], func(l row) bool { return len(l.fields) == width })
}

// wordsAboveNumbers counts the rows of words that stand above a table of numbers.
func wordsAboveNumbers(rows []row) int {
	numeric := func(r row) bool { return isNumber(r.at(0)) && isNumber(r.at(1)) }
	n := slices.IndexFunc(rows, numeric)
	if n <= 0 || n > maxTitle || n > len(rows)-n || !all(rows[n:], numeric) {
		return 0
	}
	for i, r := range rows[:n] {
		asEdge := len(r.fields) == len(rows[n].fields) && slices.ContainsFunc(r.fields, isNumber)
		if asEdge || !isNumber(r.at(0)) && recurs(rows, i, r.at(0)) || !isNumber(r.at(1)) && recurs(rows, i, r.at(1)) {
			return 0
		}
	}
	return n
}

func namesColumn(r row, columns string) bool {
	return slices.ContainsFunc(strings.Split(columns, ","), func(name string) bool {
		return !isNumber(name) && r.find(name) >= 0
	})
}

// find returns the first column with one of the names, or -1.
func (r row) find(names ...string) int {
	return slices.IndexFunc(r.fields, func(f string) bool {
		return key(f) != "" && slices.ContainsFunc(names, func(name string) bool { return key(name) == key(f) })
	})
}

func (l *layout) chooseColumns(in *input, data []row) error {
	ends, byRole := endColumns(l.header)
	switch {
	case in.Columns != "":
		if err := l.namedColumns(in.Columns); err != nil {
			return err
		}
	case byRole:
		l.ends = ends
	case !l.pick(l.header, func(c int) bool { return !isSideColumn(l.header.at(c)) }) && len(data) > 0:
		used := func(c int) bool { return slices.ContainsFunc(data, func(r row) bool { return r.at(c) != "" }) }
		arrows := func(c int) bool { return c == 1 && all(data, func(r row) bool { return isArrow(r.at(c)) }) }
		l.pick(data[0], func(c int) bool { return used(c) && (in.coloring && len(data[0].fields) < 4 || !arrows(c)) })
	}
	if l.color = l.header.find("color", "colour", "edgecolor"); l.color >= 0 {
		l.graph, l.guarded = l.header.find("graph"), l.delimiter != blanks
	} else {
		l.color = max(l.ends[0], l.ends[1]) + 1
	}
	return nil
}

// pick takes the first two columns that pass the test, if there are two.
func (l *layout) pick(r row, test func(column int) bool) bool {
	var found []int
	for c := range r.fields {
		if test(c) {
			if found = append(found, c); len(found) == 2 {
				l.ends = [2]int(found)
				return true
			}
		}
	}
	return false
}

func (l *layout) namedColumns(flag string) error {
	for i, name := range strings.Split(flag, ",") {
		if n, err := strconv.Atoi(strings.TrimSpace(name)); err == nil && n >= 1 && n <= maxColumns {
			l.ends[i] = n - 1
		} else if l.ends[i] = l.header.find(name); l.ends[i] < 0 {
			return fmt.Errorf("--columns: %q is neither a number from 1 nor a name in the header", name)
		}
	}
	if l.ends[0] == l.ends[1] {
		return errors.New("--columns names one column twice")
	}
	return nil
}

// doubt refuses what is surely no edge list, and warns of what may not be one.
func (l *layout) doubt(in *input, data []row) error {
	first := data[0]
	u := first.at(l.ends[0])
	if in.Delimiter == "" && all(data, func(r row) bool { return opensBracket(r.at(l.ends[0])) }) {
		return in.errorf(first.line, "the name %s has an open bracket; remove the brackets or quote the names, "+
			"or pass --delimiter to read it so", excerpt(u))
	}
	if len(data) >= 3 && isZeroOneMatrix(data) {
		return in.errorf(first.line,
			"this looks like an adjacency matrix; save it as Matrix Market, or pass --columns 1,2 if it is an edge list")
	}
	if h := l.header; len(h.fields) > 0 {
		if len(data) > 2 && isNumberedByR(h, data) {
			l.ends[0]++
			l.ends[1]++
			in.warnf(first.line, "took the first column, which has no header, for row numbers; --columns names the two ends")
		}
		return nil
	}
	if l.delimiter != blanks || l.ends != [2]int{0, 1} {
		return nil
	}
	narrowest := len(slices.MinFunc(data, func(a, b row) int { return len(a.fields) - len(b.fields) }).fields)
	for _, r := range data {
		ragged := len(r.fields) > 3 && len(r.fields) > narrowest
		if third := r.at(2); third != "" && third[0] != '{' && (ragged || !isNumber(third)) {
			in.warnf(r.line,
				"read only the first two of %d fields; quote names that have spaces, or pass --delimiter or --columns",
				len(r.fields))
			break
		}
	}
	return nil
}

func opensBracket(name string) bool {
	return name != "" && strings.ContainsAny(name[:1], "([") && !strings.ContainsAny(name, ")]")
}

// isZeroOneMatrix allows for a first column of labels.
func isZeroOneMatrix(rows []row) bool {
	return all(rows, func(r row) bool {
		return len(r.fields) >= len(rows) &&
			!slices.ContainsFunc(r.fields[1:], func(f string) bool { return f != "0" && f != "1" })
	})
}

// isNumberedByR spots the row numbers that R's write.table adds without a header.
func isNumberedByR(header row, data []row) bool {
	for i, r := range data {
		if len(r.fields) != len(header.fields)+1 || r.at(0) != strconv.Itoa(i+1) {
			return false
		}
	}
	return !isNumber(data[0].at(1))
}
