package page

import (
	"slices"

	"github.com/vizing-audit/vizing/internal/page/figure"
	"github.com/vizing-audit/vizing/spec"
)

// The most that is drawn at once.
const (
	mostVertices = 100
	mostEdges    = 150
	mostNamed    = 24 // of the vertices that a violation names
	mostLeaves   = 10 // of one fan, in a neighborhood
	pathMargin   = 5  // edges of a long path on each side of a place that matters
	enoughAround = 24 // a neighborhood with this many vertices gets no more bystanders
)

// A view is the part of a graph that is drawn. It knows edges by their ends, so it
// serves every part of a split graph.
type view struct {
	vertices []spec.Vertex
	index    map[spec.Vertex]int
	edges    [][2]int
	edgeAt   map[[2]spec.Vertex]int
	laidOut  *figure.Sheet
}

func newView() *view {
	return &view{index: map[spec.Vertex]int{}, edgeAt: map[[2]spec.Vertex]int{}}
}

// wholeView is all of g, or nil if that is too large or too dense to read.
func wholeView(g *spec.Graph) *view {
	if g.N() > mostVertices || g.M() > min(mostEdges, 2*g.N()+20) {
		return nil
	}
	w := newView()
	for v := range spec.Vertex(g.N()) {
		w.addVertex(v)
	}
	for _, e := range g.Edges() {
		w.addEdge(e[0], e[1])
	}
	return w
}

func (w *view) has(v spec.Vertex) bool {
	_, ok := w.index[v]
	return ok
}

func (w *view) edge(u, v spec.Vertex) (int, bool) {
	e, ok := w.edgeAt[[2]spec.Vertex{min(u, v), max(u, v)}]
	return e, ok
}

func (w *view) ends(e int) (u, v spec.Vertex) {
	return w.vertices[w.edges[e][0]], w.vertices[w.edges[e][1]]
}

// addVertex reports whether there was room.
func (w *view) addVertex(v spec.Vertex) bool {
	if len(w.vertices) < mostVertices {
		w.place(v)
	}
	return w.has(v)
}

func (w *view) place(v spec.Vertex) int {
	if !w.has(v) {
		w.index[v], w.vertices = len(w.vertices), append(w.vertices, v)
	}
	return w.index[v]
}

func (w *view) addEdge(u, v spec.Vertex) {
	if len(w.edges) < mostEdges && w.addVertex(u) && w.addVertex(v) {
		w.insist(u, v)
	}
}

// insist is addEdge with no limit. Of a loop, only the vertex is drawn.
func (w *view) insist(u, v spec.Vertex) {
	ends := [2]int{w.place(u), w.place(v)}
	if _, drawn := w.edge(u, v); !drawn && u != v {
		w.edgeAt[[2]spec.Vertex{min(u, v), max(u, v)}] = len(w.edges)
		w.edges = append(w.edges, ends)
	}
}

// addIfEdge is addEdge for a pair that a wrong trace may have made up.
func (w *view) addIfEdge(g *spec.Graph, u, v spec.Vertex) {
	if _, ok := g.Between(u, v); ok {
		w.addEdge(u, v)
	}
}

func (w *view) sheet() *figure.Sheet {
	if w.laidOut == nil {
		w.laidOut = figure.NewSheet(len(w.vertices), w.edges)
	}
	return w.laidOut
}

// addNamed adds the vertices, and the edges from the first to the others and from each
// to the next: a violation names a star or a path.
func (w *view) addNamed(g *spec.Graph, named []spec.Vertex) {
	named = named[:min(len(named), mostNamed)]
	for i, v := range named {
		if w.addVertex(v); i > 0 {
			w.addIfEdge(g, named[0], v)
			if len(named) > 3 {
				w.addIfEdge(g, named[i-1], v)
			}
		}
	}
}

// addAround adds a few edges at each vertex, the nearest vertices first. It closes
// cycles only where degrees are low, since a dense drawing cannot be read.
func (w *view) addAround(g *spec.Graph) {
	core := len(w.vertices)
	for i := 0; i < len(w.vertices); i++ {
		v := w.vertices[i]
		for _, arc := range g.Arcs(v)[:min(g.Degree(v), 4)] {
			if w.has(arc.To) && g.Degree(v) <= 4 || !w.has(arc.To) && len(w.vertices) < max(enoughAround, core+8) && i < 5*core {
				w.addEdge(v, arc.To)
			}
		}
	}
}

// neighborhood is the named vertices, with the fans and the paths of the step that
// touch them.
func (s *step) neighborhood(named []spec.Vertex) *view {
	g, w := s.on.g, newView()
	w.addNamed(g, named)
	named = slices.Clone(w.vertices)
	isNamed := func(v spec.Vertex) bool { return slices.Contains(named, v) }
	for _, r := range s.repairs() {
		w.addPath(g, r, isNamed)
	}
	for _, F := range s.fans(w.has) {
		if !F.acting && !touches(&F.Fan, isNamed) {
			continue
		}
		for i, x := range F.Leaves {
			if i < mostLeaves-1 || i == len(F.Leaves)-1 || w.has(x.To) {
				w.addIfEdge(g, F.Center, x.To)
			}
		}
	}
	for _, c := range s.changes {
		if u, v := g.Ends(c.edge); isNamed(u) && isNamed(v) {
			w.addEdge(u, v)
		}
	}
	w.addAround(g)
	return w
}

// addPath adds a path that passes a named vertex. Of a long one it takes the stretches
// at those vertices, at its ends and at its blocking edge.
func (w *view) addPath(g *spec.Graph, r spec.Repair, isNamed func(spec.Vertex) bool) {
	P := r.Path
	var places []int
	for i := range P.Len() + 1 {
		if isNamed(P.Vertex(i)) {
			places = append(places, i)
		}
	}
	if places == nil {
		return
	}
	for _, at := range append(places, 0, min(max(r.Blocked, 0), P.Len()), P.Len()) {
		for i := max(at-pathMargin, 0); i < min(at+pathMargin, P.Len()); i++ {
			w.addIfEdge(g, P.Vertex(i), P.Vertex(i+1))
		}
	}
}

// viewAfter is the neighborhood of the step's first actor, or of one that was already
// in sight. A step with none stays where the last one was.
func (s *step) viewAfter(last *view) *view {
	actors, g := s.actors(), s.on.g
	switch {
	case len(actors) > 0:
		first := 0
		if last != nil {
			first = max(slices.IndexFunc(actors, last.has), 0)
		}
		if w := s.neighborhood(actors[first : first+1]); last == nil || !last.covers(w) {
			return w
		}
	case last == nil && g.M() == 0:
		return s.neighborhood([]spec.Vertex{0})
	case last == nil:
		return s.neighborhood(g.Edges()[max(slices.Index(s.on.colors, spec.Uncolored), 0)][:])
	}
	return last
}

func (w *view) covers(other *view) bool {
	for e := range other.edges {
		if _, ok := w.edge(other.ends(e)); !ok {
			return false
		}
	}
	return w.has(other.vertices[0])
}
