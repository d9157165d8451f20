package main

import (
	_ "embed"
	"fmt"
	"strings"

	"github.com/vizing-audit/vizing/internal/audit/findings"
	"github.com/vizing-audit/vizing/spec"
)

//go:embed preface.txt
var preface string

func claimPage(c spec.Claim) string         { return c.String() + ".md" }
func amendmentPage(a spec.Amendment) string { return "findings/" + a.String() + ".md" }

func index() string {
	var b strings.Builder
	b.WriteString(preface)

	for _, rank := range findings.Ranks {
		fmt.Fprintf(&b, "\n### %s\n\n| where | finding | amendment |\n|---|---|---|\n", rank.Heading())
		for _, f := range findings.OfRank(rank) {
			var changes []string
			for _, a := range f.Amendments {
				changes = append(changes, link(a.String(), amendmentPage(a))+": "+a.Change())
			}
			row(&b, f.Where, f.Text, strings.Join(changes, " "))
		}
	}

	b.WriteString("\n## Claims\n\n| claim | where | statement | amended by |\n|---|---|---|---|\n")
	for _, c := range findings.InOrder() {
		s := c.Statement()
		var amendments []string
		for _, a := range s.Amendments {
			amendments = append(amendments, link(a.String(), amendmentPage(a)))
		}
		row(&b, link(s.ID, claimPage(c)), s.Where, s.Text, strings.Join(amendments, ", "))
	}
	return b.String()
}

func link(name, page string) string { return fmt.Sprintf("[`%s`](%s)", name, page) }

// row escapes the bars of |E0| and the like, which would end a cell.
func row(b *strings.Builder, cells ...string) {
	for _, cell := range cells {
		fmt.Fprintf(b, "| %s ", strings.ReplaceAll(cell, "|", `\|`))
	}
	b.WriteString("|\n")
}
