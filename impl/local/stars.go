package local

// starBuffers serve the first half of both of Panconesi and Rizzi's algorithms.
type starBuffers struct {
	forest   forestBuffers
	firstOut []int32 // node v's out-edges are firstOut[v]:firstOut[v+1] in ids and next
	ids      []int64
	next     []int32
}

// starRounds is the schedule of assignTurns: a round to swap ids, a round to swap
// out-degrees, and the coloring of all the forests at once.
func starRounds(n int) int64 { return 2 + PseudoforestRounds(int64(n)) }

// assignTurns gives each edge a turn below 3Δ, held by its end of lower id, such
// that the edges of one turn form disjoint stars with the holders as leaves.
//
// An edge points to its end of higher id, and forest i has every node's i-th
// out-edge. A node plays one pseudoforest node for each of its out-edges, whose
// parent is the head's out-edge in the same forest. The turn is (forest, color).
func (b *starBuffers) assignTurns(net *network, n int) {
	b.firstOut, b.ids, b.next = append(b.firstOut[:0], 0), b.ids[:0], b.next[:0]
	for v, id := range net.vertices {
		for p := net.first[v]; p < net.first[v+1]; p++ {
			net.turns[p] = noTurn
			if net.vertices[net.wires[p].node] > id {
				net.turns[p] = int32(len(b.ids)) - b.firstOut[v] // for now, the forest
				b.ids = append(b.ids, int64(id))
			}
		}
		b.firstOut = append(b.firstOut, int32(len(b.ids)))
	}
	for p, forest := range net.turns {
		if forest == noTurn {
			continue
		}
		head, parent := net.wires[p].node, int32(-1)
		if forest < b.firstOut[head+1]-b.firstOut[head] {
			parent = b.firstOut[head] + forest
		}
		b.next = append(b.next, parent)
	}
	colors := b.forest.color(b.ids, b.next, int64(n))
	for p, forest := range net.turns {
		if forest != noTurn {
			net.turns[p], colors = 3*forest+colors[0]-1, colors[1:]
		}
	}
}
