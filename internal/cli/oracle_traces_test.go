package cli

import (
	"encoding/json"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/vizing-audit/vizing/internal/format/casefile"
	"github.com/vizing-audit/vizing/internal/oracle/traces"
)

// pythonExample is the command of the example, with the test in a folder of its own.
func pythonExample(t *testing.T) string {
	t.Helper()
	if exec.Command("python3", "-c", "import itertools; itertools.pairwise").Run() != nil {
		t.Skip("it needs Python 3.10")
	}
	text := fileText(t, "../../examples/python/algorithm1.py")
	t.Chdir(t.TempDir())
	if err := os.WriteFile("algorithm1.py", []byte(text), 0o644); err != nil {
		t.Fatal(err)
	}
	return "python3 algorithm1.py"
}

func TestThePythonExampleEarnsHeld(t *testing.T) {
	example := pythonExample(t)
	wantExit(t, 0, "", "oracle --traces --batch --rounds 1 -- "+example, "held: 500 traces", "stated no rounds")
	wantExit(t, 3, "", "oracle --traces --time 1ms --html page.html -- "+example, "undecided", "Too few traces had: colored")
	wantExit(t, 1, "", "oracle --traces --batch --algorithm faster --shrink-time 1ms -- "+example, "crash", "Algorithm 1 alone")
	if page := fileText(t, "page.html"); !strings.Contains(page, "undecided") {
		t.Errorf("the page is %.500s", page)
	}
}

func TestThePythonExampleWithThePrintedReachIsCaught(t *testing.T) {
	example := pythonExample(t)
	broken := example + " --without shared-path"
	p := wantExit(t, 1, "", "oracle --traces --batch --json --shrink-time 5m --out found --html found/page.html -- "+broken)
	var report traces.Report
	if err := json.Unmarshal([]byte(p.stdout), &report); err != nil || report.Finding == nil {
		t.Fatalf("%v: %s", err, p.stdout)
	}
	file := filepath.Join("found", "counterexample.json")
	c, err := casefile.Parse([]byte(fileText(t, file)), file)
	if err != nil || c.G.M() > 12 || !report.Minimal || report.Claim != "conflict-out-degree" || report.File != file {
		t.Fatalf("%v: %s", err, p.stdout)
	}
	if page := fileText(t, "found", "page.html"); !strings.Contains(page, "no conflict edge says so") {
		t.Error("the page does not show the failing step")
	}
	wantExit(t, 1, "", "audit "+report.TraceFile, "conflict-out-degree")
	wantExit(t, 0, "", "audit "+file)
	_, replay, _ := strings.Cut(report.Replay, " oracle ")
	wantExit(t, 1, "", "oracle "+replay, "as given", "2T+1", "file: "+file)
	wantExit(t, 1, fileText(t, file), "oracle --traces --replay - -- "+broken, `replay: echo '{"version":1,`)
	wantExit(t, 1, "", "oracle --traces --batch --shrink-time 1ms "+file+" -- "+broken, "in run 1 ")
	wantExit(t, 0, "", "oracle --traces --replay "+file+" -- "+example, "held")
}

func TestATraceOfAnotherCaseDoesNotPass(t *testing.T) {
	if _, err := exec.LookPath("cat"); err != nil {
		t.Skip(err)
	}
	t.Chdir(t.TempDir())
	wantExit(t, 0, "", "audit - --trace empty.jsonl")
	wantExit(t, 1, "", "oracle --traces --blocking random --html page.html -- cat empty.jsonl",
		"does not start from the case", "case: 1 edge,")
	if page := fileText(t, "page.html"); !strings.Contains(page, "does not start from the case") {
		t.Errorf("the page is %.500s", page)
	}
}

func TestBadUsageOfTraces(t *testing.T) {
	const aCase = `{"version":1,"blocking":"greedy","edges":[]}` + "\n"
	for _, x := range [][3]string{
		{"", "--algorithm faster", "--algorithm needs --traces"},
		{"", "--traces --colors delta", "--colors is for a colorer"},
		{"", "--traces --algorithm fastest", "unknown --algorithm"},
		{"", "--traces --blocking random,none", "unknown --blocking"},
		{"", "--traces", "cannot start"},
		{"0 1\n", "--traces -", "stdin is a graph"},
		{aCase, "--traces --algorithm faster -", "the case's algorithm is basic"},
		{aCase, "--traces --blocking random -", "the case has greedy blocking"},
		{aCase + aCase, "--traces --replay -", "--replay runs one case"},
	} {
		wantExit(t, 2, x[0], "oracle "+x[1]+" -- ./no-such-program", x[2])
	}
}
