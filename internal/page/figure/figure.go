// Package figure draws a small edge-colored graph as SVG. The pages and the drawings
// of proofs-notes share it, so that one legend serves both.
package figure

import (
	_ "embed"
	"fmt"
	"html"
	"math"
	"strconv"
	"strings"

	"github.com/vizing-audit/vizing/internal/support/prose"
)

// Style is the CSS that an Image needs.
//
//go:embed figure.css
var Style string

// A Figure is what is shown on a Sheet, whose vertices and edges it follows in order.
type Figure struct {
	Vertices  []Vertex
	Edges     []Edge
	Arrows    [][2]int // the edges of paths, each from one vertex to the next
	Conflicts [][2]int
	Footer    []string // short phrases, set in lines below the graph
}

// A Vertex may hold any text.
type Vertex struct {
	Label  string
	Tags   []string // written beside it
	Hover  string
	Center Emphasis // of a fan
	Marked bool     // a violation names it
	Cut    bool     // some of its edges are not drawn
}

// An Edge has a Color only if it is Colored.
type Edge struct {
	State   State
	Color   int64
	Fan     Emphasis
	Changed bool
	Marked  bool
}

// A State is the kind of an edge's color.
type State uint8

const (
	Uncolored State = iota
	Colored
	Star
	Elsewhere // the edge is in another part of a split graph
)

// Emphasis tells the fans that act from those that stand by.
type Emphasis uint8

const (
	None Emphasis = iota
	Waiting
	Acting
)

var emphasisClass = [...]string{Waiting: " waiting", Acting: " acting"}

// An Image is SVG elements, from back to front, with all text escaped. Figures on one
// sheet have most elements in common.
type Image struct {
	Width, Height int
	Parts         []string
}

// Hue is the paint of a color. Hues repeat, so a color is always written out too.
func Hue(color int64) string {
	hues := [...]string{"#5c6b00", "#0969da", "#1a7f37", "#bc4c00", "#8250df", "#bf3989",
		"#087f8c", "#7d4e00", "#24408e", "#6e1f5c"}
	return hues[uint64(color)%uint64(len(hues))]
}

// Draw draws f.
func (s *Sheet) Draw(f *Figure) Image {
	var parts []string
	add := func(part string) {
		if part != "" {
			parts = append(parts, part)
		}
	}
	for e, edge := range f.Edges {
		add(s.halo(e, edge))
	}
	for e, edge := range f.Edges {
		add(s.edge(e, edge))
	}
	for _, arrow := range f.Arrows {
		add(s.arrow(s.at[arrow[0]], s.at[arrow[1]]))
	}
	for _, conflict := range f.Conflicts {
		add(s.conflict(s.at[conflict[0]], s.at[conflict[1]]))
	}
	for e, edge := range f.Edges {
		add(badge(s.badges[e], edge))
	}
	for v, vertex := range f.Vertices {
		add(s.vertex(v, vertex))
		add(s.tagsOf(v, vertex))
	}
	height := round(s.size.Y)
	for _, line := range prose.Wrap(f.Footer, "   ", (round(s.size.X)-24)/7) {
		add(fmt.Sprintf(`<text class="footer" x="16" y="%d">%s</text>`, height+4, html.EscapeString(line)))
		height += 16
	}
	return Image{round(s.size.X), height, parts}
}

func round(x float64) int { return int(math.Round(x)) }

func xy(p point) string { return strconv.Itoa(round(p.X)) + " " + strconv.Itoa(round(p.Y)) }

func (s *Sheet) line(e int) string {
	return "M" + xy(s.at[s.edges[e][0]]) + "L" + xy(s.at[s.edges[e][1]])
}

func (s *Sheet) halo(e int, edge Edge) string {
	switch {
	case edge.Marked:
		return `<path class="halo marked" d="` + s.line(e) + `"/>`
	case edge.Fan != None:
		return `<path class="halo` + emphasisClass[edge.Fan] + `" d="` + s.line(e) + `"/>`
	}
	return ""
}

