package loadgame

import (
	"context"
	"math/big"
	"slices"
	"strings"
	"testing"

	"github.com/vizing-audit/vizing/impl/block"
	"github.com/vizing-audit/vizing/spec"
)

// listed is a set of edges written out, and stuck one whose draw never varies.
type (
	listed []int64
	stuck  struct{ size, edge int64 }
)

func (l listed) Len() int64       { return int64(len(l)) }
func (l listed) At(k int64) int64 { return l[k] }
func (s stuck) Len() int64        { return s.size }
func (s stuck) At(int64) int64    { return s.edge }

// plant replaces one rule's answer s on p.
func (a *audit) plant(rule spec.Blocking, fault func(p path, s edges) edges) {
	sound := a.candidates
	a.candidates = func(r spec.Blocking, T int64, loaded []block.Loaded, base *big.Rat) edges {
		s := sound(r, T, loaded, base)
		if r == rule {
			return fault(path{T, loaded}, s)
		}
		return s
	}
}

// tamper alters every branch of the coupled draw.
func (a *audit) tamper(fault func(*branch)) {
	a.couple = func(out [][]int64, e0 int64, θ *big.Rat) coupledDraw {
		d := couple(out, e0, θ)
		for i := range d.branches {
			fault(&d.branches[i])
		}
		return d
	}
}

func (a *audit) sweepOnce(adv adversary) { _, _ = a.sweep(context.Background(), adv, 0) }

func everyEdge(p path, _ edges) edges { return block.Candidates(spec.Uniform, p.T, nil, nil) }

func mostCost(p path, _ edges) edges {
	worst := int64(1)
	for _, v := range p.loaded {
		if v.Load > p.load(worst) {
			worst = max(1, v.Index)
		}
	}
	return listed{worst}
}

func halfBase(n int, λ *big.Rat) *big.Rat { return quo(spec.GreedyBase(n, λ), whole(2)) }

var twins = []struct {
	name, claim, says string
	run               func(*audit)
}{
	{"a paper's T that is too short", "lemma-3.2", "under T/15", func(a *audit) {
		a.playRandom(adversaries[1], &Point{T: rounds / 2, Paper: true}, testReferee(spec.Random).rng)
	}},
	{"no freeze", "lemma-3.2", "of size 1.", func(a *audit) {
		a.plant(spec.Random, func(p path, s edges) edges {
			if p.e0() == 1 {
				return listed{1}
			}
			return s
		})
		a.checkShortPaths()
	}},
	{"freeze at T/15 itself", "lemma-3.2", "T = 15 and |E0| = 1", func(a *audit) {
		a.plant(spec.Derandomized, func(p path, s edges) edges {
			if 15*p.e0() == p.T {
				return listed{}
			}
			return s
		})
		a.checkShortPaths()
	}},
	{"random among all edges", "load-one", "of size 128.", func(a *audit) {
		a.plant(spec.Random, everyEdge)
		lanes(1).play(referee{a, spec.Random, nil, testReferee(spec.Random).rng}, 128, 2)
	}},
	{"always the first edge", "load-one", "loaded end", func(a *audit) {
		a.plant(spec.Random, func(_ path, s edges) edges { return stuck{s.Len(), 1} })
		a.sweepOnce(adversaries[0])
	}},
	{"always the middle edge", "lemma-3.3", "draws touch", func(a *audit) {
		a.plant(spec.Random, func(p path, s edges) edges { return stuck{s.Len(), p.T / 2} })
		a.sweepOnce(adversaries[1])
	}},
	{"half of E0", "lemma-3.3", "of size 1.", func(a *audit) {
		a.plant(spec.Random, func(_ path, s edges) edges { return stuck{(s.Len() + 1) / 2, 1} })
		a.checkShortPaths()
	}},
	{"one edge twice", "lemma-3.5-potential", "rising list", func(a *audit) {
		a.plant(spec.Uniform, func(p path, _ edges) edges { return stuck{p.T, 1} })
		a.checkShortPaths()
	}},
	{"an edge past T", "lemma-3.5-potential", "not on P(T)", func(a *audit) {
		a.plant(spec.Greedy, func(p path, _ edges) edges { return listed{p.T + 1} })
		a.checkShortPaths()
	}},
	{"greedy drops ties", "lemma-3.5-potential", "is least on", func(a *audit) {
		a.plant(spec.Greedy, func(_ path, s edges) edges { return listed{s.At(0)} })
		a.checkShortPaths()
	}},
	{"most cost, in a play", "lemma-3.5-potential", "Φ rises", func(a *audit) {
		a.plant(spec.Greedy, mostCost)
		a.sweepOnce(adversaries[0])
	}},
	{"greedy among all edges, on the comb", "lemma-3.5-potential", "Φ rises", func(a *audit) {
		a.plant(spec.Greedy, everyEdge)
		a.sweepOnce(adversaries[1])
	}},
	{"K = 1 in the base", "lemma-3.5", "Φ(0)", func(a *audit) { a.base = halfBase; a.checkStartPotential() }},
	{"K = 1 in the bound", "lemma-3.5", "forces load", func(a *audit) {
		a.loadBound = func(n int, λ *big.Rat) int { return spec.GreedyLoadBound(n, λ) / 2 }
		a.playTiers()
	}},
	{"uniform on one edge", "uniform-load", "forces load 64", func(a *audit) {
		a.plant(spec.Uniform, func(p path, _ edges) edges { return stuck{p.T, 1} })
		a.sweepOnce(adversaries[0])
	}},
	{"K one too small", "lemma-3.2-counting", "6000t > T/15", func(a *audit) { a.constants.K--; a.checkArithmetic() }},
	{"two for each outward edge", "lemma-3.2-counting", "outwardly", func(a *audit) {
		a.constants.spread = 2
		a.checkOccupancy()
	}},
	{"1999t", "lemma-3.2-counting", "puts 2000 paths", func(a *audit) { a.constants.p1--; a.checkCrowd() }},
	{"five edges", "lemma-3.2-counting", "5 edges of P", func(a *audit) { a.checkOccupied("It occupies", 1, 5, 2) }},
	{"three edges of E′", "lemma-3.2-counting", "3 of E′", func(a *audit) { a.checkOccupied("It occupies", 1, 4, 3) }},
	{"Chernoff without e", "lemma-3.2-counting", "Chernoff", func(a *audit) {
		a.checkTailBound(func(M *big.Rat, k int64) *big.Rat { return pow(quo(M, whole(k)), k) })
	}},
	{"θ = 60/T", "lemma-3.3", "the coin", func(a *audit) { a.constants.θ = 60; a.coupleOnce() }},
	{"t variables θ", "lemma-3.3", "has used", func(a *audit) { a.constants.perRound = 1; a.coupleOnce() }},
	{"Y at 100t/T", "lemma-3.3", "at most 100t/T", func(a *audit) { a.constants.y = 100; a.coupleOnce() }},
	{"biased coin", "lemma-3.3", "not uniform", func(a *audit) {
		a.couple = func(out [][]int64, e0 int64, θ *big.Rat) coupledDraw { return couple(out, e0+1, θ) }
		a.coupleOnce()
	}},
	{"success without θ", "lemma-3.3", "X_e = 1 though", func(a *audit) {
		a.tamper(func(b *branch) { b.ones = 0 })
		a.coupleOnce()
	}},
	{"θ exposed twice", "lemma-3.3", "not independent", func(a *audit) {
		a.tamper(func(b *branch) { b.exposed = 0 })
		a.coupleOnce()
	}},
}

