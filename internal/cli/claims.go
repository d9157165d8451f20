package cli

import (
	"fmt"
	"io"
	"strings"
	"text/tabwriter"

	"github.com/spf13/cobra"

	"github.com/vizing-audit/vizing/internal/audit"
	"github.com/vizing-audit/vizing/internal/audit/findings"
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
}

type amendmentInfo struct {
	Name   string        `json:"name"`
	Change string        `json:"change"`
	Rank   findings.Rank `json:"rank"`
}

func newClaims() *cobra.Command {
	var asJSON bool
	cmd := &cobra.Command{
		Use:     "claims [ID]",
		Short:   "List the claims and amendments, or explain one claim",
		Example: "  vizing claims\n  vizing claims step-independent",
		Args:    cobra.MaximumNArgs(1),
	}
	for _, c := range spec.AllClaims() {
		cmd.ValidArgs = append(cmd.ValidArgs, c.String())
	}
	cmd.Flags().BoolVar(&asJSON, "json", false, "print each claim as one line of JSON")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		claims, out := spec.AllClaims(), &heldWriter{to: cmd.OutOrStdout()}
		if len(args) == 1 {
			c, ok := spec.ClaimByID(args[0])
			if !ok {
				return fmt.Errorf("unknown claim %q; \"vizing claims\" lists them", args[0])
			}
			claims = []spec.Claim{c}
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
	s := c.Statement()
	info := claimInfo{audit.ReportVersion, s.ID, s.Where, s.Text, []amendmentInfo{}, "proofs-notes/" + s.ID + ".md"}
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
	fmt.Fprintf(w, "\n%s has the proof, the checker and what it can establish.\n", c.Note)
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
}
