package invariants

import (
	"math/big"
	"slices"

	"github.com/vizing-audit/vizing/invariants/internal/follow"
	"github.com/vizing-audit/vizing/spec"
)

// lemma32Chances checks that the draws of one step hit a vertex with chances that sum to at most 30/T. Over the T+1
// vertices of any path, that is 30(T+1)/T.
type lemma32Chances struct {
	checker
	all []chance
}

// A chance says that hits of the edges of one E0 have an end at a vertex.
type chance struct {
	at       spec.Vertex
	hits, of int64
}

func (c *lemma32Chances) listen(on *follow.Hooks) { on.Step.Add(c.check) }

func (c *lemma32Chances) check(e *spec.Step) {
	draws := 0
	for i := range e.Repairs {
		draws += min(e.Repairs[i].Blocked, 1)
	}
	if draws*c.T <= 30 { // no chance exceeds 1, so nothing can fail
		return
	}
	// The inequality rests on disjoint paths, so it is promised at every T, but only with shared-path.
	promised := c.Amendments.Has(spec.SharedPath)
	if promised {
		c.tested()
	}
	c.all = c.all[:0]
	for i := range e.Repairs {
		if e.Repairs[i].Blocked > 0 {
			c.add(e.Repairs[i].Path)
		}
	}
	slices.SortFunc(c.all, func(x, y chance) int { return int(x.at - y.at) })
	for from, to := 0, 0; from < len(c.all); from = to {
		v := c.all[from].at
		for to < len(c.all) && c.all[to].at == v {
			to++
		}
		if sum := excess(c.all[from:to], c.T); sum != nil {
			c.fail(promised, "chances-too-high", witness{v},
				"the chances that this step's draws hit vertex %d sum to %s, above 30/T = 30/%d", v, sum.RatString(), c.T)
			return
		}
	}
}

// add notes what a uniform draw on E0(Q) may hit.
func (c *lemma32Chances) add(Q spec.Path) {
	E0 := int64(spec.E0(c.φ, Q))
	for j := 0; j <= Q.Len(); j++ {
		hits := int64(0)
		for i := max(j, 1); i <= min(j+1, Q.Len()); i++ {
			if spec.InE0(c.φ, Q, i) {
				hits++
			}
		}
		if hits > 0 {
			c.all = append(c.all, chance{Q.Vertex(j), hits, E0})
		}
	}
}

// excess is the sum of one vertex's chances if that is above 30/T, and else nil.
func excess(at []chance, T int) *big.Rat {
	if len(at) == 1 && at[0].hits*int64(T) <= 30*at[0].of { // the usual case needs no fraction
		return nil
	}
	sum := new(big.Rat)
	for _, x := range at {
		sum.Add(sum, big.NewRat(x.hits, x.of))
	}
	if sum.Cmp(big.NewRat(30, int64(T))) <= 0 {
		return nil
	}
	return sum
}
