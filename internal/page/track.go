package page

import (
	"slices"

	"github.com/vizing-audit/vizing/spec"
)

// A canvas is a graph with its colors: the whole graph, or one part of a split one.
// Unlike a spec.Coloring, it stays meaningful when it is improper.
type canvas struct {
	g       *spec.Graph
	colors  []spec.Color
	palette int // 0 if M(v) means nothing
	part    int // 0 for the whole graph
	offset  spec.Color
}

// A step is an event with all that is needed to draw it later. The start is step 0.
type step struct {
	number  int
	event   spec.Event // a copy
	on      *canvas
	changes []change
	α, β    spec.Color
	class   int32
	ended   int   // the part whose run this step ends, if any
	earlier *step // in the same phase
}

type change struct {
	edge     spec.Edge
	from, to spec.Color
}

func (s *step) undo() {
	for _, c := range slices.Backward(s.changes) {
		s.on.colors[c.edge] = c.from
	}
}

func (s *step) redo() {
	for _, c := range s.changes {
		s.on.colors[c.edge] = c.to
	}
}

// write passes over an edge that a wrong trace has made up.
func (s *step) write(writes ...spec.Write) {
	for _, w := range writes {
		if 0 <= w.Edge && int(w.Edge) < len(s.on.colors) {
			s.changes = append(s.changes, change{w.Edge, s.on.colors[w.Edge], w.Color})
			s.on.colors[w.Edge] = w.Color
		}
	}
}

// A tracker follows the coloring through the events. It trusts them only to name
// vertices of the graph, since the last event of a failing trace can be anything.
type tracker struct {
	run   spec.Setup
	all   *canvas
	parts map[int][]spec.Edge // those that are not yet split or run
	last  *step
}

func newTracker(s spec.Setup) tracker {
	t := tracker{run: s, all: &canvas{g: s.G, colors: make([]spec.Color, s.G.M()), palette: s.Palette()}}
	copy(t.all.colors, s.Start)
	if s.Splitting().Levels > 0 {
		edges := make([]spec.Edge, s.G.M())
		for e := range edges {
			edges[e] = spec.Edge(e)
		}
		t.parts, t.all.palette = map[int][]spec.Edge{1: edges}, 0
	}
	t.last = &step{on: t.all}
	return t
}

// advance lands the event's writes.
func (t *tracker) advance(event spec.Event) *step {
	before := t.last
	s := &step{
		number: before.number + 1, event: snapshot(event), on: before.on,
		α: before.α, β: before.β, class: before.class, earlier: before,
	}
	switch e := event.(type) {
	case *spec.Phase:
		s.α, s.β, s.class, s.earlier = e.Alpha, 0, e.Class, nil
	case *spec.Conflicts:
		s.β = e.Beta
	case *spec.Matching:
		for _, edge := range e.Edges {
			s.write(spec.Write{Edge: edge, Color: s.α})
		}
	case *spec.Merge:
		for _, join := range e.Joins {
			s.write(join.Writes...)
		}
	case *spec.Step:
		for _, r := range e.Repairs {
			s.write(r.Writes...)
		}
	case *spec.Recolor:
		s.earlier = nil
		s.write(e.Writes...)
	case *spec.Split:
		s.earlier = nil
		t.split(e)
	case *spec.Part:
		s.earlier = nil
		t.beginPart(s, e)
	case *spec.End:
		s.earlier = nil
		t.endPart(s)
	case *spec.Iteration, *spec.Fix:
		s.earlier = nil
	}
	t.last = s
	return s
}

func (t *tracker) split(e *spec.Split) {
	edges, ok := t.parts[e.Part]
	if !ok {
		return
	}
	delete(t.parts, e.Part)
	half := slices.Sorted(slices.Values(e.Half))
	t.parts[2*e.Part], t.parts[2*e.Part+1] = nil, nil
	for _, edge := range edges {
		p := 2*e.Part + 1
		if _, in := slices.BinarySearch(half, edge); in {
			p--
		}
		t.parts[p] = append(t.parts[p], edge)
	}
}

func (t *tracker) beginPart(s *step, e *spec.Part) {
	edges, ok := t.parts[e.Part]
	if !ok {
		return
	}
	if part, err := t.run.Part(edges); err == nil {
		s.on = &canvas{part.G, make([]spec.Color, len(edges)), part.Palette(), e.Part, e.Offset}
	}
}

// endPart carries the colors of a part over to the whole graph.
func (t *tracker) endPart(s *step) {
	part := s.on
	if part == t.all {
		return
	}
	s.on, s.ended = t.all, part.part
	for i, edge := range t.parts[part.part] {
		c := part.colors[i]
		if c > 0 {
			c += part.offset
		}
		s.write(spec.Write{Edge: edge, Color: c})
	}
}

// snapshot copies what is drawn of an event, which its sender will reuse.
func snapshot(event spec.Event) spec.Event {
	switch e := event.(type) {
	case *spec.Schedule:
		return &spec.Schedule{Hops: e.Hops, Vertices: slices.Clone(e.Vertices), Classes: slices.Clone(e.Classes)}
	case *spec.Phase:
		return new(*e)
	case *spec.Matching:
		return new(spec.Matching)
	case *spec.Grow:
		return &spec.Grow{Fans: cloneFans(e.Fans)}
	case *spec.Items:
		return &spec.Items{Fans: cloneFans(e.Fans)}
	case *spec.Merge:
		joins := slices.Clone(e.Joins)
		for i := range joins {
			joins[i].Writes = slices.Clone(joins[i].Writes)
		}
		return &spec.Merge{Joins: joins}
	case *spec.Conflicts:
		return &spec.Conflicts{
			Beta: e.Beta, Centers: slices.Clone(e.Centers), Next: slices.Clone(e.Next), Colors: slices.Clone(e.Colors),
		}
	case *spec.Step:
		repairs := slices.Clone(e.Repairs)
		for i := range repairs {
			repairs[i].Path.Arcs, repairs[i].Writes = slices.Clone(repairs[i].Path.Arcs), nil
		}
		return &spec.Step{Line: e.Line, Repairs: repairs}
	case *spec.Freeze:
		return &spec.Freeze{Centers: slices.Clone(e.Centers)}
	case *spec.Recolor:
		return new(spec.Recolor)
	case *spec.Split:
		return &spec.Split{Part: e.Part}
	case *spec.Part:
		return new(*e)
	case *spec.Fix:
		return &spec.Fix{Vertex: e.Vertex}
	case *spec.End:
		return &spec.End{Outcome: e.Outcome}
	}
	return event
}

func cloneFans(fans []spec.Fan) []spec.Fan {
	fans = slices.Clone(fans)
	for i := range fans {
		fans[i].Leaves = slices.Clone(fans[i].Leaves)
	}
	return fans
}
