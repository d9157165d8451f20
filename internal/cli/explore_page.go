package cli

import (
	"fmt"
	"io"

	"github.com/vizing-audit/vizing/internal/page"
)

// page is the table of all the inputs together, with a stepper for each shrunk witness.
func (c *exploreCommand) page(w io.Writer) error {
	r := c.total.First
	if r == nil {
		return (&page.Verdict{Title: "explore", Text: "the input has no graph"}).Write(w)
	}
	summary := []string{fmt.Sprintf("%s algorithm, %s blocking; %s runs, of which %s froze.",
		r.Algorithm, r.Blocking, grouped(c.total.Runs), grouped(c.total.Frozen))}
	title := "explore " + r.Source
	if c.total.Inputs == 1 {
		summary = append(summary, "Covered: "+r.Covered+".")
	} else {
		title = fmt.Sprintf("explore, on %s inputs", grouped(c.total.Inputs))
	}
	if c.total.Partial {
		summary = append(summary, "The search is INCOMPLETE.")
	}
	return page.WriteSearch(w, title, summary, c.total.Verdicts(r.Setup.Amendments), c.total.Witnesses)
}
