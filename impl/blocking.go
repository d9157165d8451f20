package impl

import (
	"math/rand/v2"

	"github.com/vizing-audit/vizing/impl/block"
	"github.com/vizing-audit/vizing/spec"
)

// blockingEdge picks the i of the blocking edge (v_{i−1}, v_i) of P = P(T), or 0
// if the run must freeze (Section 3.2).
func (r *run) blockingEdge(P spec.Path) int {
	var loaded []block.Loaded
	for i := 0; i <= P.Len(); i++ {
		if ℓ := r.φ.Load(P.Vertex(i)); ℓ > 0 {
			loaded = append(loaded, block.Loaded{Index: int64(i), Load: ℓ})
		}
	}
	if r.Blocking == spec.Greedy && r.base == nil {
		r.base = spec.GreedyBase(r.G.N(), r.GreedyLambda())
	}
	candidates := block.Candidates(r.Blocking, int64(P.Len()), loaded, r.base)
	if candidates.Len() == 0 {
		return 0
	}
	k := r.choose(ChooseBlocking, P.Start, int(candidates.Len()))
	if !r.decides(ChooseBlocking) && r.Blocking != spec.Greedy {
		k = r.draw(P.Start, int(candidates.Len()))
	}
	return int(candidates.At(int64(k)))
}

// draw is v's own coin. It depends on the seed, on v and on the place in the
// schedule, and on nothing that another vertex did.
func (r *run) draw(v spec.Vertex, n int) int {
	var pcg rand.PCG
	key := r.Seed
	for _, x := range [...]int{int(v), r.iteration, int(r.phase.Class), int(r.phase.Alpha), int(r.β)} {
		pcg.Seed(key, uint64(x))
		key = pcg.Uint64()
	}
	return rand.New(&pcg).IntN(n)
}
