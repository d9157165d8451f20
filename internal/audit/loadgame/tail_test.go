package loadgame

import (
	"hash/fnv"
	"math/big"
	"math/rand/v2"
	"testing"

	"github.com/vizing-audit/vizing/impl/block"
	"github.com/vizing-audit/vizing/spec"
)

// A tailGame is small enough to play out every draw. In each of t steps an adversary that sees the loads presents
// two disjoint paths of T edges in a complete graph. X counts the blocking edges with an end in the target, which
// is the vertices below w. proofs-notes/smaller-t.md proves the bounds that are tested here.
type tailGame struct {
	T, t, w int
	seed    uint64
	inStep  bool // both paths take the same rank in E0: a fault, for the test that must fail

	law      []*big.Rat // Pr(X = k)
	μ        *big.Rat   // the greatest sum of the chances of a hit, over all branches
	mostStep *big.Rat   // the same for one step
}

// paths depends on all the loads. An even seed puts the target on the paths, and an odd one leaves that to luck.
func (g *tailGame) paths(loads []byte) [2][]int {
	state := fnv.New64a()
	state.Write(loads)
	random := rand.New(rand.NewPCG(g.seed, state.Sum64()))
	order := random.Perm(len(loads))
	if g.seed%2 == 0 {
		order = random.Perm(2 * (g.T + 1))
	}
	return [2][]int{order[:g.T+1], order[g.T+1 : 2*(g.T+1)]}
}

// draws lists the ends of each edge that the random rule may take from P, and the chance of a hit.
func (g *tailGame) draws(P []int, loads []byte) (ends [][2]int, hit *big.Rat) {
	var loaded []block.Loaded
	for i, v := range P {
		if loads[v] > 0 {
			loaded = append(loaded, block.Loaded{Index: int64(i), Load: int(loads[v])})
		}
	}
	set, hits := block.Candidates(spec.Random, int64(g.T), loaded, nil), 0
	for k := range set.Len() {
		e := [2]int{P[set.At(k)-1], P[set.At(k)]}
		ends, hits = append(ends, e), hits+g.hits(e)
	}
	return ends, big.NewRat(int64(hits), max(set.Len(), 1))
}

func (g *tailGame) hits(e [2]int) int {
	if min(e[0], e[1]) < g.w {
		return 1
	}
	return 0
}

// play follows every branch from a state that has the chance p, x hits so far, and chances that sum to spent.
func (g *tailGame) play(loads []byte, steps, x int, p, spent *big.Rat) {
	P := g.paths(loads)
	first, a := g.draws(P[0], loads)
	second, b := g.draws(P[1], loads)
	if steps == 0 || len(first) == 0 || len(second) == 0 { // the end, or a freeze
		g.law[x], g.μ = add(g.law[x], p), greater(g.μ, spent)
		return
	}
	g.mostStep, spent = greater(g.mostStep, add(a, b)), add(spent, add(a, b))
	for i, e := range first {
		others := second
		if g.inStep {
			others = second[i%len(second):][:1]
		}
		each := quo(p, whole(int64(len(first)*len(others))))
		for _, f := range others {
			next := append([]byte(nil), loads...)
			for _, v := range []int{e[0], e[1], f[0], f[1]} {
				next[v]++
			}
			g.play(next, steps-1, x+g.hits(e)+g.hits(f), each, spent)
		}
	}
}

func greater(x, y *big.Rat) *big.Rat {
	if less(x, y) {
		return y
	}
	return x
}

// tails plays the game, and lists Pr(X ≥ k) and μᵏ/k! for k from 0 to 2t.
func (g *tailGame) tails() (exact, bound []*big.Rat) {
	g.μ, g.mostStep = whole(0), whole(0)
	for range 2*g.t + 1 {
		g.law = append(g.law, whole(0))
	}
	g.play(make([]byte, 3*g.T), g.t, 0, whole(1), whole(0))
	for k := range g.law {
		sum := whole(0)
		for _, p := range g.law[k:] {
			sum = add(sum, p)
		}
		factorial := new(big.Rat).SetInt(new(big.Int).MulRange(1, int64(k)))
		exact, bound = append(exact, sum), append(bound, quo(pow(g.μ, int64(k)), factorial))
	}
	return exact, bound
}

func TestTailBoundHoldsOfTheExactLaw(t *testing.T) {
	// A check is a k ≥ 2 at which X can reach k and the bound is below 1.
	checks, closest := 0, whole(0)
	for _, size := range []struct{ T, t, seeds int }{{16, 1, 40}, {8, 2, 6}, {4, 3, 10}} {
		for w := 1; w <= 4; w++ {
			for seed := range uint64(size.seeds) {
				g := tailGame{T: size.T, t: size.t, w: w, seed: seed}
				exact, bound := g.tails()
				if exact[0].Cmp(whole(1)) != 0 || less(big.NewRat(int64(30*w), int64(g.T)), g.mostStep) {
					t.Fatalf("%+v: the law has mass %s, or a step's chances sum to over 30w/T", g, exact[0])
				}
				for k := range exact {
					if less(bound[k], exact[k]) {
						t.Fatalf("%+v: Pr(X ≥ %d) = %s, above μᵏ/k! = %s", g, k, exact[k], bound[k])
					}
					if k >= 2 && exact[k].Sign() > 0 && less(bound[k], whole(1)) {
						checks, closest = checks+1, greater(closest, quo(exact[k], bound[k]))
					}
				}
			}
		}
	}
	t.Logf("%d checks; the closest reached %s of its bound", checks, closest.FloatString(3))
	if checks < 50 || less(closest, big.NewRat(1, 2)) {
		t.Error("the games do not press the bound")
	}
}

func TestTailBoundFailsIfTheDrawsAreNotIndependent(t *testing.T) {
	for seed := range uint64(200) {
		g := tailGame{T: 16, t: 1, w: 2, seed: seed, inStep: true}
		if exact, bound := g.tails(); less(bound[2], exact[2]) {
			return
		}
	}
	t.Error("no game showed that its two draws were one")
}
