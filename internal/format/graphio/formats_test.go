package graphio

import (
	"bytes"
	"fmt"
	"io"
	"os"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"github.com/vizing-audit/vizing/spec"
)

var dimacsFiles = []example{
	{text: "c a path\nc\np edge 4 2\ne 1 2\ne 2 3\n", edges: "1~2 2~3", n: 4},
	{text: "p col 3 4\r\nn 1 5\r\ne 1 2 7\r\n\r\ne 2 3\r\n", edges: "1~2 2~3"},
	{text: "p edge 3 2\ne 0 1\ne 1 2\n", edges: "0~1 1~2", n: 3},
	{text: "p tw 3 2\n1 2\n2 3\n", edges: "1~2 2~3"},
	{text: "p edge 5 0\n", n: 5},
	{text: strings.Repeat("c a long preamble\n", 3000) + "p edge 2 1\ne 1 2\n", edges: "1~2"},
	{text: "p edge 2 1\ne 1 2\ne 2 1\n", edges: "1~2", warning: "1 duplicate edge"},
	{text: "p edge 3 3\ne 1 2\ne 2 3\n", edges: "1~2 2~3", warning: "in:1: the header declares 3 edges, but the file has 2"},
	{text: "p edge 90000000 1\ne 5 90000000\n", edges: "5~90000000", n: 2, warning: "left out the 89999998"},
	{text: "p edge 4000000000 1\n", err: "in:1: the header declares more vertices"},
	{text: "p edge 3 99999999999999999999999\n", err: "more edges than the limit"},
	{text: "p edge 3 1\ne 1 4\n", err: `in:2: vertex "4" is past`},
	{text: "p edge 3 2\ne 0 1\ne 1 3\n", err: "cannot both"},
	{text: "p edge 3 1\ne 1\n", err: "in:2: expected"},
	{text: "p edge 3 1\np edge 3 1\n", err: "second"},
	{text: "e 1 2\ne 2 3\n", err: "--format edges"},
	{file: "a.COL.gz", text: "c only this\n", err: "is missing"},
}

var graph6Files = []example{
	{text: "Bw\n", edges: "0~1 0~2 1~2"},
	{text: ">>graph6<<Bg\r\n\r\nA_\r\n?\r\n", edges: "0~1 1~2 / 0~1 / "},
	{text: "Bg\nBg\nBg\nBg\n:An", edges: "0~1 1~2 / 0~1 1~2 / 0~1 1~2 / 0~1 1~2 / 0~1"},
	{text: "{_" + strings.Repeat("?", 294), edges: "0~1", n: 60},
	{text: "~??~_" + strings.Repeat("?", 325), edges: "0~1", n: 63},
	{text: "&BP?\n", edges: "0~1 1~2"},
	{text: ":Ab\n", edges: "0~1", warning: "duplicate"},
	{text: "Bw\nD?\n", err: "in:2: the graph6 line is too short"},
	{text: "Bww\n", err: "in:1: the graph6 line is too long"},
	{text: "Bx\n", err: "pad"},
	{text: "~?\n", err: "too short"},
	{text: ":An~~\n", err: "too long"},
	{text: ":~?@??\n", err: "too short"},
	{text: ":~~~~~~~~\n", err: "more vertices than the limit"},
	{file: "a.g6", text: "B w\n", err: "only the characters"},
	{file: "a.s6", text: ":An\n;n\n", err: "incremental"},
}

const banner = "%%MatrixMarket matrix "

var matrixFiles = []example{
	{
		text:  banner + "coordinate real symmetric\n% c\n\n3 3 3\n1 1 2.5\n2 1 -1\n3 2 1e3\n",
		edges: "2~1 3~2", options: Options{Strict: true},
	},
	{text: banner + "coordinate pattern general\n3 3 3\n1 2\n2 1\n2 3\n", edges: "1~2 2~3", options: Options{Strict: true}},
	{text: banner + "coordinate pattern general\n2 2 2\n1 2\n1 2\n", edges: "1~2", warning: "in:4: merged 1"},
	{text: banner + "coordinate pattern general\n2 3 3\n1 1\n2 1\n2 3\n", edges: "r1~c1 r2~c1 r2~c3", n: 5},
	{text: banner + "array real general\n2 3\n1\n0\n0.0e5\n2\n-0\n0\n", edges: "r1~c1 r2~c2"},
	{text: banner + "array integer symmetric\n3 3\n9\n1\n0\n9\n1\n9\n", edges: "2~1 3~2"},
	{text: banner + "array complex skew-symmetric\n3 3\n0 0\n0 1\n1 0\n", edges: "3~1 3~2"},
	{text: banner + "coordinate pattern symmetric\n3 3 3\n2 1\n", edges: "2~1", warning: "may be cut"},
	{text: banner + "array real general\n2 2\n0\n1\n", edges: "2~1", warning: "may be cut"},
	{file: "a.mtx", text: "3 3 1\n1 2\n", edges: "1~2", n: 3},
	{text: banner + "coordinate pattern general\n2 3 1\n3 1\n", err: "in:3: expected a row from 1 to 2"},
	{text: banner + "coordinate pattern symmetric\n2 3 0\n", err: "must be square"},
	{text: banner + "array real general\n1 1\n1\n1\n", err: "more values"},
	{text: banner + "array real general\n4000000000 4000000000\n", err: "limit"},
	{text: "%%MatrixMarket vector coordinate real general\n", err: "banner"},
}

