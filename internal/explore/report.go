package explore

import (
	"cmp"
	"context"
	"slices"

	"github.com/vizing-audit/vizing/internal/audit"
	"github.com/vizing-audit/vizing/internal/audit/findings"
	"github.com/vizing-audit/vizing/internal/audit/replay"
	"github.com/vizing-audit/vizing/internal/format/casefile"
	"github.com/vizing-audit/vizing/invariants"
	"github.com/vizing-audit/vizing/spec"
)

// A Report is the search of one input.
type Report struct {
	Source    string         `json:"source"`
	Algorithm spec.Algorithm `json:"algorithm"`
	Blocking  spec.Blocking  `json:"blocking"`
	T         []string       `json:"T"`
	Graphs    int            `json:"graphs"`
	Starts    int64          `json:"starts"`
	States    int64          `json:"states"`
	Runs      int64          `json:"runs"`
	Frozen    int64          `json:"frozen"`
	Complete  bool           `json:"complete"`
	Covered   string         `json:"covered"`
	// Of the amendments that concern the algorithm, those whose gap the search came to, and the others.
	Exercised    []string `json:"exercised"`
	NotExercised []string `json:"not_exercised"`
	audit.Verdicts

	Setup spec.Setup `json:"-"`
}

// Report describes a finished search of c, but for the verdicts, which Total.Add fills in.
func (s *Search) Report(source string, c *casefile.Case, lengths []int64, covered string) *Report {
	if s.Cut != "" {
		covered += "; then " + s.Cut
	}
	return &Report{
		Source: source, Algorithm: c.Algorithm, Blocking: c.Blocking, T: LengthNames(lengths),
		Graphs: s.Graphs, Starts: s.Starts, States: s.States, Runs: s.Summary.Runs, Frozen: s.Summary.Frozen,
		Complete: s.Cut == "", Covered: covered, Setup: c.Setup,
	}
}

// A Total adds up the searches of several inputs, and keeps one shrunk witness of each failure.
type Total struct {
	Folder string // if set, the witnesses are saved there

	audit.Summary
	Witnesses []Witness
	First     *Report
	Inputs    int
	Partial   bool // a search was cut short

	shown map[audit.Failure]*invariants.Violation // as the kept case shows it
}

// Add takes in a search, and gives its report the verdicts, which name the kept witnesses.
func (t *Total) Add(ctx context.Context, s *Search, r *Report) error {
	for _, w := range s.Witnesses {
		kept, err := t.keep(ctx, w)
		if err != nil {
			return err
		}
		if t.Folder != "" {
			s.Summary.Replace(w.Failure, kept.Name, t.shown[w.Failure])
		} else {
			s.Summary.Replace(w.Failure, r.Source, nil)
		}
	}
	r.Verdicts = s.Summary.Verdicts(r.Setup.Amendments)
	r.Exercised, r.NotExercised = findings.Exercised(r.Algorithm, r.Marks)
	t.Merge(&s.Summary)
	t.First, t.Inputs, t.Partial = cmp.Or(t.First, r), t.Inputs+1, t.Partial || !r.Complete
	return nil
}

// keep returns the first witness of w's failure. If that is w, it is shrunk and saved.
func (t *Total) keep(ctx context.Context, w Witness) (Witness, error) {
	if i := slices.IndexFunc(t.Witnesses, func(kept Witness) bool { return kept.Failure == w.Failure }); i >= 0 {
		return t.Witnesses[i], nil
	}
	w.Case, w.Name = replay.Witness(ctx, w.Case, w.Failure), w.Failure.String()
	result, err := new(audit.Runner).Run(w.Case)
	if err != nil {
		return w, err
	}
	if t.Folder != "" {
		w.Name, err = replay.Save(t.Folder, w.Failure, w.Case)
	}
	if t.shown == nil {
		t.shown = map[audit.Failure]*invariants.Violation{}
	}
	t.Witnesses, t.shown[w.Failure] = append(t.Witnesses, w), w.In(result.Findings)
	return w, err
}
