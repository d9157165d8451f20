package cli

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"strconv"
	"strings"
	"unicode"

	"github.com/spf13/cobra"

	"github.com/vizing-audit/vizing/internal/audit"
	"github.com/vizing-audit/vizing/internal/graphio"
	"github.com/vizing-audit/vizing/internal/page"
	"github.com/vizing-audit/vizing/internal/progress"
	"github.com/vizing-audit/vizing/internal/verify"
	"github.com/vizing-audit/vizing/spec"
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
		Example: "  vizing verify graph.col coloring.txt\n  ./my-colorer < graph.txt | vizing verify graph.txt - --colors delta+1",
		Args:    cobra.ExactArgs(2),
	}
	v.input = addInputFlags(cmd)
	cmd.Flags().StringVar(&bound, "colors", "", "allow at most this `bound` on the colors: delta+1, delta, 2delta-1, 1.25delta, 7, …")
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
	shown *page.Verdict

	// out holds the results back, so that bad input prints none unless they are many.
	out           bytes.Buffer
	graphs, wrong int
	surplus       bool // the coloring outlasted the graphs
}

// A verifyReport is version 1 of what --json prints.
type verifyReport struct {
	Version  int         `json:"version"`
	Source   string      `json:"source,omitempty"`
	Graph    *audit.Size `json:"graph,omitempty"`
	Verdict  string      `json:"verdict"`
	Colors   int         `json:"colors"`
	Limit    *int        `json:"limit,omitempty"`
	Fault    verify.Kind `json:"fault,omitempty"`
	Reason   string      `json:"reason,omitempty"`
	Place    string      `json:"place,omitempty"`
	Vertices []string    `json:"at,omitempty"`
}

func (v *verifier) run(cmd *cobra.Command, graphPath, coloringPath string) error {
	graphs, err := v.input.open(cmd, graphPath)
	if err != nil {
		return err
	}
	defer graphs.Close()
	next := graphs.Next
	if graphs.Kind() == graphio.KindCase {
		if next, err = graphOfCase(graphs); err != nil {
			return err
		}
	}
	colorings, err := v.input.openColorings(cmd, coloringPath)
	if err != nil {
		return err
	}
	defer colorings.Close()
	err = v.checkAll(cmd, next, colorings)
	if err != nil && !errors.Is(err, context.Canceled) {
		return err
	}
	if err := v.writePage(graphs.Name(), err == nil); err != nil {
		return err
	}
	if v.graphs != 1 && !v.json && !v.surplus && err == nil {
		fmt.Fprintf(&v.out, "%d graphs: %d ok, %d wrong\n", v.graphs, v.graphs-v.wrong, v.wrong)
	}
	if _, err := v.out.WriteTo(cmd.OutOrStdout()); err != nil {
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

// graphOfCase stands in for r.Next when r holds a case.
func graphOfCase(r *graphio.Reader) (next func() (*graphio.Graph, error), err error) {
	c, err := readCase(r)
	if err != nil {
		return nil, err
	}
	done := false
	return func() (*graphio.Graph, error) {
		if done {
			return nil, io.EOF
		}
		done = true
		return graphio.Numbered(c.G, r.Name()), nil
	}, nil
}

func (v *verifier) checkAll(cmd *cobra.Command, next func() (*graphio.Graph, error), colorings *graphio.ColoringReader) error {
	var bar *progress.Bar
	defer func() { bar.Done() }()
	for {
		g, err := next()
		if err == io.EOF {
			break
		} else if err != nil {
			return err
		}
		coloring, err := colorings.Next(g)
		if err != nil {
			return err
		}
		if err := v.print(v.check(g, coloring), g.Index > 0); err != nil {
			return err
		}
		if g.Index == 1 {
			bar = progress.New(cmd.ErrOrStderr(), "graphs", -1)
		}
		if bar.Add(1); v.out.Len() > 1<<20 {
			bar.Done()
			if _, err := v.out.WriteTo(cmd.OutOrStdout()); err != nil {
				return err
			}
		}
	}
	place, err := colorings.Rest()
	if place == "" {
		return err
	}
	v.surplus = true
	return v.print(verifyReport{Version: 1, Verdict: "violated", Fault: verify.ExtraEdge, Place: place,
		Reason: surplusReason}, false)
}

const surplusReason = "extra edge: the coloring goes on after the last graph"

func (v *verifier) check(g *graphio.Graph, coloring *graphio.Coloring) verifyReport {
	r := verifyReport{Version: 1, Source: g.Source, Graph: new(audit.SizeOf(g.Graph)), Verdict: "held"}
	limit := v.bound.Limit(g.MaxDegree())
	if limit >= 0 {
		r.Limit = &limit
	}
	var fault *verify.Fault
	r.Colors, fault = verify.Check(g.Graph, coloring.Entries, limit)
	defer v.keepForPage(g, coloring, fault, &r) // once r is filled in
	if v.graphs++; fault == nil {
		return r
	}
	v.wrong++
	r.Verdict, r.Fault = "violated", fault.Kind
	r.Reason = fault.Describe(func(u spec.Vertex) string { return oneWord(coloring.Name(u)) })
	if fault.Entry >= 0 {
		r.Place = coloring.Place(fault.Entry)
	}
	for _, u := range fault.Vertices {
		r.Vertices = append(r.Vertices, coloring.Name(u))
	}
	return r
}

// oneWord quotes a name that would blur or break a line of text.
func oneWord(name string) string {
	if strings.ContainsFunc(name, func(r rune) bool { return r == ' ' || r == '–' || !unicode.IsPrint(r) }) {
		return strconv.Quote(name)
	}
	return name
}

// print passes over the right colorings among several, unless JSON is asked for.
func (v *verifier) print(r verifyReport, several bool) error {
	if v.json {
		return json.NewEncoder(&v.out).Encode(r)
	}
	switch {
	case r.Fault != "":
		if several {
			v.out.WriteString(r.Source + ": ")
		}
		if r.Place != "" {
			r.Reason += " (" + r.Place + ")"
		}
		fmt.Fprintln(&v.out, r.Reason)
	case !several:
		fmt.Fprintf(&v.out, "ok: a proper coloring; edges %d, Δ %d, colors %d", r.Graph.Edges, r.Graph.MaxDegree, r.Colors)
		if r.Limit != nil {
			fmt.Fprintf(&v.out, ", allowed %d", *r.Limit)
		}
		v.out.WriteByte('\n')
	}
	return nil
}
