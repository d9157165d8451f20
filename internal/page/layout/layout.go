// Package layout places the vertices of a small graph in the plane, by stress
// majorization on its distances. The result depends on the graph alone.
package layout

import (
	"cmp"
	"math"
	"slices"
)

// Place lays out the vertices 0..n-1, with edges of about length 1, in the box from
// the origin to size. It takes quadratic time, and is meant for a hundred vertices.
func Place(n int, edges [][2]int) (at []Point, size Point) {
	at = make([]Point, n)
	parts := components(n, edges)
	area := 0.0
	for _, c := range parts {
		c.arrange()
		area += float64((c.size.X + gap) * (c.size.Y + gap))
		size.X = max(size.X, c.size.X)
	}
	// The components go on shelves, the tallest first.
	slices.SortStableFunc(parts, func(a, b *component) int { return cmp.Compare(b.size.Y, a.size.Y) })
	width := max(size.X, math.Sqrt(2*area))
	var corner Point
	for _, c := range parts {
		if corner.X > 0 && corner.X+c.size.X > width {
			corner = Point{0, size.Y + gap}
		}
		for i, v := range c.vertices {
			at[v] = corner.Add(c.at[i])
		}
		size = Point{max(size.X, corner.X+c.size.X), max(size.Y, corner.Y+c.size.Y)}
		corner.X += c.size.X + gap
	}
	return at, size
}

// gap is the space between components.
const gap = 1.0

// A component numbers its vertices from 0.
type component struct {
	vertices []int
	edges    [][2]int
	distance [][]float64
	at       []Point
	size     Point
}

func components(n int, edges [][2]int) (parts []*component) {
	neighbors := make([][]int, n)
	for _, e := range edges {
		neighbors[e[0]], neighbors[e[1]] = append(neighbors[e[0]], e[1]), append(neighbors[e[1]], e[0])
	}
	placed := make([]bool, n)
	for root := range n {
		if placed[root] {
			continue
		}
		c := new(component)
		c.vertices, _ = search(neighbors, root)
		for i, v := range c.vertices {
			placed[v] = true
			_, hops := search(neighbors, v)
			row := make([]float64, len(c.vertices))
			for j, u := range c.vertices {
				if row[j] = float64(hops[u]); hops[u] == 1 && i < j {
					c.edges = append(c.edges, [2]int{i, j})
				}
			}
			c.distance = append(c.distance, row)
		}
		parts = append(parts, c)
	}
	return parts
}

// search lists the vertices that root reaches, and gives their distances.
func search(neighbors [][]int, root int) (reached, hops []int) {
	reached, hops = []int{root}, make([]int, len(neighbors))
	for i := 0; i < len(reached); i++ {
		for _, u := range neighbors[reached[i]] {
			if u != root && hops[u] == 0 {
				reached, hops[u] = append(reached, u), hops[reached[i]]+1
			}
		}
	}
	return reached, hops
}
