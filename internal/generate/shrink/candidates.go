package shrink

import (
	"iter"
	"slices"

	"github.com/vizing-audit/vizing/internal/format/casefile"
	"github.com/vizing-audit/vizing/internal/generate/casegen"
	"github.com/vizing-audit/vizing/spec"
)

// smallCase is the size up to which every edit is tried, the quadratic ones too.
const smallCase = 60

// Candidates yields legal cases that are simpler than c, the boldest first. Each
// lowers the edges, or the vertices, or T, or the colors, or the choices, and raises
// none that come earlier in that list; so shrinking ends.
func Candidates(c *casefile.Case) iter.Seq[*casefile.Case] {
	return func(yield func(*casefile.Case) bool) {
		offer := func(d *draft) bool {
			next := d.build()
			return next == nil || yield(next)
		}
		for _, edits := range []func(*casefile.Case, func(*draft) bool) bool{
			dropEdges, shortenPaths, joinVertices, simplifyParameters, lowerColors, simplifyChoices,
		} {
			if !edits(c, offer) {
				return
			}
		}
	}
}

type edge struct {
	u, v  spec.Vertex
	color spec.Color
}

// A draft is a case whose edges can be edited.
type draft struct {
	casefile.Case
	edges []edge
}

func newDraft(c *casefile.Case) *draft {
	d := &draft{Case: *c}
	for e, ends := range c.G.Edges() {
		d.edges = append(d.edges, edge{ends[0], ends[1], c.Color(spec.Edge(e))})
	}
	return d
}

// rename replaces the vertex old with v.
func (d *draft) rename(old, v spec.Vertex) *draft {
	for i, e := range d.edges {
		if e.u == old {
			d.edges[i].u = v
		}
		if e.v == old {
			d.edges[i].v = v
		}
	}
	return d
}

// build drops the isolated vertices, closes the gaps among the classes, and fits
// the colors to the palette. It returns nil if the result is not legal.
func (d *draft) build() *casefile.Case {
	var kept []spec.Vertex
	for _, e := range d.edges {
		kept = append(kept, e.u, e.v)
	}
	kept = sortedSet(kept)
	c := d.Case
	ends := make([][2]spec.Vertex, len(d.edges))
	c.Start = make([]spec.Color, len(d.edges))
	for i, e := range d.edges {
		ends[i], c.Start[i] = [2]spec.Vertex{rank(kept, e.u), rank(kept, e.v)}, e.color
	}
	var err error
	if c.G, err = spec.NewGraph(len(kept), ends); err != nil {
		return nil
	}
	if c.Classes != nil {
		c.Classes = make([]int32, len(kept))
		for i, v := range kept {
			c.Classes[i] = d.Classes[v]
		}
		closeGaps(c.Classes)
	}
	if slices.ContainsFunc(c.Start, func(color spec.Color) bool { return int(color) > c.Palette() }) {
		closeGaps(c.Start)
	}
	if c.Validate(nil) != nil && c.Classes != nil {
		refit(&c)
	}
	if c.Validate(nil) != nil {
		return nil
	}
	return &c
}

// refit keeps the classes' order, but moves each vertex to the first that it fits.
func refit(c *casefile.Case) {
	order := make([]spec.Vertex, c.G.N())
	for v := range order {
		order[v] = spec.Vertex(v)
	}
	slices.SortStableFunc(order, func(u, v spec.Vertex) int { return int(c.Classes[u] - c.Classes[v]) })
	c.Classes = casegen.FirstFit(c.G, c.ScheduleHops(), order)
}

func sortedSet[T ~int32](list []T) []T {
	slices.Sort(list)
	return slices.Compact(list)
}

func rank[T ~int32](set []T, x T) T {
	i, _ := slices.BinarySearch(set, x)
	return T(i)
}

// closeGaps renumbers the positive values from 1, in the same order.
func closeGaps[T ~int32](list []T) {
	used := sortedSet(slices.DeleteFunc(slices.Clone(list), func(x T) bool { return x <= 0 }))
	for i, x := range list {
		if x > 0 {
			list[i] = rank(used, x) + 1
		}
	}
}

// andLowerT offers the draft, and then the same with a shorter T.
func andLowerT(d *draft, offer func(*draft) bool) bool {
	for by := range int64(3) {
		if e := *d; by == 0 || d.T > by {
			if e.T -= by; !offer(&e) {
				return false
			}
		}
	}
	return true
}

