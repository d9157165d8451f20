package casefile

import (
	"bufio"
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"iter"
)

// maxBytes is room for a case of several million edges.
const maxBytes = 256 << 20

// A Placed is a case with its line in a stream. The line is 0 for a file's only case.
type Placed struct {
	*Case
	Line int
}

// Read yields the one case of a file, or those of a stream, which has one on each line.
// An error is the last thing that it yields.
func Read(in io.Reader, name string) iter.Seq2[Placed, error] {
	return func(yield func(Placed, error) bool) {
		r := &lineReader{in: bufio.NewReader(in), name: name}
		head, solid := r.head()
		if len(solid) < 2 || !isCase(solid[0].text) && !isCase(solid[1].text) {
			yield(r.whole(head))
			return
		}
		parse := func(l line) bool {
			c, err := Parse(bytes.TrimSpace(l.text), name)
			if e, ok := errors.AsType[*Error](err); ok {
				e.Line = l.number
			}
			return yield(Placed{c, l.number}, err) && err == nil
		}
		if !parse(solid[0]) || !parse(solid[1]) {
			return
		}
		for l, ok := r.next(); ok; l, ok = r.next() {
			if !l.blank() && !parse(l) {
				return
			}
		}
		if r.err != nil {
			yield(Placed{}, r.err)
		}
	}
}

// isCase tells a line that is a whole case, right or wrong, from a piece of one.
func isCase(text []byte) bool {
	return bytes.HasPrefix(bytes.TrimSpace(text), []byte("{")) && bytes.Contains(text, []byte(`"edges"`)) && json.Valid(text)
}

type line struct {
	text   []byte
	number int
}

func (l line) blank() bool { return len(bytes.TrimSpace(l.text)) == 0 }

type lineReader struct {
	in    *bufio.Reader
	name  string
	lines int
	err   error
}

func (r *lineReader) next() (l line, ok bool) {
	err := bufio.ErrBufferFull
	for err == bufio.ErrBufferFull && len(l.text) <= maxBytes {
		var piece []byte
		piece, err = r.in.ReadSlice('\n')
		l.text = append(l.text, piece...)
	}
	r.lines++
	r.check(len(l.text), err)
	return line{l.text, r.lines}, r.err == nil && len(l.text) > 0
}

func (r *lineReader) check(size int, err error) {
	if size > maxBytes {
		err = fmt.Errorf("a case may have at most %d MiB", maxBytes>>20)
	}
	if err != nil && err != io.EOF {
		r.err = cmp.Or(r.err, fmt.Errorf("%s: %w", r.name, err))
	}
}

// head reads up to the second line that is not blank.
func (r *lineReader) head() (text []byte, solid []line) {
	for len(solid) < 2 && len(text) <= maxBytes {
		l, ok := r.next()
		if !ok {
			break
		}
		if text = append(text, l.text...); !l.blank() {
			solid = append(solid, l)
		}
	}
	return text, solid
}

// whole reads the rest of a file that is one case.
func (r *lineReader) whole(head []byte) (Placed, error) {
	data, err := io.ReadAll(io.LimitReader(io.MultiReader(bytes.NewReader(head), r.in), maxBytes+1))
	if r.check(len(data), err); r.err != nil {
		return Placed{}, r.err
	}
	c, err := Parse(data, r.name)
	return Placed{Case: c}, err
}
