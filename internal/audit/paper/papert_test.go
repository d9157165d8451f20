package paper

import (
	"slices"
	"strings"
	"testing"

	"github.com/vizing-audit/vizing/internal/format/casefile"
	"github.com/vizing-audit/vizing/spec"
)

func TestALongPathIsSharedAtThePapersT(t *testing.T) {
	for reading, want := range map[spec.Amendments]int64{spec.Literal(): 2, spec.Repaired(): 1} {
		got := longPath.run(t.Context(), reading)
		if got.err != nil || len(got.problems) > 0 {
			t.Fatal(got.err, got.problems)
		}
		run, repaired := got.paperT[0], reading == spec.Repaired()
		if run.Edges != 14_339 || run.T != "14336" || run.Truncated != want ||
			slices.Contains(run.Violated, "step-independent/shared-path") == repaired || repaired && len(run.Violated) > 0 {
			t.Errorf("repaired = %t: %+v", repaired, run)
		}
	}
}

func TestARunThatShowsTooLittleIsAProblem(t *testing.T) {
	for length, want := range map[int]string{
		14_335: "was to be truncated", // no more than T edges
		32_001: "was to show",         // so long that the two ends' first T edges stay apart
	} {
		p := paperTCase{"a path", func() *casefile.Case { return pathBetweenFans(length) }, true}
		if got := p.run(t.Context(), spec.Literal()); len(got.problems) != 1 || !strings.Contains(got.problems[0], want) {
			t.Errorf("%d edges: problems %q, error %v", length, got.problems, got.err)
		}
	}
}
