package invariants

import (
	"math"
	"slices"

	"github.com/vizing-audit/vizing/spec"
)

// Past these budgets, lemma-3.2 is undecided where it is promised.
const (
	walkBudget   = 1 << 28 // arcs visited by the dynamic program
	tableBudget  = 1 << 25 // its entries that are kept to guide the search
	searchBudget = 1 << 22 // arcs visited by the search
)

// A pathSearch looks for a path of T edges with fewer than need empty ones.
type pathSearch struct {
	φ       *spec.Coloring
	T, need int
	least   [][]int32 // least[k][v] bounds the empty edges on k more edges from v
	budget  int
	path    witness
	onPath  []bool
	empties int // on the path that is found
}

func newPathSearch(φ *spec.Coloring, T int) *pathSearch {
	return &pathSearch{φ: φ, T: T, need: spec.LeastE0(T), budget: searchBudget}
}

// bound is at most the |E0| of any path. A loaded vertex occupies two of its edges at most, and every path is a walk
// that never turns straight back.
func (s *pathSearch) bound() int {
	g, occupied := s.φ.G, 0
	for v := range spec.Vertex(g.N()) {
		occupied += min(s.φ.Load(v), 1)
	}
	bound := max(s.T-2*occupied, 0)
	if 2*g.M()*s.T <= walkBudget {
		bound = max(bound, s.leastOverWalks())
	}
	return bound
}

func (s *pathSearch) empty(u, v spec.Vertex) int32 {
	if s.φ.Load(u) == 0 && s.φ.Load(v) == 0 {
		return 1
	}
	return 0
}

// leastOverWalks is the dynamic program. For each vertex it keeps the best walk of
// k edges, and the best that begins with another edge.
func (s *pathSearch) leastOverWalks() int {
	const none = math.MaxInt32 / 2
	g := s.φ.G
	type walks struct {
		best, second int32
		first        spec.Vertex
	}
	now, next := slices.Repeat([]walks{{first: -1}}, g.N()), make([]walks, g.N())
	least := int32(0)
	for k := range s.T {
		if (k+1)*g.N() <= tableBudget {
			row := make([]int32, g.N())
			for v := range row {
				row[v] = now[v].best
			}
			s.least = append(s.least, row)
		}
		least = none
		for u := range spec.Vertex(g.N()) {
			w := walks{none, none, -1}
			for _, arc := range g.Arcs(u) {
				rest := now[arc.To].best
				if now[arc.To].first == u {
					rest = now[arc.To].second
				}
				if c := rest + s.empty(u, arc.To); c < w.best {
					w = walks{c, w.best, arc.To}
				} else {
					w.second = min(w.second, c)
				}
			}
			next[u], least = w, min(least, w.best)
		}
		now, next = next, now
	}
	return int(least)
}

func (s *pathSearch) find() bool {
	s.onPath = make([]bool, s.φ.G.N())
	for v := range spec.Vertex(s.φ.G.N()) {
		if s.extend(v, 0) {
			return true
		}
	}
	return false
}

// extend adds v to the path, which then has that many empty edges.
func (s *pathSearch) extend(v spec.Vertex, empty int) bool {
	left, ahead := s.T-len(s.path), 0
	if len(s.least) > 0 {
		ahead = int(s.least[min(left, len(s.least)-1)][v])
	}
	if s.budget--; s.budget < 0 || s.onPath[v] || empty+ahead >= s.need {
		return false
	}
	s.path, s.onPath[v] = append(s.path, v), true
	if left == 0 {
		s.empties = empty
		return true
	}
	for _, arc := range s.φ.G.Arcs(v) {
		if s.extend(arc.To, empty+int(s.empty(v, arc.To))) {
			return true
		}
	}
	s.path, s.onPath[v] = s.path[:len(s.path)-1], false
	return false
}
