package follow

import (
	"cmp"
	"slices"

	"github.com/vizing-audit/vizing/spec"
)

// An Arc is the way out of one node of the conflict graph.
type Arc struct {
	From   *Fan
	Path   spec.Path   // its path, up to one edge past the reach
	To     *Fan        // the other undestroyed αβ-fan at which that ends within reach, or nil
	Stated spec.Vertex // the center that the trace points to, or -1
}

// onConflicts walks each fan's path, so that the checkers see the true graph beside the stated one.
func (f *Follower) onConflicts(e *spec.Conflicts) {
	if f.Algorithm == spec.Sequential || len(e.Next) != len(e.Centers) || len(e.Colors) != len(e.Centers) {
		f.lost("this is no conflict graph of the run; %s", f.expected())
		return
	}
	if !f.beginBeta(e.Beta) || !f.expectNodes(e) || len(e.Centers) == 1 && e.Next[0] == -1 {
		return
	}
	f.on.Conflicts.fire()
	reach := f.ConflictReach(f.T)
	for i, v := range e.Centers {
		F := f.FanAt(v)
		f.arc = Arc{From: F, Path: f.Path(F, reach+1, f.arc.Path.Arcs), Stated: -1}
		if e.Next[i] >= 0 {
			f.arc.Stated = e.Centers[e.Next[i]]
		}
		if f.arc.Path.Len() <= reach {
			F.End = f.arc.Path.End()
			if W := f.FanAt(F.End); W != nil && W != F && W.Beta == f.Beta && W.State == Pending {
				f.arc.To = W
			}
		}
		f.on.Arc.fire(&f.arc)
	}
}

// beginBeta moves on to a β, and gathers its undestroyed fans.
func (f *Follower) beginBeta(β spec.Color) bool {
	if f.stage != repairing || β <= f.Beta || !f.inPalette(β) {
		return f.lost("the β loop cannot come to %d here; %s", β, f.expected())
	}
	if f.Beta == 0 { // the first β of the phase
		f.byBeta = f.byBeta[:0]
		for i := range f.Fans {
			f.byBeta = append(f.byBeta, i)
		}
		slices.SortFunc(f.byBeta, func(i, j int) int { return cmp.Or(int(f.Fans[i].Beta-f.Fans[j].Beta), i-j) })
		f.queued = f.byBeta
	}
	f.Beta, f.line, f.Nodes = β, 0, f.Nodes[:0]
	f.current.Clear()
	for ; len(f.queued) > 0 && f.Fans[f.queued[0]].Beta <= β; f.queued = f.queued[1:] {
		if F := &f.Fans[f.queued[0]]; F.Beta == β && F.State == Pending {
			f.current.Set(F.Center, f.queued[0])
			f.Nodes = append(f.Nodes, F)
		}
	}
	return true
}

// expectNodes requires that the nodes are the undestroyed αβ-fans, and records their colors.
func (f *Follower) expectNodes(e *spec.Conflicts) bool {
	f.on.Compared.fire()
	f.seen.Reset(f.G.N())
	for i, v := range e.Centers {
		if f.seen.Has(v) || int(e.Next[i]) >= len(e.Centers) || e.Next[i] < -1 {
			return f.lost("the conflict graph is malformed at the fan of %d; expected it once, pointing to a node", v)
		}
		f.seen.Add(v)
		if !f.current.Has(v) && !f.revive(v) {
			return f.lost("vertex %d is the center of no %d,%d-fan; expected the centers %s",
				v, f.Alpha, f.Beta, f.waitingCenters())
		}
		F := f.FanAt(v)
		F.Color = e.Colors[i]
		f.on.Node.fire(F)
	}
	for _, F := range f.Nodes {
		if v := F.Center; !f.seen.Has(v) && !f.Raced {
			f.strays("repair-skipped", witness{v},
				"the fan at %d is not destroyed, but is not in the conflict graph; expected the centers %s", v, f.waitingCenters())
		}
	}
	return true
}

// revive follows a trace that holds on to a destroyed fan, so that the checkers can say what comes of it.
func (f *Follower) revive(v spec.Vertex) bool {
	for i := range f.Fans {
		if F := &f.Fans[i]; F.Center == v && F.Beta == f.Beta && F.State == Destroyed {
			if !f.Raced {
				f.strays("repair-added", witness{v},
					"the fan at %d is destroyed, but is in the conflict graph; expected the centers %s", v, f.waitingCenters())
			}
			f.current.Set(v, i)
			return true
		}
	}
	return false
}
