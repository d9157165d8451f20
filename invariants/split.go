package invariants

import (
	"math"
	"math/big"

	"github.com/vizing-audit/vizing/spec"
)

// splitting follows the recursion of Lemma 3.4.
type splitting struct {
	plan    spec.Splitting
	parts   [][]spec.Edge // by part number, from 1
	next    int           // the part that is to be split or run
	inner   Auditor       // of the part that is running
	inPart  bool
	offset  spec.Color
	top     spec.Color // the highest color of the parts that have ended
	rounds  *big.Int   // of the slowest of them
	load    int
	outcome spec.Outcome // of the first part that was not colored, if any
	colors  []spec.Color
}

func (a *Auditor) beginSplitting() {
	plan := a.Splitting()
	if plan.Levels == 0 {
		return
	}
	s := &splitting{plan: plan, parts: make([][]spec.Edge, 2<<plan.Levels), next: 1, rounds: new(big.Int), colors: make([]spec.Color, a.G.M())}
	for e := range spec.Edge(a.G.M()) {
		s.parts[1] = append(s.parts[1], e)
	}
	s.inner.Act, a.split = a.Act, s
}

// onSplitRun is lemma-3.4. Each part's own run meets all the other checkers.
func (a *Auditor) onSplitRun(event spec.Event) {
	s := a.split
	if s.inPart {
		s.inner.dispatch(event)
		if end, ok := event.(*spec.End); ok && !s.inner.halted {
			a.endPart(end)
		}
		a.halted = s.inner.halted
		return
	}
	leaves := len(s.parts) / 2
	switch e := event.(type) {
	case *spec.Split:
		if e.Part == s.next && e.Part < leaves && a.φ.Uncolored() == a.G.M() {
			a.onSplit(e)
			return
		}
	case *spec.Part:
		if e.Part == s.next && leaves <= e.Part && e.Part < 2*leaves {
			a.beginPart(e)
			return
		}
	case *spec.End:
		if a.stage != ended && e.Rounds != nil && (e.Outcome == spec.Aborted || e.Outcome == s.outcome && (s.next == 2*leaves || e.Outcome == spec.Frozen)) {
			a.endSplitRun(e)
			return
		}
	}
	a.lost("the recursion of Lemma 3.4, from the empty start, is at part %d of %d", s.next, 2*leaves-1)
}

func (a *Auditor) onSplit(e *spec.Split) {
	s, p := a.split, e.Part
	a.mark(markSplit)
	a.seenEdge.Clear()
	for _, edge := range e.Half {
		a.seenEdge.Set(edge, 0)
	}
	for _, edge := range s.parts[p] {
		half := 2*p + 1
		if a.seenEdge.Has(edge) {
			half = 2 * p
		}
		s.parts[half] = append(s.parts[half], edge)
	}
	if len(s.parts[2*p]) != len(e.Half) {
		a.violate(spec.Lemma34, "not-a-partition", nil, "the half of part %d repeats an edge, or has one from elsewhere", p)
	}
	Δ, _ := a.maxDegree(s.parts[p])
	allowed := floor(s.plan.HalfDegree(big.NewRat(int64(Δ), 1)))
	for _, half := range s.parts[2*p : 2*p+2] {
		if degree, v := a.maxDegree(half); !a.slack(spec.Lemma34, allowed-degree) {
			a.violate(spec.Lemma34, "unbalanced", witness{v}, "vertex %d has %d edges in a half of part %d, more than (1/2+ε′)·%d+4", v, degree, p, Δ)
		}
	}
	s.next++
}

func (a *Auditor) maxDegree(edges []spec.Edge) (Δ int, at spec.Vertex) {
	a.seen.Clear()
	for _, e := range edges {
		for _, v := range a.G.Edges()[e] {
			degree, _ := a.seen.Get(v)
			if a.seen.Set(v, degree+1); degree >= Δ {
				Δ, at = degree+1, v
			}
		}
	}
	return Δ, at
}

func (a *Auditor) beginPart(e *spec.Part) {
	s := a.split
	if int64(e.Offset)+3*int64(a.Palette()) > math.MaxInt32 { // the palette, and 2ℓ−1 more
		a.lost("the colors of part %d, raised by %d, do not fit in 32 bits", e.Part, e.Offset)
	}
	if e.Offset < s.top {
		a.violate(spec.Lemma34, "palettes-overlap", nil, "the colors of part %d begin at %d, and an earlier part has used %d", e.Part, e.Offset+1, s.top)
	}
	part, err := a.Part(s.parts[e.Part])
	if err == nil {
		err = s.inner.begin(part, a.found)
	}
	if err != nil {
		a.lost("part %d cannot be run: %v", e.Part, err)
	}
	s.inPart, s.offset = true, e.Offset
}

func (a *Auditor) endPart(e *spec.End) {
	s := a.split
	for i, c := range s.inner.colors() {
		if c > 0 {
			c += s.offset
		}
		s.colors[s.parts[s.next][i]], s.top = c, max(s.top, c)
	}
	if e.Rounds.Cmp(s.rounds) > 0 {
		s.rounds.Set(e.Rounds)
	}
	if s.outcome == "" || s.outcome == spec.Colored {
		s.outcome = e.Outcome
	}
	s.inPart, s.next, s.load, a.found.Outcome = false, s.next+1, max(s.load, s.inner.maxLoad()), ""
}

func (a *Auditor) endSplitRun(e *spec.End) {
	s := a.split
	a.stage, a.found.Outcome, a.found.Colors = ended, e.Outcome, distinct(s.colors)
	if e.Outcome != spec.Colored {
		return
	}
	if want := s.plan.Rounds(a.G.N()); want.Add(want, s.rounds).Cmp(e.Rounds) != 0 {
		a.violate(spec.Lemma34, "wrong-rounds", nil, "the run states %d rounds; the splits and the slowest part take %d", e.Rounds, want)
	}
	a.checkEpsilon(e, s.load)
}

// checkEpsilon is the conclusion of lemma-3.4, which assumes ε ≥ z/Δ.
func (a *Auditor) checkEpsilon(e *spec.End, ℓ int) {
	if a.Epsilon == nil || e.Outcome != spec.Colored || a.G.M() == 0 {
		return
	}
	Δ := a.G.MaxDegree()
	spare := floor(new(big.Rat).Mul(a.Epsilon, big.NewRat(int64(Δ), 1)))
	wide := spare >= a.ExtraColors()
	if !a.found.slackIf(wide && a.promisesColors(), spec.Lemma34, Δ+spare-a.found.Colors) {
		a.found.fail(wide && a.owesColors(ℓ), spec.Lemma34, "too-many-colors", nil, "%d colors were used, more than (1+ε)Δ = %d", a.found.Colors, Δ+spare)
	}
}

func floor(x *big.Rat) int { return int(new(big.Int).Quo(x.Num(), x.Denom()).Int64()) }