var metisFiles = []example{
	{text: "% a path\n4 2\n2\n1 4\n\n2\n\n", edges: "1~2 2~4", n: 4, options: Options{Strict: true}},
	{text: "3 2 1\n2 5\n1 5 3 6\n2 6\n", edges: "1~2 2~3"},
	{text: "3 2 111 2\n1 7 7 2 5\n1 7 7 1 5 3 6\n1 7 7 2 6\n", edges: "1~2 2~3"},
	{text: "4 6\n2 3 4\n1 3 4\n1 2 4\n1 2 3\n", edges: "1~2 1~3 1~4 2~3 2~4 3~4"},
	{file: "cycle.graph", text: "3 3\n2 3\n1 3\n1 2\n", edges: "1~2 1~3 2~3"},
	{file: "list.graph", text: "0 1\n1 2\n", edges: "0~1 1~2"},
	{file: "none.graph", text: "3 0\n", n: 3},
	{file: "cut.graph", text: "4 3\n2\n1 3\n", edges: "1~2 2~3", warning: "one end only"},
	{file: "a.graph", text: "2 1\n2\n3\n", err: "a.graph:3: METIS neighbors are numbers from 1 to 2"},
	{file: "a.graph", text: "2 1\n2\n1\n1\n", err: "a.graph:4: more lines"},
	{file: "a.graph", text: "2 1 1\n2\n1 1\n", err: "lacks the weight"},
	{file: "a.graph", text: "4000000000 1\n", err: "limit"},
}

func graphMLFile(body string) string {
	return `<?xml version="1.0"?>` + "\n" + `<graphml xmlns="http://graphml.graphdrawing.org/xmlns">` +
		"\n" + body + "\n</graphml>\n"
}

const twoNodes = `<node id="a"/><node id="b"/>`

var graphMLFiles = []example{
	{
		text:  graphMLFile(`<graph><edge source="b" target="a&amp;"/><node id="a&amp;"/><node id="b"/><node id="c"/></graph>`),
		edges: "b~a&", n: 3,
	},
	{
		text: graphMLFile(`<graph><node id="x"><data><node id="no"/></data><graph>` +
			twoNodes + `<edge source="a" target="b"/></graph></node></graph>`), edges: "a~b", n: 3,
	},
	{
		text: graphMLFile(`<graph>` + twoNodes + `<!-- <edge source="a" target="b"/> --></graph><graph>` +
			twoNodes + `<edge source="a" target="b"/></graph>`), edges: " / a~b",
	},
	{text: `<g:graphml xmlns:g="x"><g:graph><g:node id="1"/></g:graph></g:graphml>`, file: "a.graphml", n: 1},
	{
		text: graphMLFile(`<graph>` + twoNodes +
			`<edge source="a" target="c"/></graph>`), edges: "a~c", warning: "1 id that no node",
	},
	{text: graphMLFile(`<graph><edge source="a"/></graph>`), err: "in:3: an edge element needs"},
	{text: graphMLFile(`<graph><node/></graph>`), err: "no name"},
	{text: graphMLFile(`<graph><hyperedge/></graph>`), err: "hyperedge"},
	{text: graphMLFile(``), err: "no graph element"},
	{text: "<graphml>\n<graph>" + twoNodes, err: "in:2: bad XML"},
	{text: "<graphml><graph></graph>", err: "bad XML"},
	{text: `<?xml version="1.0"?><gexf/>`, err: "not GraphML"},
	{text: `<!DOCTYPE x [<!ENTITY e SYSTEM "other.txt">]><graphml><graph><node id="&e;"/></graph></graphml>`, err: "bad XML"},
	{text: "<graphml>" + strings.Repeat("<a>", 200), err: "nested deeper"},
}

var dotFiles = []example{
	{text: "graph{a--b--c;d}", edges: "a~b b~c", n: 4},
	{
		text: "/* c */ // c\n# 1\nSTRICT DiGraph \"g\" {\n rankdir=LR; node [shape=box, " +
			"x=1][y=<<b>x</b>>]\n a:p:n -> -1.5 [label=\"]\"]\n}\n", edges: "a~-1.5", n: 2,
	},
	{text: "graph G { {a b a} -- subgraph s { c -- d } }", edges: "c~d a~c a~d b~c b~d"},
	{text: "graph { subgraph s {a} subgraph s {b} x -- subgraph s {} y -- {} }", edges: "x~a x~b", n: 4},
	{
		text:  "graph { \"a\\\"b\" -- \"c\" + \"d\\\ne\" -- \"f\\\\\" -- \"node\" -- Zoë }",
		edges: `a"b~cde cde~f\\ f\\~node node~Zoë`,
	},
	{text: "graph { a, b -- c }\ngraph {}", edges: "a~c b~c / "},
	{text: "graph {\n a -- \n}", err: `in:3: bad DOT: expected a name, found "}"`},
	{text: "graph { a -- b", err: "the end of the file"},
	{text: "graph { a -- b } c", err: "expected \"graph\""},
	{text: "graph {\n \"a -- b }", err: "in:2: a quote opens"},
	{text: "graph { /* a", err: "a comment opens"},
	{text: "graph { a - b }", err: "DOT has no '-'"},
	{text: "graph " + strings.Repeat("{", 200), err: "nested deeper"},
}

