package graphgen

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/vizing-audit/vizing/spec"
)

// MaxSize is the most vertices, and the most edges, that a Family will build.
const MaxSize = 20_000_000

// A Family is a generator that takes a user's arguments.
type Family struct {
	Name  string
	Usage string // the names of the arguments, such as "N D"
	About string // one line of help

	// size gives the numbers of vertices and edges, or says why there is no such graph.
	size  func(a []int64) (n, m int64, err error)
	build func(a []int, seed uint64) *spec.Graph
}

// Named is the family of that name in All, or nil.
func Named(name string) *Family {
	if i := slices.IndexFunc(All, func(f Family) bool { return f.Name == name }); i >= 0 {
		return &All[i]
	}
	return nil
}

// Build checks the arguments and makes the graph. Only random families use the seed.
func (f Family) Build(args []int, seed uint64) (*spec.Graph, error) {
	names := strings.Fields(f.Usage)
	if len(args) != len(names) {
		return nil, fmt.Errorf("%s: wrong number of arguments: want %d, got %d",
			strings.TrimSpace(f.Name+" "+f.Usage), len(names), len(args))
	}
	wide := make([]int64, len(args))
	for i, a := range args {
		if a < 0 || a > MaxSize {
			return nil, fmt.Errorf("%s: %s is %d, and must be from 0 to %d", f.Name, names[i], a, MaxSize)
		}
		wide[i] = int64(a)
	}
	n, m, err := f.size(wide)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", f.Name, err)
	}
	if max(n, m) > MaxSize {
		return nil, fmt.Errorf("%s: that is %d vertices and %d edges; the limit is %d of each", f.Name, n, m, MaxSize)
	}
	return f.build(args, seed), nil
}

func need(ok bool, otherwise string) error {
	if ok {
		return nil
	}
	return errors.New(otherwise)
}

// All lists the families that can be asked for by name.
var All = []Family{
	{"path", "N", "N vertices in a row",
		func(a []int64) (int64, int64, error) { return a[0], max(a[0]-1, 0), nil },
		func(a []int, _ uint64) *spec.Graph { return Path(a[0]) }},
	{"cycle", "N", "N vertices in a ring",
		func(a []int64) (int64, int64, error) { return a[0], a[0], need(a[0] >= 3, "N must be at least 3") },
		func(a []int, _ uint64) *spec.Graph { return Cycle(a[0]) }},
	{"star", "LEAVES", "one center joined to each leaf",
		func(a []int64) (int64, int64, error) { return a[0] + 1, a[0], nil },
		func(a []int, _ uint64) *spec.Graph { return Star(a[0]) }},
	{"complete", "N", "the clique on N vertices; needs Δ+1 colors for odd N",
		func(a []int64) (int64, int64, error) { return a[0], a[0] * (a[0] - 1) / 2, nil },
		func(a []int, _ uint64) *spec.Graph { return Complete(a[0]) }},
	{"complete-bipartite", "A B", "each of A vertices joined to each of B others",
		func(a []int64) (int64, int64, error) { return a[0] + a[1], a[0] * a[1], nil },
		func(a []int, _ uint64) *spec.Graph { return CompleteBipartite(a[0], a[1]) }},
	{"grid", "W H", "H rows of W vertices",
		func(a []int64) (int64, int64, error) { return a[0] * a[1], max(2*a[0]*a[1]-a[0]-a[1], 0), nil },
		func(a []int, _ uint64) *spec.Graph { return Grid(a[0], a[1]) }},
	{"hypercube", "D", "the cube of D dimensions",
		func(a []int64) (int64, int64, error) {
			return 1 << a[0], a[0] << a[0] / 2, need(a[0] <= 20, "D must be at most 20")
		},
		func(a []int, _ uint64) *spec.Graph { return Hypercube(a[0]) }},
	{"petersen", "", "the Petersen graph; needs Δ+1 colors",
		func([]int64) (int64, int64, error) { return 10, 15, nil },
		func([]int, uint64) *spec.Graph { return Petersen() }},
	{"flower-snark", "K", "the cubic graph J_K on 4K vertices; needs Δ+1 colors",
		func(a []int64) (int64, int64, error) {
			return 4 * a[0], 6 * a[0], need(a[0] >= 3 && a[0]%2 == 1, "K must be odd and at least 3")
		},
		func(a []int, _ uint64) *spec.Graph { return FlowerSnark(a[0]) }},
	{"regular", "N D", "a random D-regular graph on N vertices",
		func(a []int64) (int64, int64, error) {
			return a[0], a[0] * a[1] / 2, need(a[1] < a[0] && a[0]*a[1]%2 == 0, "D must be less than N, and N·D even")
		},
		func(a []int, seed uint64) *spec.Graph { return RandomRegular(a[0], a[1], seed) }},
	{"random", "N M", "M random edges on N vertices",
		func(a []int64) (int64, int64, error) {
			return a[0], a[1], need(a[1] <= a[0]*(a[0]-1)/2, "M must be at most N(N-1)/2")
		},
		func(a []int, seed uint64) *spec.Graph { return Random(a[0], a[1], seed) }},
	{"bipartite", "A B M", "M random edges between A vertices and B others",
		func(a []int64) (int64, int64, error) {
			return a[0] + a[1], a[2], need(a[2] <= a[0]*a[1], "M must be at most A·B")
		},
		func(a []int, seed uint64) *spec.Graph { return RandomBipartite(a[0], a[1], a[2], seed) }},
	{"regular-bipartite", "N D", "a random D-regular graph between N vertices and N others",
		func(a []int64) (int64, int64, error) {
			return 2 * a[0], a[0] * a[1], need(2*a[1] <= a[0], "D must be at most N/2")
		},
		func(a []int, seed uint64) *spec.Graph { return RandomRegularBipartite(a[0], a[1], seed) }},
	{"tree", "N", "a random tree on N vertices",
		func(a []int64) (int64, int64, error) { return a[0], max(a[0]-1, 0), nil },
		func(a []int, seed uint64) *spec.Graph { return RandomTree(a[0], seed) }},
}
