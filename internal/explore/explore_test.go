package explore

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/vizing-audit/vizing/internal/format/casefile"
	"github.com/vizing-audit/vizing/internal/generate/graphgen"
	"github.com/vizing-audit/vizing/spec"
)

// orbit names a coloring up to the graph's automorphisms, and perhaps the colors from 2 up.
func orbit(g *spec.Graph, automorphisms [][]spec.Vertex, colors []spec.Color, anyOrder bool) string {
	var names []string
	for _, p := range automorphisms {
		image := make([]spec.Color, len(colors))
		for e, ends := range g.Edges() {
			f, _ := g.Between(p[ends[0]], p[ends[1]])
			image[f] = colors[e]
		}
		if anyOrder {
			names = append(names, shape(image, 1))
		} else {
			names = append(names, fmt.Sprint(image))
		}
	}
	return slices.Min(names)
}

func TestStartColoringsHaveOneOfEachOrbit(t *testing.T) {
	for _, c := range setups(4, spec.Repaired()) {
		if c.Algorithm != spec.Basic && c.Algorithm != spec.Bipartite {
			continue // there are only two palettes
		}
		perms := graphgen.Automorphisms(c.G)
		for i, rule := range []spec.Blocking{spec.Random, spec.Random, spec.Greedy} {
			c.Blocking, c.T = rule, int64(i)
			all := naiveStarts(c.Setup)
			for _, anyOrder := range []bool{false, true} {
				want, got := map[string]int{}, map[string]int{}
				for _, start := range all {
					want[orbit(c.G, perms, start, anyOrder)] = 1
				}
				for start := range startColorings(&c.Setup, edgeSymmetries(automorphisms(c.G)), anyOrder) {
					got[orbit(c.G, perms, start, anyOrder)]++
				}
				if !maps.Equal(want, got) {
					t.Errorf("%s, %s, T = %d, any order %v (-brute force +explorer):\n%s",
						label(&c), rule, c.T, anyOrder, cmp.Diff(want, got))
				}
			}
		}
	}
}

func TestClassSetsAreAllThatASchedulePermits(t *testing.T) {
	for _, c := range setups(4, spec.Repaired()) {
		if c.ScheduleHops() == 0 {
			continue
		}
		all := naiveSchedules(c.Setup)
		sets := newClassSets(c.G, c.ScheduleHops(), c.SchedulePalette(c.ScheduleHops()))
		for _, c.Start = range naiveStarts(c.Setup) {
			φ, _ := c.StartColoring()
			for α := range spec.Color(2) {
				counts := func(v spec.Vertex) bool { return φ.Incomplete(v) && (α == 0 || φ.Misses(v, α)) }
				want, got := map[string]int{}, map[string]int{}
				for _, classes := range all {
					want[firstClass(classes, counts)] = 1
				}
				delete(want, "[]")
				for _, classes := range sets.of(&c, α) {
					if got[firstClass(classes, counts)]++; !legal(c.G, c.ScheduleHops(), classes) ||
						int(slices.Max(classes)) > c.SchedulePalette(c.ScheduleHops()) {
						t.Fatalf("%s: the classes %v are illegal", label(&c), classes)
					}
				}
				if !maps.Equal(want, got) {
					t.Fatalf("%s from %v, α = %d (-brute force +explorer):\n%s", label(&c), c.Start, α, cmp.Diff(want, got))
				}
			}
		}
	}
}

func TestRenamingsGiveEveryOrder(t *testing.T) {
	for palette := 1; palette <= 6; palette++ {
		for low := spec.Color(1); low <= 2; low++ {
			for k := 0; k <= min(palette-int(low)+1, 4); k++ {
				names := renamings(palette, k, low == 1)
				for i, name := range names {
					if sorted := slices.Sorted(slices.Values(name)); !slices.Equal(sorted, names[0]) ||
						name[0] != 0 || low == 2 && name[1] != 1 || int(sorted[palette]) != palette {
						t.Fatalf("renaming %d of %d colors is %v, and the first is %v", i, palette, name, names[0])
					}
				}
				for order := range tuples(k, low, spec.Color(palette)) {
					distinct := len(slices.Compact(slices.Sorted(slices.Values(order)))) == k
					if distinct && !slices.ContainsFunc(names, func(name []spec.Color) bool {
						return slices.IsSortedFunc(order, func(a, b spec.Color) int { return int(name[a] - name[b]) })
					}) {
						t.Errorf("no renaming of %d colors gives the order %v", palette, order)
					}
				}
			}
		}
	}
}

func TestDistinctLengthsDropOnlyWhatCannotTruncate(t *testing.T) {
	for _, x := range []struct {
		g    *spec.Graph
		want []int64
	}{
		{graphgen.Star(2), []int64{0}},
		{graphgen.Star(6), []int64{0, 1}},
		{graphgen.Path(5), []int64{0, 2, 1}},
		{graphgen.Cycle(9), []int64{0, 7, 3, 2, 1}},
	} {
		if got := distinctLengths(&casefile.New(x.g).Setup, []int64{1, 2, 0, 7, 3, 2}); !slices.Equal(got, x.want) {
			t.Errorf("%v: got %v, want %v", x.g.Edges(), got, x.want)
		}
	}
}

