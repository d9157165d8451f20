package graphio

import (
	"encoding/xml"
	"strings"
)

// spelled is g with its names as a format writes them. Numbers need no care.
func spelled(g *Graph, spell func(string) string) *Graph {
	if g.names.text == nil {
		return g
	}
	text := make([]string, len(g.names.text))
	for v, name := range g.names.text {
		text[v] = spell(name)
	}
	return Named(g.Graph, g.Source, text)
}

func quoted(name string) string { return `"` + strings.ReplaceAll(name, `"`, `""`) + `"` }

// spellPlain quotes a name that would split, or pass for a comment or another format.
func spellPlain(name string) string {
	if name == "" || strings.ContainsAny(name, ",;|{\r\n") || strings.ContainsFunc(name, isBlank) ||
		strings.ContainsAny(name[:1], `"'#%*[`) || strings.HasPrefix(name, "//") || strings.HasPrefix(name, "/*") ||
		startsXML([]byte(name)) || archiveKind([]byte(name)) != "" || isArrow(name) {
		return quoted(name)
	}
	return name
}

func spellCSV(name string) string {
	if isFormula(name) {
		return quoted("'" + name)
	}
	if strings.Contains(name, `"`) {
		return quoted(name)
	}
	return spellPlain(name)
}

// isFormula reports whether a spreadsheet would run the name. Leading
// apostrophes are passed over, so that adding one can always be undone.
func isFormula(name string) bool {
	name = strings.TrimLeft(name, "' ")
	if digits, ok := strings.CutPrefix(name, "-"); ok {
		_, ok := count([]byte(digits))
		return !ok
	}
	return name != "" && strings.ContainsAny(name[:1], "=+@\t\r\n")
}

// unguarded removes the apostrophe that spellCSV adds.
func unguarded(name []byte) []byte {
	if len(name) > 1 && name[0] == '\'' && isFormula(string(name)) {
		return name[1:]
	}
	return name
}

// spellDOT doubles backslashes: DOT has no way to end a string with a single
// one, and Graphviz draws a pair as one.
func spellDOT(name string) string {
	return `"` + strings.ReplaceAll(strings.ReplaceAll(name, `\`, `\\`), `"`, `\"`) + `"`
}

func spellXML(name string) string {
	var b strings.Builder
	xml.EscapeText(&b, []byte(name)) // a Builder cannot fail
	return b.String()
}

func isArrow(field string) bool {
	switch field {
	case "-", "--", "->", "<->", "-->", "=>", "–", "—", "→":
		return true
	}
	return false
}
