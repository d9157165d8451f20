package local

import "math"

// A powerPlan is the schedule of ColorPower, which each node could work out from
// n, Δ, hops and the palette. Rounds are those of the power graph.
type powerPlan struct {
	fields   [6]uint32 // the prime of each of Linial's steps; there are at most log* n + 1
	linial   alarm     // the last round of Linial's steps
	additive alarm     // the last round of the additive-group phase
	last     alarm     // the last round of the removal of colors
	q        uint32    // the prime of the additive-group phase
	palette  uint32
}

// planPower plans to bring n > palette ids down to palette > degree ≥ 1 colors.
func planPower(n, degree, palette int64) powerPlan {
	p := powerPlan{palette: uint32(palette)}
	m := n // the number of colors so far
	if m > 2*degree+1 {
		q := primeFrom(2*degree + 1)
		for ; m > max(q*q, palette); p.linial++ {
			field := linialField(m, degree)
			p.fields[p.linial], m = uint32(field), field*field
		}
		p.additive = p.linial
		if m > max(q, palette) {
			p.q, m = uint32(q), q
			p.additive += alarm(2*degree + 1)
		}
	}
	p.last = p.additive + alarm(max(m-palette, 0))
	return p
}

// linialField is the least prime q > 2·degree for which m colors are
// polynomials over GF(q) of some degree d with d·degree < q.
func linialField(m, degree int64) int64 {
	for q := primeFrom(2*degree + 1); ; q = primeFrom(q + 1) {
		d := int64(0)
		for rest := m - 1; rest >= q; rest /= q {
			d++
		}
		if d*degree < q {
			return q
		}
	}
}

// primeFrom is the least prime that is at least x ≥ 3.
func primeFrom(x int64) int64 {
	x |= 1
	for d := int64(3); d*d <= x; d += 2 {
		if x%d == 0 {
			x, d = x+2, 1
		}
	}
	return x
}

// powerDegree bounds the degree of G^hops by Δ + Δ(Δ−1) + …, and by n−1.
func powerDegree(n, Δ, hops int) int64 {
	sum, layer := int64(0), int64(Δ)
	for ; hops > 0 && layer > 0; hops-- {
		if sum += layer; sum >= int64(n) {
			return int64(n) - 1
		}
		layer *= int64(Δ - 1)
	}
	return sum
}

// schedulePower gives the plan, or false if the coloring needs no communication.
func schedulePower(n, Δ, hops, palette int) (powerPlan, bool) {
	if n <= palette || Δ == 0 {
		return powerPlan{}, false
	}
	degree := powerDegree(n, Δ, hops)
	if hops < 1 || n > math.MaxInt32 || int64(palette) <= degree {
		panic("local: a power coloring needs hops ≥ 1, 32-bit ids and more colors than the power's degree")
	}
	return planPower(int64(n), degree, int64(palette)), true
}
