package local

import (
	"math"
	"math/big"
	"slices"
	"testing"

	"github.com/vizing-audit/vizing/spec"
)

// sizes has every number up to dense, and then those around each power of two.
func sizes(dense int) []int {
	var s []int
	for n := range dense {
		s = append(s, n)
	}
	for p := dense; p <= 1<<30; p *= 2 {
		s = append(s, p-1, p, p+1, p+p/2)
	}
	return append(s, math.MaxInt32)
}

func TestSchedulesMeetTheCitedBounds(t *testing.T) {
	for _, n := range sizes(256) {
		for _, Δ := range sizes(32) {
			if Δ >= max(n, 1) {
				continue
			}
			if max(MatchingRounds(n, Δ), MatchingFromRounds(Δ)) > spec.MatchingBound(n, Δ) || EdgeRounds(n, Δ) > spec.EdgeColoringBound(n, Δ) {
				t.Errorf("n = %d, Δ = %d: the matching or the edge coloring is too slow", n, Δ)
			}
			for hops := 1; hops <= 4; hops++ {
				least := math.Pow(float64(Δ), float64(hops)) + 1
				for _, palette := range []float64{least, 4 * (least - 1)} {
					rounds := PowerRounds(n, Δ, hops, int(min(palette, math.MaxInt32)))
					if bound := spec.PowerColoringBound(n, Δ, hops); rounds < 0 || big.NewInt(rounds).Cmp(bound) > 0 {
						t.Errorf("n = %d, Δ = %d, %d hops: %d rounds, bound %v", n, Δ, hops, rounds, bound)
					}
				}
			}
		}
	}
	for shift := range 63 {
		for _, bound := range []int64{1 << shift, 1<<shift + 1, math.MaxInt64 >> shift} {
			if PseudoforestRounds(bound) > spec.PseudoforestBound(bound) {
				t.Errorf("ids below %d: %d rounds", bound, PseudoforestRounds(bound))
			}
		}
	}
}

func TestLinialTakesLogStarSteps(t *testing.T) {
	for _, n := range sizes(256) {
		for degree := 1; degree < min(n-1, 300); degree++ {
			if steps := int(planPower(int64(n), int64(degree), int64(degree+1)).linial); steps > spec.LogStar(int64(n))+1 {
				t.Errorf("n = %d, degree %d: %d steps", n, degree, steps)
			}
		}
	}
}

func TestSchedulesOfTheNote(t *testing.T) {
	got := []int64{PowerRounds(250_000, 8, 2, 65), PowerRounds(65, 8, 2, 65), PseudoforestRounds(250_000), MatchingRounds(250_000, 8)}
	if want := []int64{2 * (1 + 129 + 66), 0, 1 + 4 + 6, 2 + 11 + 48}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

// The hub is blocked by one leaf after another, far beyond its patience.
func TestHubSleepsToItsFirstFreePosition(t *testing.T) {
	const leaves, q = 100, 211
	g, all := starOf(300, q, leaves), upTo[spec.Vertex](300)
	if colors := new(Runner).ColorPower(g, all, 1, q); colors[q] != leaves+1 || !colorsPower(g, all, 1, q, colors) {
		t.Errorf("the hub has color %d, want %d and a proper coloring", colors[q], leaves+1)
	}
}

// The widest ids test the 32-bit arithmetic. No graph that large fits a test, so
// the nodes of a small one are given them.
func TestPowerColoringWithTheLargestIDs(t *testing.T) {
	const k = 40
	var clique [][2]spec.Vertex
	for v := range spec.Vertex(k) {
		for u := range v {
			clique = append(clique, [2]spec.Vertex{u, v})
		}
	}
	g, all := graphOf(k, clique), upTo[spec.Vertex](k)
	for _, degree := range []int64{k - 1, 1000, 23_000, 1 << 20, 1 << 29} {
		var b powerBuffers
		plan := planPower(math.MaxInt32, degree, degree+1)
		b.relays.build(g, all, 1)
		for i := range int64(k) {
			// Ids that differ by the first prime collide in the first step.
			step := int64(max(plan.fields[0], plan.q))
			b.engine.states = append(b.engine.states, powerNode{uint32(math.MaxInt32 - 1 - i*step%math.MaxInt32)})
		}
		must(b.engine.run(&b.relays, reduceColors, plan, int64(plan.last)))
		for _, s := range b.engine.states {
			b.colors = append(b.colors, int32(s.color)+1)
		}
		if !colorsPower(g, all, 1, int(degree+1), b.colors) {
			t.Errorf("degree %d: %v", degree, b.colors)
		}
	}
}
