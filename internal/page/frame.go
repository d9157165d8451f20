package page

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/vizing-audit/vizing/internal/page/figure"
	"github.com/vizing-audit/vizing/internal/support/prose"
	"github.com/vizing-audit/vizing/spec"
)

// A frame is one step, drawn.
type frame struct {
	Step     int
	Caption  string
	Lines    []string // one for each fan that acts
	Notes    []string // what is left out
	Failures []failure
	Images   []figure.Image // before and after, or just one if the step writes nothing
}

// draw lands the step's writes, which flush has taken back.
func (r *Recorder) draw(s *step, failures []failure) frame {
	w := r.view
	sc := scene{step: s, view: w, name: r.name, fans: s.fans(w.has), named: namedBy(failures)}
	f := frame{Step: s.number, Caption: s.caption(), Lines: sc.lines(), Failures: failures}
	if len(r.frames) > 0 {
		if last := r.frames[len(r.frames)-1].Step; last+2 == s.number {
			f.Notes = append(f.Notes, fmt.Sprintf("Step %d is left out of this page.", last+1))
		} else if last+2 < s.number {
			f.Notes = append(f.Notes, fmt.Sprintf("Steps %d to %d are left out of this page.", last+1, s.number-1))
		}
	}
	if r.whole == nil {
		f.Notes = append(f.Notes, w.note(r.setup.G))
	}
	if s.on.part > 0 {
		f.Notes = append(f.Notes,
			fmt.Sprintf("This is part %d, in its own colors; %d is added to them at its end.", s.on.part, s.on.offset))
	}
	if len(s.changes) > 0 {
		f.Images = append(f.Images, sc.image(false))
	}
	s.redo()
	f.Images = append(f.Images, sc.image(true))
	for _, image := range f.Images {
		for i, part := range image.Parts {
			image.Parts[i] = r.parts.all[r.parts.number(part)] // frames share their strings
		}
	}
	return f
}

func (w *view) note(g *spec.Graph) string {
	return fmt.Sprintf(
		"Only a neighborhood is drawn: %d of %d vertices and %d of %d edges. A dashed vertex has more edges.",
		len(w.vertices), g.N(), len(w.edges), g.M())
}

// A scene is a step as seen in a view.
type scene struct {
	*step
	view  *view
	name  func(spec.Vertex) string
	fans  []shownFan
	named []spec.Vertex
}

// image draws the canvas as it now is.
func (sc *scene) image(after bool) figure.Image {
	f := &figure.Figure{Edges: sc.edges(after)}
	for _, v := range sc.view.vertices {
		x, M := sc.vertex(v)
		if f.Vertices = append(f.Vertices, x); x.Marked && M != "" && len(f.Footer) < 6 {
			f.Footer = append(f.Footer, M)
		}
	}
	for _, F := range sc.fans {
		if _, merge := sc.event.(*spec.Merge); !merge || after && !F.gone || !after && !F.fresh {
			sc.addFan(f, F, !after || len(sc.changes) == 0)
		}
	}
	for _, r := range sc.repairs() {
		for i := range r.Path.Len() {
			u, v := r.Path.Vertex(i), r.Path.Vertex(i+1)
			if _, ok := sc.view.edge(u, v); ok && len(f.Arrows) < 2*mostEdges {
				f.Arrows = append(f.Arrows, [2]int{sc.view.index[u], sc.view.index[v]})
			}
		}
	}
	if !after || len(sc.changes) == 0 {
		sc.addConflicts(f)
	}
	if e, ok := sc.event.(*spec.Schedule); ok {
		for i, v := range e.Vertices[:min(len(e.Vertices), len(e.Classes))] {
			sc.tag(f, v, "class", e.Classes[i])
		}
	}
	return sc.view.sheet().Draw(f)
}

// tag writes a value beside a vertex that is in sight and has room for it.
func (sc *scene) tag(f *figure.Figure, v spec.Vertex, what string, value int32) {
	i, ok := sc.view.index[v]
	if !ok {
		return
	}
	if x, text := &f.Vertices[i], fmt.Sprint(what, " ", value); len(x.Tags) < 4 && !slices.Contains(x.Tags, text) {
		x.Tags = append(x.Tags, text)
	}
}

