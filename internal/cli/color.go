package cli

import (
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/vizing-audit/vizing/impl"
	"github.com/vizing-audit/vizing/internal/atomicfile"
	"github.com/vizing-audit/vizing/internal/audit"
	"github.com/vizing-audit/vizing/internal/casefile"
	"github.com/vizing-audit/vizing/internal/graphio"
	"github.com/vizing-audit/vizing/internal/verify"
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
	c.Flags().StringVar(&c.to, "to", "", "the output `format`: "+strings.Join(graphio.OutputFormats, ", ")+" (default: by -o's extension, or edges)")
	c.Flags().StringVarP(&c.output, "output", "o", "", "write to `file` and not to standard output")
	c.Flags().BoolVar(&c.json, "json", false, "run every checker, and print audit's JSON report, which has the coloring")
	c.Flags().StringVar(&c.trace, "trace", "", "also write the run's trace, as JSON Lines, to `file`")
	c.MarkFlagsMutuallyExclusive("json", "to")
	completeWith(c.Command, "to", graphio.OutputFormats...)
	c.RunE = func(_ *cobra.Command, paths []string) error {
		if err := c.run.parse(); err != nil {
			return err
		}
		if c.to == "" {
			if c.to = strings.ToLower(strings.TrimPrefix(filepath.Ext(c.output), ".")); !slices.Contains(graphio.OutputFormats, c.to) {
				c.to = graphio.OutputFormats[0]
			}
		}
		if err := casefile.OneOf("--to", c.to, graphio.OutputFormats); err != nil {
			return err
		}
		if c.output != "" && c.output != "-" {
			return atomicfile.Write(c.output, func(w io.Writer) error { return c.colorAll(w, paths) })
		}
		out := &heldWriter{to: c.OutOrStdout()}
		if err := c.colorAll(out, paths); err != nil {
			return err
		}
		return out.Flush()
	}
	return c.Command
}

func (c *colorCommand) colorAll(out io.Writer, paths []string) error {
	w, err := graphio.NewWriter(out, c.to)
	if err != nil {
		return err
	}
	for in := range c.input.inputs(c.Command, paths) {
		if err := in.notTrace(); err != nil {
			return err
		}
		run, err := c.run.caseFor(in)
		if err != nil {
			return err
		}
		result, err := c.color(in, run)
		if err != nil {
			return err
		}
		if c.json {
			err = printJSON(out, audit.NewReport(in.g, run.Setup, result))
		} else {
			err = w.Write(in.g, result.Colors)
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
func (c *colorCommand) color(in input, run *casefile.Case) (result audit.Result, err error) {
	limit := -1
	if plain := run.Algorithm == spec.Sequential && run.Start == nil && run.Epsilon == nil; plain {
		limit = run.G.MaxDegree() + 1
	}
	if limit >= 0 && run.Choices.IsZero() && !c.json && c.trace == "" {
		result.Result = impl.Result{Outcome: spec.Colored, Colors: impl.Color(run.G)}
	} else if result, err = c.runWatched(in, run); err != nil {
		return result, fmt.Errorf("%s: %w", in.g.Source, err)
	}
	refuse := func(code exitCode, why string) (audit.Result, error) {
		fmt.Fprintf(c.ErrOrStderr(), "vizing: %s: %s\n", in.g.Source, why)
		return result, code
	}
	switch {
	case c.Context().Err() != nil:
		return result, c.Context().Err()
	case result.Outcome == spec.Frozen:
		return refuse(exitIncomplete, "the run froze; try a larger -T or another --seed")
	case result.Outcome == spec.Aborted, result.Findings != nil && result.Findings.Violated():
		return refuse(exitViolated, `the run broke a claim; "vizing audit" with the same flags shows which`)
	}
	if _, fault := verify.CheckColors(run.G, result.Colors, limit); fault != nil {
		return refuse(exitViolated, "the coloring is wrong: "+fault.Describe(in.g.Name))
	}
	return result, nil
}

func (c *colorCommand) runWatched(in input, run *casefile.Case) (result audit.Result, err error) {
	if c.trace != "" && in.g.Index > 0 {
		return result, errors.New("--trace takes one graph or case, and the input has more")
	}
	err = withTrace(c.Context(), c.trace, []string{c.Flags().Arg(0), c.output}, func(watch watcher) (err error) {
		c.runner.Tap = interruptible(c.Context(), watch.tap(in, run.Setup))
		if c.json {
			result, err = c.runner.Run(run)
		} else {
			result.Result, err = c.runner.Unchecked(run)
		}
		return err
	})
	return result, err
}
