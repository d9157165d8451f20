package trace

import (
	"bufio"
	"bytes"
	"encoding/json"
	"errors"
	"io"

	"github.com/vizing-audit/vizing/internal/format/casefile"
	"github.com/vizing-audit/vizing/spec"
)

// maxLine is room for a first line with several million edges.
const maxLine = 256 << 20

// A Reader reads one trace, and holds the graph and one line at a time.
// Its errors are of type *casefile.Error, and so name the file and the line.
type Reader struct {
	Version int
	Setup   spec.Setup
	Names   []string // by vertex, if the trace has them

	decoder
	parts
	name  string
	lines *bufio.Scanner
	line  int
	ended bool
}

// NewReader reads the first line.
func NewReader(in io.Reader, name string) (*Reader, error) {
	r := &Reader{name: name, lines: bufio.NewScanner(in)}
	r.lines.Buffer(nil, maxLine)
	if text, ok := r.scan(); ok {
		r.start(r.parse(text))
	} else {
		r.failf("the trace is empty")
	}
	if r.err != nil {
		return nil, r.fault()
	}
	r.parts = newParts(r.Setup.G)
	return r, nil
}

// Next returns the next event, whose vertices and edges are all the graph's. It
// returns io.EOF after the last end event, provided that nothing follows it.
func (r *Reader) Next() (spec.Event, error) {
	if r.err != nil {
		return nil, r.fault()
	}
	if r.ended {
		return nil, r.rest()
	}
	var e spec.Event
	if text, ok := r.scan(); ok {
		e = r.event(r.parse(text))
	} else {
		r.failf(`the trace is cut: it stops before its "end" event`)
	}
	if r.err != nil {
		return nil, r.fault()
	}
	if _, end := e.(*spec.End); end && !r.inPart() {
		r.ended = true
	}
	r.follow(e)
	return e, nil
}

// rest reads what follows the end, which may be blank lines.
func (r *Reader) rest() error {
	for r.err == nil {
		if text, ok := r.scan(); len(text) > 0 {
			r.failf(`there is text after the "end" event`)
		} else if !ok && r.err == nil {
			return io.EOF
		}
	}
	return r.fault()
}

func (r *Reader) fault() error {
	return &casefile.Error{File: r.name, Line: max(r.line, 1), Err: r.err}
}

func (r *Reader) scan() (text []byte, ok bool) {
	ok = r.lines.Scan()
	err := r.lines.Err() // the scanner hands out the half line before a failed read
	if ok || err != nil {
		r.line++
	}
	if errors.Is(err, bufio.ErrTooLong) {
		r.failf("a line may have at most %d MiB", maxLine>>20)
	}
	r.check(err)
	return bytes.Trim(r.lines.Bytes(), " \t\r"), ok
}

func (r *Reader) parse(text []byte) *object {
	switch {
	case len(text) == 0:
		r.failf("the line is blank; each line up to the end is one event")
	case !json.Valid(text):
		r.failf("the line is not one JSON value: %w", json.Unmarshal(text, new(json.RawMessage)))
	case text[0] != '{':
		r.failf("the line is not a JSON object")
	default:
		return r.object(value{text: text}, "the line")
	}
	return &object{d: &r.decoder}
}
