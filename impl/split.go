package impl

import (
	"errors"
	"math/big"
	"slices"

	"github.com/vizing-audit/vizing/spec"
)

// runSplit is the proof of Lemma 3.4: it halves the edges h times, and colors the
// 2^h parts side by side with disjoint palettes.
func runSplit(s spec.Setup, o Options, plan spec.Splitting) (Result, error) {
	if slices.ContainsFunc(s.Start, func(c spec.Color) bool { return c != spec.Uncolored }) {
		return Result{}, errors.New("splitting needs the empty start: a part cannot keep colors outside its palette")
	}
	heard := true
	observe := func(e spec.Event) bool {
		heard = heard && (o.Observe == nil || o.Observe(e))
		return heard
	}
	first := 1 << plan.Levels
	parts := make([][]spec.Edge, 2*first)
	parts[1] = count[spec.Edge](nil, s.G.M())
	for p := 1; p < first; p++ {
		part, err := s.Part(parts[p])
		if err != nil {
			return Result{}, err
		}
		for i, side := range eulerPartition(part.G) {
			parts[2*p+side] = append(parts[2*p+side], parts[p][i])
		}
		observe(&spec.Split{Part: p, Half: parts[2*p]})
	}

	total := Result{Outcome: spec.Colored, Colors: make([]spec.Color, s.G.M()), Rounds: new(big.Int)}
	offset, width := spec.Color(0), spec.Color(plan.PartDegree+s.ExtraColors())
	for p := first; p < len(parts) && total.Outcome == spec.Colored; p++ {
		part, err := s.Part(parts[p])
		if err != nil {
			return Result{}, err
		}
		observe(&spec.Part{Part: p, Offset: offset})
		result, err := Run(part, Options{Seed: o.Seed + uint64(p), Chooser: o.Chooser, Observe: observe})
		if err != nil {
			return Result{}, err
		}
		top := width // exceeded only where a small T has broken the load bound
		for i, c := range result.Colors {
			if top = max(top, c); c > 0 {
				c += offset
			}
			total.Colors[parts[p][i]] = c
		}
		offset += top
		total.Outcome, total.Iterations = result.Outcome, max(total.Iterations, result.Iterations)
		if result.Rounds.Cmp(total.Rounds) > 0 {
			total.Rounds.Set(result.Rounds)
		}
	}
	total.Rounds.Add(total.Rounds, plan.Rounds(s.G.N()))
	observe(&spec.End{Outcome: total.Outcome, Rounds: total.Rounds})
	return total, nil
}

// eulerPartition puts each edge on side 0 or 1, so that a vertex of degree d has
// at most d/2+1 edges on each. It walks maximal trails, from the odd vertices
// first, and alternates the sides along each.
//
// It stands in for the distributed splitter that the paper cites. It is
// centralized, and its rounds are charged by that splitter's formula.
func eulerPartition(g *spec.Graph) []int {
	side := slices.Repeat([]int{-1}, g.M())
	left, next := make([]int, g.N()), make([]int, g.N())
	for v := range left {
		left[v] = g.Degree(spec.Vertex(v))
	}
	surplus := make([]int, g.N()) // edges on side 0 less edges on side 1
	walk := func(v spec.Vertex) {
		s := 0
		if surplus[v] > 0 {
			s = 1
		}
		for ; left[v] > 0; s = 1 - s {
			for side[g.Arcs(v)[next[v]].Edge] >= 0 {
				next[v]++
			}
			arc := g.Arcs(v)[next[v]]
			side[arc.Edge] = s
			for _, end := range g.Edges()[arc.Edge] {
				left[end]--
				surplus[end] += 1 - 2*s
			}
			v = arc.To
		}
	}
	for v := range spec.Vertex(g.N()) {
		if left[v]%2 == 1 {
			walk(v)
		}
	}
	for v := range spec.Vertex(g.N()) {
		walk(v)
	}
	return side
}
