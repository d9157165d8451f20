// Package filecheck holds a file of colorings against a file of graphs. It stands apart
// from package verify, which package oracle links without any reader of files.
package filecheck

import (
	"iter"
	"strconv"
	"strings"
	"unicode"

	"github.com/vizing-audit/vizing/internal/audit"
	"github.com/vizing-audit/vizing/internal/format/graphio"
	"github.com/vizing-audit/vizing/internal/verify"
	"github.com/vizing-audit/vizing/spec"
)

// A Report is version 1 of what --json prints.
type Report struct {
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

	// What was checked and found. They are nil for a coloring that outlasts the graphs.
	G        *graphio.Graph    `json:"-"`
	Coloring *graphio.Coloring `json:"-"`
	Found    *verify.Fault     `json:"-"`
}

// All yields a report for each graph, and one more if the colorings go on after the last.
// An error is the last thing that it yields.
func All(graphs iter.Seq2[*graphio.Graph, error], colorings *graphio.ColoringReader,
	bound verify.Bound) iter.Seq2[*Report, error] {
	return func(yield func(*Report, error) bool) {
		for g, err := range graphs {
			var coloring *graphio.Coloring
			if err == nil {
				coloring, err = colorings.Next(g)
			}
			if err != nil {
				yield(nil, err)
				return
			}
			if !yield(check(g, coloring, bound), nil) {
				return
			}
		}
		if place, err := colorings.Rest(); place != "" || err != nil {
			yield(&Report{Version: 1, Verdict: "violated", Fault: verify.ExtraEdge, Place: place, Reason: Surplus}, err)
		}
	}
}

// Surplus is the reason of that last report.
const Surplus = "extra edge: the coloring goes on after the last graph"

func check(g *graphio.Graph, coloring *graphio.Coloring, bound verify.Bound) *Report {
	r := &Report{Version: 1, Source: g.Source, Graph: new(audit.SizeOf(g.Graph)), Verdict: "held", G: g, Coloring: coloring}
	limit := bound.Limit(g.MaxDegree())
	if limit >= 0 {
		r.Limit = &limit
	}
	if r.Colors, r.Found = verify.Check(g.Graph, coloring.Entries, limit); r.Found == nil {
		return r
	}
	r.Verdict, r.Fault = "violated", r.Found.Kind
	r.Reason = r.Found.Describe(func(u spec.Vertex) string { return oneWord(coloring.Name(u)) })
	if r.Found.Entry >= 0 {
		r.Place = coloring.Place(r.Found.Entry)
	}
	for _, u := range r.Found.Vertices {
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
