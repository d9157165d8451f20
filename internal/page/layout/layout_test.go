package layout

import (
	"math/rand/v2"
	"testing"
)

// crowding counts the vertices that would be drawn on another vertex or on an edge.
func crowding(at []Point, edges [][2]int) (count int) {
	for i, p := range at {
		for _, q := range at[:i] {
			if p.Sub(q).Len() < 0.6 {
				count++
			}
		}
		for _, e := range edges {
			if i != e[0] && i != e[1] && p.Off(at[e[0]], at[e[1]]).Len() < 0.25 {
				count++
			}
		}
	}
	return count
}

func TestForestsAreDrawnClearly(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	for range 100 {
		n := 1 + rng.IntN(20)
		var edges [][2]int
		for v := 1; v < n; v++ {
			if rng.IntN(8) > 0 {
				edges = append(edges, [2]int{rng.IntN(v), v})
			}
		}
		at, size := Place(n, edges)
		if crossings(at, edges) > 0 || crowding(at, edges) > 0 {
			t.Errorf("%v has %d crossings and %d overlaps", edges, crossings(at, edges), crowding(at, edges))
		}
		if low, high := bounds(at); low.Len() > 1e-9 || high.Sub(size).Len() > 1e-9 {
			t.Errorf("%v spans %v to %v, but has size %v", edges, low, high, size)
		}
	}
}

func TestCliquesAndStarsHaveNoOverlaps(t *testing.T) {
	for n := 2; n <= 8; n++ {
		var clique, star [][2]int
		for v := range n {
			for u := range v {
				clique = append(clique, [2]int{u, v})
			}
		}
		for v := 1; v < 3*n; v++ {
			star = append(star, [2]int{0, v})
		}
		if at, _ := Place(n, clique); crowding(at, clique) > 0 {
			t.Errorf("K%d has overlaps", n)
		}
		if at, _ := Place(3*n, star); crowding(at, star) > 0 {
			t.Errorf("the star on %d vertices has overlaps", 3*n)
		}
	}
}

func TestABadDrawingIsSeen(t *testing.T) {
	at, edges := []Point{{0, 0}, {2, 2}, {0, 2}, {2, 0}, {0.5, 0.5}}, [][2]int{{0, 1}, {2, 3}}
	if crossings(at, edges) != 1 || crowding(at, edges) != 1 {
		t.Errorf("%d crossings and %d overlaps, want one of each", crossings(at, edges), crowding(at, edges))
	}
}
