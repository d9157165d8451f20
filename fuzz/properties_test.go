package fuzz

import (
	"fmt"
	"math/rand"
	"slices"
	"sync"
	"testing"

	"github.com/leanovate/gopter"
	"github.com/leanovate/gopter/prop"

	"github.com/vizing-audit/vizing/internal/audit"
	"github.com/vizing-audit/vizing/internal/casefile"
	"github.com/vizing-audit/vizing/internal/game"
	"github.com/vizing-audit/vizing/internal/gen"
	"github.com/vizing-audit/vizing/internal/shrink"
	"github.com/vizing-audit/vizing/spec"
)

// A source lets gopter's generator make the decisions of package gen.
type source struct{ *rand.Rand }

func (s source) IntN(n int) int { return s.Intn(n) }

// An aim is what it takes to reach a claim. With no shapes, any will do.
type aim struct {
	shapes []string
	runs   int
}

const defaultRuns = 200

var aims = map[spec.Claim]aim{
	spec.Lemma34:                  {[]string{"split"}, 4},
	spec.Corollary12:              {[]string{"fateful-draw"}, 50},
	spec.Lemma32Chances:           {[]string{"loaded-path"}, defaultRuns},
	spec.Claim41:                  {[]string{"shared-leaf", "mixed"}, defaultRuns},
	spec.MergeCenterHasAlpha:      {[]string{"shared-leaf", "mixed"}, defaultRuns},
	spec.MergeKeepsUncoloredCount: {[]string{"shared-leaf", "mixed"}, defaultRuns},
	spec.Claim43:                  {[]string{"reverse-fans"}, defaultRuns},
	spec.SemiDestroyedRepair:      {[]string{"fan-chain", "fan-cycle", "reverse-fans"}, 2 * defaultRuns},
}

// cases generates cases of that reading to which the claim applies.
func cases(claim spec.Claim, reading spec.Amendments) gopter.Gen {
	return func(p *gopter.GenParameters) *gopter.GenResult {
		for {
			var o gen.Options
			if names := aims[claim].shapes; names != nil {
				name := names[p.Rng.Intn(len(names))]
				o.Shape = &gen.Shapes[slices.IndexFunc(gen.Shapes, func(s gen.Shape) bool { return s.Name == name })]
			}
			if c := gen.Case(source{p.Rng}, o); audit.Applies(claim, &c.Setup) {
				return gopter.NewGenResult(c.With(reading), shrinker)
			}
		}
	}
}

func shrinker(value any) gopter.Shrink {
	candidates := slices.Collect(shrink.Candidates(value.(*casefile.Case)))
	return func() (any, bool) {
		if len(candidates) == 0 {
			return nil, false
		}
		next := candidates[0]
		candidates = candidates[1:]
		return next, true
	}
}

// check runs the claim's property, and counts the runs in which the claim held
// where it could have failed.
func check(claim spec.Claim, reading spec.Amendments, runs int) (result *gopter.TestResult, held int) {
	parameters := gopter.DefaultTestParametersWithSeed(int64(claim))
	parameters.MinSuccessfulTests = runs
	var r audit.Runner
	result = prop.ForAll(func(c *casefile.Case) (string, error) {
		run, err := r.Run(c)
		if err != nil {
			return "", err
		}
		switch tally := &run.Findings.Claims[claim]; tally.Verdict() {
		case spec.Violated:
			return fmt.Sprintf("step %d: %s", tally.Violations[0].Step, tally.Violations[0].Detail), nil
		case spec.Held:
			held++
		}
		return "", nil
	}, cases(claim, reading)).Check(parameters)
	return result, held
}

func describe(result *gopter.TestResult) string {
	text := fmt.Sprintf("%v after %d runs: %v %v\n%s", result.Status, result.Succeeded, result.Labels, result.Error, result.ErrorStack)
	for _, arg := range result.Args {
		if c, ok := arg.Arg.(*casefile.Case); ok {
			text += string(c.Format())
		}
	}
	return text
}

// TestProperty has a property for each claim: go test ./fuzz -run TestProperty/load-one.
func TestProperty(t *testing.T) {
	for _, claim := range spec.AllClaims() {
		t.Run(claim.String(), func(t *testing.T) {
			if audit.NeedsTheGame(claim) {
				checkInGame(t, claim)
				return
			}
			runs := defaultRuns
			if a, ok := aims[claim]; ok {
				runs = a.runs
			}
			result, held := check(claim, spec.Repaired(), runs)
			if !result.Passed() {
				t.Fatal(describe(result))
			}
			if held == 0 {
				t.Fatalf("none of %d runs tested the claim", runs)
			}
			t.Logf("tested in %d of %d runs", held, runs)
		})
	}
}

// plays holds the game's report for each seed, since one report has all its claims.
var plays sync.Map

// checkInGame is the property of a claim that no small run can reach.
func checkInGame(t *testing.T, claim spec.Claim) {
	parameters := gopter.DefaultTestParametersWithSeed(0)
	parameters.MinSuccessfulTests = 2
	seeds := func(p *gopter.GenParameters) *gopter.GenResult {
		return gopter.NewGenResult(p.NextUint64(), gopter.NoShrinker)
	}
	result := prop.ForAll(func(seed uint64) (string, error) {
		played, ok := plays.Load(seed)
		if !ok {
			report, err := game.Run(t.Context(), game.Options{Seed: seed, Trials: 1})
			if err != nil {
				return "", err
			}
			played = report.Results
			plays.Store(seed, played)
		}
		for _, r := range played.([]game.Result) {
			if r.ID == claim.String() && r.Checks > 0 {
				return r.Violation, nil
			}
		}
		return "the game never tested the claim", nil
	}, seeds).Check(parameters)
	if !result.Passed() {
		t.Fatal(describe(result), result.Args)
	}
}

// The same properties, on the printed text, must fail and say so with a small case.
func TestPropertiesFindAndShrinkLiteralGaps(t *testing.T) {
	for _, x := range []struct {
		claim    spec.Claim
		maxEdges int
	}{
		{spec.VAlphaIndependent, 7},
		{spec.ReverseFanWellFormed, 7},
		{spec.RepairFootprint, 9},
		{spec.StepIndependent, 14},
	} {
		t.Run(x.claim.String(), func(t *testing.T) {
			result, _ := check(x.claim, spec.Literal(), 20_000)
			if result.Status != gopter.TestFailed {
				t.Fatalf("the gap was not found: %s", describe(result))
			}
			found, small := result.Args[0].OrigArg.(*casefile.Case), result.Args[0].Arg.(*casefile.Case)
			t.Logf("found after %d runs, and shrunk from %d edges to %d", result.Succeeded, found.G.M(), small.G.M())
			if small.G.M() > x.maxEdges || result.Args[0].Shrinks == 0 {
				t.Errorf("shrunk from %d edges only to %d:\n%s", found.G.M(), small.G.M(), small.Format())
			}
			for reading, want := range map[spec.Amendments]bool{spec.Literal(): true, spec.Repaired(): false} {
				run, err := new(audit.Runner).Run(small.With(reading))
				if err != nil {
					t.Fatal(err)
				}
				if got := run.Findings.Claims[x.claim].Verdict(); (got == spec.Violated) != want {
					t.Errorf("the verdict is %s on\n%s", got, small.With(reading).Format())
				}
			}
		})
	}
}
