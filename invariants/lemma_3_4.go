package invariants

import (
	"math/big"

	"github.com/vizing-audit/vizing/internal/support/scratch"
	"github.com/vizing-audit/vizing/invariants/internal/follow"
	"github.com/vizing-audit/vizing/spec"
)

// lemma34 checks the splits, the palettes of the parts, and the (1+ε)Δ colors in all. Each part's own run meets the
// other checkers.
type lemma34 struct {
	checker
	plan    spec.Splitting
	offset  spec.Color // of the part that is running
	top     spec.Color // the highest color of the parts that have ended
	rounds  big.Int    // of the slowest of them
	silent  bool       // one of them states no rounds
	degrees scratch.Map[spec.Vertex]
}

func (c *lemma34) listen(on *follow.Hooks) {
	on.Split.Add(c.split)
	on.Part.Add(c.part)
	on.End.Add(c.end)
	on.SplitEnd.Add(c.splitEnd)
}

func (c *lemma34) split(s follow.Split) {
	if s.Part == 1 {
		c.plan, c.top, c.rounds, c.silent = c.Splitting(), 0, big.Int{}, false
	}
	if len(s.Halves[0]) != len(s.Half) {
		c.violate("not-a-partition", nil, "the half of part %d repeats an edge, or has one from elsewhere", s.Part)
	}
	Δ, _ := c.maxDegree(s.Edges)
	allowed := floor(c.plan.HalfDegree(big.NewRat(int64(Δ), 1)))
	for _, half := range s.Halves {
		if degree, v := c.maxDegree(half); !c.slack(allowed - degree) {
			c.violate("unbalanced", witness{v},
				"vertex %d has %d edges in a half of part %d, more than ⌊(1/2+ε′)·%d+4⌋ = %d", v, degree, s.Part, Δ, allowed)
		}
	}
}

func (c *lemma34) maxDegree(edges []spec.Edge) (Δ int, at spec.Vertex) {
	c.degrees.Reset(c.G.N())
	for _, e := range edges {
		for _, v := range c.G.Edges()[e] {
			degree, _ := c.degrees.Get(v)
			if c.degrees.Set(v, degree+1); degree >= Δ {
				Δ, at = degree+1, v
			}
		}
	}
	return Δ, at
}

func (c *lemma34) part(e *spec.Part) {
	if c.offset = e.Offset; e.Offset < c.top {
		c.violate("palettes-overlap", nil,
			"the colors of part %d begin at %d, and an earlier part has used %d", e.Part, e.Offset+1, c.top)
	}
}

func (c *lemma34) end(e follow.End) {
	if c.Epsilon != nil { // a part has none, so Δ was too small to split
		c.conclusion(e)
		return
	}
	for _, color := range c.Colors() {
		if color > 0 {
			c.top = max(c.top, color+c.offset)
		}
	}
	if c.silent = c.silent || e.Rounds == nil; !c.silent && e.Rounds.Cmp(&c.rounds) > 0 {
		c.rounds.Set(e.Rounds)
	}
}

func (c *lemma34) splitEnd(e follow.End) {
	if e.Outcome != spec.Colored {
		return
	}
	want := c.plan.Rounds(c.G.N())
	if want.Add(want, &c.rounds); e.Rounds != nil && (e.Rounds.Cmp(want) < 0 || !c.silent && e.Rounds.Cmp(want) > 0) {
		c.violate("wrong-rounds", nil, "the run states %d rounds; the splits and the slowest part take %d", e.Rounds, want)
	}
	c.conclusion(e)
}

// conclusion assumes ε ≥ z/Δ.
func (c *lemma34) conclusion(e follow.End) {
	if e.Outcome != spec.Colored || c.G.M() == 0 {
		return
	}
	Δ := c.G.MaxDegree()
	spare := floor(new(big.Rat).Mul(c.Epsilon, big.NewRat(int64(Δ), 1)))
	if wide := spare >= c.ExtraColors(); !c.slackIf(wide && c.promisesColors(), Δ+spare-e.Colors) {
		c.fail(wide && c.owesColors(e.Load), "too-many-colors", nil,
			"%d colors were used, more than (1+ε)Δ = %d", e.Colors, Δ+spare)
	}
}

func floor(x *big.Rat) int { return int(new(big.Int).Quo(x.Num(), x.Denom()).Int64()) }
