package fuzz

import (
	"errors"
	"fmt"
	"io"
	"strings"
	"text/tabwriter"

	"github.com/vizing-audit/vizing/internal/audit"
	"github.com/vizing-audit/vizing/internal/format/casefile"
	"github.com/vizing-audit/vizing/invariants"
	"github.com/vizing-audit/vizing/spec"
)

// A Case determines a run. Its Setup has the graph G, the coloring Start by edge, the Algorithm, the reading
// (Amendments) and T. A case that was generated or read also holds the choices that the paper leaves open.
//
// A copy may be given other field values, such as Amendments = spec.Literal() for the paper as printed. Copies share
// G and Start, so replace those and do not write to them.
type Case struct {
	spec.Setup
	Seed uint64 // of the blocking draws

	stored casefile.Case
}

func exported(c *casefile.Case) Case { return Case{c.Setup, c.Seed, *c} }

func (c Case) internal() *casefile.Case {
	c.stored.Setup, c.stored.Seed = c.Setup, c.Seed
	if c.G != nil && c.stored.Classes != nil && errors.Is(c.stored.Validate(nil), casefile.ErrClasses) {
		c.stored.Classes = nil // they were made for another graph or algorithm
	}
	return &c.stored
}

// ReadCase reads one case, such as a file of package corpus. The name stands in errors.
func ReadCase(r io.Reader, name string) (Case, error) {
	var only Case
	for c, err := range casefile.Read(r, name) {
		if err != nil {
			return Case{}, err
		}
		if only.G != nil {
			return Case{}, fmt.Errorf("%s:%d: there is more than one case", name, c.Line)
		}
		only = exported(c.Case)
	}
	return only, nil
}

// String is the text of the case's file, which [ReadCase] and "vizing audit" read.
func (c Case) String() string {
	if c.G == nil || c.Start != nil && len(c.Start) != c.G.M() {
		return "no case: it needs a graph, and a start with a color for each edge"
	}
	return string(c.internal().Format())
}

// Run runs the case's algorithm with every checker on. A violated claim is a finding; the error is for an illegal case.
// If observe is not nil, it sees each event of the run, and must not keep or change it.
func (c Case) Run(observe func(spec.Event)) (*Report, error) {
	if err := (&casefile.Case{Setup: c.Setup}).ValidateParameters(); err != nil {
		return nil, err
	}
	run := c.internal()
	if err := run.Validate(nil); err != nil {
		return nil, err
	}
	var runner audit.Runner
	if observe != nil {
		runner.Tap = func(e spec.Event) bool { observe(e); return true }
	}
	result, err := runner.Run(run)
	if err != nil {
		return nil, err
	}
	return &Report{result.Colors, result.Findings, c.Setup, result}, nil
}

// A Report is a run and what the checkers made of it.
type Report struct {
	// Coloring has the last color of each edge. It is complete if Findings.Outcome is spec.Colored.
	Coloring []spec.Color
	// Findings has the tally of each claim. Its Violated method tells whether any failed.
	Findings *invariants.Findings

	setup  spec.Setup
	result audit.Result
}

// String gives the result in a line, then the verdict of each claim that applies, then each violation.
// The wording is for people, and may change.
func (r *Report) String() string {
	if r.result.Findings == nil {
		return "no run"
	}
	var b, violations strings.Builder
	report := audit.NewReport(string(r.setup.Algorithm), nil, r.setup, r.result)
	fmt.Fprintf(&b, "%s\n\n", report.Headline())
	table := tabwriter.NewWriter(&b, 0, 0, 2, ' ', 0)
	fmt.Fprintln(table, "claim\tverdict\tchecks")
	for c, row := range report.Claims {
		if invariants.Applies(spec.Claim(c), &r.setup) || row.Verdict != spec.Vacuous {
			fmt.Fprintf(table, "%s\t%s\t%d\n", row.ID, row.Verdict, row.Checks)
		}
		for _, i := range row.Incidents() {
			fmt.Fprintf(&violations, "\n%s: %s at step %d: %s\n", row.ID, row.Verdict, i.Step, i.Detail)
		}
	}
	table.Flush()
	return b.String() + violations.String()
}
