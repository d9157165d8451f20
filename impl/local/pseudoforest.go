package local

import "math/bits"

// ColorPseudoforest colors a graph of out-degree at most 1 with the colors 1 to
// 3, by Cole and Vishkin's algorithm. Node i has the id ids[i] < idBound, and an
// arc to node next[i] ≠ i unless that is -1. The ends of an arc must differ in
// id. A node with no arc in or out gets color 1.
func (r *Runner) ColorPseudoforest(ids []int64, next []int32, idBound int64) []int32 {
	return r.forest.color(ids, next, idBound)
}

// PseudoforestRounds is the schedule of ColorPseudoforest, in rounds on the
// pseudoforest. In the first, a node learns whether an arc points to it.
func PseudoforestRounds(idBound int64) int64 { return 1 + int64(bitSteps(idBound)) + 6 }

// bitSteps is the number of steps that bring m colors down to 6.
func bitSteps(m int64) (steps alarm) {
	for ; m > 6; steps++ {
		m = 2 * int64(bits.Len64(uint64(m-1)))
	}
	return steps
}

type forestBuffers struct {
	engine broadcastEngine[alarm, forestNode]
	next   []int32
	colors []int32
}

func (b *forestBuffers) color(ids []int64, next []int32, idBound int64) []int32 {
	nodes := resize(b.engine.states, len(ids))
	for i, id := range ids {
		if id < 0 || id >= idBound || next[i] >= 0 && ids[next[i]] == id {
			panic("local: an id is out of range, or the same at both ends of an arc")
		}
		nodes[i] = forestNode{color: id, alone: next[i] < 0}
	}
	for _, parent := range next {
		if parent >= 0 {
			nodes[parent].alone = false
		}
	}
	b.engine.states, b.next = nodes, next
	must(b.engine.run(b, coleVishkin, bitSteps(idBound), PseudoforestRounds(idBound)-1))
	b.colors = resize(b.colors, len(ids))
	for i := range nodes {
		b.colors[i] = int32(nodes[i].color) + 1
	}
	return b.colors
}

// hear lets a node hear its parent only, which is all that it needs.
func (b *forestBuffers) hear(heard []int64, v int32, posts []int64) []int64 {
	if parent := b.next[v]; parent >= 0 {
		return append(heard, posts[parent])
	}
	return heard
}

type forestNode struct {
	color    int64
	children int8 // their common color after a shift
	alone    bool
}

// coleVishkin shrinks the ids to six colors in the given number of steps, then
// removes the colors 5, 4 and 3 in two rounds each.
func coleVishkin(steps alarm, s *forestNode, round alarm, heard []int64) (int64, alarm) {
	if s.alone {
		s.color = 0
		return 0, halt
	}
	parent := 1 - min(s.color, 1) // a root imagines a parent of another color
	if len(heard) > 0 {
		parent = heard[0]
	}
	switch t := round - steps; {
	case round == 0:
	case t <= 0:
		i := bits.TrailingZeros64(uint64(s.color ^ parent))
		s.color = int64(2*i) + s.color>>i&1
	case t%2 == 1:
		s.children, s.color = int8(s.color), parent
	case s.color == int64(6-t/2):
		s.color = int64(bits.TrailingZeros(^(1<<parent | 1<<s.children)))
	}
	if round == steps+6 {
		return s.color, halt
	}
	return s.color, round + 1
}
