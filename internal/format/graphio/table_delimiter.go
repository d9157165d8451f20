package graphio

import (
	"bytes"
	"fmt"
	"io"
	"slices"
	"strings"
)

// A row is one of the first rows of an edge list, kept to work out its layout.
type row struct {
	line         int
	fields       []string
	stray, loose bool // as in splitter
}

func (r row) at(column int) string {
	if column < len(r.fields) {
		return r.fields[column]
	}
	return ""
}

func (r row) wide() bool { return filled(r.fields) >= 2 }

func all(rows []row, test func(row) bool) bool {
	return !slices.ContainsFunc(rows, func(r row) bool { return !test(r) })
}

// sampleRows splits the first rows without using them up.
func sampleRows(in *input, delimiter byte) []row {
	const most = 100
	for size := 16 << 10; ; size *= 8 {
		text := in.peek(size)
		whole := len(text) < size
		if !whole {
			text = text[:bytes.LastIndexAny(text[:size], "\r\n")+1]
		}
		ahead := &input{
			Options: Options{Comments: in.Comments, Delimiter: in.Delimiter},
			buf:     text, err: io.EOF, hasCR: in.hasCR, line: in.line,
		}
		s := splitter{in: ahead, delimiter: delimiter}
		var rows []row
		for line, ok := ahead.nextLine(); ok && len(rows) < most; line, ok = ahead.nextLine() {
			r := row{line: ahead.line}
			if s.isComment(s.trim(line)) || s.split(line) != nil || filled(s.fields) == 0 {
				continue
			}
			r.stray, r.loose = s.stray, s.loose
			for _, f := range s.fields {
				r.fields = append(r.fields, string(f))
			}
			rows = append(rows, r)
		}
		if whole || len(rows) > 20 || size >= 1<<20 {
			return rows
		}
	}
}

func namedDelimiter(name string) (byte, error) {
	switch strings.ToLower(name) {
	case "":
		return 0, nil
	case "space", "spaces", "whitespace":
		return blanks, nil
	case "tab", `\t`:
		return '\t', nil
	case "comma":
		return ',', nil
	case "semicolon":
		return ';', nil
	}
	if len(name) != 1 || name[0] > '~' || name[0]-'0' <= 9 || strings.ContainsAny(name, "\"\r\n") {
		return 0, fmt.Errorf("--delimiter takes space, tab, comma, semicolon or one punctuation mark, not %q", name)
	}
	return name[0], nil
}

// A reading is the first rows as one delimiter splits them.
type reading struct {
	delimiter byte
	rows      []row
}

// tail leaves out the rows that may be a title.
func (r reading) tail() []row { return r.rows[min(len(r.rows)/2, maxTitle):] }

// native counts the rows that the reading's own delimiter splits.
func (r reading) native() (n int) {
	for _, row := range r.rows {
		if row.wide() && !row.loose {
			n++
		}
	}
	return n
}

// chooseDelimiter takes the flag, then Excel's "sep=" line, then the best fit.
func chooseDelimiter(in *input) (reading, error) {
	delimiter, _ := namedDelimiter(in.Delimiter)
	if head := in.peek(6); len(head) >= 6 && hasPrefixFold(head, "sep=") && (head[5] == '\r' || head[5] == '\n') {
		if d, err := namedDelimiter(string(head[4:5])); err == nil {
			if in.nextLine(); delimiter == 0 {
				delimiter = d
			}
		}
	}
	if delimiter != 0 {
		return reading{delimiter, sampleRows(in, delimiter)}, nil
	}
	spaced := reading{blanks, sampleRows(in, blanks)}
	var readings []reading
	for _, d := range []byte("\t;,|") {
		if bytes.IndexByte(in.peek(1), d) < 0 {
			continue
		}
		if r := (reading{d, sampleRows(in, d)}); r.native() > 0 {
			readings = append(readings, r)
		}
	}
	if len(readings) == 0 {
		return spaced, nil
	}
	if in.coloring {
		return slices.MaxFunc(append([]reading{spaced}, readings...), func(a, b reading) int {
			return a.colored() - b.colored()
		}), nil
	}
	return bestReading(in, readings, spaced)
}

// colored scores a reading by its rows of the form "u v color".
func (r reading) colored() (score int) {
	if findHeader(r.rows) >= 0 {
		score += 1000
	}
	for _, row := range r.rows {
		if _, ok := parseColor([]byte(row.at(2))); ok {
			if score++; len(row.fields) == 3 {
				score++
			}
		}
	}
	return score
}

