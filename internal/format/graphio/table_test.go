package graphio

import (
	"fmt"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

func same(edges string, texts ...string) (examples []example) {
	for _, text := range texts {
		examples = append(examples, example{text: text, edges: edges})
	}
	return examples
}

var numberLists = same("1~2 2~3 3~5",
	"1 2\n2 3\n3 5\n", "1 2\r\n2 3\r\n3 5", "1 2\r2 3\r3 5\r", "1\t2\n2\t3\n3\t5\n\x1a", "1,2\n2,3\n3,5\n", "1;2\n2;3\n3;5\n",
	"1|2\n2|3\n3|5\n", "  1   2 \n\n\t2\t 3\n \n3\u00a05\n", "1, 2\n2 , 3\n3,\t5\n", "1,2\n2 3\n3;5\n", "1 2;\n2 3;\n3 5;\n",
	"# a comment\n% another one\n1 2 # here too\n// and one more\n2 3\n3 5\n",
	"1,2 # note\n2,3\n3,5\n", bom+"1 2\n2 3\n"+bom+"3 5\n",
	"1 2 0.5\n2 3 1e3\n3 5 -2\n", "1 2 0,5\n2 3 1,5\n3 5 2,5\n", "1;2;0,5\n2;3;1,5\n3;5;2,5\n", "1 2\t7\n2 3\t7\n3 5\t7\n",
	"1 2 {'w': 1, 'x': 2}\n2 3 {}\n3 5 {'w': 1, 'x': 2}\n", "1 -- 2\n2 -- 3\n3 -> 5\n", "\"1\",\"2\"\n\"2\",\"3\"\n\"3\",\"5\"\n",
	"source,target\n1,2\n,\n2,3\n3,5\n,\n", "SOURCE\tTarget\tWeight\n1\t2\t1\n2\t3\t1\n3\t5\t1\n", "u v\n1 2\n2 3\n3 5\n",
	"FromNodeId ToNodeId\n1 2\n2 3\n3 5\n", "node1,node2\n1,2\n2,3\n3,5\n",
	"id,to,from\n7,2,1\n8,3,2\n9,5,3\n", "#source,target\n1,2\n2,3\n3,5\n",
	",x,y,w\n0,1,2,9\n1,2,3,9\n2,3,5,9\n", ",1,2\n,2,3\n,3,5\n", "sep=;\nvon;nach\n1;2\n2;3\n3;5\n", "1,2,\n2,3,\n3,5,\n",
	"source,target,w\n1,2,1\n2,3,1\nsource,target,w\n3,5,1\n", "1,2,\"two\n4,4\"\n2,3,x\n3,5,y\n",
)

var nameLists = append(same("Ann~Bob Bob~Zoë Zoë~東京",
	"Ann Bob\nBob Zoë\nZoë 東京\n", "Ann, Bob\nBob, Zoë\nZoë, 東京\n", "'Ann','Bob'\n'Bob','Zoë'\n'Zoë','東京'\n",
	"Ann Bob 0,5\nBob Zoë 1,5\nZoë 東京 2,5\n", "Ann\tBob\nBob Zoë\nZoë\t東京\n", "Ann,\tBob\nBob,\tZoë\nZoë,\t東京\n",
	"who,whom,times\nAnn,Bob,1\nBob,Zoë,2\nZoë,東京,3\n", "Person A;Person B\nAnn;Bob\nBob;Zoë\nZoë;東京\n",
	"source,target,tags\nAnn,Bob,x;y\nBob,Zoë,x;y\nZoë,東京,x;y\n", "Ann,Bob # old friends\nBob,Zoë\nZoë,東京\n",
), []example{
	{text: "New York,San José\nSan José,Room # 5\n", edges: "New York~San José San José~Room # 5"},
	{text: "New York\tSan José, CA\nSan José, CA\tLima\n", edges: "New York~San José, CA San José, CA~Lima"},
	{text: "\"a, b\" \"c \"\"d\"\"\"\n\"a, b\" e\"f\n", edges: `a, b~c "d" a, b~e"f`},
	{text: "\"a\r\nb\",c\r\n\"Big\" Joe,c\r\n\"x\\\"y\",c\r\n", edges: "a\r\nb~c \"Big\" Joe~c x\"y~c"},
	{text: "0 4000000000\n4000000000 999999999\n-1 0\n", edges: "0~4000000000 4000000000~999999999 -1~0"},
	{text: "5 999999999\n70000000 5\n", edges: "5~999999999 70000000~5", n: 3},
	{text: "u,v,weight\na,u,2\n", edges: "a~u"},
	{text: "Lima;New York;1\n", edges: "Lima~New York"},
	{text: "\"x;y\",\"2\"\n", edges: "x;y~2"},
	{text: "Jo Li\tAl\t0.5\nAl\tBo\t0.5\n", edges: "Jo Li~Al Al~Bo"},
	{text: "u v\nv w\n", edges: "u~v v~w"},
	{text: "a b\nc d\n", edges: "a~b c~d"},
	{text: "c d\np c\ne p\n", edges: "c~d p~c e~p"},
	{text: "node1,node2\nnode3,node2\n", edges: "node1~node2 node3~node2"},
	{text: "start end\nstart a\na end\n", edges: "start~end start~a a~end"},
	{text: "a b\nsource target\nb source\n", edges: "a~b source~target b~source"},
	{text: "a b\nb 1\n1 2\n2 3\n", edges: "a~b b~1 1~2 2~3"},
	{text: "{1,2} {3,4}\n{3,4} {1,5}\n", options: Options{Delimiter: "space"}, edges: "{1,2}~{3,4} {3,4}~{1,5}"},
	{text: "<script>alert(1)</script> =1+1\n", edges: "<script>alert(1)</script>~=1+1"},
	{text: "", edges: ""}, {text: "\n# nothing\n", edges: ""}, {text: "source,target\n",
		edges: ""}, {file: "empty.graphml", edges: ""},
}...)

var doubtfulLists = []example{
	{text: "My graph of friends\n\nSource,Target\nAnn,Bob\n", edges: "Ann~Bob", warning: "in:1: skipped 1 row"},
	{text: "Friends, 2020;;\nsource;target;w\nAnn;Bob;1,5\n", edges: "Ann~Bob", warning: "skipped 1 row"},
	{text: "Edges from here to there\nsource target\nAnn Bob\n", edges: "Ann~Bob", warning: "skipped 1 row"},
	{text: "A list of friends\nAnn Bob\nBob Cy\n", edges: "Ann~Bob Bob~Cy", warning: "--header no"},
	{text: "Edge\n1 2\n2 3\n", edges: "1~2 2~3", warning: "skipped"},
	{text: "left right\n1 2\n2 3\n", edges: "1~2 2~3", warning: "--header no"},
	{text: "left right\n1 2\n", options: Options{Header: "no"}, edges: "left~right 1~2"},
	{text: "u,v\nAnn,Bob\n", edges: "Ann~Bob", warning: "--header no"},
	{text: "who,whom\nAnn,Bob\n", edges: "who~whom Ann~Bob", warning: "--header yes"},
	{text: "who,whom\nAnn,Bob\n", options: Options{Header: "yes"}, edges: "Ann~Bob"},
	{text: "Graph 1\n1 2\n2 3\n3 4\n", edges: "Graph~1 1~2 2~3 3~4", warning: "--header yes"},
	{text: "4 3\n1 2\n2 3\n1 4\n", edges: "4~3 1~2 2~3 1~4", warning: "--header yes"},
	{text: "source,target\nsource,a\n", edges: "source~a", warning: "also a vertex"},
	{text: "source,target\na,b\nsource,target\n", edges: "a~b", warning: "in:3: skipped 1 row like the header"},
	{text: "source,target\nsource,target\n", options: Options{Header: "yes"}, edges: "source~target"},
	{text: "go,#c\n#c,#d\n", edges: "go~#c", warning: "in:2: skipped 1 comment with the shape of an edge"},
	{text: "go,#c\n#c,#d\n", options: Options{Comments: "none"}, edges: "go~#c #c~#d"},
	{text: "! note\na b\n", options: Options{Comments: "!"}, edges: "a~b"},
	{text: "a b\nb New York\n", edges: "a~b b~New", warning: "in:2: read only the first two of 3"},
	{text: "1 2 3 4\n2 3\n", edges: "1~2 2~3", warning: "read only the first two"},
	{
		text:  "\"from\" \"to\"\n\"1\" \"a\" \"b\"\n\"2\" \"b\" \"c\"\n\"3\" \"c\" \"d\"\n",
		edges: "a~b b~c c~d", warning: "row numbers",
	},
	{text: "1 2\n01 3\n", edges: "1~2 01~3", warning: `in:2: "1" and "01" are two vertices`},
	{text: "Zoë a\nZoe\u0308 a\n", edges: "Zoë~a Zoe\u0308~a", warning: "two vertices"},
	{text: "1.00E+00 2\n2 1\n", edges: "1.00E+00~2 2~1", warning: "two vertices"},
	{text: "Bob Ann\nAnn BOB.\n", edges: "Bob~Ann Ann~BOB.", warning: "two vertices"},
	{text: "1 2\n2 NaN\n", edges: "1~2 2~NaN", warning: `in:2: "NaN" was read as a vertex`},
	{text: "source,target\n,2\n,3\n", err: "in:2: expected two"},
	{text: "Graph 1\nsource target\n1 2\n", edges: "1~2", warning: "skipped 1 row"},
	{text: "My graph\nu v weight\nu a 1\n", edges: "u~a", warning: "skipped 1 row"},
	{text: "Edges, 2024\nsource target weight\na b 0,5\n", edges: "a~b", warning: "skipped 1 row"},
	{text: "u v\nAnn Bob\n", edges: "Ann~Bob", warning: "--header no"},
	{text: "u,v\nv,w\n", edges: "u~v v~w", warning: "--header yes"},
	{text: "x;y,a\nx;y,b\n", edges: "x~y,a x~y,b", warning: "--delimiter says which"},
	{text: "u,v,weight\na,x;y,2\n", edges: "a~x;y"},
	{text: "u v\nw d\n", edges: "u~v w~d", warning: "--header yes"},
	{text: "p|q Ann\n", edges: "p|q~Ann"},
	{text: "9 a b\n9 b c\n", options: Options{Columns: "2,3"}, edges: "a~b b~c"},
	{text: "k,p,q\nx,a,b\n", options: Options{Columns: "Q,P"}, edges: "b~a"},
	{text: "a:b\n", options: Options{Delimiter: ":"}, edges: "a~b"},
	{text: "a,b\n", options: Options{Columns: "x,y"}, err: `"x" is neither`},
	{text: "0,0 0,1\n0,1 1,1\n", err: "--delimiter"},
	{text: "(0, 1)\n(1, 2)\n", err: "open bracket"},
	{text: "0,1,1,0\n1,0,1,0\n1,1,0,1\n0,0,1,0\n", err: "adjacency matrix"},
	{text: "1 2\n2 3\n3\n", err: `in:3: expected two vertex names, found "3"`},
	{text: "a,b\nb,c\nc,\n", err: "in:3: expected two"},
	{text: "a,b\n\"c,d\ne,f\n", err: "in:2: a quote opens"},
	{text: "a b\x01c\n", err: "control character"},
	{text: "graph [\n node [ id 1 ]\n]\n", err: "GML"},
	{text: "*Vertices 2\n*Edges\n1 2\n", err: "Pajek"},
	{text: "PK\x03\x04....", err: "spreadsheet"},
	{options: Options{Format: "png"}, err: "unknown format"},
	{options: Options{Header: "maybe"}, err: "--header takes"},
	{options: Options{Delimiter: "ab"}, err: "--delimiter takes"},
	{options: Options{Encoding: "klingon"}, err: "unknown encoding"},
}

func TestEdgeListsOfNumbers(t *testing.T) { check(t, numberLists) }
func TestEdgeListsOfNames(t *testing.T)   { check(t, nameLists) }
func TestDoubtsAreSpokenOf(t *testing.T)  { check(t, doubtfulLists) }

func TestLoopsAndRepeats(t *testing.T) {
	const text = "1 2\n\n# c\n2 3\n7 7\n2 1\n1 2\n3 3\n3 1\n"
	check(t, []example{
		{
			text: text, edges: "1~2 2~3 3~1", n: 4,
			warning: `in:6: merged 2 duplicate edges; the first is "2"–"1" & in:5: dropped 2 loops`,
		},
		{text: text, options: Options{Strict: true}, err: `in:5: edge "7"–"7" is a loop`},
		{text: "a b\nb a\nc c\n", options: Options{Strict: true}, err: `in:2: edge "b"–"a" is a duplicate`},
		{text: "graph { a--b--a }\ngraph { c--d--c }", edges: "a~b / c~d", warning: "in:1: merged 2 duplicate edges"},
	})
}

// An oracle's input is two columns of numbers, and none may pass for another format.
func TestTwoColumnsAreAlwaysEdges(t *testing.T) {
	var pairs []string
	for u := range 4 {
		for v := range 4 {
			if u != v {
				pairs = append(pairs, fmt.Sprint(u, v))
			}
		}
	}
	texts := []string{"3 3\n2 3\n1 3\n1 2\n", "4 4\n2 4\n1 3\n2 4\n1 3\n"} // both are also METIS
	for _, a := range pairs {
		for _, b := range pairs {
			texts = append(texts, a+"\n", a+"\n"+b+"\n", a+"\n"+b+"\n1 2\n")
		}
	}
	for _, text := range texts {
		r, err := NewReader(strings.NewReader(text), "stdin", Options{})
		if err != nil || r.format != "edges" {
			t.Fatalf("%q: %+v, %v", text, r, err)
		}
		if b, err := r.nextBuilder(); err != nil || len(b.pairs) != strings.Count(text, "\n") {
			t.Fatalf("%q lost a row: %v", text, err)
		}
	}
}

func TestNumbersKeepTheirOrder(t *testing.T) {
	for text, want := range map[string]string{"2 0\n1 2\n": "0 1 2", "9 30\n4 9\n": "4 9 30",
		"900000000 7\n80000 7\n": "7 80000 900000000", "2 1\n1 x\n": "2 1 x"} {
		graphs, _, err := readAll(strings.NewReader(text), "in", Options{})
		if err != nil {
			t.Fatal(err)
		}
		if g := graphs[0]; g.Name(0)+" "+g.Name(1)+" "+g.Name(2) != want {
			t.Errorf("%q has the vertices %s %s %s, want %s", text, g.Name(0), g.Name(1), g.Name(2), want)
		}
	}
}

func encoded(t *testing.T, enc encoding.Encoding, text string) string {
	text, err := enc.NewEncoder().String(text)
	if err != nil {
		t.Fatal(err)
	}
	return text
}

func TestEncodings(t *testing.T) {
	const text, edges = "source,target\r\nZoë,René\r\nRené,Œil\r\n", "Zoë~René René~Œil"
	for _, enc := range []encoding.Encoding{
		unicode.UTF8BOM, unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), unicode.UTF16(unicode.BigEndian, unicode.UseBOM),
		unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM), unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM),
		utf32.UTF32(utf32.LittleEndian, utf32.UseBOM),
	} {
		check(t, same(edges, encoded(t, enc, text)))
	}
	const xml = `<?xml version="1.0" encoding="%s"?>` +
		`<graphml><graph><node id="Юг"/><node id="b"/><edge source="Юг" target="b"/></graph></graphml>`
	check(t, []example{
		{text: encoded(t, charmap.Windows1252, text), edges: edges, warning: "in:2: byte 0xEB is not UTF-8"},
		{text: encoded(t, charmap.Windows1252, text), options: Options{Encoding: "cp1252"}, edges: edges},
		{text: encoded(t, charmap.Windows1252, text), options: Options{Encoding: "utf-8"}, err: "on line 2 is not UTF-8"},
		{text: "a \x81\na \x8d\n", edges: "a~\u0081 a~\u008d", warning: "--encoding"},
		{text: encoded(t, japanese.ShiftJIS, "東京,表\n"), options: Options{Encoding: "shift_jis"}, edges: "東京~表"},
		{text: encoded(t, charmap.Windows1251, fmt.Sprintf(xml, "windows-1251")), edges: "Юг~b"},
		{text: encoded(t, unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), fmt.Sprintf(xml, "UTF-16")), edges: "Юг~b"},
		{text: fmt.Sprintf(xml, "UTF-16"), edges: "Юг~b"},
	})
}

// The layout is chosen from the first rows, and must suit the later ones.
func TestLongFiles(t *testing.T) {
	var rows, edges strings.Builder
	for v := 1000; v < 6000; v++ {
		fmt.Fprintln(&rows, v, v+1, 1000)
		fmt.Fprintf(&edges, " %d~%d", v, v+1)
	}
	check(t, []example{
		{text: "# a, b; c\n" + rows.String() + "x y\n", edges: edges.String()[1:] + " x~y"},
		{text: "9000 5000\n" + rows.String(), edges: "9000~5000" + edges.String()},
	})
}
