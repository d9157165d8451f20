package main

import (
	"strings"

	"github.com/vizing-audit/vizing/internal/audit/findings"
	"github.com/vizing-audit/vizing/internal/support/prose"
	"github.com/vizing-audit/vizing/spec"
)

// withStatus gives a claim's page, just under its title, the quotation that says how far the claim is proved.
func withStatus(page string, c spec.Claim) string {
	title, rest, _ := strings.Cut(page, "\n\n")
	if strings.HasPrefix(rest, "> ") {
		_, rest, _ = strings.Cut(rest, "\n\n")
	}
	lines := prose.Wrap(strings.Fields(status(findings.ProofOf(c))), " ", 118)
	return title + "\n\n> " + strings.Join(lines, "\n> ") + "\n\n" + rest
}

func status(p findings.Proof) string {
	const model = "[in the Coq model](trusted.md), as repaired, by "
	text := "**Not proved.** No theorem states this claim, and the argument below is not machine-checked."
	switch {
	case p.Unproved != "":
		text = "**Proved in part** " + model + inCode(p.ProvedBy) + ". **Not proved:** " + p.Unproved
	case p.ProvedBy != nil:
		text = "**Proved** " + model + inCode(p.ProvedBy) + "."
	case p.RefutedBy != nil:
		text = "**Not proved** as repaired. No theorem states that form, and the argument below is not machine-checked."
	}
	if p.RefutedBy != nil {
		text += " **Refuted** as printed by " + inCode(p.RefutedBy) + "."
	}
	return text
}

// inCode lists names, each in backquotes.
func inCode(names []string) string {
	if names == nil {
		return ""
	}
	return "`" + strings.Join(names, "`, `") + "`"
}
