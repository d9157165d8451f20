package graphio

import (
	"slices"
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
		line := b.start
		if i := slices.IndexFunc(b.pairs, func(p [2]spec.Vertex) bool { return slices.Contains(p[:], max(twin, spec.Vertex(v))) }); i >= 0 {
			line = b.lineOf(i)
		}
		b.in.warnf(line, "%s and %s are two vertices, since names are compared as typed", excerpt(b.names.text[twin]), excerpt(name))
		return
	}
}

// plainSpelling drops outer blanks, needless zeros, the case of words, and
// Unicode's choice among forms of one letter.
func plainSpelling(name string) string {
	name = norm.NFKC.String(strings.TrimFunc(name, isBlank))
	whole, fraction, _ := strings.Cut(strings.TrimPrefix(name, "+"), ".")
	if _, ok := count([]byte(whole)); ok && strings.Trim(fraction, "0") == "" {
		return strings.TrimLeft(whole[:len(whole)-1], "0") + whole[len(whole)-1:]
	}
	if len(name) > 2 {
		return strings.ToLower(name)
	}
	return name
}
