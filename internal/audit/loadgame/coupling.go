package loadgame

import (
	"fmt"
	"math/big"
	"math/bits"
	"slices"
)

// moves are the rounds that the coupling's adversary can play. The routes of
// one are disjoint.
var moves = [][]route{
	{".0.1.2.3.4.5."},      // |out(e)| = 4 throughout
	{"012345"},             // along P
	{".53.14."},            // chords, one of them backward
	{".0.2.4.", ".1.3.5."}, // two paths at every edge, so every θ is used
	{"30.", ".21.", "4.5"},
}

// checkCoupling enumerates every game of two such rounds, with paths that are
// at the edge of freezing, just clear of it, and empty.
func (a *audit) checkCoupling() {
	for _, free := range []int{coupledT / 15, coupledT/15 + 8, coupledT} {
		g := a.newCoupling(free)
		for _, first := range moves {
			for _, second := range moves {
				g.play(slices.Concat(first, second))
			}
		}
	}
}

// A coupling enumerates games whose paths all have the same free length.
type coupling struct {
	*audit
	free  int
	t     int64
	θ     *big.Rat
	draws map[crossing][]branch // each is checked once
}

func (a *audit) newCoupling(free int) coupling {
	return coupling{audit: a, free: free, t: 2, θ: big.NewRat(a.constants.θ, coupledT), draws: map[crossing][]branch{}}
}

// play takes the paths one at a time. Those of a round are disjoint, so that
// changes no draw.
func (g coupling) play(routes []route) {
	var l law
	l.add(world{}, whole(1))
	for _, r := range routes {
		l = g.advance(l, r)
	}
	g.checkEnd(l, routes)
}

// advance processes one alternating path in every world.
func (g coupling) advance(l law, r route) (next law) {
	visited := r.vertices()
	for _, w := range l.worlds {
		c := crossing{r, w.loaded & visited, g.free}
		if _, ok := g.draws[c]; !ok {
			g.draws[c] = g.checkDraw(c)
		}
		if w.frozen || len(g.draws[c]) == 0 {
			still := w
			still.frozen = true
			next.add(still, l.p[w])
			continue
		}
		for _, b := range g.draws[c] {
			next.add(w.after(r, b), mul(l.p[w], b.p))
		}
	}
	return next
}

// checkDraw checks that the coins of one coupled draw are probabilities, and
// that it is uniform on E0. It returns the branches, or none if the run freezes.
func (g coupling) checkDraw(c crossing) []branch {
	out, e0 := g.outEdges(c)
	if e0 == 0 {
		return nil
	}
	d := g.couple(out, e0, g.θ)
	for _, coin := range d.coins {
		if g.lemma33.fails(coin.Sign() >= 0 && atMost(coin, whole(1))) {
			g.lemma33.violate(fmt.Sprintf("On %v, the coin 𝓔₂ has probability %s.", c, coin.RatString()))
		}
		if f, _ := coin.Float64(); g.lemma33.tighter(1 - f) {
			g.lemma33.Margin = fmt.Sprintf("Pr(𝓔₂) = %.3f against 1", f)
		}
	}
	outgoing := slices.Concat(out...)
	for _, edge := range append(outgoing, elsewhere) {
		got, want := whole(0), big.NewRat(1, e0)
		if edge == elsewhere {
			want = big.NewRat(e0-int64(len(outgoing)), e0)
		}
		for _, b := range d.branches {
			if b.edge == edge {
				got = add(got, b.p)
			}
		}
		if g.lemma33.fails(got.Cmp(want) == 0) {
			g.lemma33.violate(fmt.Sprintf(
				"On %v, the coupled draw is not uniform: an outcome has probability %s instead of %s.",
				c, got.RatString(), want.RatString()))
		}
	}
	return d.branches
}

// checkEnd checks X_e ≤ Y_e in every final world, that the Y_e are independent
// with the stated probability, and the lemma's conclusion.
func (g coupling) checkEnd(l law, routes []route) {
	supply := g.constants.perRound * g.t // the θ of one edge
	allZero := make([]*big.Rat, supply+1)
	for k := range allZero {
		allZero[k] = pow(sub(whole(1), g.θ), int64(k))
	}
	var xs, seen law // the law of X, and that of what is known of the θ
	for _, w := range l.worlds {
		if used := slices.Max(w.used[:]); used > supply {
			g.lemma33.violate(fmt.Sprintf("After the paths %v, an edge has used %d of its %d variables θ.", routes, used, supply))
			return
		}
		if w.x != 0 && g.lemma33.fails(w.x&^w.ones == 0) {
			g.lemma33.violate(fmt.Sprintf("After the paths %v, an edge has X_e = 1 though each θ that it exposed is 0.", routes))
		}
		xs.add(world{x: w.x}, l.p[w])
		seen.add(world{ones: w.ones, used: w.used}, l.p[w])
	}
	pY := sub(whole(1), allZero[supply])
	// The chances that Y vanishes on each set of edges determine its law.
	for set := uint8(1); set < 1<<coupledEdges; set++ {
		got := seen.expect(func(w world) *big.Rat { return w.vanishes(set, allZero) })
		independent := got.Cmp(pow(allZero[supply], int64(bits.OnesCount8(set)))) == 0
		if g.lemma33.fails(independent && atMost(pY, big.NewRat(g.constants.y*g.t, coupledT))) {
			g.lemma33.violate(fmt.Sprintf(
				"After the paths %v, the Y_e are not independent with probability at most %dt/T.", routes, g.constants.y))
		}
	}
	g.compareTails(xs, pY, routes)
}

// compareTails checks the statement of Lemma 3.3: Pr(X > M) ≤ Pr(Y > M).
func (g coupling) compareTails(xs law, pY *big.Rat, routes []route) {
	for M, tailY := range binomialTails(coupledEdges, pY)[:coupledEdges] {
		tailX := xs.expect(func(w world) *big.Rat { return whole(int64(min(1, max(0, bits.OnesCount8(w.x)-M)))) })
		if tailX.Sign() > 0 && g.lemma33.fails(atMost(tailX, tailY)) {
			g.lemma33.violate(fmt.Sprintf("After the paths %v, Pr(X > %d) exceeds Pr(Y > %d).", routes, M, M))
		}
	}
}
