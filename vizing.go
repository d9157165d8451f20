// Package vizing reads graphs, colors their edges, verifies colorings, and audits
// the algorithms of Su and Vu's "Towards the Locality of Vizing's Theorem".
//
// It has the few calls that most programs need. Package spec has the paper's
// definitions, and package oracle tests a colorer of your own.
package vizing

import (
	"errors"
	"fmt"
	"io"

	"github.com/vizing-audit/vizing/impl"
	"github.com/vizing-audit/vizing/internal/audit"
	"github.com/vizing-audit/vizing/internal/format/casefile"
	"github.com/vizing-audit/vizing/internal/format/graphio"
	"github.com/vizing-audit/vizing/internal/verify"
	"github.com/vizing-audit/vizing/invariants"
	"github.com/vizing-audit/vizing/spec"
)

// A Graph is a graph as a file gave it.
type Graph struct {
	*spec.Graph
	Names    []string // by vertex, as they were typed
	Warnings []string // of loops, repeated edges and the like
}

// ReadGraph reads one graph in any format that the vizing command reads. The name
// stands in errors, and its extension hints at the format.
func ReadGraph(r io.Reader, name string) (*Graph, error) {
	result := new(Graph)
	in, err := graphio.NewReader(r, name, graphio.Options{Warn: func(w string) { result.Warnings = append(result.Warnings, w) }})
	if err != nil {
		return nil, err
	}
	if in.Kind() != graphio.KindGraph {
		return nil, fmt.Errorf("%s: this is a case or a trace, not a graph", name)
	}
	g, err := in.Next()
	if err == io.EOF {
		return nil, fmt.Errorf("%s: there is no graph", name)
	} else if err != nil {
		return nil, err
	}
	if _, err := in.Next(); err == nil {
		return nil, fmt.Errorf("%s: there is more than one graph", name)
	} else if err != io.EOF {
		return nil, err
	}
	result.Graph, result.Names = g.Graph, make([]string, g.N())
	for v := range result.Names {
		result.Names[v] = g.Name(spec.Vertex(v))
	}
	return result, nil
}

// Color gives each edge of g a color from 1 to Δ+1, by the algorithm of Section 2.
func Color(g *spec.Graph) []spec.Color { return impl.Color(g) }

// Verify checks that each edge of g has a color from 1 up, and that no two edges of
// one color meet. It returns the number of distinct colors.
func Verify(g *spec.Graph, colors []spec.Color) (int, error) {
	if len(colors) != g.M() {
		return 0, fmt.Errorf("there are %d colors for %d edges", len(colors), g.M())
	}
	count, fault := verify.CheckColors(g, colors, -1)
	if fault != nil {
		return 0, errors.New(fault.Describe(nil))
	}
	return count, nil
}

// NewSetup is the default run on g: Algorithm 1 from the empty coloring, in the
// repaired reading, with random blocking and the paper's T.
func NewSetup(g *spec.Graph) spec.Setup { return casefile.New(g).Setup }

// Audit runs an algorithm with every checker on, and returns its coloring and what
// the checkers found. A violated claim is a finding; the error is for a bad setup.
func Audit(s spec.Setup, seed uint64) ([]spec.Color, *invariants.Findings, error) {
	c := &casefile.Case{Setup: s, Seed: seed}
	if err := c.ValidateParameters(); err != nil {
		return nil, nil, err
	}
	if err := c.Validate(nil); err != nil {
		return nil, nil, err
	}
	result, err := new(audit.Runner).Run(c)
	return result.Colors, result.Findings, err
}
