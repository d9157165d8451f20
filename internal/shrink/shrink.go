// Package shrink makes a failing case small, and keeps it failing in the same way.
package shrink

import (
	"context"
	"slices"

	"github.com/vizing-audit/vizing/impl"
	"github.com/vizing-audit/vizing/internal/audit"
	"github.com/vizing-audit/vizing/internal/casefile"
	"github.com/vizing-audit/vizing/internal/gen"
	"github.com/vizing-audit/vizing/spec"
)

// retries is how many fresh sets of choices a smaller graph gets. Taking an edge
// out shifts the tape, so the failure may need other picks.
const retries = 24

// Case shrinks c while fails holds, until no candidate is left or ctx ends.
func Case(ctx context.Context, c *casefile.Case, fails func(*casefile.Case) bool) *casefile.Case {
	source := gen.Seeded(0)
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

func firstFailing(ctx context.Context, c *casefile.Case, fails func(*casefile.Case) bool, source gen.Source, tries int) *casefile.Case {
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
func rechoose(c *casefile.Case, source gen.Source) *casefile.Case {
	d := *c
	for kind, picks := range gen.Tape(source) {
		if picks != nil || source.IntN(4) == 0 {
			d.Choices[kind] = picks
		}
	}
	d.Choices[impl.ChooseMissing] = []int{source.IntN(4), source.IntN(4), source.IntN(4), source.IntN(4), source.IntN(4), source.IntN(4)}
	return &d
}

// Witness shrinks a case that has the failure, and records its result.
func Witness(ctx context.Context, c *casefile.Case, f audit.Failure) *casefile.Case {
	var r audit.Runner
	has := func(c *casefile.Case) bool {
		result, err := r.Run(c)
		return err == nil && f.In(result.Findings) != nil
	}
	small := *Case(ctx, c, has)
	small.Shows = nil
	if !has(small.With(spec.Repaired())) {
		amendments := spec.AllAmendments()
		if i := slices.IndexFunc(amendments, func(a spec.Amendment) bool { return has(small.With(spec.Repaired().Without(a))) }); i >= 0 {
			small.Shows = &casefile.Gap{Amendment: amendments[i].String(), Claim: f.Claim.String()}
		}
	}
	if result, err := r.Run(&small); err == nil && f.In(result.Findings) != nil {
		small.Expect, small.Note = result.Expectation(), f.Claim.String()+": "+f.In(result.Findings).Detail+"."
	}
	return &small
}