// searches has each way to search, on a small input with violations.
var searches = map[string]func(context.Context, *Search) error{
	"phases": func(ctx context.Context, s *Search) error {
		c := smallCase()
		c.G = graphgen.Star(4) // with merges, between which a phase has states
		return s.Graph(ctx, c, []int64{0, 1})
	},
	"passes": func(ctx context.Context, s *Search) error {
		s.WholePasses = true
		return s.Graph(ctx, smallCase(), []int64{0, 1})
	},
	"all graphs": func(ctx context.Context, s *Search) error {
		reached, err := s.AllGraphs(ctx, smallCase(), 3, []int64{1})
		if (reached == 3) != (s.Cut == "") {
			return fmt.Errorf("reached %d edges, and the cut is %q", reached, s.Cut)
		}
		return err
	},
	"case": func(ctx context.Context, s *Search) error {
		_, err := s.Case(ctx, smallCase())
		return err
	},
	"case with classes": func(ctx context.Context, s *Search) error {
		c := smallCase()
		c.Classes = []int32{1, 2, 1, 2}
		_, err := s.Case(ctx, c)
		return err
	},
}

func smallCase() *casefile.Case {
	c := casefile.New(graphgen.Cycle(4)).With(spec.Literal())
	c.Algorithm, c.T = spec.Faster, 1
	return c
}

func digest(t *testing.T, search func(context.Context, *Search) error, s *Search) string {
	t.Helper()
	if err := search(t.Context(), s); err != nil {
		t.Fatal(err)
	}
	text := fmt.Sprintln(s.Graphs, s.Starts, s.States, s.Summary.Runs, s.Summary.Frozen,
		s.Summary.Verdicts(0).Marks, reached(&s.Summary))
	for _, w := range s.Witnesses {
		text += string(w.Case.Format())
	}
	return text
}

func TestASearchThatIsCutSaysSo(t *testing.T) {
	for name, search := range searches {
		t.Run(name, func(t *testing.T) {
			full, cuts := digest(t, search, new(Search)), 0
			for _, budget := range []int{1, 2, 5, 20, 100} {
				s := &Search{MaxStates: budget}
				if got := digest(t, search, s); s.Cut != "" {
					cuts++
				} else if got != full {
					t.Errorf("complete within %d states, but with another result:\n%s", budget, cmp.Diff(full, got))
				}
			}
			if cuts == 0 {
				t.Error("no budget cut the search")
			}
			ctx, cancel := context.WithCancelCause(t.Context())
			s := &Search{Progress: func(int) { cancel(errors.New("time is up")) }}
			if err := search(ctx, s); err != nil || s.Cut != "time is up" {
				t.Errorf("stopped at its first progress, the cut is %q and the error %v", s.Cut, err)
			}
			cancel(nil)
		})
	}
}

func TestThreadsChangeNothing(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(0))
	for name, search := range searches {
		for _, budget := range []int{0, 20} {
			runtime.GOMAXPROCS(1)
			one := digest(t, search, &Search{MaxStates: budget})
			runtime.GOMAXPROCS(5)
			if diff := cmp.Diff(one, digest(t, search, &Search{MaxStates: budget})); diff != "" {
				t.Errorf("%s, budget %d (-one thread +five):\n%s", name, budget, diff)
			}
		}
	}
}

func TestCheckRefuses(t *testing.T) {
	derandomized := casefile.New(graphgen.Cycle(4))
	derandomized.Blocking = spec.Derandomized
	for want, c := range map[string]*casefile.Case{"derandomized": derandomized,
		"more than 64 vertices": casefile.New(graphgen.Cycle(65))} {
		if err := Check(c); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("error %v, want %q", err, want)
		}
	}
	if err := Check(casefile.New(graphgen.Cycle(64))); err != nil {
		t.Error(err)
	}
}

// On three disjoint edges, a class takes one end of each of k edges: 26 sets in all.
func TestClassesAreTriedOnceUpToSymmetry(t *testing.T) {
	c := casefile.New(graphgen.Union(graphgen.Path(2), graphgen.Path(2), graphgen.Path(2), graphgen.Path(3)))
	for _, x := range []struct {
		start     []spec.Color
		all, kept int
	}{
		{[]spec.Color{0, 0, 0, 1, 2}, 26, 3}, // k = 1, 2, 3
		{[]spec.Color{0, 0, 2, 0, 0}, 35, 8}, // k = 0, 1, 2, with no vertex, an end or the middle of the path; less the empty set
		{[]spec.Color{2, 2, 2, 0, 3}, 2, 2},  // the color 3 tells the path's ends apart
	} {
		c.Start = x.start
		sets := newClassSets(c.G, 2, c.SchedulePalette(2))
		all := sets.of(c, 1)
		if kept := distinctSchedules(all, sets.incomplete(c, 1), c.Start, automorphisms(c.G)); len(all) != x.all ||
			len(kept) != x.kept {
			t.Errorf("start %v: %d of %d classes are kept, want %d of %d", x.start, len(kept), len(all), x.kept, x.all)
		}
	}
}
