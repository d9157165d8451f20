package oracle

// A Report is the JSON form of a Result.
type Report struct {
	Version int      `json:"version"`
	Verdict Verdict  `json:"verdict"`
	Runs    int      `json:"runs"`
	Rounds  int      `json:"rounds"`
	Seed    uint64   `json:"seed"`
	Colors  string   `json:"colors"`
	Family  string   `json:"family"`
	Least   Least    `json:"least_search,omitzero"`
	Tried   []Tally  `json:"tried"`
	Notes   []string `json:"notes,omitempty"`
	Doubts  []string `json:"doubts,omitempty"`
	*Finding
}

// A Finding is that of a Failure. File and Replay are left to the command that keeps it.
type Finding struct {
	Reason         Reason  `json:"reason"`
	Detail         string  `json:"detail"`
	Counterexample Edges   `json:"counterexample"`
	Earlier        []Edges `json:"earlier,omitempty"`
	Hint           string  `json:"hint,omitempty"`
	Minimal        bool    `json:"minimal"`
	Shrinking      Shrunk  `json:"shrinking"`
	ShrinkRuns     int     `json:"shrink_runs"`
	Origin         string  `json:"origin"`
	Stderr         string  `json:"stderr"`
	File           string  `json:"file,omitempty"`
	Replay         string  `json:"replay"`
}

// Report describes the search.
func (r *Result) Report() *Report {
	report := &Report{
		Version: 1, Verdict: r.Verdict(), Runs: r.Runs, Rounds: r.Rounds, Seed: r.Seed, Colors: r.Bound.String(),
		Family: string(r.Family), Least: r.Least, Tried: append([]Tally{}, r.Tried...), Notes: r.Notes, Doubts: r.Doubts,
	}
	if f := r.Failure; f != nil {
		report.Finding = &Finding{
			Reason: f.Reason, Detail: f.Detail, Counterexample: append(Edges{}, f.Graph.Edges()...),
			Minimal: f.Shrunk == Minimal, Shrinking: f.Shrunk, ShrinkRuns: r.ShrinkRuns, Origin: f.Origin, Stderr: f.Stderr,
			Hint: r.hint(),
		}
		for _, edges := range f.Earlier {
			report.Earlier = append(report.Earlier, append(Edges{}, edges...))
		}
	}
	return report
}
