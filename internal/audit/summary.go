package audit

import (
	"fmt"
	"slices"

	"github.com/vizing-audit/vizing/invariants"
	"github.com/vizing-audit/vizing/spec"
)

// A Summary adds up many runs of one reading. The zero value is empty.
type Summary struct {
	Runs, Frozen int64
	claims       []total
	marks        []int64
}

type total struct {
	checks, held, violated, outside, undecided int64
	margin                                     *int64
	incidents                                  []Incident // the first of each cause
}

func (s *Summary) grow() {
	if s.claims == nil {
		var f invariants.Findings
		f.Reset()
		s.claims, s.marks = make([]total, len(f.Claims)), f.Marks
	}
}

// Add counts a run. It calls witness to name the run if it shows a new failure.
func (s *Summary) Add(f *invariants.Findings, witness func(Failure) string) {
	s.grow()
	s.Runs++
	if f.Outcome == spec.Frozen {
		s.Frozen++
	}
	for m, count := range f.Marks {
		s.marks[m] += count
	}
	for c := range f.Claims {
		t, sum := &f.Claims[c], &s.claims[c]
		switch t.Verdict() {
		case spec.Vacuous:
			continue
		case spec.Held:
			sum.held++
			if t.HasMargin {
				sum.tighten(t.Margin)
			}
		case spec.OutsideHypothesis:
			sum.outside++
			continue
		case spec.Undecided:
			sum.undecided++
		case spec.Violated:
			sum.violated++
		}
		sum.checks += t.Checks
		for _, v := range t.Violations {
			if !sum.has(v.Cause) {
				i := incident(v, byNumber)
				i.Witness = witness(Failure{spec.Claim(c), v.Cause})
				sum.incidents = append(sum.incidents, i)
			}
		}
	}
}

func byNumber(v spec.Vertex) string { return fmt.Sprint(v) }

// Replace gives a failure another witness, and its violation there unless that is nil.
func (s *Summary) Replace(f Failure, witness string, v *invariants.Violation) {
	for k := range s.claims[f.Claim].incidents {
		if i := &s.claims[f.Claim].incidents[k]; i.Cause == f.Cause {
			if v != nil {
				*i = incident(*v, byNumber)
			}
			i.Witness = witness
		}
	}
}

func (t *total) tighten(margin int64) {
	if t.margin == nil || margin < *t.margin {
		t.margin = new(margin)
	}
}

func (t *total) has(cause string) bool {
	return slices.ContainsFunc(t.incidents, func(i Incident) bool { return i.Cause == cause })
}

// AddChecks counts tests of a claim that were made outside any run, with the
// violation that they found, if any.
func (s *Summary) AddChecks(c spec.Claim, checks int64, violation *Incident) {
	s.grow()
	sum := &s.claims[c]
	sum.checks += checks
	if violation != nil {
		sum.violated, sum.incidents = sum.violated+1, append(sum.incidents, *violation)
	} else if checks > 0 {
		sum.held++
	}
}

// Merge adds the runs of a later summary.
func (s *Summary) Merge(later *Summary) {
	s.grow()
	s.Runs, s.Frozen = s.Runs+later.Runs, s.Frozen+later.Frozen
	for m, count := range later.marks {
		s.marks[m] += count
	}
	for c, t := range later.claims {
		sum := &s.claims[c]
		sum.checks, sum.held, sum.violated = sum.checks+t.checks, sum.held+t.held, sum.violated+t.violated
		sum.outside, sum.undecided = sum.outside+t.outside, sum.undecided+t.undecided
		if t.margin != nil {
			sum.tighten(*t.margin)
		}
		for _, i := range t.incidents {
			if !sum.has(i.Cause) {
				sum.incidents = append(sum.incidents, i)
			}
		}
	}
}

// Verdicts gives a claim the first of these that any run had: violated, undecided, held,
// outside-hypothesis. A run holds only under the hypotheses, so those outside take nothing from it.
func (s *Summary) Verdicts(reading spec.Amendments) Verdicts {
	s.grow()
	v := newVerdicts(reading, s.marks)
	for c, t := range s.claims {
		row := &v.Claims[c]
		row.Checks, row.Margin = t.checks, t.margin
		row.ViolatedRuns, row.OutsideRuns, row.UndecidedRuns = t.violated, t.outside, t.undecided
		for _, i := range t.incidents {
			row.add(i)
		}
		switch {
		case t.violated > 0:
			row.Verdict = spec.Violated
		case t.undecided > 0:
			row.Verdict = spec.Undecided
		case t.held > 0:
			row.Verdict = spec.Held
		case t.outside > 0:
			row.Verdict = spec.OutsideHypothesis
		default:
			row.Verdict = spec.Vacuous
		}
	}
	return v
}
