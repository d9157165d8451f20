package page

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/vizing-audit/vizing/internal/audit"
	"github.com/vizing-audit/vizing/internal/audit/findings"
	"github.com/vizing-audit/vizing/internal/audit/loadgame"
	"github.com/vizing-audit/vizing/internal/audit/paper"
	"github.com/vizing-audit/vizing/internal/audit/replay"
	"github.com/vizing-audit/vizing/internal/explore"
	"github.com/vizing-audit/vizing/internal/format/casefile"
	"github.com/vizing-audit/vizing/internal/support/prose"
	"github.com/vizing-audit/vizing/spec"
)

// A table has a row for each claim, and two columns for each reading.
type table struct {
	Readings []string
	Rows     []row
	Last     bool // it follows the stepper
	Theorems bool // it names them, which is for the audit of the paper and not for that of some run
}

type row struct {
	spec.Statement
	findings.Proof
	claim spec.Claim
	Cells []cell
	Links []link
}

type cell struct {
	Verdict spec.Verdict
	Amended bool
	Checks  string
	Others  string // how many runs had the other verdicts
}

// A link names a witness. One with no Anchor is not on the page.
type link struct{ Text, Anchor, Cause, Detail string }

func newTable(readings []audit.Verdicts, witness func(reading int, c spec.Claim, i audit.Incident) link) *table {
	t := new(table)
	for _, v := range readings {
		if t.Readings = append(t.Readings, v.Reading); v.Without != nil {
			t.Readings[len(t.Readings)-1] += " without " + strings.Join(v.Without, ", ")
		}
	}
	for _, c := range findings.InOrder() {
		r := row{Statement: c.Statement(), Proof: findings.ProofOf(c), claim: c}
		for k, v := range readings {
			report := &v.Claims[c]
			r.Cells = append(r.Cells, cell{report.Verdict, report.Amended, prose.Grouped(report.Checks), otherRuns(report)})
			for _, i := range report.Incidents() {
				l := witness(k, c, i)
				l.Cause, l.Detail = i.Cause, i.Detail
				r.Links = append(r.Links, l)
			}
		}
		t.Rows = append(t.Rows, r)
	}
	return t
}

func otherRuns(report *audit.ClaimReport) string {
	var parts []string
	if report.OutsideRuns > 0 {
		parts = append(parts, prose.Grouped(report.OutsideRuns)+" outside")
	}
	if report.UndecidedRuns > 0 {
		parts = append(parts, prose.Grouped(report.UndecidedRuns)+" undecided")
	}
	return strings.Join(parts, ", ")
}

// A gallery gives each witness one stepper for each reading that it is shown in.
type gallery struct {
	*document
	shown map[exhibit]*stepper
	err   error
}

type exhibit struct {
	name    string
	reading spec.Amendments
}

// show is nil if the case cannot be run.
func (g *gallery) show(e replay.Entry, reading spec.Amendments) *stepper {
	key := exhibit{e.Name, reading}
	if g.shown[key] == nil {
		r, err := record(e.With(reading))
		if err != nil {
			g.err = fmt.Errorf("%s: %w", e.Name, err)
			return nil
		}
		g.shown[key] = g.addStepper(r, e.Name, e.Note, e.Shows)
	}
	return g.shown[key]
}

// link finds the witness of that name.
func (g *gallery) link(cases []replay.Entry, name string, reading spec.Amendments, c spec.Claim, cause string) link {
	l := link{Text: strings.Trim(name, "`")}
	if k := slices.IndexFunc(cases, func(e replay.Entry) bool { return e.Name == name }); k >= 0 {
		if s := g.show(cases[k], reading); s != nil {
			l.Anchor = s.linkTo(c, cause)
		}
	}
	return l
}

// WriteSurvey writes the page of the audit of the whole paper, from a report for each reading.
func WriteSurvey(w io.Writer, reports []*paper.Report, summary []string) error {
	g := gallery{
		document: &document{Title: "Su and Vu, Towards the Locality of Vizing's Theorem", Summary: summary},
		shown:    map[exhibit]*stepper{},
	}
	var verdicts []audit.Verdicts
	var readings []spec.Amendments
	for _, r := range reports {
		reading, err := casefile.ParseReading(r.Reading, r.Without)
		if err != nil {
			return err
		}
		verdicts, readings = append(verdicts, r.Verdicts), append(readings, reading)
		g.Problems = append(g.Problems, r.Problems...)
	}
	g.Table = newTable(verdicts, func(k int, c spec.Claim, i audit.Incident) link {
		if i.Witness == paper.GameWitness && i.Cause == loadgame.ChordAmendment {
			g.Chord = inline(chordCaption, chordImage())
			return link{Text: "a drawing", Anchor: "chord"}
		}
		return g.link(reports[k].Corpus, i.Witness, readings[k], c, i.Cause)
	})
	if g.err != nil {
		return g.err
	}
	g.Table.Theorems = true
	g.Plots = plots(reports[len(reports)-1])
	return g.write(w)
}

// WriteSearch writes the page of a search under one reading.
func WriteSearch(w io.Writer, title string, summary []string, verdicts audit.Verdicts, witnesses []explore.Witness) error {
	g := gallery{document: &document{Title: title, Summary: summary}, shown: map[exhibit]*stepper{}}
	g.Table = newTable([]audit.Verdicts{verdicts}, func(_ int, c spec.Claim, i audit.Incident) link {
		for _, x := range witnesses {
			if x.Failure == (audit.Failure{Claim: c, Cause: i.Cause}) {
				return g.link([]replay.Entry{{Name: x.Name, Case: x.Case}}, x.Name, x.Case.Amendments, c, i.Cause)
			}
		}
		return link{Text: i.Witness}
	})
	if g.err != nil {
		return g.err
	}
	return g.write(w)
}
