package cli

import (
	"cmp"
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/vizing-audit/vizing/internal/audit"
	"github.com/vizing-audit/vizing/internal/audit/batch"
	"github.com/vizing-audit/vizing/internal/format"
	"github.com/vizing-audit/vizing/internal/format/casefile"
	"github.com/vizing-audit/vizing/internal/format/graphio"
	"github.com/vizing-audit/vizing/spec"
)

func init() { commands = append(commands, newColor) }

type colorCommand struct {
	*cobra.Command
	run        *runFlags
	input      *inputFlags
	to, output string
	json       bool
	trace      string
	runner     audit.Runner
}

func newColor() *cobra.Command {
	c := &colorCommand{Command: &cobra.Command{
		Use:   "color FILE",
		Short: "Color a graph's edges with at most Δ+1 colors",
		Long: `color prints "u v color" for each edge, with the file's own vertex names and colors
from 1. It verifies the coloring before it prints anything.

The default is Section 2's sequential algorithm, with at most Δ+1 colors. The
distributed algorithms use at most Δ+2, and exit 3 if a small -T makes them freeze.`,
		Example: `  vizing color graph.col
  vizing color network.graphml -o colored.dot
  vizing color --algorithm faster --to csv edges.csv`,
		Args: cobra.ExactArgs(1),
	}}
	c.run, c.input = addRunFlags(c.Command, spec.Sequential), addInputFlags(c.Command)
	c.Flags().StringVar(&c.to, "to", "",
		"the output `format`: "+strings.Join(graphio.OutputFormats, ", ")+" (default: by -o's extension, or edges)")
	addOutputFlag(c.Command, &c.output)
	c.Flags().BoolVar(&c.json, "json", false, "run every checker, and print audit's JSON report, which has the coloring")
	c.Flags().StringVar(&c.trace, "trace", "", "also write the run's trace, as JSON Lines, to `file`")
	c.MarkFlagsMutuallyExclusive("json", "to")
	completeWith(c.Command, "to", graphio.OutputFormats...)
	c.RunE = func(_ *cobra.Command, paths []string) error {
		if err := c.run.parse(); err != nil {
			return err
		}
		if c.to == "" {
			c.to = strings.ToLower(strings.TrimPrefix(filepath.Ext(c.output), "."))
			if !slices.Contains(graphio.OutputFormats, c.to) {
				c.to = graphio.OutputFormats[0]
			}
		}
		if err := casefile.OneOf("--to", c.to, graphio.OutputFormats); err != nil {
			return err
		}
		return writeOutput(c.Command, c.output, func(w io.Writer) error { return c.colorAll(w, paths) })
	}
	return c.Command
}

func (c *colorCommand) colorAll(out io.Writer, paths []string) error {
	w, err := graphio.NewWriter(out, c.to)
	if err != nil {
		return err
	}
	for in := range c.input.inputs(c.Command, paths) {
		run, err := c.run.caseFor(in)
		if err != nil {
			return err
		}
		result, err := c.color(in, run)
		if err != nil {
			return err
		}
		if c.json {
			err = printJSON(out, audit.NewReport(in.Graph.Source, in.Graph.Name, run.Setup, result))
		} else {
			err = w.Write(in.Graph, result.Colors)
		}
		if err != nil {
			return err
		}
	}
	if c.json {
		return nil
	}
	return w.Close()
}

// color returns a verified coloring, or says on standard error why there is none.
func (c *colorCommand) color(in format.Input, run *casefile.Case) (result audit.Result, err error) {
	if c.trace != "" && in.Graph.Index > 0 {
		return result, fmt.Errorf("%s: --trace takes one graph or case, and the input has more", in.Graph.Source)
	}
	err = withTrace(c.Context(), c.trace, []string{c.Flags().Arg(0), c.output}, func(watch batch.Watcher) error {
		result, err = c.runner.Color(c.Context(), run, c.json, watch(in, run.Setup, &c.runner.Auditor))
		return err
	})
	if err = cmp.Or(err, c.Context().Err()); err != nil {
		return result, fmt.Errorf("%s: %w", in.Graph.Source, err)
	}
	if err := result.Usable(run, in.Graph.Name); err != nil {
		fmt.Fprintf(c.ErrOrStderr(), "vizing: %s: %v\n", in.Graph.Source, err)
		return result, exitFor(result.Outcome != spec.Frozen, true)
	}
	return result, nil
}
