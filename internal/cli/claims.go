package cli

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"text/tabwriter"

	"github.com/spf13/cobra"

	"github.com/vizing-audit/vizing/internal/audit"
	"github.com/vizing-audit/vizing/internal/audit/findings"
	"github.com/vizing-audit/vizing/internal/page"
	"github.com/vizing-audit/vizing/spec"
)

func init() { commands = append(commands, newClaims) }

type claimInfo struct {
	Version    int             `json:"version"`
	ID         string          `json:"id"`
	Where      string          `json:"where"`
	Statement  string          `json:"statement"`
	Amendments []amendmentInfo `json:"amendments"`
	Note       string          `json:"note"`
	ProvedBy   []string        `json:"proved_by,omitempty"`
	RefutedBy  []string        `json:"refuted_by,omitempty"`
	Unproved   string          `json:"unproved,omitempty"`
}

type amendmentInfo struct {
	Name   string        `json:"name"`
	Change string        `json:"change"`
	Rank   findings.Rank `json:"rank"`
}

func newClaims() *cobra.Command {
	var asJSON bool
	var html string
	cmd := &cobra.Command{
		Use:     "claims [ID]",
		Short:   "List the claims, amendments and theorems, or explain one claim",
		Example: "  vizing claims\n  vizing claims step-independent\n  vizing claims --html errata.html",
		Args:    cobra.MaximumNArgs(1),
	}
	for _, c := range spec.AllClaims() {
		cmd.ValidArgs = append(cmd.ValidArgs, c.String())
	}
	cmd.Flags().BoolVar(&asJSON, "json", false, "print each claim as one line of JSON")
	addPageFlag(cmd, &html)
	cmd.Flag("html").Usage = "also write the paper's errata, as a self-contained page, to `file`"
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		claims, out := spec.AllClaims(), &heldWriter{to: cmd.OutOrStdout()}
		if len(args) == 1 {
			c, ok := spec.ClaimByID(args[0])
			if !ok {
				return fmt.Errorf("unknown claim %q; \"vizing claims\" lists them", args[0])
			}
			if html != "" {
				return errors.New("--html writes the errata of the whole paper; give it no claim")
			}
			claims = []spec.Claim{c}
		}
		if err := writePage(html, page.WriteErrata); err != nil {
			return err
		}
		switch {
		case asJSON:
			for _, c := range claims {
				if err := printJSON(out, infoOf(c)); err != nil {
					return err
				}
			}
		case len(args) == 1:
			explainClaim(out, infoOf(claims[0]))
		default:
			listClaims(out)
		}
		return out.Flush()
	}
	return cmd
}

func infoOf(c spec.Claim) claimInfo {
	s, proof := c.Statement(), findings.ProofOf(c)
	info := claimInfo{audit.ReportVersion, s.ID, s.Where, s.Text, []amendmentInfo{}, "proofs-notes/" + s.ID + ".md",
		proof.ProvedBy, proof.RefutedBy, proof.Unproved}
	for _, a := range s.Amendments {
		info.Amendments = append(info.Amendments, amendmentInfo{a.String(), a.Change(), findings.Of(a).Rank})
	}
	return info
}

func explainClaim(w io.Writer, c claimInfo) {
	fmt.Fprintf(w, "%s (%s)\n\n%s\n", c.ID, c.Where, wrapped(c.Statement, "  "))
	for _, a := range c.Amendments {
		fmt.Fprintf(w, "\nAmended by %s (proofs-notes/findings/%[1]s.md):\n\n%s\n", a.Name, wrapped(a.Change, "  "))
	}
	say := func(heading, text string) {
		if text != "" {
			fmt.Fprintf(w, "\n%s:\n\n%s\n", heading, wrapped(text, "  "))
		}
	}
	say("Refuted as printed, in proofs/Theorems.v, by", strings.Join(c.RefutedBy, ", "))
	switch {
	case c.ProvedBy == nil:
		fmt.Fprintln(w, "\nNo theorem of proofs/Theorems.v proves it.")
	case c.Unproved == "":
		say("Proved as repaired, in proofs/Theorems.v, by", strings.Join(c.ProvedBy, ", "))
	default:
		say("Proved in part, as repaired, in proofs/Theorems.v, by", strings.Join(c.ProvedBy, ", "))
		say("Not proved", c.Unproved)
	}
	fmt.Fprintf(w, "\n%s has the argument, the checker and what it can establish.\n", c.Note)
}

func listClaims(w io.Writer) {
	table := tabwriter.NewWriter(w, 0, 0, 2, ' ', 0)
	fmt.Fprintln(table, "claim\twhere\tstatement")
	for _, c := range spec.AllClaims() {
		s := c.Statement()
		first, _, _ := strings.Cut(wrapped(s.Text, strings.Repeat(" ", 25)), "\n")
		if first = strings.TrimSpace(first); first != s.Text {
			first += " …"
		}
		fmt.Fprintf(table, "%s\t%s\t%s\n", s.ID, s.Where, first)
	}
	table.Flush()
	fmt.Fprintln(table, "\namendment\trank\tchange")
	for _, f := range findings.All {
		for _, a := range f.Amendments {
			fmt.Fprintf(table, "%s\t%s\t%s\n", a, f.Rank, a.Change())
		}
	}
	table.Flush()
	listTheorems(w)
}

func listTheorems(w io.Writer) {
	table := tabwriter.NewWriter(w, 0, 0, 2, ' ', 0)
	fmt.Fprintln(table, "\nclaim\tproved as repaired by\trefuted as printed by")
	for _, c := range spec.AllClaims() {
		proved, refuted := provedByText(c), findings.ProofOf(c).RefutedBy
		for i := range max(len(proved), len(refuted)) {
			fmt.Fprintf(table, "%s\t%s\t%s\n", lineOf([]string{c.String()}, i), lineOf(proved, i), lineOf(refuted, i))
		}
	}
	table.Flush()
	fmt.Fprintf(w, "\n%s\n", wrapped(theoremLegend, ""))
}

const theoremLegend = "The theorems are in proofs/Theorems.v, and are about a Coq model of the algorithms. " +
	"† marks a claim that is proved only in part; \"vizing claims ID\" says what is left."

// provedByText has a line for each theorem that proves the claim.
func provedByText(c spec.Claim) []string {
	proof := findings.ProofOf(c)
	lines := slices.Clone(proof.ProvedBy)
	if proof.Unproved != "" {
		lines[0] += " †"
	}
	return lines
}

// lineOf is line i of a cell, which is blank below its last.
func lineOf(cell []string, i int) string {
	if i < len(cell) {
		return cell[i]
	}
	return ""
}
