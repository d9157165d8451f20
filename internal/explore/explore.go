// Package explore is bounded model checking: it runs a case under every open
// choice, and merges the runs that reach the same state.
//
// For a case with classes it follows whole runs. Otherwise it uses induction. A run
// is a sequence of passes, a pass being all that one class does in one iteration,
// and a pass is a sequence of phases, one for each α. Each begins from a proper
// partial coloring. So it is enough to try every phase, or for the blame inequalities
// every pass, from every such coloring. docs/explore.md has the whole argument.
package explore

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/vizing-audit/vizing/internal/audit"
	"github.com/vizing-audit/vizing/internal/format/casefile"
	"github.com/vizing-audit/vizing/internal/generate/graphgen"
	"github.com/vizing-audit/vizing/spec"
)

// maxVertices is the limit where classes are enumerated, as sets in a machine word.
const maxVertices = 64

// A Search explores inputs and adds up what it sees.
type Search struct {
	// MaxStates is a budget on the states held at one time; 0 is none.
	MaxStates int
	// WholePasses makes Graph follow passes, which is far slower than phases.
	WholePasses bool
	// Progress, if set, is told of finished runs.
	Progress func(int)

	Summary   audit.Summary
	Witnesses []Witness // the first of each failure
	States    int64
	Starts    int64 // start colorings
	Graphs    int
	Cut       string // why the search is incomplete, if it is
}

// A Witness is a case, with a tape, that shows a failure.
type Witness struct {
	audit.Failure
	Case *casefile.Case
	Name string // once a Total keeps it: its file, or else its failure
}

// Check tells why a case cannot be explored.
func Check(c *casefile.Case) error {
	switch {
	case c.Blocking == spec.Derandomized:
		return errors.New("derandomized blocking leaves no draw open; explore random blocking, which has all of its runs")
	case c.Splitting().Levels > 0:
		return errors.New("a graph that Lemma 3.4 splits is far too large to explore")
	case c.Classes == nil && len(withEdges(c.G)) > maxVertices:
		return fmt.Errorf(
			"the graph has more than %d vertices with an edge; only a case that gives its classes can be that large",
			maxVertices)
	}
	return nil
}

// Case explores from c's start coloring, with its T and classes. It ignores c's tape.
func (s *Search) Case(ctx context.Context, c *casefile.Case) (covered string, err error) {
	s.Graphs++
	if c.Classes != nil || c.ScheduleHops() == 0 {
		s.Starts++
		return "every run from the case's start, under every open choice", s.expand(ctx, newTree(), []node{{root: c}})
	}
	base := *c
	t, classes := newTree(), newClassSets(c.G, c.ScheduleHops(), c.SchedulePalette(c.ScheduleHops()))
	t.span, t.reached = onePass, map[string]bool{}
	for starts := [][]spec.Color{c.Start}; len(starts) > 0 && err == nil && s.Cut == ""; starts, t.fresh = t.fresh, nil {
		err = s.passes(ctx, t, &base, classes, starts)
	}
	return "every pass of every legal class, under every open choice, " +
		"from the case's start and from each coloring that passes lead to", err
}

// Graph explores from every start coloring of c's graph, for each of the lengths T.
func (s *Search) Graph(ctx context.Context, c *casefile.Case, lengths []int64) error {
	const chunk = 4096
	s.Graphs++
	base := *c
	base.G = withoutIsolated(c.G)
	classes := newClassSets(base.G, base.ScheduleHops(), base.SchedulePalette(base.ScheduleHops()))
	symmetries, lengths := automorphisms(base.G), distinctLengths(&base.Setup, lengths)
	if !s.WholePasses {
		return s.phases(ctx, &base, classes, symmetries, lengths)
	}
	for _, base.T = range lengths {
		t, starts := newTree(), [][]spec.Color(nil)
		t.span = onePass
		for start := range startColorings(&base.Setup, edgeSymmetries(symmetries), false) {
			if starts = append(starts, slices.Clone(start)); len(starts) == chunk {
				if err := s.passes(ctx, t, &base, classes, starts); err != nil || s.Cut != "" {
					return err
				}
				starts = nil
			}
		}
		if err := s.passes(ctx, t, &base, classes, starts); err != nil || s.Cut != "" {
			return err
		}
	}
	return nil
}

// AllGraphs is Graph for each graph of up to that many edges that suits the algorithm.
// It returns the number of edges up to which it got through them all.
func (s *Search) AllGraphs(ctx context.Context, c *casefile.Case, maxEdges int, lengths []int64) (reached int, err error) {
	for ; reached < maxEdges; reached++ {
		for _, g := range graphgen.Small(reached + 1) {
			if c.Algorithm == spec.Bipartite && spec.OddCycle(g) != nil {
				continue
			}
			d := *c
			d.G = g
			if err := s.Graph(ctx, &d, lengths); err != nil || s.Cut != "" {
				return reached, err
			}
		}
	}
	return reached, nil
}

// Covers describes what Graph covers.
func (s *Search) Covers(algorithm spec.Algorithm, lengths []int64) string {
	unit, rest := "every phase (one legal class, one α)", "the progress lemmas and the theorems"
	switch {
	case algorithm == spec.Sequential:
		return "from every start coloring up to symmetry, every repair under every open choice; " +
			"vizing-bound on one whole run from each"
	case s.WholePasses:
		unit, rest = "every pass (one legal class, each α in turn)", "the claims that span several classes"
	}
	return fmt.Sprintf("with T = %s: from every start coloring up to symmetry, %s under every open choice; "+
		"%s on one whole run from each", strings.Join(LengthNames(lengths), ", "), unit, rest)
}

// LengthNames spells out lengths, of which 0 is the paper's.
func LengthNames(lengths []int64) []string {
	names := make([]string, len(lengths))
	for i, T := range lengths {
		if names[i] = fmt.Sprint(T); T == 0 {
			names[i] = "unbounded"
		}
	}
	return names
}

// passes tries every first pass from each start. It also makes one whole run from
// each, by the default choices, for the claims that span more than a pass.
func (s *Search) passes(ctx context.Context, t *tree, base *casefile.Case, classes *classSets, starts [][]spec.Color) error {
	var roots []node
	for _, start := range starts {
		s.Starts++
		whole := *base
		whole.Start, whole.Choices = start, casefile.Tape{}
		base.FirstAlpha = 0 // it belongs to the case's own start alone
		roots = append(roots, node{root: &whole, once: true})
		for _, schedule := range classes.of(&whole, 0) {
			c := whole
			c.Classes = schedule
			roots = append(roots, node{root: &c})
		}
	}
	return s.expand(ctx, t, roots)
}
