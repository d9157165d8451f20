package spec_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/vizing-audit/vizing/internal/generate/graphgen"
	"github.com/vizing-audit/vizing/spec"
)

func TestNewGraphRefusesWhatIsNotSimple(t *testing.T) {
	for _, x := range []struct {
		n     int
		edges [][2]spec.Vertex
		want  string
	}{
		{-1, nil, "-1 vertices"},
		{2, [][2]spec.Vertex{{0, 2}}, "outside 0..1"},
		{2, [][2]spec.Vertex{{-1, 0}}, "outside 0..1"},
		{2, [][2]spec.Vertex{{1, 1}}, "loop"},
		{3, [][2]spec.Vertex{{0, 1}, {0, 2}, {1, 0}}, "0–1 is listed twice"},
	} {
		if _, err := spec.NewGraph(x.n, x.edges); err == nil || !strings.Contains(err.Error(), x.want) {
			t.Errorf("%v: error %v, want %q", x.edges, err, x.want)
		}
	}
}

func TestArcsRiseByNeighbor(t *testing.T) {
	g, err := spec.NewGraph(5, [][2]spec.Vertex{{3, 1}, {1, 0}, {1, 2}})
	if err != nil {
		t.Fatal(err)
	}
	if want := []spec.Arc{{To: 0, Edge: 1}, {To: 2, Edge: 2}, {To: 3, Edge: 0}}; !slices.Equal(g.Arcs(1), want) || g.MaxDegree() != 3 || g.Degree(4) != 0 {
		t.Errorf("arcs %v, Δ = %d", g.Arcs(1), g.MaxDegree())
	}
	if e, ok := g.Between(2, 1); e != 2 || !ok {
		t.Errorf("the edge 2–1 is %d, %v", e, ok)
	}
	if _, ok := g.Between(0, 3); ok {
		t.Error("there is an edge 0–3")
	}
}

// hasSides tries every way to put the vertices on two sides.
func hasSides(g *spec.Graph) bool {
	for sides := range 1 << g.N() {
		if !slices.ContainsFunc(g.Edges(), func(e [2]spec.Vertex) bool { return sides>>e[0]&1 == sides>>e[1]&1 }) {
			return true
		}
	}
	return false
}

func TestOddCycle(t *testing.T) {
	graphs := []*spec.Graph{graphgen.Petersen(), graphgen.Union(graphgen.Path(4), graphgen.Cycle(9))}
	for m := range 7 {
		graphs = append(graphs, graphgen.Small(m)...)
	}
	for _, g := range graphs {
		cycle := spec.OddCycle(g)
		if (cycle == nil) != hasSides(g) || cycle != nil && len(cycle)%2 == 0 {
			t.Errorf("%v: got %v", g.Edges(), cycle)
		}
		for i, v := range cycle {
			if _, ok := g.Between(v, cycle[(i+1)%len(cycle)]); !ok || slices.Index(cycle, v) != i {
				t.Errorf("%v is no cycle of %v", cycle, g.Edges())
			}
		}
	}
}
