package cli

import (
	"cmp"
	"fmt"
	"io"
	"maps"
	"slices"
	"strings"
	"text/tabwriter"

	"github.com/vizing-audit/vizing/internal/audit"
	"github.com/vizing-audit/vizing/internal/progress"
	"github.com/vizing-audit/vizing/internal/survey"
	"github.com/vizing-audit/vizing/spec"
)

// auditPaper is the bare audit.
func (c *auditCommand) auditPaper() error {
	readings := []spec.Amendments{spec.Literal(), spec.Repaired()}
	if c.run.givenReading() {
		readings = []spec.Amendments{c.run.parsed.Amendments}
	}
	o := survey.Options{Seed: c.run.seed, Cases: c.cases}
	total := 0
	for _, reading := range readings {
		total += o.Total(reading)
	}
	bar := progress.New(c.ErrOrStderr(), "cases", int64(total))
	defer bar.Done()
	o.Progress = bar.Add

	var reports []*survey.Report
	var code exitCode
	for _, reading := range readings {
		report, err := survey.Run(c.Context(), reading, o)
		if err != nil {
			return err
		}
		reports = append(reports, report)
		code = worse(code, surveyExit(report))
	}
	bar.Done()
	if err := c.writeSurveyPage(reports); err != nil {
		return err
	}
	out := &heldWriter{to: c.OutOrStdout()}
	if c.json {
		for _, report := range reports {
			if err := printJSON(out, report); err != nil {
				return err
			}
		}
	} else {
		printSurvey(out, reports)
	}
	if err := out.Flush(); err != nil {
		return err
	}
	return code.orNil()
}

// surveyExit is the exit code for one reading.
func surveyExit(r *survey.Report) exitCode {
	switch {
	case len(r.Problems) > 0:
		return exitViolated
	case !r.Complete || r.With(spec.Undecided) != nil:
		return exitIncomplete
	}
	return 0
}

func printSurvey(w io.Writer, reports []*survey.Report) {
	last := reports[len(reports)-1]
	fmt.Fprintf(w, "Su and Vu, Towards the Locality of Vizing's Theorem: %s checked runs under the %s reading\n\n", grouped(last.Runs), last.Reading)
	table := tabwriter.NewWriter(w, 0, 0, 2, ' ', 0)
	fmt.Fprint(table, "claim")
	for _, r := range reports {
		fmt.Fprintf(table, "\t%s\tchecks", r.Reading)
	}
	fmt.Fprintln(table, "\toutside\tundecided\twitness")
	for c := range last.Claims {
		fmt.Fprint(table, last.Claims[c].ID)
		var witnesses []string
		for _, r := range reports {
			row := &r.Claims[c]
			fmt.Fprintf(table, "\t%s\t%s", verdictText(row), grouped(row.Checks))
			if row.Incident != nil {
				witnesses = append(witnesses, row.Witness)
			}
		}
		row := &last.Claims[c]
		fmt.Fprintf(table, "\t%s\t%s\t%s\n", orBlank(row.OutsideRuns), orBlank(row.UndecidedRuns), strings.Join(slices.Compact(witnesses), ", "))
	}
	table.Flush()
	fmt.Fprintf(w, "\n%s\n", wrapped(legend+" outside and undecided count the "+last.Reading+" runs with those verdicts. "+
		"Where the paper promises nothing, as below its T, a failure is outside and a pass is no check.", ""))

	for _, r := range reports {
		if r.Violated() {
			fmt.Fprintf(w, "\nViolations under the %s reading:\n", r.Reading)
			printIncidents(w, r.Claims, nil)
		}
	}
	printPaperT(w, reports)
	if last.Game != nil {
		fmt.Fprintf(w, "\n%s\n", strings.TrimRight(last.Game.Summary(), "\n"))
	}
	fmt.Fprintf(w, "\n%s\n\n", marksText(last.Marks))
	for _, r := range reports {
		fmt.Fprintf(w, "%s: %s\n", r.Reading, surveyVerdict(r))
		for _, p := range r.Problems {
			fmt.Fprintf(w, "  %s\n", p)
		}
	}
}

func printPaperT(w io.Writer, reports []*survey.Report) {
	fmt.Fprint(w, "\nAlgorithm 4 with greedy blocking, at the paper's own T:\n")
	table := tabwriter.NewWriter(w, 0, 0, 2, ' ', 0)
	for _, r := range reports {
		for _, run := range r.PaperT {
			fmt.Fprintf(table, "  %s\t%s\t%s edges\tT = %s\t%d truncated\t%s\n", r.Reading, run.Name, grouped(int64(run.Edges)),
				run.T, run.Truncated, cmp.Or(strings.Join(run.Violated, ", "), "no violation"))
		}
	}
	table.Flush()
}

const legend = "checks counts the tests at which the claim could have failed; held is evidence, not proof. * marks a claim that the reading amends."

func surveyVerdict(r *survey.Report) string {
	count := map[spec.Verdict]int{}
	for _, row := range r.Claims {
		count[row.Verdict]++
	}
	text := fmt.Sprintf("%d held, %d violated, %d vacuous", count[spec.Held], count[spec.Violated], count[spec.Vacuous])
	if n := count[spec.OutsideHypothesis]; n > 0 {
		text += fmt.Sprintf(", %d outside-hypothesis", n)
	}
	text += "; "
	switch {
	case len(r.Problems) > 0:
		return text + "NOT as recorded:"
	case !r.Complete:
		return text + "interrupted, so incomplete."
	case count[spec.Undecided] > 0:
		return text + "UNDECIDED: " + strings.Join(r.With(spec.Undecided), ", ")
	}
	return text + "all as recorded."
}

func verdictText(row *audit.ClaimReport) string {
	if row.Amended {
		return string(row.Verdict) + "*"
	}
	return string(row.Verdict)
}

func orBlank(n int64) string {
	if n == 0 {
		return ""
	}
	return grouped(n)
}

func marksText(marks map[string]int64) string {
	var parts []string
	for _, name := range slices.Sorted(maps.Keys(marks)) {
		parts = append(parts, name+"="+grouped(marks[name]))
	}
	return wrapped("marks: "+strings.Join(parts, " "), "")
}
