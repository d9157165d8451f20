// Package paper is the bare "vizing audit": the whole paper, on the embedded corpus,
// on seeded generated cases, at the paper's own T and in the load-balancing game.
package paper

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"github.com/vizing-audit/vizing/internal/audit"
	"github.com/vizing-audit/vizing/internal/audit/loadgame"
	"github.com/vizing-audit/vizing/internal/audit/replay"
	"github.com/vizing-audit/vizing/internal/format/casefile"
	"github.com/vizing-audit/vizing/internal/support/ordered"
	"github.com/vizing-audit/vizing/invariants"
	"github.com/vizing-audit/vizing/spec"
)

// DefaultCases is the number of small generated cases for each reading.
const DefaultCases = 30_000

// Options says how much to try.
type Options struct {
	Seed     uint64
	Cases    int
	Trials   int       // of the game; 0 is its default
	Progress func(int) // is told of finished cases; may be nil
}

// A Report is the survey of one reading.
type Report struct {
	audit.Verdicts
	Runs     int64 `json:"runs"`
	Frozen   int64 `json:"frozen"`
	Complete bool  `json:"complete"`
	// Problems lists what is not as recorded. Under the repaired reading, any violation is one.
	Problems []string `json:"problems"`
	// Shown has, for each amendment that the reading lacks, the smallest witness that failed in this survey.
	Shown  []Shown          `json:"shown"`
	PaperT []PaperTRun      `json:"paper_t_runs,omitempty"`
	Game   *loadgame.Report `json:"game,omitempty"`

	Corpus []replay.Entry `json:"-"`
	Large  []LargeRun     `json:"-"`
}

// Shown says that a witness failed for want of an amendment.
type Shown struct {
	Amendment string `json:"amendment"`
	Witness   string `json:"witness"`
}

// Witness names what has shown the amendment's gap, or is empty.
func (report *Report) Witness(amendment string) string {
	if i := slices.IndexFunc(report.Shown, func(s Shown) bool { return s.Amendment == amendment }); i >= 0 {
		return report.Shown[i].Witness
	}
	return ""
}

// A LargeRun is the course of one run on a large graph.
type LargeRun struct {
	Name     string
	Divisor  int // the lemma's fraction is 1/Divisor
	Progress []invariants.Progress
}

// Run surveys one reading. If ctx ends, the report is incomplete.
func Run(ctx context.Context, reading spec.Amendments, o Options) (*Report, error) {
	entries, err := replay.Embedded()
	if err != nil {
		return nil, err
	}
	report := &Report{Problems: []string{}, Shown: []Shown{}, Corpus: entries}
	var total audit.Summary
	if err := report.replayCorpus(&total, reading); err != nil {
		return nil, err
	}
	work := func(r *audit.Runner, b batch) *tally { return runBatch(ctx, r, b, reading) }
	for b := range ordered.Map(batches(o, reading), work) {
		if b.err != nil {
			return nil, b.err
		}
		total.Merge(&b.summary)
		report.Large = append(report.Large, b.large...)
		report.PaperT, report.Problems = append(report.PaperT, b.paperT...), append(report.Problems, b.problems...)
		if o.Progress != nil {
			o.Progress(int(b.summary.Runs))
		}
		if ctx.Err() != nil {
			break
		}
	}
	if err := report.play(ctx, &total, reading, o); err != nil && ctx.Err() == nil {
		return nil, err
	}
	report.Verdicts, report.Complete = total.Verdicts(reading), ctx.Err() == nil
	report.Runs, report.Frozen = total.Runs, total.Frozen
	report.findSurprises(reading)
	return report, nil
}

// replayCorpus goes first, the witnesses ahead and the smallest of them at the
// front, so that each failure is shown by its best case.
func (report *Report) replayCorpus(total *audit.Summary, reading spec.Amendments) error {
	entries := slices.Clone(report.Corpus)
	rank := func(e replay.Entry) int {
		if e.Shows == nil {
			return e.G.M() + 1<<20
		}
		return e.G.M()
	}
	slices.SortStableFunc(entries, func(a, b replay.Entry) int { return cmp.Compare(rank(a), rank(b)) })
	var r audit.Runner
	for _, e := range entries {
		result, err := r.Run(e.With(reading))
		if err != nil {
			return fmt.Errorf("%s: %w", e.Name, err)
		}
		total.Add(result.Findings, func(audit.Failure) string { return e.Name })
		if gap := e.Shows; gap != nil && report.Witness(gap.Amendment) == "" {
			a, _ := casefile.AmendmentByName(gap.Amendment) // Parse has checked both
			claim, _ := spec.ClaimByID(gap.Claim)
			if !reading.Has(a) && result.Findings.Claims[claim].Verdict() == spec.Violated {
				report.Shown = append(report.Shown, Shown{gap.Amendment, e.Name})
			}
		}
		if (e.Amendments == spec.Repaired()) != (reading == spec.Repaired()) {
			continue
		}
		replayed, err := replay.Check(e.Case)
		if err != nil {
			return fmt.Errorf("%s: %w", e.Name, err)
		}
		for _, p := range replayed.Problems {
			report.Problems = append(report.Problems, e.Name+": "+p)
		}
	}
	return nil
}

// GameWitness stands for a witness that is built by the game and has no file.
const GameWitness = "the game"

func (report *Report) play(ctx context.Context, total *audit.Summary, reading spec.Amendments, o Options) error {
	played, err := loadgame.Run(ctx, loadgame.Options{Seed: o.Seed, Trials: o.Trials, Off: func(name string) bool {
		a, err := casefile.AmendmentByName(name)
		return err != nil || !reading.Has(a)
	}})
	if err != nil {
		return err
	}
	report.Game = &played
	for _, result := range played.Results {
		claim, ok := spec.ClaimByID(result.ID)
		if !ok {
			return fmt.Errorf("the game reports on the unknown claim %q", result.ID)
		}
		var violation *audit.Incident
		if result.Violation != "" {
			violation = &audit.Incident{
				Cause: cmp.Or(result.Amendment, "game"), Detail: result.Violation,
				Vertices: []string{}, Witness: GameWitness,
			}
			if result.Amendment != "" {
				report.Shown = append(report.Shown, Shown{result.Amendment, GameWitness})
			}
		}
		total.AddChecks(claim, result.Checks, violation)
	}
	return nil
}

func (report *Report) findSurprises(reading spec.Amendments) {
	known := replay.Known(report.Corpus)
	known[spec.Lemma32Counting.String()+"/"+loadgame.ChordAmendment] = true
	for _, row := range report.Claims {
		for _, i := range row.Incidents() {
			if reading == spec.Repaired() || !known[row.ID+"/"+i.Cause] {
				report.Problems = append(report.Problems,
					fmt.Sprintf("%s is violated in a way that is not on record, by %s: %s", row.ID, i.Witness, i.Detail))
			}
		}
	}
}
