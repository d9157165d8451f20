package local

import (
	"slices"

	"github.com/vizing-audit/vizing/spec"
)

// ColorPower colors G^hops[members] with the colors 1 to palette, which must
// exceed the degree that Δ allows G^hops. Members are distinct, distances are
// taken in all of g, and the i-th color is that of members[i]. If n ≤ palette,
// the ids are the coloring.
//
// It runs Linial's algorithm, then Barenboim, Elkin and Goldenberg's
// additive-group algorithm, then removes the spare colors one a round.
func (r *Runner) ColorPower(g *spec.Graph, members []spec.Vertex, hops, palette int) []int32 {
	b := &r.power
	b.colors = resize(b.colors, len(members))
	plan, needed := schedulePower(g.N(), g.MaxDegree(), hops, palette)
	if !needed {
		for i, v := range members {
			b.colors[i] = 1 // enough for a graph with no edge
			if g.N() <= palette {
				b.colors[i] += int32(v)
			}
		}
		return b.colors
	}
	b.relays.build(g, members, hops)
	b.engine.states = resize(b.engine.states, len(members))
	for i, v := range members {
		b.engine.states[i] = powerNode{uint32(v)}
	}
	must(b.engine.run(&b.relays, reduceColors, plan, int64(plan.last)))
	for i, s := range b.engine.states {
		b.colors[i] = int32(s.color) + 1
	}
	return b.colors
}

// PowerRounds is the schedule of ColorPower, in rounds on g, for n < 2³¹.
func PowerRounds(n, Δ, hops, palette int) int64 {
	plan, _ := schedulePower(n, Δ, hops, palette)
	return int64(hops) * int64(plan.last)
}

type powerBuffers struct {
	relays relays
	engine broadcastEngine[powerPlan, powerNode]
	colors []int32
}

type powerNode struct{ color uint32 }

// reduceColors keeps a proper coloring, from 0, and shrinks it phase by phase.
func reduceColors(p powerPlan, s *powerNode, round alarm, heard []int64) (int64, alarm) {
	wait := alarm(1)
	switch {
	case round == 0:
	case round <= p.linial:
		s.color = linialStep(s.color, heard, p.fields[round-1])
	case round <= p.additive:
		s.color, wait = additiveStep(s.color, heard, p.q, uint32(round-p.linial-1))
	default:
		s.color = leastAbsent(heard)
	}
	switch {
	case round < p.linial || round < p.additive && s.color >= p.q:
		return int64(s.color), round + wait
	case s.color >= p.palette:
		return int64(s.color), p.last - alarm(s.color-p.palette) // each spare color has its own round
	}
	return int64(s.color), halt
}

// linialStep reads colors as polynomials over GF(q), and gives the first point
// of the node's own that lies on no neighbor's.
func linialStep(color uint32, heard []int64, q uint32) uint32 {
	for x := range q {
		y := evaluate(color, x, q)
		if !slices.ContainsFunc(heard, func(c int64) bool { return evaluate(uint32(c), x, q) == y }) {
			return x*q + y
		}
	}
	panic("local: the field of Linial's step is too small")
}

// evaluate gives the value at x of the polynomial whose coefficients are the
// digits of color in base q. The sum is at most color, since x < q.
func evaluate(color, x, q uint32) uint32 {
	sum := uint32(0)
	for power := uint32(1); color > 0 && power > 0; power *= x {
		sum += color % q * power
		color /= q
	}
	return sum % q
}

// additiveStep is step t of the additive-group algorithm. The color aq+b stands
// at b+at mod q, and settles there if no neighbor stands there too. A settled
// color has a = 0. A node that stays unsettled tries again after wait steps.
func additiveStep(color uint32, heard []int64, q, t uint32) (next uint32, wait alarm) {
	here := position(color, t, q)
	if !slices.ContainsFunc(heard, func(c int64) bool { return position(uint32(c), t, q) == here }) {
		return here, 1
	}
	if t < patience {
		return color, 1
	}
	slices.Sort(heard)
	for wait = 1; ; wait++ {
		if _, taken := slices.BinarySearch(heard, int64(position(color, t+uint32(wait), q))); !taken {
			return color, wait
		}
	}
}

// After patience failures, a node sleeps through the steps at which a settled
// neighbor is sure to block it. That changes no result, and saves a hub from
// hearing Δ neighbors in each of Δ rounds.
const patience = 8

func position(color, t, q uint32) uint32 {
	if color < q {
		return color
	}
	return (color%q + color/q*t) % q // t < q, so the sum is at most color
}

// leastAbsent is the least color not in heard, which it permutes.
func leastAbsent(heard []int64) uint32 {
	for i := range heard {
		for c := heard[i]; c < int64(len(heard)) && heard[c] != c; c = heard[i] {
			heard[i], heard[c] = heard[c], c
		}
	}
	for i, c := range heard {
		if c != int64(i) {
			return uint32(i)
		}
	}
	return uint32(len(heard))
}
