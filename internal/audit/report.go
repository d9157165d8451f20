package audit

import (
	"encoding/json"
	"fmt"
	"strconv"
	"strings"

	"github.com/vizing-audit/vizing/internal/format/casefile"
	"github.com/vizing-audit/vizing/invariants"
	"github.com/vizing-audit/vizing/spec"
)

// ReportVersion is the version of every JSON report. docs/reports.md describes them.
const ReportVersion = 1

// Verdicts is the part that all reports share.
type Verdicts struct {
	Version int              `json:"version"`
	Reading string           `json:"reading"`
	Without []string         `json:"without,omitempty"`
	Claims  []ClaimReport    `json:"claims"` // by spec.Claim
	Marks   map[string]int64 `json:"marks"`
}

// A ClaimReport is one row of a report.
type ClaimReport struct {
	ID      string       `json:"id"`
	Verdict spec.Verdict `json:"verdict"`
	Checks  int64        `json:"checks"`
	Amended bool         `json:"amended"`
	Margin  *int64       `json:"margin,omitempty"`

	// The first violation, or the first failure outside the hypothesis.
	*Incident
	// The first violation of each other cause.
	Also []Incident `json:"also,omitempty"`

	// Over many runs, how many had each of these verdicts.
	ViolatedRuns  int64 `json:"violated_runs,omitempty"`
	OutsideRuns   int64 `json:"outside_hypothesis_runs,omitempty"`
	UndecidedRuns int64 `json:"undecided_runs,omitempty"`
}

// An Incident is a failed check.
type Incident struct {
	Step     int      `json:"step"`
	Cause    string   `json:"cause"`
	Detail   string   `json:"detail"`   // calls the vertices by number, from 0
	Vertices []string `json:"vertices"` // by name
	Witness  string   `json:"witness,omitempty"`

	Numbers []spec.Vertex `json:"-"`
}

// Incidents lists all of the row's incidents.
func (c *ClaimReport) Incidents() []Incident {
	if c.Incident == nil {
		return nil
	}
	return append([]Incident{*c.Incident}, c.Also...)
}

func (c *ClaimReport) add(i Incident) {
	if c.Incident == nil {
		c.Incident = &i
	} else {
		c.Also = append(c.Also, i)
	}
}

// Violated reports whether any claim was.
func (v *Verdicts) Violated() bool { return len(v.With(spec.Violated)) > 0 }

// With lists the ids of the claims that have that verdict.
func (v *Verdicts) With(verdict spec.Verdict) (ids []string) {
	for i := range v.Claims {
		if v.Claims[i].Verdict == verdict {
			ids = append(ids, v.Claims[i].ID)
		}
	}
	return ids
}

func newVerdicts(reading spec.Amendments, marks []int64) Verdicts {
	v := Verdicts{Version: ReportVersion, Marks: make(map[string]int64, len(marks))}
	v.Reading, v.Without = casefile.ReadingOf(reading)
	claims := spec.AllClaims()
	v.Claims = make([]ClaimReport, len(claims))
	for _, c := range claims {
		v.Claims[c] = ClaimReport{ID: c.String(), Amended: c.Amended(reading)}
	}
	for m, count := range marks {
		v.Marks[invariants.Mark(m).String()] = count
	}
	return v
}

// A Report is the audit of one graph, case or trace.
type Report struct {
	Source     string         `json:"source"`
	Graph      Size           `json:"graph"`
	Algorithm  spec.Algorithm `json:"algorithm"`
	Blocking   spec.Blocking  `json:"blocking"`
	T          string         `json:"T"`
	Outcome    spec.Outcome   `json:"outcome"`
	Colors     int            `json:"colors"`
	Load       int            `json:"load"`
	Iterations int            `json:"iterations"`
	Rounds     string         `json:"rounds,omitempty"` // empty if a trace states none
	Steps      int            `json:"steps"`
	Splitter   string         `json:"splitter,omitempty"`
	Notes      []string       `json:"notes,omitempty"`
	Coloring   Coloring       `json:"coloring"`
	Verdicts

	Setup spec.Setup `json:"-"`
}

