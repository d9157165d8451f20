package cli

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"iter"

	"github.com/spf13/cobra"

	"github.com/vizing-audit/vizing/internal/cli/progress"
	"github.com/vizing-audit/vizing/internal/format"
	"github.com/vizing-audit/vizing/internal/page"
	"github.com/vizing-audit/vizing/internal/verify"
	"github.com/vizing-audit/vizing/internal/verify/filecheck"
)

func init() { commands = append(commands, newVerify) }

func newVerify() *cobra.Command {
	var v verifier
	var bound string
	cmd := &cobra.Command{
		Use:   "verify GRAPH COLORING",
		Short: "Check an edge coloring made by anything",
		Long: `Check that COLORING gives each edge of GRAPH one color, and that no two edges
of one color meet. Colors are integers from 0 up; the distinct ones are counted.

COLORING is "u v color" rows in any order and direction, or the CSV, DOT or
GraphML that "vizing color" writes. GRAPH may be a case, and either file may be -.
The input flags describe GRAPH, and --encoding also a COLORING that is not UTF-8.

The exit code is 0 if the coloring is right, 1 if it is wrong, and 2 for bad input.`,
		Example: "  vizing verify graph.col coloring.txt\n" +
			"  ./my-colorer < graph.txt | vizing verify graph.txt - --colors delta+1",
		Args: cobra.ExactArgs(2),
	}
	v.input = addInputFlags(cmd)
	cmd.Flags().StringVar(&bound, "colors", "",
		"allow at most this `bound` on the colors: delta+1, delta, 2delta-1, 1.25delta, 7, …")
	cmd.Flags().BoolVar(&v.json, "json", false, "print a JSON object on one line for each graph")
	addPageFlag(cmd, &v.html)
	completeWith(cmd, "colors", "delta+1", "delta", "delta+2", "2delta-1")
	cmd.RunE = func(cmd *cobra.Command, args []string) (err error) {
		if cmd.Flags().Changed("colors") {
			if v.bound, err = verify.ParseBound(bound); err != nil {
				return fmt.Errorf("--colors: %w", err)
			}
		}
		if args[0] == "-" && args[1] == "-" {
			return errors.New("only one of GRAPH and COLORING can be standard input")
		}
		return v.run(cmd, args[0], args[1])
	}
	return cmd
}

type verifier struct {
	input *inputFlags
	bound verify.Bound
	json  bool
	html  string

	shown         *filecheck.Report // the first wrong coloring, or the first if none is wrong
	graphs, wrong int
	surplus       bool // the coloring outlasted the graphs
}

func (v *verifier) run(cmd *cobra.Command, graphPath, coloringPath string) error {
	file, err := v.input.open(cmd, graphPath)
	if err != nil {
		return err
	}
	defer file.Close()
	colorings, err := v.input.openColorings(cmd, coloringPath)
	if err != nil {
		return err
	}
	defer colorings.Close()
	out := &heldWriter{to: cmd.OutOrStdout()}
	err = v.printAll(cmd, out, filecheck.All(format.Graphs(file), colorings, v.bound))
	if err != nil && !errors.Is(err, context.Canceled) {
		return err
	}
	if err := writePage(v.html, v.page(file.Name(), err == nil).Write); err != nil {
		return err
	}
	if v.graphs != 1 && !v.json && !v.surplus && err == nil {
		fmt.Fprintln(out, v.totals())
	}
	if err := out.Flush(); err != nil {
		return err
	}
	if v.wrong == 0 && !v.surplus {
		return err
	}
	if err != nil {
		fmt.Fprintln(cmd.ErrOrStderr(), "vizing: interrupted; the run is incomplete")
	}
	return exitViolated
}

func (v *verifier) totals() string {
	return fmt.Sprintf("%d graphs: %d ok, %d wrong", v.graphs, v.graphs-v.wrong, v.wrong)
}

func (v *verifier) printAll(cmd *cobra.Command, w io.Writer, reports iter.Seq2[*filecheck.Report, error]) error {
	var bar *progress.Bar
	defer func() { bar.Done() }()
	for r, err := range reports {
		if err == nil {
			err = v.print(w, r)
		}
		if err != nil {
			return err
		}
		if v.surplus = r.G == nil; v.surplus {
			break
		}
		if v.graphs++; r.Found != nil {
			v.wrong++
		}
		if v.shown == nil || v.shown.Found == nil && r.Found != nil {
			v.shown = r
		}
		if r.G.Index == 1 {
			bar = progress.New(cmd.ErrOrStderr(), "graphs", -1)
		}
		bar.Add(1)
	}
	return nil
}

// print passes over the right colorings among several, unless JSON is asked for.
func (v *verifier) print(w io.Writer, r *filecheck.Report) (err error) {
	switch several := r.G != nil && r.G.Index > 0; {
	case v.json:
		return json.NewEncoder(w).Encode(r) // unlike printJSON, it escapes <, > and &
	case r.Fault != "" && several:
		_, err = fmt.Fprintf(w, "%s: %s\n", r.Source, faultText(r))
	case r.Fault != "":
		_, err = fmt.Fprintln(w, faultText(r))
	case !several:
		fmt.Fprintf(w, "ok: a proper coloring; edges %d, Δ %d, colors %d", r.Graph.Edges, r.Graph.MaxDegree, r.Colors)
		if r.Limit != nil {
			fmt.Fprintf(w, ", allowed %d", *r.Limit)
		}
		_, err = fmt.Fprintln(w)
	}
	return err
}

func faultText(r *filecheck.Report) string {
	if r.Place == "" {
		return r.Reason
	}
	return r.Reason + " (" + r.Place + ")"
}

func (v *verifier) page(source string, complete bool) *page.Verdict {
	p := &page.Verdict{Title: source, Text: "no graph was checked"}
	if r := v.shown; r != nil {
		p = &page.Verdict{Title: r.Source, G: r.G.Graph, Name: r.Coloring.Name, Entries: r.Coloring.Entries, Fault: r.Found}
		if p.Text = fmt.Sprintf("ok: a proper coloring; colors %d", r.Colors); r.Found != nil {
			p.Violated, p.Text = true, faultText(r)
		}
	}
	if v.surplus && !p.Violated {
		p.Violated, p.Text = true, filecheck.Surplus
	}
	if v.graphs > 1 {
		p.Details = append(p.Details, v.totals()+"; this page shows one")
	}
	if !complete {
		p.Details = append(p.Details, "interrupted; the run is incomplete")
	}
	return p
}
