package oracle

import (
	"cmp"
	"math/rand/v2"
	"slices"
	"time"

	"github.com/vizing-audit/vizing/spec"
)

// screen shrinks a small graph with many candidates in each run. It keeps the result only if that fails alone.
func (s *shrinker) screen() {
	g := s.Graph()
	if !s.packs() || s.unpack || s.best.Reason == Hang || g.M() <= aloneEdges || g.M() > 60 || g.N() > 120 {
		return
	}
	r := rand.New(rand.NewPCG(s.Seed, 1<<62))
	edges := Edges(g.Edges())
	for next := edges; next != nil; next = s.suspect(smaller(edges, r)) {
		edges = next
	}
	s.screened = s.Fails(edges)
}

// smaller lists the graph less a vertex, less some edges, and less each edge, with the smallest first.
func smaller(edges Edges, r *rand.Rand) (all []Edges) {
	g := graphOf(edges)
	for v := range spec.Vertex(g.N()) {
		if g.Degree(v) > 1 && g.Degree(v) < g.M() {
			all = append(all, slices.DeleteFunc(slices.Clone(edges), func(e [2]spec.Vertex) bool { return e[0] == v || e[1] == v }))
		}
	}
	for i := 0; i < len(edges) && len(edges) > 3; i++ {
		all = append(all, sample(edges, len(edges)-2-r.IntN(len(edges)/4), r), slices.Concat(edges[:i], edges[i+1:]))
	}
	slices.SortStableFunc(all, func(a, b Edges) int { return cmp.Compare(len(a), len(b)) })
	return all
}

// suspect returns a candidate that seems to fail in a pack, or nil.
func (s *shrinker) suspect(candidates []Edges) Edges {
	packer := packer{room: packEdges, open: map[int][]Edges{}}
	var packs [][]Edges
	for _, candidate := range candidates {
		if parts := packer.add(candidate); parts != nil {
			packs = append(packs, parts)
		}
	}
	for _, parts := range append(packs, packer.rest()...) {
		if time.Now().After(s.deadline) {
			break
		}
		switch run, err := s.try(union(parts), s.limit); {
		case err != nil || run.hung():
			return nil
		case run.failure != nil:
			return s.blame(s.ctx, parts, run.failure, s.limit)
		}
	}
	return nil
}
