package oracle

import (
	"github.com/vizing-audit/vizing/internal/verify"
	"github.com/vizing-audit/vizing/spec"
)

// A Report is the JSON form of a Result.
type Report struct {
	Version int      `json:"version"`
	Verdict Verdict  `json:"verdict"`
	Runs    int      `json:"runs"`
	Rounds  int      `json:"rounds"`
	Seed    uint64   `json:"seed"`
	Colors  string   `json:"colors"`
	Family  string   `json:"family"`
	Tried   []Tally  `json:"tried"`
	Notes   []string `json:"notes,omitempty"`
	Doubts  []string `json:"doubts,omitempty"`
	*Finding
}

// A Finding is that of a Failure. File and Replay are left to the command that keeps it.
type Finding struct {
	Reason         Reason `json:"reason"`
	Detail         string `json:"detail"`
	Counterexample Edges  `json:"counterexample"`
	Minimal        bool   `json:"minimal"`
	Shrinking      Shrunk `json:"shrinking"`
	ShrinkRuns     int    `json:"shrink_runs"`
	Origin         string `json:"origin"`
	Stderr         string `json:"stderr"`
	File           string `json:"file,omitempty"`
	Replay         string `json:"replay"`
}

// Report describes a search of the named family of graphs.
func (r *Result) Report(family string) *Report {
	report := &Report{
		Version: 1, Verdict: r.Verdict(), Runs: r.Runs, Rounds: r.Rounds, Seed: r.Seed, Colors: r.Bound.String(),
		Family: family, Tried: append([]Tally{}, r.Tried...), Notes: r.Notes, Doubts: r.Doubts,
	}
	if f := r.Failure; f != nil {
		report.Finding = &Finding{
			Reason: f.Reason, Detail: f.Detail, Counterexample: append(Edges{}, f.Graph.Edges()...),
			Minimal: f.Shrunk == Minimal, Shrinking: f.Shrunk, ShrinkRuns: r.ShrinkRuns, Origin: f.Origin, Stderr: f.Stderr,
		}
	}
	return report
}

// Hint points out a failure that may lie with the command line.
func (f *Failure) Hint() string {
	g, fault := f.Graph, f.Fault
	switch {
	case g.M() == 0:
		return "the input was empty: a colorer must then print nothing and exit with 0"
	case fault == nil || fault.Kind != verify.TooManyColors:
	case fault.Limit < g.MaxDegree():
		return "no colorer can meet this bound, since every graph needs Δ colors"
	case fault.Limit == g.MaxDegree() && spec.OddCycle(g) != nil:
		return "some graphs with an odd cycle need Δ+1 colors; --family bipartite leaves them out"
	}
	return ""
}
