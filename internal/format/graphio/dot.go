package graphio

import (
	"io"
	"slices"
)

// dot reads Graphviz's language. It streams and bounds the nesting, which
// gonum's parser does not.
type dot struct {
	dotLexer
	b     *builder
	depth int

	mentions  []string            // every node named inside a subgraph
	subgraphs map[string][][2]int // the stretches of mentions that each named subgraph holds
	implied   int
}

// dotColor holds the attributes that may give an edge its color.
type dotColor struct{ color, label string }

// value prefers the one that is a number: Graphviz's own colors are not.
func (c dotColor) value() []byte {
	if _, ok := parseColor([]byte(c.color)); ok || c.label == "" {
		return []byte(c.color)
	}
	return []byte(c.label)
}

func dotParser(in *input) parser {
	p := &dot{dotLexer: dotLexer{in: in}}
	p.next()
	return func() (*builder, error) {
		if p.kind == dotEnd && p.err == nil && p.b != nil {
			return nil, io.EOF
		}
		p.graph()
		return p.b, p.err
	}
}

func (p *dot) accept(kind byte) bool {
	if p.kind != kind {
		return false
	}
	p.next()
	return true
}

func (p *dot) expected(what string) {
	found := excerpt(p.text)
	if p.kind == dotEnd {
		found = "the end of the file"
	}
	p.fail(p.in.errorf(p.line, "bad DOT: expected %s, found %s", what, found))
}

func (p *dot) id() string {
	if !p.isID() {
		p.expected("a name")
	}
	text := string(p.text)
	p.next()
	return text
}

func (p *dot) graph() {
	p.b, p.doubled = &builder{in: p.in, start: p.line}, false
	p.mentions, p.subgraphs, p.implied = nil, map[string][][2]int{}, 0
	if p.is("strict") {
		p.next()
	}
	if !p.is("graph") && !p.is("digraph") {
		p.expected(`"graph" or "digraph"`)
	}
	if p.next(); p.isID() {
		p.next()
	}
	p.block(dotColor{})
	p.accept(';')
}

func (p *dot) block(defaults dotColor) {
	if p.depth++; p.depth > maxNesting {
		p.fail(p.in.errorf(p.line, "subgraphs are nested deeper than the limit of %d", maxNesting))
	}
	if !p.accept('{') {
		p.expected(`"{"`)
	}
	for p.err == nil && !p.accept('}') {
		switch {
		case p.accept(';'):
		case p.is("edge"):
			p.next()
			p.attributes(&defaults)
		case p.is("node") || p.is("graph"):
			p.next()
			p.attributes(new(dotColor))
		default:
			p.statement(defaults)
		}
	}
	p.depth--
}

func (p *dot) attributes(c *dotColor) {
	for p.accept('[') {
		for p.err == nil && !p.accept(']') {
			if name := p.id(); p.accept('=') {
				p.assign(name, c)
			}
			if !p.accept(',') {
				p.accept(';')
			}
		}
	}
}

func (p *dot) assign(name string, c *dotColor) {
	if name == dotEscapes {
		p.doubled = string(p.text) == "true"
	}
	switch value := p.id(); name {
	case "color":
		c.color = value
	case "label":
		c.label = value
	}
}

// An operand is one side of an edge: nodes, or the stretches of a subgraph.
type operand struct {
	nodes     []string
	stretches [][2]int
	line      int
}

func (p *dot) statement(color dotColor) {
	chain := []operand{p.operand(color)}
	if len(chain[0].nodes) == 1 && p.accept('=') {
		p.assign(chain[0].nodes[0], new(dotColor))
		return
	}
	p.mention(chain[0])
	for p.accept(dotEdge) {
		chain = append(chain, p.operand(color))
		p.mention(chain[len(chain)-1])
	}
	p.attributes(&color)
	if len(chain) == 1 {
		for _, name := range chain[0].nodes {
			p.try(p.b.addVertex([]byte(name), chain[0].line))
		}
		return
	}
	for i, right := range chain[1:] {
		p.join(p.members(chain[i]), p.members(right), color, right.line)
	}
}

func (p *dot) try(err error) {
	if err != nil {
		p.fail(err)
	}
}

func (p *dot) mention(o operand) {
	if p.depth > 1 {
		p.mentions = append(p.mentions, o.nodes...)
	}
}

func (p *dot) operand(defaults dotColor) operand {
	o := operand{line: p.line}
	if p.kind != '{' && !p.is("subgraph") {
		for more := true; more; more = p.accept(',') {
			for o.nodes = append(o.nodes, p.id()); p.accept(':'); {
				p.id() // a port
			}
		}
		return o
	}
	name, from := "", len(p.mentions)
	if p.is("subgraph") {
		if p.next(); p.isID() {
			name = p.id()
		}
	}
	if name == "" || p.kind == '{' {
		p.block(defaults)
	}
	if o.stretches = append(p.subgraphs[name], [2]int{from, len(p.mentions)}); name != "" {
		p.subgraphs[name] = o.stretches
	}
	return o
}

// members lists the nodes of an operand, each once.
func (p *dot) members(o operand) []string {
	if o.stretches == nil {
		return o.nodes
	}
	var nodes []string
	for _, s := range o.stretches {
		if !p.imply(1+s[1]-s[0], o.line) {
			return nil
		}
		nodes = append(nodes, p.mentions[s[0]:s[1]]...)
	}
	seen := map[string]bool{}
	return slices.DeleteFunc(nodes, func(name string) bool {
		again := seen[name]
		seen[name] = true
		return again
	})
}

// imply charges for work that the size of the text does not bound.
func (p *dot) imply(n, line int) bool {
	if p.implied += n; p.implied > maxImplied+2*len(p.mentions) {
		p.fail(p.in.errorf(line, "the subgraphs imply more edges than the limit of %d", maxImplied))
	}
	return p.err == nil
}

func (p *dot) join(left, right []string, color dotColor, line int) {
	if len(left) == 0 || len(right) == 0 { // a node joined to an empty subgraph is still a node
		for _, name := range slices.Concat(left, right) {
			p.try(p.b.addVertex([]byte(name), line))
		}
		return
	}
	if !p.imply((len(left)-1)*(len(right)-1), line) {
		return
	}
	value := color.value()
	for _, u := range left {
		for _, v := range right {
			if p.try(p.b.addColored([]byte(u), []byte(v), value, line)); p.err != nil {
				return
			}
		}
	}
}
