package shrink

import (
	"math/bits"
	"slices"

	"github.com/vizing-audit/vizing/internal/generate/graphgen"
	"github.com/vizing-audit/vizing/spec"
)

// A Subject is a failing graph, with whatever else it takes to fail.
type Subject interface {
	// Graph is the smallest so far.
	Graph() *spec.Graph
	// Fails tries a candidate, and moves on to it if it fails too.
	Fails(graphgen.Edges) bool
	// Stopped reports that no more candidates are wanted.
	Stopped() bool
}

// Edges removes edges until each one has had to stay, or the subject stops. With
// renames, it also tries plainer ids.
func Edges(subject Subject, renames bool) {
	s := remover{subject, renames}
	s.dropBlocks()
	s.dropVertices()
	s.tidy()
	s.dropEdges()
}

type remover struct {
	Subject
	renames bool
}

func (s remover) edges() graphgen.Edges { return s.Graph().Edges() }

// drop tries the graph without size edges from position i on.
func (s remover) drop(i, size int) bool {
	edges := s.edges()
	return !s.Stopped() && i >= 0 && i < len(edges) && s.Fails(slices.Concat(edges[:i], edges[min(i+size, len(edges)):]))
}

// dropBlocks removes blocks of falling size. Sizes are even, so that what is left
// of a path keeps its parity. A long path has few places where anything can go, so
// it narrows in on each at once, and gives up when many blocks in a row must stay.
func (s remover) dropBlocks() {
	misses := 0
	for size := 1 << bits.Len(uint(len(s.edges()))) / 2; size >= 2 && misses < 100; size /= 2 {
		for i := 0; i < len(s.edges()); {
			if !s.drop(i, size) {
				i, misses = i+size, misses+1
				continue
			}
			for misses = 0; s.drop(i, size); {
			}
			for part := size / 2; part >= 2; part /= 2 {
				s.drop(i, part)
				if s.drop(i-part, part) {
					i -= part
				}
			}
		}
	}
}

// dropVertices helps in a dense graph, where removing a vertex keeps the others crowded.
func (s remover) dropVertices() {
	for v := spec.Vertex(s.Graph().N()) - 1; v >= 0 && !s.Stopped(); v-- {
		if g := s.Graph(); int(v) < g.N() && g.Degree(v) > 2 {
			s.Fails(slices.DeleteFunc(slices.Clone(s.edges()), func(e [2]spec.Vertex) bool { return e[0] == v || e[1] == v }))
		}
	}
}

// dropEdges ends when each edge of one and the same graph has had to stay.
// Each success voids all that was learned, so the inner edges of paths, which are
// many and seldom go, wait until the others are settled.
func (s remover) dropEdges() {
	for !s.Stopped() {
		s.sweep(false)
		if !s.sweep(true) {
			return
		}
	}
}

// sweep goes round the inner edges until one goes, or round the others until none
// can. After a success it takes ever bigger bites at that place.
func (s remover) sweep(inner bool) (changed bool) {
	for i, stayed := 0, 0; stayed < len(s.edges()) && !s.Stopped(); {
		i %= len(s.edges())
		g, e := s.Graph(), s.edges()[i]
		if inner != (g.Degree(e[0]) == 2 && g.Degree(e[1]) == 2) || !s.drop(i, 1) {
			i, stayed = i+1, stayed+1
			continue
		}
		for size := 2; s.drop(i, size); size *= 2 {
		}
		s.tidy()
		if inner {
			return true
		}
		changed, stayed = true, 0
	}
	return changed
}

// tidy makes the ids as plain as the failure allows: in order of appearance, or
// with no gaps, or with narrower gaps.
func (s remover) tidy() {
	if !s.renames {
		return
	}
	rename := func(name func(spec.Vertex) int) bool {
		renamed := s.edges().Rename(name)
		return !slices.Equal(renamed, s.edges()) && s.Fails(renamed)
	}
	seen := map[spec.Vertex]int{}
	rename(func(v spec.Vertex) int {
		if _, ok := seen[v]; !ok {
			seen[v] = len(seen)
		}
		return seen[v]
	})
	rank := s.ranks()
	if rename(func(v spec.Vertex) int { return rank[v] }) {
		return
	}
	for rename(func(v spec.Vertex) int { return (rank[v] + int(v)) / 2 }) {
		rank = s.ranks()
	}
}

// ranks counts, for each id, the smaller ones that are in use.
func (s remover) ranks() []int {
	g := s.Graph()
	rank := make([]int, g.N()+1)
	for v := range g.N() {
		rank[v+1] = rank[v] + min(g.Degree(spec.Vertex(v)), 1)
	}
	return rank
}
