package spec_test

import (
	"slices"
	"testing"

	"github.com/vizing-audit/vizing/spec"
)

type colors = []spec.Color

// colored builds a coloring with five colors from rows of u, v and φ(uv).
func colored(t *testing.T, rows ...[3]int) *spec.Coloring {
	t.Helper()
	var ends [][2]spec.Vertex
	var writes []spec.Write
	n := 0
	for e, r := range rows {
		ends, n = append(ends, [2]spec.Vertex{spec.Vertex(r[0]), spec.Vertex(r[1])}), max(n, r[0]+1, r[1]+1)
		writes = append(writes, spec.Write{Edge: spec.Edge(e), Color: spec.Color(r[2])})
	}
	g, err := spec.NewGraph(n, ends)
	if err != nil {
		t.Fatal(err)
	}
	φ := spec.NewColoring(g, 5)
	if clash := φ.Apply(writes); clash != nil {
		t.Fatal(clash)
	}
	return φ
}

// The fans below have the center 0, α = 1 and the leaves 1, 2, 3, along these edges.
var spokes = [][3]int{{0, 1, 0}, {0, 2, 2}, {0, 3, 3}}

// grow grows the fan in which m(x_i) is m[i-1].
func grow(φ *spec.Coloring, m ...spec.Color) *spec.Fan {
	return new(spec.GrowFan(φ, 0, 1, φ.FirstUncolored(0), func(x spec.Vertex) spec.Color { return m[x-1] }, nil))
}

func wantAfter(t *testing.T, φ *spec.Coloring, writes []spec.Write, want colors) {
	t.Helper()
	for i, w := range writes {
		if slices.ContainsFunc(writes[:i], func(earlier spec.Write) bool { return earlier.Edge == w.Edge }) {
			t.Errorf("edge %d is written twice", w.Edge)
		}
	}
	if clash := φ.Apply(writes); clash != nil || !slices.Equal(φ.Colors(), want) {
		t.Errorf("got %v and the clash %v, want %v", φ.Colors(), clash, want)
	}
}

// wantRepair repairs F along its path, cut at T edges if an edge is blocked.
func wantRepair(t *testing.T, φ *spec.Coloring, F *spec.Fan, T, blocked int, form spec.Form, want colors) {
	t.Helper()
	r := &spec.Repair{Path: spec.AlternatingPath(φ, F.Center, F.Alpha, F.Beta, T, nil), Blocked: blocked}
	if got := spec.FormOf(F, r); got != form {
		t.Errorf("form %d, want %d", got, form)
	}
	wantAfter(t, φ, spec.RepairWrites(nil, φ, F, r), want)
}

const unbounded = 99

func TestSection2FanStopsAtTheFirstCondition(t *testing.T) {
	for _, x := range []struct {
		m    colors
		k, j int
	}{
		{colors{4}, 1, 1},       // (i)
		{colors{1}, 1, 1},       // (i), with β = α
		{colors{2, 3, 5}, 3, 3}, // (i)
		{colors{2, 3, 2}, 3, 1}, // (ii)
	} {
		F := grow(colored(t, spokes...), x.m...)
		if len(F.Leaves) != x.k || F.J() != x.j || F.Beta != x.m[x.k-1] || F.IndexOf(spec.Vertex(x.k)) != x.k || F.IndexOf(0) != 0 {
			t.Errorf("m = %v gives %+v with j = %d; want k = %d and j = %d", x.m, F, F.J(), x.k, x.j)
		}
	}
}

func TestSection2Shift(t *testing.T) {
	F := grow(colored(t, spokes...), 2, 3, 2)
	for i, want := range [][]spec.Write{nil, {{Edge: 0, Color: 2}}, {{Edge: 0, Color: 2}, {Edge: 1, Color: 3}}} {
		if got := spec.Shift(nil, F, i+1); !slices.Equal(got, want) {
			t.Errorf("shift(F, %d) writes %v, want %v", i+1, got, want)
		}
	}
}

func TestSection2PathAndAugment(t *testing.T) {
	φ := colored(t, [3]int{0, 1, 2}, [3]int{1, 2, 1}, [3]int{2, 3, 2}, [3]int{3, 4, 3})
	for _, x := range []struct {
		from          spec.Vertex
		α, β          spec.Color
		limit, length int
		end           spec.Vertex
	}{{0, 1, 2, unbounded, 3, 3}, {3, 2, 1, unbounded, 3, 0}, {0, 1, 2, 2, 2, 2}, {4, 1, 2, unbounded, 0, 4}, {4, 2, 3, unbounded, 2, 2}} {
		if P := spec.AlternatingPath(φ, x.from, x.α, x.β, x.limit, nil); P.Len() != x.length || P.End() != x.end {
			t.Errorf("%+v: got %v", x, P)
		}
	}
	P := spec.AlternatingPath(φ, 0, 1, 2, unbounded, nil)
	if P.Truncate(0).End() != 0 || P.Truncate(1).End() != 1 || P.Truncate(9).End() != 3 {
		t.Errorf("P(0), P(1) and P(9) are %v, %v and %v", P.Truncate(0), P.Truncate(1), P.Truncate(9))
	}
	wantAfter(t, φ, spec.Augment(nil, φ, P, 1, 2), colors{1, 2, 1, 3})
}

