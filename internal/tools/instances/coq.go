package main

import (
	"fmt"
	"math/big"
	"strings"

	"github.com/vizing-audit/vizing/spec"
)

const preface = `(** Written by "make generate" from package spec. Do not edit. Chance/Binary.v says what the columns are. *)
From Vizing Require Import Chance.Binary.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq div zify.
`

// samples has n on both sides of a power of 2, a graph with no edge, and values of λ that make 2tλ round.
var samples = []struct {
	n, Δ int
	λ    *big.Rat
}{
	{1, 0, big.NewRat(2, 1)}, {3, 2, big.NewRat(2, 1)}, {16, 3, big.NewRat(9, 8)}, {17, 5, big.NewRat(22, 7)},
	{1000, 12, big.NewRat(64, 1)},
}

var algorithms = []struct {
	name string
	spec.Algorithm
}{{"Basic", spec.Basic}, {"Faster", spec.Faster}, {"Bipartite", spec.Bipartite}}

func instances() (string, error) {
	var b strings.Builder
	b.WriteString(preface)
	for _, c := range samples {
		g, err := star(c.n, c.Δ)
		if err != nil {
			return "", err
		}
		p, q := c.λ.Num(), c.λ.Denom()
		b.WriteString("\n")
		for _, a := range algorithms {
			random := spec.Setup{G: g, Algorithm: a.Algorithm, Blocking: spec.Random}
			greedy := spec.Setup{G: g, Algorithm: a.Algorithm, Blocking: spec.Greedy, Lambda: c.λ}
			fmt.Fprintf(&b, "Goal lengths_are %s %d %d %d %d %d %d %d %d %d. Proof. check_lengths. Qed.\n",
				a.name, c.n, c.Δ, p, q, random.MaxIterations(), random.MaxSteps(), random.PaperT(), greedy.PaperT(),
				c.Δ+random.ExtraColors())
		}
		// Algorithm 4's palette is Δ, so all its extra colors are for the ⋆ edges.
		greedy := spec.Setup{G: g, Algorithm: spec.Bipartite, Blocking: spec.Greedy, Lambda: c.λ}
		fmt.Fprintf(&b, "Goal greedy_is %d %d %d %s %d %d. Proof. check_greedy. Qed.\n",
			c.n, p, q, spec.GreedyBase(c.n, c.λ).RatString(), spec.GreedyLoadBound(c.n, c.λ), greedy.ExtraColors())
	}
	b.WriteString("\n")
	for _, T := range []int{1, 15, 16, 450, 451} {
		fmt.Fprintf(&b, "Goal threshold_is %d %d. Proof. exact: check_threshold. Qed.\n", T, spec.LeastE0(T))
	}
	return b.String(), nil
}

// star has n vertices, and Δ edges at vertex 0.
func star(n, Δ int) (*spec.Graph, error) {
	var edges [][2]spec.Vertex
	for leaf := 1; leaf <= Δ; leaf++ {
		edges = append(edges, [2]spec.Vertex{0, spec.Vertex(leaf)})
	}
	return spec.NewGraph(n, edges)
}