func dropEdges(c *casefile.Case, offer func(*draft) bool) bool {
	m := c.G.M()
	for size := (m + 1) / 2; size >= max(1, m/smallCase); size /= 2 {
		for from := 0; from < m; from += size {
			d := newDraft(c)
			d.edges = slices.Delete(d.edges, from, min(from+size, m))
			if size > 1 && !offer(d) || size == 1 && !andLowerT(d, offer) {
				return false
			}
		}
	}
	return true
}

// shortenPaths takes out two colored edges that meet and joins their far ends,
// which keeps a path alternating.
func shortenPaths(c *casefile.Case, offer func(*draft) bool) bool {
	for v := range spec.Vertex(min(c.G.N(), 4*smallCase)) {
		arcs := c.G.Arcs(v)
		for i, a := range arcs[:min(len(arcs), 4)] {
			for _, b := range arcs[:i] {
				if c.Color(a.Edge) <= 0 || c.Color(b.Edge) <= 0 {
					continue
				}
				d := newDraft(c)
				d.edges = slices.Delete(d.edges, int(max(a.Edge, b.Edge)), int(max(a.Edge, b.Edge))+1)
				d.edges = slices.Delete(d.edges, int(min(a.Edge, b.Edge)), int(min(a.Edge, b.Edge))+1)
				if !andLowerT(d.rename(a.To, b.To), offer) {
					return false
				}
			}
		}
	}
	return true
}

// joinVertices makes one edge of two pendant ones of a color.
func joinVertices(c *casefile.Case, offer func(*draft) bool) bool {
	if c.G.M() > smallCase {
		return true
	}
	edges := newDraft(c).edges
	for i, e := range edges {
		for j, f := range edges {
			tip, base := e.v, f.u
			if c.G.Degree(e.u) == 1 {
				tip = e.u
			}
			if c.G.Degree(f.u) == 1 {
				base = f.v
			}
			if i == j || e.color != f.color || c.G.Degree(tip) > 1 || c.G.Degree(f.u+f.v-base) > 1 {
				continue
			}
			d := newDraft(c)
			d.edges = slices.Delete(d.edges, j, j+1)
			if !offer(d.rename(tip, base)) {
				return false
			}
		}
	}
	return true
}

func simplifyParameters(c *casefile.Case, offer func(*draft) bool) bool {
	try := func(applies bool, edit func(*draft)) bool {
		if !applies {
			return true
		}
		d := newDraft(c)
		edit(d)
		return offer(d)
	}
	isolated := false
	for v := range spec.Vertex(c.G.N()) {
		isolated = isolated || c.G.Degree(v) == 0
	}
	return try(isolated, func(*draft) {}) &&
		try(c.T > 0, func(d *draft) { d.T = 0 }) &&
		try(c.T > 1, func(d *draft) { d.T-- }) &&
		try(c.Blocking != spec.Random, func(d *draft) { d.Blocking, d.Lambda = spec.Random, nil }) &&
		try(c.Lambda != nil, func(d *draft) { d.Lambda = nil }) &&
		try(c.Epsilon != nil, func(d *draft) { d.Epsilon = nil }) &&
		try(c.FirstAlpha > 1, (*draft).alphaFirst) &&
		try(c.Seed != 0, func(d *draft) { d.Seed = 0 })
}

// alphaFirst renames the first α to 1, and keeps the order of the other colors.
func (d *draft) alphaFirst() {
	for i, e := range d.edges {
		if e.color == d.FirstAlpha {
			d.edges[i].color = 1
		} else if 0 < e.color && e.color < d.FirstAlpha {
			d.edges[i].color++
		}
	}
	d.FirstAlpha = 0
}

func lowerColors(c *casefile.Case, offer func(*draft) bool) bool {
	for e := range spec.Edge(min(c.G.M(), smallCase)) {
		below := c.Color(e)
		if below == spec.Star {
			below = spec.Color(c.Palette() + 1)
		}
		for color := spec.Color(1); color < min(below, 8); color++ {
			d := newDraft(c)
			if d.edges[e].color = color; !offer(d) {
				return false
			}
		}
	}
	return true
}

func simplifyChoices(c *casefile.Case, offer func(*draft) bool) bool {
	try := func(kind int, picks []int) bool {
		d := newDraft(c)
		d.Choices[kind] = picks
		return offer(d)
	}
	for kind, picks := range c.Choices {
		if picks != nil && !try(kind, nil) {
			return false
		}
		for i, pick := range picks {
			if !try(kind, picks[:i:i]) {
				return false
			}
			for lower := range min(pick, 12) {
				if !try(kind, slices.Concat(picks[:i], []int{lower}, picks[i+1:])) {
					return false
				}
			}
		}
	}
	return true
}
