package cli

import (
	"fmt"
	"io"
	"iter"

	"github.com/spf13/cobra"

	"github.com/vizing-audit/vizing/internal/casefile"
	"github.com/vizing-audit/vizing/internal/graphio"
)

// An input is one graph, case or trace of a command's files.
type input struct {
	g     *graphio.Graph
	c     *casefile.Case  // if it is a case
	trace *graphio.Reader // if it is a trace, which must be read before the next input
	err   error
}

// maxCaseBytes is room for several million edges.
const maxCaseBytes = 256 << 20

// inputs reads the files in turn. It stops after the first input with an error.
func (f *inputFlags) inputs(cmd *cobra.Command, paths []string) iter.Seq[input] {
	return func(yield func(input) bool) {
		for _, path := range paths {
			prepareHeapFor(path)
			r, err := f.open(cmd, path)
			if err != nil {
				yield(input{err: err})
				return
			}
			more := readInputs(r, yield)
			if r.Close(); !more {
				return
			}
		}
	}
}

func readInputs(r *graphio.Reader, yield func(input) bool) (more bool) {
	switch r.Kind() {
	case graphio.KindTrace:
		return yield(input{trace: r})
	case graphio.KindCase:
		c, err := readCase(r)
		if err != nil {
			yield(input{err: err})
			return false
		}
		return yield(input{g: graphio.Numbered(c.G, r.Name()), c: c})
	}
	for {
		g, err := r.Next()
		if err == io.EOF {
			return true
		}
		if !yield(input{g: g, err: err}) || err != nil {
			return false
		}
	}
}

func readCase(r *graphio.Reader) (*casefile.Case, error) {
	data, err := io.ReadAll(io.LimitReader(r.Text(), maxCaseBytes+1))
	if err != nil {
		return nil, fmt.Errorf("%s: %w", r.Name(), err)
	}
	if len(data) > maxCaseBytes {
		return nil, fmt.Errorf("%s: a case may have at most %d MiB", r.Name(), maxCaseBytes>>20)
	}
	return casefile.Parse(data, r.Name())
}

// notTrace is the error of an input for a command that takes graphs and cases.
func (in input) notTrace() error {
	if in.trace != nil {
		return fmt.Errorf("%s is a trace; only \"vizing audit\" reads traces", in.trace.Name())
	}
	return in.err
}
