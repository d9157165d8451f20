package cli

import (
	"strings"

	"github.com/vizing-audit/vizing/internal/oracle"
	"github.com/vizing-audit/vizing/internal/page"
)

// writePage draws the counterexample. With none, the page says what was tried.
func (f *oracleFlags) writePage(r *oracle.Result, argv []string) error {
	v := &page.Verdict{Title: strings.Join(argv, " ")}
	if found := r.Failure; found != nil {
		v.Violated, v.Text, v.Details = true, "violated: "+found.Detail, []string{r.Provenance()}
		v.G, v.Entries, v.Fault = found.Graph, found.Entries, found.Fault
		if found.Stderr != "" {
			v.Details = append(v.Details, "its standard error:\n"+oracleIndent(found.Stderr))
		}
	} else {
		text, account, _ := strings.Cut(r.Account(), "\n")
		v.Text, v.Details = text, []string{account}
	}
	return writePage(f.html, v.Write)
}
