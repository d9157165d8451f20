package trace

import "github.com/vizing-audit/vizing/spec"

// parts follows the recursion of Lemma 3.4. Events number a part's edges by their
// rank in it and the file names them by their ends, so both directions need the part.
type parts struct {
	whole   *spec.Graph
	waiting map[int][]spec.Edge // the parts that are neither split nor begun

	g      *spec.Graph // whose edges the next event numbers
	edges  []spec.Edge // those of g in the whole graph, if g is a part
	offset spec.Color
}

func newParts(g *spec.Graph) parts { return parts{whole: g, g: g} }

func (p *parts) inPart() bool { return p.g != p.whole }

// follow moves past an event. A part out of turn counts as empty: the checkers stop there.
func (p *parts) follow(event spec.Event) {
	switch e := event.(type) {
	case *spec.Split:
		p.split(e)
	case *spec.Part:
		p.edges, p.offset = p.take(e.Part), e.Offset
		part, _ := (&spec.Setup{G: p.whole}).Part(p.edges) // a subgraph of a simple graph is simple
		p.g = part.G
	case *spec.End:
		p.g, p.edges, p.offset = p.whole, nil, 0
	}
}

func (p *parts) split(e *spec.Split) {
	inHalf := make(map[spec.Edge]bool, len(e.Half))
	for _, edge := range e.Half {
		inHalf[edge] = true
	}
	for _, edge := range p.take(e.Part) {
		half := 2*e.Part + 1
		if inHalf[edge] {
			half = 2 * e.Part
		}
		p.waiting[half] = append(p.waiting[half], edge)
	}
}

func (p *parts) take(part int) []spec.Edge {
	if p.waiting == nil {
		all := make([]spec.Edge, p.whole.M())
		for e := range all {
			all[e] = spec.Edge(e)
		}
		p.waiting = map[int][]spec.Edge{1: all}
	}
	edges := p.waiting[part]
	delete(p.waiting, part)
	return edges
}

// inWhole is what a write of the running part means for the whole graph.
func (p *parts) inWhole(w spec.Write) spec.Write {
	if p.inPart() {
		w.Edge = p.edges[w.Edge]
	}
	if w.Color > 0 {
		w.Color += p.offset
	}
	return w
}
