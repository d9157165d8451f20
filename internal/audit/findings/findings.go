// Package findings sorts the claims by section, and ranks what is wrong in the printed
// paper. A finding is mended by one amendment of package spec, or by two where the text
// allows two readings.
package findings

import (
	"slices"

	"github.com/vizing-audit/vizing/spec"
)

// A Rank says how much a finding matters.
type Rank string

const (
	BreaksRun      Rank = "breaks-a-run"    // the printed algorithm goes wrong, and the amendment changes it
	FalseStatement Rank = "false-statement" // a proof uses a false sentence, and goes through with a weaker one
	Slip           Rank = "slip"            // a word or a number that a reader would mend in passing
)

// Ranks lists the ranks, the gravest first.
var Ranks = []Rank{BreaksRun, FalseStatement, Slip}

// Heading introduces the findings of the rank.
func (r Rank) Heading() string {
	switch r {
	case BreaksRun:
		return "Gaps that break a run"
	case FalseStatement:
		return "False statements that the proofs survive"
	}
	return "Slips"
}

// A Finding is one fault of the printed text.
type Finding struct {
	Rank       Rank
	Where      string
	Text       string
	Amendments []spec.Amendment
}

// All lists the findings by rank.
var All = []Finding{
	{BreaksRun, "§4.2", "The three cases leave out fans of a later β, and repairing those ends improper.",
		[]spec.Amendment{spec.LaterBeta}},
	{BreaksRun, "§4.2", "A semi-destroyed fan can get α back before its repair, which then ends improper.",
		[]spec.Amendment{spec.SemiDestroyedAgain}},
	{BreaksRun, "Claim 4.3", "A sub-reverse fan can destroy another of its center, unless the graph is bipartite.",
		[]spec.Amendment{spec.SiblingLeaf}},
	{BreaksRun, "§3.1, §3.2", "Two fans can truncate one path from its two ends, and the ⋆ edges then meet.",
		[]spec.Amendment{spec.SharedPath}},

	{FalseStatement, "§3.1, §4.2", "A truncation either destroys two fans, or lets a path end at a fan of its own step.",
		[]spec.Amendment{spec.DestroyOnLoss, spec.HarmlessEnd}},
	{FalseStatement, "§3.1, §4.2", "A truncated repair changes M(·) at one vertex more than the proofs list.",
		[]spec.Amendment{spec.BlockingFootprint}},
	{FalseStatement, "§4.1", "The vertex at which two fans merge can miss α.",
		[]spec.Amendment{spec.MergeFreesAlpha}},
	{FalseStatement, "§4.2", "The three cases leave out a path that ends at the center of fans of other β.",
		[]spec.Amendment{spec.OpenCenter}},

	{Slip, "Lemma 3.2", "A blocking edge can occupy four edges of a path, not three.",
		[]spec.Amendment{spec.ChordOccupiesFour}},
	{Slip, "§4.3", "V_α is independent only in the uncolored edges.",
		[]spec.Amendment{spec.UncoloredIndependent}},
	{Slip, "§4.3", "Algorithm 4's smaller palette leaves a reverse fan k missing colors, not k+1.",
		[]spec.Amendment{spec.ReverseFanKColors}},
}

// Of is the finding that the amendment mends.
func Of(a spec.Amendment) Finding {
	return All[slices.IndexFunc(All, func(f Finding) bool { return slices.Contains(f.Amendments, a) })]
}

// OfRank lists the findings of one rank.
func OfRank(r Rank) []Finding {
	return slices.DeleteFunc(slices.Clone(All), func(f Finding) bool { return f.Rank != r })
}

// Concerns reports whether a run of the algorithm can come to the gap that the amendment closes.
func Concerns(a spec.Amendment, algorithm spec.Algorithm) bool {
	switch a {
	case spec.SharedPath, spec.BlockingFootprint:
		return algorithm != spec.Sequential
	case spec.HarmlessEnd:
		return algorithm == spec.Basic || algorithm == spec.Faster
	case spec.DestroyOnLoss:
		return algorithm == spec.Basic
	case spec.LaterBeta, spec.SemiDestroyedAgain, spec.OpenCenter:
		return algorithm == spec.Faster || algorithm == spec.Bipartite
	case spec.SiblingLeaf, spec.MergeFreesAlpha:
		return algorithm == spec.Faster
	case spec.UncoloredIndependent, spec.ReverseFanKColors:
		return algorithm == spec.Bipartite
	}
	return false
}

// Exercised sorts the amendments that concern the algorithm by whether the marks of
// a search show that it came to their gaps.
func Exercised(algorithm spec.Algorithm, marks map[string]int64) (yes, no []string) {
	yes, no = []string{}, []string{}
	for _, f := range All {
		for _, a := range f.Amendments {
			if marks[a.String()] > 0 {
				yes = append(yes, a.String())
			} else if Concerns(a, algorithm) {
				no = append(no, a.String())
			}
		}
	}
	return yes, no
}
