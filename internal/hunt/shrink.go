package hunt

import (
	"cmp"
	"context"
	"math/bits"
	"math/rand/v2"
	"slices"
	"time"

	"github.com/vizing-audit/vizing/spec"
)

// A shrinker looks for smaller graphs that fail too, for whatever reason.
type shrinker struct {
	*hunter
	ctx      context.Context
	deadline time.Time
	best     *Failure
	limit    time.Duration // of a run
	hasty    time.Duration // of a run while best is a hang, since each success costs all of it
	tries    int           // runs that a graph must pass
	stopped  Shrunk        // why no more runs are made
}

// shrink returns the smallest failure that it finds from the given one. A run is
// allowed limit, and a sound one is expected to take about expected.
func (h *hunter) shrink(ctx context.Context, first *Failure, limit, expected time.Duration) *Failure {
	start := shrinker{
		hunter: h, ctx: ctx, deadline: time.Now().Add(cmp.Or(h.ShrinkTime, DefaultShrinkTime)),
		best: first, limit: limit, hasty: min(limit, 150*time.Millisecond+5*expected), tries: 1,
	}
	s := start
	best := s.minimize()
	if m := best.Graph.M(); best.Shrunk != Minimal || best.Reason == Hang || m <= 5 || m > 30 {
		return best
	}
	// No edge can be removed, but a smaller graph of another shape may fail too.
	if soon := time.Now().Add(5 * time.Second); soon.Before(start.deadline) {
		start.deadline = soon
	}
	r := rand.New(rand.NewPCG(h.Seed, 1<<63))
	for i, found := 0, 0; i < 150 && found < 10 && s.stopped == ""; i++ {
		s = start
		if s.fails(shuffle(crowded(4+r.IntN(5), h.Bipartite, r).Edges(), r)) {
			if s.best.Reason == Hang { // too dear to follow up
				break
			}
			found++
			if other := s.minimize(); other.Shrunk == Minimal && other.Graph.M() < best.Graph.M() {
				best = other
			}
		}
	}
	return best
}

// minimize shrinks s.best, and records in it how that ended.
func (s *shrinker) minimize() *Failure {
	first := s.best
	s.checkRepeats()
	s.descend()
	if s.best.Reason == Hang && s.best != first && !s.Unkillable {
		s.confirmHang(first)
	}
	s.checkRepeats()
	switch {
	case s.stopped != "":
		s.best.Shrunk = s.stopped
	case s.tries > 1:
		s.best.Shrunk = Flaky
	default:
		s.best.Shrunk = Minimal
	}
	return s.best
}

// checkRepeats looks whether the colorer passes the best graph when it is run again.
// If it does, a single pass means little from then on.
func (s *shrinker) checkRepeats() {
	for range 3 {
		if s.best.Reason != Hang && s.tries == 1 && !s.fails(s.edges()) {
			s.tries = 8
		}
	}
}

// confirmHang gives a hang that was judged in haste its full time, even if the
// time for shrinking is over. If it was no hang, shrinking starts again without haste.
func (s *shrinker) confirmHang(first *Failure) {
	s.result.ShrinkRuns++
	run, err := s.run(s.ctx, s.edges(), s.limit)
	switch {
	case err != nil:
		s.best, s.stopped = first, Interrupted
	case run.failure != nil:
		s.best = run.failure
	default:
		s.best, s.hasty = first, s.limit
		s.descend()
	}
}

func (s *shrinker) edges() Edges { return s.best.Graph.Edges() }

// fails runs a candidate, and keeps it if it fails.
func (s *shrinker) fails(candidate Edges) bool {
	for range s.tries {
		limit := s.limit
		if s.best.Reason == Hang {
			limit = s.hasty
		}
		switch {
		case s.stopped != "":
		case s.best.Reason == Hang && s.Unkillable:
			s.stopped = StillRuns
		case time.Now().After(s.deadline):
			s.stopped = OutOfTime
		}
		if s.stopped != "" {
			return false
		}
		s.result.ShrinkRuns++
		if run, err := s.run(s.ctx, candidate, limit); err != nil {
			s.stopped = Interrupted
		} else if run.failure != nil {
			s.best = run.failure
			return true
		}
	}
	return false
}

