package local

import (
	"slices"

	"github.com/vizing-audit/vizing/spec"
)

// ColorEdges colors the given distinct edges, of which at most ℓ meet at a
// vertex, with the colors 1 to 2ℓ−1, by Panconesi and Rizzi's algorithm. The
// i-th color is that of edges[i].
func (r *Runner) ColorEdges(g *spec.Graph, edges []spec.Edge, ℓ int) []int32 {
	net, b := &r.network, &r.edges
	net.build(g, edges)
	r.stars.assignTurns(net, g.N())
	b.engine.states = resize(b.engine.states, len(net.vertices))
	b.byPort, b.used = resize(b.byPort, len(net.wires)), resize(b.used, len(net.wires))
	for v := range b.engine.states {
		lo, hi := net.first[v], net.first[v+1]
		if int(hi-lo) > ℓ {
			panic("local: more than ℓ edges meet at a vertex")
		}
		b.engine.states[v] = edgeNode{colors: b.byPort[lo:hi:hi], used: colorSet{sorted: b.used[lo:lo:hi]}}
	}
	must(b.engine.run(net, colorStars, 6*int64(ℓ)))
	b.colors = resize(b.colors, len(edges))
	for p, w := range net.wires {
		b.colors[w.edge] = b.byPort[p]
	}
	return b.colors
}

// EdgeRounds is the schedule of ColorEdges. It has the turns of MaximalMatching.
func EdgeRounds(n, ℓ int) int64 { return MatchingRounds(n, ℓ) }

type edgeBuffers struct {
	engine               mailEngine[edgeNode, edgeLetter]
	byPort, used, colors []int32
}

type edgeNode struct {
	agenda
	colors []int32 // by port
	used   colorSet
}

// An edgeLetter is a request, with the colors at the sender, or an answer, with
// the edge's color. The set is not copied: it cannot change before the answer.
type edgeLetter struct {
	used  colorSet
	color int32
}

// colorStars has the center of each star color its edges, each with the least
// color that is free at both ends.
func colorStars(s *edgeNode, round alarm, m *mailbox[edgeLetter]) alarm {
	for _, l := range m.in {
		color := l.body.color
		if round%2 == 1 {
			color = leastFree(s.used, l.body.used)
			m.send(l.port, edgeLetter{color: color})
		}
		s.colors[l.port] = color
		s.used.add(color)
	}
	if len(s.used.sorted) == len(s.colors) {
		return halt
	}
	port, next := s.step(m.turns, round)
	if port >= 0 {
		m.send(port, edgeLetter{used: s.used})
	}
	return next
}

// A colorSet takes space for its own colors only, whatever ℓ is.
type colorSet struct {
	sorted []int32
	full   int32 // it has all of 1..full, which a hub then need not search
}

func (s *colorSet) add(color int32) {
	i, _ := slices.BinarySearch(s.sorted, color)
	s.sorted = slices.Insert(s.sorted, i, color)
	for int(s.full) < len(s.sorted) && s.sorted[s.full] == s.full+1 {
		s.full++
	}
}

func leastFree(a, b colorSet) int32 {
	color := max(a.full, b.full) + 1
	i, _ := slices.BinarySearch(a.sorted, color)
	j, _ := slices.BinarySearch(b.sorted, color)
	for ; ; color++ {
		before := i + j
		if i < len(a.sorted) && a.sorted[i] == color {
			i++
		}
		if j < len(b.sorted) && b.sorted[j] == color {
			j++
		}
		if i+j == before {
			return color
		}
	}
}
