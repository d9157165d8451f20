package paper

import (
	"context"
	"fmt"
	"iter"
	"slices"

	"github.com/vizing-audit/vizing/internal/audit"
	"github.com/vizing-audit/vizing/internal/format/casefile"
	"github.com/vizing-audit/vizing/internal/generate/casegen"
	"github.com/vizing-audit/vizing/internal/generate/graphgen"
	"github.com/vizing-audit/vizing/spec"
)

// A batch is one case at the paper's T, one large case, or the small ones of a range of seeds.
type batch struct {
	paperT      *paperTCase
	large       *largeCase
	seed, count uint64
}

// A largeCase runs the cited subroutines for real: n is far above every palette.
type largeCase struct {
	family    string
	args      []int
	algorithm spec.Algorithm
	blocking  spec.Blocking
	T         int64
}

var largeCases = []largeCase{
	{"regular", []int{20_000, 4}, spec.Basic, spec.Random, 6},
	{"regular", []int{20_000, 4}, spec.Faster, spec.Random, 6},
	{"grid", []int{140, 140}, spec.Bipartite, spec.Random, 24},
	{"regular", []int{20_000, 3}, spec.Basic, spec.Greedy, 4},
	{"regular", []int{20_000, 3}, spec.Faster, spec.Greedy, 4},
	{"regular", []int{20_000, 5}, spec.Sequential, spec.Random, 0},
}

// Total is the number of generated cases that the options ask for.
func (o Options) Total(reading spec.Amendments) int {
	return o.Cases + len(largeCases) + len(paperTCases(reading))
}

func batches(o Options, reading spec.Amendments) iter.Seq[batch] {
	const size = 500
	return func(yield func(batch) bool) {
		for _, p := range paperTCases(reading) {
			if !yield(batch{paperT: &p, count: 1}) {
				return
			}
		}
		for i := range largeCases {
			if !yield(batch{large: &largeCases[i], seed: o.Seed, count: 1}) {
				return
			}
		}
		for from := 0; from < o.Cases; from += size {
			if !yield(batch{seed: o.Seed<<32 + uint64(from), count: uint64(min(size, o.Cases-from))}) {
				return
			}
		}
	}
}

// build makes case i of the batch, with the command that would write it.
func (b batch) build(i uint64) (*casefile.Case, func() string, error) {
	if b.large == nil {
		name := func() string { return fmt.Sprintf("`vizing gen any --seed %d`", b.seed+i) }
		return casegen.Case(casegen.Seeded(b.seed+i), casegen.Options{}), name, nil
	}
	l := b.large
	g, err := graphgen.Named(l.family).Build(l.args, b.seed)
	if err != nil {
		return nil, nil, err
	}
	c := casefile.New(g)
	c.Algorithm, c.Blocking, c.T, c.Seed = l.algorithm, l.blocking, l.T, b.seed
	c.Start = casegen.Stuck(c.Setup, b.seed)
	return c, func() string {
		return fmt.Sprintf("`vizing gen %s %d %d --start stuck --algorithm %s --blocking %s -T %d --seed %d`",
			l.family, l.args[0], l.args[1], l.algorithm, l.blocking, max(l.T, 1), b.seed)
	}, nil
}

type tally struct {
	summary  audit.Summary
	large    []LargeRun
	paperT   []PaperTRun
	problems []string
	err      error
}

func runBatch(ctx context.Context, r *audit.Runner, b batch, reading spec.Amendments) *tally {
	if b.paperT != nil {
		return b.paperT.run(ctx, reading)
	}
	t := new(tally)
	for i := uint64(0); i < b.count && ctx.Err() == nil; i++ {
		c, name, err := b.build(i)
		if err != nil {
			return &tally{err: err}
		}
		result, err := r.Run(c.With(reading))
		if err != nil {
			return &tally{err: fmt.Errorf("%s: %w", name(), err)}
		}
		t.summary.Add(result.Findings, func(audit.Failure) string { return name() })
		if b.large != nil && c.Algorithm != spec.Sequential {
			t.large = append(t.large, LargeRun{fmt.Sprintf("%s, %s blocking", c.Algorithm, c.Blocking),
				c.ProgressDivisor(), slices.Clone(result.Findings.Progress)})
		}
	}
	return t
}
