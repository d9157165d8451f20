package traces

import (
	"cmp"
	"io/fs"
	"slices"

	"github.com/vizing-audit/vizing/corpus"
	"github.com/vizing-audit/vizing/internal/format/casefile"
	"github.com/vizing-audit/vizing/internal/generate/casegen"
	"github.com/vizing-audit/vizing/spec"
)

// A recipe makes cases of one sort. The program makes its own choices, so which sorts lead it
// to the hard parts can only be learned from its traces.
type recipe struct {
	shape    *casegen.Shape
	witness  *Input // of the corpus, in place of a shape
	T        int64  // 0 leaves it to the shape or witness
	blocking spec.Blocking
	order    int // the vertices are numbered by rising class for 1, by falling class for -1, and at random for 0
	padded   bool
	permuted bool
}

// A maker makes recipes and their cases, for one algorithm.
type maker struct {
	casegen.Source
	algorithm spec.Algorithm
	blockings []spec.Blocking
	witnesses []Input
}

func newMaker(c Config) (*maker, error) {
	k := &maker{Source: casegen.Seeded(c.Seed), algorithm: c.Algorithm, blockings: c.Blockings}
	names, err := fs.Glob(corpus.Cases(), "*.json")
	for _, name := range names {
		data, err := fs.ReadFile(corpus.Cases(), name)
		if err != nil {
			return nil, err
		}
		w, err := casefile.Parse(data, name)
		if err != nil {
			return nil, err
		}
		classes := w.Classes
		w = &casefile.Case{Setup: spec.Setup{G: w.G, Start: w.Start, T: w.T, Algorithm: k.algorithm, Amendments: spec.Repaired()}}
		if w.Validate(nil) == nil {
			w.Classes = classes // they only order the vertices, so they need not be legal
			k.witnesses = append(k.witnesses, Input{"corpus/" + name, w})
		}
	}
	return k, err
}

var shapes = slices.DeleteFunc(slices.Clone(casegen.Shapes), func(s casegen.Shape) bool { return s.Name == "split" })

func pick[T any](s casegen.Source, list []T) T { return list[s.IntN(len(list))] }

func (k *maker) recipe() recipe {
	r := recipe{
		T: pick(k, []int64{0, 0, 0, 1, 2, 3}), blocking: pick(k, k.blockings), order: pick(k, []int{1, 1, 1, 0, 0, -1}),
		padded: k.IntN(3) == 0,
	}
	r.permuted = r.padded && k.IntN(2) == 0
	if len(k.witnesses) > 0 && k.IntN(4) == 0 {
		r.witness = &k.witnesses[k.IntN(len(k.witnesses))]
	} else {
		r.shape = &shapes[k.IntN(len(shapes))]
	}
	return r
}

func (r recipe) origin() string {
	if r.witness != nil {
		return "a variant of " + r.witness.Name
	}
	return r.shape.Name
}

// build makes a case.
func (k *maker) build(r recipe) *casefile.Case {
	var c *casefile.Case
	if r.witness != nil {
		c = new(*r.witness.Case)
		c.Blocking, c.T, c.Seed = r.blocking, cmp.Or(r.T, c.T), uint64(k.IntN(256))
	} else {
		c = casegen.Case(k, casegen.Options{Shape: r.shape, Algorithm: k.algorithm, Blocking: r.blocking, T: r.T})
	}
	if k.algorithm == spec.Sequential { // it truncates nothing
		c.Blocking, c.T, c.Lambda = spec.Random, 0, nil
	}
	c = k.renumber(c, r.order)
	if r.padded {
		pad(c)
	}
	if r.permuted { // every gadget is a fan of α = 1, with which a run begins
		others := shuffled(k, max(c.Palette()-1, 0))
		for e, color := range c.Start {
			if color > 1 {
				c.Start[e] = spec.Color(others[color-2] + 2)
			}
		}
	}
	return c
}

// renumber returns an Unbound copy. If its vertices are numbered by class, first fit finds those
// classes again, in which the hard fans act together.
func (k *maker) renumber(c *casefile.Case, direction int) *casefile.Case {
	order := shuffled(k, c.G.N())
	if c.Classes != nil {
		slices.SortStableFunc(order, func(u, v int) int { return direction * cmp.Compare(c.Classes[u], c.Classes[v]) })
	}
	number := make([]spec.Vertex, len(order))
	for i, v := range order {
		number[v] = spec.Vertex(i)
	}
	d, ends := Unbound(c), make([][2]spec.Vertex, c.G.M())
	d.Start = make([]spec.Color, c.G.M())
	for e, uv := range c.G.Edges() {
		ends[e], d.Start[e] = [2]spec.Vertex{number[uv[0]], number[uv[1]]}, c.Color(spec.Edge(e))
	}
	d.G = simpleGraph(c.G.N(), ends)
	return d
}

// Unbound is the case less all that would bind a program's choices, or that is about another run.
func Unbound(c *casefile.Case) *casefile.Case { return &casefile.Case{Setup: c.Setup, Seed: c.Seed} }

// pad is for a program whose m(x) is not the least missing color, on which the gadgets count. Pendant edges take
// all but the least missing colors from the vertices that could be leaves of a fan.
func pad(c *casefile.Case) {
	φ, err := c.StartColoring()
	if err != nil {
		panic(err) // generated cases are legal
	}
	n, ends := c.G.N(), slices.Clone(c.G.Edges())
	for v := range spec.Vertex(c.G.N()) {
		if !slices.ContainsFunc(c.G.Arcs(v), func(a spec.Arc) bool { return φ.Incomplete(a.To) }) {
			continue
		}
		for color, room := φ.Palette(), c.G.MaxDegree()-c.G.Degree(v); room > 0; color-- {
			if φ.Misses(v, color) {
				ends, c.Start = append(ends, [2]spec.Vertex{v, spec.Vertex(n)}), append(c.Start, color)
				n, room = n+1, room-1
			}
		}
	}
	c.G = simpleGraph(n, ends)
}

func simpleGraph(n int, ends [][2]spec.Vertex) *spec.Graph {
	g, err := spec.NewGraph(n, ends)
	if err != nil {
		panic(err) // new numbers and pendant edges keep a graph simple
	}
	return g
}

func shuffled(s casegen.Source, n int) []int {
	order := make([]int, n)
	for i := range order {
		j := s.IntN(i + 1)
		order[i], order[j] = order[j], i
	}
	return order
}
