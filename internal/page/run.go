package page

import (
	"cmp"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/vizing-audit/vizing/internal/audit"
	"github.com/vizing-audit/vizing/internal/format/casefile"
	"github.com/vizing-audit/vizing/internal/support/prose"
	"github.com/vizing-audit/vizing/invariants"
	"github.com/vizing-audit/vizing/spec"
)

// A stepper shows one frame of a run at a time.
type stepper struct {
	ID, Title, Note, Setup string
	Steps                  int
	Slides                 []slide
	Open                   int // the slide that shows first
	Fails                  bool
}

type slide struct {
	frame
	Findings []finding
	Panels   []*panel
}

// A finding is a failure in words.
type finding struct {
	spec.Statement
	Verdict spec.Verdict
	Detail  string
	Changes []amendment
}

type amendment struct {
	Name, Change string
	InForce      bool
}

func amendmentsOf(c spec.Claim, reading spec.Amendments) (list []amendment) {
	for _, a := range c.Statement().Amendments {
		list = append(list, amendment{a.String(), a.Change(), reading.Has(a)})
	}
	return list
}

// violation finds the first frame that violates the claim by that cause. An empty id or
// cause stands for any.
func violation(frames []frame, id, cause string) (int, *failure) {
	for i, f := range frames {
		for _, x := range f.Failures {
			if x.Verdict == spec.Violated && (id == "" || x.Claim.String() == id) && (cause == "" || x.Cause == cause) {
				return i, &x
			}
		}
	}
	return -1, nil
}

// opening is the first frame with a violation, or else with any failure, or else the start.
func opening(frames []frame) int {
	open, _ := violation(frames, "", "")
	if open < 0 {
		open = slices.IndexFunc(frames, func(f frame) bool { return f.Failures != nil })
	}
	return max(open, 0)
}

// addStepper opens on the gap that the case shows, if it is given one and the run has it.
func (d *document) addStepper(r *Recorder, title, note string, shows *casefile.Gap) *stepper {
	frames := r.finish()
	s := &stepper{
		ID: fmt.Sprint("run-", len(d.Steppers)+1), Title: title, Note: note,
		Setup: describeSetup(r.setup), Steps: r.last.number, Open: opening(frames),
	}
	if shows != nil {
		i, _ := violation(frames, shows.Claim, "")
		s.Open = max(s.Open, i)
	}
	for i, f := range frames {
		sl, draw := slide{frame: f}, d.pooled
		if i == s.Open { // this one shows without the script too
			draw = inline
		}
		if len(f.Images) == 2 {
			sl.Panels = []*panel{draw("before", f.Images[0]), draw("after", f.Images[1])}
		} else {
			sl.Panels = []*panel{draw("", f.Images[0])}
		}
		for _, x := range f.Failures {
			sl.Findings = append(sl.Findings,
				finding{x.Claim.Statement(), x.Verdict, x.Detail, amendmentsOf(x.Claim, r.setup.Amendments)})
		}
		s.Slides, s.Fails = append(s.Slides, sl), s.Fails || f.Failures != nil
	}
	d.Steppers = append(d.Steppers, s)
	return s
}

// Last is the position of the last slide.
func (s *stepper) Last() int { return len(s.Slides) - 1 }

// linkTo is the anchor of the slide on which the claim fails, if there is one.
func (s *stepper) linkTo(c spec.Claim, cause string) string {
	for _, sl := range s.Slides {
		if slices.ContainsFunc(sl.Failures, func(x failure) bool { return x.Claim == c && x.Cause == cause }) {
			return fmt.Sprint(s.ID, "-step-", sl.Step)
		}
	}
	return ""
}

func describeSetup(s spec.Setup) string {
	reading, without := casefile.ReadingOf(s.Amendments)
	text := fmt.Sprintf("%s; %s algorithm, %s reading", describeGraph(s.G), s.Algorithm, reading)
	if without != nil {
		text += " without " + strings.Join(without, ", ")
	}
	if T, _ := s.Truncation(); s.Algorithm != spec.Sequential {
		text += fmt.Sprintf(", %s blocking, T = %s", s.Blocking, T)
	}
	return text + "."
}

func describeGraph(g *spec.Graph) string {
	return fmt.Sprintf("n = %d, %s, Δ = %d", g.N(), prose.Count(g.M(), "edge"), g.MaxDegree())
}

// record runs a case with a Recorder.
func record(c *casefile.Case) (*Recorder, error) {
	var runner audit.Runner
	r := NewRecorder(c.Setup, nil, &runner.Auditor)
	runner.Tap = r.Observe
	_, err := runner.Run(c)
	return r, err
}

// WritePage writes the page of the run, which has ended with this report. The note may be empty.
func (r *Recorder) WritePage(w io.Writer, report *audit.Report, note string) error {
	d := &document{Title: report.Source, Summary: report.Notes}
	s := d.addStepper(r, "", note, nil)
	s.Setup += " Outcome: " + string(cmp.Or(report.Outcome, "unfinished"))
	if report.Outcome == spec.Colored {
		s.Setup += ", with " + prose.Count(report.Colors, "color")
	}
	if !report.Violated() {
		s.Setup += "; no claim is violated"
	}
	s.Setup += "."
	d.Table = newTable([]audit.Verdicts{report.Verdicts}, func(_ int, c spec.Claim, i audit.Incident) link {
		return link{Text: fmt.Sprint("step ", i.Step), Anchor: s.linkTo(c, i.Cause)}
	})
	d.Table.Last = true
	d.Table.Rows = slices.DeleteFunc(d.Table.Rows, func(row row) bool {
		return row.Cells[0].Verdict == spec.Vacuous && !invariants.Applies(row.claim, &r.setup)
	})
	return d.write(w)
}
