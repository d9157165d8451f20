package oracle

import (
	"cmp"
	"fmt"
	"math/rand/v2"
	"slices"
	"sync"
	"time"

	"github.com/vizing-audit/vizing/internal/generate/graphgen"
	"github.com/vizing-audit/vizing/spec"
)

// The least search, which opens each round, has these graphs.
const (
	denseGraphs = 300 // of 10 to 40 edges; every third is of class 2, and every tenth is never packed
	aloneEdges  = 5   // all graphs of up to so many edges, never packed
	smallEdges  = 7   // all graphs of up to so many edges
	rungEdges   = 300 // each ladder up to about so many edges
)

// A series is a kind of graph, with what the colorer has shown on it.
type series struct {
	name    string
	group   string
	growing bool          // each graph has about twice the edges of the one before
	input   bool          // the user's
	longest time.Duration // of its runs
	tooSlow bool
}

// A trial is one input to try. It is built when its turn comes.
type trial struct {
	series   *series
	edges    func() Edges
	parts    []Edges // the graphs in it, if it is a pack
	size     int     // its edges, roughly, if it is a rung of a ladder
	least    bool    // it belongs to the least search
	required bool    // it is one of the user's graphs
}

func (t trial) graphs() int { return max(1, len(t.parts)) }

// A plan lays out one round of trials.
type plan struct {
	*Config
	seeds *rand.Rand
	round int
}

// newPlan returns the trials of a round.
func newPlan(config *Config, round int) []trial {
	p := &plan{Config: config, seeds: rand.New(rand.NewPCG(config.Seed, uint64(round))), round: round}
	rungs := p.rungs()
	low := slices.IndexFunc(rungs, func(t trial) bool { return t.size > rungEdges })
	opening, rest := append(p.opening(), rungs[:low]...), p.rest(rungs[low:])
	if round > 0 {
		return append(opening, rest...)
	}
	for i := range opening {
		opening[i].least = true
	}
	return slices.Concat(opening, p.inputs(), rest)
}

// trial gives build its own random stream, so that skipping one trial changes no other.
func (p *plan) trial(s *series, build func(*rand.Rand) Edges) trial {
	seed := p.seeds.Uint64()
	return trial{series: s, edges: func() Edges {
		edges := build(rand.New(rand.NewPCG(seed, 0)))
		if p.Family == Connected {
			return connect(edges)
		}
		return edges
	}}
}

// opening shows a mistake in the protocol on the plainest inputs, and then turns to the graphs that find most bugs.
func (p *plan) opening() []trial {
	tiny, small := &series{name: tinyName}, &series{name: smallName}
	trials := slices.Concat(p.small(tiny, 0, 1, inOrder), p.pack(p.dense(denseGraphs), 10))
	return slices.Concat(trials, p.small(tiny, 2, aloneEdges, inOrder),
		p.pack(p.small(small, aloneEdges+1, smallEdges, shuffled), 0))
}

var (
	tinyName  = fmt.Sprintf("all graphs of up to %d edges", aloneEdges)
	smallName = fmt.Sprintf("all graphs of %d and %d edges", aloneEdges+1, smallEdges)
)

func (p *plan) dense(count int) []trial {
	s := &series{name: "dense and class 2 graphs of 10 to 40 edges"}
	if p.Family == Bipartite { // none is of class 2
		s.name = "dense graphs of 10 to 40 edges"
	}
	trials := make([]trial, count)
	for i := range trials {
		trials[i] = p.trial(s, func(r *rand.Rand) Edges {
			if i%3 == 0 && p.Family != Bipartite {
				return shuffle(overfull(r), r)
			}
			return shuffle(denseGraph(p.Family == Bipartite || r.IntN(5) == 0, r), r)
		})
	}
	return trials
}

// An order is a way to list a graph.
type order int

const (
	inOrder order = iota // in the first round; shuffled after that
	shuffled
	withGaps
)

var smallGraphs = sync.OnceValue(func() (byEdges [smallEdges + 1][]*spec.Graph) {
	for m := range byEdges {
		byEdges[m] = graphgen.Small(m)
	}
	return byEdges
})

// small has every graph of the family with that many edges.
func (p *plan) small(s *series, from, to int, order order) []trial {
	var trials []trial
	byEdges := smallGraphs()
	for _, g := range slices.Concat(byEdges[from : to+1]...) {
		if p.Family.Check(g) != nil {
			continue
		}
		trials = append(trials, p.trial(s, func(r *rand.Rand) Edges {
			switch {
			case order == inOrder && p.round == 0:
				return g.Edges()
			case order == withGaps:
				return spread(shuffle(g.Edges(), r), 3*g.N(), r)
			}
			return shuffle(g.Edges(), r)
		}))
	}
	return trials
}

// rungs climbs all ladders together, by the number of edges.
func (p *plan) rungs() []trial {
	var rungs []trial
	for _, l := range ladders {
		if p.Family == Bipartite && l.traits&bipartite == 0 || p.Family == Connected && l.traits&apart != 0 {
			continue
		}
		s := &series{name: l.name, growing: true}
		for _, size := range l.sizes {
			rung := p.trial(s, func(r *rand.Rand) Edges { return l.build(size, r) })
			rung.size = l.edges(size)
			rungs = append(rungs, rung)
		}
	}
	slices.SortStableFunc(rungs, func(a, b trial) int { return cmp.Compare(a.size, b.size) })
	return rungs
}

// rest spreads the light graphs over the rungs of up to about 1,000 edges, so that they do not wait for a colorer
// that is slow on large graphs. Where a run costs no start, each rung also comes after fresh dense graphs.
func (p *plan) rest(rungs []trial) []trial {
	var trials []trial
	light := p.light()
	share := 1 + len(light)/slices.IndexFunc(rungs, func(t trial) bool { return t.size > 1100 })
	for _, rung := range rungs {
		n := min(len(light), share)
		trials, light = append(trials, light[:n]...), light[n:]
		if p.batch() {
			trials = append(trials, p.dense(rung.size/20)...)
		}
		trials = append(trials, rung)
	}
	return trials
}

// light has the small graphs alone and in more orders, between random ones of up to 24 vertices.
func (p *plan) light() []trial {
	tiny, small := &series{name: tinyName}, &series{name: smallName}
	random := &series{name: "random graphs of up to 24 vertices"}
	trials := append(p.small(tiny, 0, aloneEdges, shuffled), p.small(tiny, 0, aloneEdges, withGaps)...)
	for _, order := range []order{inOrder, shuffled} {
		for _, t := range p.small(small, aloneEdges+1, smallEdges, order) {
			trials = append(trials, t, p.trial(random, func(r *rand.Rand) Edges {
				return shuffle(crowded(5+r.IntN(20), p.Family == Bipartite || r.IntN(5) == 0, r).Edges(), r)
			}))
		}
	}
	return trials
}

// inputs has each of the user's graphs as given. A big one comes after samples of
// half, a quarter, ... of its edges, which show how slow the colorer may be on it.
func (p *plan) inputs() []trial {
	var trials []trial
	for _, input := range p.Inputs {
		s := &series{name: input.Name, group: input.Group, growing: true, input: true}
		first := len(trials)
		for m := len(input.Edges) / 2; m >= 250; m /= 2 {
			trials = append(trials, p.trial(s, func(r *rand.Rand) Edges {
				if p.Family == Connected {
					return ball(input.Edges, m)
				}
				return sample(input.Edges, m, r)
			}))
		}
		slices.Reverse(trials[first:])
		trials = append(trials, trial{series: s, required: true, edges: func() Edges { return input.Edges }})
	}
	return trials
}