func TestSection21RepairByShiftAlone(t *testing.T) {
	φ := colored(t, spokes...)
	wantRepair(t, φ, grow(φ, 2, 3, 5), unbounded, 0, spec.ShiftOnly, colors{2, 3, 5})
}

func TestSection21Case1(t *testing.T) {
	// The path 0, 2, 4 ends in the open, and the path 0, 2, 4, 3 at x_k.
	φ := colored(t, append(spokes, [3]int{2, 4, 1})...)
	wantRepair(t, φ, grow(φ, 2, 3, 2), unbounded, 0, spec.Case1, colors{2, 1, 3, 2})
	φ = colored(t, append(spokes, [3]int{2, 4, 1}, [3]int{4, 5, 2}, [3]int{5, 3, 1})...)
	wantRepair(t, φ, grow(φ, 2, 3, 2), unbounded, 0, spec.Case1, colors{2, 1, 3, 2, 1, 2})
}

func TestSection21Case2(t *testing.T) {
	// The path 0, 2, 1 ends at x_j, which then misses α and not β.
	φ := colored(t, append(spokes, [3]int{2, 1, 1})...)
	wantRepair(t, φ, grow(φ, 2, 3, 2), unbounded, 0, spec.Case2, colors{1, 3, 2, 2})
}

func TestSection31TruncatedRepair(t *testing.T) {
	for i, want := range []colors{{2, -1, 3, 1, 2, 1}, {2, 1, 3, -1, 2, 1}, {2, 1, 3, 2, -1, 1}} {
		φ := colored(t, append(spokes, [3]int{2, 4, 1}, [3]int{4, 5, 2}, [3]int{5, 1, 1})...)
		wantRepair(t, φ, grow(φ, 2, 3, 2), 3, i+1, spec.Case1, want)
	}
}

func TestSection32E0(t *testing.T) {
	φ := colored(t, [3]int{0, 1, 1}, [3]int{1, 2, 2}, [3]int{2, 3, 1}, [3]int{3, 4, 2}, [3]int{2, 5, -1})
	P := spec.AlternatingPath(φ, 0, 1, 2, unbounded, nil)
	got := []bool{spec.InE0(φ, P, 1), spec.InE0(φ, P, 2), spec.InE0(φ, P, 3), spec.InE0(φ, P, 4)}
	if !slices.Equal(got, []bool{true, false, false, true}) || spec.E0(φ, P) != 2 {
		t.Errorf("E0 is %v, of size %d", got, spec.E0(φ, P))
	}
	for T, want := range map[int]int{1: 1, 15: 1, 16: 2, 30: 2, 31: 3} {
		if got := spec.LeastE0(T); got != want {
			t.Errorf("⌈%d/15⌉ = %d", T, got)
		}
	}
}

func TestSection41MergeShiftsFromALeaf(t *testing.T) {
	for i, want := range []colors{{0, 2, 3}, {2, 0, 3}, {2, 3, 0}} {
		φ := colored(t, spokes...)
		wantAfter(t, φ, spec.ShiftFrom(nil, grow(φ, 2, 3, 2), spec.Vertex(i+1)), want)
	}
}

func TestSection42SubReverseFansDivideTheLeaves(t *testing.T) {
	for k, sizes := range map[int][]int{2: {2}, 3: {3}, 4: {2, 2}, 7: {2, 2, 3}} {
		var leaves, joined []spec.Leaf
		for x := range spec.Vertex(k) {
			leaves = append(leaves, spec.Leaf{Arc: spec.Arc{To: x}})
		}
		for i, size := range sizes {
			part := spec.SubReverseLeaves(leaves, i+1)
			if joined = append(joined, part...); len(part) != size {
				t.Errorf("fan %d of %d leaves is %v", i+1, k, part)
			}
		}
		if !slices.Equal(joined, leaves) {
			t.Errorf("%d leaves are divided into %v", k, joined)
		}
	}
}

func TestSection42ReverseRepairAvoidsTheEndOfItsPath(t *testing.T) {
	F := &spec.Fan{Kind: spec.SubReverse, Alpha: 1, Beta: 2, Leaves: []spec.Leaf{{Arc: spec.Arc{To: 1, Edge: 0}}, {Arc: spec.Arc{To: 2, Edge: 1}}}}
	for end, want := range map[int]colors{1: {0, 1, 2, 1}, 2: {1, 0, 2, 1}, 4: {1, 0, 2, 1}} {
		φ := colored(t, [3]int{0, 1, 0}, [3]int{0, 2, 0}, [3]int{0, 3, 1}, [3]int{3, end, 2})
		wantRepair(t, φ, F, unbounded, 0, spec.Reverse, want)
	}
}

func TestSection43AlphaEdgeRepair(t *testing.T) {
	F := &spec.Fan{Kind: spec.AlphaEdge, Alpha: 1, Beta: 2, Leaves: []spec.Leaf{{Arc: spec.Arc{To: 1, Edge: 0}}}}
	for blocked, want := range []colors{{1, 2, 1, 2}, {1, -1, 2, 1}, {1, 2, -1, 1}} {
		φ := colored(t, [3]int{0, 1, 0}, [3]int{0, 2, 1}, [3]int{2, 3, 2}, [3]int{3, 4, 1})
		wantRepair(t, φ, F, 3-min(blocked, 1), blocked, spec.Reverse, want)
	}
}
