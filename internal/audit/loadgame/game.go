// Package loadgame audits Lemmas 3.2, 3.3 and 3.5, and the load of uniform blocking, at
// their own constants.
//
// Under random blocking no graph that fits in memory has a path of the paper's T
// edges. Under the other rules a run has too few such paths to press the bounds on
// the load. The proofs use one fact about the algorithm: for t
// rounds, vertex-disjoint paths of T edges each get one blocking edge. Here an
// adversary presents such paths, kept implicit, to the rules of package block.
// The package also redoes the proofs' arithmetic and counts, exactly.
package loadgame

import (
	"context"
	"fmt"
	"math/big"
	"slices"
	"sync"

	"github.com/vizing-audit/vizing/impl/block"
	"github.com/vizing-audit/vizing/spec"
)

// ChordAmendment replaces "a blocking edge occupies at most three edges of P"
// with "at most four of P, and at most two of E′(P)".
const ChordAmendment = "chord-occupies-four"

// DefaultTrials is the number of plays of the random rule at each ratio T/t.
const DefaultTrials = 100

// Options says how to run the audit. The report is a function of them.
type Options struct {
	Seed   uint64
	Off    func(amendment string) bool // true: use the printed text; nil leaves every amendment on
	Trials int                         // 0 means DefaultTrials
}

// Run plays the game and checks the proofs. Its errors are a negative number of
// trials and the end of ctx; a claim that fails is part of the report.
func Run(ctx context.Context, o Options) (Report, error) {
	if o.Trials < 0 {
		return Report{}, fmt.Errorf("the number of trials cannot be negative, got %d", o.Trials)
	}
	if o.Trials == 0 {
		o.Trials = DefaultTrials
	}
	last.Lock()
	defer last.Unlock()
	if a := last.audit; a == nil || a.seed != o.Seed || a.trials != o.Trials {
		a = newAudit(o.Seed, o.Trials)
		if err := a.run(ctx); err != nil {
			return Report{}, err
		}
		last.audit = a
	}
	return last.audit.report(o.Off != nil && o.Off(ChordAmendment)), ctx.Err()
}

// last is the latest finished audit. One serves both readings, which differ in
// a single sentence, so asking for the second costs nothing.
var last struct {
	sync.Mutex
	audit *audit
}

// edges is what the game needs of a block.Set.
type edges interface {
	Len() int64
	At(k int64) int64
}

// An audit holds what is being audited, which the tests replace with faulty
// parts, and what has been found.
type audit struct {
	seed   uint64
	trials int

	candidates func(rule spec.Blocking, T int64, loaded []block.Loaded, base *big.Rat) edges
	base       func(n int, λ *big.Rat) *big.Rat
	loadBound  func(n int, λ *big.Rat) int
	couple     func(out [][]int64, e0 int64, θ *big.Rat) coupledDraw
	constants  constants

	lemma32, counting, lemma33, loadOne, potential, lemma35, uniform tally

	threeEdges  tally // the printed sentence that ChordAmendment replaces
	neededRatio int64
	sweeps      []Sweep
	tiers       []TierPlay
}

func newAudit(seed uint64, trials int) *audit {
	return &audit{
		seed:   seed,
		trials: trials,
		candidates: func(rule spec.Blocking, T int64, loaded []block.Loaded, base *big.Rat) edges {
			return block.Candidates(rule, T, loaded, base)
		},
		base:      spec.GreedyBase,
		loadBound: spec.GreedyLoadBound,
		couple:    couple,
		constants: printed,
	}
}

func (a *audit) run(ctx context.Context) error {
	// The exhaustive checks come first, so that a fault gets a small witness.
	for _, check := range []func(){
		a.checkShortPaths, a.checkArithmetic, a.checkChernoff, a.checkOccupancy, a.checkCrowd,
		a.checkCoupling, a.checkStartPotential, a.playTiers,
	} {
		if err := ctx.Err(); err != nil {
			return err
		}
		check()
	}
	for i, adv := range adversaries {
		s, err := a.sweep(ctx, adv, uint64(i))
		if err != nil {
			return err
		}
		a.sweeps = append(a.sweeps, s)
	}
	return nil
}

// report words the findings for one reading. It shares no memory with a.
func (a *audit) report(printedChord bool) Report {
	counting := a.counting
	if printedChord {
		counting.Checks += a.threeEdges.Checks
		// A known false sentence never hides another failure.
		if counting.Violation == "" && a.threeEdges.Violation != "" {
			counting.Violation, counting.Amendment = a.threeEdges.Violation, ChordAmendment
		}
	}
	r := Report{
		Version: 1,
		Results: []Result{
			a.lemma32.result("lemma-3.2"),
			counting.result("lemma-3.2-counting"),
			a.lemma33.result("lemma-3.3"),
			a.loadOne.result("load-one"),
			a.potential.result("lemma-3.5-potential"),
			a.lemma35.result("lemma-3.5"),
			a.uniform.result("uniform-load"),
		},
		Tiers:       slices.Clone(a.tiers),
		PaperRatio:  a.constants.K * twoToTheSeventh,
		NeededRatio: a.neededRatio,
		LeastK:      (a.neededRatio + twoToTheSeventh - 1) / twoToTheSeventh,
	}
	for _, s := range a.sweeps {
		s.Points = slices.Clone(s.Points)
		r.Sweeps = append(r.Sweeps, s)
	}
	return r
}
