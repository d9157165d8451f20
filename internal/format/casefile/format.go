package casefile

import (
	"bytes"
	"encoding/json"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/vizing-audit/vizing/spec"
)

// Format writes the case for a reader: a field a line, and a few edges a line.
func (c *Case) Format() []byte {
	return []byte("{\n  " + strings.Join(c.fields(false), ",\n  ") + "\n}\n")
}

// Line writes the case for a program: on one line, and always with "vertices".
func (c *Case) Line() []byte { return []byte("{" + strings.Join(c.fields(true), ",") + "}\n") }

func (c *Case) fields(oneLine bool) (fields []string) {
	colon := ": "
	if oneLine {
		colon = ":"
	}
	add := func(key, value string) { fields = append(fields, compact(key)+colon+value) }
	add("version", compact(VersionFor(c.Amendments)))
	if c.Note != "" {
		add("note", compact(c.Note))
	}
	add("algorithm", compact(c.Algorithm))
	reading, without := ReadingOf(c.Amendments)
	add("reading", compact(reading))
	if without != nil {
		add("without", compact(without))
	}
	add("blocking", compact(c.Blocking))
	if c.T > 0 {
		add("T", compact(c.T))
	}
	if c.Lambda != nil {
		add("lambda", compact(c.Lambda.RatString()))
	}
	if c.Epsilon != nil {
		add("epsilon", compact(c.Epsilon.RatString()))
	}
	if c.FirstAlpha > 1 {
		add("first_alpha", compact(c.FirstAlpha))
	}
	add("seed", compact(c.Seed))
	if n := c.G.N(); oneLine || n > 0 && c.Classes == nil && c.G.Degree(spec.Vertex(n-1)) == 0 {
		add("vertices", compact(n))
	}
	add("edges", c.formatEdges(oneLine))
	if c.Classes != nil {
		add("classes", compact(c.Classes))
	}
	if !c.Choices.IsZero() {
		lists := map[string][]int{}
		for kind, picks := range c.Choices {
			if picks != nil {
				lists[ChoiceNames[kind]] = picks
			}
		}
		add("choices", compact(lists))
	}
	if c.Shows != nil {
		add("shows", compact(c.Shows))
	}
	if c.Expect != nil {
		add("expect", compact(c.Expect))
	}
	return fields
}

func (c *Case) formatEdges(oneLine bool) string {
	b := []byte{'['}
	for e, ends := range c.G.Edges() {
		switch {
		case e > 0 && oneLine:
			b = append(b, ',')
		case e > 0 && e%8 == 0:
			b = append(b, ",\n    "...)
		case e > 0:
			b = append(b, ", "...)
		}
		b = fmt.Appendf(b, "[%d,%d,%d]", ends[0], ends[1], c.Color(spec.Edge(e)))
	}
	return string(append(b, ']'))
}

// compact is the JSON of a value of this package, none of which can fail to encode.
func compact[T any](value T) string {
	var b bytes.Buffer
	e := json.NewEncoder(&b)
	e.SetEscapeHTML(false)
	if err := e.Encode(value); err != nil {
		panic(err)
	}
	return strings.TrimSuffix(b.String(), "\n")
}

func sortedKeys[V any](m map[string]V) []string { return slices.Sorted(maps.Keys(m)) }
