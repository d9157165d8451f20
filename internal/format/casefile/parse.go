package casefile

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"math/big"
	"slices"
	"strings"

	"github.com/vizing-audit/vizing/spec"
)

// spareVertices limits the vertices that a case may declare beyond those that its
// lists account for, so that memory follows the size of the file.
const spareVertices = 1_000_000

// A parser reads one case, and remembers where each field began.
type parser struct {
	name   string
	data   []byte
	keys   []string
	fields map[string]json.RawMessage
	offset map[string]int
	err    error
}

// Parse reads a case and validates it. An error begins with "name:line: ".
func Parse(data []byte, name string) (*Case, error) {
	p := &parser{name: name, data: data, fields: map[string]json.RawMessage{}, offset: map[string]int{}}
	if p.split(); p.err != nil {
		return nil, p.err
	}
	var version int
	if !p.get("version", &version, "a whole number") {
		p.fail(0, errors.New(`the case has no "version"`))
	} else if version < 1 || version > Version {
		p.check("version", fmt.Errorf("unknown case version %d; this program reads versions 1 to %d", version, Version))
	}
	c := New(nil)
	p.parameters(c, version)
	p.choices(c)
	p.record(c)
	p.graph(c)
	for _, key := range p.keys {
		if p.fields[key] != nil {
			p.check(key, fmt.Errorf("unknown field %q", key))
		}
	}
	if p.err == nil {
		key, err := "edges", c.Validate(nil)
		if errors.Is(err, ErrClasses) {
			key = "classes"
		}
		p.check(key, err)
	}
	if p.err != nil {
		return nil, p.err
	}
	return c, nil
}

// fail keeps the first error.
func (p *parser) fail(offset int, err error) {
	if p.err == nil && err != nil {
		line := 1 + bytes.Count(p.data[:min(offset, len(p.data))], []byte("\n"))
		p.err = &Error{p.name, line, err}
	}
}

// An Error is a fault in a case file.
type Error struct {
	File string
	Line int
	Err  error
}

func (e *Error) Error() string { return fmt.Sprintf("%s:%d: %v", e.File, e.Line, e.Err) }
func (e *Error) Unwrap() error { return e.Err }

func (p *parser) check(key string, err error) { p.fail(p.offset[key], err) }

// split cuts the object into its fields.
func (p *parser) split() {
	var syntax *json.SyntaxError
	if err := json.Unmarshal(p.data, new(json.RawMessage)); errors.As(err, &syntax) {
		p.fail(max(int(syntax.Offset)-1, 0), fmt.Errorf("not a JSON case: %w", err))
		return
	}
	d := json.NewDecoder(bytes.NewReader(p.data))
	if open, _ := d.Token(); open != json.Delim('{') {
		p.fail(0, errors.New("a case is a JSON object"))
		return
	}
	for d.More() && p.err == nil {
		token, _ := d.Token()
		key, _ := token.(string)
		var value json.RawMessage
		p.fail(int(d.InputOffset()), d.Decode(&value))
		if p.offset[key] = int(d.InputOffset()) - len(value); p.fields[key] != nil {
			p.check(key, fmt.Errorf("field %q is given twice", key))
		}
		p.keys, p.fields[key] = append(p.keys, key), value
	}
}

// get decodes a field into the pointer and takes it out. It reports whether the
// field was there and was what it should be.
func (p *parser) get(key string, into any, what string) bool {
	value := p.fields[key]
	delete(p.fields, key)
	if value == nil || string(value) == "null" {
		return false
	}
	d := json.NewDecoder(bytes.NewReader(value))
	d.DisallowUnknownFields()
	if d.Decode(into) != nil {
		p.check(key, fmt.Errorf("%q must be %s", key, what))
		return false
	}
	return true
}

func (p *parser) parameters(c *Case, version int) {
	p.get("note", &c.Note, "a string")
	p.get("seed", &c.Seed, "a whole number from 0 to 2^64−1")
	p.get("algorithm", &c.Algorithm, "a string")
	p.check("algorithm", OneOf("algorithm", c.Algorithm, Algorithms))
	p.get("blocking", &c.Blocking, "a string")
	p.check("blocking", OneOf("blocking", c.Blocking, Blockings))

	reading, without := Readings[0], []string(nil)
	p.get("reading", &reading, "a string")
	p.check("reading", OneOf("reading", reading, Readings))
	p.get("without", &without, "a list of amendments")
	var err error
	c.Amendments, err = ParseStoredReading(version, reading, without)
	p.check("without", err)

	if p.get("T", &c.T, "a whole number from 1 to 2^63−1") && c.T < 1 {
		p.check("T", fmt.Errorf(`"T" is %d; it must be at least 1, or left out for the paper's`, c.T))
	}
	if p.get("first_alpha", &c.FirstAlpha, "a color") && (c.FirstAlpha < 1 || c.FirstAlpha > 1<<30) {
		p.check("first_alpha", fmt.Errorf(`"first_alpha" is %d, which is no color`, c.FirstAlpha))
	}
	c.Lambda, c.Epsilon = p.rational("lambda", ParseLambda), p.rational("epsilon", ParseEpsilon)
}

