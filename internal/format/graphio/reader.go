package graphio

import (
	"bytes"
	"context"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"
)

// Options settle what a file leaves open. The zero value detects everything.
// Each string takes what the command's flag of the same name takes.
type Options struct {
	Format    string // one of Formats
	Encoding  string // such as "windows-1251"
	Header    string // "yes" or "no": whether an edge list's first row names its columns
	Delimiter string // "space", "tab", "comma", "semicolon" or one character
	Columns   string // the two columns that hold the ends, such as "2,3" or "from,to"
	Comments  string // the characters that start a comment in an edge list, or "none"
	Strict    bool   // refuse loops and repeated edges

	Warn    func(string)    // may be nil
	Context context.Context // ends a blocked read; may be nil

	coloring bool // the edges bear colors
}

// A Kind is what a file holds.
type Kind int

// Cases and traces are JSON, which the caller parses from Reader.Text.
const (
	KindGraph Kind = iota
	KindCase
	KindTrace
)

// A parser returns the next graph of its input, and io.EOF after the last.
type parser func() (*builder, error)

// once makes a parser for a format that has one graph to a file.
func once(in *input, parse func(*builder) error) parser {
	done := false
	return func() (*builder, error) {
		if done {
			return nil, io.EOF
		}
		done = true
		b := &builder{in: in, start: 1}
		err := parse(b)
		if failure := in.failure(); failure != nil {
			err = failure
		}
		return b, err
	}
}

// A Reader reads the graphs of one file in turn.
type Reader struct {
	in     *input
	file   io.Closer
	format string
	parse  parser

	graphs   int
	ahead    *builder // the second graph, read early to tell whether the first stands alone
	aheadErr error
	err      error
	odd      tally // summed over the file, so that each warning comes once
}

// Open reads the file at path, or stdin if path is "-".
func Open(path string, stdin io.Reader, o Options) (*Reader, error) {
	if path == "-" {
		return NewReader(stdin, "stdin", o)
	}
	ctx := o.Context
	if ctx == nil {
		ctx = context.Background()
	}
	// Opening a named pipe blocks until it has a writer.
	f, err := await(ctx, func() (*os.File, error) { return os.Open(path) })
	if err != nil {
		return nil, fmt.Errorf("cannot read %s: %w", path, cause(err))
	}
	r, err := NewReader(f, path, o)
	if err != nil {
		f.Close()
		return nil, err
	}
	r.file = f
	return r, nil
}

// NewReader reads from r. The name stands in messages, and its extension hints at the format.
func NewReader(r io.Reader, name string, o Options) (*Reader, error) {
	format, err := namedFormat(o.Format)
	if err == nil {
		err = o.checkTable()
	}
	if err != nil {
		return nil, err
	}
	if o.Context != nil {
		r = newInterruptible(o.Context, r)
	}
	in := &input{Options: o, name: name, ext: filepath.Ext(strings.TrimSuffix(strings.ToLower(name), ".gz"))}
	if in.r, err = plainText(r, in); err != nil {
		return nil, fmt.Errorf("cannot read %s: %w", name, cause(err))
	}
	for bytes.HasPrefix(in.peek(len(bom)), []byte(bom)) {
		in.pos += len(bom)
	}
	if format == "" {
		if format, err = detect(in); err != nil {
			return nil, err
		}
	}
	return &Reader{in: in, format: format}, nil
}

// Name is the file's name in messages.
func (r *Reader) Name() string { return r.in.name }

// Kind tells whether to call Next or Text.
func (r *Reader) Kind() Kind {
	switch r.format {
	case "case":
		return KindCase
	case "trace":
		return KindTrace
	}
	return KindGraph
}

// Text is the content, unpacked and in UTF-8, without a byte-order mark.
func (r *Reader) Text() io.Reader { return r.in }

// Next returns the next graph, and io.EOF after the last. Warnings about loops
// and repeats come once: with a file's only graph, or after its last.
func (r *Reader) Next() (*Graph, error) {
	if r.err != nil {
		return nil, r.err
	}
	g, err := r.next()
	if r.err = err; err == io.EOF || err == nil && g.Index == 0 {
		r.flushWarnings()
	}
	return g, err
}

// All yields the graphs that are left. An error is the last thing that it yields.
func (r *Reader) All(yield func(*Graph, error) bool) {
	for {
		if g, err := r.Next(); err == io.EOF || !yield(g, err) || err != nil {
			return
		}
	}
}

func (r *Reader) next() (*Graph, error) {
	b, err := r.nextBuilder()
	if err != nil {
		return nil, err
	}
	g, t, err := b.graph()
	if err == nil && r.in.Strict {
		err = t.refuse(r.in)
	}
	if err != nil {
		return nil, err
	}
	r.odd.loops.merge(t.loops)
	r.odd.repeats.merge(t.repeats)
	if r.graphs++; r.graphs == 1 {
		if r.ahead, r.aheadErr = r.parse(); r.aheadErr == io.EOF {
			return g, nil
		}
	}
	g.Index, g.Source = r.graphs, r.in.place(b.start)
	return g, nil
}

func (r *Reader) nextBuilder() (*builder, error) {
	if b := r.ahead; b != nil || r.aheadErr != nil {
		r.ahead = nil
		return b, r.aheadErr
	}
	if r.Kind() != KindGraph {
		return nil, fmt.Errorf("%s holds a %s, not a graph", r.in.name, r.format)
	}
	if r.parse == nil {
		r.parse = newParser(r.in, r.format)
	}
	return r.parse()
}

func (r *Reader) flushWarnings() {
	r.odd.warn(r.in)
	r.odd = tally{}
}

// Close closes the file, if Open opened one.
func (r *Reader) Close() error {
	if r.file == nil {
		return nil
	}
	return r.file.Close()
}
