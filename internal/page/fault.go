package page

import (
	"cmp"
	"fmt"
	"io"
	"maps"
	"slices"

	"github.com/vizing-audit/vizing/internal/page/figure"
	"github.com/vizing-audit/vizing/internal/verify"
	"github.com/vizing-audit/vizing/spec"
)

// A Verdict is the judgment of somebody's coloring.
type Verdict struct {
	Title    string
	Violated bool
	Text     string   // the verdict in a line
	Details  []string // blocks of preformatted text

	G       *spec.Graph              // nil if there is nothing to draw
	Name    func(spec.Vertex) string // nil is by number; it also names the strangers of Entries
	Entries []verify.Entry
	Fault   *verify.Fault // nil if the entries are right, or if there are none to judge
}

type faultSection struct {
	*Verdict
	Notes []string
	Panel *panel
}

// Write writes the page: the graph in these colors, with the fault marked.
func (v *Verdict) Write(w io.Writer) error {
	section := &faultSection{Verdict: v}
	if v.G != nil && v.G.N() > 0 {
		view := v.view(section)
		section.Panel = inline("", view.sheet().Draw(v.figure(view)))
	}
	return (&document{Title: v.Title, Fault: section}).write(w)
}

func (v *Verdict) inGraph(x spec.Vertex) bool { return 0 <= x && int(x) < v.G.N() }

func (v *Verdict) named() []spec.Vertex {
	if v.Fault == nil {
		return nil
	}
	return v.Fault.Vertices
}

func (v *Verdict) view(section *faultSection) *view {
	section.Notes = []string{describeGraph(v.G) + "."}
	if v.Fault != nil && v.Fault.Kind == verify.TooManyColors {
		section.Notes = append(section.Notes,
			"No one edge is to blame. Those marked have the rarest colors, as many as are over the bound.")
	}
	w := wholeView(v.G)
	if w == nil {
		w = newView()
		w.addNamed(v.G, slices.DeleteFunc(slices.Clone(v.named()), func(x spec.Vertex) bool { return !v.inGraph(x) }))
		if surplus := v.surplus(); surplus != nil {
			entry := v.Entries[slices.IndexFunc(v.Entries, func(e verify.Entry) bool { return surplus[e.Color] })]
			w.addEdge(entry.U, entry.V)
		}
		if len(w.vertices) == 0 {
			w.addVertex(busiest(v.G))
		}
		w.addAround(v.G)
		section.Notes = append(section.Notes, w.note(v.G))
	}
	if v.Fault != nil && v.Fault.Kind == verify.ExtraEdge {
		w.insist(v.Fault.Vertices[0], v.Fault.Vertices[1])
	}
	return w
}

func busiest(g *spec.Graph) (v spec.Vertex) {
	for g.Degree(v) < g.MaxDegree() {
		v++
	}
	return v
}

func (v *Verdict) figure(w *view) *figure.Figure {
	f := &figure.Figure{Edges: make([]figure.Edge, len(w.edges))}
	for _, x := range w.vertices {
		f.Vertices = append(f.Vertices, v.vertex(w, x))
	}
	for _, entry := range slices.Backward(v.Entries) { // of a repeated edge, the first entry shows
		if e, ok := w.edge(entry.U, entry.V); ok {
			f.Edges[e] = figure.Edge{State: figure.Colored, Color: entry.Color}
		}
	}
	for i, x := range v.named() {
		if e, ok := w.edge(v.named()[0], x); ok && i > 0 {
			f.Edges[e].Marked = true
		}
	}
	if surplus := v.surplus(); surplus != nil {
		for e := range f.Edges {
			f.Edges[e].Marked = surplus[f.Edges[e].Color]
		}
	}
	return f
}

// surplus picks as many colors as are over the bound: the rarest, and of those the highest.
func (v *Verdict) surplus() map[int64]bool {
	if v.Fault == nil || v.Fault.Kind != verify.TooManyColors {
		return nil
	}
	uses := map[int64]int{}
	for _, entry := range v.Entries {
		uses[entry.Color]++
	}
	colors := slices.SortedFunc(maps.Keys(uses), func(a, b int64) int { return cmp.Or(uses[a]-uses[b], cmp.Compare(b, a)) })
	picked := map[int64]bool{}
	for _, c := range colors[:v.Fault.Colors-v.Fault.Limit] {
		picked[c] = true
	}
	return picked
}

func (v *Verdict) vertex(w *view, x spec.Vertex) figure.Vertex {
	name := fmt.Sprint(x)
	if v.Name != nil {
		name = v.Name(x)
	}
	drawn := figure.Vertex{Label: name, Hover: shorten(name, 200), Marked: slices.Contains(v.named(), x)}
	if shorten(name, 6) != name {
		drawn.Label, drawn.Tags = "", []string{shorten(name, 14)}
	}
	if !v.inGraph(x) {
		drawn.Hover += "\nnot in the graph"
		return drawn
	}
	drawn.Hover += fmt.Sprint("\ndegree ", v.G.Degree(x))
	drawn.Cut = slices.ContainsFunc(v.G.Arcs(x), func(arc spec.Arc) bool {
		_, ok := w.edge(x, arc.To)
		return !ok
	})
	return drawn
}