// rational reads a number, or a fraction in a string.
func (p *parser) rational(key string, parse func(string) (*big.Rat, error)) *big.Rat {
	var raw json.RawMessage
	if !p.get(key, &raw, "a number") {
		return nil
	}
	x, err := parse(strings.Trim(string(raw), `"`))
	p.check(key, err)
	return x
}

func (p *parser) choices(c *Case) {
	p.get("classes", &c.Classes, "a list of whole numbers")
	var lists map[string][]int
	p.get("choices", &lists, "an object of lists of whole numbers")
	for kind, name := range ChoiceNames {
		c.Choices[kind] = lists[name]
		if slices.ContainsFunc(lists[name], func(pick int) bool { return pick < 0 }) {
			p.check("choices", fmt.Errorf("the %q choices have a negative pick", name))
		}
	}
	for _, name := range sortedKeys(lists) {
		p.check("choices", OneOf("choice", name, ChoiceNames[:]))
	}
}

func (p *parser) record(c *Case) {
	if p.get("expect", &c.Expect, `an object with "outcome" and "violated"`) {
		if o := c.Expect.Outcome; o != "" {
			p.check("expect", OneOf("outcome", o, []spec.Outcome{spec.Colored, spec.Frozen, spec.Aborted}))
		}
		for _, id := range sortedKeys(c.Expect.Violated) {
			p.check("expect", knownClaim(id))
		}
	}
	if p.get("shows", &c.Shows, `an object with "amendment" and "claim"`) {
		_, err := AmendmentByName(c.Shows.Amendment)
		p.check("shows", err)
		p.check("shows", knownClaim(c.Shows.Claim))
	}
}

func knownClaim(id string) error {
	if _, ok := spec.ClaimByID(id); !ok {
		return fmt.Errorf("unknown claim %q", id)
	}
	return nil
}

func (p *parser) graph(c *Case) {
	ends, offsets := p.edges(c)
	n := len(c.Classes)
	for _, e := range ends {
		n = max(n, int(e[0])+1, int(e[1])+1)
	}
	declared, key := n, "edges"
	if p.get("vertices", &declared, "a whole number") {
		if key = "vertices"; declared < n {
			p.check(key, fmt.Errorf(`"vertices" is %d, and the edges and classes need %d`, declared, n))
		}
	}
	if limit := 2*len(ends) + len(c.Classes) + spareVertices; declared > limit {
		p.check(key, fmt.Errorf("the case has %d vertices; the limit for one of its size is %d", declared, limit))
	}
	if p.err != nil {
		return
	}
	var err error
	if c.G, err = spec.NewGraph(declared, ends); err != nil {
		p.fail(offsets[firstRepeat(ends)], err)
		return
	}
	// Find the first edge that spoils the start, for its line.
	φ := spec.NewColoring(c.G, c.Palette())
	for e, color := range c.Start {
		if color < spec.Star || color > φ.Palette() || φ.Apply([]spec.Write{{Edge: spec.Edge(e), Color: color}}) != nil {
			_, err := c.StartColoring()
			p.fail(offsets[e], err)
			return
		}
	}
}

// edges reads the ends and the start colors, with each edge's place in the file.
func (p *parser) edges(c *Case) (ends [][2]spec.Vertex, offsets []int) {
	var raw json.RawMessage
	if !p.get("edges", &raw, "") || raw[0] != '[' {
		p.check("edges", errors.New(`a case needs "edges", a list of [u, v, color]`))
		return nil, nil
	}
	d := json.NewDecoder(bytes.NewReader(raw))
	_, err := d.Token()
	for edge := []*int32{}; err == nil && d.More(); edge = edge[:0] {
		err = d.Decode(&edge)
		offset := p.offset["edges"] + int(d.InputOffset())
		if err != nil && err != io.EOF || len(edge) != 3 || slices.Contains(edge, nil) || *edge[0] < 0 || *edge[1] < 0 {
			p.fail(offset, fmt.Errorf("edge %d must be [u, v, color], with whole numbers and vertices from 0", len(ends)+1))
			return nil, nil
		}
		ends, offsets = append(ends, [2]spec.Vertex{spec.Vertex(*edge[0]), spec.Vertex(*edge[1])}), append(offsets, offset)
		c.Start = append(c.Start, spec.Color(*edge[2]))
	}
	return ends, offsets
}

// firstRepeat finds the first loop, or else the first edge that was listed before.
func firstRepeat(ends [][2]spec.Vertex) int {
	if loop := slices.IndexFunc(ends, func(e [2]spec.Vertex) bool { return e[0] == e[1] }); loop >= 0 {
		return loop
	}
	seen := map[[2]spec.Vertex]bool{}
	return max(0, slices.IndexFunc(ends, func(e [2]spec.Vertex) bool {
		key := [2]spec.Vertex{min(e[0], e[1]), max(e[0], e[1])}
		repeat := seen[key]
		seen[key] = true
		return repeat
	}))
}
