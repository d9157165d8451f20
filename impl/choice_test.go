package impl

import (
	"fmt"
	"iter"
	"maps"
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/vizing-audit/vizing/internal/generate/graphgen"
	"github.com/vizing-audit/vizing/spec"
)

// An odometer is the Chooser that goes through all picks of one kind.
type odometer struct {
	kind           Choice
	picks, options []int
	turn           int
}

func (o *odometer) Decides(kind Choice) bool { return kind == o.kind }

func (o *odometer) Choose(_ Choice, _ spec.Vertex, n int) int {
	if o.turn == len(o.picks) {
		o.picks, o.options = append(o.picks, 0), append(o.options, n)
	}
	o.turn++
	return o.picks[o.turn-1]
}

// everyPick yields the chooser for one run after another, until all picks are made.
func everyPick(kind Choice) iter.Seq[*odometer] {
	return func(yield func(*odometer) bool) {
		for o := (&odometer{kind: kind}); yield(o); {
			i := len(o.picks) - 1
			for i >= 0 && o.picks[i]+1 == o.options[i] {
				i--
			}
			if i < 0 {
				return
			}
			o.picks[i]++
			o.picks, o.options, o.turn = o.picks[:i+1], o.options[:i+1], 0
		}
	}
}

// chosen counts how often each result comes up, over all picks.
func chosen(g *spec.Graph, kind Choice, result func(*run) string) map[string]int {
	got := map[string]int{}
	for o := range everyPick(kind) {
		s := spec.Setup{G: g, Algorithm: spec.Basic, Blocking: spec.Random}
		r := begin(s, Options{Chooser: o}, spec.NewColoring(g, s.Palette()))
		got[result(r)]++
		r.release()
	}
	return got
}

// tuples yields every list of n values from low to high.
func tuples(n int, low, high int32) iter.Seq[[]int32] {
	return func(yield func([]int32) bool) {
		for list := slices.Repeat([]int32{low}, n); yield(list); {
			i := 0
			for ; i < n && list[i] == high; i++ {
				list[i] = low
			}
			if i == n {
				return
			}
			list[i]++
		}
	}
}

// properColorings has each proper coloring that leaves no class empty below its last.
func properColorings(n, palette int, rivals func(i, j int) bool) map[string]int {
	want := map[string]int{}
	for colors := range tuples(n, 1, int32(min(n, palette))) {
		legal := true
		for i, c := range colors {
			legal = legal && (c == 1 || slices.Contains(colors, c-1))
			for j := range i {
				legal = legal && (colors[j] != c || !rivals(i, j))
			}
		}
		if legal {
			want[fmt.Sprint(colors)] = 1
		}
	}
	return want
}

// distances gives n+1 where there is no path.
func distances(g *spec.Graph) [][]int {
	d := make([][]int, g.N())
	for v := range d {
		d[v] = slices.Repeat([]int{g.N() + 1}, g.N())
		d[v][v] = 0
		for _, arc := range g.Arcs(spec.Vertex(v)) {
			d[v][arc.To] = 1
		}
	}
	for k := range d {
		for u := range d {
			for v := range d {
				d[u][v] = min(d[u][v], d[u][k]+d[k][v])
			}
		}
	}
	return d
}

func smallGraphs(edges int) (graphs []*spec.Graph) {
	for m := range edges + 1 {
		graphs = append(graphs, graphgen.Small(m)...)
	}
	return graphs
}

func TestSchedulesAreEachLegalOneOnce(t *testing.T) {
	for _, g := range append(smallGraphs(4), graphgen.Cycle(5), graphgen.Path(9)) {
		V, d := count[spec.Vertex](nil, g.N()), distances(g)
		for _, hops := range []int{1, 2, 4} {
			if g.N() > 5 {
				V = []spec.Vertex{0, 1, 2, 5, spec.Vertex(g.N() - 1)}
				V = slices.Compact(V)
			}
			s := spec.Setup{G: g}
			want := properColorings(len(V), s.SchedulePalette(hops), func(i, j int) bool { return d[V[i]][V[j]] <= min(hops, g.N()) })
			got := chosen(g, ChooseClass, func(r *run) string { return fmt.Sprint(r.colorPower(ChooseClass, V, hops)) })
			if !maps.Equal(want, got) {
				t.Errorf("%d hops in %v (-brute force +chosen):\n%s", hops, g.Edges(), cmp.Diff(want, got))
			}
		}
	}
}

