package invariants_test

import (
	"strings"
	"testing"
)

// reasoned has lines of the scenarios' records, each with its derivation. No -update changes these.
var reasoned = map[string][]string{
	"2-case-1": {
		"vizing-bound: 1 checks, margin 0", // Δ+1 = 4 colors, all used
		"mark case-1: 1",
	},
	"3.1-conflicts": {
		"fan-well-formed: 6 checks",           // 4 are grown, and 2 repaired in a phase that has other fans
		"follows-algorithm: 9 checks",         // 2 growths, 2 conflict graphs, 2 steps and 3 repairs
		"schedule-coloring: 4 checks",         // each class has several vertices
		"fans-disjoint: 1 checks",             // the second phase has one fan
		"conflict-out-degree: 3 checks",       // a, b and c have paths
		"conflict-coloring: 1 checks",         // a points to b
		"step-independent: 2 checks",          // the paths of a and c
		"lemma-3.1-blame: 1 checks, margin 5", // 2·4 fans − 3 edges
		"lemma-3.1: 1 checks, margin 2",       // 3 − ⌈3/4⌉
		"mark destroyed: 1", "mark conflict-edge: 1", "mark concurrent-repairs: 1",
	},
	"3.2-random": {
		"paths-per-vertex: 1 checks", // one step has two ⋆ edges
		"load-one: 2 checks",         // one for each
		"locality: 2 checks",         // one probe in two graphs; the ball of b holds its whole component
		"star-recoloring: 1 checks",
		"mark truncated: 2", "mark blocking-footprint: 2",
	},
	"3.2-greedy":       {"lemma-3.5-potential: 1 checks"},                 // one step blocks an edge
	"3.2-chances":      {"lemma-3.2-chances: 1 checks"},                   // one draw at T = 31 > 30
	"3.2-derandomized": {"corollary-1.2: 1 checks", "mark draw-fixed: 1"}, // at T = 2 the colors do not count
	"4.2-sibling-leaf": { // the phases grow 4, 3, 2 and 1 fans, and merge all but the first of each
		"proper: 10 checks",                     // 6 merges and 4 steps
		"claim-4.1: 6 checks",                   // the fans that find an active one
		"merge-keeps-uncolored-count: 6 checks", // the merges
		"merge-center-has-alpha: 3 checks",      // the first of each phase
		"claim-4.2: 3 checks",                   // the phases with two vertices or more
		"claim-4.3: 1 checks",                   // only the first reverse fan has two items
		"lemma-4.4-blame: 1 checks, margin 36",  // 8·(4 items + 1 fan) − 4 edges
		"lemma-4.4: 1 checks, margin 3",         // 4 − ⌈4/16⌉
		"theorem-1.1: 1 checks, margin 2",       // Δ+2 = 7, and 5 are used
		"theorem-4.5: 1 checks, margin 2",
		"mark merge-normal: 3", "mark merge-reverse: 3", "mark three-leaves: 1", "mark sibling-leaf: 1",
	},
	"4.2-semi-destroyed": { // w and z point to each other, and z goes first
		"semi-destroyed-repair: 1 checks", "mark semi-destroyed: 1", "mark conflict-edge: 2", "mark conflict-pair: 1",
	},
	"4.3-items": {
		"path-maximal: 3 checks", "repair-colors-one-edge: 3 checks", // the repairs, each with a path
		"repair-footprint: 1 checks",           // only u's path has an inner vertex
		"matching-maximal: 1 checks",           // the second matching is empty
		"v-alpha-independent: 1 checks",        // the second V_α is one vertex
		"items-maximal-disjoint: 1 checks",     // likewise
		"reverse-fan-well-formed: 6 checks",    // 3 centers and 3 repairs
		"bipartite-path-avoids-edge: 2 checks", // u–v and w–x2
		"lemma-4.6-blame: 1 checks, margin 24", // 8·(1 matched edge + 3 items) − 8 ends
		"lemma-4.6: 1 checks, margin 3",        // 4 − ⌈4/8⌉
		"mark uncolored-independent: 2",        // v–x1, from each end
	},
	"4.3-truncated": {"truncated-path-avoids-items: 1 checks"}, // u's path is cut while z's item waits
}

func TestCountsAreAsReasoned(t *testing.T) {
	found := 0
	for _, s := range readScenarios(t, "*") {
		var r recorder
		r.describe(readTranscript(t, s.transcript).audit(t), true)
		found += min(len(reasoned[s.name]), 1)
		for _, want := range reasoned[s.name] {
			if !strings.Contains("\n"+r.String(), "\n"+want+"\n") {
				t.Errorf("%s: want %q in\n%s", s.name, want, r.String())
			}
		}
	}
	if found != len(reasoned) {
		t.Error("a scenario is missing")
	}
}
