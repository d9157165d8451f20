package loadgame

import "math/big"

// A coupledDraw is the law of one draw of the modified algorithm in the proof
// of Lemma 3.3.
type coupledDraw struct {
	branches []branch
	coins    []*big.Rat // Pr(𝓔₂), for each edge of E′(P) that the draw can reach
}

// A branch is one way for the draw to go. Its sets have a bit for each edge of E′(P).
type branch struct {
	p       *big.Rat
	edge    int64 // the blocking edge, or elsewhere
	exposed uint8 // the edges whose next θ was exposed
	ones    uint8 // those where it was 1
}

// elsewhere stands for a uniform draw from the edges of E0 that are in no out(e).
const elsewhere = 0

// couple follows the modified algorithm down every branch, on a path with e0
// empty edges. out[e] is out(e), and θ is Pr(𝓔₁).
func couple(out [][]int64, e0 int64, θ *big.Rat) coupledDraw {
	var d coupledDraw
	one := whole(1)
	open := []branch{{p: one, edge: elsewhere}} // those with no blocking edge yet
	occurred := int64(0)
	for e, edges := range out {
		size, bit := int64(len(edges)), uint8(1)<<e
		if size == 0 {
			continue
		}
		coin := quo(big.NewRat(size, e0-occurred), θ)
		d.coins = append(d.coins, coin)
		var next []branch
		for _, b := range open {
			exposed, pθ := b.exposed|bit, mul(b.p, θ)
			for _, edge := range edges { // 𝓔₁ and 𝓔₂
				d.branches = append(d.branches, branch{quo(mul(pθ, coin), whole(size)), edge, exposed, b.ones | bit})
			}
			next = append(next,
				branch{mul(pθ, sub(one, coin)), elsewhere, exposed, b.ones | bit}, // 𝓔₁ alone
				branch{sub(b.p, pθ), elsewhere, exposed, b.ones})
		}
		open, occurred = next, occurred+size
	}
	d.branches = append(d.branches, open...)
	return d
}
