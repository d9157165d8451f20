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
	"github.com/vizing-audit/vizing/internal/audit/findings"
	"github.com/vizing-audit/vizing/internal/audit/paper"
	"github.com/vizing-audit/vizing/internal/cli/progress"
	"github.com/vizing-audit/vizing/internal/support/prose"
	"github.com/vizing-audit/vizing/spec"
)

// auditPaper is the bare audit.
func (c *auditCommand) auditPaper() error {
	readings := []spec.Amendments{spec.Literal(), spec.Repaired()}
	if c.run.givenReading() {
		readings = []spec.Amendments{c.run.parsed.Amendments}
	}
	o := paper.Options{Seed: c.run.seed, Cases: c.cases}
	total := 0
	for _, reading := range readings {
		total += o.Total(reading)
	}
	bar := progress.New(c.ErrOrStderr(), "cases", int64(total))
	defer bar.Done()
	o.Progress = bar.Add

	var reports []*paper.Report
	var code exitCode
	for _, reading := range readings {
		report, err := paper.Run(c.Context(), reading, o)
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
func surveyExit(r *paper.Report) exitCode {
	switch {
	case len(r.Problems) > 0:
		return exitViolated
	case !r.Complete || r.With(spec.Undecided) != nil:
		return exitIncomplete
	}
	return 0
}

// printSurvey leads with the verdict and the findings. The evidence follows.
func printSurvey(w io.Writer, reports []*paper.Report) {
	last := reports[len(reports)-1]
	fmt.Fprintf(w, "Su and Vu, Towards the Locality of Vizing's Theorem: %s checked runs\n\n", grouped(last.Runs))
	for _, r := range reports {
		fmt.Fprintf(w, "%s: %s\n", readingText(r.Verdicts), surveyVerdict(r))
		for _, p := range r.Problems {
			fmt.Fprintf(w, "  %s\n", p)
		}
	}
	printFindings(w, reports[0])
	printSections(w, reports)
	printRefutations(w)
	fmt.Fprintf(w, "\n%s\n", wrapped(legend+" outside counts the "+last.Reading+" runs that failed where the paper "+
		"promises nothing, as below its T; a pass there is no check. A run that ends improper counts against proper, "+
		"and is no test of its theorem. "+theoremLegend, ""))
	printPaperT(w, reports)
	if last.Game != nil {
		fmt.Fprintf(w, "\n%s\n", strings.TrimRight(last.Game.Summary(), "\n"))
	}
	fmt.Fprintf(w, "\n%s\n", marksText(last.Marks))
}

// printFindings lists those findings whose witnesses have just failed, the slips apart.
func printFindings(w io.Writer, r *paper.Report) {
	for _, rank := range []findings.Rank{findings.BreaksRun, findings.FalseStatement} {
		heading := "\n" + rank.Heading() + ":\n"
		for _, f := range findings.OfRank(rank) {
			var witnesses []string
			for _, a := range f.Amendments {
				if file := r.Witness(a.String()); file != "" {
					witnesses = append(witnesses, fmt.Sprintf("%s (%s)", a, file))
				}
			}
			if witnesses != nil {
				fmt.Fprintf(w, "%s  %s: %s\n    %s\n", heading, f.Where, f.Text, strings.Join(witnesses, ", "))
				heading = ""
			}
		}
	}
}

func printSections(w io.Writer, reports []*paper.Report) {
	table := tabwriter.NewWriter(w, 0, 0, 2, ' ', 0)
	fmt.Fprint(table, "\nclaim")
	for _, r := range reports {
		fmt.Fprintf(table, "\t%s\tchecks", r.Reading)
	}
	fmt.Fprintln(table, "\toutside\ttheorem")
	for _, s := range findings.Sections() {
		fmt.Fprintf(table, "%s %s%s\n", s.Number, s.Title, strings.Repeat("\t", 2*len(reports)+2))
		for _, c := range s.Claims {
			fmt.Fprintf(table, "  %s", c)
			for _, r := range reports {
				fmt.Fprintf(table, "\t%s\t%s", verdictText(&r.Claims[c]), grouped(r.Claims[c].Checks))
			}
			below := "\n" + strings.Repeat("\t", 2*len(reports)+2)
			fmt.Fprintf(table, "\t%s\t%s\n", orBlank(reports[len(reports)-1].Claims[c].OutsideRuns),
				strings.Join(provedByText(c), below))
		}
	}
	table.Flush()
}

// printRefutations continues the table of claims, which has no room for these names.
func printRefutations(w io.Writer) {
	table := tabwriter.NewWriter(w, 0, 0, 2, ' ', 0)
	fmt.Fprintln(table, "\nrefuted as printed\tby the theorems")
	for _, c := range findings.InOrder() {
		if names := findings.ProofOf(c).RefutedBy; names != nil {
			lines := prose.Wrap(strings.Fields(strings.Join(names, ", ")), " ", 80)
			fmt.Fprintf(table, "  %s\t%s\n", c, strings.Join(lines, "\n\t"))
		}
	}
	table.Flush()
}

func printPaperT(w io.Writer, reports []*paper.Report) {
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

const legend = "checks counts the tests at which the claim could have failed; held says that it passed them. " +
	"Only a claim with a name under theorem is proved, and only as repaired. * marks a claim that the reading amends."

func surveyVerdict(r *paper.Report) string {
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
