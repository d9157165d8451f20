package audit

import (
	"context"
	"errors"

	"github.com/vizing-audit/vizing/impl"
	"github.com/vizing-audit/vizing/internal/format/casefile"
	"github.com/vizing-audit/vizing/internal/verify"
	"github.com/vizing-audit/vizing/spec"
)

// colorLimit is Δ+1 for Section 2's algorithm from the empty start, and otherwise -1.
func colorLimit(c *casefile.Case) int {
	if c.Algorithm == spec.Sequential && c.Start == nil && c.Epsilon == nil {
		return c.G.MaxDegree() + 1
	}
	return -1
}

// Color runs a case for its coloring, in the fastest way that serves the checkers, if
// they are asked for, and the tap, if there is one. Usable says what the result is worth.
func (r *Runner) Color(ctx context.Context, c *casefile.Case, checked bool, tap Tap) (Result, error) {
	r.Tap = Until(ctx, tap)
	switch {
	case checked:
		return r.Run(c)
	case tap == nil && colorLimit(c) >= 0 && c.Choices.IsZero():
		return Result{Result: impl.Result{Outcome: spec.Colored, Colors: impl.Color(c.G)}}, nil
	}
	result, err := r.Unchecked(c)
	return Result{Result: result}, err
}

// Usable verifies the coloring of a run of c, or tells why there is none to hand out.
func (r Result) Usable(c *casefile.Case, name func(spec.Vertex) string) error {
	switch {
	case r.Outcome == spec.Frozen:
		return errors.New("the run froze; try a larger -T or another --seed")
	case r.Outcome == spec.Aborted, r.Findings != nil && r.Findings.Violated():
		return errors.New(`the run broke a claim; "vizing audit" with the same flags shows which`)
	}
	if _, fault := verify.CheckColors(c.G, r.Colors, colorLimit(c)); fault != nil {
		return errors.New("the coloring is wrong: " + fault.Describe(name))
	}
	return nil
}