// coupleOnce enumerates the two games that press the coupling hardest.
func (a *audit) coupleOnce() {
	g := a.newCoupling(coupledT / 15)
	g.play(moves[0])
	g.play(slices.Concat(moves[3], moves[3]))
}

func TestEachCheckCanFail(t *testing.T) {
	for _, twin := range twins {
		t.Run(twin.name, func(t *testing.T) {
			a := newAudit(1, 1)
			twin.run(a)
			results := a.report(false).Results
			got := results[slices.IndexFunc(results, func(r Result) bool { return r.ID == twin.claim })]
			if !strings.Contains(got.Violation, twin.says) {
				t.Errorf("got %+v, want a violation with %q", got, twin.says)
			}
		})
	}
}

func TestEachStepCanFail(t *testing.T) {
	wrong := printed
	wrong.p1, wrong.occupied, wrong.θ, wrong.y, wrong.mean = 1999, 3997, 63, 125, 60
	sound := printed.steps(100, 1, paperT(printed.K, 100, 1))
	for i, s := range wrong.steps(100, 1, big.NewInt(10)) {
		if s.holds || !sound[i].holds {
			t.Errorf("%s: holds is %v with wrong constants, and %v with the paper's", s.says, s.holds, sound[i].holds)
		}
	}
}

func TestChernoffStepNeedsK5173(t *testing.T) {
	for K, want := range map[int64]bool{5172: false, 5173: true} {
		steps := printed.steps(3, 5, paperT(K, 3, 5))
		if i := slices.IndexFunc(steps, func(s step) bool { return !s.holds }); (i < 0) != want ||
			i >= 0 && !strings.Contains(steps[i].says, "e²Δ⁷") {
			t.Errorf("K = %d: %v", K, steps)
		}
	}
}

// So the printed 6000t, and not only the sentence before it, is false of P.
func TestChordsOccupy8000EdgesInARound(t *testing.T) {
	a := newAudit(1, 1)
	a.checkCrowd()
	if want := "occupies 8000 edges of P, where the proof allows 6000."; !strings.HasSuffix(a.threeEdges.Violation,
		want) || a.counting.Violation != "" {
		t.Errorf("printed: %q; amended: %q", a.threeEdges.Violation, a.counting.Violation)
	}
}

func TestTailComparisonCanFail(t *testing.T) {
	a := newAudit(1, 1)
	var l law
	l.add(world{x: 7}, whole(1))
	a.newCoupling(coupledT).compareTails(l, big.NewRat(1, 2), nil)
	if !strings.Contains(a.lemma33.Violation, "Pr(X > 0) exceeds") {
		t.Errorf("got %q", a.lemma33.Violation)
	}
}
