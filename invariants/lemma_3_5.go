package invariants

import (
	"math/big"

	"github.com/vizing-audit/vizing/invariants/internal/follow"
	"github.com/vizing-audit/vizing/spec"
)

// finalLoad is Lemma 3.5 and its twin uniform-load: the load at the end is within a bound. To pass over an edge of
// least cost violates the lemma at any T. To take one is no evidence for it, and is not counted.
type finalLoad struct {
	checker
	bound  func(n int, λ *big.Rat) int
	powers []*big.Rat // of 1+δ
}

func (c *finalLoad) listen(on *follow.Hooks) {
	on.Begin.Add(func() { c.powers = nil })
	on.Blocking.Add(c.leastCost)
	on.End.Add(c.check)
}

func (c *finalLoad) check(e follow.End) {
	if c.Blocked == 0 {
		return
	}
	// With no more blocking edges than the bound, no choice of them could break it.
	if bound := c.bound(c.G.N(), c.GreedyLambda()); !c.slackIf(c.MeetsHypotheses && c.Blocked > bound, bound-e.Load) {
		c.fail(c.MeetsHypotheses, "load-too-high", nil,
			"the load is %d, and the bound for %s blocking is %d", e.Load, c.Blocking, bound)
	}
}

func (c *finalLoad) leastCost(r *follow.Repair) {
	if c.Blocking != spec.Greedy {
		return
	}
	P := r.Path
	u, v := P.Vertex(r.Blocked-1), P.Vertex(r.Blocked)
	chosen := c.cost(u, v)
	for j := 1; j <= P.Len(); j++ {
		if x, y := P.Vertex(j-1), P.Vertex(j); c.cost(x, y).Cmp(chosen) < 0 {
			c.violate("not-least-cost", witness{u, v, x, y},
				"the blocking edge %d–%d costs more than edge %d–%d of its path; expected one of least cost", u, v, x, y)
			return
		}
	}
}

// cost is c(uv) = (1+δ)^ℓ(u) + (1+δ)^ℓ(v).
func (c *finalLoad) cost(u, v spec.Vertex) *big.Rat {
	if c.powers == nil {
		c.powers = []*big.Rat{big.NewRat(1, 1), spec.GreedyBase(c.G.N(), c.GreedyLambda())}
	}
	for len(c.powers) <= max(c.φ.Load(u), c.φ.Load(v)) {
		c.powers = append(c.powers, new(big.Rat).Mul(c.powers[len(c.powers)-1], c.powers[1]))
	}
	return new(big.Rat).Add(c.powers[c.φ.Load(u)], c.powers[c.φ.Load(v)])
}
