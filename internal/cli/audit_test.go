package cli

import (
	"context"
	"fmt"
	"io"
	"os"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/vizing-audit/vizing/internal/audit"
	"github.com/vizing-audit/vizing/internal/audit/paper"
	"github.com/vizing-audit/vizing/spec"
)

func TestAuditExitCodes(t *testing.T) {
	wantExit(t, 0, "a b\nb c\n", "audit -", "3 vertices, 2 edges, Δ = 2", "no violation", "proper held")
	wantExit(t, 0, "", "audit -", "0 edges")
	wantExit(t, 1, sharedPathCase(t), "audit -", "VIOLATED: step-independent", "step-independent: violated (step")
	wantExit(t, 3, freezingCase, "audit -", "frozen; no violation", "The run froze")
}

func TestAnUndecidedClaimExits3(t *testing.T) {
	for verdict, want := range map[spec.Verdict]exitCode{
		spec.Held: 0, spec.Vacuous: 0, spec.OutsideHypothesis: 0, spec.Undecided: exitIncomplete,
	} {
		v := audit.Verdicts{Claims: []audit.ClaimReport{{ID: "lemma-3.2", Verdict: verdict}}}
		r := &audit.Report{Verdicts: v, Outcome: spec.Colored}
		run, paper := exitFor(r.Violated(), r.Incomplete()), surveyExit(&paper.Report{Verdicts: v, Complete: true})
		if run != want || paper != want {
			t.Errorf("%s: exit %d for a run and %d for the paper, want %d", verdict, run, paper, want)
		}
	}
}

// The load bound is 0 here, so Δ + O(·) without the 1 would promise two colors.
func TestTheorem13AllowsAnOddCycleItsThirdColor(t *testing.T) {
	const triangle, line = "a b\nb c\nc a\n", "audit --blocking greedy --lambda 1000000 -"
	wantExit(t, 0, triangle, line, "Δ = 2; 3 colors", "theorem-1.3 held 1 0", "load bound is 0")
	wantExit(t, 0, triangle, line+" -T 5", "theorem-1.3 vacuous", "These assume T ≥")
}

func TestFlagsOverrideACase(t *testing.T) {
	c := sharedPathCase(t)
	for flags, want := range map[string]string{
		"--reading repaired":                    `basic repaired random "4"`,
		"-T 9":                                  `basic literal random "9"`,
		"--blocking greedy --reading repaired":  `basic repaired greedy "4"`,
		"--algorithm faster --reading repaired": `faster repaired random "4"`,
		"--start empty":                         `basic literal random "4"`,
	} {
		r := wantExit(t, 0, c, "audit --json - "+flags).reports(t)[0]
		if got := fmt.Sprintf("%s %s %s %s", r.Algorithm, r.Reading, r.Blocking, r.T); got != want {
			t.Errorf("%s: %s, want %s", flags, got, want)
		}
	}
	wantExit(t, 1, c, "audit --without shared-path -", "repaired (without shared-path)")
	wantExit(t, 0, c, "audit --without open-center -")
}

func TestAuditSaysWhyClaimsAreVacuous(t *testing.T) {
	g := wantExit(t, 0, "", "gen regular 2000 4").stdout
	p := wantExit(t, 0, g, "audit -", "exceeds every path", "try --start stuck -T 2", "load-one vacuous")
	if strings.Contains(p.stdout, "exceeds") {
		t.Error("the note is on standard output")
	}
	marks := wantExit(t, 0, g, "audit --json --start stuck -T 6 -").reports(t)[0].Marks
	if marks["case-1"] == 0 || marks["truncated"] == 0 || marks["concurrent-repairs"] == 0 {
		t.Errorf("marks %v", marks)
	}
}

func TestBadInputPrintsNoResult(t *testing.T) {
	manyGoodOnes := strings.Repeat("IheA@GUAo\n", 300)
	for _, x := range []struct{ stdin, line, want string }{
		{manyGoodOnes + "IheA\n", "audit -", "stdin:301"},
		{manyGoodOnes + "IheA\n", "audit --json -", "stdin:301"},
		{manyGoodOnes + "IheA\n", "color -", "stdin:301"},
		{"a b\n", "audit - no-such-file", "no-such-file"},
		{"ash birch\nbirch cedar\ncedar ash\n", "audit --algorithm bipartite -", "odd cycle of 3 edges: ash – "},
		{"ash birch\nbirch cedar\ncedar ash\n", "color --algorithm bipartite -", "odd cycle of 3 edges: ash – "},
		{"ash birch\nbirch cedar\ncedar ash\n", "explore --algorithm bipartite -", "odd cycle of 3 edges: ash – "},
		{`{"version": 3, "edges": []}`, "audit -", "version"},
		{`{"version": 3, "edges": []}`, "replay -", "version"},
		{`{"version": 1, "edges": [[0,1,1], [1,2,1]]}`, "audit -", "improper"},
		{`{"version": 1, "edges": [[0,1,0]], "classes": [1,1]}`, "audit -", "illegal classes"},
		{wantExit(t, 0, "", "gen cycle 501").stdout, "audit --blocking derandomized -", "the limit is 500"},
		{"", "audit --algorithm quick -", "use one of basic, faster"},
		{"", "audit --without nothing -", "use one of shared-path"},
		{"", "audit -T 0 -", "at least 1"},
		{"", "audit --lambda 1 -", "above 1"},
		{"", "audit -T 2", "needs a file"},
		{"", "audit --cases -1", "negative"},
		{"", "audit --cases 5 -", "no file"},
		{"", "color", "1 arg"},
		{"", "color --to pdf -", "pdf"},
		{"", "claims lemma-9", "unknown claim"},
		{"", "replay --update", "needs the files"},
		{"", "replay no-such-file", "no-such-file"},
		{"", "gen nothing", "unknown family"},
		{"", "gen cycle x", "not a whole number"},
		{"", "gen any 3", "takes no numbers"},
		{"", "explore", "either files or --max-edges"},
		{"", "explore --max-edges 11", "from 1 to 10"},
		{"", "explore --max-edges 2 --blocking derandomized", "derandomized"},
		{"", "paint", "unknown command"},
	} {
		wantExit(t, 2, x.stdin, x.line, x.want)
	}
}

