package graphio

import (
	"bytes"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"sync"
)

// Formats lists the values of Options.Format. An extension names its format too.
var Formats = []string{"edges", "csv", "dimacs", "graph6", "sparse6", "mtx", "metis", "graphml", "dot", "case", "trace"}

// formatOf maps a format's name or extension to the parser that reads it.
func formatOf(name string) string {
	switch name {
	case "edges", "edgelist", "edge-list", "el", "csv", "tsv":
		return "edges"
	case "dimacs", "col", "clq":
		return "dimacs"
	case "graph6", "sparse6", "digraph6", "g6", "s6", "d6":
		return "graph6"
	case "mtx", "mm", "matrixmarket", "matrix-market":
		return "mtx"
	case "metis", "graph":
		return "metis"
	case "graphml":
		return "graphml"
	case "dot", "gv":
		return "dot"
	case "case", "json":
		return "case"
	case "trace", "jsonl", "ndjson":
		return "trace"
	}
	return ""
}

func namedFormat(name string) (string, error) {
	format := formatOf(strings.ToLower(name))
	if format == "" && name != "" && name != "auto" {
		return "", fmt.Errorf("unknown format %q; --format takes %s", name, strings.Join(Formats, ", "))
	}
	return format, nil
}

func newParser(in *input, format string) parser {
	if len(in.peek(1)) == 0 {
		format = "edges" // no text is no edges, in any format
	}
	switch format {
	case "dimacs":
		return once(in, parseDIMACS)
	case "graph6":
		return graph6Parser(in)
	case "mtx":
		return once(in, parseMatrix)
	case "metis":
		return once(in, parseMETIS)
	case "graphml":
		return graphMLParser(in)
	case "dot":
		return dotParser(in)
	}
	return once(in, parseEdgeList)
}

// A sample is the start of a file.
type sample struct {
	text  []byte
	lines [][]byte // less comments; the last may be cut
	whole bool
}

const sampleLines = 400

func takeSample(in *input) sample {
	for size := 32 << 10; ; size *= 4 {
		text := in.peek(size)
		text = text[:min(len(text), size)] // the same however a pipe delivers it
		s := sample{text: text, whole: len(text) < size}
		ending, solid := []byte("\n"), 0
		if !bytes.Contains(text, ending) {
			ending = []byte("\r")
		}
		for line := range bytes.SplitSeq(bytes.TrimSuffix(text, ending), ending) {
			line = bytes.TrimFunc(line, func(r rune) bool { return r == '\r' || isBlank(r) })
			if len(line) > 0 && (line[0] == '#' || line[0] == '%') {
				continue
			}
			if solid == sampleLines || len(s.lines) == 100*sampleLines {
				s.whole = false
				break
			}
			s.lines = append(s.lines, line)
			if len(line) > 0 && !isDIMACSComment(line) {
				solid++
			}
		}
		if s.whole || solid > 3 || len(s.lines) == 100*sampleLines || size >= 2<<20 {
			return s
		}
	}
}

// detect goes by a format's signature, then by the extension, then by the shape of the lines.
func detect(in *input) (string, error) {
	byExtension := formatOf(strings.TrimPrefix(in.ext, "."))
	switch {
	case in.coloring:
		byExtension = "edges"
	case byExtension == "trace" && startsCaseStream(in):
		return "case", nil
	case byExtension == "graph6" || byExtension == "trace":
		return byExtension, nil // streamed, so there is no wait for a sample
	case byExtension == "" && startsGraph6Stream(in):
		return "graph6", nil
	}
	s := takeSample(in)
	if format := bySignature(s, byExtension); format != "" {
		return format, nil
	}
	if in.coloring {
		return "edges", nil
	}
	solid := slices.DeleteFunc(slices.Clone(s.lines), func(line []byte) bool { return len(line) == 0 })
	if name := foreignFormat(solid); name != "" {
		return "", in.errorf(1, "this is %s, which is not supported; export it as GraphML or as an edge list", name)
	}
	switch {
	case isDIMACS(solid, byExtension == ""):
		return "dimacs", nil
	case byExtension != "" && byExtension != "metis":
		return byExtension, nil
	case in.Header != "" || in.Delimiter != "" || in.Columns != "":
	case isMETIS(s, byExtension == "metis"):
		return "metis", nil
	case isGraph6(solid):
		return "graph6", nil
	}
	return "edges", nil
}

func bySignature(s sample, byExtension string) string {
	start := bytes.TrimLeft(s.text, " \t\r\n")
	switch {
	case startsJSON(start) || byExtension == "case":
		first, _, _ := bytes.Cut(start, []byte("\n"))
		if traceStart().Match(first) {
			return "trace"
		}
		return "case"
	case len(start) == 0 && s.whole:
		return "edges"
	case startsXML(start):
		return "graphml"
	case isBanner(start):
		return "mtx"
	case bytes.Contains(start, []byte("{")) && dotStart().Match(start):
		return "dot"
	}
	return ""
}

