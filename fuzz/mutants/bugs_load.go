package main

import "github.com/vizing-audit/vizing/spec"

// loads has bugs in blocking, recoloring and splitting (Section 3.2).
var loads = []mutant{
	{"reach-as-printed", spec.PathsPerVertex, "only paths of up to T edges make conflict edges",
		"spec/parameters.go", "return 2*T + 1", "return T"},
	{"freezes-early", spec.Lemma32, "a run freezes below T/2 empty edges",
		"impl/block/block.go", "e0.Len() > (T-1)/15", "e0.Len() > (T-1)/2"},
	{"freezes-late", spec.Lemma32, "the freeze rule rounds T/15 down",
		"impl/block/block.go", "e0.Len() > (T-1)/15", "e0.Len() >= max(T/15, 1)"},
	{"freezes-last", spec.Lemma32Chances, "a run goes on while its path has one empty edge",
		"impl/block/block.go", "e0.Len() > (T-1)/15", "e0.Len() > 0"},
	{"block-beside-star", spec.LoadOne, "E0 keeps the edge after a loaded vertex",
		"impl/block/block.go", "first = v.Index + 2", "first = v.Index + 1"},
	{"last-load-unread", spec.LoadOne, "the load of v_T is not read",
		"impl/blocking.go", "i <= P.Len()", "i < P.Len()"},
	{"star-colors-overlap", spec.StarRecoloring, "the new colors begin at the last old one",
		"impl/recolor.go", "r.φ.Palette() + spec.Color(c)", "r.φ.Palette() + spec.Color(c-1)"},
	{"star-colors-one-end", spec.StarRecoloring, "a ⋆ edge takes a color that is free at one end",
		"impl/local/edges.go", "leastFree(s.used, l.body.used)", "leastFree(s.used, s.used)"},
	{"star-colors-2l", spec.StarRecoloring, "the ⋆ edges may take 2ℓ colors",
		"impl/recolor.go", "2*ℓ-1, func", "2*ℓ, func"},
	{"trail-one-side", spec.Lemma34, "a split does not alternate along its trails",
		"impl/split.go", "left[v] > 0; s = 1 - s", "left[v] > 0; s = 0"},
	{"palettes-shared", spec.Lemma34, "the parts all take the same colors",
		"impl/split.go", "offset += top", "offset *= top"},
	{"greedy-ignores-load", spec.Lemma35Potential, "greedy blocking sees no load",
		"impl/block/block.go", "emptyEdges(T, loaded); e0.Len() > 0", "emptyEdges(T, nil); e0.Len() > 0"},
	{"greedy-dearest", spec.Lemma35, "with no empty edge, greedy blocking takes the dearest",
		"impl/block/block.go", "order = compare(e, least)", "order = compare(least, e)"},
	{"greedy-one-end", spec.Lemma35, "the cost of an edge is that of its higher load",
		"impl/block/block.go", "cmp.Compare(e.low, f.low)", "0"},
	{"radius-understated", spec.Locality, "a step states a radius of one edge too few",
		"impl/step.go", "max(r.step.Radius, repair.Path.Len())", "max(r.step.Radius, repair.Path.Len()-1)"},
	{"global-coin", spec.Locality, "a draw depends on how many edges the whole graph has left",
		"impl/blocking.go", "int(v), r.iteration,", "int(v), r.φ.Uncolored(),"},
}

// theorems has bugs in the totals of colors and rounds, and in derandomizing.
var theorems = []mutant{
	{"empty-phases-free", spec.Theorem11, "the rounds leave out the loops over classes and α",
		"impl/rounds.go", "sum.Mul(sum, r.Phases())", ""},
	{"step-quadratic", spec.Theorem13, "a step takes T² rounds",
		"impl/rounds.go", "rounds.Lsh(rounds, 1)", "rounds.Mul(rounds, rounds)"},
	{"coin-worst", spec.Corollary12, "each coin is fixed to its worst value",
		"impl/derandomize.go", "e.Cmp(least) < 0", "e.Cmp(least) > 0"},
	{"coin-unused", spec.Corollary12, "the run does not use the coins that were fixed",
		"impl/derandomize.go", "return option(fixed[c], n)", "return 0"},
	{"merge-rounds-squared", spec.Theorem45, "merging is charged for Δ⁸ classes",
		"impl/rounds.go", "x.SetInt64(int64(Δ) * int64(Δ))", "x.SetInt64(int64(Δ*Δ) * int64(Δ*Δ))"},
	{"bipartite-palette", spec.Theorem47, "Algorithm 4 takes Δ+1 colors, as its β loop is printed",
		"spec/setup.go", "return s.G.MaxDegree()\n", "return s.G.MaxDegree() + 1\n"},
}
