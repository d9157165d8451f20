package impl

import (
	"slices"

	"github.com/vizing-audit/vizing/spec"
)

// colorConflicts builds the conflict graph of the αβ-fans and colors it
// (Algorithm 1, line 9; Algorithm 2, lines 15–16; Algorithm 4, lines 9–10).
func (r *run) colorConflicts(β spec.Color, nodes []int32) []int32 {
	c := &r.conflicts
	c.Beta, c.Centers, c.Next, r.ids = β, c.Centers[:0], c.Next[:0], r.ids[:0]
	for _, i := range nodes {
		F := &r.fans[i]
		c.Centers = append(c.Centers, F.Center)
		c.Next = append(c.Next, r.conflictOf(F))
		r.ids = append(r.ids, int64(F.Center))
	}
	if r.decides(ChooseConflict) {
		c.Colors = r.chooseConflictColors(c.Next)
	} else {
		c.Colors = r.local.ColorPseudoforest(r.ids, c.Next, int64(r.G.N()))
	}
	r.emit(c)
	return c.Colors
}

// conflictOf is the node that F's path ends at, or -1. A path that ends at its
// own fan, as in Case 2, is no conflict: a loop could not be colored.
func (r *run) conflictOf(F *fan) int32 {
	if len(r.nodes) == 1 {
		return -1
	}
	reach := r.ConflictReach(r.T)
	P := r.path(&F.Fan, reach+1, r.arcs[:0])
	r.arcs = P.Arcs
	W := r.fanAt(P.End())
	if P.Len() > reach || W == nil || W == F || W.Beta != F.Beta || W.state != pending {
		return -1
	}
	node, _ := r.current.Get(W.Center)
	return int32(node)
}

// chooseConflictColors visits each node after the one that it points to, so that
// only the last node of a cycle has two neighbors with a color.
func (r *run) chooseConflictColors(next []int32) []int32 {
	order, placed := make([]int32, 0, len(next)), make([]bool, len(next))
	for i := range int32(len(next)) {
		from := len(order)
		for j := i; j >= 0 && !placed[j]; j = next[j] {
			order, placed[j] = append(order, j), true
		}
		slices.Reverse(order[from:])
	}
	return r.chooseColoring(ChooseConflict, order, spec.ConflictColors, func(i int32, visit func(int32)) {
		for j := range int32(len(next)) {
			if next[i] == j || next[j] == i {
				visit(j)
			}
		}
	})
}
