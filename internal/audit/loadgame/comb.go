package loadgame

import (
	"fmt"
	"math"
	"math/rand/v2"

	"github.com/vizing-audit/vizing/impl/block"
)

// comb is the adversary that never presents its target. Each round it presents
// T+1 fresh paths, the teeth, whose middle vertices are those of the target.
// They are the P₂ of Lemma 3.2's proof.
//
// Two teeth differ only in the load of the middle vertex. So the rule is asked
// once a round for each load, and the few teeth whose blocking edge touches the
// target are sampled from its answer. The law is that of a draw on every tooth.
type comb struct{}

func (comb) degree() int { return 2*rounds + 2 }

func (comb) vertices(T int64) int { return int(T+1) * (1 + rounds*int(T)) }

func (comb) play(r referee, T int64, t int) (target path, load int) {
	target.T = T
	for range t {
		odds := make([]chance, target.maxLoad()+1)
		for ℓ := range odds {
			var ok bool
			if odds[ℓ], ok = r.toothChance(T, ℓ); !ok {
				return target, target.maxLoad()
			}
		}
		var hit []int64
		for _, v := range target.loaded {
			if c := odds[v.Load]; c.hits > 0 && r.rng.Int64N(c.of) < c.hits {
				hit = append(hit, v.Index)
			}
		}
		for i := odds[0].misses(r.rng, T+1); i <= T; i += 1 + odds[0].misses(r.rng, T+1) {
			if target.load(i) == 0 {
				hit = append(hit, i)
			}
		}
		for _, i := range hit {
			target.raise(i)
		}
	}
	return target, max(1, target.maxLoad()) // every tooth got a blocking edge
}

// A chance is the probability hits/of.
type chance struct{ hits, of int64 }

// misses draws the number of failures before the next success, up to limit.
func (c chance) misses(rng *rand.Rand, limit int64) int64 {
	if c.hits == 0 {
		return limit
	}
	return int64(min(float64(limit), math.Log(1-rng.Float64())/math.Log1p(-float64(c.hits)/float64(c.of))))
}

// toothChance is the chance that the blocking edge of a tooth touches its
// middle vertex, whose load is ℓ.
func (r referee) toothChance(T int64, ℓ int) (chance, bool) {
	middle := T / 2
	tooth := path{T: T}
	if ℓ > 0 {
		tooth.loaded = []block.Loaded{{Index: middle, Load: ℓ}}
	}
	s, ok := r.offer(tooth)
	if !ok {
		return chance{}, false
	}
	first := rank(s, middle)
	c := chance{rank(s, middle+2) - first, s.Len()}
	if c.hits > 2 {
		r.drawClaim().violate(fmt.Sprintf("On %v, %d of the %s rule's %d draws touch v_%d, which has two edges.",
			tooth, c.hits, r.rule, c.of, middle))
		return c, false
	}
	return c, c.hits == 0 || r.inspect(tooth, s.At(first))
}

// rank counts the edges of s below edge i.
func rank(s edges, i int64) int64 {
	low, high := int64(0), s.Len()
	for low < high {
		if k := low + (high-low)/2; s.At(k) < i {
			low = k + 1
		} else {
			high = k
		}
	}
	return low
}
