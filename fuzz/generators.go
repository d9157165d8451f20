package fuzz

import (
	"fmt"
	"iter"
	"math/rand"
	"slices"

	"github.com/leanovate/gopter"

	"github.com/vizing-audit/vizing/internal/format/casefile"
	"github.com/vizing-audit/vizing/internal/generate/casegen"
	"github.com/vizing-audit/vizing/internal/generate/graphgen"
	"github.com/vizing-audit/vizing/internal/generate/shrink"
	"github.com/vizing-audit/vizing/spec"
)

// A Graph is a simple graph that prints as its edges.
type Graph struct{ *spec.Graph }

func (g Graph) String() string {
	if g.Graph == nil {
		return "no graph"
	}
	return fmt.Sprintf("%d vertices, edges %v", g.N(), g.Edges())
}

// Graphs generates values of type [Graph], of up to about 200 edges: random graphs of every density, snarks, odd
// cliques, grids, trees and the graphs of [Cases]. Some are disconnected, or have no edge. They shrink to fewer edges.
func Graphs() gopter.Gen {
	return generator(func(s source) Graph { return Graph{anyGraph(s)} }, func(g Graph) (smaller []Graph) {
		for c := range shrink.Candidates(casefile.New(g.Graph)) {
			smaller = append(smaller, Graph{c.G})
		}
		return smaller
	})
}

// StuckColorings generates values of type [Case] whose Start is stuck: it is a proper coloring from 1 to Δ+1 with an
// uncolored edge, and the ends of no uncolored edge miss a common color. So only recoloring can extend it.
// The case's StartColoring method gives a coloring to work on, and its Algorithm is spec.Sequential.
// They shrink to smaller stuck colorings.
func StuckColorings() gopter.Gen {
	return generator(func(s source) Case {
		for {
			c := casefile.New(anyGraph(s))
			c.Algorithm = spec.Sequential
			if c.Start = casegen.Stuck(c.Setup, s.Uint64()); isStuck(c) {
				return exported(c)
			}
		}
	}, func(c Case) []Case { return exportedIf(isStuck, shrink.Candidates(c.internal())) })
}

// Cases generates values of type [Case] that are hard by construction: fans whose paths meet, a small T, and classes
// that make repairs concurrent. They have one of the given algorithms, or any if none is given, and the repaired
// reading. A start may have ⋆ edges, and a run may freeze; none splits the graph.
// They shrink to fewer edges, and then to a smaller T, lower colors and plainer choices.
func Cases(algorithms ...spec.Algorithm) gopter.Gen {
	for _, a := range algorithms {
		if err := casefile.OneOf("algorithm", a, casefile.Algorithms); err != nil {
			panic("fuzz.Cases: " + err.Error())
		}
	}
	algorithms = slices.Clone(algorithms)
	return generator(func(s source) Case {
		var o casegen.Options
		if len(algorithms) > 0 {
			o.Algorithm = algorithms[s.IntN(len(algorithms))]
		}
		return exported(unsplit(s, o))
	}, func(c Case) []Case {
		return exportedIf(func(*casefile.Case) bool { return true }, shrink.Candidates(c.internal()))
	})
}

// A source lets gopter's generator make the decisions of package casegen.
type source struct{ *rand.Rand }

func (s source) IntN(n int) int { return s.Intn(n) }

func generator[T any](draw func(source) T, smaller func(T) []T) gopter.Gen {
	shrinker := func(value any) gopter.Shrink {
		rest := smaller(value.(T))
		return func() (next any, ok bool) {
			if ok = len(rest) > 0; ok {
				next, rest = rest[0], rest[1:]
			}
			return next, ok
		}
	}
	return func(p *gopter.GenParameters) *gopter.GenResult {
		return gopter.NewGenResult(draw(source{p.Rng}), shrinker)
	}
}

func unsplit(s source, o casegen.Options) *casefile.Case {
	for {
		if c := casegen.Case(s, o); c.Epsilon == nil {
			return c
		}
	}
}

func anyGraph(s source) *spec.Graph {
	var o casegen.Options
	switch s.IntN(4) {
	case 0, 1:
		n := 1 + s.IntN(14)
		return graphgen.Random(n, s.IntN(n*(n-1)/2+1), s.Uint64())
	case 2:
		o.Shape = casegen.ShapeNamed("stuck")
	}
	return unsplit(s, o).G
}

func isStuck(c *casefile.Case) bool {
	φ, err := c.StartColoring()
	if err != nil || φ.Uncolored() == 0 {
		return false
	}
	for e, ends := range c.G.Edges() {
		for α := spec.Color(1); c.Color(spec.Edge(e)) == spec.Uncolored && α <= φ.Palette(); α++ {
			if φ.Misses(ends[0], α) && φ.Misses(ends[1], α) {
				return false
			}
		}
	}
	return true
}

func exportedIf(keep func(*casefile.Case) bool, cases iter.Seq[*casefile.Case]) (kept []Case) {
	for c := range cases {
		if keep(c) {
			kept = append(kept, exported(c))
		}
	}
	return kept
}
