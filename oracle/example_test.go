package oracle_test

import (
	"fmt"

	"github.com/vizing-audit/vizing/oracle"
)

// greedy gives each edge the least color that is free at both ends.
func greedy(edges [][2]int) []int {
	colors := make([]int, len(edges))
	taken := map[[2]int]bool{}
	for i, e := range edges {
		c := 1
		for taken[[2]int{e[0], c}] || taken[[2]int{e[1], c}] {
			c++
		}
		colors[i], taken[[2]int{e[0], c}], taken[[2]int{e[1], c}] = c, true, true
	}
	return colors
}

// A greedy colorer does not keep to Δ+1 colors. In a test, oracle.Test(t, greedy,
// options) fails with the same words.
func Example() {
	fmt.Println(oracle.Check(greedy, oracle.Options{Colors: "delta+1", Seed: 1}))
	// Output:
	// too many colors: 5 used, at most 4 allowed
	// found: in run 6 with seed 1, on 21 edges (dense and class 2 graphs of 10 to 40 edges)
	// graph: 7 edges, Δ = 3; no edge can be removed
	// edges: [][2]int{{0, 1}, {1, 2}, {1, 3}, {4, 2}, {3, 2}, {4, 0}, {3, 0}}
}
