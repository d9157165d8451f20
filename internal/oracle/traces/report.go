package traces

import (
	"encoding/json"

	"github.com/vizing-audit/vizing/internal/oracle"
	"github.com/vizing-audit/vizing/spec"
)

// A Report is the JSON form of a Result.
type Report struct {
	Version   int             `json:"version"`
	Verdict   oracle.Verdict  `json:"verdict"`
	Algorithm spec.Algorithm  `json:"algorithm"`
	Blocking  []spec.Blocking `json:"blocking"`
	Seed      uint64          `json:"seed"`
	Runs      int             `json:"runs"`
	Frozen    int             `json:"frozen"`
	MaxEdges  int             `json:"max_edges"`
	Exercised []Need          `json:"exercised"`
	Notes     []string        `json:"notes,omitempty"`
	Doubts    []string        `json:"doubts,omitempty"`
	*Finding
}

// A Finding is that of a Failure. File, TraceFile and Replay are left to the command that keeps it.
type Finding struct {
	Kind
	Detail         string          `json:"detail"`
	Line           int             `json:"line,omitempty"`
	Counterexample json.RawMessage `json:"counterexample"`
	Minimal        bool            `json:"minimal"`
	Shrinking      oracle.Shrunk   `json:"shrinking"`
	ShrinkRuns     int             `json:"shrink_runs"`
	Origin         string          `json:"origin"`
	Stderr         string          `json:"stderr"`
	File           string          `json:"file,omitempty"`
	TraceFile      string          `json:"trace_file,omitempty"`
	Replay         string          `json:"replay"`
}

// Report describes the search.
func (r *Result) Report() *Report {
	report := &Report{
		Version: 1, Verdict: r.Verdict(), Algorithm: r.config.Algorithm, Blocking: r.config.Blockings, Seed: r.config.Seed,
		Runs: r.Runs, Frozen: r.Frozen, MaxEdges: r.MaxEdges, Exercised: append([]Need{}, r.Needs...), Doubts: r.Doubts,
		Notes: r.notes(),
	}
	if f := r.Failure; f != nil {
		report.Finding = &Finding{
			Kind: f.Kind, Detail: f.Detail, Line: f.Line, Counterexample: f.Case.Line(), Minimal: f.Shrunk == oracle.Minimal,
			Shrinking: f.Shrunk, ShrinkRuns: r.ShrinkRuns, Origin: f.Origin, Stderr: f.Stderr,
		}
	}
	return report
}
