package cli

import (
	"encoding/json"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/vizing-audit/vizing/spec"
)

// A storedResult is what the first release said of a file in testdata/version-1.
// It wrote those files too, and neither they nor the results may ever be edited.
type storedResult struct {
	File     string
	Flags    string
	Exit     int
	Reading  string
	Outcome  string
	Colors   int
	Violated map[string][]string // the causes, as they are reported
}

func TestVersion1KeepsItsResults(t *testing.T) {
	t.Chdir("testdata/version-1")
	unread, _ := filepath.Glob("*.json*")
	read := map[string]bool{}
	for line := range strings.Lines(fileText(t, "results.txt")) {
		var want storedResult
		if err := json.Unmarshal([]byte(line), &want); err != nil {
			t.Fatal(err)
		}
		r := wantExit(t, want.Exit, "", "audit --json "+want.File+" "+want.Flags).reports(t)[0]
		got := storedResult{want.File, want.Flags, want.Exit, r.Reading, r.Outcome, r.Colors, map[string][]string{}}
		for _, row := range r.Claims {
			for _, i := range row.Incidents() {
				if row.Verdict == spec.Violated {
					got.Violated[row.ID] = append(got.Violated[row.ID], i.Cause)
				}
			}
		}
		if diff := cmp.Diff(want, got); diff != "" {
			t.Errorf("%s (-then +now):\n%s", want.File, diff)
		}
		read[want.File] = true
	}
	if len(read) == 0 || len(read) != len(unread) {
		t.Errorf("%d of %d files have a result", len(read), len(unread))
	}
	wantExit(t, 0, "", "replay .")
}

func TestVersion1SaysThatItsLiteralIsNotTodays(t *testing.T) {
	const old = "testdata/version-1/sibling-leaf.json"
	wantExit(t, 1, "", "audit "+old, "reading of format version 1", "colored")
	if p := wantExit(t, 1, "", "audit --reading literal "+old,
		"both have color 1"); strings.Contains(p.stdout+p.stderr, "format version") {
		t.Error("a flag was taken for a reading of version 1")
	}
}
