// Package format holds the file formats, each in a package below it. This one reads
// the files of a command, whichever of them hold graphs, cases or traces.
package format

import (
	"fmt"
	"io"
	"iter"

	"github.com/vizing-audit/vizing/internal/format/casefile"
	"github.com/vizing-audit/vizing/internal/format/graphio"
)

// An Input is one graph, case or trace.
type Input struct {
	Graph *graphio.Graph
	Case  *casefile.Case  // if it is a case
	Trace *graphio.Reader // if it is a trace, which must be read before the next input
	Err   error
}

// Inputs reads the files in turn. It stops after the first input with an error.
func Inputs(paths []string, open func(path string) (*graphio.Reader, error)) iter.Seq[Input] {
	return func(yield func(Input) bool) {
		for _, path := range paths {
			r, err := open(path)
			if err != nil {
				yield(Input{Err: err})
				return
			}
			more := readInputs(r, yield)
			if r.Close(); !more {
				return
			}
		}
	}
}

func readInputs(r *graphio.Reader, yield func(Input) bool) (more bool) {
	switch r.Kind() {
	case graphio.KindTrace:
		return yield(Input{Trace: r})
	case graphio.KindCase:
		in := readCase(r)
		return yield(in) && in.Err == nil
	}
	for g, err := range r.All {
		if !yield(Input{Graph: g, Err: err}) || err != nil {
			return false
		}
	}
	return true
}

// Graphs is r.All, except that a case stands for its graph.
func Graphs(r *graphio.Reader) (iter.Seq2[*graphio.Graph, error], error) {
	if r.Kind() != graphio.KindCase {
		return r.All, nil
	}
	in := readCase(r)
	return func(yield func(*graphio.Graph, error) bool) { yield(in.Graph, nil) }, in.Err
}

// maxCaseBytes is room for several million edges.
const maxCaseBytes = 256 << 20

func readCase(r *graphio.Reader) Input {
	data, err := io.ReadAll(io.LimitReader(r.Text(), maxCaseBytes+1))
	if err != nil {
		return Input{Err: fmt.Errorf("%s: %w", r.Name(), err)}
	}
	if len(data) > maxCaseBytes {
		return Input{Err: fmt.Errorf("%s: a case may have at most %d MiB", r.Name(), maxCaseBytes>>20)}
	}
	c, err := casefile.Parse(data, r.Name())
	if err != nil {
		return Input{Err: err}
	}
	return Input{Graph: graphio.Numbered(c.G, r.Name()), Case: c}
}
