package loadgame

import (
	"fmt"
	"slices"
)

// A star is a blocking edge at the fixed path P = u_0 … u_T. It joins u_from to
// a later u_to, or to a vertex off P. So from is its tail in the proof's
// orientation, if u_from is in E′(P) at all.
type star struct{ from, to int }

const offPath = -1

func (s star) String() string {
	if s.to == offPath {
		return fmt.Sprintf("u%d–x", s.from)
	}
	return fmt.Sprintf("u%d–u%d", s.from, s.to)
}

// occupancy counts what stars do to P: its occupied edges, those of them in
// E′(P), and the outwardly occupied edges of E′(P).
func occupancy(T int, stars []star) (all, alternate, outward int) {
	loaded, tail := make([]bool, T+1), make([]bool, T+1)
	for _, s := range stars {
		loaded[s.from], tail[s.from] = true, true
		if s.to != offPath {
			loaded[s.to] = true
		}
	}
	for i := range T { // the edge u_i u_{i+1}, in E′(P) for even i
		if !loaded[i] && !loaded[i+1] {
			continue
		}
		all++
		if i%2 == 0 {
			alternate++
			if tail[i] || tail[i+1] {
				outward++
			}
		}
	}
	return all, alternate, outward
}

// matchings visits every way to extend stars to a matching, using no vertex of P before u_from.
func matchings(T, from int, stars []star, visit func([]star)) {
	if from > T {
		visit(stars)
		return
	}
	matchings(T, from+1, stars, visit)
	taken := func(v int) bool { return slices.ContainsFunc(stars, func(s star) bool { return s.to == v }) }
	if taken(from) {
		return
	}
	matchings(T, from+1, append(stars, star{from, offPath}), visit)
	for to := from + 1; to <= T; to++ {
		if !taken(to) {
			matchings(T, from+1, append(stars, star{from, to}), visit)
		}
	}
}

// checkOccupancy tries every matching of blocking edges at every short path.
func (a *audit) checkOccupancy() {
	for T := 1; T <= 7; T++ {
		matchings(T, 0, nil, func(stars []star) {
			if len(stars) == 0 {
				return
			}
			all, alternate, outward := occupancy(T, stars)
			if a.counting.fails(alternate <= int(a.constants.spread)*outward) {
				a.counting.violate(fmt.Sprintf(
					"On u0 … u%d, the blocking edges %v occupy %d edges of E′(P), only %d of them outwardly.",
					T, stars, alternate, outward))
			}
			if len(stars) == 1 {
				a.checkOccupied(fmt.Sprintf("On u0 … u%d, the blocking edge %v occupies", T, stars[0]), 1, all, alternate)
			}
		})
	}
}

// checkOccupied tests how many edges of P, and of E′(P), k blocking edges occupy.
func (a *audit) checkOccupied(subject string, k, all, alternate int) {
	if a.counting.fails(all <= 4*k && alternate <= 2*k) {
		a.counting.violate(fmt.Sprintf("%s %d edges of P and %d of E′(P); the limits are %d and %d.",
			subject, all, alternate, 4*k, 2*k))
	}
	if a.threeEdges.fails(all <= 3*k) {
		a.threeEdges.violate(fmt.Sprintf("%s %d edges of P, where the proof allows %d.", subject, all, 3*k))
	}
}

// checkCrowd counts P₁ in a round that meets the bound of 2000t exactly, with a
// chord for every blocking edge.
//
// P is cut into 2000 blocks of four vertices. Path k visits the odd vertices of
// block k, one after the other, and the even vertices of the block half way round.
func (a *audit) checkCrowd() {
	const blocks, T = 2000, 8000
	owner := func(v int) int { return (v/4 + (1-v%2)*blocks/2) % blocks }
	adjacent := make([]int64, blocks) // the edges of P that each path is adjacent to
	for v := range T {
		adjacent[owner(v)]++
		if owner(v+1) != owner(v) {
			adjacent[owner(v+1)]++
		}
	}
	var stars []star
	for k, count := range adjacent {
		if count*a.constants.near >= T {
			stars = append(stars, star{4*k + 1, 4*k + 3})
		}
	}
	if a.counting.fails(int64(len(stars)) <= a.constants.p1) {
		a.counting.violate(fmt.Sprintf("At T = %d, one round puts %d paths in P₁, where the proof allows %d.",
			T, len(stars), a.constants.p1))
	}
	all, alternate, _ := occupancy(T, stars)
	a.checkOccupied(fmt.Sprintf("At T = %d, one round of P₁ occupies", T), len(stars), all, alternate)
}
