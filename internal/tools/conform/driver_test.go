package main

import (
	"fmt"
	"math/rand/v2"
	"os"
	"os/exec"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/vizing-audit/vizing/internal/format/casefile"
	"github.com/vizing-audit/vizing/spec"
)

// The tests of this file are of bin/vizing-model itself. "make conform" runs them.
func driver(t *testing.T) string {
	binary := os.Getenv("VIZING_MODEL")
	if binary == "" {
		t.Skip("needs the extracted model; run make conform")
	}
	return binary
}

const merging = `{"event":"start","version":1,"algorithm":"faster","T":"1000","vertices":6,"edges":[[0,3,3],[0,5,0],[1,5,2],[2,4,0],[2,5,1],[3,4,2]]}
{"event":"schedule","hops":1,"classes":[[0,1],[1,2],[2,2],[3,2],[4,1],[5,3]]}
{"event":"phase","class":1,"alpha":1}
{"event":"matching","edges":[]}
{"event":"schedule","hops":4,"classes":[[0,1],[4,5]]}
{"event":"grow","fans":[{"center":0,"alpha":1,"beta":1,"leaves":[5,3],"m":[3,1]}]}
{"event":"grow","fans":[{"center":4,"alpha":1,"beta":1,"leaves":[2,3],"m":[2,1]}]}
{"event":"merge","joins":[{"center":4,"at":3,"writes":[[0,5,3],[0,3,0],[2,4,2],[3,4,0]]}]}
{"event":"items","items":[{"kind":"sub-reverse","center":3,"alpha":1,"beta":2,"leaves":[0,4]}]}
{"event":"conflicts","beta":2,"nodes":[{"center":3,"color":1}]}
{"event":"step","line":1,"radius":1,"rounds":"2004","repairs":[{"path":[3],"writes":[[0,3,1]]}]}
{"event":"phase","class":1,"alpha":3}
{"event":"matching","edges":[[3,4]]}
{"event":"iteration"}
{"event":"end","outcome":"colored","rounds":"1708338"}
`

// An edit replaces the first old text of a trace, after which the model must say what is wanted.
type edit struct {
	old, new string
	answer   answer
	want     string
}

func tryEdits(t *testing.T, text string, edits []edit) {
	t.Helper()
	var traces [][]byte
	for _, e := range edits {
		if !strings.Contains(text, e.old) {
			t.Fatalf("no %s in\n%s", e.old, text)
		}
		traces = append(traces, []byte(strings.Replace(text, e.old, e.new, 1)))
	}
	verdicts, err := command(driver(t))(traces)
	if err != nil {
		t.Fatal(err)
	}
	for i, e := range edits {
		if v := verdicts[i]; v.answer != e.answer || !strings.Contains(v.text, e.want) {
			t.Errorf("%.60s for %.60s: got exit %d and %q, want %d and %q", e.new, e.old, v.answer, v.text, e.answer, e.want)
		}
	}
}

func line(text string, n int) string { return strings.SplitAfter(text, "\n")[n-1] }

func TestDriverAcceptsWhatTheFormatAllows(t *testing.T) {
	const ok = "accepted: colored; writes compared: 6"
	before := func(n int, lines string) edit {
		return edit{line(merging, n), lines + "\n" + line(merging, n), accepted, ok}
	}
	tryEdits(t, merging, []edit{
		{"", "", accepted, ok},
		{`"version":1`, `"version":2,"names":["a","b","c","d","e","\"]:"],"lambda":1.5,"epsilon":"1/8","without":null`, accepted, ok},
		{`"T":"1000"`, `"T":9223372036854775807`, accepted, ok},
		{`[[0,5,3],[0,3,0],[2,4,2],[3,4,0]]`, `[[4,3,0], [5,0,3], [0,3,0], [2,4,2]]`, accepted, ok},
		{"1708338\"}\n", "1708338\"}\r\n\n \n", accepted, ok},
		{`"radius":1,"rounds":"2004",`, ``, accepted, ok},
		{`"radius":1,"rounds":"2004"`, `"radius":null,"rounds":null`, accepted, ok},
		{`,"rounds":"1708338"`, ``, accepted, ok},
		before(7, `{"event":"merge","joins":[]}`),
		before(10, `{"event":"conflicts","beta":1,"nodes":[]}`+"\n"+`{"event":"step","line":2,"radius":1,"rounds":1,"repairs":[]}`),
		before(12, `{"event":"step","line":4,"radius":1,"rounds":1,"repairs":[]}`),
		before(12, `{"event":"phase","class":1,"alpha":2}`+"\n"+`{"event":"matching","edges":[]}`),
	})
}

