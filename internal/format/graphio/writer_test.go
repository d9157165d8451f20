package graphio

import (
	"encoding/csv"
	"encoding/xml"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	gonumdot "gonum.org/v1/gonum/graph/formats/dot"

	"github.com/vizing-audit/vizing/spec"
)

var awkwardNames = []string{
	"<script>alert(1)</script>", `a"b`, "=1+1", "'=1+1", "''=1", "+1", "-1", "-x",
	"@x", " =1", "\t1", "'", "'a'", `"`, `"a"`, `\`, `a\"b`, "a\\\nb",
	"two words", " pad ", "a,b", "a;b", "a|b", "a\tb", "a\nb", "a\r\nb", "\r", "#x", "%x",
	"//x", "/*", "a #b", "# graph 2", "source", "target", "color",
	"u", "v", "graph", "strict", "node", "{", "}", "{\"a\":1}", "<?xml", "<graphml>",
	"<!--", "&amp;", "p", "e", "c", "--", "->", "0", "1", "007", "1.0", "1e3",
	"sep=", "sep=;", "(0,", "[1", "*Vertices", ">>graph6<<", "Bw", "%%MatrixMarket", "vizing-1:a", dotEscapes, bom +
		"a", "\u00a0", "東京", "\u0085", "BZh91AY",
}

func path(t testing.TB, names ...string) *Graph {
	var edges [][2]spec.Vertex
	for v := range spec.Vertex(len(names) - 1) {
		edges = append(edges, [2]spec.Vertex{v, v + 1})
	}
	g, err := spec.NewGraph(len(names), edges)
	if err != nil {
		t.Fatal(err)
	}
	return Named(g, "in", names)
}

func written(t *testing.T, g *Graph, format string) string {
	var b strings.Builder
	if err := WriteColoring(&b, g, slices.Repeat([]spec.Color{3}, g.M()), format); err != nil {
		t.Fatal(err)
	}
	return b.String()
}

func TestEveryNameComesBack(t *testing.T) {
	graphs := []*Graph{path(t, awkwardNames...), path(t, "source", "target"), path(t, "u", "v"), path(t, "graph", "{")}
	for _, name := range awkwardNames {
		graphs = append(graphs, path(t, name, "x"), path(t, "x", name), path(t, "2", name, "3"))
	}
	for _, g := range graphs {
		for _, format := range OutputFormats {
			if err := roundTrip([]*Graph{g}, format); err != nil {
				t.Errorf("%s: %v", format, err)
			}
		}
	}
}

func TestRandomNamesComeBack(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	pieces := slices.Concat(awkwardNames, strings.Split("\"\"''\\\\,,;;|  \t\n\r##=-1122ab", ""))
	for range 500 {
		var names []string
		for n := 2 + random.IntN(3); len(names) < n; {
			name := ""
			for range 1 + random.IntN(3) {
				name += pieces[random.IntN(len(pieces))]
			}
			if !slices.Contains(names, name) {
				names = append(names, name)
			}
		}
		for _, format := range OutputFormats {
			if err := roundTrip([]*Graph{path(t, names...)}, format); err != nil {
				t.Fatalf("%q as %s: %v", names, format, err)
			}
		}
	}
}

func TestSeveralGraphsComeBack(t *testing.T) {
	graphs := []*Graph{path(t, "a"), path(t, awkwardNames...), path(t, "a"), path(t, "a", `b\`), path(t, "a", "b"), path(t, "a")}
	for i, g := range graphs {
		g.Index = i + 1
	}
	for _, format := range OutputFormats {
		if err := roundTrip(graphs, format); err != nil {
			t.Errorf("%s: %v", format, err)
		}
	}
}

func TestReadBackCanFail(t *testing.T) {
	for _, text := range []string{"", "a b 2\n", "b a 1\n", "a c 1\n", "graph { a -- b [color=1] } graph { a -- b [color=1] }"} {
		if readBack([]*Graph{path(t, "a", "b")}, []byte(text)) == nil {
			t.Errorf("%q passed", text)
		}
	}
}

func TestOutputIsAGraphToo(t *testing.T) {
	g := path(t, awkwardNames...)
	for _, format := range OutputFormats {
		graphs, _, err := readAll(strings.NewReader(written(t, g, format)), "in", Options{})
		if err != nil || listing(graphs) != listing([]*Graph{g}) {
			t.Errorf("%s: got %q, %v", format, listing(graphs), err)
		}
	}
}

// Other parsers must see text where the names are, and nothing more.
func TestNamesStayText(t *testing.T) {
	g := path(t, "<script>alert(1)</script>", `a"b`, "=1+1", `c\`)
	rows, err := csv.NewReader(strings.NewReader(written(t, g, "csv"))).ReadAll()
	want := [][]string{{"source", "target", "color"}, {g.Name(0), `a"b`, "3"}, {`a"b`, "'=1+1", "3"}, {"'=1+1", `c\`, "3"}}
	if err != nil || !slices.EqualFunc(rows, want, slices.Equal) {
		t.Errorf("CSV: %q, %v", rows, err)
	}
	var doc struct {
		Nodes []struct {
			ID string `xml:"id,attr"`
		} `xml:"graph>node"`
	}
	if err := xml.Unmarshal([]byte(written(t, g, "graphml")), &doc); err != nil || len(doc.Nodes) != g.N() {
		t.Fatalf("GraphML: %v, %v", doc, err)
	}
	for v, node := range doc.Nodes {
		if node.ID != g.Name(spec.Vertex(v)) {
			t.Errorf("GraphML: node %d is %q", v, node.ID)
		}
	}
	file, err := gonumdot.ParseString(written(t, g, "dot"))
	if err != nil || len(file.Graphs[0].Stmts) != 1+g.N()+g.M() || file.Graphs[0].Stmts[2].String() != `"a\"b"` {
		t.Errorf("DOT: %v, %v", file, err)
	}
	if got := written(t, g, "edges"); got != "<script>alert(1)</script> a\"b 3\na\"b =1+1 3\n=1+1 c\\ 3\n" {
		t.Errorf("edges: %q", got)
	}
}

func TestWriterRefuses(t *testing.T) {
	var b strings.Builder
	for _, err := range []error{
		WriteColoring(&b, path(t, "a", "b"), []spec.Color{1}, "png"),
		WriteColoring(&b, path(t, "a", "b"), nil, "csv"),
		WriteColoring(&b, path(t, "a", "\x00"), []spec.Color{1}, "graphml"),
	} {
		if err == nil || b.Len() > 0 {
			t.Errorf("got %v after %q", err, b.String())
		}
	}
}

func TestColoringsFromOtherPrograms(t *testing.T) {
	for _, text := range []string{
		"a b 1\nb c 2\n", "a,b,1\r\nb,c,2\r\n", "a, b, 1\nb, c, 2\n", "a\tb\t1.0\nb\tc\t2.0\n",
		"u v color\na b 1\nb c 2\n", "a -- b 1\nb -- c 2\n",
		"Result\nColour;From;To\n1;a;b\n2;b;c\n", "source,target,weight,color\na,b,7,1\nb,c,7,2\n", "# graph 7\na b 1\nb c 2\n",
		"graph { edge [color=2]; a -- b [color=1, label=x]; b -- c }",
		graphMLFile(`<key id="d0" for="edge" attr.name="color"><default>2</default></key>` +
			`<graph><edge source="a" target="b"><data key="d0"> 1 </data></edge><edge source="b" target="c"/></graph>`),
	} {
		if err := readBack([]*Graph{path(t, "a", "b", "c")}, []byte(text)); err != nil {
			t.Errorf("%q: %v", text, err)
		}
	}
}
