// This folder holds the JSON Schemas of every stored format. The tests hold them to
// what the program really writes and reads.
package schemas_test

import (
	"encoding/json"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/santhosh-tekuri/jsonschema/v6"

	"github.com/vizing-audit/vizing/internal/cli"
)

const witness = "../corpus/shared-path.json"

func compile(t *testing.T, name string) *jsonschema.Schema {
	t.Helper()
	s, err := jsonschema.NewCompiler().Compile(name + ".schema.json")
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func validate(t *testing.T, s *jsonschema.Schema, document string) error {
	t.Helper()
	v, err := jsonschema.UnmarshalJSON(strings.NewReader(document))
	if err != nil {
		t.Fatalf("%v: %s", err, document)
	}
	return s.Validate(v)
}

func mustFit(t *testing.T, s *jsonschema.Schema, document string) {
	t.Helper()
	if err := validate(t, s, document); err != nil {
		t.Fatalf("%v\n%.2000s", err, document)
	}
}

// vizing returns what a command prints, whatever its verdict.
func vizing(t *testing.T, stdin string, args ...string) string {
	t.Helper()
	var out, errs strings.Builder
	if code := cli.Main(args, strings.NewReader(stdin), &out, &errs); code == 2 || out.Len() == 0 {
		t.Fatalf("vizing %q: exit %d: %s", args, code, &errs)
	}
	return out.String()
}

func read(t *testing.T, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

// mustRefuse spoils a document that fits with each pair of old and new text.
func mustRefuse(t *testing.T, s *jsonschema.Schema, document string, pairs ...string) {
	t.Helper()
	mustFit(t, s, document)
	for pair := range slices.Chunk(pairs, 2) {
		if validate(t, s, strings.Replace(document, pair[0], pair[1], 1)) == nil {
			t.Errorf("%s accepts %s for %s", filepath.Base(s.Location), pair[1], pair[0])
		}
	}
}

func TestCases(t *testing.T) {
	s, count := compile(t, "case"), 0
	err := filepath.WalkDir("../corpus", func(path string, _ os.DirEntry, err error) error {
		if filepath.Ext(path) == ".json" {
			mustFit(t, s, read(t, path))
			count++
		}
		return err
	})
	if err != nil || count < 2 {
		t.Fatalf("%d cases in the corpus: %v", count, err)
	}
	for seed := range 60 {
		mustFit(t, s, vizing(t, "", "gen", "any", "--seed", strconv.Itoa(seed), "--without", "shared-path"))
	}
	mustRefuse(t, s, `{"version":1,"algorithm":"basic","T":2,"edges":[[0,1,0]],"choices":{"edge":[1]}}`,
		`"version":1`, `"version":3`, `"version":1,`, ``, `"basic"`, `"best"`, `"T":2`, `"T":0`, `"T"`, `"t"`,
		`[0,1,0]`, `[0,1]`, `[0,1,0]`, `[0,1,0,0]`, `[0,1,0]`, `[-1,1,0]`, `[0,1,0]`, `[0,1,-2]`, `"edge"`, `"side"`, `[1]`, `[-1]`)
}

func TestTracesAndTheirReports(t *testing.T) {
	line, report, path := compile(t, "trace"), compile(t, "report"), filepath.Join(t.TempDir(), "t.jsonl")
	events := map[string]int{}
	try := func(input string, flags ...string) {
		mustFit(t, report, vizing(t, input, append([]string{"audit", "-", "--json", "--trace", path}, flags...)...))
		mustFit(t, report, vizing(t, "", "audit", "--json", path))
		for text := range strings.Lines(read(t, path)) {
			name := strings.Split(text, `"`)[3]
			if events[name]++; events[name] <= 100 {
				mustFit(t, line, text)
			}
		}
	}
	try("a b\nb c\n", "--without", "shared-path", "--lambda", "1.5")
	try("")
	try(vizing(t, "", "gen", "split"))
	for seed := 0; seed < 500 && (seed < 30 || len(events) < 16); seed++ {
		shape := []string{"any", "fateful-draw", "loaded-path"}[seed%3] // the last two fix draws, and freeze
		try(vizing(t, "", "gen", shape, "--seed", strconv.Itoa(seed), "--reading", "literal"))
	}
	if len(events) != len(line.Properties["event"].Enum.Values) {
		t.Errorf("only these events came up: %v", slices.Sorted(maps.Keys(events)))
	}
	for text := range strings.Lines(read(t, "../internal/format/trace/testdata/version-1.jsonl")) {
		mustRefuse(t, line, text, `{"event":"`, `{"event":"x`, `{"event"`, `{"extra":1,"event"`, `"event"`, `"kind"`)
	}
	mustRefuse(t, line, `{"event":"step","line":1,"radius":1,"rounds":"6","repairs":[{"path":[3],"writes":[[0,3,1]]}]}`,
		`"line":1,`, ``, `"6"`, `"-6"`, `[3]`, `[]`, `[0,3,1]`, `[0,3]`, `"path"`, `"cost":1,"path"`)
	mustRefuse(t, line, `{"event":"fix","vertex":0,"before":"1/2","after":"0"}`, `"1/2"`, `"1/0"`, `"1/2"`, `0.5`)
}

func TestVectors(t *testing.T) {
	s := compile(t, "vector")
	for line := range strings.Lines(vizing(t, "", "vectors", "--count", "32")) {
		mustRefuse(t, s, line, `"version":1`, `"version":2`, `"form":"`, `"form":"x`, `"input":{`, `"input":{"x":1,`, `"after"`, `"later"`)
	}
}

func TestReports(t *testing.T) {
	graph := filepath.Join(t.TempDir(), "g")
	if err := os.WriteFile(graph, []byte("a b\nb c\n"), 0o644); err != nil {
		t.Fatal(err)
	}
	for _, x := range []struct {
		schema, stdin string
		args          []string
		spoil         []string // pairs of old and new text
	}{
		{"report", "", []string{"audit", witness, "--reading", "literal"},
			[]string{`"verdict":"held"`, `"verdict":"proved"`, `"cause"`, `"why"`, `"vacuous"`, `"held"`, `"case-1"`, `"case-0"`, `"rounds":"`, `"rounds":"x`}},
		{"report", "", []string{"color", graph}, []string{`["a",`, `[0,`, `"outcome"`, `"end"`}},
		{"report-paper", "", []string{"audit", "--cases", "50", "--reading", "literal"}, []string{`"problems"`, `"x"`, `"claims"`, `"x"`}},
		{"report-explore", "", []string{"explore", witness, "--reading", "literal"}, []string{`"complete"`, `"x"`, `"T":[`, `"T":[2,`}},
		{"report-explore", "", []string{"explore", "--max-edges", "2"}, []string{`"marks"`, `"x"`}},
		{"report-replay", "", []string{"replay"}, []string{`"ok"`, `"x"`}},
		{"report-claims", "", []string{"claims"}, []string{`"statement"`, `"x"`}},
		{"report-verify", "a b 1\nb c 2\n", []string{"verify", graph, "-", "--colors", "delta"}, []string{`"held"`, `"violated"`}},
		{"report-verify", "a b 1\nb c 1\n", []string{"verify", graph, "-"}, []string{`"improper"`, `"odd"`}},
		{"report-oracle-traces", "", []string{"oracle", "--traces", "--", "true"}, []string{`"counterexample"`, `"x"`, `"least"`, `"x"`}},
		{"report-oracle-traces", `{"version":1,"edges":[]}`, []string{"oracle", "--traces", "--replay", "-", "--", "printf",
			`{"event":"start","version":1,"algorithm":"basic","vertices":0,"edges":[]}\n{"event":"end","outcome":"colored"}`},
			[]string{`"held"`, `"violated"`}},
		{"report-oracle", "", []string{"oracle", "--", "true"}, []string{`"counterexample"`, `"x"`}},
		{"report-oracle", "0 1\n", []string{"oracle", "--replay", "-", "--", "sed", "s/$/ 1/"}, []string{`"held"`, `"violated"`}},
	} {
		t.Run(x.schema, func(t *testing.T) {
			if i := slices.Index(x.args, "--"); i >= 0 {
				if _, err := exec.LookPath(x.args[i+1]); err != nil {
					t.Skip(err)
				}
			}
			s := compile(t, x.schema)
			for line := range strings.Lines(vizing(t, x.stdin, slices.Insert(x.args, 1, "--json")...)) {
				mustRefuse(t, s, line, append(x.spoil, `"version":1`, `"version":2`)...)
				mustFit(t, s, strings.ReplaceAll(line, `{"`, `{"new":`+newValue(x.schema)+`,"`))
			}
		})
	}
}

// newValue suits every object of a report, the maps of marks and of violations too.
func newValue(schema string) string {
	if schema == "report-replay" {
		return "[]"
	}
	return "1"
}

// example is the first block of that language in a page of the manual.
func example(t *testing.T, page, language string) string {
	_, rest, _ := strings.Cut(read(t, "../docs/"+page), "```"+language+"\n")
	block, _, _ := strings.Cut(rest, "```")
	return block
}

func TestManualIsTrue(t *testing.T) {
	mustFit(t, compile(t, "case"), example(t, "cases.md", "json"))
	mustFit(t, compile(t, "vector"), example(t, "traces.md", "json"))
	if out := vizing(t, example(t, "cases.md", "json"), "replay", "-"); !strings.Contains(out, "1 passed") {
		t.Error(out)
	}
	out := vizing(t, example(t, "traces.md", "jsonl"), "audit", "--format", "trace", "--json", "-")
	var report struct{ Marks map[string]int }
	if err := json.Unmarshal([]byte(out), &report); err != nil || report.Marks["merge-normal"] != 1 || strings.Contains(out, `"violated"`) {
		t.Errorf("%v: %s", err, out)
	}
	for mark := range report.Marks {
		if !strings.Contains(read(t, "../docs/reports.md"), "`"+mark+"`") {
			t.Errorf("docs/reports.md does not explain the mark %s", mark)
		}
	}
}
