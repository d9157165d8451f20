package loadgame

import (
	"math"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/vizing-audit/vizing/spec"
)

func testReferee(rule spec.Blocking) referee {
	return referee{newAudit(1, 1), rule, big.NewRat(6, 1), rand.New(rand.NewPCG(1, 2))}
}

// explicitComb draws on every tooth.
type explicitComb struct{ comb }

func (explicitComb) play(r referee, T int64, t int) (path, int) {
	loads := make([]int, T+1)
	for range t {
		for v := range loads {
			tooth := path{T: T}
			for range loads[v] {
				tooth.raise(T / 2)
			}
			if i, _ := r.draw(tooth); i == T/2 || i == T/2+1 {
				loads[v]++
			}
		}
	}
	return pathOf(loads), max(1, slices.Max(loads))
}

// explicitLanes keeps every load, and sorts each column before each round.
func explicitLanes(r referee, w, T, t int) path {
	column := make([][]int, T+1)
	for c := range column {
		column[c] = make([]int, w)
	}
	lane := func(j int) path {
		var loads []int
		for _, c := range column {
			loads = append(loads, c[j])
		}
		return pathOf(loads)
	}
	for range t {
		for j := range w {
			i, _ := r.draw(lane(j))
			column[i-1][j]++
			column[i][j]++
		}
		for _, c := range column {
			slices.SortFunc(c, func(a, b int) int { return b - a })
		}
	}
	return lane(0)
}

func TestLanesMatchTheirExplicitTwin(t *testing.T) {
	for _, rule := range []spec.Blocking{spec.Uniform, spec.Greedy} {
		for w := 1; w <= 4; w++ {
			got, _ := lanes(w).play(testReferee(rule), 20, 30)
			if want := explicitLanes(testReferee(rule), w, 20, 30); !slices.Equal(got.loaded, want.loaded) {
				t.Errorf("%s, %d lanes: got %v, want %v", rule, w, got.loaded, want.loaded)
			}
		}
	}
}

// Under both rules a vertex of the target stays empty with probability
// (1−2/T)^t, on its own. Under the uniform rule its mean load is 2t/T.
func TestCombsFollowTheClosedForm(t *testing.T) {
	const T, rounds, plays = 30, 15, 400
	empty := math.Pow(1-2.0/T, rounds)
	for rule, meanLoad := range map[spec.Blocking]float64{spec.Random: 1 - empty,
		spec.Greedy: 1 - empty, spec.Uniform: 2.0 * rounds / T} {
		for _, s := range []strategy{comb{}, explicitComb{}} {
			r, e0, load := testReferee(rule), 0.0, 0.0
			for range plays {
				target, _ := s.play(r, T, rounds)
				e0 += float64(target.e0()) / (T * plays)
				for _, v := range target.loaded {
					load += float64(v.Load) / ((T + 1) * plays)
				}
			}
			if math.Abs(e0-empty*empty) > 0.015 || math.Abs(load-meanLoad) > 0.03 {
				t.Errorf("%s, %T: |E0|/T = %.3f for %.3f, mean load %.3f for %.3f", rule, s, e0, empty*empty, load, meanLoad)
			}
		}
	}
}

func TestTierRoundPresentsEachVertexOnce(t *testing.T) {
	// With T = 2 the paths have loads 222, 211, 111, 100 and 000, and one vertex rests.
	got, ok := tierRound(testReferee(spec.Greedy), 2, []int{6, 6, 4})
	if want := []int{2, 6, 6, 2}; !ok || !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestClopperPearson(t *testing.T) {
	edge := math.Pow(0.025, 1.0/100)
	for _, c := range []struct {
		k, n      int
		low, high float64
	}{{100, 100, edge, 1}, {0, 100, 0, 1 - edge}, {1, 2, 1 - math.Sqrt(0.975), math.Sqrt(0.975)}} {
		if got := clopperPearson(c.k, c.n); math.Abs(got[0]-c.low)+math.Abs(got[1]-c.high) > 1e-9 {
			t.Errorf("%+v: got %v", c, got)
		}
	}
}
