package graphio

import (
	"slices"
	"strconv"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/vizing-audit/vizing/spec"
)

// warnOfLookalikes reports the first two names that differ only in spelling.
// Names are kept as typed, so these are two vertices, perhaps by a slip.
func (b *builder) warnOfLookalikes() {
	respelled := map[string]spec.Vertex{}
	for v, name := range b.names.text {
		plain := plainSpelling(name)
		if plain == name {
			continue
		}
		twin, ok := b.index[plain]
		if !ok {
			twin, ok = respelled[plain]
		}
		if !ok {
			respelled[plain] = spec.Vertex(v)
			continue
		}
		b.in.warnf(b.firstLine(max(twin, spec.Vertex(v))), "%s and %s are two vertices, since names are compared as typed",
			excerpt(b.names.text[twin]), excerpt(name))
		return
	}
}

// warnOfGaps reports a word such as NaN among names that are otherwise numbers.
func (b *builder) warnOfGaps() {
	text := b.names.text
	v := slices.IndexFunc(text, func(name string) bool { return !isNumber(name) })
	if v >= 0 && len(text) > 2 &&
		!slices.ContainsFunc(text, func(name string) bool { return !isNumber(name) && !isMissing(name) }) {
		b.in.warnf(b.firstLine(spec.Vertex(v)), "%s was read as a vertex, though it may mark a missing value", excerpt(text[v]))
	}
}

func (b *builder) firstLine(v spec.Vertex) int {
	if i := slices.IndexFunc(b.pairs, func(p [2]spec.Vertex) bool { return p[0] == v || p[1] == v }); i >= 0 {
		return b.lineOf(i)
	}
	return b.start
}

// plainSpelling drops outer blanks, needless zeros, the case of words, a final
// period, and Unicode's choice among forms of one letter.
func plainSpelling(name string) string {
	name = norm.NFKC.String(strings.TrimFunc(name, isBlank))
	if isNumber(name) && strings.Contains(name, "E+") { // as a spreadsheet shortens it
		if x, err := strconv.ParseFloat(name, 64); err == nil {
			return strconv.FormatFloat(x, 'f', -1, 64)
		}
	}
	whole, fraction, _ := strings.Cut(strings.TrimPrefix(name, "+"), ".")
	if _, ok := count([]byte(whole)); ok && strings.Trim(fraction, "0") == "" {
		return strings.TrimLeft(whole[:len(whole)-1], "0") + whole[len(whole)-1:]
	}
	if len(name) > 2 {
		return strings.ToLower(strings.TrimSuffix(name, "."))
	}
	return name
}
