package verify

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/vizing-audit/vizing/internal/generate/graphgen"
	"github.com/vizing-audit/vizing/spec"
)

func TestBound(t *testing.T) {
	for _, c := range []struct {
		text    string
		Δ, want int
	}{
		{"delta", 5, 5}, {"delta+1", 5, 6}, {" Δ + 2 ", 5, 7}, {"2delta-1", 5, 9}, {"2*delta-1", 0, 0},
		{"1.25delta", 7, 8}, {"1.15delta", 100, 115}, {"3delta/2", 5, 7}, {"7", 100, 7}, {"010", 1, 10},
		{"99999999999999999999delta", 9, math.MaxInt},
	} {
		b, err := ParseBound(c.text)
		if err != nil || b.Limit(c.Δ) != c.want {
			t.Errorf("%q at Δ = %d is %d, %v; want %d", c.text, c.Δ, b.Limit(c.Δ), err, c.want)
		}
		if again, _ := ParseBound(b.String()); again.Limit(c.Δ) != c.want {
			t.Errorf("%q does not survive printing as %q", c.text, b)
		}
	}
	for _, text := range []string{"", "-1", "1.5", "1 2", "delta+", "delta1", "delta/0", "1e9delta", "-delta", "n"} {
		if _, err := ParseBound(text); err == nil {
			t.Errorf("%q was taken for a bound", text)
		}
	}
	if got := (Bound{}).Limit(3); got != -1 {
		t.Errorf("the zero Bound allows %d", got)
	}
}

func TestCheck(t *testing.T) {
	for want, entries := range map[string][]Entry{
		"": {{3, 2, 0}, {0, 1, 0}, {2, 1, 1 << 40}},
		"improper coloring: edges 2–1 and 2–3 meet at vertex 2 and both have color 9": {{0, 1, 1}, {1, 2, 9}, {2, 3, 9}},
		"too many colors: 3 used, at most 2 allowed":                                  {{0, 1, 1}, {1, 2, 2}, {2, 3, 3}},
		"missing edge: 1–2 has no color":                                              {{0, 1, 1}, {2, 3, 1}},
		"extra edge: 0–2 is not in the graph":                                         {{0, 2, 1}},
		"extra edge: 9–-1 is not in the graph":                                        {{9, -1, 1}},
		"repeated edge: 0–1 is listed twice":                                          {{0, 1, 1}, {1, 0, 1}},
		"bad color: edge 0–1 has color -1, and a color cannot be negative":            {{0, 1, -1}},
	} {
		got := ""
		if _, fault := Check(graphgen.Path(4), entries, 2); fault != nil {
			got = fault.Describe(nil)
		}
		if got != want {
			t.Errorf("Check(%v) = %q, want %q", entries, got, want)
		}
	}
}

func TestCheckColorsFaults(t *testing.T) {
	const big = math.MaxInt32
	for _, c := range []struct {
		colors []spec.Color
		want   Fault
	}{
		{[]spec.Color{1, spec.Uncolored},
			Fault{Kind: MissingEdge, Vertices: []spec.Vertex{1, 2}, Edges: []spec.Edge{1}, Entry: -1}},
		{[]spec.Color{1}, Fault{Kind: MissingEdge, Vertices: []spec.Vertex{1, 2}, Edges: []spec.Edge{1}, Entry: -1}},
		{[]spec.Color{spec.Star, 1},
			Fault{Kind: BadColor, Vertices: []spec.Vertex{0, 1}, Edges: []spec.Edge{0}, Color: -1, Entry: -1}},
		{[]spec.Color{big, big},
			Fault{Kind: Improper, Vertices: []spec.Vertex{1, 0, 2}, Edges: []spec.Edge{0, 1}, Color: big, Entry: -1}},
	} {
		_, got := CheckColors(graphgen.Path(3), c.colors, -1)
		if diff := cmp.Diff(&c.want, got); diff != "" {
			t.Errorf("%v (-want +got):\n%s", c.colors, diff)
		}
	}
}

func TestCheckColorsAgreesWithComparingAllPairs(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 1))
	verdicts := map[bool]int{}
	for seed := range uint64(2000) {
		g := graphgen.Random(7, r.IntN(9), seed)
		colors, distinct, proper := make([]spec.Color, g.M()), map[spec.Color]bool{}, true
		for e, a := range g.Edges() {
			colors[e] = 1 + spec.Color(r.IntN(8))
			distinct[colors[e]] = true
			for f, b := range g.Edges()[:e] {
				meet := a[0] == b[0] || a[0] == b[1] || a[1] == b[0] || a[1] == b[1]
				proper = proper && !(meet && colors[e] == colors[f])
			}
		}
		want := proper && len(distinct) <= 4
		verdicts[want]++
		if count, fault := CheckColors(g, colors, 4); count != len(distinct) || (fault == nil) != want {
			t.Fatalf("%v colored %v: %d colors, fault %v", g.Edges(), colors, count, fault)
		}
	}
	if min(verdicts[true], verdicts[false]) < 100 {
		t.Errorf("one verdict hardly came up: %v", verdicts)
	}
}

func BenchmarkCheckColors(b *testing.B) {
	for name, g := range map[string]*spec.Graph{"star": graphgen.Star(1e6), "random": graphgen.Random(125_000, 1e6, 1)} {
		colors := make([]spec.Color, g.M())
		for e := range colors {
			colors[e] = spec.Color(e + 1)
		}
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				CheckColors(g, colors, -1)
			}
		})
	}
}
