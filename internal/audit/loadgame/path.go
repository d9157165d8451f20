package loadgame

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/vizing-audit/vizing/impl/block"
)

// A path is v_0 … v_T, given by its loaded vertices. Edge i is (v_{i-1}, v_i).
type path struct {
	T      int64
	loaded []block.Loaded
}

// pathOf is the path whose vertices have the given loads.
func pathOf(loads []int) path {
	p := path{T: int64(len(loads) - 1)}
	for i, ℓ := range loads {
		if ℓ > 0 {
			p.loaded = append(p.loaded, block.Loaded{Index: int64(i), Load: ℓ})
		}
	}
	return p
}

func (p path) find(i int64) (int, bool) {
	return slices.BinarySearchFunc(p.loaded, i, func(v block.Loaded, i int64) int { return cmp.Compare(v.Index, i) })
}

// load is ℓ(v_i).
func (p path) load(i int64) int {
	if k, ok := p.find(i); ok {
		return p.loaded[k].Load
	}
	return 0
}

// raise adds one to ℓ(v_i).
func (p *path) raise(i int64) {
	k, ok := p.find(i)
	if !ok {
		p.loaded = slices.Insert(p.loaded, k, block.Loaded{Index: i})
	}
	p.loaded[k].Load++
}

// e0 is |E0|. It counts the occupied edges, where package block lists the
// empty ones, so that each checks the other.
func (p path) e0() int64 {
	occupied := 2 * int64(len(p.loaded))
	previous := int64(-1) // v_0 has no edge before it
	for _, v := range p.loaded {
		if v.Index == previous+1 {
			occupied--
		}
		previous = v.Index
	}
	if previous == p.T {
		occupied--
	}
	return p.T - occupied
}

// histogram counts the vertices of each load, up to the greatest.
func (p path) histogram() []int {
	count := append(make([]int, 0, 8), int(p.T+1)-len(p.loaded))
	for _, v := range p.loaded {
		for len(count) <= v.Load {
			count = append(count, 0)
		}
		count[v.Load]++
	}
	return count
}

func (p path) maxLoad() int { return len(p.histogram()) - 1 }

// String writes a short path out, and sums up a long one.
func (p path) String() string {
	if p.T > 8 {
		return fmt.Sprintf("a path with T = %d and |E0| = %d", p.T, p.e0())
	}
	loads := make([]int, p.T+1)
	for _, v := range p.loaded {
		loads[v.Index] = v.Load
	}
	return fmt.Sprintf("the path with loads %v", loads)
}