// Incomplete reports whether the run gave no coloring, or left a claim undecided.
func (r *Report) Incomplete() bool { return r.Outcome != spec.Colored || r.With(spec.Undecided) != nil }

// Headline is the run and its verdict in a line.
func (r *Report) Headline() string {
	verdict := "no violation"
	if r.Violated() {
		verdict = "VIOLATED: " + strings.Join(r.With(spec.Violated), ", ")
	} else if ids := r.With(spec.Undecided); ids != nil {
		verdict = "UNDECIDED: " + strings.Join(ids, ", ")
	}
	result := string(r.Outcome)
	if r.Outcome == spec.Colored {
		result = fmt.Sprintf("%d colors", r.Colors)
	}
	return fmt.Sprintf("%s: %d vertices, %d edges, Δ = %d; %s; %s",
		r.Source, r.Graph.Vertices, r.Graph.Edges, r.Graph.MaxDegree, result, verdict)
}

// Size describes a graph.
type Size struct {
	Vertices  int `json:"vertices"`
	Edges     int `json:"edges"`
	MaxDegree int `json:"max_degree"`
}

// SizeOf measures g.
func SizeOf(g *spec.Graph) Size { return Size{g.N(), g.M(), g.MaxDegree()} }

// Coloring is written as a list of [u, v, color], with the vertices' names.
type Coloring struct {
	Graph  *spec.Graph
	Name   func(spec.Vertex) string
	Colors []spec.Color
}

// MarshalJSON implements json.Marshaler.
func (c Coloring) MarshalJSON() ([]byte, error) {
	names := make([][]byte, c.Graph.N())
	b := []byte{'['}
	for e, color := range c.Colors {
		if e > 0 {
			b = append(b, ',')
		}
		b = append(b, '[')
		for _, v := range c.Graph.Edges()[e] {
			if names[v] == nil {
				names[v], _ = json.Marshal(c.Name(v)) // a string always encodes
			}
			b = append(append(b, names[v]...), ',')
		}
		b = append(strconv.AppendInt(b, int64(color), 10), ']')
	}
	return append(b, ']'), nil
}

const centralSplitter = "centralized Euler partition; its rounds are charged by the cited splitter's formula"

// NewReport describes a run of s. It names vertices by name, or by number if that is nil.
func NewReport(source string, name func(spec.Vertex) string, s spec.Setup, r Result) *Report {
	if name == nil {
		name = byNumber
	}
	f := r.Findings
	T, _ := s.Truncation()
	report := &Report{
		Source: source, Graph: SizeOf(s.G), Algorithm: s.Algorithm, Blocking: s.Blocking, T: T.String(),
		Outcome: r.Outcome, Colors: f.Colors, Load: f.Load, Iterations: r.Iterations, Steps: f.Steps,
		Coloring: Coloring{s.G, name, r.Colors}, Verdicts: newVerdicts(s.Amendments, f.Marks), Setup: s,
	}
	if r.Rounds != nil {
		report.Rounds = r.Rounds.String()
	}
	for c := range f.Claims {
		t, row := &f.Claims[c], &report.Claims[c]
		row.Verdict, row.Checks = t.Verdict(), t.Checks
		if t.HasMargin {
			row.Margin = new(t.Margin)
		}
		for _, v := range t.Violations {
			row.add(incident(v, name))
		}
		if row.Verdict == spec.OutsideHypothesis {
			row.add(incident(*t.Outside, name))
		}
	}
	if report.Marks["split"] > 0 {
		report.Splitter = centralSplitter
	}
	report.Notes = notes(report)
	return report
}

func incident(v invariants.Violation, name func(spec.Vertex) string) Incident {
	i := Incident{Step: v.Step, Cause: v.Cause, Detail: v.Detail, Vertices: []string{}, Numbers: v.Vertices}
	for _, x := range v.Vertices {
		i.Vertices = append(i.Vertices, name(x))
	}
	return i
}
