package main

import (
	_ "embed"
	"fmt"
	"slices"
	"strings"

	"github.com/vizing-audit/vizing/spec"
)

//go:embed preface.txt
var preface string

func claimPage(c spec.Claim) string         { return c.String() + ".md" }
func amendmentPage(a spec.Amendment) string { return "findings/" + a.String() + ".md" }

func index() string {
	var b strings.Builder
	b.WriteString(preface)

	b.WriteString("\n## Findings\n\n| amendment | what it changes | in the statement of |\n|---|---|---|\n")
	for _, a := range spec.AllAmendments() {
		var claims []string
		for _, c := range spec.AllClaims() {
			if slices.Contains(c.Statement().Amendments, a) {
				claims = append(claims, link(c.String(), claimPage(c)))
			}
		}
		row(&b, link(a.String(), amendmentPage(a)), a.Change(), strings.Join(claims, ", "))
	}

	b.WriteString("\n## Claims\n\n| claim | where | statement | amended by |\n|---|---|---|---|\n")
	for _, c := range spec.AllClaims() {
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
