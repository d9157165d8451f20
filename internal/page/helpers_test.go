package page

import (
	"slices"
	"strings"
	"testing"

	"github.com/vizing-audit/vizing/internal/audit"
	"github.com/vizing-audit/vizing/internal/audit/loadgame"
	"github.com/vizing-audit/vizing/internal/audit/paper"
	"github.com/vizing-audit/vizing/internal/audit/replay"
	"github.com/vizing-audit/vizing/internal/format/casefile"
	"github.com/vizing-audit/vizing/internal/generate/graphgen"
	"github.com/vizing-audit/vizing/invariants"
	"github.com/vizing-audit/vizing/spec"
)

func check(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// sharedPath has two fans at the ends of one path. They meet at step 5 of 8.
func sharedPath(t *testing.T) *casefile.Case {
	c, err := casefile.Parse([]byte(`{"version": 1, "algorithm": "basic", "reading": "literal",
		"blocking": "random", "T": 4, "seed": 0,
		"edges": [[0,1,0], [0,2,2], [0,3,3], [1,3,1], [4,5,0], [4,6,2], [4,7,3], [5,7,1], [2,8,1], [8,9,2], [6,9,1]],
		"classes": [1,2,3,4,1,2,3,4,5,6]}`), "shared-path")
	check(t, err)
	return c
}

func caseOf(t testing.TB, name string, args ...int) *casefile.Case {
	g, err := graphgen.All[slices.IndexFunc(graphgen.All, func(f graphgen.Family) bool { return f.Name == name })].Build(args, 1)
	check(t, err)
	return casefile.New(g)
}

func pageOf(t testing.TB, c *casefile.Case, name func(spec.Vertex) string) string {
	var runner audit.Runner
	r := NewRecorder(c.Setup, name, &runner.Auditor)
	runner.Tap = r.Observe
	result, err := runner.Run(c)
	check(t, err)
	var page strings.Builder
	check(t, r.WritePage(&page, audit.NewReport("case", nil, c.Setup, result), c.Note))
	return page.String()
}

// surveyPage is that of a survey of the corpus alone, with made-up data for the plots.
func surveyPage(t *testing.T) string {
	corpus, err := replay.Embedded()
	check(t, err)
	var reports []*paper.Report
	for _, reading := range []spec.Amendments{spec.Literal(), spec.Repaired()} {
		var total audit.Summary
		for _, e := range corpus {
			result, err := new(audit.Runner).Run(e.With(reading))
			check(t, err)
			total.Add(result.Findings, func(audit.Failure) string { return e.Name })
		}
		reports = append(reports, &paper.Report{Verdicts: total.Verdicts(reading), Corpus: corpus,
			Large: []paper.LargeRun{
				{Name: "basic", Divisor: 4,
					Progress: []invariants.Progress{{Uncolored: 8, Colored: 4}, {Uncolored: 4, Colored: 4}}},
			},
			Game: &loadgame.Report{Sweeps: []loadgame.Sweep{{Adversary: "comb",
				Points: []loadgame.Point{{Ratio: 1e6, LeastE0: 1, RandomLoad: 1}, {Ratio: 2, GreedyLoad: 3}}}}}})
	}
	var page strings.Builder
	check(t, WriteSurvey(&page, reports, nil))
	return page.String()
}