func (s *shrinker) descend() {
	s.dropBlocks()
	s.dropVertices()
	s.tidy()
	s.dropEdges()
}

// drop tries the graph without size edges from position i on.
func (s *shrinker) drop(i, size int) bool {
	edges := s.edges()
	return s.stopped == "" && i >= 0 && i < len(edges) && s.fails(slices.Concat(edges[:i], edges[min(i+size, len(edges)):]))
}

// dropBlocks removes blocks of falling size. Sizes are even, so that what is left
// of a path keeps its parity. A long path has few places where anything can go, so
// it narrows in on each at once, and gives up when many blocks in a row must stay.
func (s *shrinker) dropBlocks() {
	misses := 0
	for size := 1 << bits.Len(uint(len(s.edges()))) / 2; size >= 2 && misses < 100; size /= 2 {
		for i := 0; i < len(s.edges()); {
			if !s.drop(i, size) {
				i, misses = i+size, misses+1
				continue
			}
			for misses = 0; s.drop(i, size); {
			}
			for part := size / 2; part >= 2; part /= 2 {
				s.drop(i, part)
				if s.drop(i-part, part) {
					i -= part
				}
			}
		}
	}
}

// dropVertices helps in a dense graph, where removing a vertex keeps the others crowded.
func (s *shrinker) dropVertices() {
	for v := spec.Vertex(s.best.Graph.N()) - 1; v >= 0 && s.stopped == ""; v-- {
		if g := s.best.Graph; int(v) < g.N() && g.Degree(v) > 2 {
			s.fails(slices.DeleteFunc(slices.Clone(s.edges()), func(e [2]spec.Vertex) bool { return e[0] == v || e[1] == v }))
		}
	}
}

// dropEdges ends when each edge of one and the same graph has had to stay, which
// is what Minimal promises. Each success voids all that was learned, so the inner
// edges of paths, which are many and seldom go, wait until the others are settled.
func (s *shrinker) dropEdges() {
	for s.stopped == "" {
		s.sweep(false)
		if !s.sweep(true) {
			return
		}
	}
}

// sweep goes round the inner edges until one goes, or round the others until none
// can. After a success it takes ever bigger bites at that place.
func (s *shrinker) sweep(inner bool) (changed bool) {
	for i, stayed := 0, 0; stayed < len(s.edges()) && s.stopped == ""; {
		i %= len(s.edges())
		g, e := s.best.Graph, s.edges()[i]
		if inner != (g.Degree(e[0]) == 2 && g.Degree(e[1]) == 2) || !s.drop(i, 1) {
			i, stayed = i+1, stayed+1
			continue
		}
		for size := 2; s.drop(i, size); size *= 2 {
		}
		s.tidy()
		if inner {
			return true
		}
		changed, stayed = true, 0
	}
	return changed
}

// tidy makes the ids as plain as the failure allows: in order of appearance, or
// with no gaps, or with narrower gaps.
func (s *shrinker) tidy() {
	rename := func(name func(spec.Vertex) int) bool {
		renamed := s.edges().rename(name)
		return !slices.Equal(renamed, s.edges()) && s.fails(renamed)
	}
	seen := map[spec.Vertex]int{}
	rename(func(v spec.Vertex) int {
		if _, ok := seen[v]; !ok {
			seen[v] = len(seen)
		}
		return seen[v]
	})
	rank := s.ranks()
	if rename(func(v spec.Vertex) int { return rank[v] }) {
		return
	}
	for rename(func(v spec.Vertex) int { return (rank[v] + int(v)) / 2 }) {
		rank = s.ranks()
	}
}

// ranks counts, for each id, the smaller ones that are in use.
func (s *shrinker) ranks() []int {
	g := s.best.Graph
	rank := make([]int, g.N()+1)
	for v := range g.N() {
		rank[v+1] = rank[v] + min(g.Degree(spec.Vertex(v)), 1)
	}
	return rank
}