// bestReading goes by a header, then by rows of numbers, then by the order of the delimiters.
func bestReading(in *input, readings []reading, spaced reading) (reading, error) {
	for _, r := range append(readings, spaced) {
		if findHeader(r.rows) >= 0 && (r.splitsAll() || !spaced.splitsAll() && len(readings) == 1) {
			return r, nil
		}
	}
	readings = slices.DeleteFunc(readings, func(r reading) bool { return !r.fits() || r.cutsQuotes(spaced) })
	if len(readings) == 0 {
		return spaced, nil
	}
	numeric := slices.DeleteFunc(append(slices.Clone(readings), spaced), func(r reading) bool {
		return !all(r.tail(), startsWithIntegers)
	})
	if len(numeric) > 0 && len(spaced.rows) > 0 {
		return slices.MaxFunc(numeric, func(a, b reading) int { return a.native() - b.native() }), nil
	}
	r := slices.MaxFunc(readings, func(a, b reading) int { return a.neatness() - b.neatness() })
	switch {
	case in.ext == ".csv" || in.ext == ".tsv" || len(spaced.rows) == 0:
	case r.splitsOnlyWeights(spaced), (r.delimiter == '|' || !r.splitsAll()) && spaced.isRectangle():
		return spaced, nil
	case r.delimiter != '\t' && all(spaced.rows, func(row row) bool { return hasCoordinates(row, r.delimiter) }):
		return r, in.errorf(r.rows[0].line, "the rows split both at spaces and at %q; say which with --delimiter", r.delimiter)
	}
	for _, other := range readings {
		inNames := func(row row) bool { return strings.Contains(row.at(0)+row.at(1), string(other.delimiter)) }
		if r.delimiter != '\t' && other.delimiter != r.delimiter && other.neatness() == r.neatness() && all(r.rows, inNames) {
			in.warnf(r.rows[0].line, "split the rows at %q, though %q would do too; --delimiter says which",
				r.delimiter, other.delimiter)
		}
	}
	return r, nil
}

func (r reading) splitsAll() bool { return all(r.tail(), row.wide) }

func (r reading) isRectangle() bool {
	return all(r.rows, func(row row) bool { return row.wide() && len(row.fields) == len(r.rows[0].fields) })
}

func (r reading) neatness() (score int) {
	for i := range min(len(r.rows), 3) {
		if r.splitsAll() && isPlainHeader(r.rows, i) {
			score = 4
		}
	}
	if r.splitsAll() {
		score += 2
	}
	if all(r.tail(), func(row row) bool { return !row.stray }) {
		score++
	}
	return score
}

// splitsOnlyWeights spots spaced names before a weight such as 0,5 or {'a': 1, 'b': 2}.
func (r reading) splitsOnlyWeights(spaced reading) bool {
	if r.delimiter == '\t' && !all(r.tail(), func(row row) bool { return isNumber(row.at(1)) }) {
		return false
	}
	return all(spaced.tail(), func(row row) bool {
		weight := row.at(2)
		return (strings.HasPrefix(weight, "{") || isNumber(weight) && strings.ContainsAny(weight, ".,")) &&
			!strings.Contains(row.at(0)+row.at(1), string(r.delimiter))
	})
}

// fits reports whether the delimiter splits most rows, below a short title.
func (r reading) fits() bool {
	first := slices.IndexFunc(r.rows, row.wide)
	if first < 0 {
		return false
	}
	wide, dangling := 0, 0
	for _, row := range r.rows[first:] {
		if row.wide() {
			wide++
		}
		if r.delimiter == '\t' && (strings.HasSuffix(row.at(0), ",") || strings.HasSuffix(row.at(0), ";")) {
			dangling++ // the tab only pads another delimiter
		}
	}
	return 2*wide > len(r.rows)-first && first <= wide+2 && dangling < wide
}

// cutsQuotes reports whether the delimiter occurs only inside names that spaces split cleanly.
func (r reading) cutsQuotes(spaced reading) bool {
	return all(r.rows, func(row row) bool { return row.stray || !row.wide() }) &&
		len(spaced.rows) >= len(r.rows) && all(spaced.rows, func(row row) bool { return !row.stray && row.wide() })
}

func startsWithIntegers(r row) bool {
	_, okU := count([]byte(r.at(0)))
	_, okV := count([]byte(r.at(1)))
	return okU && okV
}

// hasCoordinates spots rows like "0,0 0,1".
func hasCoordinates(r row, delimiter byte) bool {
	n := strings.Count(r.at(0), string(delimiter))
	return n > 0 && n == strings.Count(r.at(1), string(delimiter)) && strings.ContainsAny(r.at(0)[:1], "0123456789([{")
}
