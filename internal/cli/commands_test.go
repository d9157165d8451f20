package cli

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/vizing-audit/vizing/internal/generate/casegen"
	"github.com/vizing-audit/vizing/spec"
)

func TestEveryCommandHasAnExampleInItsHelp(t *testing.T) {
	wantExit(t, 0, "", "--help", "Examples:")
	for _, cmd := range newRoot().Commands() {
		_, examples, _ := strings.Cut(wantExit(t, 0, "", cmd.Name()+" --help").stdout, "Examples:")
		if examples, _, _ = strings.Cut(examples, "Flags:"); !strings.Contains(examples, "vizing "+cmd.Name()) {
			t.Errorf("%s has no example", cmd.Name())
		}
	}
}

func TestColorKeepsNamesAndPassesVerify(t *testing.T) {
	t.Chdir(t.TempDir())
	if got := wantExit(t, 0, "ash 007\n007 7\n7 ash\n", "color -"); got.stdout != "ash 007 1\n007 7 2\n7 ash 3\n" {
		t.Errorf("got %q", got)
	}
	wantExit(t, 0, "", "gen grid 12 12 -o grid.txt")
	for flags, bound := range map[string]string{"": "delta+1", "--algorithm basic": "delta+1",
		"--algorithm faster --start stuck -T 4": "delta+2", "--algorithm bipartite": "delta"} {
		wantExit(t, 0, wantExit(t, 0, "", "color grid.txt "+flags).stdout, "verify grid.txt - --colors "+bound)
	}
}

func TestColorWritesNothingWithoutAColoring(t *testing.T) {
	improper := fileText(t, "../../corpus/semi-destroyed-again_faster.json")
	t.Chdir(t.TempDir())
	wantExit(t, 0, "a b\n", "color - -o kept.txt")
	for code, stdin := range map[int]string{1: improper, 2: "p edge 2 1\ne 1 x\n", 3: freezingCase} {
		wantExit(t, code, stdin, "color - -o kept.txt")
		if p := wantExit(t, code, stdin, "color -", "stdin"); p.stdout != "" || fileText(t, "kept.txt") != "a b 1\n" {
			t.Errorf("exit %d: printed %q, and the file is %q", code, p.stdout, fileText(t, "kept.txt"))
		}
	}
}

func TestClaimsListsAndExplains(t *testing.T) {
	for _, c := range spec.AllClaims() {
		wantExit(t, 0, "", "claims", " "+c.String()+" §")
		wantExit(t, 0, "", "claims "+c.String(), c.Statement().Text)
	}
	wantExit(t, 0, "", "claims step-independent", "Amended by shared-path")
	if got := strings.Count(wantExit(t, 0, "", "claims --json").stdout, "\n"); got != len(spec.AllClaims()) {
		t.Errorf("%d lines of JSON", got)
	}
}

func TestReplayShowsAChangeAndCanRecordIt(t *testing.T) {
	wantExit(t, 0, "", "replay", "shared-path.json: colored, violates step-independent", " 0 failed")
	changed := strings.Replace(sharedPathCase(t), `"outcome":"colored"`, `"outcome":"frozen"`, 1)
	t.Chdir(t.TempDir())
	if err := os.WriteFile("c.json", []byte(changed), 0o644); err != nil {
		t.Fatal(err)
	}
	wantExit(t, 1, "", "replay .", "FAIL c.json", "-recorded +now", "0 passed, 1 failed")
	wantExit(t, 1, changed, "replay --json -", `"ok":false`)
	wantExit(t, 0, "", "replay --update c.json")
	wantExit(t, 0, "", "replay c.json", "1 passed")
}

func TestGenWritesWhatAuditReads(t *testing.T) {
	if got := wantExit(t, 0, "", "gen path 3").stdout; got != "0 1\n1 2\n" {
		t.Errorf("a path is %q", got)
	}
	wantExit(t, 0, wantExit(t, 0, "", "gen flower-snark 5 --start stuck -T 50").stdout,
		"audit -", "20 vertices, 30 edges", "T = 50")
	for _, shape := range casegen.Shapes {
		c := wantExit(t, 0, "", "gen --algorithm faster --seed 2 "+shape.Name, `"algorithm": "faster"`).stdout
		wantExit(t, 0, c, "replay -")
	}
	// The audit of the paper names a witness by this command, so it must be that very case.
	for _, seed := range []string{"0", "7"} {
		want := casegen.Case(casegen.Seeded(uint64(seed[0]-'0')), casegen.Options{}).Format()
		if got := wantExit(t, 0, "", "gen any --seed "+seed).stdout; got != string(want) {
			t.Errorf("seed %s gives\n%swant\n%s", seed, got, want)
		}
	}
}

func TestExploreFindsAGapAndKeepsItsWitness(t *testing.T) {
	c := sharedPathCase(t)
	t.Chdir(t.TempDir())
	wantExit(t, 1, c, "explore - --out found", "complete; VIOLATED", "step-independent violated", "load-one violated")
	wantExit(t, 0, "", "replay found", "load-one", " 0 failed")
	wantExit(t, 1, "", "audit "+filepath.Join("found", "step-independent_shared-path.json"))
	if r := wantExit(t, 0, c, "explore - --reading repaired --json").reports(t)[0]; !r.Complete || r.Runs == 0 {
		t.Errorf("complete %v after %d runs", r.Complete, r.Runs)
	}
}

func TestExploreSaysWhatItCovered(t *testing.T) {
	wantExit(t, 0, "", "explore --max-edges 3 --algorithm bipartite", "complete; no violation",
		"every bipartite graph of up to 3 edges")
	wantExit(t, 0, freezingCase, "explore -", "complete; no violation")
	if got := wantExit(t, 0, "Bw\nBg\n", "explore --json -").reports(t); len(got) != 2 || !got[0].Complete || !got[1].Complete {
		t.Errorf("%d reports", len(got))
	}
	wantExit(t, 3, "Bw\n", "explore - --start empty --max-states 2", "INCOMPLETE", "only a part of", "budget of 2 states")
	if r := wantExit(t, 3, "", "explore --max-edges 9 --time 1ms --json", "time limit").reports(t)[0]; r.Complete {
		t.Error("a search that ran out of time is complete")
	}
}

func TestExploreSaysWhichAmendmentsItExercised(t *testing.T) {
	wantExit(t, 0, "", "explore --max-edges 4", "says nothing of them: shared-path, destroy-on-loss, harmless-end")
	wantExit(t, 0, "", "explore --reading repaired ../../corpus/shared-path_seven-edges.json",
		"amendments exercised: shared-path")
}