func TestConflictColoringsAreEachLegalOneOnce(t *testing.T) {
	for next := range tuples(4, -1, 3) {
		if next[0] == 0 || next[1] == 1 || next[2] == 2 || next[3] == 3 {
			continue
		}
		want := properColorings(4, spec.ConflictColors, func(i, j int) bool { return int(next[i]) == j || int(next[j]) == i })
		got := chosen(graphgen.Path(2), ChooseConflict, func(r *run) string { return fmt.Sprint(r.chooseConflictColors(next)) })
		if !maps.Equal(want, got) {
			t.Errorf("%v (-brute force +chosen):\n%s", next, cmp.Diff(want, got))
		}
	}
}

func maximalMatchings(g *spec.Graph) (all []string) {
	for set := range 1 << g.M() {
		var M []spec.Edge
		covered := make([]int, g.N()+1)
		for e, ends := range g.Edges() {
			if set>>e&1 == 1 {
				M, covered[ends[0]], covered[ends[1]] = append(M, spec.Edge(e)), covered[ends[0]]+1, covered[ends[1]]+1
			}
		}
		if slices.Max(covered) <= 1 && !slices.ContainsFunc(g.Edges(), func(e [2]spec.Vertex) bool { return covered[e[0]]+covered[e[1]] == 0 }) {
			all = append(all, fmt.Sprint(M))
		}
	}
	slices.Sort(all)
	return all
}

func TestMatchingsAreTheMaximalOnes(t *testing.T) {
	for _, g := range append(smallGraphs(6), graphgen.Complete(5), graphgen.Grid(3, 3)) {
		got := chosen(g, ChooseMatching, func(r *run) string {
			return fmt.Sprint(slices.Sorted(slices.Values(r.chooseMatching(count[spec.Edge](nil, g.M())))))
		})
		if diff := cmp.Diff(maximalMatchings(g), slices.Sorted(maps.Keys(got))); diff != "" {
			t.Errorf("%v (-brute force +chosen):\n%s", g.Edges(), diff)
		}
	}
}

func TestStarColoringsAreEachLegalOneOnce(t *testing.T) {
	for _, g := range smallGraphs(4)[1:] {
		ℓ, ends := g.MaxDegree(), g.Edges()
		want := properColorings(g.M(), 2*ℓ-1, func(e, f int) bool {
			return slices.Contains(ends[e][:], ends[f][0]) || slices.Contains(ends[e][:], ends[f][1])
		})
		got := chosen(g, ChooseStarColor, func(r *run) string { return fmt.Sprint(r.colorStars(count[spec.Edge](nil, g.M()), ℓ)) })
		if !maps.Equal(want, got) {
			t.Errorf("%v (-brute force +chosen):\n%s", ends, cmp.Diff(want, got))
		}
	}
}

// The center has α and four leaves, and misses the other four colors of the palette.
func TestAReverseFanIsDividedInEveryOrder(t *testing.T) {
	s := spec.Setup{G: graphgen.Star(5), Start: []spec.Color{1, 0, 0, 0, 0}, Algorithm: spec.Bipartite, Blocking: spec.Random, Amendments: spec.Repaired()}
	divisions := map[string]bool{}
	for o := range everyPick(ChooseOrder) {
		_, err := Run(s, Options{Chooser: o, Observe: func(e spec.Event) bool {
			items, ok := e.(*spec.Items)
			if ok {
				divisions[fmt.Sprint(items.Fans)] = true
			}
			return !ok
		}})
		if err != nil {
			t.Fatal(err)
		}
	}
	if want := 24 * 4 * 3; len(divisions) != want {
		t.Errorf("%d divisions, want %d: any order of the leaves, and any two colors in order", len(divisions), want)
	}
}
