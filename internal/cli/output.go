package cli

import (
	"bufio"
	"encoding/json"
	"io"
	"strconv"
	"strings"
)

// holdBack is how much output waits for the end of the input, so that a bad line
// leaves no partial result. A longer stream cannot wait, and is passed on.
const holdBack = 64 << 20

// A heldWriter writes nothing until Flush, or until it holds too much.
type heldWriter struct {
	to     io.Writer
	chunks [][]byte
	size   int
}

func (w *heldWriter) Write(p []byte) (int, error) {
	if w.size += len(p); w.size <= holdBack {
		w.chunks = append(w.chunks, append([]byte(nil), p...))
		return len(p), nil
	}
	if err := w.Flush(); err != nil {
		return 0, err
	}
	return w.to.Write(p)
}

func (w *heldWriter) Flush() error {
	if len(w.chunks) == 0 {
		return nil
	}
	b := bufio.NewWriterSize(w.to, 1<<16)
	for _, chunk := range w.chunks {
		b.Write(chunk) // Flush reports the error
	}
	w.chunks = nil
	return b.Flush()
}

// printJSON writes a report on one line.
func printJSON[T any](w io.Writer, report T) error {
	e := json.NewEncoder(w)
	e.SetEscapeHTML(false)
	return e.Encode(report)
}

// grouped writes 1234567 as 1,234,567.
func grouped[T int | int64](n T) string {
	s := strconv.FormatInt(int64(n), 10)
	for i := len(s) - 3; i > 0 && s[i-1] != '-'; i -= 3 {
		s = s[:i] + "," + s[i:]
	}
	return s
}

// wrapped breaks a paragraph into lines of about 100 characters with an indent.
func wrapped(text, indent string) string {
	var b strings.Builder
	width := 0
	for _, word := range strings.Fields(text) {
		size := len([]rune(word))
		if width == 0 || width+size >= 100 {
			if width > 0 {
				b.WriteByte('\n')
			}
			b.WriteString(indent)
			width = len(indent)
		} else {
			b.WriteByte(' ')
		}
		b.WriteString(word)
		width += size + 1
	}
	return b.String()
}

// worse orders exit codes: a violation outweighs a missing answer.
func worse(a, b exitCode) exitCode {
	if a == exitViolated || b == 0 {
		return a
	}
	return b
}

// orNil turns the exit code 0 into success.
func (c exitCode) orNil() error {
	if c == 0 {
		return nil
	}
	return c
}
