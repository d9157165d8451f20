package local

import (
	"slices"

	"github.com/vizing-audit/vizing/spec"
)

// MaximalMatching finds a maximal matching of the given distinct edges by
// Panconesi and Rizzi's algorithm, and lists it in their order.
func (r *Runner) MaximalMatching(g *spec.Graph, edges []spec.Edge) []spec.Edge {
	r.network.build(g, edges)
	r.stars.assignTurns(&r.network, g.N())
	r.match.general = r.match.run(r.match.general[:0], &r.network, edges, 6*int64(g.MaxDegree()))
	return r.match.general
}

// MatchingRounds is the schedule of MaximalMatching.
func MatchingRounds(n, Δ int) int64 {
	if Δ == 0 {
		return 0
	}
	return starRounds(n) + 6*int64(Δ)
}

// MaximalMatchingFrom is MaximalMatching where each edge has exactly one end on
// the left, and nodes know their side. A left node proposes along its edges, in
// their order, until one is accepted.
func (r *Runner) MaximalMatchingFrom(g *spec.Graph, edges []spec.Edge, left func(spec.Vertex) bool) []spec.Edge {
	net := &r.network
	net.build(g, edges)
	for v, id := range net.vertices {
		turns, proposes := net.turns[net.first[v]:net.first[v+1]], left(id)
		for port := range turns {
			turns[port] = noTurn
			if proposes {
				turns[port] = int32(port)
			}
		}
	}
	for i := range net.ends {
		a, b := net.ends[i][0], net.ends[i][1]
		if (net.turns[net.first[a.node]] == noTurn) == (net.turns[net.first[b.node]] == noTurn) {
			panic("local: an edge has both ends on one side")
		}
	}
	r.match.sided = r.match.run(r.match.sided[:0], net, edges, MatchingFromRounds(g.MaxDegree()))
	return r.match.sided
}

// MatchingFromRounds is the schedule of MaximalMatchingFrom.
func MatchingFromRounds(Δ int) int64 { return 2 * int64(Δ) }

type matchBuffers struct {
	engine         mailEngine[matchNode, struct{}]
	general, sided []spec.Edge
}

// run plays the turns of net, and appends the matched edges to the empty matching.
func (b *matchBuffers) run(matching []spec.Edge, net *network, edges []spec.Edge, rounds int64) []spec.Edge {
	b.engine.states = resize(b.engine.states, len(net.vertices))
	clear(b.engine.states)
	must(b.engine.run(net, propose, rounds))
	for v, s := range b.engine.states {
		if s.accepted {
			matching = append(matching, spec.Edge(net.wires[net.first[v]+s.mate].edge))
		}
	}
	slices.Sort(matching) // positions in edges, so far
	for i, position := range matching {
		matching[i] = edges[position]
	}
	return matching
}

type matchNode struct {
	agenda
	mate     int32 // the port of the matched edge
	accepted bool  // this end accepted it, and reports it
}

// propose asks along each edge in its turn, and accepts the first to ask. No
// node asks and is asked in one turn, so any letter settles the receiver's mate.
func propose(s *matchNode, round alarm, m *mailbox[struct{}]) alarm {
	if len(m.in) > 0 {
		s.mate, s.accepted = m.in[0].port, round%2 == 1
		if s.accepted {
			m.send(s.mate, struct{}{})
		}
		return halt
	}
	port, next := s.step(m.turns, round)
	if port >= 0 {
		m.send(port, struct{}{})
	}
	return next
}
