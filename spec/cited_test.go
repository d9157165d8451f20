package spec

import (
	"math"
	"testing"
)

func TestLogStarStepsAtTheTowers(t *testing.T) {
	for _, c := range [][2]int64{{0, 0}, {1, 0}, {2, 1}, {3, 2}, {4, 2}, {5, 3}, {16, 3}, {17, 4}, {65536, 4}, {65537, 5}, {math.MaxInt64, 5}} {
		if got := LogStar(c[0]); int64(got) != c[1] {
			t.Errorf("log* %d = %d, want %d", c[0], got, c[1])
		}
	}
}

func TestCitedBounds(t *testing.T) {
	if got, want := PowerColoringBound(1<<30, 1_000_000, 4).String(), "20000000000000000000000100"; got != want {
		t.Errorf("4-hop bound = %s, want %s", got, want)
	}
	got := [3]int64{PseudoforestBound(1000), MatchingBound(1000, 8), EdgeColoringBound(1000, 1)}
	if want := [3]int64{12, 62, 20}; got != want {
		t.Errorf("pseudoforest, matching and edge bounds = %v, want %v", got, want)
	}
}
