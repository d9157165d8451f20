package main

import (
	"slices"

	"github.com/vizing-audit/vizing/spec"
)

// A rarity is something that few runs do, and that a campaign must have seen.
type rarity int

const (
	case1 rarity = iota
	case2
	alphaEdge
	secondLeaf
	semiDestroyed
	destroyed
	conflictArc
	truncated
	mergedNormal
	mergedReverse
	writtenTwice
	resumed
	fixed
	frozen
	aborted
)

var rarities = [...]string{
	case1: "Case 1", case2: "Case 2", alphaEdge: "αβ-edge", secondLeaf: "second leaf", semiDestroyed: "semi-destroyed fan",
	destroyed: "destroyed fan", conflictArc: "conflict arc", truncated: "truncated path", mergedNormal: "merge with a normal fan",
	mergedReverse: "merge with a reverse fan", writtenTwice: "edge written twice in a step", resumed: "start in mid-run",
	fixed: "fixed draw", frozen: "frozen", aborted: "aborted",
}

// reached follows a run, and notes its rarities.
type reached struct {
	seen [len(rarities)]bool
	fans []spec.Fan // of the phase, and neither merged nor repaired
	β    spec.Color
}

func (r *reached) markIf(condition bool, x rarity) { r.seen[x] = r.seen[x] || condition }

func (r *reached) observe(event spec.Event) {
	switch e := event.(type) {
	case *spec.Phase, *spec.Iteration:
		r.markIf(len(r.fans) > 0, destroyed)
		r.fans, r.β = nil, 0
	case *spec.Grow:
		r.add(e.Fans)
	case *spec.Items:
		r.add(e.Fans)
	case *spec.Merge:
		for _, j := range e.Joins {
			before := len(r.fans)
			r.fans = slices.DeleteFunc(r.fans, func(F spec.Fan) bool { return F.IndexOf(j.At) > 0 })
			r.markIf(before-len(r.fans) == 2, mergedNormal)
			r.markIf(before-len(r.fans) == 1, mergedReverse)
		}
	case *spec.Conflicts:
		r.β = e.Beta
		r.markIf(slices.ContainsFunc(e.Next, func(next int32) bool { return next >= 0 }), conflictArc)
	case *spec.Step:
		r.step(e)
	case *spec.Fix:
		r.seen[fixed] = true
	case *spec.End:
		r.seen[frozen], r.seen[aborted] = e.Outcome == spec.Frozen, e.Outcome == spec.Aborted
	}
}

func (r *reached) add(fans []spec.Fan) {
	for _, F := range fans {
		F.Leaves = slices.Clone(F.Leaves) // the sender reuses them
		r.fans = append(r.fans, F)
	}
}

func (r *reached) step(e *spec.Step) {
	r.markIf(e.Line == spec.SemiDestroyedLine, semiDestroyed)
	written := map[spec.Edge]bool{}
	for _, repair := range e.Repairs {
		r.markIf(repair.Blocked > 0, truncated)
		for _, w := range repair.Writes {
			r.markIf(written[w.Edge], writtenTwice)
			written[w.Edge] = true
		}
		// Section 2 has no conflicts event, and so no β.
		i := slices.IndexFunc(r.fans, func(F spec.Fan) bool { return F.Center == repair.Path.Start && (F.Beta == r.β || r.β == 0) })
		if i < 0 {
			continue // the model will refuse this
		}
		F := &r.fans[i]
		r.markIf(spec.FormOf(F, &repair) == spec.Case1, case1)
		r.markIf(spec.FormOf(F, &repair) == spec.Case2, case2)
		r.markIf(F.Kind == spec.AlphaEdge, alphaEdge)
		r.markIf(F.Kind == spec.SubReverse && slices.Contains(repair.Writes, spec.Write{Edge: F.Leaves[1].Edge, Color: F.Alpha}), secondLeaf)
		r.fans = slices.Delete(r.fans, i, i+1)
	}
}
