package explore

import (
	"math/rand/v2"
	"slices"
	"sync"

	"github.com/vizing-audit/vizing/spec"
)

type renamingKey struct {
	palette, k int
	withAlpha  bool
}

var (
	renamingLock  sync.Mutex
	renamingCache = map[renamingKey][][]spec.Color{}
)

// renamings lists permutations of the palette, the identity first, among which any
// k colors come in every order; name[c] is the new name of c. Color 1 is α, which
// keeps its name unless it is to be one of the k.
func renamings(palette, k int, withAlpha bool) [][]spec.Color {
	renamingLock.Lock()
	defer renamingLock.Unlock()
	key := renamingKey{palette, k, withAlpha}
	if renamingCache[key] == nil {
		renamingCache[key] = findRenamings(key)
	}
	return renamingCache[key]
}

// findRenamings covers the orders greedily: it takes the best of a few seeded
// permutations that all give the first order still wanted.
func findRenamings(key renamingKey) [][]spec.Color {
	identity := make([]spec.Color, key.palette+1)
	for c := range identity {
		identity[c] = spec.Color(c)
	}
	low := 2
	if key.withAlpha {
		low = 1
	}
	gives := func(name, order []spec.Color) bool {
		return slices.IsSortedFunc(order, func(a, b spec.Color) int { return int(name[a] - name[b]) })
	}
	rng, wanted := rand.New(rand.NewPCG(1, 1)), arrangements(identity[min(low, len(identity)):], key.k)
	for names := [][]spec.Color{identity}; ; {
		last := names[len(names)-1]
		if wanted = slices.DeleteFunc(wanted, func(order []spec.Color) bool { return gives(last, order) }); len(wanted) == 0 {
			return names
		}
		var best []spec.Color
		most := 0
		for try := range 32 {
			name := slices.Clone(identity)
			if slices.Reverse(name[low:]); try > 0 {
				rng.Shuffle(len(name)-low, func(i, j int) { name[low+i], name[low+j] = name[low+j], name[low+i] })
			}
			impose(name, wanted[0])
			count := 0
			for _, order := range wanted {
				if gives(name, order) {
					count++
				}
			}
			if count > most {
				best, most = name, count
			}
		}
		names = append(names, best)
	}
}

// impose deals the names of some colors out again, to put those colors in order.
func impose(name, order []spec.Color) {
	var pool []spec.Color
	for _, c := range order {
		pool = append(pool, name[c])
	}
	slices.Sort(pool)
	for i, c := range order {
		name[c] = pool[i]
	}
}

// arrangements lists the sequences of k distinct colors.
func arrangements(colors []spec.Color, k int) [][]spec.Color {
	if k == 0 {
		return [][]spec.Color{nil}
	}
	var all [][]spec.Color
	for _, shorter := range arrangements(colors, k-1) {
		for _, c := range colors {
			if !slices.Contains(shorter, c) {
				all = append(all, append(slices.Clone(shorter), c))
			}
		}
	}
	return all
}
