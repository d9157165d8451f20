package loadgame

import (
	"context"
	"encoding/json"
	"errors"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/vizing-audit/vizing/spec"
)

const testTrials = 10

func mustRun(t *testing.T, off func(string) bool) Report {
	t.Helper()
	r, err := Run(t.Context(), Options{Seed: 1, Trials: testTrials, Off: off})
	if err != nil {
		t.Fatal(err)
	}
	return r
}

func TestRepairedReadingHolds(t *testing.T) {
	for _, result := range mustRun(t, nil).Results {
		if result.Violation != "" || result.Checks == 0 {
			t.Errorf("%+v", result)
		}
	}
}

func TestOnlyTheChordSentenceFailsAsPrinted(t *testing.T) {
	for _, result := range mustRun(t, func(name string) bool { return name == ChordAmendment }).Results {
		var want [2]string
		if result.ID == "lemma-3.2-counting" {
			want = [2]string{"On u0 … u4, the blocking edge u1–u3 occupies 4 edges of P, where the proof allows 3.",
				ChordAmendment}
		}
		if got := [2]string{result.Violation, result.Amendment}; got != want {
			t.Errorf("%s: got %q, want %q", result.ID, got, want)
		}
	}
	others := mustRun(t, func(name string) bool { return name != ChordAmendment })
	if diff := cmp.Diff(mustRun(t, nil), others); diff != "" {
		t.Errorf("another amendment changed the report:\n%s", diff)
	}
}

func TestTheChordSentenceHidesNoOtherFailure(t *testing.T) {
	a := newAudit(1, 1)
	a.constants.spread = 2
	a.checkOccupancy()
	if got := a.report(true).Results[1]; got.Amendment != "" || !strings.Contains(got.Violation, "outwardly") {
		t.Errorf("%+v", got)
	}
}

func TestLoadOneKIsTheLeast(t *testing.T) {
	if r := mustRun(t, nil); r.LeastK != spec.LoadOneK || r.NeededRatio != 1_260_001 || r.PaperRatio != 1_260_032 {
		t.Errorf("K = %d, needed T/t = %d, the paper's T/t = %d", r.LeastK, r.NeededRatio, r.PaperRatio)
	}
}

func TestReportIsAFunctionOfTheOptions(t *testing.T) {
	first := mustRun(t, nil)
	first.Sweeps[0].Points[0].T, first.Tiers[0].Load = 0, 0 // must not reach the next caller
	fresh := newAudit(1, testTrials)
	if err := fresh.run(t.Context()); err != nil {
		t.Fatal(err)
	}
	if diff := cmp.Diff(fresh.report(false), mustRun(t, nil)); diff != "" {
		t.Error(diff)
	}
	other, err := Run(t.Context(), Options{Seed: 2, Trials: testTrials})
	if err != nil || cmp.Equal(other.Sweeps, fresh.sweeps) {
		t.Errorf("another seed gave the same plays, or the error %v", err)
	}
}

func TestSweepsCrossTheThreshold(t *testing.T) {
	r := mustRun(t, nil)
	for _, s := range r.Sweeps {
		top, bottom := s.Points[0], s.Points[len(s.Points)-1]
		if !top.Paper || top.Survivals != top.Trials || 2*bottom.Survivals > bottom.Trials ||
			s.LeastRatio <= bottom.Ratio || s.LeastRatio > 12 {
			t.Errorf("%s: least ratio %v, from %+v to %+v", s.Adversary, s.LeastRatio, top, bottom)
		}
		for _, p := range s.Points {
			if p.RandomLoad != 1 {
				t.Errorf("%s: %+v", s.Adversary, p)
			}
		}
	}
	if summary := r.Summary(); strings.Count(summary, "\n") >= 12 || strings.Count(summary, "10 of 10") != len(r.Sweeps) {
		t.Error(summary)
	}
	if _, err := json.Marshal(r); err != nil {
		t.Error(err)
	}
}

func TestRunRefuses(t *testing.T) {
	if _, err := Run(t.Context(), Options{Trials: -1}); err == nil {
		t.Error("negative trials were accepted")
	}
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := Run(ctx, Options{Seed: 99}); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}
