package follow

import (
	"math/bits"
	"slices"

	"github.com/vizing-audit/vizing/spec"
)

// This file follows what comes before and after the while loop.

func (f *Follower) onFix(e *spec.Fix) {
	if f.Blocking != spec.Derandomized || f.stage != idle || f.Iterations > 0 || f.fixed[e.Vertex] ||
		e.Before == nil || e.After == nil {
		f.lost("no draws are to be fixed here; %s", f.expected())
		return
	}
	f.on.Fix.fire(e)
	if f.fixed == nil {
		f.fixed = map[spec.Vertex]bool{}
	}
	f.fixed[e.Vertex] = true
}

// leaveSection2 ends the loop of Section 2, which has no event for that.
func (f *Follower) leaveSection2() {
	if f.Algorithm == spec.Sequential && f.stage < stopped && f.closePhase() {
		f.stage = idle
	}
}

func (f *Follower) onRecolor(e *spec.Recolor) {
	if f.leaveSection2(); f.stage != idle || f.φ.Uncolored() > 0 {
		f.lost("the ⋆ edges are recolored once, after the while loop; %s", f.expected())
		return
	}
	f.on.Recolor.fire(e)
	f.stage, f.final = stopped, slices.Clone(f.φ.Colors())
	for _, w := range e.Writes {
		f.final[w.Edge] = w.Color
	}
}

// An End is the last event of a run, with what the run has come to.
type End struct {
	*spec.End
	Load   int // ℓ(G) before the ⋆ edges were recolored
	Colors int // distinct ones, ⋆ aside
}

func (f *Follower) onEnd(e *spec.End) {
	if e.Outcome == spec.Colored {
		f.leaveSection2()
	}
	switch {
	case f.Halted:
	case f.stage == ended:
		f.lost("the run cannot end here; %s", f.expected())
	case (e.Outcome == spec.Frozen) != (f.Frozen > 0):
		f.lost("the run ends as %s after %d fans froze; %s", e.Outcome, f.Frozen, f.expected())
	case e.Outcome == spec.Colored && (f.φ.Uncolored() > 0 || f.stage != idle && f.stage != stopped):
		f.lost("the run ends as colored inside the while loop, with %d edges uncolored; %s", f.φ.Uncolored(), f.expected())
	default:
		f.stage, f.Outcome = ended, e.Outcome
		f.on.End.fire(End{e, f.MaxLoad(), distinct(f.Colors())})
	}
}

func distinct(colors []spec.Color) int {
	few, many := uint64(0), map[spec.Color]bool{}
	for _, c := range colors {
		if c >= 64 {
			many[c] = true
		} else if c > 0 {
			few |= 1 << c
		}
	}
	return bits.OnesCount64(few) + len(many)
}
