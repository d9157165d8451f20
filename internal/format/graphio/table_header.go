package graphio

import (
	"slices"
	"strings"
	"unicode"
)

// maxTitle is the most rows that may stand above the first edge.
const maxTitle = 20

// roles holds the words that name an edge's two ends in a header.
var roles = [...][2]string{
	{"source", "target"}, {"from", "to"}, {"src", "dst"}, {"src", "dest"}, {"src", "tgt"}, {"src", "trg"},
	{"source", "destination"}, {"source", "dest"}, {"origin", "destination"}, {"start", "end"}, {"tail", "head"},
	{"parent", "child"}, {"sender", "receiver"}, {"sender", "recipient"}, {"ego", "alter"},
	{"quelle", "ziel"}, {"von", "nach"}, {"source", "cible"}, {"origen", "destino"}, {"origem", "destino"},
}

// key is a column's name less its case and punctuation.
func key(name string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, name)
}

// endColumns finds two columns whose names differ in a pair of roles alone,
// such as FromNodeId and ToNodeId.
func endColumns(r row) (ends [2]int, ok bool) {
	if slices.ContainsFunc(r.fields, isNumber) {
		return ends, false
	}
	keys := make([]string, min(len(r.fields), 64))
	for i := range keys {
		keys[i] = key(r.fields[i])
	}
	// The bare words first, so that "source" beats "source_type".
	for _, bare := range [...]bool{true, false} {
		for _, role := range roles {
			for i, k := range keys {
				if bare && k != role[0] || !strings.HasPrefix(k, role[0]) && !strings.HasSuffix(k, role[0]) {
					continue
				}
				if j := slices.Index(keys, strings.Replace(k, role[0], role[1], 1)); j >= 0 {
					return [2]int{i, j}, true
				}
			}
		}
	}
	return ends, false
}

// findHeader returns the row that names the ends by their roles, or -1.
func findHeader(rows []row) int {
	for i, r := range rows[:min(len(rows), maxTitle)] {
		ends, ok := endColumns(r)
		if ok && (i+1 == len(rows) || max(ends[0], ends[1]) < len(rows[i+1].fields)) {
			return i
		}
		if r.wide() && isSurelyEdge(rows, i) {
			break
		}
	}
	return -1
}

// isSurelyEdge tells an edge from a title: it has two numbers, or names that come again.
func isSurelyEdge(rows []row, i int) bool {
	r := rows[i]
	u, v := recurs(rows, i, r.at(0)), recurs(rows, i, r.at(1))
	return startsWithIntegers(r) || u && v || len(r.fields) == 2 && (u || v && !isNumber(r.at(1)))
}

// recurs reports whether a name of row i is in another row, and not in a mere copy of it.
func recurs(rows []row, i int, name string) bool {
	return name != "" && slices.ContainsFunc(rows, func(r row) bool {
		return slices.Contains(r.fields, name) && !slices.Equal(r.fields, rows[i].fields)
	})
}

// labelsNumbers reports whether r has a word where every later row has a number,
// in a column past the ends: "weight", say.
func labelsNumbers(r row, later []row) bool {
	if len(later) == 0 || slices.ContainsFunc(r.fields, isNumber) {
		return false
	}
	for c := 2; c < len(r.fields); c++ {
		if r.fields[c] != "" && !isMissing(r.fields[c]) && isNumber(later[0].at(c)) &&
			all(later, func(l row) bool { return isNumber(l.at(c)) || isMissing(l.at(c)) }) {
			return true
		}
	}
	return false
}

func isMissing(field string) bool {
	return slices.Contains([]string{"", "na", "nan", "null", "none", "inf", "infinity"}, key(field))
}

// isTwinHeader spots "u,v", "node1,node2" or "gene_a,gene_b", unless the later
// rows show that vertices are named so.
func isTwinHeader(r row, later []row) bool {
	a, b := key(r.at(0)), key(r.at(1))
	if len(a) == 0 || len(a) != len(b) || a[:len(a)-1] != b[:len(b)-1] || slices.ContainsFunc(r.fields, isNumber) {
		return false
	}
	stem, tails := a[:len(a)-1], a[len(a)-1:]+b[len(b)-1:]
	if tails != "uv" && tails != "ij" && (stem == "" || tails != "12" && tails != "ab") {
		return false
	}
	if len(later) == 0 {
		return stem == "node" || stem == "vertex"
	}
	return !slices.ContainsFunc(later, func(l row) bool {
		return slices.ContainsFunc([]string{key(l.at(0)), key(l.at(1))}, func(k string) bool {
			return k == a || k == b || stem != "" && strings.HasPrefix(k, stem)
		})
	})
}

// isPlainHeader reports whether row i is a header beyond doubt, though it names no roles.
func isPlainHeader(rows []row, i int) bool {
	r, later := rows[i], rows[i+1:]
	if labelsNumbers(r, later) && (isSideColumn(r.at(2)) || !recurs(rows, i, r.at(0)) && !recurs(rows, i, r.at(1))) {
		return true
	}
	return isTwinHeader(r, later) && (len(key(r.at(0))) > 1 || len(later) > 0 && all(later, startsWithIntegers))
}

// isSideColumn spots a column that holds no end, though it may come first.
func isSideColumn(name string) bool {
	return slices.Contains([]string{"", "id", "index", "no", "row", "edge", "edgeid",
		"unnamed0", "weight", "color", "colour", "type", "label", "date", "time"}, key(name))
}
