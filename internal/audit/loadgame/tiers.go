package loadgame

import (
	"fmt"
	"math"
	"math/big"
	"math/rand/v2"
	"slices"

	"github.com/vizing-audit/vizing/spec"
)

// playTiers plays the adversary that comes close to Lemma 3.5's bound. That
// lemma does not limit Δ, so the graph is complete. Each round the adversary
// sorts all n vertices by load and cuts the list into paths, which leaves the
// greedy rule almost no choice.
func (a *audit) playTiers() {
	for _, T := range []int64{2*rounds + rounds/4, 4 * rounds, 16 * rounds} {
		for _, n := range []int{1 << 12, 1 << 20, 1 << 30, math.MaxInt>>3 + 1} {
			λ := big.NewRat(T, 2*rounds)
			r := referee{a, spec.Greedy, a.base(n, λ), rand.New(rand.NewPCG(a.seed, uint64(n)))}
			count := []int{n} // the vertices of each load: all that the adversary needs
			for q := range rounds {
				next, ok := tierRound(r, T, count)
				if !ok {
					break
				}
				if a.potential.fails(spec.PotentialHolds(r.base, big.NewInt(T), count, next)) {
					a.potential.violate(fmt.Sprintf(
						"With T = %d and 1+δ = %s, Φ rises in round %d, as the counts by load go from %v to %v.",
						T, r.base.RatString(), q+1, count, next))
				}
				count = next
			}
			load := len(count) - 1
			a.tiers = append(a.tiers, TierPlay{n, float64(T) / (2 * rounds), load, a.checkLoad("tiers", n, λ, load)})
		}
	}
}

// tierRound plays one round. All the paths within one tier are alike, so one
// draw stands for them; a path that spans tiers gets its own.
func tierRound(r referee, T int64, count []int) (next []int, ok bool) {
	next, ok = append(slices.Clone(count), 0), true
	present := func(loads []int, copies int) {
		i, drawn := r.draw(pathOf(loads))
		if ok = ok && drawn; ok {
			for _, ℓ := range loads[i-1 : i+1] {
				next[ℓ] -= copies
				next[ℓ+1] += copies
			}
		}
	}
	size := int(T + 1)
	var partial []int // the loads of a path that the tiers above could not fill
	for ℓ, left := range slices.Backward(count) {
		if len(partial) > 0 {
			taken := min(left, size-len(partial))
			partial, left = append(partial, slices.Repeat([]int{ℓ}, taken)...), left-taken
		}
		if len(partial) == size {
			present(partial, 1)
			partial = partial[:0]
		}
		if left >= size {
			present(slices.Repeat([]int{ℓ}, size), left/size)
		}
		partial = append(partial, slices.Repeat([]int{ℓ}, left%size)...)
	}
	if next[len(count)] == 0 {
		next = next[:len(count)]
	}
	return next, ok
}
