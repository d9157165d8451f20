package cli

import (
	"cmp"
	"errors"

	"github.com/spf13/cobra"

	"github.com/vizing-audit/vizing/internal/audit/paper"
	"github.com/vizing-audit/vizing/spec"
)

func init() { commands = append(commands, newAudit) }

type auditCommand struct {
	*cobra.Command
	run         *runFlags
	input       *inputFlags
	json        bool
	html, trace string
	cases       int
}

func newAudit() *cobra.Command {
	c := &auditCommand{Command: &cobra.Command{
		Use:   "audit [FILE...]",
		Short: "Check the paper's claims, on its own cases or on your graphs, cases and traces",
		Long: `With no file, audit checks the whole paper in both readings, on the built-in corpus
and on seeded generated cases. It exits 0 if all is as recorded and the repaired
reading is clean.

With files, it runs each graph or case with every checker on, or checks a trace.
It exits 1 if a claim is violated, and 3 if a run froze or a claim is undecided.`,
		Example: `  vizing audit
  vizing audit --start stuck -T 6 graph.col
  vizing audit corpus/shared-path.json --html page.html
  nauty-geng -q 7 | vizing audit --algorithm faster -`,
	}}
	c.run, c.input = addRunFlags(c.Command, spec.Basic), addInputFlags(c.Command)
	flags := c.Flags()
	flags.BoolVar(&c.json, "json", false, "print each report as one line of JSON")
	addPageFlag(c.Command, &c.html)
	flags.StringVar(&c.trace, "trace", "", "also write the run's trace, as JSON Lines, to `file`")
	flags.IntVar(&c.cases, "cases", paper.DefaultCases, "with no file: the `number` of generated cases for each reading")
	c.RunE = func(_ *cobra.Command, paths []string) error {
		if err := c.run.parse(); err != nil {
			return err
		}
		defer spaceOutCollections()()
		if len(paths) > 0 {
			if err := c.run.refuse("is for the audit with no file", "cases"); err != nil {
				return err
			}
			return c.auditFiles(paths)
		}
		var negative error
		if c.cases < 0 {
			negative = errors.New("--cases cannot be negative")
		}
		if err := cmp.Or(negative, c.run.refuse("needs a file to audit; \"-\" is standard input",
			append(setupFlags, "trace", "format")...)); err != nil {
			return err
		}
		return c.auditPaper()
	}
	return c.Command
}
