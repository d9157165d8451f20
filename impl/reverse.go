package impl

import (
	"slices"

	"github.com/vizing-audit/vizing/spec"
)

// A reverseFan is still gathering leaves. Until it is divided, r.owner gives its
// center the value ^i, where i is its position in r.reverse.
type reverseFan struct {
	center spec.Vertex
	leaves []spec.Leaf
}

// addLeaf adds the uncolored edge e = wx to the reverse fan at w, or starts one.
func (r *run) addLeaf(w, x spec.Vertex, e spec.Edge) {
	i, ok := r.owner.Get(w)
	if !ok {
		i = ^len(r.reverse)
		r.owner.Set(w, i)
		r.reverse = slices.Grow(r.reverse, 1)[:len(r.reverse)+1]
		r.reverse[^i] = reverseFan{w, r.reverse[^i].leaves[:0]}
	}
	r.reverse[^i].leaves = append(r.reverse[^i].leaves, spec.Leaf{Arc: spec.Arc{To: x, Edge: e}})
}

// divideReverseFans cuts each reverse fan into sub-reverse fans and gives each a
// color β of its own (Section 4.2). A lone edge is an αβ-edge (Section 4.3).
func (r *run) divideReverseFans(α spec.Color) {
	if !r.running() {
		return
	}
	r.items.Fans = r.items.Fans[:0]
	for _, R := range r.reverse {
		w, k := R.center, len(R.leaves)
		if k == 1 {
			r.items.Fans = append(r.items.Fans, spec.Fan{Kind: spec.AlphaEdge, Center: w, Alpha: α, Beta: r.m(w), Leaves: R.leaves})
			continue
		}
		slices.SortFunc(R.leaves, func(x, y spec.Leaf) int { return int(x.To - y.To) })
		shuffle(r, w, R.leaves, k)
		B := r.missingBut(w, α, k/2)
		shuffle(r, w, B, k/2)
		for i := 1; i <= k/2; i++ {
			r.items.Fans = append(r.items.Fans, spec.Fan{Kind: spec.SubReverse, Center: w, Alpha: α, Beta: spec.Color(B[i-1]), Leaves: spec.SubReverseLeaves(R.leaves, i)})
		}
	}
	r.emit(&r.items)
	r.activate(r.items.Fans)
}

// missingBut lists M(w)∖{α}; by default only its first few colors are needed.
func (r *run) missingBut(w spec.Vertex, α spec.Color, few int) []int32 {
	r.free = r.free[:0]
	for c := range r.φ.Missing(w) {
		if len(r.free) == few && !r.decides(ChooseOrder) {
			break
		}
		if c != α {
			r.free = append(r.free, int32(c))
		}
	}
	return r.free
}

// shuffle chooses the first few elements of the list, on behalf of w.
func shuffle[T spec.Leaf | int32](r *run, w spec.Vertex, list []T, few int) {
	for i := range few {
		j := i + r.choose(ChooseOrder, w, len(list)-i)
		list[i], list[j] = list[j], list[i]
	}
}
