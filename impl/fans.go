package impl

import (
	"cmp"
	"iter"
	"slices"

	"github.com/vizing-audit/vizing/spec"
)

// A fan is an α-fan of the current phase.
type fan struct {
	spec.Fan
	state state
}

type state uint8

const (
	pending state = iota
	semiDestroyed
	destroyed
	done // repaired, or deactivated by a merge
)

// grow grows a normal α-fan from each vertex of V.
func (r *run) grow(V []spec.Vertex, α spec.Color) []spec.Fan {
	r.grown.Fans = r.grown.Fans[:0]
	for _, v := range V {
		r.grown.Fans = append(r.grown.Fans, r.growFrom(v, α, r.uncoloredEdge(v)))
	}
	r.emit(&r.grown)
	return r.grown.Fans
}

func (r *run) growFrom(v spec.Vertex, α spec.Color, e1 spec.Arc) spec.Fan {
	r.leaves = slices.Grow(r.leaves, r.G.Degree(v))
	F := spec.GrowFan(r.φ, v, α, e1, r.m, r.leaves[len(r.leaves):])
	r.leaves = r.leaves[:len(r.leaves)+len(F.Leaves)]
	return F
}

// activate adds fans to those of the phase.
func (r *run) activate(fans []spec.Fan) {
	for _, F := range fans {
		r.owner.Set(F.Center, len(r.fans))
		for _, x := range F.Leaves {
			r.owner.Set(x.To, len(r.fans))
		}
		r.fans = append(r.fans, fan{F, pending})
	}
}

// betas is the β loop. It yields each β that has undestroyed αβ-fans, with their
// positions in r.fans.
func (r *run) betas() iter.Seq2[spec.Color, []int32] {
	return func(yield func(spec.Color, []int32) bool) {
		r.byBeta = count(r.byBeta, len(r.fans))
		slices.SortFunc(r.byBeta, func(i, j int32) int { return cmp.Or(cmp.Compare(r.fans[i].Beta, r.fans[j].Beta), cmp.Compare(i, j)) })
		for rest := r.byBeta; len(rest) > 0 && r.running(); {
			r.β, r.nodes = r.fans[rest[0]].Beta, r.nodes[:0]
			r.current.Clear()
			for ; len(rest) > 0 && r.fans[rest[0]].Beta == r.β; rest = rest[1:] {
				if F := &r.fans[rest[0]]; F.state == pending {
					r.current.Set(F.Center, len(r.nodes))
					r.nodes = append(r.nodes, rest[0])
				}
			}
			if len(r.nodes) > 0 && !yield(r.β, r.nodes) {
				return
			}
		}
	}
}

// fanAt finds the fan that x belongs to. At the center of a reverse fan, that is
// the sub-reverse fan of the current β, if there is one.
func (r *run) fanAt(x spec.Vertex) *fan {
	if node, ok := r.current.Get(x); ok {
		return &r.fans[r.nodes[node]]
	}
	if i, ok := r.owner.Get(x); ok && (r.fans[i].Kind != spec.SubReverse || r.fans[i].Center != x) {
		return &r.fans[i]
	}
	return nil
}
