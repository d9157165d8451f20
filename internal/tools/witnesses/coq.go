package main

import (
	"fmt"
	"io/fs"
	"slices"
	"strings"

	"github.com/vizing-audit/vizing/internal/audit"
	"github.com/vizing-audit/vizing/internal/format/casefile"
	"github.com/vizing-audit/vizing/spec"
)

// used names the cases. Others may join the corpus without touching the proofs.
var used = []string{
	"later-beta", "later-beta_faster", "sibling-leaf", "semi-destroyed-again", "semi-destroyed-again_faster",
	"shared-path", "shared-path_seven-edges", "destroy-on-loss", "merge-frees-alpha", "open-center", "harmless-end",
	"blocking-footprint", "uncolored-independent", "reverse-fan-k-colors",
}

const preface = `(** Written by "make generate" from corpus/. Do not edit.
    Each witness has the start and the open choices of the file of its name. Where the file leaves T to the paper,
    T is the number of vertices here, which no path reaches either. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Vizing Require Import Model.Run Refutations.Play.
`

func witnesses(cases fs.FS) (string, error) {
	text := preface
	for _, name := range used {
		data, err := fs.ReadFile(cases, name+".json")
		if err != nil {
			return "", err
		}
		c, err := casefile.Parse(data, name+".json")
		if err != nil {
			return "", err
		}
		definition, err := witness(c)
		if err != nil {
			return "", fmt.Errorf("%s.json: %w", name, err)
		}
		text += fmt.Sprintf("\nDefinition %s_witness := %s.\n", strings.ReplaceAll(name, "-", "_"), definition)
	}
	return text, nil
}

func witness(c *casefile.Case) (string, error) {
	algorithm := map[spec.Algorithm]string{spec.Basic: "Basic", spec.Faster: "Faster", spec.Bipartite: "Bipartite"}[c.Algorithm]
	if algorithm == "" || c.Blocking != spec.Random || c.FirstAlpha > 1 || c.Epsilon != nil {
		return "", fmt.Errorf("a witness is a whole run of Algorithm 1, 2 or 4, with random blocking")
	}
	var events []string
	runner := audit.Runner{Tap: func(e spec.Event) bool {
		events = append(events, choices(c, e)...)
		return true
	}}
	if _, err := runner.Unchecked(c); err != nil {
		return "", err
	}
	edges := make([]string, c.G.M())
	for e, ends := range c.G.Edges() {
		edges[e] = tuple(ends[0], ends[1], paint(c.Color(spec.Edge(e))))
	}
	_, T := c.Truncation()
	return fmt.Sprintf("Witness %s %d %d\n  %s\n  %s", algorithm, T, c.G.N(), wrapped(edges), wrapped(events)), nil
}

// choices gives the events of Model/Run.v that carry an event's open choices.
func choices(c *casefile.Case, event spec.Event) []string {
	edge := func(e spec.Edge) string {
		u, v := c.G.Ends(e)
		return fmt.Sprintf("(%d, %d)", min(u, v), max(u, v))
	}
	switch e := event.(type) {
	case *spec.Schedule:
		return []string{"Classes " + list(e.Classes, number)}
	case *spec.Matching:
		return []string{"Match " + list(e.Edges, edge)}
	case *spec.Grow:
		return []string{"Grow " + list(e.Fans, func(F spec.Fan) string {
			return tuple(F.Center, F.Leaves[0].To, list(F.Leaves, func(x spec.Leaf) string { return number(x.M) }))
		})}
	case *spec.Items:
		return items(c.Algorithm, e.Fans)
	case *spec.Conflicts:
		var nodes []string
		for i, v := range e.Centers {
			nodes = append(nodes, fmt.Sprintf("(%d, %d)", v, e.Colors[i]))
		}
		return []string{"ColorConflicts " + sequence(nodes)}
	case *spec.Step:
		if e.Line != spec.SemiDestroyedLine {
			return []string{"Block " + list(e.Repairs, func(r spec.Repair) string { return number(r.Blocked) })}
		}
	case *spec.Freeze:
		return []string{"Freeze"}
	case *spec.Recolor:
		return []string{"Recolor " + list(e.Writes, func(w spec.Write) string {
			return fmt.Sprintf("(%s, %d)", edge(w.Edge), w.Color)
		})}
	}
	return nil
}

// items gives the picked edges and the divisions. The items of one center come together.
func items(algorithm spec.Algorithm, fans []spec.Fan) []string {
	var picked, divisions, leaves, βs []string
	for i, F := range fans {
		for _, x := range F.Leaves {
			picked, leaves = append(picked, fmt.Sprintf("(%d, %d)", F.Center, x.To)), append(leaves, number(x.To))
		}
		if βs = append(βs, number(F.Beta)); i+1 == len(fans) || fans[i+1].Center != F.Center {
			divisions = append(divisions, fmt.Sprintf("(%d, %s, %s)", F.Center, sequence(leaves), sequence(βs)))
			leaves, βs = nil, nil
		}
	}
	events := []string{"Divide " + sequence(divisions)}
	if algorithm == spec.Bipartite {
		return slices.Insert(events, 0, "Pick "+sequence(picked))
	}
	return events
}

func paint(c spec.Color) string {
	switch c {
	case spec.Uncolored:
		return "Blank"
	case spec.Star:
		return "Star"
	}
	return "Color " + number(c)
}

func number[T ~int | ~int32](x T) string { return fmt.Sprint(int(x)) }

func tuple(u, v spec.Vertex, third string) string { return fmt.Sprintf("(%d, %d, %s)", u, v, third) }

func list[T any](items []T, show func(T) string) string {
	var shown []string
	for _, x := range items {
		shown = append(shown, show(x))
	}
	return sequence(shown)
}

func sequence(items []string) string {
	if len(items) == 0 {
		return "[::]"
	}
	return "[:: " + strings.Join(items, "; ") + "]"
}

// wrapped is a sequence on lines of about 120 columns.
func wrapped(items []string) string {
	lines := []string{"[::"}
	for _, item := range items {
		if len(lines[len(lines)-1])+len(item) > 116 {
			lines = append(lines, "     ")
		}
		lines[len(lines)-1] += " " + item + ";"
	}
	return strings.TrimSuffix(strings.Join(lines, "\n"), ";") + "]"
}
