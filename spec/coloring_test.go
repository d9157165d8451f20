package spec_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/vizing-audit/vizing/internal/generate/graphgen"
	"github.com/vizing-audit/vizing/spec"
)

// A view is all that a coloring says of one vertex.
type view struct {
	At                     []spec.Arc // by color; the edge is -1 if there is none
	Missing, Next          []spec.Color
	Least, Common          spec.Color
	Count, Uncolored, Load int
	Incomplete             bool
	First                  spec.Arc
}

// naiveView reads the definitions off the list of colors. Common is shared with w.
func naiveView(g *spec.Graph, palette spec.Color, colors []spec.Color, v, w spec.Vertex) (x view) {
	at := func(v spec.Vertex, c spec.Color) spec.Arc {
		for _, arc := range g.Arcs(v) {
			if colors[arc.Edge] == c {
				return arc
			}
		}
		return spec.Arc{Edge: -1}
	}
	for c := spec.Color(1); c <= palette; c++ {
		if x.At = append(x.At, at(v, c)); at(v, c).Edge < 0 {
			if x.Missing = append(x.Missing, c); x.Common == 0 && at(w, c).Edge < 0 {
				x.Common = c
			}
		}
	}
	orPast := append(slices.Clone(x.Missing), palette+1)
	for c := spec.Color(1); c <= palette; c++ {
		i, _ := slices.BinarySearch(orPast, c)
		x.Next = append(x.Next, orPast[i])
	}
	x.Least, x.Count = orPast[0], len(x.Missing)
	for _, arc := range g.Arcs(v) {
		switch colors[arc.Edge] {
		case spec.Star:
			x.Load++
		case spec.Uncolored:
			x.Uncolored, x.Incomplete, x.First = x.Uncolored+1, true, at(v, spec.Uncolored)
		}
	}
	return x
}

func viewOf(φ *spec.Coloring, v, w spec.Vertex) view {
	x := view{Missing: slices.Collect(φ.Missing(v)), Least: φ.LeastMissing(v), Count: φ.MissingCount(v), Uncolored: φ.UncoloredAt(v), Load: φ.Load(v), Incomplete: φ.Incomplete(v)}
	for c := spec.Color(1); c <= φ.Palette(); c++ {
		arc, used := φ.At(v, c)
		if !used && φ.Misses(v, c) {
			arc = spec.Arc{Edge: -1}
		}
		x.At, x.Next = append(x.At, arc), append(x.Next, φ.NextMissing(v, c))
	}
	if c, ok := φ.CommonMissing(v, w); ok {
		x.Common = c
	}
	if x.Incomplete {
		x.First = φ.FirstUncolored(v)
	}
	return x
}

func proper(g *spec.Graph, colors []spec.Color) bool {
	for v := range spec.Vertex(g.N()) {
		for i, a := range g.Arcs(v) {
			if c := colors[a.Edge]; c > 0 && slices.ContainsFunc(g.Arcs(v)[:i], func(b spec.Arc) bool { return colors[b.Edge] == c }) {
				return false
			}
		}
	}
	return true
}

// someWrites writes near one vertex, so that colors are swapped and edges written twice.
func someWrites(rng *rand.Rand, g *spec.Graph, palette int, colors []spec.Color) (writes []spec.Write) {
	arcs := g.Arcs(g.Edges()[rng.IntN(g.M())][rng.IntN(2)])
	edge := func() spec.Edge { return arcs[rng.IntN(len(arcs))].Edge }
	for range 1 + rng.IntN(3) {
		if e, f := edge(), edge(); rng.IntN(3) == 0 {
			writes = append(writes, spec.Write{Edge: e, Color: colors[f]}, spec.Write{Edge: f, Color: colors[e]})
		} else {
			writes = append(writes, spec.Write{Edge: e, Color: spec.Color(rng.IntN(palette+2) - 1)})
		}
	}
	return writes
}

func TestColoringAgreesWithItsNaiveTwin(t *testing.T) {
	for name, x := range map[string]struct {
		g       *spec.Graph
		palette int
	}{
		"full vertices":           {graphgen.Grid(3, 3), 4},
		"clique":                  {graphgen.Complete(5), 5},
		"high colors at leaves":   {graphgen.Star(20), 21},
		"high colors everywhere":  {graphgen.Path(4), 70},
		"one color and no choice": {graphgen.Path(3), 1},
	} {
		t.Run(name, func(t *testing.T) {
			rng, g := rand.New(rand.NewPCG(1, 2)), x.g
			φ, colors, clashes := spec.NewColoring(g, x.palette), make([]spec.Color, g.M()), 0
			for range 1000 {
				writes, next := someWrites(rng, g, x.palette, colors), slices.Clone(colors)
				for _, w := range writes {
					next[w.Edge] = w.Color
				}
				if !proper(g, next) {
					clashes++
					wantClash(t, g, x.palette, colors, writes, next)
					continue
				}
				if clash := φ.Apply(writes); clash != nil || !slices.Equal(φ.Colors(), next) {
					t.Fatalf("%v on %v gives %v and %v, want %v", writes, colors, φ.Colors(), clash, next)
				}
				colors = next
				if want := len(slices.DeleteFunc(slices.Clone(colors), func(c spec.Color) bool { return c != spec.Uncolored })); φ.Uncolored() != want {
					t.Fatalf("%v: %d uncolored, want %d", colors, φ.Uncolored(), want)
				}
				// Asking moves a vertex's hints, so most vertices go unasked for a while.
				v, w := g.Edges()[writes[0].Edge][rng.IntN(2)], spec.Vertex(rng.IntN(g.N()))
				if diff := cmp.Diff(naiveView(g, φ.Palette(), colors, v, w), viewOf(φ, v, w)); diff != "" {
					t.Fatalf("vertex %d of %v (-naive +got):\n%s", v, colors, diff)
				}
			}
			if clashes == 0 {
				t.Error("no write clashed")
			}
		})
	}
}

// wantClash works on a copy, since a clash is the end of a coloring.
func wantClash(t *testing.T, g *spec.Graph, palette int, before []spec.Color, writes []spec.Write, after []spec.Color) {
	φ := spec.NewColoring(g, palette)
	for e, c := range before {
		φ.Apply([]spec.Write{{Edge: spec.Edge(e), Color: c}})
	}
	clash := φ.Apply(writes)
	if clash == nil || !slices.Equal(φ.Colors(), after) || clash.Edges[0] == clash.Edges[1] {
		t.Fatalf("%v on %v gives %v and the clash %v, want %v", writes, before, φ.Colors(), clash, after)
	}
	for _, e := range clash.Edges {
		if u, v := g.Ends(e); after[e] != clash.Color || u != clash.At && v != clash.At {
			t.Fatalf("%+v is no clash of %v", *clash, after)
		}
	}
}

func TestApplyLetsTheLaterWriteStand(t *testing.T) {
	φ := spec.NewColoring(graphgen.Star(2), 3)
	if clash := φ.Apply([]spec.Write{{Edge: 0, Color: 1}, {Edge: 1, Color: 1}, {Edge: 0, Color: spec.Star}, {Edge: 0, Color: 2}}); clash != nil {
		t.Fatal(clash)
	}
	if !slices.Equal(φ.Colors(), []spec.Color{2, 1}) || φ.Load(0) != 0 || φ.Uncolored() != 0 || !φ.Misses(1, 1) {
		t.Errorf("colors %v, load %d, %d uncolored", φ.Colors(), φ.Load(0), φ.Uncolored())
	}
}
