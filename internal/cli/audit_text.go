package cli

import (
	"cmp"
	"fmt"
	"io"
	"strconv"
	"strings"
	"text/tabwriter"

	"github.com/vizing-audit/vizing/internal/audit"
	"github.com/vizing-audit/vizing/internal/audit/batch"
	"github.com/vizing-audit/vizing/spec"
)

// printHeadline is the one line that each graph gets.
func printHeadline(w io.Writer, r *audit.Report) error {
	_, err := fmt.Fprintln(w, r.Headline())
	return err
}

// printAudited follows the headlines with the claims of the one run, or of them all.
// It returns the notes for standard error.
func printAudited(w io.Writer, total *batch.Total) (notes []string) {
	r := total.Last
	verdicts := r.Verdicts
	if total.Runs == 1 {
		fmt.Fprintf(w, "%s algorithm, %s reading", r.Algorithm, readingText(verdicts))
		if r.Algorithm != spec.Sequential {
			fmt.Fprintf(w, ", %s blocking, T = %s\niterations %d, load %d, rounds %s",
				r.Blocking, r.T, r.Iterations, r.Load, cmp.Or(r.Rounds, "not stated"))
		}
	} else {
		verdicts = total.Verdicts(r.Setup.Amendments)
		fmt.Fprintf(w, "\n%s runs, of which %s froze", grouped(total.Runs), grouped(total.Frozen))
	}
	fmt.Fprint(w, "\n\n")
	printClaims(w, verdicts, total.Applies)
	if total.Runs == 1 {
		printIncidents(w, verdicts.Claims, r)
		return r.Notes
	}
	printIncidents(w, verdicts.Claims, nil)
	if verdicts.Marks["truncated"] == 0 && r.Algorithm != spec.Sequential {
		return []string{"T exceeds every path that came up, so the claims about blocking edges are vacuous. " +
			"To test them, try --start stuck -T 2."}
	}
	return nil
}

func readingText(v audit.Verdicts) string {
	if len(v.Without) == 0 {
		return v.Reading
	}
	return v.Reading + " (without " + strings.Join(v.Without, ", ") + ")"
}

// printClaims is the table of the claims that apply, or that were tested.
func printClaims(w io.Writer, v audit.Verdicts, applies audit.Scope) {
	table := tabwriter.NewWriter(w, 0, 0, 2, ' ', 0)
	fmt.Fprintln(table, "claim\tverdict\tchecks\tmargin")
	for c := range v.Claims {
		row := &v.Claims[c]
		if !applies[c] && row.Verdict == spec.Vacuous {
			continue
		}
		fmt.Fprintf(table, "%s\t%s\t%s\t", row.ID, verdictText(row), grouped(row.Checks))
		if row.Margin != nil {
			fmt.Fprint(table, grouped(*row.Margin))
		}
		if row.OutsideRuns > 0 {
			fmt.Fprintf(table, " (%s runs outside-hypothesis)", grouped(row.OutsideRuns))
		}
		if row.UndecidedRuns > 0 {
			fmt.Fprintf(table, " (%s runs undecided)", grouped(row.UndecidedRuns))
		}
		fmt.Fprintln(table)
	}
	table.Flush()
	fmt.Fprintf(w, "\n%s\n%s\n", wrapped(legend, ""), marksText(v.Marks))
}

// printIncidents explains each failure. Given the report of a single run, it also
// names the vertices that the explanation calls by number.
func printIncidents(w io.Writer, rows []audit.ClaimReport, r *audit.Report) {
	for _, row := range rows {
		for _, i := range row.Incidents() {
			place := i.Witness
			if i.Step > 0 {
				place = strings.TrimPrefix(fmt.Sprintf("%s, step %d", place, i.Step), ", ")
			}
			fmt.Fprintf(w, "\n  %s: %s (%s)\n%s\n", row.ID, row.Verdict, place, wrapped(i.Detail, "    "))
			var names []string
			for k, v := range i.Numbers[:min(len(i.Numbers), 40)] {
				if r != nil && i.Vertices[k] != strconv.Itoa(int(v)) {
					names = append(names, fmt.Sprintf("%d is %q", v, i.Vertices[k]))
				}
			}
			if names != nil {
				fmt.Fprintln(w, wrapped("In the file, vertex "+strings.Join(names, ", ")+".", "    "))
			}
		}
	}
}
