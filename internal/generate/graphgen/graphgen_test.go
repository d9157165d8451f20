package graphgen

import (
	"fmt"
	"hash/crc32"
	"slices"
	"strings"
	"testing"

	"github.com/vizing-audit/vizing/spec"
)

// The counts are OEIS A000664. Equal counts and no two isomorphic graphs make the list complete.
func TestSmallCounts(t *testing.T) {
	for m, want := range []int{1, 1, 2, 5, 11, 26, 68, 177, 497, 1476, 4613} {
		graphs := Small(m)
		if len(graphs) != want {
			t.Errorf("%d graphs of %d edges, want %d", len(graphs), m, want)
		}
		for _, g := range graphs {
			if g.M() != m || slices.ContainsFunc(components(g), func(c []spec.Vertex) bool { return len(c) == 1 }) {
				t.Fatalf("Small(%d) has %v", m, g.Edges())
			}
		}
	}
}

func TestSmallHasNoTwins(t *testing.T) {
	graphs := Small(6)
	for i, g := range graphs {
		for j, h := range graphs {
			if got := shapeOf(g).isomorphic(shapeOf(h)); got != (i == j) {
				t.Fatalf("isomorphic(%v, %v) = %v", g.Edges(), h.Edges(), got)
			}
		}
	}
}

func TestAutomorphisms(t *testing.T) {
	for _, c := range []struct {
		g    *spec.Graph
		want int
	}{
		{Path(0), 1}, {Path(5), 2}, {Cycle(6), 12}, {Union(Cycle(3), Cycle(3)), 72}, {Union(Cycle(3), Cycle(4)), 48},
		{Star(4), 24}, {Petersen(), 120}, {Hypercube(3), 48}, {FlowerSnark(5), 20},
	} {
		all := Automorphisms(c.g)
		if len(all) != c.want || !slices.IsSorted(all[0]) {
			t.Errorf("%v has %d automorphisms from %v, want %d from the identity", c.g.Edges(), len(all), all[0], c.want)
		}
	}
}

func TestRandomRegularBipartite(t *testing.T) {
	for seed := range uint64(200) {
		n, d := 2+int(seed%9), 1+int(seed%9)/2
		g := RandomRegularBipartite(n, d, seed)
		if g.M() != n*d || g.MaxDegree() != d ||
			slices.ContainsFunc(g.Edges(), func(e [2]spec.Vertex) bool { return (int(e[0]) < n) == (int(e[1]) < n) }) {
			t.Fatalf("n = %d, d = %d: %v", n, d, g.Edges())
		}
	}
}

func TestBuildMakesWhatItSizedOrRefuses(t *testing.T) {
	for _, f := range All {
		built, arity := 0, len(strings.Fields(f.Usage))
		for code := range 1 << (3 * arity) {
			args, wide := make([]int, arity), make([]int64, arity)
			for i := range args {
				args[i] = code >> (3 * i) & 7
				wide[i] = int64(args[i])
			}
			if g, err := f.Build(args, 1); err == nil {
				built++
				if n, m, _ := f.size(wide); int64(g.N()) != n || int64(g.M()) != m {
					t.Errorf("%s %v has %d vertices and %d edges, want %d and %d", f.Name, args, g.N(), g.M(), n, m)
				}
			}
		}
		if built == 0 {
			t.Errorf("%s built nothing", f.Name)
		}
		for _, a := range []int{-1, MaxSize + 1} {
			if _, err := f.Build(slices.Repeat([]int{a}, max(arity, 1)), 1); err == nil {
				t.Errorf("%s took %d", f.Name, a)
			}
		}
	}
	if _, err := All[3].Build([]int{MaxSize}, 1); err == nil {
		t.Errorf("%s has no limit on its edges", All[3].Name)
	}
}

func TestRandomRegular(t *testing.T) {
	for n := 1; n <= 24; n++ {
		for d := 0; d < n; d += 1 + n%2 {
			for seed := range uint64(10) {
				if g := RandomRegular(n, d, seed); g.MaxDegree() != d || 2*g.M() != n*d {
					t.Fatalf("RandomRegular(%d, %d, %d) = %v", n, d, seed, g.Edges())
				}
			}
		}
	}
}

func TestAUnionKeepsOddCycles(t *testing.T) {
	if spec.OddCycle(Union(Grid(3, 4), Cycle(8))) != nil || spec.OddCycle(Union(Grid(3, 4), Cycle(7))) == nil {
		t.Error("only the graph with the even cycle is bipartite")
	}
}

// Users keep seeds, so a seed's graph must never change.
func TestSeedsAreStable(t *testing.T) {
	g := Union(append(Small(5), Random(30, 90, 7), RandomRegular(30, 9, 7), RandomBipartite(9, 8, 40, 7), RandomTree(30, 7))...)
	if got := crc32.ChecksumIEEE(fmt.Append(nil, g.Edges())); got != 0xf46cf575 {
		t.Errorf("the checksum of the seeded graphs is now %#x", got)
	}
}

func BenchmarkRandomRegular(b *testing.B) {
	for b.Loop() {
		RandomRegular(125_000, 16, 1)
	}
}

func BenchmarkSmall(b *testing.B) {
	for b.Loop() {
		Small(10)
	}
}
