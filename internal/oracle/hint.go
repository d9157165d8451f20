package oracle

import (
	"fmt"
	"slices"

	"github.com/vizing-audit/vizing/internal/support/prose"
	"github.com/vizing-audit/vizing/internal/verify"
	"github.com/vizing-audit/vizing/spec"
)

// leftAtZero adds to "too many colors" if the one color too many is 0 and no color is rarer.
// A colorer that counts from 1 has then most likely not colored those edges at all.
func leftAtZero(fault *verify.Fault, entries []verify.Entry) string {
	if fault.Kind != verify.TooManyColors || fault.Colors != fault.Limit+1 || fault.Limit == 0 {
		return ""
	}
	uses := map[int64]int{}
	for _, e := range entries {
		uses[e.Color]++
	}
	for _, n := range uses {
		if uses[0] == 0 || n < uses[0] {
			return ""
		}
	}
	e := entries[slices.IndexFunc(entries, func(e verify.Entry) bool { return e.Color == 0 })]
	if uses[0] == 1 {
		return fmt.Sprintf("; only edge %d–%d has color 0, so if colors start at 1, it was left uncolored", e.U, e.V)
	}
	return fmt.Sprintf("; only %s have color 0, such as %d–%d, so if colors start at 1, they were left uncolored",
		prose.Count(uses[0], "edge"), e.U, e.V)
}

// hint points out a failure that may lie with the command line or the protocol.
func (r *Result) hint() string {
	f := r.Failure
	g, fault := f.Graph, f.Fault
	tooMany, silent := fault != nil && fault.Kind == verify.TooManyColors, fault != nil && len(f.Entries) == 0
	switch {
	case f.Shrunk == Unrepeated:
		return "the replay may pass: the colorer fails at random, or needs the earlier inputs, which the same search gives again"
	case len(f.Earlier) > 0 && silent:
		return `it printed "end" with no answer before it; look for a second "end" after the answer before`
	case len(f.Earlier) > 0 && f.Shrunk != NotShrunk:
		return "a new process passed the graph that failed first, so look for state that is kept from one graph to the next"
	case len(f.Earlier) > 0:
		return ""
	case g.M() == 0 && r.batch:
		return `the input was only the line "end", which follows each graph under --batch: a colorer must then print "end"; ` +
			"--family connected leaves the empty graph out"
	case g.M() == 0:
		return "the input was empty: a colorer must then print nothing and exit with 0; --family connected leaves it out"
	case r.batch && r.Runs == 1 && f.Reason == Crash && f.Shrunk != NotShrunk:
		return `under --batch a line "end" follows each graph, and a colorer must expect it`
	case silent && !r.batch && g.M() == 1:
		return `it printed nothing; if it waits for a line "end", it needs --batch`
	case tooMany && fault.Limit < g.MaxDegree():
		return "no colorer can meet this bound, since every graph needs Δ colors"
	case tooMany && fault.Limit == g.MaxDegree() && spec.OddCycle(g) != nil:
		return "some graphs with an odd cycle need Δ+1 colors; --family bipartite leaves them out"
	case len(components(g)) > 1 && tooMany:
		return "the graph is not connected, and colors are counted over all of it; --family connected leaves such graphs out"
	case len(components(g)) > 1:
		return "the graph is not connected; --family connected leaves such graphs out"
	}
	return ""
}