func TestDriverRefusesAllThatTheModelComputes(t *testing.T) {
	tryEdits(t, merging, []edit{
		{`[[0,3,1]]`, `[[0,3,2]]`, refused, "11: refused: the writes of the repair at 3: expected [0,3,1], found [0,3,2]"},
		{`[[0,3,1]]`, `[]`, refused, "11: refused: the writes of the repair at 3: expected [0,3,1] too, found no more"},
		{`[[0,3,1]]`, `[[0,3,1],[3,0,1]]`, refused, "11: refused: the writes of the repair at 3: expected no more, found [0,3,1] too"},
		{`[[0,3,1]]`, `[[0,3,1],[1,5,2]]`, refused, "found [1,5,2] too"},
		{`[[0,3,1]]`, `[[0,3,1],[0,1,2]]`, refused, "found [0,1,2] too"},
		{`"path":[3]`, `"path":[3,0]`, refused, "11: refused: the path of the repair at 3: expected [3], found [3,0]"},
		{`"path":[3]`, `"path":[0]`, refused, "11: refused: the centers that are repaired: expected 3, found 0"},
		{`"path":[3]`, `"path":[3],"blocked":1`, refused, "expected none, found 1"},
		{`"line":1`, `"line":2`, refused, "11: refused: the next event: expected a step of line 1, found a step of line 2"},
		{`[1,2],[2,2]`, `[1,3],[2,2]`, refused, "2: refused: the choice: expected a 1-hop coloring"},
		{`[[0,1],[4,5]]`, `[[0,1],[4,1]]`, refused, "5: refused: the choice: expected a 4-hop coloring"},
		{`[[0,1],[4,5]]`, `[[0,1]]`, refused, "5: refused: the vertices of the schedule"},
		{`"class":1,"alpha":3`, `"class":2,"alpha":3`, refused, "expected the phase of class 1 and α = 3"},
		{`"edges":[[3,4]]`, `"edges":[]`, refused, "13: refused: the choice: expected a maximal matching of [[4,3]], found []"},
		{`"leaves":[5,3]`, `"leaves":[5,4]`, refused, "6: refused: the fans"},
		{`"beta":1`, `"beta":3`, refused, "6: refused: the fans"},
		{`"center":0,"alpha":1`, `"center":0,"alpha":2`, refused, "6: refused: the fans"},
		{`"m":[3,1]`, `"m":[2,1]`, refused, "6: refused: the fan at 0"},
		{`"leaves":[5,3],"m":[3,1]`, `"leaves":[],"m":[]`, refused, "6: refused: the fan at 0"},
		{line(merging, 6), "", refused, "6: refused: the centers: expected 0, found 4"},
		{`"at":3`, `"at":2`, refused, "8: refused: the joins"},
		{line(merging, 8), "", refused, "8: refused: the next event: expected a merge"},
		{`"sub-reverse"`, `"alpha-edge"`, refused, "9: refused: the fans"},
		{`"beta":2,"leaves":[0,4]`, `"beta":1,"leaves":[0,4]`, refused, "9: refused: the items at 3"},
		{`"leaves":[0,4]`, `"leaves":[0]`, refused, "9: refused: the edges of the items"},
		{`"color":1`, `"color":4`, refused, "10: refused: the choice"},
		{`"color":1`, `"color":1,"next":3`, refused, "10: refused: the arcs"},
		{`"center":3,"color"`, `"center":0,"color"`, refused, "10: refused: the nodes"},
		{line(merging, 14), "", refused, "14: refused: the next event: expected the end of the iteration"},
		{`"colored"`, `"frozen"`, refused, "15: refused: the next event: expected the end, as colored"},
		{strings.Join(strings.SplitAfter(merging, "\n")[11:], ""), `{"event":"end","outcome":"aborted","rounds":1}`, refused, "found the end, as aborted"},
		{line(merging, 2), `{"event":"fix","vertex":0,"before":"1/2","after":0}` + "\n" + line(merging, 2), refused, "found a fix"},
	})
}

func traceOf(t *testing.T, caseText string) string {
	t.Helper()
	c, err := casefile.Parse([]byte(caseText), "case")
	if err != nil {
		t.Fatal(err)
	}
	r, err := run(c)
	if err != nil {
		t.Fatal(err)
	}
	return string(r.trace)
}

