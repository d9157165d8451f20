package invariants_test

import (
	"math/big"
	"slices"
	"testing"

	"github.com/vizing-audit/vizing/impl"
	"github.com/vizing-audit/vizing/internal/generate/graphgen"
	"github.com/vizing-audit/vizing/invariants"
	"github.com/vizing-audit/vizing/spec"
)

// Lemma 3.4 splits nothing below a degree of 1281, which is too much for a
// transcript. So its twins edit the events of a run on their way to the auditor.
var splitTwins = []struct {
	twin
	edit func(spec.Event) spec.Event
}{
	{violates("lemma-3.4/not-a-partition"), each(func(e *spec.Split) { e.Half = append(slices.Clip(e.Half), e.Half[0]) })},
	{violates("lemma-3.4/unbalanced"), each(func(e *spec.Split) { e.Half = e.Half[5:] })},
	{violates("lemma-3.4/palettes-overlap"), each(func(e *spec.Part) { e.Offset /= 2 })},
	{violates("lemma-3.4/wrong-rounds"), each(func(e *spec.End) { e.Rounds = new(big.Int).Add(e.Rounds, e.Rounds) })},
	{violates("follows-algorithm/out-of-order"), each(func(e *spec.Part) { e.Part = 3 })},
}

func violates(failure string) twin { return twin{verdict: spec.Violated, failure: failure} }

// each edits a copy of every event of one type.
func each[E spec.Split | spec.Part | spec.End, P interface {
	*E
	spec.Event
}](edit func(P)) func(spec.Event) spec.Event {
	return func(event spec.Event) spec.Event {
		if e, ok := event.(P); ok {
			edited := P(new(*e))
			edit(edited)
			return edited
		}
		return event
	}
}

func TestLemma34Splitting(t *testing.T) {
	s := spec.Setup{G: graphgen.Star(1281), Algorithm: spec.Basic, Blocking: spec.Random,
		Amendments: spec.Repaired(), Epsilon: big.NewRat(1, 8)}
	passing := auditRun(t, s, func(e spec.Event) spec.Event { return e })
	for _, w := range splitTwins {
		t.Run(w.failure, func(t *testing.T) { w.check(t, passing, auditRun(t, s, w.edit)) })
	}
}

func TestPalettesOverlapInOneColor(t *testing.T) {
	s := spec.Setup{G: graphgen.Star(1281), Algorithm: spec.Basic, Blocking: spec.Random, Epsilon: big.NewRat(1, 8)}
	var a invariants.Auditor
	part, err := s.Part([]spec.Edge{0})
	if err != nil || a.Begin(s) != nil {
		t.Fatal("the setup is refused")
	}
	a.Observe(&spec.Split{Part: 1, Half: []spec.Edge{0}})
	a.Observe(&spec.Part{Part: 2})
	if result, err := impl.Run(part, impl.Options{Observe: a.Observe}); err != nil || result.Colors[0] != 1 {
		t.Fatalf("the part of one edge gets %v: %v", result.Colors, err)
	}
	a.Observe(&spec.Part{Part: 3})
	if found := a.Findings().Claims[spec.Lemma34].Violations; found[len(found)-1].Cause != "palettes-overlap" {
		t.Errorf("the next part may use color 1 again: %+v", found)
	}
}

func auditRun(t *testing.T, s spec.Setup, edit func(spec.Event) spec.Event) *invariants.Findings {
	var a invariants.Auditor
	if err := a.Begin(s); err != nil {
		t.Fatal(err)
	}
	// Past an edited split, the run's edge numbers are not those of the auditor's parts.
	observe := func(e spec.Event) bool {
		return a.Observe(edit(e)) && a.Findings().Claims[spec.Lemma34].Verdict() != spec.Violated
	}
	if _, err := impl.Run(s, impl.Options{Observe: observe}); err != nil {
		t.Fatal(err)
	}
	return a.Findings()
}
