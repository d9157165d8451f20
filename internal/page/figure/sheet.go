package figure

import (
	"math"
	"unicode/utf8"

	"github.com/vizing-audit/vizing/internal/page/layout"
)

type point = layout.Point

// Sizes, in pixels.
const (
	edgeLength = 88
	margin     = 58
	radius     = 13 // of a vertex
	lineHeight = 13
)

// A Sheet is a graph with a place for everything, on which many figures can be drawn.
type Sheet struct {
	at     []point
	edges  [][2]int
	badges []point // for each edge, where its color is written
	size   point
	tags   map[tagBox]point
}

// NewSheet lays out a graph on the vertices 0..n-1.
func NewSheet(n int, edges [][2]int) *Sheet {
	at, size := layout.Place(n, edges)
	return SheetAt(at, size, edges)
}

// SheetAt uses a given layout, in the units of layout.Place.
func SheetAt(at []layout.Point, size layout.Point, edges [][2]int) *Sheet {
	border := point{X: margin, Y: margin}
	s := &Sheet{edges: edges, size: size.Times(edgeLength).Add(border.Times(2)), tags: map[tagBox]point{}}
	for _, p := range at {
		s.at = append(s.at, p.Times(edgeLength).Add(border))
	}
	for e := range edges {
		s.badges = append(s.badges, s.placeBadge(e))
	}
	return s
}

// placeBadge finds the point nearest to the middle of an edge that is clear of the others.
func (s *Sheet) placeBadge(e int) (best point) {
	most := -1.0
	for _, t := range []float64{0.5, 0.42, 0.58, 0.35, 0.65, 0.28, 0.72, 0.2, 0.8} {
		p := s.at[s.edges[e][0]].Toward(s.at[s.edges[e][1]], t)
		room := min(s.room(p, e), 14)
		if room > most {
			best, most = p, room
		}
	}
	return best
}

// room is the distance from p to the nearest thing drawn, one edge aside.
func (s *Sheet) room(p point, but int) float64 {
	room := math.Inf(1)
	for _, v := range s.at {
		room = min(room, p.Sub(v).Len()-radius)
	}
	for _, badge := range s.badges {
		room = min(room, p.Sub(badge).Len()-9)
	}
	for e, ends := range s.edges {
		if e != but {
			room = min(room, p.Off(s.at[ends[0]], s.at[ends[1]]).Len())
		}
	}
	return room
}

// bend is the control point of an arc, on the side with more room. Two arcs between
// the same vertices coincide, as one arc with two heads.
func (s *Sheet) bend(from, to point) (best point) {
	if from.X > to.X || from.X == to.X && from.Y > to.Y {
		from, to = to, from
	}
	most := math.Inf(-1)
	for _, side := range []float64{-80, 80} {
		control, room := from.Toward(to, 0.5).Add(to.Sub(from).Unit().Normal().Times(side)), 0.0
		for _, t := range []float64{0.2, 0.35, 0.5, 0.65, 0.8} {
			room += min(s.room(from.Toward(control, t).Toward(control.Toward(to, t), t), -1), 20)
		}
		if room > most+1 {
			best, most = control, room
		}
	}
	return best
}

// A tagBox is some lines of text that belong beside a vertex.
type tagBox struct{ vertex, label, columns, lines int }

// placeTags gives the middle of the box, on the side of the vertex with the most room.
func (s *Sheet) placeTags(box tagBox) point {
	if p, ok := s.tags[box]; ok {
		return p
	}
	half := point{X: float64(box.columns*13) / 4, Y: float64(box.lines*lineHeight) / 2}
	reach := half.Add(point{X: float64(halfWidth(box.label, radius) + 6), Y: radius + 6})
	most := math.Inf(-1)
	for i, d := range [][2]float64{{0, -1}, {0, 1}, {-1, 0}, {1, 0}, {-.8, -.8},
		{.8, -.8}, {-.8, .8}, {.8, .8}, {-.5, -1}, {.5, -1}, {-.5, 1}, {.5, 1}} {
		middle := s.at[box.vertex].Add(point{X: float64(d[0] * reach.X), Y: float64(d[1] * reach.Y)})
		// Straight beside a vertex, a tag is the least likely to be taken for a neighbor's.
		if room := s.roomAround(middle, half) - float64(i/4*40); room > most+1 {
			s.tags[box], most = middle, room
		}
	}
	return s.tags[box]
}

// roomAround scores a box by points on its rim. One that leaves the sheet is the worst.
func (s *Sheet) roomAround(middle, half point) (score float64) {
	for _, x := range []float64{-1, -0.5, 0, 0.5, 1} {
		for _, y := range []float64{-1, 1} {
			p := middle.Add(point{X: float64(x * half.X), Y: float64(y * half.Y)})
			if p.X < 0 || p.Y < 0 || p.X > s.size.X || p.Y > s.size.Y {
				score -= 1000
			}
			score -= 400 / (min(max(s.room(p, -1), 0), 8) + 2)
		}
	}
	return score
}

// halfWidth is that of a rounded box around so many characters.
func halfWidth(characters, least int) int { return max(least, 4+characters*7/2) }

func length(text string) int { return utf8.RuneCountInString(text) }
