package paper

import (
	"context"
	"strings"
	"testing"

	"github.com/vizing-audit/vizing/internal/audit"
	"github.com/vizing-audit/vizing/internal/audit/replay"
	"github.com/vizing-audit/vizing/spec"
)

func TestAViolationOffTheRecordIsAProblem(t *testing.T) {
	entries, err := replay.Embedded()
	if err != nil {
		t.Fatal(err)
	}
	for _, x := range []struct {
		reading  spec.Amendments
		cause    string
		problems int
	}{{spec.Literal(), "shared-path", 0}, {spec.Literal(), "unheard-of", 1}, {spec.Repaired(), "shared-path", 1}} {
		var s audit.Summary
		s.AddChecks(spec.StepIndependent, 1, &audit.Incident{Cause: x.cause, Witness: "some case"})
		report := &Report{Verdicts: s.Verdicts(x.reading), Corpus: entries}
		if report.findSurprises(x.reading); len(report.Problems) != x.problems ||
			strings.Count(strings.Join(report.Problems, ""), "some case") != x.problems {
			t.Errorf("%s, %s: problems %q", report.Reading, x.cause, report.Problems)
		}
	}
}

func TestBatchesHaveEachCaseOnce(t *testing.T) {
	for _, cases := range []int{0, 1, 500, 1001} {
		o, seeds, total := Options{Seed: 3, Cases: cases}, map[uint64]bool{}, 0
		for b := range batches(o, spec.Repaired()) {
			total += int(b.count)
			for i := uint64(0); i < b.count && b.large == nil && b.paperT == nil; i++ {
				seeds[b.seed+i] = true
			}
		}
		if len(seeds) != cases || total != o.Total(spec.Repaired()) {
			t.Errorf("%d cases: %d seeds, and %d runs of %d", cases, len(seeds), total, o.Total(spec.Repaired()))
		}
	}
}

func TestAnInterruptedSurveyIsIncomplete(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	report, err := Run(ctx, spec.Repaired(), Options{Cases: DefaultCases})
	if err != nil {
		t.Fatal(err)
	}
	if report.Complete || len(report.Problems) > 0 || report.Runs != int64(len(report.Corpus)) {
		t.Errorf("complete %v after %d runs, problems %q", report.Complete, report.Runs, report.Problems)
	}
}
