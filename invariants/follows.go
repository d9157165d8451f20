package invariants

import (
	"cmp"
	"slices"

	"github.com/vizing-audit/vizing/spec"
)

// This file holds the trace to the order of the pseudocode within a phase; loop.go
// does the same for the outer loops. Without them, a trace could pass every other
// checker by leaving the hard parts out.

// A stage is how far the run has come.
type stage uint8

const (
	idle      stage = iota // between iterations
	opened                 // after Phase
	matched                // after Matching
	growing                // after the 4-hop Schedule
	repairing              // the fans of the phase are all known
	stopped                // after Freeze or Recolor
	ended
)

// strays reports a departure from the pseudocode.
func (a *Auditor) strays(cause string, at witness, format string, args ...any) {
	a.violate(spec.FollowsAlgorithm, cause, at, format, args...)
}

// lost reports a departure after which the trace cannot be followed. It returns false.
func (a *Auditor) lost(format string, args ...any) bool {
	a.strays("out-of-order", nil, format, args...)
	a.halted = true
	return false
}

func (a *Auditor) expectGrowth(e *spec.Grow) bool {
	for i := range e.Fans {
		F := &e.Fans[i]
		if F.Kind != spec.Normal || F.Alpha != a.α || len(F.Leaves) == 0 || !a.inPalette(F.Beta) ||
			slices.ContainsFunc(F.Leaves, func(x spec.Leaf) bool { return !a.inPalette(x.M) }) {
			return a.lost("the fan at %d is no normal %d-fan over the palette", F.Center, a.α)
		}
	}
	switch {
	case a.Algorithm == spec.Sequential && a.stage == opened && len(e.Fans) == 1:
		a.stage = repairing
	case a.Algorithm == spec.Basic && a.stage == opened:
		a.expectCenters(e.Fans, a.V)
		a.stage, a.made = repairing, a.made+len(e.Fans)
	case a.Algorithm == spec.Faster && a.stage == growing && len(a.groups) > 0:
		class, _ := a.inV.Get(a.groups[0])
		size := 1
		for ; size < len(a.groups); size++ {
			if next, _ := a.inV.Get(a.groups[size]); next != class {
				break
			}
		}
		a.expectCenters(e.Fans, a.groups[:size])
		a.groups = a.groups[size:]
	default:
		return a.lost("no fans are due to be grown here")
	}
	return true
}

func (a *Auditor) expectCenters(fans []spec.Fan, V []spec.Vertex) {
	a.tested(spec.FollowsAlgorithm)
	a.seen.Clear()
	for i := range fans {
		a.seen.Set(fans[i].Center, i)
	}
	for _, v := range V {
		if !a.seen.Has(v) {
			a.strays("fan-skipped", witness{v}, "vertex %d is incomplete and misses %d, but grew no fan", v, a.α)
			return
		}
	}
	if len(fans) != len(V) {
		a.strays("fan-added", nil, "%d fans were grown from %d vertices", len(fans), len(V))
	}
}

// beginBeta moves on to a β, and gathers its undestroyed fans.
func (a *Auditor) beginBeta(β spec.Color) bool {
	if a.stage != repairing || β <= a.β || !a.inPalette(β) {
		return a.lost("the β loop cannot come to %d here", β)
	}
	if a.β == 0 { // the first β of the phase: queue the fans
		a.queued = a.queued[:0]
		for i := range a.fans {
			a.queued = append(a.queued, i)
		}
		slices.SortFunc(a.queued, func(i, j int) int { return cmp.Or(cmp.Compare(a.fans[i].Beta, a.fans[j].Beta), i-j) })
		a.nextFan = 0
	}
	a.β, a.line, a.nodes = β, 0, a.nodes[:0]
	a.current.Clear()
	for ; a.nextFan < len(a.queued) && a.fans[a.queued[a.nextFan]].Beta <= β; a.nextFan++ {
		if i := a.queued[a.nextFan]; a.fans[i].Beta == β && a.fans[i].state == pending {
			a.current.Set(a.fans[i].Center, i)
			a.nodes = append(a.nodes, i)
		}
	}
	return true
}

// isDue reports whether the line repairs F.
func isDue(F *fan, line int32) bool {
	if line == spec.SemiDestroyedLine {
		return F.state == semiDestroyed
	}
	return F.state == pending && F.color == line
}

