package spec

import "slices"

// A Kind tells the three things apart that a repair can act on.
type Kind uint8

const (
	Normal     Kind = iota // the fan of Section 2
	SubReverse             // two or three leaves of a reverse fan (Section 4.2)
	AlphaEdge              // an αβ-edge vu of Section 4.3, with u as center and v as leaf
)

// A Leaf is x_i, with its edge e_i to the center.
type Leaf struct {
	Arc
	M Color // m(x_i); only a normal fan has it
}

// A Fan is an αβ-fan. The center of a normal fan misses α, and β is m(x_k). In
// the other kinds every edge is uncolored, the leaves miss α and the center β.
type Fan struct {
	Kind        Kind
	Center      Vertex
	Alpha, Beta Color
	Leaves      []Leaf
}

// GrowFan builds the normal α-fan F_v of Section 2 from the uncolored edge e_1.
// It asks m once for each leaf, and appends the leaves to the empty slice buf.
func GrowFan(φ *Coloring, v Vertex, α Color, e1 Arc, m func(Vertex) Color, buf []Leaf) Fan {
	F := Fan{Kind: Normal, Center: v, Alpha: α, Leaves: buf}
	for e := e1; ; {
		F.Beta = m(e.To)
		F.Leaves = append(F.Leaves, Leaf{e, F.Beta})
		next, used := φ.At(v, F.Beta)
		if !used { // (i) m(x_i) ∈ M(v)
			return F
		}
		if F.J() < len(F.Leaves) { // (ii) m(x_i) is an earlier m(x_j)
			return F
		}
		e = next
	}
}

// J is the least j with m(x_j) = β, counting from 1. It is k if the growth of
// the normal fan F stopped by condition (i).
func (F *Fan) J() int {
	return 1 + slices.IndexFunc(F.Leaves, func(x Leaf) bool { return x.M == F.Beta })
}

// IndexOf is the i with x_i = x, counting from 1, or 0 if x is no leaf.
func (F *Fan) IndexOf(x Vertex) int {
	return 1 + slices.IndexFunc(F.Leaves, func(leaf Leaf) bool { return leaf.To == x })
}

// Shift appends the writes of shift(F, i): e_j takes m(x_j) for each j < i.
func Shift(writes []Write, F *Fan, i int) []Write {
	for _, x := range F.Leaves[:i-1] {
		writes = append(writes, Write{x.Edge, x.M})
	}
	return writes
}

// ShiftFrom appends the writes by which a merge leaves a normal fan (Algorithm 3,
// lines 7–8 and 12–13): shift from the leaf x, and uncolor the edge to it.
func ShiftFrom(writes []Write, F *Fan, x Vertex) []Write {
	i := F.IndexOf(x)
	return append(Shift(writes, F, i), Write{F.Leaves[i-1].Edge, Uncolored})
}

// SubReverseLeaves gives the leaves of F_{w,i}, for i from 1 to ⌊k/2⌋, among the
// k leaves of a reverse fan: x_{2i−1} and x_{2i}, and an odd one out goes last.
// Section 4.2 once misprints them as x_{2i} and x_{2i+1}.
func SubReverseLeaves(leaves []Leaf, i int) []Leaf {
	if i == len(leaves)/2 {
		return leaves[2*i-2:]
	}
	return leaves[2*i-2 : 2*i]
}
