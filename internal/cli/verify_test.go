package cli

import (
	"context"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// verifyTexts runs verify with the graph in a file and the coloring on standard input.
func verifyTexts(t *testing.T, graph, coloring string, flags ...string) (code int, stdout, stderr string) {
	t.Chdir(t.TempDir())
	if err := os.WriteFile("g", []byte(graph), 0o644); err != nil {
		t.Fatal(err)
	}
	var out, errs strings.Builder
	code = run(t.Context(), append([]string{"verify", "g", "-"}, flags...), strings.NewReader(coloring), &out, &errs)
	return code, out.String(), errs.String()
}

func TestVerifyVerdicts(t *testing.T) {
	const triangle, right, twoGraphs = "a b\nb c\nc a\n", "a b 1\nc b 0\na c 7\n", "A_\nBg\n"
	for _, x := range []struct {
		graph, coloring, flags string
		code                   int
		want                   string // on standard error for bad input, and else on standard output
	}{
		{triangle, right, "", 0, "ok: a proper coloring; edges 3, Δ 2, colors 3\n"},
		{triangle, right, "--colors delta+1", 0, "allowed 3"},
		{"", "", "--colors delta", 0, "edges 0, Δ 0, colors 0"},
		{`{"version": 1, "edges": [[0,1,0], [1,2,1]]}`, "0 1 1\n1 2 2\n", "", 0, "edges 2, Δ 2, colors 2"},
		{`{"version": 9, "edges": []}`, "", "", 2, "g:1: "},
		{triangle, right, "--colors delta", 1, "too many colors: 3 used, at most 2"},
		{triangle, "a b 1\nb c 2\n\nc a 1\n", "", 1, "meet at vertex a and both have color 1 (stdin:4)"},
		{triangle, "a b 1\nb c 2\n", "", 1, "missing edge: c–a"},
		{triangle, "", "", 1, "missing edge"},
		{triangle, "graph { a -- b [label=1]; b -- c [label=2]; c -- a }", "", 1, "missing edge: c–a"},
		{triangle, right + "a \"x y\" 4\n", "", 1, `extra edge: a–"x y" is not in the graph (stdin:4)`},
		{"1 2\n", "1 2 1\n2 9 2\n", "", 1, "extra edge: 2–9"},
		{"1 2\n", "1 2 1\n1 1 2\n", "", 1, "extra edge: 1–1"},
		{triangle, right + "b a 1\n", "", 1, "repeated edge"},
		{triangle, "a b -1\n", "", 1, "bad color"},
		{triangle, right, "--json", 0,
			`{"version":1,"source":"g","graph":{"vertices":3,"edges":3,"max_degree":2},"verdict":"held","colors":3}`},
		{triangle, "a b 1\n", "--json --colors 5", 1,
			`"limit":5,"fault":"missing-edge","reason":"missing edge: b–c has no color","at":["b","c"]`},
		{"\xde\xe3 b\n", "Юг b 1\n", "--encoding windows-1251", 0, "ok"},
		{"\xde\xe3 b\n", "\xde\xe3 b 1\n", "--encoding windows-1251", 0, "ok"},
		{twoGraphs, "# graph 1\n0 1 1\n# graph 2\n0 1 1\n1 2 2\n", "", 0, "2 graphs: 2 ok, 0 wrong"},
		{twoGraphs, "0 1 1\n0 1 1\n1 2 2\n", "", 0, "2 graphs: 2 ok"},
		{twoGraphs, "# graph 2\n0 1 1\n1 2 2\n", "", 1, "g:1: missing edge: 0–1 has no color\n2 graphs: 1 ok, 1 wrong"},
		{twoGraphs, "# graph 1\n0 1 1\n", "", 1, "g:2: missing edge"},
		{twoGraphs, "0 1 1\n0 1 1\n1 2 2\n0 2 3\n", "", 1, "stdin:4"},
		{twoGraphs, "# graph 2\n0 1 1\n# graph 1\n0 1 1\n", "", 2, "stdin:4: a row of graph 1"},
		{"A_\nB\n", "0 1 -1\n", "", 2, "g:2: the graph6 line is too short"},
		{triangle, "a b 1\nb c red\n", "", 2, `stdin:2: the color "red" is not an integer`},
		{triangle, triangle, "", 2, `stdin:1: expected "u v color"`},
		{triangle, `{"version": 1}`, "", 2, "a coloring is"},
		{triangle + "b a\n", right, "--strict", 2, "g:4:"},
		{triangle, right, "--colors lots", 2, "--colors"},
	} {
		code, stdout, stderr := verifyTexts(t, x.graph, x.coloring, strings.Fields(x.flags)...)
		got, other := stdout, stderr
		if x.code == 2 {
			got, other = stderr, stdout
		}
		if code != x.code || !strings.Contains(got, x.want) || other != "" {
			t.Errorf("%+v:\nexit %d, stdout %q, stderr %q", x, code, stdout, stderr)
		}
	}
}

func TestInputWarningsGoToStderr(t *testing.T) {
	code, stdout, stderr := verifyTexts(t, "1 2\n2 1\n", "1 2 1\n")
	if code != 0 || strings.Contains(stdout, "warning") ||
		!strings.HasPrefix(stderr, "vizing: warning: g:2: merged 1 duplicate edge") {
		t.Errorf("exit %d, stdout %q, stderr %q", code, stdout, stderr)
	}
}

func TestVerifyStopsWaitingOnInterrupt(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	stdin, w := io.Pipe()
	defer w.Close()
	go func() {
		io.WriteString(w, "1 2\n")
		cancel()
	}()
	var stdout strings.Builder
	code := run(ctx, []string{"verify", "-", filepath.Join(t.TempDir(), "never read")}, stdin, &stdout, io.Discard)
	if code != int(exitIncomplete) || stdout.Len() > 0 {
		t.Errorf("exit %d, stdout %q", code, &stdout)
	}
}

func TestVersionPrefersTheLinkersValue(t *testing.T) {
	defer func(old string) { version = old }(version)
	if version = ""; versionString() == "" {
		t.Error("no version without -ldflags")
	}
	if version = "v1.2.3"; versionString() != "v1.2.3" {
		t.Errorf("got %q", versionString())
	}
}
