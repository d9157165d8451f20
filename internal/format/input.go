// Package format holds the file formats, each in a package below it. This one reads
// the files of a command, whichever of them hold graphs, cases or traces.
package format

import (
	"fmt"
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
		for in := range readCases(r) {
			if !yield(in) || in.Err != nil {
				return false
			}
		}
		return true
	}
	for g, err := range r.All {
		if !yield(Input{Graph: g, Err: err}) || err != nil {
			return false
		}
	}
	return true
}

// Graphs is r.All, except that a case stands for its graph.
func Graphs(r *graphio.Reader) iter.Seq2[*graphio.Graph, error] {
	return func(yield func(*graphio.Graph, error) bool) {
		if r.Kind() != graphio.KindCase {
			r.All(yield)
			return
		}
		for in := range readCases(r) {
			if !yield(in.Graph, in.Err) {
				return
			}
		}
	}
}

func readCases(r *graphio.Reader) iter.Seq[Input] {
	return func(yield func(Input) bool) {
		index := 0
		for c, err := range casefile.Read(r.Text(), r.Name()) {
			if err != nil {
				yield(Input{Err: err})
				return
			}
			g := graphio.Numbered(c.G, r.Name())
			if index++; c.Line > 0 {
				g.Index, g.Source = index, fmt.Sprintf("%s:%d", r.Name(), c.Line)
			}
			if !yield(Input{Graph: g, Case: c.Case}) {
				return
			}
		}
	}
}
