package invariants

import (
	"github.com/vizing-audit/vizing/invariants/internal/follow"
	"github.com/vizing-audit/vizing/spec"
)

// lemma32 checks that every path of T edges keeps |E0(P)| ≥ T/15, and that a run freezes exactly when a long path
// has fewer. To break that rule is a violation at any T. To keep it is no evidence for the lemma, and is not counted.
type lemma32 struct{ checker }

func (c *lemma32) listen(on *follow.Hooks) {
	on.Blocking.Add(c.wentOn)
	on.Freeze.Add(c.froze)
	on.End.Add(c.everyPath)
}

func (c *lemma32) wentOn(r *follow.Repair) {
	if v, E0 := r.Path.Start, spec.E0(c.φ, r.Path); E0 < spec.LeastE0(c.T) {
		c.violate("should-freeze", witness{v},
			"the path from %d has |E0| = %d < T/15, with T = %d, yet the run went on; expected a freeze", v, E0, c.ExactT)
	}
}

func (c *lemma32) froze(F *follow.Fan) {
	P := c.Path(F, c.T+1, nil)
	if E0 := spec.E0(c.φ, P.Truncate(c.T)); P.Len() > c.T && E0 < spec.LeastE0(c.T) {
		c.tooFewEmpty(vertices(P.Truncate(c.T)), E0)
	} else {
		c.violate("should-not-freeze", witness{F.Center},
			"the run froze at the path from %d, with %d edges and |E0| = %d; expected a repair unless it has more than "+
				"T = %d edges and |E0| < T/15", F.Center, c.Path(F, c.G.N(), nil).Len(), E0, c.ExactT)
	}
}

// everyPath looks at the end of the run: loads only rise, so that is the worst moment. Where a bound on all paths is
// too weak, a search over them decides.
func (c *lemma32) everyPath(follow.End) {
	if c.Blocked == 0 || c.Frozen > 0 {
		return
	}
	s := newPathSearch(c.φ, c.T)
	switch bound := s.bound(); {
	case bound >= s.need:
		c.slackIf(c.MeetsHypotheses, bound-s.need)
	case s.find():
		c.tooFewEmpty(s.path, s.empties)
	case s.budget >= 0:
		c.slackIf(c.MeetsHypotheses, 0)
	case c.MeetsHypotheses:
		c.undecided()
	}
}

func (c *lemma32) tooFewEmpty(path witness, E0 int) {
	c.slackIf(c.MeetsHypotheses, E0-spec.LeastE0(c.T))
	c.fail(c.MeetsHypotheses, "too-few-empty", path,
		"the path of T = %d edges from %d to %d has |E0| = %d < T/15", c.T, path[0], path[c.T], E0)
}

func vertices(P spec.Path) witness {
	w := witness{P.Start}
	for _, arc := range P.Arcs {
		w = append(w, arc.To)
	}
	return w
}
