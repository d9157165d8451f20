package cli

import (
	"encoding/json"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/vizing-audit/vizing/internal/audit"
	"github.com/vizing-audit/vizing/internal/audit/paper"
)

// printed is what a command line has written.
type printed struct{ stdout, stderr string }

// wantExit runs a command line, split at its spaces, that must exit with that code
// and print each of the texts somewhere. Bad input must leave standard output empty.
func wantExit(t *testing.T, code int, stdin, line string, texts ...string) printed {
	t.Helper()
	var stdout, stderr strings.Builder
	got := run(t.Context(), strings.Fields(line), strings.NewReader(stdin), &stdout, &stderr)
	p := printed{stdout.String(), stderr.String()}
	if got != code || code == int(exitBadInput) && p.stdout != "" {
		t.Fatalf("vizing %s: exit %d, want %d\nstdout: %.2000s\nstderr: %s", line, got, code, p.stdout, p.stderr)
	}
	all := strings.Join(strings.Fields(p.stdout+p.stderr), " ") // lines are wrapped, and tables padded
	for _, text := range texts {
		if !strings.Contains(all, text) {
			t.Errorf("vizing %s does not say %q\nstdout: %.2000s\nstderr: %s", line, text, p.stdout, p.stderr)
		}
	}
	return p
}

// A jsonReport has the fields of any command's report that the tests read.
type jsonReport struct {
	audit.Verdicts
	Graph                        audit.Size
	Algorithm, Blocking, Outcome string
	T                            json.RawMessage
	Colors                       int
	Runs                         int64
	Shown                        []paper.Shown
	Complete                     bool
	PaperT                       []paper.PaperTRun `json:"paper_t_runs"`
}

func (p printed) reports(t *testing.T) (reports []jsonReport) {
	t.Helper()
	for line := range strings.Lines(p.stdout) {
		var r jsonReport
		if err := json.Unmarshal([]byte(line), &r); err != nil || r.Version != 1 {
			t.Fatalf("%v: %.200s", err, line)
		}
		reports = append(reports, r)
	}
	if reports == nil {
		t.Fatal("there is no report")
	}
	return reports
}

func fileText(t *testing.T, path ...string) string {
	t.Helper()
	data, err := os.ReadFile(filepath.Join(path...))
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func sharedPathCase(t *testing.T) string { return fileText(t, "../../corpus/shared-path.json") }

// freezingCase has one path to truncate, and a ⋆ edge at each of its vertices.
const freezingCase = `{"version": 1, "algorithm": "bipartite", "T": 1,
	"edges": [[0,1,0], [1,2,1], [2,3,2], [3,4,1], [2,5,-1], [0,6,2], [6,7,1], [6,8,-1], [0,9,3], [1,10,3]]}`
