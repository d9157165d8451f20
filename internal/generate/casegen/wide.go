package casegen

import (
	"slices"

	"github.com/vizing-audit/vizing/impl"
	"github.com/vizing-audit/vizing/internal/format/casefile"
	"github.com/vizing-audit/vizing/internal/generate/graphgen"
	"github.com/vizing-audit/vizing/spec"
)

// WordColors is the number of colors that spec's index keeps in one word. Above it,
// the index works by other means.
const WordColors = 64

// Wide builds a legal case with Δ > WordColors, whose fans and paths have colors on
// both sides of that. It costs some fifty times what Case does, and so is no Shape.
func Wide(s Source) *casefile.Case {
	if s.IntN(8) == 7 {
		return dense(s)
	}
	small := Case(s, Options{Shape: pickWideShape(s)})
	return raise(small, spec.Color(WordColors-3+s.IntN(8)))
}

// WideNoise is to Wide what Noise is to Case.
func WideNoise(seed uint64) []byte { return noise(seed, func(s Source) { Wide(s) }) }

// DecodeWide turns any bytes into a wide case.
func DecodeWide(data []byte) *casefile.Case { return Wide((*Bytes)(&data)) }

// pickWideShape leaves out the shapes that are large already.
func pickWideShape(s Source) *Shape {
	if shape := pickShape(s); shape.Name != "split" && shape.Name != "stuck" {
		return shape
	}
	return &Shapes[0]
}

// dense is a stuck coloring of a nearly complete graph, where the index has even rows.
func dense(s Source) *casefile.Case {
	n, gaps, seed := WordColors+4+s.IntN(8), s.IntN(32), uint64(s.IntN(256))
	c := casefile.New(graphgen.Random(n, n*(n-1)/2-gaps, seed))
	c.Algorithm, c.T, c.Seed = pick(s, []spec.Algorithm{spec.Sequential, spec.Basic}), pick(s, lengths), seed
	c.Start = Stuck(c.Setup, seed)
	return c
}

// raise adds k to every color of a small case. Pendant edges take the colors 1..k at
// the vertices that can be in a fan, so the fans form as before, but k colors higher.
// The vertices of the paths keep their small degree, and so their short rows.
func raise(small *casefile.Case, k spec.Color) *casefile.Case {
	c, g := *small, small.G
	k = max(k, spec.Color(WordColors+1-g.MaxDegree()))
	ends, padded := slices.Clone(g.Edges()), make([]bool, max(g.N(), 1))
	c.Start = make([]spec.Color, g.M())
	for e := range c.Start {
		if c.Start[e] = small.Color(spec.Edge(e)); c.Start[e] > 0 {
			c.Start[e] += k
		}
	}
	hub := spec.Vertex(0)
	for v := range spec.Vertex(g.N()) {
		if g.Degree(v) > g.Degree(hub) {
			hub = v
		}
		if slices.ContainsFunc(g.Arcs(v), func(a spec.Arc) bool { return c.Start[a.Edge] == spec.Uncolored }) {
			for _, a := range g.Arcs(v) {
				padded[a.To] = true
			}
		}
	}
	padded[hub] = true // the palette must grow by k too
	n := spec.Vertex(len(padded))
	for v := range padded {
		for color := spec.Color(1); padded[v] && color <= k; color++ {
			ends, c.Start = append(ends, [2]spec.Vertex{spec.Vertex(v), n}), append(c.Start, color)
			n++
		}
	}
	var err error
	if c.G, err = spec.NewGraph(int(n), ends); err != nil {
		panic(err) // each new edge has a new vertex
	}
	if c.Blocking == spec.Derandomized {
		c.Blocking = spec.Random
	}
	if c.Classes != nil {
		order := make([]spec.Vertex, n)
		for v := range order {
			order[v] = spec.Vertex(v)
		}
		slices.SortStableFunc(order[:g.N()], func(u, v spec.Vertex) int { return int(small.Classes[u] - small.Classes[v]) })
		c.Classes = FirstFit(c.G, c.ScheduleHops(), order)
	} else {
		c.Choices[impl.ChooseClass] = nil // choosing a class for each pendant vertex takes too long
	}
	return &c
}