// expectStep finds the fan of each repair, which must be exactly the fans that are due.
func (a *Auditor) expectStep(e *spec.Step) bool {
	if a.Algorithm == spec.Sequential && a.stage == repairing && a.β == 0 {
		a.beginBeta(a.fans[0].Beta)
		a.fans[0].color = e.Line
	}
	if a.stage != repairing || a.β == 0 || e.Line <= a.line || int(e.Line) > a.StepsPerBeta() || e.Rounds == nil {
		return a.lost("repair line %d cannot run here", e.Line)
	}
	a.tested(spec.FollowsAlgorithm)
	for _, i := range a.nodes {
		for line := a.line + 1; line < e.Line; line++ {
			a.expectRepaired(&a.fans[i], line)
		}
	}
	a.line, a.acting = e.Line, a.acting[:0]
	for i := range e.Repairs {
		r := &e.Repairs[i]
		v := r.Path.Start
		node, ok := a.current.Get(v)
		if !ok || a.fans[node].state == repaired {
			return a.lost("vertex %d has no %d,%d-fan left to repair", v, a.α, a.β)
		}
		if r.Blocked < 0 || r.Blocked > r.Path.Len() {
			return a.lost("the path from %d has no edge %d to block", v, r.Blocked)
		}
		F := &a.fans[node]
		if !isDue(F, e.Line) && !a.raced {
			a.strays("repair-added", witness{v}, "the fan at %d is destroyed, or belongs to another step", v)
		}
		a.retire(F, repaired)
		F.step = a.found.Steps
		a.acting = append(a.acting, F)
	}
	for _, i := range a.nodes {
		a.expectRepaired(&a.fans[i], e.Line)
	}
	return true
}

// expectRepaired complains of a fan that a line has passed over. Once two repairs
// have raced, the paper no longer says which fans are destroyed.
func (a *Auditor) expectRepaired(F *fan, line int32) {
	if isDue(F, line) && !a.raced {
		a.strays("repair-skipped", witness{F.Center}, "the fan at %d is not destroyed, but was not repaired", F.Center)
	}
}

// checkWrites compares a repair with its definition.
func (a *Auditor) checkWrites(F *fan, r *spec.Repair) {
	a.writes = spec.RepairWrites(a.writes[:0], a.φ, &F.Fan, r)
	a.expectWrites(F.Center, r.Writes, a.writes)
}

// expectWrites compares two lists of writes, in any order.
func (a *Auditor) expectWrites(center spec.Vertex, got, want []spec.Write) {
	a.tested(spec.FollowsAlgorithm)
	if slices.Equal(got, want) {
		return
	}
	a.seenEdge.Clear()
	for _, w := range want {
		a.seenEdge.Set(w.Edge, int(w.Color))
	}
	for _, w := range got {
		if c, ok := a.seenEdge.Get(w.Edge); !ok || c != int(w.Color) {
			u, v := a.G.Ends(w.Edge)
			a.strays("wrong-write", witness{center, u, v}, "the fan at %d gives edge %d–%d color %d, which its definition does not", center, u, v, w.Color)
			return
		}
		a.seenEdge.Delete(w.Edge)
	}
	if len(got) != len(want) {
		a.strays("wrong-write", witness{center}, "the fan at %d makes %d writes, and its definition %d", center, len(got), len(want))
	}
}

// closePhase requires that nothing is left to do in the phase.
func (a *Auditor) closePhase() bool {
	switch {
	case a.stage == idle, a.stage == matched && len(a.V) == 0:
	case a.stage == opened && len(a.V) == 0 && a.Algorithm != spec.Sequential:
	case a.stage != repairing:
		return a.lost("the phase of α = %d is not finished", a.α)
	case a.pending > 0:
		for i := range a.fans {
			a.expectRepaired(&a.fans[i], a.fans[i].color)
			a.expectRepaired(&a.fans[i], spec.SemiDestroyedLine)
		}
	}
	return true
}

func (a *Auditor) expectEnd(e *spec.End) bool {
	if a.Algorithm == spec.Sequential && a.stage < stopped && e.Outcome == spec.Colored && a.closePhase() {
		a.stage = idle
	}
	switch {
	case a.halted:
		return false
	case a.stage == ended || e.Rounds == nil:
		return a.lost("the run cannot end here")
	case (e.Outcome == spec.Frozen) != (a.frozen > 0):
		return a.lost("a run ends as frozen exactly when a step froze")
	case e.Outcome == spec.Colored && (a.φ.Uncolored() > 0 || a.stage != idle && a.stage != stopped):
		return a.lost("the run ends as colored inside the while loop, with %d edges uncolored", a.φ.Uncolored())
	}
	if e.Outcome == spec.Colored {
		a.checkNoStarLeft()
	}
	a.stage = ended
	return true
}
