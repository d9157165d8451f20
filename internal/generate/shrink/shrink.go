// Package shrink makes a failing graph or case small, and keeps it failing.
package shrink

import (
	"context"

	"github.com/vizing-audit/vizing/impl"
	"github.com/vizing-audit/vizing/internal/format/casefile"
	"github.com/vizing-audit/vizing/internal/generate/casegen"
	"github.com/vizing-audit/vizing/internal/generate/graphgen"
	"github.com/vizing-audit/vizing/spec"
)

// retries is how many fresh sets of choices a smaller graph gets. Taking an edge
// out shifts the tape, so the failure may need other picks.
const retries = 24

// Case shrinks c while fails holds, until no candidate is left or ctx ends.
func Case(ctx context.Context, c *casefile.Case, fails func(*casefile.Case) bool) *casefile.Case {
	if c.G.M() > smallCase {
		large := &subject{ctx, c, fails}
		Edges(large, false)
		c = large.c
	}
	source := casegen.Seeded(0)
	for tries := 0; ctx.Err() == nil; {
		next := firstFailing(ctx, c, fails, source, tries)
		switch {
		case next != nil:
			c, tries = next, 0
		case tries == 0 && c.G.M() <= smallCase:
			tries = retries
		default:
			return c
		}
	}
	return c
}

// A subject is a large case. It is cut down by removal alone, before the finer edits of Candidates.
type subject struct {
	ctx   context.Context
	c     *casefile.Case
	fails func(*casefile.Case) bool
}

func (s *subject) Graph() *spec.Graph { return s.c.G }
func (s *subject) Stopped() bool      { return s.ctx.Err() != nil || s.c.G.M() <= smallCase }

func (s *subject) Fails(kept graphgen.Edges) bool {
	d := draft{Case: *s.c}
	for _, ends := range kept {
		e, _ := s.c.G.Between(ends[0], ends[1])
		d.edges = append(d.edges, edge{ends[0], ends[1], s.c.Color(e)})
	}
	next := d.build()
	if next == nil || !s.fails(next) {
		return false
	}
	s.c = next
	return true
}

func firstFailing(ctx context.Context, c *casefile.Case, fails func(*casefile.Case) bool, source casegen.Source,
	tries int) *casefile.Case {
	for d := range Candidates(c) {
		if ctx.Err() != nil {
			break
		}
		if fails(d) {
			return d
		}
		for try := 0; try < tries && d.G.M() < c.G.M(); try++ {
			if e := rechoose(d, source); fails(e) {
				return e
			}
		}
	}
	return nil
}

// rechoose draws some of a case's choices anew.
func rechoose(c *casefile.Case, source casegen.Source) *casefile.Case {
	d := *c
	for kind, picks := range casegen.Tape(source) {
		if picks != nil || source.IntN(4) == 0 {
			d.Choices[kind] = picks
		}
	}
	d.Choices[impl.ChooseMissing] = []int{source.IntN(4), source.IntN(4), source.IntN(4),
		source.IntN(4), source.IntN(4), source.IntN(4)}
	return &d
}