func (sc *scene) edges(after bool) []figure.Edge {
	edges := make([]figure.Edge, len(sc.view.edges))
	for i := range edges {
		switch e, ok := sc.on.g.Between(sc.view.ends(i)); {
		case !ok:
			edges[i].State = figure.Elsewhere
		case sc.on.colors[e] == spec.Star:
			edges[i].State = figure.Star
		case sc.on.colors[e] != spec.Uncolored:
			edges[i] = figure.Edge{State: figure.Colored, Color: int64(sc.on.colors[e])}
		}
	}
	for _, c := range sc.changes {
		if i, ok := sc.view.edge(sc.on.g.Ends(c.edge)); ok && after && c.from != c.to {
			edges[i].Changed = true
		}
	}
	return edges
}

// vertex also writes out M(v), where there is a palette.
func (sc *scene) vertex(v spec.Vertex) (x figure.Vertex, M string) {
	number := strconv.Itoa(int(v))
	x = figure.Vertex{Label: number, Hover: "vertex " + number, Marked: slices.Contains(sc.named, v)}
	if sc.name != nil && sc.name(v) != number {
		x.Tags, x.Hover = []string{"“" + shorten(sc.name(v), 14) + "”"}, x.Hover+": "+shorten(sc.name(v), 200)
	}
	used, load, hidden := make([]bool, sc.on.palette+1), 0, 0
	for _, arc := range sc.on.g.Arcs(v) {
		if c := sc.on.colors[arc.Edge]; c == spec.Star {
			load++
		} else if 0 < c && int(c) < len(used) {
			used[c] = true
		}
		if _, drawn := sc.view.edge(v, arc.To); !drawn {
			hidden++
		}
	}
	if sc.on.palette > 0 {
		M = fmt.Sprintf("M(%d) = %s", v, missing(used))
		x.Hover += "\n" + M
	}
	if load > 0 {
		x.Hover += fmt.Sprintf("\nload %d", load)
	}
	if x.Cut = hidden > 0; x.Cut {
		x.Hover += "\n" + prose.Count(hidden, "edge") + " not drawn"
	}
	return x, M
}

// missing writes the set of colors that are not used, with long runs as ranges.
func missing(used []bool) string {
	const few = 16
	var items []string
	for c := 1; c < len(used) && len(items) <= few; c++ {
		last := c
		for last < len(used) && !used[last] {
			last++
		}
		if last-c > 3 {
			items, c = append(items, fmt.Sprintf("%d–%d", c, last-1)), last
		} else if last > c {
			items = append(items, strconv.Itoa(c))
		}
	}
	if len(items) > few {
		items[few] = "…"
	}
	return "{" + strings.Join(items, ", ") + "}"
}

func shorten(text string, most int) string {
	for i := range text {
		if most--; most < 0 {
			return text[:i] + "…"
		}
	}
	return text
}

// addFan gives m(x) only while the fan is unchanged.
func (sc *scene) addFan(f *figure.Figure, F shownFan, unchanged bool) {
	emphasis := figure.Waiting
	if F.acting {
		emphasis = figure.Acting
	}
	if i, ok := sc.view.index[F.Center]; ok {
		f.Vertices[i].Center = max(f.Vertices[i].Center, emphasis)
	}
	for _, x := range F.Leaves {
		if e, ok := sc.view.edge(F.Center, x.To); ok {
			f.Edges[e].Fan = max(f.Edges[e].Fan, emphasis)
			if F.Kind == spec.Normal && unchanged {
				sc.tag(f, x.To, "m =", int32(x.M))
			}
		}
	}
}

// addConflicts draws the conflict graph at its own step and at its repair lines.
func (sc *scene) addConflicts(f *figure.Figure) {
	for s := sc.step; s != nil; s = s.earlier {
		e, ok := s.event.(*spec.Conflicts)
		if !ok {
			continue
		}
		for i, v := range e.Centers[:min(len(e.Centers), len(e.Next), len(e.Colors))] {
			if len(e.Centers) > 1 {
				sc.tag(f, v, "turn", e.Colors[i])
			}
			if j := int(e.Next[i]); 0 <= j && j < len(e.Centers) && sc.view.has(v) &&
				sc.view.has(e.Centers[j]) && len(f.Conflicts) < mostVertices {
				f.Conflicts = append(f.Conflicts, [2]int{sc.view.index[v], sc.view.index[e.Centers[j]]})
			}
		}
		return
	}
}
