package audit

import (
	"fmt"
	"slices"
	"strings"

	"github.com/vizing-audit/vizing/internal/format/casefile"
	"github.com/vizing-audit/vizing/invariants"
	"github.com/vizing-audit/vizing/spec"
)

// A Scope says, by claim, whether it applies to any of some runs. The zero value has no run.
type Scope []bool

// Add takes in a run.
func (scope *Scope) Add(s *spec.Setup) {
	if *scope == nil {
		*scope = make(Scope, len(spec.AllClaims()))
	}
	for c, applies := range *scope {
		(*scope)[c] = applies || invariants.Applies(spec.Claim(c), s)
	}
}

// Merge takes in the runs of another scope.
func (scope *Scope) Merge(other Scope) {
	if *scope == nil {
		*scope = slices.Clone(other)
	}
	for c, applies := range other {
		(*scope)[c] = (*scope)[c] || applies
	}
}

// NeedsTheGame reports whether no small case can give the claim a pass that counts. No
// run bears on it, or only one that truncates at the paper's T. See package loadgame.
func NeedsTheGame(c spec.Claim) bool {
	return c == spec.Lemma32Counting || c == spec.Lemma33 || slices.Contains(loadLemmas, c)
}

var (
	// needTruncation lists the claims that a path of more than T edges can test, at any T.
	needTruncation = []spec.Claim{spec.PathsPerVertex, spec.Lemma32Chances, spec.LoadOne,
		spec.StarRecoloring, spec.Lemma35Potential}

	// These promise nothing below the paper's T, or from a start with ⋆ edges.
	loadLemmas = []spec.Claim{spec.Lemma32, spec.Lemma35, spec.UniformLoad}
	theorems   = []spec.Claim{spec.Theorem11, spec.Corollary12, spec.Theorem13, spec.Theorem45, spec.Theorem47}
)

// vacuous lists those of the claims that apply to the run and were not tested.
func vacuous(r *Report, claims []spec.Claim) (ids []string) {
	for _, c := range claims {
		if invariants.Applies(c, &r.Setup) && r.Claims[c].Verdict == spec.Vacuous {
			ids = append(ids, c.String())
		}
	}
	return ids
}

// hypothesisNotes says which passes were not counted, and where a bound is not the printed one.
func hypothesisNotes(r *Report) (notes []string) {
	s := &r.Setup
	T, _ := s.Truncation()
	ids := vacuous(r, slices.Concat(loadLemmas, theorems))
	if ids != nil && (T.Cmp(s.PaperT()) < 0 || slices.Contains(s.Start, spec.Star)) {
		notes = append(notes,
			fmt.Sprintf("These assume T ≥ %s and a start with no ⋆ edge, so a pass here does not count: %s.",
				s.PaperT(), strings.Join(ids, ", ")))
	}
	if invariants.Applies(spec.Theorem13, s) && spec.GreedyLoadBound(s.G.N(), s.GreedyLambda()) == 0 {
		notes = append(notes, "At this λ the load bound is 0. theorem-1.3 allows Δ+1 colors, "+
			"though the 1 is not printed: an odd cycle needs it.")
	}
	return notes
}

// notes says why claims were vacuous, and how to test them.
func notes(r *Report) []string {
	if r.Graph.Edges == 0 {
		return nil
	}
	notes := ReadingNotes(&r.Setup)
	untested := vacuous(r, slices.Concat(needTruncation, loadLemmas))
	if len(untested) > 0 && r.Marks["truncated"] == 0 && r.Outcome == spec.Colored {
		flags := "--start stuck -T 2"
		if r.Splitter != "" { // a split needs the empty start
			flags = "-T 2"
		}
		notes = append(notes, fmt.Sprintf("T = %s exceeds every path that came up, "+
			"so nothing was truncated and these are vacuous: %s. To test those that assume nothing of T, try %s.",
			r.T, strings.Join(untested, ", "), flags))
	}
	notes = append(notes, hypothesisNotes(r)...)
	if r.Algorithm != spec.Sequential && r.Marks["concurrent-repairs"] == 0 {
		notes = append(notes, "No two repairs ran in one step, so the claims about concurrency are vacuous. "+
			"A larger graph of small degree tests them, and so does a case with few classes.")
	}
	if r.Outcome == spec.Frozen {
		notes = append(notes,
			"The run froze: a long path had fewer than T/15 edges free of ⋆ edges. Try a larger -T or another --seed.")
	}
	if r.Splitter != "" {
		notes = append(notes, "The splitter is a "+r.Splitter+".")
	}
	return notes
}

// ReadingNotes warns where the name of a run's reading now means something else.
func ReadingNotes(s *spec.Setup) []string {
	if !casefile.OnlyInVersion1(s.Amendments) || s.Algorithm != spec.Faster && s.Algorithm != spec.Bipartite {
		return nil
	}
	return []string{"This is a reading of format version 1, " +
		"so it has the changes that later-beta and sibling-leaf make to the algorithm. " +
		`With "version": 2, the file would run without them.`}
}