func TestDIMACS(t *testing.T)       { check(t, dimacsFiles) }
func TestGraph6(t *testing.T)       { check(t, graph6Files) }
func TestMatrixMarket(t *testing.T) { check(t, matrixFiles) }
func TestMETIS(t *testing.T)        { check(t, metisFiles) }
func TestGraphML(t *testing.T)      { check(t, graphMLFiles) }
func TestDOT(t *testing.T)          { check(t, dotFiles) }

func TestKinds(t *testing.T) {
	for _, x := range []struct {
		file, format, text string
		want               Kind
	}{
		{"in", "", "\n{\n \"version\": 1}", KindCase},
		{"in.json", "", "[", KindCase},
		{"in", "", `{"version":1,"event": "start"}` + "\n{}", KindTrace},
		{"in.jsonl.gz", "", "{}", KindTrace},
		{"in.json", "trace", "{}", KindTrace},
		{"in.json", "edges", "{ }", KindGraph},
		{"in", "", "{a} {b}", KindGraph},
	} {
		r, err := NewReader(bytes.NewReader(gzipped(bom+x.text)), x.file, Options{Format: x.format})
		if err != nil {
			t.Fatal(err)
		}
		if text, err := io.ReadAll(r.Text()); r.Kind() != x.want || string(text) != x.text || err != nil {
			t.Errorf("%+v: kind %d, text %q, %v", x, r.Kind(), text, err)
		}
	}
}

func TestSources(t *testing.T) {
	for text, want := range map[string]string{"Bw\n\n": "in 0,", "Bw\n\nBw\n": "in:1 1,in:3 2,"} {
		graphs, _, err := readAll(strings.NewReader(text), "in", Options{})
		got := ""
		for _, g := range graphs {
			got += fmt.Sprint(g.Source, " ", g.Index, ",")
		}
		if got != want || err != nil {
			t.Errorf("%q: got %q, %v; want %q", text, got, err, want)
		}
	}
}

func TestPublicGraphs(t *testing.T) {
	const dir = "../../../../shared/graphs/"
	table, err := os.ReadFile(dir + "expected.tsv")
	if err != nil {
		t.Skip("no public graphs here")
	}
	for _, want := range strings.Split(strings.TrimSpace(string(table)), "\n")[1:] {
		file, _, _ := strings.Cut(want, "\t")
		text, err := os.ReadFile(dir + file)
		if err != nil {
			t.Fatal(err)
		}
		for _, name := range []string{file, "stdin"} {
			graphs, warnings, err := readAll(bytes.NewReader(text), name, Options{})
			if err != nil || len(graphs) == 0 {
				t.Fatalf("%s as %s: %v", file, name, err)
			}
			for _, g := range graphs {
				if got := fmt.Sprintf("%s\t%d\t%d\t%d\t%d", file, len(graphs), g.N(), g.M(), g.MaxDegree()); got != want {
					t.Errorf("as %s: got %s, want %s", name, got, want)
				}
			}
			for _, w := range warnings {
				if !strings.Contains(w, "duplicate") && !strings.Contains(w, "loop") {
					t.Errorf("%s: %s", file, w)
				}
			}
		}
	}
}

// Sparse6 pads in a special way when n is 2, 4, 8 or 16.
func TestSparse6AgreesWithNauty(t *testing.T) {
	if _, err := exec.LookPath("nauty-geng"); err != nil {
		t.Skip("nauty is not installed")
	}
	for _, args := range [][]string{{"1"}, {"2"}, {"3"}, {"4"}, {"5"}, {"7"}, {"8", "0:9"}, {"16", "0:4"}, {"17", "0:3"}} {
		var read [2][]*Graph
		for i, flag := range []string{"-g", "-s"} {
			text, err := exec.Command("nauty-geng", append([]string{"-q", flag}, args...)...).Output()
			if err == nil {
				read[i], _, err = readAll(bytes.NewReader(text), "stdin", Options{Strict: true})
			}
			if err != nil || len(read[i]) != bytes.Count(text, []byte("\n")) {
				t.Fatalf("geng %s %v: %d graphs, %v", flag, args, len(read[i]), err)
			}
		}
		if !slices.EqualFunc(read[0], read[1], func(a, b *Graph) bool {
			return a.N() == b.N() && slices.Equal[[][2]spec.Vertex](a.Edges(), b.Edges())
		}) {
			t.Errorf("geng %v: graph6 and sparse6 differ", args)
		}
	}
}