func (s *Sheet) edge(e int, edge Edge) string {
	if edge.State == Colored {
		return `<path class="edge" stroke="` + Hue(edge.Color) + `" d="` + s.line(e) + `"/>`
	}
	class := [...]string{Uncolored: "uncolored", Star: "star", Elsewhere: "elsewhere"}[edge.State]
	return `<path class="edge ` + class + `" d="` + s.line(e) + `"/>`
}

// badge writes an edge's color. One that has just changed is filled.
func badge(at point, edge Edge) string {
	switch {
	case edge.State == Star:
		return `<path class="blocking" d="M` + xy(at) + `m0-13l4 8 9 1-7 6 2 9-8-4-8 4 2-9-7-6 9-1z"/>`
	case edge.State == Uncolored && edge.Changed:
		return `<g class="badge changed" color="#59636e" transform="translate(` +
			xy(at) + `)"><circle r="9"/><path d="M-4-4l8 8m0-8l-8 8"/></g>`
	case edge.State != Colored:
		return ""
	}
	class, text := "badge", strconv.FormatInt(edge.Color, 10)
	if edge.Changed {
		class += " changed"
	}
	return fmt.Sprintf(`<g class="%s" color="%s" transform="translate(%s)">%s</g>`, class, Hue(edge.Color), xy(at), pill(text, 9))
}

func pill(text string, r int) string {
	return box("", halfWidth(length(text), r), r) + `<text y="4">` + html.EscapeString(text) + `</text>`
}

func box(attributes string, w, r int) string {
	return fmt.Sprintf(`<rect%s x="%d" y="%d" width="%d" height="%d" rx="%d"/>`, attributes, -w, -r, 2*w, 2*r, r)
}

// arrow keeps to its right, so that two paths in opposite directions both show.
func (s *Sheet) arrow(from, to point) string {
	along := to.Sub(from).Unit()
	side := along.Normal().Times(16)
	from, to = from.Add(side).Add(along.Times(19)), to.Add(side).Sub(along.Times(19))
	return `<path class="path" d="M` + xy(from) + "L" + xy(to) + head(to, along) + `"/>`
}

func (s *Sheet) conflict(from, to point) string {
	bend := s.bend(from, to)
	along := to.Sub(bend).Unit()
	from, to = from.Add(bend.Sub(from).Unit().Times(radius+4)), to.Sub(along.Times(radius+7))
	return `<g class="conflict"><path class="shaft" d="M` + xy(from) + "Q" + xy(bend) +
		" " + xy(to) + `"/><path d="` + head(to, along) + `"/></g>`
}

func head(tip, along point) string {
	base, wing := tip.Sub(along.Times(7)), along.Normal().Times(4)
	return "M" + xy(base.Add(wing)) + "L" + xy(tip) + "L" + xy(base.Sub(wing))
}

func (s *Sheet) vertex(v int, vertex Vertex) string {
	class, ring := "vertex"+emphasisClass[vertex.Center], ""
	if vertex.Cut {
		class += " cut"
	}
	if vertex.Marked {
		ring = box(` class="ring"`, halfWidth(length(vertex.Label), radius)+5, radius+5)
	}
	return fmt.Sprintf(`<g class="%s" transform="translate(%s)"><desc>%s</desc>%s%s</g>`,
		class, xy(s.at[v]), html.EscapeString(vertex.Hover), ring, pill(vertex.Label, radius))
}

func (s *Sheet) tagsOf(v int, vertex Vertex) string {
	if len(vertex.Tags) == 0 {
		return ""
	}
	box := tagBox{vertex: v, label: length(vertex.Label), lines: len(vertex.Tags)}
	var lines strings.Builder
	for i, tag := range vertex.Tags {
		box.columns = max(box.columns, length(tag))
		fmt.Fprintf(&lines, `<text y="%d">%s</text>`, i*lineHeight+10-box.lines*lineHeight/2, html.EscapeString(tag))
	}
	return `<g class="tag" transform="translate(` + xy(s.placeTags(box)) + `)">` + lines.String() + `</g>`
}
