package traces

import (
	"slices"

	"github.com/vizing-audit/vizing/invariants"
	"github.com/vizing-audit/vizing/spec"
)

// The least search that earns held. Only traces that end as colored count, and only for what the
// checkers saw in them, so a program that freezes or steers clear of the hard parts earns nothing.
const (
	leastColored = 200
	leastOfEach  = 5
)

// A Need is something that so many colored traces must have.
type Need struct {
	Name   string `json:"name"`
	About  string `json:"about"`
	Traces int    `json:"traces"`
	Least  int    `json:"least"`

	mark     string        // empty if any trace will do
	blocking spec.Blocking // empty if any rule will do
	recipes  []recipe      // of the cases that had it
}

func (n *Need) met() bool { return n.Traces >= n.Least }

// sought reports whether the search should still steer towards it.
func (n *Need) sought() bool { return n.mark != "" && n.Traces < leastOfEach }

var (
	withFans    = []spec.Algorithm{spec.Sequential, spec.Basic, spec.Faster}
	distributed = []spec.Algorithm{spec.Basic, spec.Faster, spec.Bipartite}
	section4    = []spec.Algorithm{spec.Faster, spec.Bipartite}
	merging     = []spec.Algorithm{spec.Faster}
)

// hardParts are marks of package invariants.
var hardParts = []struct {
	mark, about string
	algorithms  []spec.Algorithm
}{
	{"case-1", "a fan's path is swapped", withFans},
	{"case-2", "a fan's path ends at its own leaf", withFans},
	{"concurrent-repairs", "one step has several repairs", distributed},
	{"conflict-edge", "a path ends at another fan", distributed},
	{"destroyed", "a repair destroys a fan", distributed},
	{"shared-path", "a path of T+1 to 2T edges joins two centers", distributed},
	{"merge-normal", "two normal fans merge", merging},
	{"merge-reverse", "a fan joins a reverse fan", merging},
	{"second-leaf", "a sub-reverse fan's path ends at its first leaf", merging},
	{"three-leaves", "a sub-reverse fan has three leaves", section4},
	{"semi-destroyed", "a repair semi-destroys a fan", section4},
	{"semi-destroyed-again", "the center of a semi-destroyed fan gets α back", section4},
	{"sibling-leaf", "a path ends at another fan of its own center", merging},
	{"later-beta", "a path spoils a fan of a later β", section4},
}

// rare marks are sought and not needed: with many a right way to make the open choices, no case reaches them.
var rare = []string{"semi-destroyed-again", "sibling-leaf"}

func leastSearch(algorithm spec.Algorithm, blockings []spec.Blocking) []Need {
	needs := []Need{{Name: "colored", About: "the run ends with every edge colored", Least: leastColored}}
	for _, part := range hardParts {
		if slices.Contains(part.algorithms, algorithm) {
			n := Need{Name: part.mark, About: part.about, Least: leastOfEach, mark: part.mark}
			if slices.Contains(rare, part.mark) {
				n.Least = 0
			}
			needs = append(needs, n)
		}
	}
	for _, rule := range blockings {
		if algorithm != spec.Sequential {
			needs = append(needs, Need{Name: "truncated-" + string(rule), Least: leastOfEach, mark: "truncated", blocking: rule,
				About: "a long path is cut by " + string(rule) + " blocking"})
		}
	}
	return needs
}

// isIn reports whether a run that passed counts towards the need.
func (n *Need) isIn(r *run) bool {
	if r.findings.Outcome != spec.Colored || n.blocking != "" && n.blocking != r.Case.Blocking {
		return false
	}
	for m, count := range r.findings.Marks {
		if count > 0 && invariants.Mark(m).String() == n.mark {
			return true
		}
	}
	return n.mark == ""
}
