package loadgame

import (
	"context"
	"fmt"
	"math"
	"math/big"
	"math/rand/v2"

	"gonum.org/v1/gonum/mathext"

	"github.com/vizing-audit/vizing/spec"
)

// rounds is t. It is a multiple of four, so that every ratio gives a whole T.
const rounds = 64

// ratios are the values of T/t that follow the paper's.
var ratios = []float64{4096, 256, 32, 16, 12, 10, 8, 7, 6, 5, 4, 3.5, 3, 2.75, 2.5, 2.25, 2, 1.75, 1.5, 1.25, 1}

// A strategy presents disjoint paths of a graph that is fixed before any draw.
type strategy interface {
	degree() int
	vertices(T int64) int
	// play runs up to t rounds. It returns the path that the strategy aimed to
	// fill, and the greatest load of any vertex.
	play(r referee, T int64, t int) (target path, load int)
}

type adversary struct {
	name string
	strategy
	// canWin says that at the paper's T enough blocking edges can touch the
	// target to break Lemma 3.2. Only such plays count as its tests.
	canWin bool
}

var adversaries = []adversary{
	{"same-path", lanes(1), false},
	{"comb", comb{}, true},
	{"adaptive", lanes(4), false},
}

// paperLengths gives T = K·Δ⁷·t for the adversary's Δ, if that stays clear of
// overflow, and then for Δ = 2, which is shorter and so harder to survive.
func (a *audit) paperLengths(Δ int) (Ts []int64) {
	for _, d := range []int{Δ, 2} {
		T := paperT(a.constants.K, int64(d), rounds)
		if T.BitLen() < 53 && (len(Ts) == 0 || Ts[0] != T.Int64()) {
			Ts = append(Ts, T.Int64())
		}
	}
	return Ts
}

// sweep plays one adversary at the paper's T, then at shorter and shorter ones.
func (a *audit) sweep(ctx context.Context, adv adversary, stream uint64) (Sweep, error) {
	s := Sweep{Adversary: adv.name, Δ: adv.degree(), Rounds: rounds}
	for _, T := range a.paperLengths(s.Δ) {
		s.Points = append(s.Points, Point{Ratio: float64(T) / rounds, T: T, Paper: true})
	}
	for _, ratio := range ratios {
		s.Points = append(s.Points, Point{Ratio: ratio, T: int64(ratio * rounds)})
	}
	unbeaten := true
	for i := range s.Points {
		p := &s.Points[i]
		rng := rand.New(rand.NewPCG(a.seed, stream<<32|uint64(i)))
		p.Trials, p.LoadTrials, p.LeastE0 = a.trials, (a.trials+9)/10, 1
		for trial := range p.Trials {
			if err := ctx.Err(); err != nil {
				return Sweep{}, err
			}
			a.playRandom(adv, p, rng)
			if trial < p.LoadTrials {
				a.playForLoad(adv, p, rng)
			}
		}
		p.Interval = clopperPearson(p.Survivals, p.Trials)
		if unbeaten = unbeaten && p.Survivals == p.Trials; unbeaten {
			s.LeastRatio = p.Ratio
		}
	}
	return s, nil
}

// playRandom adds one trial of the random rule to p. Below the paper's T, a
// trial that does not survive is a measurement and no violation.
func (a *audit) playRandom(adv adversary, p *Point, rng *rand.Rand) {
	target, load := adv.play(referee{a, spec.Random, nil, rng}, p.T, rounds)
	e0 := target.e0()
	survived, share := 15*e0 >= p.T, float64(e0)/float64(p.T)
	if survived {
		p.Survivals++
	}
	p.LeastE0, p.RandomLoad = min(p.LeastE0, share), max(p.RandomLoad, load)
	if !p.Paper || survived && !adv.canWin {
		return
	}
	a.lemma32.Checks++
	if !survived {
		a.lemma32.violate(fmt.Sprintf("After %d rounds, the %s adversary has %v, under T/15.", rounds, adv.name, target))
	}
	if a.lemma32.tighter(share) {
		a.lemma32.Margin = fmt.Sprintf("|E0|/T = %.6f against 1/15, at T = %d", share, p.T)
	}
}

// playForLoad adds a play of the greedy rule and one of the uniform rule to p.
func (a *audit) playForLoad(adv adversary, p *Point, rng *rand.Rand) {
	_, uniform := adv.play(referee{a, spec.Uniform, nil, rng}, p.T, rounds)
	p.UniformLoad = max(p.UniformLoad, uniform)

	// The load bounds need λ = T/2t > 1, but Φ must not rise at any T.
	n, λ := adv.vertices(p.T), big.NewRat(max(p.T, 2*rounds), 2*rounds)
	_, load := adv.play(referee{a, spec.Greedy, a.base(n, λ), rng}, p.T, rounds)
	p.GreedyLoad = max(p.GreedyLoad, load)
	if p.T > 2*rounds {
		p.GreedyBound = a.checkLoad(adv.name, n, λ, load)
		a.checkUniformLoad(adv.name, n, λ, uniform)
	}
}

// checkUniformLoad holds a uniform play to its bound, which is always below t.
func (a *audit) checkUniformLoad(adversary string, n int, λ *big.Rat, load int) {
	bound := spec.UniformLoadBound(n, λ)
	if a.uniform.fails(load <= bound) {
		a.uniform.violate(fmt.Sprintf("With n = %d and λ = %s, the %s adversary forces load %d under the uniform rule, above %d.",
			n, λ.RatString(), adversary, load, bound))
	}
	a.uniform.noteLoad(n, λ, load, bound)
}

// checkLoad holds a greedy play to Lemma 3.5, and returns the bound.
func (a *audit) checkLoad(adversary string, n int, λ *big.Rat, load int) int {
	bound := a.loadBound(n, λ)
	if a.lemma35.fails(load <= bound) {
		a.lemma35.violate(fmt.Sprintf(
			"With n = %d and λ = %s, the %s adversary forces load %d, above (1+δ)/λ, which allows %d.",
			n, λ.RatString(), adversary, load, bound))
	}
	a.lemma35.noteLoad(n, λ, load, bound)
	return bound
}

func (t *tally) noteLoad(n int, λ *big.Rat, load, bound int) {
	if t.tighter(1 - float64(load)/math.Max(1, float64(bound))) {
		t.Margin = fmt.Sprintf("load %d against %d, at n = %.3g and λ = %s", load, bound, float64(n), λ.RatString())
	}
}

// clopperPearson is the exact two-sided 95% interval for k successes in n trials.
func clopperPearson(k, n int) [2]float64 {
	interval := [2]float64{0, 1}
	if k > 0 {
		interval[0] = mathext.InvRegIncBeta(float64(k), float64(n-k+1), 0.025)
	}
	if k < n {
		interval[1] = mathext.InvRegIncBeta(float64(k+1), float64(n-k), 0.975)
	}
	return interval
}
