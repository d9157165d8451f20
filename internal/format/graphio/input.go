package graphio

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"strconv"
	"strings"
	"unicode/utf8"
)

// An input is a file's text, by lines or by bytes, and the place of its messages.
type input struct {
	Options
	name string
	ext  string // in lower case, less ".gz"

	r      io.Reader
	buf    []byte // buf[pos:] is unread
	pos    int
	err    error // why r gave no more
	hasCR  bool
	line   int    // the number of the last line read
	ending string // of that line
}

// fill reads more text, and reports whether there was any.
func (in *input) fill() bool {
	if in.err != nil {
		return false
	}
	if len(in.buf) == cap(in.buf) {
		rest := in.buf[in.pos:]
		if len(rest) >= cap(in.buf)/2 {
			in.buf = make([]byte, 0, min(max(4*cap(in.buf), 32<<10), maxLine+1<<16))
		}
		in.buf, in.pos = append(in.buf[:0], rest...), 0
	}
	fresh := in.buf[len(in.buf):cap(in.buf)]
	n, err := io.ReadAtLeast(in.r, fresh, 1)
	in.buf, in.err = in.buf[:len(in.buf)+n], err
	in.hasCR = in.hasCR || bytes.IndexByte(fresh[:n], '\r') >= 0
	return n > 0
}

// peek returns the unread text: at least n bytes, unless it ends first.
func (in *input) peek(n int) []byte {
	for len(in.buf)-in.pos < n && in.fill() {
	}
	return in.buf[in.pos:]
}

func (in *input) Read(p []byte) (int, error) {
	n := copy(p, in.peek(1))
	if in.pos += n; n == 0 && len(p) > 0 {
		return 0, in.err
	}
	return n, nil
}

// nextByte is for formats that are not made of lines. It still counts them.
func (in *input) nextByte() (byte, bool) {
	if in.pos == len(in.buf) && !in.fill() {
		return 0, false
	}
	c := in.buf[in.pos]
	if in.pos++; c == '\n' || c == '\r' && !bytes.HasPrefix(in.peek(1), []byte("\n")) {
		in.line++
	}
	return c, true
}

// nextLine returns a line, which is valid until the next call. After the last
// line, failure tells whether the text really ended.
func (in *input) nextLine() ([]byte, bool) {
	for seen := 0; ; {
		rest := in.buf[in.pos:]
		if i := in.lineEnd(rest[seen:]); i >= 0 {
			return in.takeLine(seen + i), true
		}
		if seen = len(rest); seen > maxLine {
			in.err = fmt.Errorf("the line is longer than the limit of %d MiB", maxLine>>20)
		}
		if !in.fill() {
			if seen == 0 || in.err != io.EOF {
				return nil, false
			}
			// Old DOS programs end a file with Ctrl-Z.
			return bytes.TrimSuffix(in.takeLine(seen), []byte{0x1a}), true
		}
	}
}

func (in *input) lineEnd(text []byte) int {
	if !in.hasCR {
		return bytes.IndexByte(text, '\n')
	}
	for i, c := range text {
		if c == '\n' || c == '\r' {
			return i
		}
	}
	return -1
}

func (in *input) takeLine(length int) []byte {
	rest := in.buf[in.pos:]
	switch {
	case length == len(rest):
		in.ending = ""
	case rest[length] == '\n':
		in.ending = "\n"
	default:
		in.ending = "\r"
		if rest = in.peek(length + 2); len(rest) > length+1 && rest[length+1] == '\n' {
			in.ending = "\r\n"
		}
	}
	in.pos += length + len(in.ending)
	in.line++
	return rest[:length]
}

// failure is the error that cut the text short, if any.
func (in *input) failure() error {
	if in.err == nil || in.err == io.EOF {
		return nil
	}
	return in.errorf(in.line+1, "%w", cause(in.err))
}

// cause drops the system call and the path, which the message already has.
func cause(err error) error {
	if e, ok := errors.AsType[*fs.PathError](err); ok {
		return e.Err
	}
	return err
}

func (in *input) place(line int) string { return in.name + ":" + strconv.Itoa(line) }

func (in *input) errorf(line int, format string, args ...any) error {
	return fmt.Errorf("%s: %w", in.place(max(line, 1)), fmt.Errorf(format, args...))
}

func (in *input) warnf(line int, format string, args ...any) {
	if in.Warn != nil {
		in.Warn(in.place(line) + ": " + fmt.Sprintf(format, args...))
	}
}

// excerpt quotes the start of a user's text for a message.
func excerpt[T string | []byte](text T) string {
	const most = 60
	if len(text) <= most {
		return strconv.Quote(string(text))
	}
	return strconv.Quote(strings.ToValidUTF8(string(text[:most]), "") + "…")
}

// spaceWidth is the length of the blank that text starts with, or 0. Pasted text
// brings blanks outside ASCII, and joined files bring byte-order marks.
func spaceWidth(text []byte) int {
	if c := text[0]; c < utf8.RuneSelf {
		if c == ' ' || c == '\t' || c == '\f' || c == '\v' {
			return 1
		}
		return 0
	}
	if r, size := utf8.DecodeRune(text); isBlank(r) {
		return size
	}
	return 0
}

func isBlank(r rune) bool {
	switch r {
	case ' ', '\t', '\f', '\v', '\u00A0', '\u202F', '\u3000', '\uFEFF':
		return true
	}
	return '\u2000' <= r && r <= '\u200B'
}

// word splits off the first blank-separated word, which is empty if there is none.
func word(text []byte) (first, rest []byte) {
	for len(text) > 0 {
		width := spaceWidth(text)
		if width == 0 {
			break
		}
		text = text[width:]
	}
	i := 0
	for i < len(text) && (text[i]-'!' < 0x5f || spaceWidth(text[i:]) == 0) {
		i++
	}
	return text[:i], text[i:]
}

// counts reads a line of at most most whole numbers.
func counts(line []byte, most int) (values []int64, ok bool) {
	for field, rest := word(line); len(field) > 0; field, rest = word(rest) {
		n, ok := count(field)
		if !ok || len(values) == most {
			return nil, false
		}
		values = append(values, n)
	}
	return values, true
}
