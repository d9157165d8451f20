package invariants

import "github.com/vizing-audit/vizing/spec"

// A change is a color that left M(at) or entered it in the last step.
type change struct {
	at    spec.Vertex
	color spec.Color
	lost  bool
}

// landStep applies a step, and works out how each repair changed M(·).
func (a *Auditor) landStep(e *spec.Step) bool {
	a.writes, a.before, a.missed = a.writes[:0], a.before[:0], a.missed[:0]
	for i := range e.Repairs {
		a.writes = append(a.writes, e.Repairs[i].Writes...)
	}
	for _, w := range a.writes {
		a.before = append(a.before, a.φ.Of(w.Edge))
		u, v := a.G.Ends(w.Edge)
		known := a.inPalette(w.Color)
		a.missed = append(a.missed, [2]bool{known && a.φ.Misses(u, w.Color), known && a.φ.Misses(v, w.Color)})
	}
	if !a.land(a.writes) {
		return false
	}
	a.changes, a.changesFrom = a.changes[:0], append(a.changesFrom[:0], 0)
	k := 0
	for i := range e.Repairs {
		for _, w := range e.Repairs[i].Writes {
			for side, v := range a.G.Edges()[w.Edge] {
				if a.missed[k][side] {
					a.changes = append(a.changes, change{v, w.Color, true})
				}
				if old := a.before[k]; old > 0 && a.φ.Misses(v, old) {
					a.changes = append(a.changes, change{v, old, false})
				}
			}
			k++
		}
		a.changesFrom = append(a.changesFrom, len(a.changes))
	}
	return true
}

// changesOf lists the changes by repair i of the last step.
func (a *Auditor) changesOf(i int) []change { return a.changes[a.changesFrom[i]:a.changesFrom[i+1]] }
