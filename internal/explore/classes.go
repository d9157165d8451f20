package explore

import (
	"math/bits"
	"slices"

	"github.com/vizing-audit/vizing/internal/format/casefile"
	"github.com/vizing-audit/vizing/spec"
)

// classSets finds the sets of incomplete vertices that can be one class. A complete
// vertex does nothing in its class's pass, so it makes no difference.
type classSets struct {
	n, hops, palette int
	vertices         []spec.Vertex // those with an edge; a set has a bit for each
	near             []uint64      // the vertices within hops of each
	cache            map[uint64][][]int32
}

func newClassSets(g *spec.Graph, hops, palette int) *classSets {
	s := &classSets{n: g.N(), hops: hops, palette: palette, vertices: withEdges(g), cache: map[uint64][][]int32{}}
	for i, v := range s.vertices {
		var near uint64
		for _, arc := range g.Arcs(v) {
			near |= s.bit(arc.To)
			for _, next := range g.Arcs(arc.To) {
				if hops == 2 {
					near |= s.bit(next.To)
				}
			}
		}
		s.near = append(s.near, near&^(1<<i))
	}
	return s
}

func (s *classSets) bit(v spec.Vertex) uint64 {
	i, _ := slices.BinarySearch(s.vertices, v)
	return 1 << i
}

// incomplete is the set of those vertices of the case's start. If α is a color, only
// the ones that miss it count.
func (s *classSets) incomplete(c *casefile.Case, α spec.Color) (incomplete uint64) {
	for e, ends := range c.G.Edges() {
		if c.Color(spec.Edge(e)) == spec.Uncolored {
			incomplete |= s.bit(ends[0]) | s.bit(ends[1])
		}
	}
	for e, ends := range c.G.Edges() {
		if α > 0 && c.Color(spec.Edge(e)) == α {
			incomplete &^= s.bit(ends[0]) | s.bit(ends[1])
		}
	}
	return incomplete
}

// of gives, for each set of those that can be one class, a legal schedule with it as the first.
func (s *classSets) of(c *casefile.Case, α spec.Color) [][]int32 {
	incomplete := s.incomplete(c, α)
	if s.hops == 0 {
		return [][]int32{nil}[:min(incomplete, 1)]
	}
	schedules, known := s.cache[incomplete]
	if known {
		return schedules
	}
	var add func(set, candidates uint64)
	add = func(set, candidates uint64) {
		for candidates != 0 {
			i := bits.TrailingZeros64(candidates)
			candidates &^= 1 << i
			if schedule := s.complete(set|1<<i, incomplete); schedule != nil {
				schedules = append(schedules, schedule)
			}
			add(set|1<<i, candidates&^s.near[i])
		}
	}
	add(0, incomplete)
	s.cache[incomplete] = schedules
	return schedules
}

// complete finds classes for the other vertices by backtracking, or returns nil.
func (s *classSets) complete(first, incomplete uint64) []int32 {
	members := []uint64{first} // of each class
	var place func(i int) bool
	place = func(i int) bool {
		if i == len(s.vertices) || first&(1<<i) != 0 {
			return i == len(s.vertices) || place(i+1)
		}
		for class := int(incomplete >> i & 1); class <= len(members) && class < s.palette; class++ {
			opened := class == len(members)
			if opened {
				members = append(members, 0)
			}
			if members[class]&s.near[i] == 0 {
				if members[class] |= 1 << i; place(i + 1) {
					return true
				}
				members[class] &^= 1 << i
			}
			if opened {
				members = members[:class]
			}
		}
		return false
	}
	if !place(0) {
		return nil
	}
	schedule := slices.Repeat([]int32{1}, s.n)
	for class, set := range members {
		for ; set != 0; set &= set - 1 {
			schedule[s.vertices[bits.TrailingZeros64(set)]] = int32(class + 1)
		}
	}
	return schedule
}
