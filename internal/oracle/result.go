package oracle

import (
	"fmt"
	"slices"
	"strings"
	"text/tabwriter"

	"github.com/vizing-audit/vizing/internal/support/prose"
	"github.com/vizing-audit/vizing/internal/verify"
	"github.com/vizing-audit/vizing/spec"
)

// A Result is the account of a search.
type Result struct {
	Seed       uint64
	Bound      verify.Bound
	Family     Family
	Least      Least
	Runs       int // judged runs of the search, the failing one included
	ShrinkRuns int
	Planned    int // runs on generated graphs in the first round
	Rounds     int // whole passes over the plan
	Tried      []Tally
	Notes      []string // what was left out
	Doubts     []string // why a search with no failure is still no pass
	Failure    *Failure
	batch      bool
}

// Least is how far the least search got. A search is not Held without all of it. A replay has none.
type Least struct {
	Graphs int `json:"graphs"`
	Passed int `json:"passed"`
}

// A Tally sums up the runs on one kind of graph.
type Tally struct {
	Name      string `json:"name"`
	Runs      int    `json:"runs"`
	Graphs    int    `json:"graphs,omitempty"` // more than Runs, if some were packed
	MaxEdges  int    `json:"max_edges"`
	MaxDegree int    `json:"max_degree"`
}

// A Failure is a graph with the colorer's wrong Answer to it.
type Failure struct {
	Answer
	Graph       *spec.Graph
	Earlier     []Edges       // what the same process must be given first
	Fault       *verify.Fault // nil if the run left no coloring to check
	Origin      string        // the kind of graph that failed first
	OriginEdges int
	Shrunk      Shrunk
}

// Shrunk says how the shrinking ended, in words for the user.
type Shrunk string

const (
	Minimal     Shrunk = "no edge can be removed"
	OutOfTime   Shrunk = "not known to be minimal: the time for shrinking ran out"
	Interrupted Shrunk = "not known to be minimal: shrinking was interrupted"
	Flaky       Shrunk = "not known to be minimal: the colorer does not fail on it every time"
	StillRuns   Shrunk = "not known to be minimal: a call that hangs cannot be stopped, so shrinking ended there"
	Unrepeated  Shrunk = "not shrunk: it failed after other inputs to the same process, and not again in a new one"
	NotShrunk   Shrunk = "as given"
)

// A Verdict is the result in a word.
type Verdict string

const (
	Held      Verdict = "held"
	Violated  Verdict = "violated"
	Undecided Verdict = "undecided"
)

// Verdict is Held only if there is neither a failure nor a doubt.
func (r *Result) Verdict() Verdict {
	switch {
	case r.Failure != nil:
		return Violated
	case len(r.Doubts) > 0:
		return Undecided
	}
	return Held
}

func (r *Result) doubt(text string) { r.Doubts = append(r.Doubts, text) }

// expect sizes up the first round.
func (r *Result) expect(trials []trial) {
	for _, t := range trials {
		if !t.series.input {
			r.Planned++
		}
		if t.least {
			r.Least.Graphs += t.graphs()
		}
	}
}

func (r *Result) count(name string, graphs int, run outcome) {
	i := slices.IndexFunc(r.Tried, func(t Tally) bool { return t.Name == name })
	if i < 0 {
		i, r.Tried = len(r.Tried), append(r.Tried, Tally{Name: name})
	}
	t := &r.Tried[i]
	r.Runs++
	t.Runs++
	t.Graphs += graphs
	t.MaxEdges, t.MaxDegree = max(t.MaxEdges, run.graph.M()), max(t.MaxDegree, run.graph.MaxDegree())
}

// Account says what a search with no failure tried, and what it did not.
func (r *Result) Account() string {
	var b strings.Builder
	if r.Verdict() == Held {
		fmt.Fprintf(&b, "held: %s, each a proper coloring within the bound %v (seed %d)\n",
			prose.Count(r.Runs, "run"), r.Bound, r.Seed)
	} else {
		fmt.Fprintf(&b, "undecided: no fault in %s, but the search is incomplete (seed %d)\n", prose.Count(r.Runs, "run"), r.Seed)
	}
	for _, line := range r.Doubts {
		fmt.Fprintln(&b, "  "+line)
	}
	if r.Runs > 0 {
		table := tabwriter.NewWriter(&b, 0, 0, 2, ' ', tabwriter.AlignRight)
		fmt.Fprint(table, "\nruns\tgraphs\tmost edges\tlargest Δ\t  kind\n")
		for _, t := range r.Tried {
			fmt.Fprintf(table, "%d\t%d\t%d\t%d\t  %s\n", t.Runs, t.Graphs, t.MaxEdges, t.MaxDegree, t.Name)
		}
		table.Flush()
	}
	if r.Least.Graphs > 0 {
		fmt.Fprintf(&b, "\nPassed %d of the %d graphs of the least search that earns held: %d dense ones, all of up to %d edges,\n"+
			"and the hard families up to about %d edges.\n", r.Least.Passed, r.Least.Graphs, denseGraphs, smallEdges, rungEdges)
	}
	if r.Rounds > 0 {
		fmt.Fprintf(&b, "Finished %s of the plan.\n", prose.Count(r.Rounds, "round"))
	} else if r.Planned > 0 {
		fmt.Fprintf(&b, "The whole plan has %d runs, and the search ended before the last of them; "+
			"more time reaches larger graphs.\n", r.Planned)
	}
	for _, line := range r.Notes {
		fmt.Fprintln(&b, line)
	}
	return b.String()
}

// Provenance says where the failing graph came from and how small it is.
func (r *Result) Provenance() string {
	f := r.Failure
	size := fmt.Sprintf("%s, Δ = %d; %s", prose.Count(f.Graph.M(), "edge"), f.Graph.MaxDegree(), f.Shrunk)
	if f.Shrunk == Minimal && r.Family == Connected {
		size += " with the graph still connected"
	}
	if len(f.Earlier) > 0 {
		size += fmt.Sprintf("; it comes after %s to the same process", prose.Count(len(f.Earlier), "earlier input"))
	}
	if f.Shrunk == NotShrunk {
		return "graph: " + size
	}
	return fmt.Sprintf("found: in run %d with seed %d, on %s (%s)\ngraph: %s",
		r.Runs, r.Seed, prose.Count(f.OriginEdges, "edge"), f.Origin, size)
}
