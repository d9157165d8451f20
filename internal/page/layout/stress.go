package layout

import (
	"math"
	"math/rand/v2"
)

// The room that a drawing needs, in edge lengths.
const (
	apart  = 0.8 // between two vertices
	beside = 0.4 // between a vertex and an edge that passes it
)

// arrange keeps the best of several seeded layouts.
func (c *component) arrange() {
	n, least := len(c.vertices), math.Inf(1)
	for try := range min(max(6000/(n*n), 3), 24) {
		at := c.anneal(rand.New(rand.NewPCG(uint64(try), 0)))
		for range max(40, 40_000/(n*n+100)) {
			c.majorize(at)
		}
		c.makeRoom(at)
		if cost := c.cost(at); cost < least-1e-6 {
			c.at, least = at, cost
		}
	}
	level(c.at, c.edges)
	low, high := bounds(c.at)
	for i, p := range c.at {
		c.at[i] = p.Sub(low)
	}
	c.size = high.Sub(low)
}

// anneal finds a start that is not folded: it sets random pairs at their distance,
// less and less firmly.
func (c *component) anneal(rng *rand.Rand) []Point {
	n := len(c.vertices)
	at := make([]Point, n)
	for i := range at {
		at[i] = Point{rng.Float64(), rng.Float64()}
	}
	for η := float64(n * n); η > 0.1; η *= 0.7 {
		for range n * n {
			if i, j := rng.IntN(n), rng.IntN(n); i != j {
				d, between := c.distance[i][j], at[i].Sub(at[j])
				move := between.Sub(between.Unit().Times(d)).Times(min(η/(d*d), 1) / 2)
				at[i], at[j] = at[i].Sub(move), at[j].Add(move)
			}
		}
	}
	return at
}

// majorize lowers the stress, Σ (|p_i − p_j| − d_ij)² / d_ij², one vertex at a time.
func (c *component) majorize(at []Point) {
	for i := range at {
		var sum Point
		weight := 0.0
		for j, d := range c.distance[i] {
			if i != j {
				wanted := at[j].Add(at[i].Sub(at[j]).Unit().Times(d))
				sum, weight = sum.Add(wanted.Times(1/(d*d))), weight+1/(d*d)
			}
		}
		if weight > 0 {
			at[i] = sum.Times(1 / weight)
		}
	}
}

// makeRoom pushes vertices off each other and off the edges, which stress does not
// see. Where pushing is not enough, the whole drawing grows.
func (c *component) makeRoom(at []Point) {
	for round := 1; round <= 60; round++ {
		crowded := false
		push := func(off Point, room float64) Point {
			crowded = crowded || off.Len() < 0.9*room
			return off.Unit().Times(max(room-off.Len(), 0) / 2)
		}
		for i := range at {
			for j := range i {
				move := push(at[i].Sub(at[j]), apart)
				at[i], at[j] = at[i].Add(move), at[j].Sub(move)
			}
			for _, e := range c.edges {
				if u, v := e[0], e[1]; i != u && i != v {
					if off := at[i].Off(at[u], at[v]); off.Dot(off) < beside*beside {
						move := push(off, beside)
						at[i], at[u], at[v] = at[i].Add(move), at[u].Sub(move.Times(0.5)), at[v].Sub(move.Times(0.5))
					}
				}
			}
		}
		if !crowded {
			return
		}
		if round%10 == 0 {
			for i := range at {
				at[i] = at[i].Times(1.1)
			}
		}
	}
}

// cost puts crossings first, and the mean stress second.
func (c *component) cost(at []Point) float64 {
	stress := 0.0
	for i := range at {
		for j, d := range c.distance[i][:i] {
			miss := at[i].Sub(at[j]).Len()/d - 1
			stress += float64(miss * miss)
		}
	}
	return float64(crossings(at, c.edges)) + stress/float64(len(at))
}

func crossings(at []Point, edges [][2]int) (count int) {
	for i, e := range edges {
		for _, f := range edges[:i] {
			if cross(at[e[0]], at[e[1]], at[f[0]], at[f[1]]) {
				count++
			}
		}
	}
	return count
}

// level turns the drawing so that it is low and has many level edges, with its first
// vertex on the left.
func level(at []Point, edges [][2]int) {
	axis, least := Point{1, 0}, math.Inf(1)
	for i := range at {
		for j := range i {
			along := at[i].Sub(at[j]).Unit()
			up := along.Normal()
			low, high, flat := math.Inf(1), math.Inf(-1), 0.0
			for _, p := range at {
				low, high = min(low, p.Dot(up)), max(high, p.Dot(up))
			}
			for _, e := range edges {
				flat += max(0.15-math.Abs(at[e[0]].Sub(at[e[1]]).Dot(up)), 0)
			}
			if cost := high - low - flat; cost < least-1e-6 {
				axis, least = along, cost
			}
		}
	}
	for i, p := range at {
		at[i] = Point{p.Dot(axis), p.Dot(axis.Normal())}
	}
	if low, high := bounds(at); at[0].X-low.X > high.X-at[0].X {
		for i := range at {
			at[i].X = -at[i].X
		}
	}
}
