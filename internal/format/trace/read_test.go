package trace

import (
	"bytes"
	"errors"
	"io"
	"os"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/vizing-audit/vizing/invariants"
	"github.com/vizing-audit/vizing/spec"
)

func sample(t *testing.T) string {
	text, err := os.ReadFile("testdata/version-1.jsonl")
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

func TestBadInputNamesItsLine(t *testing.T) {
	good := sample(t)
	const iteration, end = `{"event":"iteration"}` + "\n", `{"event":"end","outcome":"colored",`
	for _, x := range []struct{ old, with, want string }{
		{good, "", ":1: the trace is empty"},
		{good, "[]", ":1: the line is not a JSON object"},
		{good, iteration, `:1: a trace begins with the event "start", not "iteration"`},
		{`"version":1`, `"version":3,"new":0`, ":1: unknown trace version 3"},
		{`"version":1,`, ``, `:1: the start event needs the field "version"`},
		{`"vertices":6,`, ``, `:1: the start event needs the field "vertices"`},
		{`"vertices":6`, `"vertices":5`, ":1: edge 0–5 has an end outside 0..4"},
		{`"vertices":6`, `"vertices":-1`, ":1: a graph cannot have -1 vertices"},
		{`"vertices":6`, `"vertices":2000000000`, ":1: the trace has 2000000000 vertices; the limit"},
		{`"vertices":6`, `"vertices":6,"names":["a"]`, ":1: there are 1 names for 6 vertices"},
		{`"vertices":6`, `"vertices":6,"seed":1`, `:1: the start event has the unknown field "seed"`},
		{`"faster"`, `"fastest"`, `:1: unknown algorithm "fastest"`},
		{`"random"`, `"none"`, `:1: unknown blocking "none"`},
		{`"repaired"`, `"mended"`, `:1: unknown reading "mended"`},
		{`"repaired"`, `"repaired","without":["x"]`, `:1: unknown amendment "x"`},
		{`"T":"1000"`, `"T":"0"`, `:1: T is "0"`},
		{`"T":"1000"`, `"T":"18446744073709551617"`, `:1: T is "18446744073709551617"`},
		{`"T":"1000"`, `"lambda":1`, `:1: lambda is "1"`},
		{`"T":"1000"`, `"epsilon":"1e999999999"`, `:1: epsilon is`},
		{`[0,5,0]`, `[0,5,3]`, ":1: the start is improper"},
		{`[0,5,0]`, `[0,5,9]`, ":1: edge 0–5 starts with color 9"},
		{`[0,5,0]`, `[3,0,0]`, ":1: edge 0–3 is listed twice"},
		{`[0,5,0]`, `[5,5,0]`, ":1: edge 5–5 is a loop"},
		{`"faster"`, `"bipartite"`, ":1: the bipartite algorithm needs a bipartite graph"},
		{`"hops":1,"classes":[[0,1]`, `"hops":1,"classes":[[6,1]`, `:2: "classes" has vertex 6, and the vertices are 0..5`},
		{`"class":1,"alpha":1`, `"class":1`, `:3: the phase event needs the field "alpha"`},
		{`"class":1,"alpha":1`, `"class":1,"Alpha":1`, `:3: the phase event needs the field "alpha"`},
		{`"class":1,"alpha":1`, `"class":1,"alpha":null`, `:3: the phase event needs the field "alpha"`},
		{`"class":1,"alpha":1`, `"class":1,"alpha":2,"alpha":1`, `:3: the line has the field "alpha" twice`},
		{`"class":1,"alpha":1`, `"class":1,"alpha":1.5`, `:3: "alpha" has 1.5 where a whole number`},
		{`"class":1,"alpha":1`, `"class":1,"alpha":4294967297`, `:3: "alpha" has 4294967297 where a whole number of 32 bits`},
		{`"edges":[]`, `"edges":{}`, `:4: "edges" has {} where a list belongs`},
		{`"edges":[]`, `"edges":[[0,1]]`, `:4: "edges" needs the edge 0–1, which the graph does not have`},
		{`"edges":[]`, `"edges":[[0,5,1]]`, `:4: "edges" has [0,5,1] where [u, v] belongs`},
		{`"m":[3,1]`, `"m":[3]`, `:6: the fan at 0 has 2 leaves, and 1 colors in "m"`},
		{`"leaves":[5,3]`, `"leaves":[5,4]`, `:6: "leaves" needs the edge 0–4`},
		{`"joins":[`, `"joins":[7,`, `:8: "joins" has 7 where an object belongs`},
		{`"sub-reverse"`, `"normal"`, `:9: unknown kind "normal"`},
		{`"color":1`, `"color":1,"next":0`, `:10: the node at 3 points to 0`},
		{`"path":[3]`, `"path":[]`, `:11: "path" is empty`},
		{`"path":[3]`, `"path":[3,-1]`, `:11: "path" has vertex -1`},
		{`"path":[3]`, `"path":[3],"cost":1`, `:11: a repair has the unknown field "cost"`},
		{`[[0,3,1]]`, `[[0,3]]`, `:11: "writes" has [0,3] where [u, v, color] belongs`},
		{`"2004"`, `"-5"`, `:11: "rounds" has "-5" where a count`},
		{`"2004"`, `"` + strings.Repeat("9", maxDigits+1) + `"`, `:11: "rounds" has "999`},
		{iteration, `{"event":"fix","vertex":0,"before":"1/0","after":"0"}` + "\n", `:14: "before" has "1/0" where a fraction`},
		{iteration, `{"event":"round"}` + "\n", `:14: unknown event "round"`},
		{iteration, "{}\n", `:14: the line needs the field "event"`},
		{iteration, "\n" + iteration, ":14: the line is blank"},
		{iteration, "debug: done\n" + iteration, ":14: the line is not one JSON value"},
		{iteration, strings.TrimSpace(iteration), ":14: the line is not one JSON value"},
		{iteration, good, ":14: a second start event"},
		{end, `{"event":"end","outcome":"done",`, `:15: unknown outcome "done"`},
		{good, good + "\n" + iteration, `:17: there is text after the "end" event`},
		{good, good[:strings.Index(good, end)], ":14: the trace is cut"},
	} {
		if !strings.Contains(good, x.old) {
			t.Fatalf("the sample has no %s", x.old)
		}
		if _, err := check([]byte(strings.Replace(good, x.old, x.with, 1))); err == nil ||
			!strings.HasPrefix(err.Error(), "t.jsonl"+x.want) {
			t.Errorf("%.60s: the error is %v, want t.jsonl%s", x.with, err, x.want)
		}
	}
}

func TestEveryCutIsBadInput(t *testing.T) {
	good := strings.TrimSpace(sample(t))
	for size := range len(good) {
		if _, err := check([]byte(good[:size])); err == nil {
			t.Fatalf("the first %d bytes were accepted", size)
		}
	}
	// The end of a part is not the end of the run.
	text, _ := mustRecord(t, generated(1, "split"))
	lines := linesOf(text)
	if _, err := check(replaced(lines, len(lines)-1, len(lines))); err == nil ||
		!strings.Contains(err.Error(), "the trace is cut") {
		t.Errorf("a split run without its last line: %v", err)
	}
}

func TestCutTraceStillNamesAnEarlierViolation(t *testing.T) {
	literal := strings.Replace(sample(t), "repaired", "literal", 1)
	_, err := check([]byte(literal[:len(literal)-5]))
	if err == nil || !strings.Contains(err.Error(), "The first bad step is step 7, on line 8") {
		t.Error(err)
	}
}

func TestFailedReadIsNoEnd(t *testing.T) {
	broken := errors.New("broken")
	r, err := NewReader(io.MultiReader(strings.NewReader(sample(t)), iotest.ErrReader(broken)), "t.jsonl")
	if err == nil {
		_, err = r.Check(new(invariants.Auditor), nil)
	}
	if !errors.Is(err, broken) {
		t.Error(err)
	}
}

func TestSpellingsOfOtherPrograms(t *testing.T) {
	good := sample(t)
	for _, r := range []*strings.Replacer{
		strings.NewReplacer("\n", "\r\n"),
		strings.NewReplacer(",", " ,\t", ":", " : ", "[", "[ ", "{", " { "),
		strings.NewReplacer(`"T":"1000"`, `"T":1000,"lambda":null`, `"2004"`, "2004",
			`"color":1`, `"color":1,"next":null`, `"path":[3]`, `"blocked":0,"path":[3]`),
		strings.NewReplacer(`{"event":"phase","class":1,"alpha":1}`,
			`{"alpha":1,"class":1,"\u0065vent":"phase"}`, "[[0,3,1]]", "[[3,0,1]]"),
		strings.NewReplacer(`"reading":"repaired","blocking":"random",`, "", "[0,5,3],[0,3,0]", "[0,3,0],[0,5,3]"),
	} {
		text := []byte(r.Replace(good))
		for _, text := range [][]byte{bytes.TrimSpace(text), append(text, "\n \n"...)} {
			if result, err := check(text); err != nil || result.Outcome != spec.Colored || result.Findings.Violated() {
				t.Errorf("%v:\n%s", err, text)
			}
		}
	}
}