func TestTheSameBytesOnAnyNumberOfThreads(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(0))
	graphs, large := strings.Repeat("IheA@GUAo\nD~{\nFs`A?\n", 100), wantExit(t, 0, "", "gen regular 1000 4").stdout
	for _, x := range []struct {
		stdin, line string
		code        int
	}{
		{graphs, "audit --start stuck --algorithm faster -", 0},
		{large, "audit --json --start stuck -T 6 --seed 3 -", 0},
		{large, "color --algorithm faster --start stuck --blocking greedy -T 2 -", 0},
		{"", "explore --max-edges 4 --algorithm faster --reading literal", 1},
		{"", "gen any --seed 5", 0},
	} {
		runtime.GOMAXPROCS(1)
		first := wantExit(t, x.code, x.stdin, x.line)
		for _, threads := range []int{1, 5} {
			if runtime.GOMAXPROCS(threads); wantExit(t, x.code, x.stdin, x.line) != first {
				t.Errorf("vizing %s prints something else on %d threads", x.line, threads)
			}
		}
	}
}

func TestAnInterruptedCommandExits3(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	for _, line := range []string{"audit", "audit -", "color -", "replay", "explore --max-edges 7"} {
		if code := run(ctx, strings.Fields(line), strings.NewReader("0 1\n"), io.Discard, io.Discard); code != 3 {
			t.Errorf("vizing %s: exit %d", line, code)
		}
	}
}

func TestAuditOfThePaper(t *testing.T) {
	if testing.Short() {
		t.Skip("it has runs on large graphs")
	}
	reports := wantExit(t, 0, "", "audit --cases 3000 --json").reports(t)
	if len(reports) != 2 || reports[0].Reading != "literal" || reports[1].Reading != "repaired" ||
		!reports[0].Complete || !reports[1].Complete {
		t.Fatalf("%d reports, the first for %s", len(reports), reports[0].Reading)
	}
	for _, c := range spec.AllClaims() {
		if row := reports[1].Claims[c]; row.ID != c.String() || row.Verdict != spec.Held || row.Checks == 0 {
			t.Errorf("repaired: %+v", row)
		}
	}
	for _, c := range []spec.Claim{spec.Proper, spec.StepIndependent, spec.MergeCenterHasAlpha} {
		if row := reports[0].Claims[c]; row.Verdict != spec.Violated || !strings.HasPrefix(row.Witness, "corpus") {
			t.Errorf("literal: %+v", row)
		}
	}
	if len(reports[0].Shown) != len(spec.AllAmendments()) || len(reports[1].Shown) != 0 {
		t.Errorf("literal shows %v, and repaired %v", reports[0].Shown, reports[1].Shown)
	}
	if runs := slices.Concat(reports[0].PaperT, reports[1].PaperT); len(runs) != 3 ||
		slices.ContainsFunc(runs, func(r paper.PaperTRun) bool { return r.Truncated == 0 }) {
		t.Errorf("at the paper's T: %+v", runs)
	}
	for mark, count := range reports[1].Marks {
		if count == 0 {
			t.Errorf("the mark %s stayed at zero", mark)
		}
	}
}

func TestAuditOfThePaperLeadsWithItsVerdict(t *testing.T) {
	if testing.Short() {
		t.Skip("it has runs on large graphs")
	}
	rest := wantExit(t, 0, "", "audit --cases 0 --without later-beta,shared-path,open-center,reverse-fan-k-colors",
		"step-independent violated", "14,339 edges T = 14336 2 truncated").stdout
	if strings.Contains(rest, "Claim 4.3:") || strings.Contains(rest, "smaller palette") {
		t.Errorf("a slip, or a finding that this reading mends, is a headline:\n%s", rest)
	}
	for _, text := range []string{"all as recorded", "Gaps that break a run", "later-beta (corpus", "shared-path (corpus",
		"False statements", "open-center (corpus", "§2 Fans", "proper", "§4.2 Algorithm 2", "blamed-at-most-twice"} {
		var found bool
		if _, rest, found = strings.Cut(rest, text); !found {
			t.Fatalf("%q is missing, or out of order", text)
		}
	}
}

func TestAuditOfPublicGraphs(t *testing.T) {
	const folder = "../../../shared/graphs/"
	if _, err := os.Stat(folder); err != nil {
		t.Skip("the public graphs are not beside the repository")
	}
	for _, row := range strings.Split(strings.TrimSpace(fileText(t, folder, "expected.tsv")), "\n")[1:] {
		var name string
		var graphs int
		var want audit.Size
		if _, err := fmt.Sscan(row, &name, &graphs, &want.Vertices, &want.Edges, &want.MaxDegree); err != nil {
			t.Fatal(err)
		}
		if want.Edges > 2000 {
			continue
		}
		for line, extra := range map[string]int{"audit": 2, "audit --algorithm faster": 2, "color": 1} {
			reports := wantExit(t, 0, "", line+" --json "+folder+name).reports(t)
			for _, r := range reports {
				if len(reports) != graphs || r.Graph != want || r.Colors < want.MaxDegree || r.Colors > want.MaxDegree+extra {
					t.Fatalf("%s %s: %d graphs, %+v, %d colors; want %s", line, name, len(reports), r.Graph, r.Colors, row)
				}
			}
		}
	}
}
