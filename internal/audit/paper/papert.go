package paper

import (
	"context"
	"fmt"
	"math/big"
	"slices"

	"github.com/vizing-audit/vizing/internal/audit"
	"github.com/vizing-audit/vizing/internal/format/casefile"
	"github.com/vizing-audit/vizing/internal/generate/graphgen"
	"github.com/vizing-audit/vizing/spec"
)

// A PaperTRun is a run with greedy blocking that must truncate at the paper's own T.
type PaperTRun struct {
	Name      string   `json:"name"`
	Edges     int      `json:"edges"`
	T         string   `json:"T"`
	Truncated int64    `json:"truncated"`
	Violated  []string `json:"violated"` // as claim/cause
}

// A paperTCase takes no seed from the survey: not every random graph has so long a path.
type paperTCase struct {
	name       string
	build      func() *casefile.Case
	sharesPath bool // two fans truncate one path, unless the reading has shared-path
}

var (
	longPath = paperTCase{"a path with uncolored ends", func() *casefile.Case { return pathBetweenFans(14_337) }, true}
	cubic    = paperTCase{"a random cubic bipartite graph", func() *casefile.Case {
		return greedyCase(graphgen.RandomRegularBipartite(65_536, 3, 1), big.NewRat(9, 8))
	}, false}
)

// paperTCases has the cubic graph only for the repaired reading. Any other may end in an
// improper coloring before a path is long enough.
func paperTCases(reading spec.Amendments) []paperTCase {
	if reading == spec.Repaired() {
		return []paperTCase{cubic, longPath}
	}
	return []paperTCase{longPath}
}

func greedyCase(g *spec.Graph, λ *big.Rat) *casefile.Case {
	c := casefile.New(g)
	c.Algorithm, c.Blocking, c.Lambda = spec.Bipartite, spec.Greedy, λ
	return c
}

// pathBetweenFans is a 1,2-path of that odd length, with an uncolored edge at each end.
// With λ = 2, the paper's T is 14,336 for a path of about that many edges.
func pathBetweenFans(length int) *casefile.Case {
	c := greedyCase(graphgen.Path(length+3), big.NewRat(2, 1))
	c.Start = make([]spec.Color, length+2)
	for e := range length {
		c.Start[e+1] = spec.Color(1 + e%2)
	}
	return c
}

func (p *paperTCase) run(ctx context.Context, reading spec.Amendments) *tally {
	r := audit.Runner{Tap: audit.Until(ctx)}
	c := p.build().With(reading)
	result, err := r.Run(c)
	if err != nil {
		return &tally{err: fmt.Errorf("%s: %w", p.name, err)}
	}
	t := new(tally)
	if ctx.Err() != nil {
		return t
	}
	t.summary.Add(result.Findings, func(audit.Failure) string { return p.name })
	T, _ := c.Truncation()
	run := PaperTRun{p.name, c.G.M(), T.String(), t.summary.Verdicts(reading).Marks["truncated"], []string{}}
	failures := audit.Failures(result.Findings)
	for _, f := range failures {
		run.Violated = append(run.Violated, f.String())
	}
	t.paperT = append(t.paperT, run)

	shared := audit.Failure{Claim: spec.StepIndependent, Cause: "shared-path"}
	switch {
	case run.Truncated == 0:
		t.problems = append(t.problems, fmt.Sprintf("%s was to be truncated at the paper's T = %s, and was not", p.name, T))
	case p.sharesPath && !reading.Has(spec.SharedPath) && !slices.Contains(failures, shared):
		t.problems = append(t.problems, fmt.Sprintf("%s was to show %s at the paper's T = %s, and did not", p.name, shared, T))
	}
	return t
}
