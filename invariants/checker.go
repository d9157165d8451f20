package invariants

import (
	"fmt"
	"slices"

	"github.com/vizing-audit/vizing/invariants/internal/follow"
	"github.com/vizing-audit/vizing/spec"
)

// A listener is any checker. It subscribes to the moments that it cares about.
type listener interface {
	bind(*view, spec.Claim)
	listen(on *follow.Hooks)
}

// A view is all that the checkers have in common. They read the run, and write only through a checker's methods.
type view struct {
	*follow.Run
	φ     *spec.Coloring
	act   func(spec.Setup, *spec.Coloring, spec.Fan) spec.Step
	found *Findings
}

// Every checker embeds a checker, which records what it finds under its claim.
type checker struct {
	*view
	claim spec.Claim
}

func (c *checker) bind(v *view, claim spec.Claim) { c.view, c.claim = v, claim }

func (c *checker) tally() *Tally { return &c.found.Claims[c.claim] }

// tested counts one test of the claim that could have failed.
func (c *checker) tested() { c.tally().Checks++ }

// slack counts a test of an inequality that holds when the slack is at least 0, and reports whether it does.
func (c *checker) slack(slack int) bool {
	t := c.tally()
	if t.Checks++; !t.HasMargin || int64(slack) < t.Margin {
		t.Margin, t.HasMargin = int64(slack), true
	}
	return slack >= 0
}

// slackIf is slack for an inequality that is not always promised. A pass counts only where a failure would, so
// promised must not depend on how the run turned out.
func (c *checker) slackIf(promised bool, slack int) bool {
	if promised {
		return c.slack(slack)
	}
	return slack >= 0
}

// A witness is the vertices that a violation names.
type witness = []spec.Vertex

func (c *checker) violate(cause string, at witness, format string, args ...any) {
	t := c.tally()
	if !slices.ContainsFunc(t.Violations, func(v Violation) bool { return v.Cause == cause }) {
		v := Violation{c.found.Steps, cause, fmt.Sprintf(format, args...), slices.Clone(at)}
		t.Violations = append(t.Violations, v)
	}
}

// fail is violate if the claim's hypotheses were met, and a mere note if not.
func (c *checker) fail(promised bool, cause string, at witness, format string, args ...any) {
	if promised {
		c.violate(cause, at, format, args...)
	} else if t := c.tally(); t.Outside == nil {
		t.Outside = &Violation{c.found.Steps, cause, fmt.Sprintf(format, args...), slices.Clone(at)}
	}
}

// undecided records that a budget ran out.
func (c *checker) undecided() { c.tally().Undecided = true }

// needs marks that the run has come to the gap which an amendment closes, and reports whether the reading has it.
func (c *checker) needs(gap spec.Amendment) bool {
	c.found.Marks[len(markNames)+slices.Index(gaps, gap)]++
	return c.Amendments.Has(gap)
}