// foreignFormat names a format that would otherwise pass for an edge list.
func foreignFormat(lines [][]byte) string {
	for i, line := range lines[:min(len(lines), 4)] {
		first, rest := word(line)
		if second, _ := word(rest); len(second) == 0 && i+1 < len(lines) {
			rest = lines[i+1]
		}
		switch second, _ := word(rest); {
		case bytes.EqualFold(first, []byte("*vertices")):
			return "Pajek"
		case string(first) == "graph" && string(second) == "[", string(first) == "graph[":
			return "GML"
		}
	}
	return ""
}

// startsCaseStream tells the two kinds of JSON Lines apart, by the first line.
func startsCaseStream(in *input) bool {
	for size := 1; ; size *= 2 {
		text := in.peek(size)
		if first, _, whole := bytes.Cut(text, []byte("\n")); whole || len(text) < size || size >= 256<<20 {
			return bytes.Contains(first, []byte(`"edges"`)) && !bytes.Contains(first, []byte(`"event"`))
		}
	}
}

// startsGraph6Stream spares a slow generator the wait for a whole sample.
func startsGraph6Stream(in *input) bool {
	for lines, size := 0, 1; ; size++ {
		text := in.peek(size)
		if len(text) < size || size > 1<<12 {
			return false
		}
		if c := text[size-1]; c == '\n' && size > 1 && text[size-2] != '\n' {
			if lines++; lines == 4 {
				return true
			}
		} else if c-sixBias > 63 && c != ':' {
			return false
		}
	}
}

const dotSpace = `(\s|(//|#)[^\r\n]*[\r\n]|/\*([^*]|\*+[^*/])*\*+/)*`

var (
	traceStart = lazyRegexp(`"event"\s*:\s*"start"`)
	jsonStart  = lazyRegexp(`^\{\s*($|\}\s*$|["'/]|\w+\s*:)`)
	dotStart   = lazyRegexp(`(?is)^` + dotSpace + `(strict\s+)?(di)?graph\b` + dotSpace +
		`("([^"\\]|\\.)*"|[^\s{"]+)?` + dotSpace + `\{`)
)

func lazyRegexp(pattern string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(pattern) })
}

// startsJSON looks past the brace, which also starts graph6 on 60 vertices and names like {1,2}.
func startsJSON(text []byte) bool {
	return len(text) > 0 && text[0] == '{' && jsonStart().Match(text)
}

func startsXML(text []byte) bool {
	return hasPrefixFold(text, "<?xml") || hasPrefixFold(text, "<!") || hasPrefixFold(text, "<graphml")
}

func isBanner(text []byte) bool {
	return hasPrefixFold(text, "%%MatrixMarket") || hasPrefixFold(text, "%MatrixMarket")
}

func hasPrefixFold(text []byte, prefix string) bool {
	return len(text) >= len(prefix) && bytes.EqualFold(text[:len(prefix)], []byte(prefix))
}

func isDIMACSComment(line []byte) bool { return line[0]|0x20 == 'c' }

// isDIMACS looks for the problem line. If lenient, "e U V" lines without one
// count too, so that they are refused and not read as a star around "e".
func isDIMACS(lines [][]byte, lenient bool) bool {
	lines = slices.DeleteFunc(slices.Clone(lines), isDIMACSComment)
	if len(lines) == 0 {
		return false
	}
	if kind, rest := word(lines[0]); len(kind) == 1 && kind[0]|0x20 == 'p' {
		problem, rest := word(rest)
		sizes, _ := counts(rest, 2)
		return len(sizes) == 2 || lenient && string(problem) == "edge" && len(lines) > 1 && isDIMACSEdge(lines[1])
	}
	return lenient && len(lines) > 1 &&
		!slices.ContainsFunc(lines[:min(len(lines), 20)], func(line []byte) bool { return !isDIMACSEdge(line) })
}

func isDIMACSEdge(line []byte) bool {
	kind, rest := word(line)
	ends, _ := counts(rest, 2)
	return string(kind) == "e" && len(ends) == 2
}

// isGraph6 looks at a few lines, since a title such as "Edge" is valid graph6.
func isGraph6(lines [][]byte) bool {
	if len(lines) == 0 || bytes.HasPrefix(lines[0], []byte(">>")) && len(stripGraph6(lines[0])) < len(lines[0]) {
		return len(lines) > 0
	}
	for _, line := range lines[1:min(len(lines), 4)] {
		if bytes.ContainsAny(line[1:], " \t,;") {
			return false
		}
	}
	return outsideSix(bytes.TrimLeft(lines[0], ":&")) < 0
}