func TestDriverChecksTruncation(t *testing.T) {
	const start = `{"version":2,"algorithm":"bipartite","T":1,"edges":[[0,1,0],[0,2,1],[2,3,2]`
	tryEdits(t, traceOf(t, start+`],"blocking":"derandomized"}`), []edit{
		{"", "", accepted, "colored"},
		{`"blocked":1,`, ``, refused, "expected one of [1], found none"},
		{`"T":"1",`, ``, refused, "expected none, found 1"},
		{`[[0,2,3]]`, `[[0,2,4]]`, refused, "expected colors from 3 to 3"},
		{"]]}\n", "]]}\n" + `{"event":"fix","vertex":0,"before":"1/2","after":0}` + "\n", accepted, "fix events not checked"},
	})
	tryEdits(t, traceOf(t, `{"version":2,"algorithm":"bipartite","T":1,"edges":[[0,1,0],[0,2,1],[2,3,2],[2,4,-1],[0,5,3]],"choices":{"missing":[0]}}`), []edit{
		{"", "", accepted, "frozen"},
		{`"centers":[0]`, `"centers":[]`, refused, "the centers that freeze"},
		{`"blocking":"random"`, `"blocking":"uniform"`, refused, "found a freeze"},
	})
}

func TestDriverReadsTheReadingByVersion(t *testing.T) {
	tryEdits(t, traceOf(t, `{"version":2,"algorithm":"bipartite","reading":"literal","edges":[[0,1,0],[0,2,1],[2,3,2],[3,4,0],[4,5,1],[4,6,2]]}`), []edit{
		{"", "", accepted, "aborted, at an improper coloring"},
		{`"aborted"`, `"colored"`, refused, "expected the end, as aborted"},
		{`"version":2`, `"version":1`, refused, "found the conflicts of β = 3"},
		{`"version":2`, `"version":1,"without":["later-beta"]`, accepted, "aborted"},
		{`"literal"`, `"repaired"`, refused, "found the conflicts of β = 3"},
	})
}

// The paper's T is past every path of a campaign, so no comparison of runs would show a wrong one.
func TestDriverHasThePapersT(t *testing.T) {
	driver(t)
	for i := range 100 {
		c := generated(1, i).Case
		c.T = 0
		if r, err := run(c); err == nil && c.Algorithm != spec.Sequential && c.G.M() < 50 {
			tryEdits(t, string(r.trace), []edit{{"", "", accepted, fmt.Sprintf("writes compared: %d; the paper's T is %v", len(r.writes), c.PaperT())}})
		}
	}
}

func TestDriverNamesBadInput(t *testing.T) {
	var star strings.Builder
	for leaf := 6; leaf < 1100; leaf++ {
		fmt.Fprintf(&star, "[0,%d,0],", leaf)
	}
	tryEdits(t, merging, []edit{
		{merging, "", badInput, "1: the trace is empty"},
		{line(merging, 15), "", badInput, "14: the trace is cut"},
		{"1708338\"}\n", "170", badInput, "15: the line is not one JSON value"},
		{"1708338\"}\n", "1\"}\n\n{}", badInput, `17: there is text after the "end" event`},
		{line(merging, 3), "\n", badInput, "3: the line is blank"},
		{line(merging, 3), line(merging, 1), badInput, "3: a second start event"},
		{line(merging, 1), "", badInput, `1: a trace begins with the event "start"`},
		{line(merging, 2), `{"event":"split","part":1,"half":[]}` + "\n", badInput, "2: the model lacks the splitting"},
		{`"vertices":6,"edges":[`, `"epsilon":1,"vertices":1100,"edges":[` + star.String(), badInput, "1: the model lacks the splitting"},
		{`"version":1`, `"version":3`, badInput, "unknown trace version 3"},
		{`"version":1`, `"version":1,"version":1`, badInput, `the field "version" is repeated`},
		{`"version":1`, `"version":1,"\u001b[2J":1`, badInput, `unknown field "\027[2J"`},
		{`"version":1`, `"version":1,"without":["nothing"]`, badInput, `is "nothing"; use one of shared-path`},
		{`"version":1`, `"version":1,"lambda":"1e999999999"`, badInput, "a decimal or a fraction"},
		{`"version":1`, `"version":1,"lambda":"1/0"`, badInput, "a decimal or a fraction"},
		{`"version":1`, `"version":1,"lambda":1`, badInput, "above 1"},
		{`"version":1`, `"version":1/* */`, badInput, "not JSON"},
		{`"line":1`, `line:1`, badInput, "not JSON"},
		{`"T":"1000"`, `"T":0`, badInput, "from 1 to 2^63-1"},
		{`"vertices":6`, `"vertices":2000000000`, badInput, "the model takes at most 2000"},
		{`"vertices":6`, `"vertices":99999999999999999999`, badInput, "it must be from 0"},
		{`"vertices":6`, `"vertices":5`, badInput, "it must be from 0 to 4"},
		{`[0,3,3]`, `[0,0,3]`, badInput, "a loop or a repeated edge"},
		{`[0,3,3]`, `[0,3,3],[3,0,0]`, badInput, "a loop or a repeated edge"},
		{`[0,3,3]`, `[0,3,2]`, badInput, "the start coloring is improper"},
		{`[0,3,3]`, `[0,3,5]`, badInput, "outside the palette"},
		{`"faster"`, `"bipartite"`, badInput, "an odd cycle"},
		{`"hops":1,`, ``, badInput, `2: the field "hops" is missing`},
		{`"path":[3]`, `"path":[]`, badInput, `11: "path" is empty`},
		{`"m":[3,1]`, `"m":[3]`, badInput, "6: the fan at 0 has 2 leaves"},
		{`"edges":[]`, `"edges":` + strings.Repeat("[", 1<<20), badInput, "4: the line nests more than 8 deep"},
		{`"edges":[]`, `"edges":[` + strings.Repeat("0,", 2e6) + "0]", badInput, "4: the line has more than 100000 items"},
		{`"edges":[]`, `"edges":[` + strings.Repeat("0,", 2e4) + "0]", badInput, `4: "edges" has more than 20000 items`},
		{`"vertices":6,"edges":[`, `"vertices":1100,"edges":[` + star.String(), badInput, "1: Δ is 1096, and the model takes at most 500"},
		{`"edges":[]`, `"edges":[]` + strings.Repeat(" ", 5<<20), badInput, "4: a line may have at most 4 MiB"},
	})
}

