package oracle

import (
	"cmp"
	"fmt"
	"math/rand/v2"
	"slices"
	"time"

	"github.com/vizing-audit/vizing/internal/generate/graphgen"
	"github.com/vizing-audit/vizing/spec"
)

// A series is a kind of graph, with what the colorer has shown on it.
type series struct {
	name    string
	group   string
	growing bool // each graph has about twice the edges of the one before
	input   bool // the user's
	last    time.Duration
	tooSlow bool
}

// A trial is one graph to try. It is built when its turn comes.
type trial struct {
	series   *series
	edges    func() Edges
	cost     int  // edges × Δ, roughly
	required bool // the verdict is undecided without it
}

// A plan lays out one round of trials.
type plan struct {
	seeds     *rand.Rand
	round     int
	bipartite bool
}

func newPlan(seed uint64, round int, bipartite bool) *plan {
	return &plan{seeds: rand.New(rand.NewPCG(seed, uint64(round))), round: round, bipartite: bipartite}
}

// trial gives build its own random stream, so that skipping one trial changes no other.
func (p *plan) trial(s *series, cost int, build func(*rand.Rand) Edges) trial {
	seed := p.seeds.Uint64()
	return trial{series: s, cost: cost, edges: func() Edges { return build(rand.New(rand.NewPCG(seed, 0))) }}
}

// smallest is the start of a round: few enough graphs that a colorer which is
// slow to start still gets past them.
func (p *plan) smallest() []trial {
	var trials []trial
	for m := range 6 {
		trials = append(trials, p.small(&series{name: "all graphs of up to 5 edges"}, m, 3)...)
	}
	return trials
}

// small has every graph of m edges, in several orders.
func (p *plan) small(s *series, m, orders int) []trial {
	var trials []trial
	graphs := slices.DeleteFunc(graphgen.Small(m), func(g *spec.Graph) bool { return p.bipartite && spec.OddCycle(g) != nil })
	for order := range orders {
		for _, g := range graphs {
			trials = append(trials, p.trial(s, 0, func(r *rand.Rand) Edges {
				switch {
				case order == 0 && p.round == 0:
					return g.Edges()
				case order == 2:
					return spread(shuffle(g.Edges(), r), 3*g.N(), r)
				}
				return shuffle(g.Edges(), r)
			}))
		}
	}
	return trials
}

// rest climbs all ladders together, cheapest rung first. The many light graphs
// go between the costly rungs, so that neither a colorer that is slow to start nor
// one that is slow on big graphs spends all its time on one kind.
func (p *plan) rest() []trial {
	const cheap = 300_000
	var rungs []trial
	for _, l := range ladders {
		if l.bipartite || !p.bipartite {
			s := &series{name: l.name, growing: true}
			for _, size := range l.sizes {
				rungs = append(rungs, p.trial(s, l.cost(size), func(r *rand.Rand) Edges { return l.build(size, r) }))
			}
		}
	}
	slices.SortStableFunc(rungs, func(a, b trial) int { return cmp.Compare(a.cost, b.cost) })
	var trials []trial
	light := p.light()
	for _, rung := range rungs {
		if rung.cost > cheap {
			n := min(len(light), 60)
			trials, light = append(trials, light[:n]...), light[n:]
		}
		trials = append(trials, rung)
	}
	return append(trials, light...)
}

// light alternates the next smallest graphs with random ones of up to 24 vertices.
func (p *plan) light() []trial {
	var trials []trial
	random := &series{name: "random graphs of up to 24 vertices"}
	for _, m := range []int{6, 7} {
		for _, t := range p.small(&series{name: fmt.Sprintf("all graphs of %d edges", m)}, m, 2) {
			trials = append(trials, t, p.trial(random, 0, func(r *rand.Rand) Edges {
				return shuffle(crowded(5+r.IntN(20), p.bipartite || r.IntN(5) == 0, r).Edges(), r)
			}))
		}
	}
	return trials
}

// inputs has each of the user's graphs as given. A big one comes after samples of
// half, a quarter, ... of its edges, which show how slow the colorer may be on it.
func (p *plan) inputs(inputs []Input) []trial {
	var trials []trial
	for _, input := range inputs {
		s := &series{name: input.Name, group: input.Group, growing: true, input: true}
		first := len(trials)
		for m := len(input.Edges) / 2; m >= 250; m /= 2 {
			trials = append(trials, p.trial(s, 0, func(r *rand.Rand) Edges { return sample(input.Edges, m, r) }))
		}
		slices.Reverse(trials[first:])
		trials = append(trials, trial{series: s, required: true, edges: func() Edges { return input.Edges }})
	}
	return trials
}
