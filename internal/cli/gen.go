package cli

import (
	"cmp"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"
	"text/tabwriter"

	"github.com/spf13/cobra"

	"github.com/vizing-audit/vizing/internal/format"
	"github.com/vizing-audit/vizing/internal/format/casefile"
	"github.com/vizing-audit/vizing/internal/format/graphio"
	"github.com/vizing-audit/vizing/internal/generate/casegen"
	"github.com/vizing-audit/vizing/internal/generate/graphgen"
	"github.com/vizing-audit/vizing/spec"
)

func init() { commands = append(commands, newGen) }

func newGen() *cobra.Command {
	var output string
	var asCase bool
	var count int
	cmd := &cobra.Command{
		Use:   "gen FAMILY [NUMBER...]",
		Short: "Write a graph or a case from the generators",
		Example: `  vizing gen regular 20000 4 > graph.txt
  vizing gen flower-snark 5 --start stuck -T 2 > case.json
  vizing gen fan-cycle --algorithm faster --seed 7 | vizing audit -
  vizing gen any --algorithm basic --count 500 | vizing audit -`,
		Args: cobra.MinimumNArgs(1),
	}
	cmd.Long, cmd.ValidArgs = genHelp()
	run := addRunFlags(cmd, spec.Basic)
	addOutputFlag(cmd, &output)
	cmd.Flags().BoolVar(&asCase, "json", false, "write a graph as a case")
	cmd.Flags().IntVar(&count, "count", 0, "write `N` cases, one on each line, from the seeds --seed, --seed+1, …")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		if err := run.parse(); err != nil {
			return err
		}
		if run.given("count") {
			return writeOutput(cmd, output, func(w io.Writer) error { return writeCases(w, *run, count, args) })
		}
		in, err := generate(run, args[0], args[1:])
		if err != nil {
			return err
		}
		write := func(w io.Writer) error { return writeEdges(w, in.Graph.Graph) }
		if in.Case != nil || asCase || run.givenReading() || slices.ContainsFunc(setupFlags, run.given) {
			c, err := run.caseFor(in)
			if err != nil {
				return err
			}
			write = func(w io.Writer) error {
				_, err := w.Write(c.Format())
				return err
			}
		}
		return writeOutput(cmd, output, write)
	}
	return cmd
}

// writeCases writes, for each of count seeds, the case that gen writes for that seed alone.
func writeCases(w io.Writer, flags runFlags, count int, args []string) error {
	if count < 1 {
		return fmt.Errorf("--count is %d; it must be at least 1", count)
	}
	for k := range uint64(count) {
		run := flags
		run.seed += k
		in, err := generate(&run, args[0], args[1:])
		if err != nil {
			return err
		}
		c, err := run.caseFor(in)
		if err != nil {
			return err
		}
		if _, err := w.Write(c.Line()); err != nil || run.cmd.Context().Err() != nil {
			return cmp.Or(err, run.cmd.Context().Err())
		}
	}
	return nil
}

func genHelp() (text string, names []string) {
	var b strings.Builder
	table := tabwriter.NewWriter(&b, 0, 0, 2, ' ', 0)
	fmt.Fprint(table, "These graphs are written as edge lists, or as cases if a flag describes a run:\n\n")
	for _, f := range graphgen.All {
		fmt.Fprintf(table, "  %s %s\t%s\n", f.Name, f.Usage, f.About)
		names = append(names, f.Name)
	}
	fmt.Fprint(table, "\nThese cases are hard by construction. The seed decides whatever no flag does:\n\n")
	for _, s := range append([]casegen.Shape{{Name: "any", About: "one of those below"}}, casegen.Shapes...) {
		fmt.Fprintf(table, "  %s\t%s\n", s.Name, s.About)
		names = append(names, s.Name)
	}
	table.Flush()
	return strings.TrimSpace(b.String()), names
}

func generate(run *runFlags, name string, args []string) (format.Input, error) {
	if f := graphgen.Named(name); f != nil {
		numbers := make([]int, len(args))
		for k, arg := range args {
			var err error
			if numbers[k], err = strconv.Atoi(arg); err != nil {
				return format.Input{}, fmt.Errorf("%s %s: %q is not a whole number", name, f.Usage, arg)
			}
		}
		g, err := f.Build(numbers, run.seed)
		if err != nil {
			return format.Input{}, err
		}
		return format.Input{Graph: graphio.Numbered(g, name)}, nil
	}
	o := casegen.Options{Shape: casegen.ShapeNamed(name), T: run.t}
	var extra error
	if len(args) > 0 {
		extra = fmt.Errorf("%s takes no numbers; --seed varies it", name)
	}
	if err := cmp.Or(casefile.OneOf("family", name, run.cmd.ValidArgs), extra); err != nil {
		return format.Input{}, err
	}
	if run.given("algorithm") {
		o.Algorithm = run.parsed.Algorithm
	}
	if run.given("blocking") {
		o.Blocking = run.parsed.Blocking
	}
	c := casegen.Case(casegen.Seeded(run.seed), o)
	run.seed = c.Seed // the flag has seeded the generator, which has drawn the case's own
	return format.Input{Graph: graphio.Numbered(c.G, name), Case: c}, nil
}

func writeEdges(w io.Writer, g *spec.Graph) error {
	for edges := range slices.Chunk(graphgen.Edges(g.Edges()), 4096) {
		if _, err := w.Write(edges.Text()); err != nil {
			return err
		}
	}
	return nil
}