// A star of the greatest degree has a quarter of a million phases, which must not overflow the stack.
func TestDriverTakesItsGreatestDegree(t *testing.T) {
	driver(t)
	edges := []string{"[0,1,0]"}
	for leaf := 2; leaf <= 500; leaf++ {
		edges = append(edges, fmt.Sprintf("[0,%d,%[1]d]", leaf))
	}
	tryEdits(t, traceOf(t, `{"version":2,"edges":[`+strings.Join(edges, ",")+`]}`), []edit{{"", "", accepted, "writes compared: 1;"}})
}

// Whatever is done to a trace, the model gives a verdict.
func TestDriverAnswersDamagedTraces(t *testing.T) {
	binary := driver(t)
	random, token := rand.New(rand.NewPCG(1, 1)), regexp.MustCompile(`"[^"]*"|-?\d+|(?s:.)`)
	spare := []string{"", "0", "1", "2", "-1", "-2", "1e3", "2147483647", "null", "[]", "[0]", "{}", `""`, `"\ud800"`, `"."`, "\xff", "\n"}
	var traces [][]byte
	for i := range 100 {
		r, err := run(generated(1, i).Case)
		if err != nil || len(r.trace) > 4000 {
			continue
		}
		tokens := token.FindAllString(string(r.trace), -1)
		for range 40 {
			damaged, at := slices.Clone(tokens), random.IntN(len(tokens))
			for at < len(tokens)-1 && strings.Contains(`,:[]{}`, tokens[at]) && random.IntN(8) > 0 {
				at++
			}
			damaged[at] = spare[random.IntN(len(spare))]
			traces = append(traces, []byte(strings.Join(damaged, "")))
		}
	}
	verdicts, err := command(binary)(traces)
	if err != nil {
		t.Fatal(err)
	}
	var counts [silent + 1]int
	for i, v := range verdicts {
		if counts[v.answer]++; v.answer == silent {
			t.Fatalf("%s, for\n%s", v.text, traces[i])
		}
	}
	if counts[refused] < 100 || counts[badInput] < 100 {
		t.Errorf("too few verdicts of a kind: %v", counts)
	}
}

func TestDriverCommandLine(t *testing.T) {
	for _, x := range []struct {
		args []string
		code int
		want string
	}{
		{[]string{"-"}, 0, "-: accepted: colored"},
		{[]string{"--help"}, 0, "usage:"},
		{nil, 2, "usage:"},
		{[]string{"absent.jsonl", "-"}, 2, "absent.jsonl: No such file or directory\n-: accepted"},
		{[]string{"."}, 2, ".:1: Is a directory"},
	} {
		cmd := exec.Command(driver(t), x.args...)
		cmd.Stdin = strings.NewReader(merging)
		if output, err := cmd.CombinedOutput(); cmd.ProcessState.ExitCode() != x.code || !strings.Contains(string(output), x.want) {
			t.Errorf("%v: %v: %s", x.args, err, output)
		}
	}
}
