package invariants

import (
	"slices"

	"github.com/vizing-audit/vizing/spec"
)

// Findings is what the checkers have seen of a run.
type Findings struct {
	Claims   []Tally    // by spec.Claim
	Marks    []int64    // by Mark
	Progress []Progress // one for each iteration
	Load     int        // ℓ(G) before the ⋆ edges were recolored
	Colors   int        // distinct colors at the end, ⋆ aside

	Outcome spec.Outcome // empty until the trace has ended
	Steps   int          // events seen; the first is step 1
}

// Progress is what one iteration of the while loop did.
type Progress struct{ Uncolored, Colored int }

// A Tally is the record of one claim.
type Tally struct {
	Checks     int64       // tests that could have failed, and where that would have been a violation
	Violations []Violation // the first of each cause
	Outside    *Violation  // the first failure where the paper promises nothing
	Undecided  bool        // a budget ran out, and a violation may have been missed
	Margin     int64       // the least slack of an inequality, in its own units
	HasMargin  bool
}

// Verdict is the worst that the tally shows.
func (t *Tally) Verdict() spec.Verdict {
	switch {
	case len(t.Violations) > 0:
		return spec.Violated
	case t.Undecided:
		return spec.Undecided
	case t.Outside != nil:
		return spec.OutsideHypothesis
	case t.Checks > 0:
		return spec.Held
	}
	return spec.Vacuous
}

// A Violation is a failed check.
type Violation struct {
	Step     int
	Cause    string // a short fixed name for the way in which the check failed
	Detail   string
	Vertices []spec.Vertex
}

// A Mark counts a rare event, to show that a search has reached it.
type Mark uint8

const (
	markCase1 Mark = iota
	markCase2
	markTruncated
	markConcurrent
	markConflictEdge
	markDestroyed
	markSemiDestroyed
	markMergeNormal
	markMergeReverse
	markSplit
	markFrozen
	markConflictCycle
	markSecondLeaf
	markThreeLeaves
	markPathMoved
	markDrawFixed
)

var markNames = [...]string{
	markCase1: "case-1", markCase2: "case-2", markTruncated: "truncated",
	markConcurrent: "concurrent-repairs", markConflictEdge: "conflict-edge",
	markDestroyed: "destroyed", markSemiDestroyed: "semi-destroyed",
	markMergeNormal: "merge-normal", markMergeReverse: "merge-reverse", markSplit: "split",
	markFrozen: "frozen", markConflictCycle: "conflict-pair", markSecondLeaf: "second-leaf",
	markThreeLeaves: "three-leaves", markPathMoved: "path-moved", markDrawFixed: "draw-fixed",
}

// gaps lists the amendments that a run can need. Each has a mark of its name, after those above.
var gaps = slices.DeleteFunc(spec.AllAmendments(), func(a spec.Amendment) bool { return a == spec.ChordOccupiesFour })

func (m Mark) String() string {
	if int(m) < len(markNames) {
		return markNames[m]
	}
	return gaps[int(m)-len(markNames)].String()
}

var claimCount = len(spec.AllClaims())

// Reset empties the findings and gives them a place for each claim and mark.
func (f *Findings) Reset() {
	*f = Findings{
		Claims:   append(f.Claims[:0], make([]Tally, claimCount)...),
		Marks:    append(f.Marks[:0], make([]int64, len(markNames)+len(gaps))...),
		Progress: f.Progress[:0],
	}
}

// Violated reports whether any claim was.
func (f *Findings) Violated() bool {
	for i := range f.Claims {
		if len(f.Claims[i].Violations) > 0 {
			return true
		}
	}
	return false
}
