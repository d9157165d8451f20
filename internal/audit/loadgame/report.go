package loadgame

import (
	"fmt"
	"slices"
	"strings"
)

// A Report is all that Run found.
type Report struct {
	Version     int        `json:"version"`
	Results     []Result   `json:"results"`
	Sweeps      []Sweep    `json:"sweeps"`
	Tiers       []TierPlay `json:"tiers"`
	PaperRatio  int64      `json:"paper_ratio"`  // K·2⁷, the least T/t that the algorithms use
	NeededRatio int64      `json:"needed_ratio"` // the least integer T/t that carries the proof at Δ = 2
	LeastK      int64      `json:"least_k"`      // the least integer K that carries it
}

// A Result is the verdict on one claim.
type Result struct {
	ID        string `json:"id"`
	Checks    int64  `json:"checks"`              // tests that could have failed
	Margin    string `json:"margin,omitempty"`    // the tightest of them
	Violation string `json:"violation,omitempty"` // a sentence with the witness
	Amendment string `json:"amendment,omitempty"` // the one that closes the violation, if any does
}

// A Sweep is one adversary, played at falling ratios T/t.
type Sweep struct {
	Adversary string  `json:"adversary"`
	Δ         int     `json:"max_degree"` // of the graph that its paths lie in
	Rounds    int     `json:"rounds"`     // t
	Points    []Point `json:"points"`
	// LeastRatio is the least T/t at and above which every trial survived, or 0.
	LeastRatio float64 `json:"least_ratio"`
}

// A Point is all the plays of one adversary at one T.
type Point struct {
	Ratio float64 `json:"ratio"` // T/t
	T     int64   `json:"T"`
	Paper bool    `json:"paper"` // T is the paper's, for Δ = 2 or for the adversary's Δ

	// A trial of the random rule survives if it ends with |E0| ≥ T/15 on the
	// adversary's target. Interval is the 95% Clopper–Pearson interval of that.
	Trials    int        `json:"trials"`
	Survivals int        `json:"survivals"`
	Interval  [2]float64 `json:"interval"`
	LeastE0   float64    `json:"least_e0"` // the least |E0|/T that a trial ended with

	// The greatest load under each rule. Greedy and uniform get LoadTrials plays.
	LoadTrials  int `json:"load_trials"`
	RandomLoad  int `json:"random_load"`
	GreedyLoad  int `json:"greedy_load"`
	UniformLoad int `json:"uniform_load"`
	GreedyBound int `json:"greedy_bound,omitempty"` // Lemma 3.5's, for λ = T/2t > 1
}

// A TierPlay is one play of the greedy rule against the tiers adversary.
type TierPlay struct {
	N      int     `json:"vertices"`
	Lambda float64 `json:"lambda"`
	Load   int     `json:"load"`
	Bound  int     `json:"bound"`
}

// Summary says in a few lines how far the constants are from what the plays needed.
func (r Report) Summary() string {
	var b strings.Builder
	fmt.Fprintf(&b, "Lemma 3.2: the proof needs T/t ≥ %d at Δ = 2; the least K is %d, so T/t = %d.\n",
		r.NeededRatio, r.LeastK, r.PaperRatio)
	b.WriteString("Least T/t at which |E0| ≥ T/15 survived every trial, with the 95% interval:\n")
	for _, s := range r.Sweeps {
		fmt.Fprintf(&b, "  %-9s  Δ = %-3d  t = %d  ", s.Adversary, s.Δ, s.Rounds)
		i := slices.IndexFunc(s.Points, func(p Point) bool { return p.Ratio == s.LeastRatio })
		if i < 0 {
			b.WriteString("none: a trial failed at the paper's T\n")
			continue
		}
		p := s.Points[i]
		fmt.Fprintf(&b, "T/t = %-5g  %d of %d  [%.3f, %.3f]\n", p.Ratio, p.Survivals, p.Trials, p.Interval[0], p.Interval[1])
	}
	if len(r.Tiers) > 0 {
		p := slices.MaxFunc(r.Tiers, func(p, q TierPlay) int { return p.Load - q.Load })
		fmt.Fprintf(&b, "Lemma 3.5: the greatest greedy load was %d, where the bound is %d (n = %.3g, λ = %g).\n",
			p.Load, p.Bound, float64(p.N), p.Lambda)
	}
	return b.String()
}
