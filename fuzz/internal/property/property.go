// Package property has a gopter property for each claim. "make test" checks them on a
// fixed seed, and "make fuzz" on a fresh one.
package property

import (
	"context"
	"fmt"
	"math/rand"
	"slices"
	"strings"

	"github.com/leanovate/gopter"
	"github.com/leanovate/gopter/prop"

	"github.com/vizing-audit/vizing/internal/audit"
	"github.com/vizing-audit/vizing/internal/audit/loadgame"
	"github.com/vizing-audit/vizing/internal/format/casefile"
	"github.com/vizing-audit/vizing/internal/generate/casegen"
	"github.com/vizing-audit/vizing/invariants"
	"github.com/vizing-audit/vizing/spec"
)

// An aim is what it takes to reach a claim. With no shapes, any will do.
type aim struct {
	shapes []string
	passes int
}

const (
	defaultPasses = 100
	// maxDiscards bounds the runs that a property may discard for each pass that it owes.
	maxDiscards = 200
)

var aims = map[spec.Claim]aim{
	spec.Lemma34:                  {[]string{"split"}, 4},
	spec.Corollary12:              {[]string{"fateful-draw"}, 25},
	spec.Lemma32Chances:           {[]string{"loaded-path"}, 25},
	spec.Claim41:                  {[]string{"shared-leaf", "mixed"}, defaultPasses},
	spec.MergeCenterHasAlpha:      {[]string{"shared-leaf", "mixed"}, defaultPasses},
	spec.MergeKeepsUncoloredCount: {[]string{"shared-leaf", "mixed"}, defaultPasses},
	spec.Claim43:                  {[]string{"reverse-fans"}, defaultPasses},
	spec.SemiDestroyedRepair:      {[]string{"fan-chain", "fan-cycle", "reverse-fans"}, 25},
}

// Options says how to check a property. The result is a function of them.
type Options struct {
	Seed    int64
	Reading spec.Amendments
	Passes  int // 0 is the claim's own number
	// Known holds the failures, as claim/cause, whose runs are discarded.
	Known map[string]bool
	// Run, if set, audits in place of an audit.Runner. A run with nil findings is discarded.
	Run func(*casefile.Case) *invariants.Findings
}

// A Result is the end of one property.
type Result struct {
	Passes    int  // runs in which the claim held, and could have failed
	Discarded int  // all the others that did not fail
	Enough    bool // it has all the passes that it owes
	// Unpromised is set if no run of this reading tests the claim, though those of the repaired one do.
	Unpromised bool

	Failure string         // the cause, or in the game a sentence; empty if there was none
	Case    *casefile.Case // the one that failed, for replay.Witness; nil in the game
}

// Check runs the property of a claim. A panic of the code under test is not caught.
func Check(claim spec.Claim, o Options) Result {
	if audit.NeedsTheGame(claim) {
		return checkInGame(claim, o)
	}
	if o.Run == nil {
		o.Run = plainRun()
	}
	if o.Passes == 0 {
		o.Passes = defaultPasses
		if a, ok := aims[claim]; ok {
			o.Passes = a.passes
		}
	}
	// gopter's own shrinking would take a discarded candidate for a failing one.
	r := check(o.Seed^int64(claim)<<48, o.Passes, prop.ForAllNoShrink(func(c *casefile.Case) *gopter.PropResult {
		return judge(claim, o.Run(c), o.Known)
	}, cases(claim, o.Reading)))
	if r.Passes == 0 && r.Failure == "" && o.Reading != spec.Repaired() {
		o.Reading = spec.Repaired()
		r.Unpromised = Check(claim, o).Enough
	}
	return r
}

func plainRun() func(*casefile.Case) *invariants.Findings {
	var r audit.Runner
	return func(c *casefile.Case) *invariants.Findings {
		result, err := r.Run(c)
		if err != nil {
			panic(fmt.Sprintf("%v\n%s", err, c.Format()))
		}
		return result.Findings
	}
}

// judge counts a pass only where a failure would have counted too.
func judge(claim spec.Claim, found *invariants.Findings, known map[string]bool) *gopter.PropResult {
	if found == nil {
		return &gopter.PropResult{Status: gopter.PropUndecided}
	}
	tally := &found.Claims[claim]
	for _, v := range tally.Violations {
		if f := (audit.Failure{Claim: claim, Cause: v.Cause}); !known[f.String()] {
			return gopter.NewPropResult(false, v.Cause)
		}
	}
	if tally.Verdict() == spec.Held {
		return &gopter.PropResult{Status: gopter.PropTrue}
	}
	return &gopter.PropResult{Status: gopter.PropUndecided}
}

func check(seed int64, passes int, p gopter.Prop) Result {
	parameters := gopter.DefaultTestParametersWithSeed(seed)
	// gopter's ratio is to the passes so far, which would give up on an unlucky start.
	parameters.MinSuccessfulTests, parameters.MaxDiscardRatio = passes, 0
	var r Result
	result := gopter.Prop(func(g *gopter.GenParameters) *gopter.PropResult {
		for ; r.Discarded < maxDiscards*passes; r.Discarded++ {
			if result := p(g); result.Status != gopter.PropUndecided {
				return result
			}
		}
		return &gopter.PropResult{Status: gopter.PropUndecided}
	}).Check(parameters)
	r.Passes, r.Enough = result.Succeeded, result.Passed()
	switch result.Status {
	case gopter.TestError:
		panic(fmt.Sprintf("%s\n\n%s", strings.TrimPrefix(result.Error.Error(), "Check paniced: "), result.ErrorStack))
	case gopter.TestFailed:
		r.Failure = result.Labels[0]
		r.Case, _ = result.Args[0].Arg.(*casefile.Case)
	}
	return r
}

// A source lets gopter's generator make the decisions of package casegen.
type source struct{ *rand.Rand }

func (s source) IntN(n int) int { return s.Intn(n) }

// cases generates cases of that reading. gopter discards those to which the claim does not apply.
func cases(claim spec.Claim, reading spec.Amendments) gopter.Gen {
	return gopter.Gen(func(p *gopter.GenParameters) *gopter.GenResult {
		var o casegen.Options
		if names := aims[claim].shapes; names != nil {
			o.Shape = casegen.ShapeNamed(names[p.Rng.Intn(len(names))])
		}
		return gopter.NewGenResult(casegen.Case(source{p.Rng}, o).With(reading), gopter.NoShrinker)
	}).SuchThat(func(c *casefile.Case) bool { return invariants.Applies(claim, &c.Setup) })
}

// checkInGame is the property of a claim that no small run can reach. A play makes
// many checks, and the claims share it, since the game keeps its last.
func checkInGame(claim spec.Claim, o Options) Result {
	off := func(name string) bool {
		a, err := casefile.AmendmentByName(name)
		return err == nil && !o.Reading.Has(a)
	}
	seeds := func(p *gopter.GenParameters) *gopter.GenResult {
		return gopter.NewGenResult(p.NextUint64(), gopter.NoShrinker)
	}
	var untested bool
	r := check(o.Seed, 1, prop.ForAllNoShrink(func(seed uint64) (string, error) {
		report, err := loadgame.Run(context.Background(), loadgame.Options{Seed: seed, Trials: 1, Off: off})
		i := slices.IndexFunc(report.Results, func(r loadgame.Result) bool { return r.ID == claim.String() && r.Checks > 0 })
		// A gap that an amendment closes is known, and no case could record it.
		if untested = i < 0; untested || off(report.Results[i].Amendment) {
			return "", err
		}
		return report.Results[i].Violation, err
	}, seeds))
	if untested {
		return Result{Discarded: 1}
	}
	return r
}
