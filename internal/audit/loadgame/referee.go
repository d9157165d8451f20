package loadgame

import (
	"fmt"
	"math"
	"math/big"
	"math/rand/v2"
	"slices"

	"github.com/vizing-audit/vizing/spec"
)

// A referee stands between an adversary and one blocking rule. It hands paths
// to the rule and checks each answer against the paper's definitions.
type referee struct {
	*audit
	rule spec.Blocking
	base *big.Rat   // 1+δ, for the greedy rule
	rng  *rand.Rand // draws among the candidates, so greedy's ties fall at random
}

func (r referee) keepsLoadOne() bool { return r.rule == spec.Random || r.rule == spec.Derandomized }

// drawClaim is the claim that rests on how this rule draws. The proof of
// Lemma 3.5 measures the greedy rule against the uniform one.
func (r referee) drawClaim() *tally {
	if r.keepsLoadOne() {
		return &r.lemma33
	}
	return &r.potential
}

// offer returns the rule's candidates on p. It returns false, and the play
// ends, if the run freezes or the rule is at fault.
func (r referee) offer(p path) (edges, bool) {
	s := r.candidates(r.rule, p.T, p.loaded, r.base)
	var broken *tally
	switch n, e0 := s.Len(), p.e0(); {
	case !r.keepsLoadOne():
		if n < 1 || r.rule == spec.Uniform && n != p.T {
			broken = &r.potential
		}
	case (n == 0) != (15*e0 < p.T):
		broken = &r.lemma32
	case n > e0:
		broken = &r.loadOne
	case n != 0 && n != e0:
		broken = &r.lemma33
	}
	if broken != nil {
		broken.violate(fmt.Sprintf("On %v, the %s rule offers a set of size %d.", p, r.rule, s.Len()))
	}
	return s, broken == nil && s.Len() > 0
}

// draw chooses p's blocking edge.
func (r referee) draw(p path) (edge int64, ok bool) {
	s, ok := r.offer(p)
	if !ok {
		return 0, false
	}
	edge = s.At(r.rng.Int64N(s.Len()))
	return edge, r.inspect(p, edge)
}

// inspect reports whether the rule was right to offer edge i of p.
func (r referee) inspect(p path, i int64) bool {
	switch {
	case i < 1 || i > p.T:
		r.drawClaim().violate(fmt.Sprintf("On %v, the %s rule offers edge %d, which is not on P(T).", p, r.rule, i))
		return false
	case len(p.loaded) == 0: // no edge is wrong, so there is no test to count
	case r.keepsLoadOne():
		if r.loadOne.fails(p.load(i-1)+p.load(i) == 0) {
			r.loadOne.violate(fmt.Sprintf("On %v, the %s rule offers edge %d, which has a loaded end.", p, r.rule, i))
			return false
		}
	case r.rule == spec.Greedy:
		return r.inspectPotential(p, i)
	}
	return true
}

// inspectPotential checks that Φ, summed over p's vertices alone, does not
// rise. That implies the paper's inequality, whose other terms only fall, and
// unlike it does not get easier as n grows.
func (r referee) inspectPotential(p path, i int64) bool {
	before := p.histogram()
	after := append(slices.Clone(before), 0)
	ends := [2]int{p.load(i - 1), p.load(i)}
	for _, ℓ := range ends {
		after[ℓ]--
		after[ℓ+1]++
	}
	if r.potential.fails(spec.PotentialHolds(r.base, big.NewInt(p.T), before, after)) {
		r.potential.violate(fmt.Sprintf(
			"On %v, with 1+δ = %s, the greedy rule offers edge %d, whose ends have loads %v, and Φ rises.",
			p, r.base.RatString(), i, ends))
		return false
	}
	base, _ := r.base.Float64()
	Q := 0.0
	for _, count := range slices.Backward(before) {
		Q = Q*base + float64(count)
	}
	share := (math.Pow(base, float64(ends[0])) + math.Pow(base, float64(ends[1]))) / (2 * Q / float64(p.T))
	if r.potential.tighter(1 - share) {
		r.potential.Margin = fmt.Sprintf("a step took %.4f of the growth that Φ allows", share)
	}
	return true
}
