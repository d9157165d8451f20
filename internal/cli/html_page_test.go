package cli

import (
	"os"
	"os/exec"
	"strings"
	"testing"
)

// pageFrom runs a command in an empty folder with these files, and reads page.html.
func pageFrom(t *testing.T, files map[string]string, command string) (code int, page, stderr string) {
	t.Chdir(t.TempDir())
	for name, text := range files {
		if err := os.WriteFile(name, []byte(text), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	var out, errs strings.Builder
	code = run(t.Context(), strings.Fields(command), strings.NewReader(""), &out, &errs)
	data, _ := os.ReadFile("page.html")
	return code, string(data), errs.String()
}

func TestVerifyPageMarksTheFault(t *testing.T) {
	const triangle, right = "a b\nb c\nc a\n", "a b 1\nc b 0\na c 7\n"
	for _, x := range []struct {
		graph, coloring, flags string
		code, edges, vertices  int
		says                   string
	}{
		{triangle, right, "", 0, 0, 0, "ok: a proper coloring"},
		{"", "", "", 0, 0, 0, "ok: a proper coloring"},
		{triangle, "a b 1\nb c 2\nc a 1\n", "", 1, 2, 3, "both have color 1 (c:3)"},
		{triangle, "a b 1\nb c 2\n", "", 1, 1, 2, "missing edge"},
		{triangle, right + "a z 4\n", "", 1, 1, 2, "not in the graph"},
		{triangle, right + "a a 4\n", "", 1, 0, 1, "extra edge"},
		{triangle, right + "b a 3\n", "", 1, 1, 2, "repeated edge"},
		{triangle, "a b -1\n", "", 1, 1, 2, "bad color"},
		{triangle, right, "--colors delta", 1, 1, 0, "too many colors"},
		{"A_\nBg\nA_\n", "# graph 1\n0 1 1\n# graph 2\n0 1 1\n1 2 1\n# graph 3\n0 1 1\n", "", 1, 2, 3, "3 graphs: 2 ok, 1 wrong"},
	} {
		code, page, stderr := pageFrom(t, map[string]string{"g": x.graph, "c": x.coloring},
			"verify g c --html page.html "+x.flags)
		drawn, _, _ := strings.Cut(page, `class="legend"`)
		edges, vertices := strings.Count(drawn, `class="halo marked"`), strings.Count(drawn, `class="ring"`)
		if code != x.code || edges != x.edges || vertices != x.vertices || !strings.Contains(page, x.says) {
			t.Errorf("%+v: exit %d, with %d edges and %d vertices marked; %s", x, code, edges, vertices, stderr)
		}
	}
}

func TestNamesStayTextInAPage(t *testing.T) {
	files := map[string]string{"g.csv": "source,target\n<script>alert(1)</script>,\"a\"\"b\"\n\"a\"\"b\",=1+1\n", "c": ""}
	for _, command := range []string{"audit g.csv", "verify g.csv c"} {
		_, page, stderr := pageFrom(t, files, command+" --html page.html")
		if strings.Count(page, "<script") != 1 || !strings.Contains(page, "&lt;script&gt;alert(1)&lt;/script&gt;") ||
			!strings.Contains(page, "a&#34;b") {
			t.Errorf("%s: the names are not there as text; %s", command, stderr)
		}
	}
}

func TestExplorePageHasItsWitnesses(t *testing.T) {
	code, page, stderr := pageFrom(t, nil, "explore --max-edges 3 --algorithm bipartite --reading literal --html page.html")
	if code != 1 || !strings.Contains(page, `href="#run-1-step-`) ||
		!strings.Contains(page, "every bipartite graph of up to 3 edges") {
		t.Errorf("exit %d, and no witness is linked; %s", code, stderr)
	}
}

func TestPageMayGoInTheOutFolder(t *testing.T) {
	_, _, stderr := pageFrom(t, nil, "explore --max-edges 1 --out new --html new/page.html")
	if _, err := os.Stat("new/page.html"); err != nil {
		t.Error(err, stderr)
	}
}

func TestOraclePageShowsTheCounterexample(t *testing.T) {
	if _, err := exec.LookPath("awk"); err != nil {
		t.Skip("no awk")
	}
	code, page, stderr := pageFrom(t, nil, "oracle --html page.html -- awk {print$1,$2,1}")
	if code != 1 || strings.Count(page, `class="ring"`) != 3 || !strings.Contains(page, "both have color 1") {
		t.Errorf("exit %d, and no clash is marked; %s", code, stderr)
	}
}

func TestTracePageIsTheRunsPage(t *testing.T) {
	_, want, _ := pageFrom(t, map[string]string{"g": "a b\nb c\nc a\nc d\n"}, "audit g --trace t --html page.html")
	trace, err := os.ReadFile("t")
	if err != nil {
		t.Fatal(err)
	}
	_, got, stderr := pageFrom(t, map[string]string{"t": string(trace)}, "audit t --html page.html")
	slides := func(page string) string {
		_, page, _ = strings.Cut(page, "</nav>")
		page, _, _ = strings.Cut(page, "</section>")
		return page
	}
	if slides(got) != slides(want) || !strings.Contains(slides(got), "The run ends: colored.") {
		t.Errorf("the slides of a run and of its trace differ; %s", stderr)
	}
}

func TestPageNeverReplacesAnInput(t *testing.T) {
	for command, want := range map[string]string{
		"audit page.html --html page.html":                      "would replace",
		"verify g ./page.html --html page.html":                 "would replace",
		"oracle --replay page.html --html page.html -- colorer": "would replace",
		"audit g --html -":                                      "needs a file",
		"audit g --html .":                                      "is a folder",
		"audit --html none/page.html":                           "there is no folder",
	} {
		code, page, stderr := pageFrom(t, map[string]string{"g": "0 1\n", "page.html": "0 1\n"}, command)
		if code != 2 || page != "0 1\n" || !strings.Contains(stderr, want) {
			t.Errorf("%s: exit %d, %s", command, code, stderr)
		}
	}
}
