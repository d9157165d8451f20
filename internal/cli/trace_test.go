package cli

import (
	"context"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

// traceDesk runs commands in an empty folder that holds the graph g.
type traceDesk struct{ *testing.T }

func newTraceDesk(t *testing.T) traceDesk {
	t.Chdir(t.TempDir())
	d := traceDesk{t}
	d.write("g", "a b\nb c\nc a\n")
	return d
}

func (d traceDesk) write(name, text string) {
	if err := os.WriteFile(name, []byte(text), 0o644); err != nil {
		d.Fatal(err)
	}
}

func (d traceDesk) read(name string) string {
	data, err := os.ReadFile(name)
	if err != nil {
		d.Fatal(err)
	}
	return string(data)
}

// expect requires the exit code, and the texts on either stream. It returns standard output.
func (d traceDesk) expect(stdin, command string, code int, texts ...string) string {
	d.Helper()
	var out, errs strings.Builder
	got := run(d.Context(), strings.Fields(command), strings.NewReader(stdin), &out, &errs)
	if got != code || code == 2 && out.Len() > 0 ||
		slices.ContainsFunc(texts, func(s string) bool { return !strings.Contains(out.String()+errs.String(), s) }) {
		d.Errorf("%s: exit %d, want %d and %q:\n%s%s", command, got, code, texts, &out, &errs)
	}
	return out.String()
}

func TestTraceOfColorIsAudited(t *testing.T) {
	d := newTraceDesk(t)
	d.expect("", "color g --trace t.jsonl", 0, "a b 2")
	good := d.read("t.jsonl")
	d.expect("", "audit t.jsonl --json", 0, `"coloring":[["a","b",2],`, `"algorithm":"sequential"`)
	d.expect(good, "audit - g", 0, "2 runs")
	d.expect(good, "audit - --trace copy.jsonl", 0)
	if copied := d.read("copy.jsonl"); copied != good {
		t.Errorf("the trace of a trace differs:\n%s%s", good, copied)
	}

	d.write("bad.jsonl", strings.Replace(good, `"writes":[[0,1,1]]`, `"writes":[[0,1,3]]`, 1))
	d.expect("", "audit bad.jsonl", 1, "(bad.jsonl:4, step 3)", "The first bad step is step 3, on line 4")
	d.expect(good[:strings.Index(good, `{"event":"end"`)], "audit -", 2, "stdin:10: the trace is cut")
	d.expect(strings.Replace(good, `"colored"`, `"aborted"`, 1), "audit -", 3, "gives no coloring")
	for _, flag := range []string{"--algorithm basic", "--blocking greedy", "--start stuck",
		"-T 2", "--lambda 3", "--epsilon 1", "--seed 1"} {
		d.expect(good, "audit - "+flag, 2, "cannot change the run")
	}
}

func TestTraceOfAViolationAndAnotherReading(t *testing.T) {
	witness, _ := filepath.Abs("../../corpus/merge-frees-alpha.json")
	d := newTraceDesk(t)
	d.expect(d.read(witness), "audit - --reading literal --trace t.jsonl", 1)
	d.expect("", "audit t.jsonl", 1, "merge-center-has-alpha: violated (t.jsonl:")
	d.expect("", "audit t.jsonl --reading repaired", 0)
	d.expect("", "audit t.jsonl --without merge-frees-alpha", 1, "(without merge-frees-alpha)")
}

func TestRefusedTraceLeavesTheFolderAsItWas(t *testing.T) {
	d := newTraceDesk(t)
	d.write("old", "kept")
	for _, x := range []struct{ stdin, command, want string }{
		{"", "audit g g --trace old", "has more"},
		{"A_\nBw\n", "audit - --trace old --html page", "has more"},
		{"A_\nBw\n", "color - --trace old", "has more"},
		{"", "audit - --format trace --trace old", "the trace is empty"},
		{"", "audit absent --trace old", "absent"},
		{"", "audit g --algorithm bipartite --trace old", "odd cycle"},
		{`{"event":"start","version":1,"algorithm":"basic","vertices":0,"edges":[]}`, "audit - --trace old", "is cut"},
		{"", "audit g --trace ./g", "would replace g"},
		{"", "audit g --trace new --html new", "would replace new"},
		{"", "color g --trace g", "would replace g"},
		{"", "color g --trace old -o old", "would replace old"},
		{"", "audit g --trace -", "needs a file"},
		{"", "audit g --trace absent/t", "cannot write absent/t"},
	} {
		d.expect(x.stdin, x.command, 2, x.want)
	}
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	var out strings.Builder
	if code := run(ctx, []string{"audit", "g", "--trace", "old"}, strings.NewReader(""), &out, &out); code != 3 {
		t.Errorf("an interrupted run exits %d: %s", code, &out)
	}
	if files, _ := os.ReadDir("."); len(files) != 2 || d.read("old") != "kept" || d.read("g") != "a b\nb c\nc a\n" {
		t.Errorf("the folder has changed: %v", files)
	}
}

func TestVectorsCommand(t *testing.T) {
	d := newTraceDesk(t)
	out := d.expect("", "vectors --count 3 --seed 5", 0)
	if d.expect("", "vectors --count 3 --seed 5 -o v", 0) != "" || d.read("v") != out || strings.Count(out, "\n") != 3 {
		t.Errorf("the file and standard output are not the same three lines:\n%s%s", d.read("v"), out)
	}
	d.expect("", "vectors --count 0", 2, "at least 1")
}
