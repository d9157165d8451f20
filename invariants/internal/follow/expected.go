package follow

import (
	"fmt"
	"strings"

	"github.com/vizing-audit/vizing/spec"
)

// This file says in words what the pseudocode calls for, to be set beside what a trace has.

// expected names the event that is due.
func (f *Follower) expected() string {
	const nextPhase = `expected the next "phase", or "iteration"`
	sequential := f.Algorithm == spec.Sequential
	switch {
	case f.stage == ended:
		return "expected nothing after the end"
	case f.stage == stopped && f.Frozen > 0:
		return `expected "end", as frozen`
	case f.stage == stopped:
		return `expected "end", as colored`
	case f.stage == idle || sequential && f.stage == repairing && f.Waiting == 0:
		return f.expectedOutsideLoop()
	case sequential && f.stage == opened:
		return `expected "grow", with one fan`
	case sequential:
		return fmt.Sprintf(`expected a "step" that repairs the fan at %d`, f.Fans[0].Center)
	case f.stage == opened && f.Algorithm != spec.Basic:
		return `expected "matching"`
	case f.stage < growing && len(f.V) == 0:
		return nextPhase
	case f.stage == opened:
		return `expected "grow", with the centers ` + list(f.V)
	case f.stage == matched && f.Algorithm == spec.Faster:
		return `expected a "schedule" of 4 hops, for the vertices ` + list(f.V)
	case f.stage == growing && len(f.groups) > 0:
		group, _ := FirstClass(f.groups)
		return fmt.Sprintf(`expected "grow", for the 4-hop class %d`, group[0].Class)
	case f.stage != repairing:
		return `expected "items"`
	}
	for line := f.line + 1; f.Beta > 0 && int(line) <= f.StepsPerBeta(); line++ {
		if due := f.centers(func(F *Fan) bool { return F.Beta == f.Beta && isDue(F, line) }); due != nil {
			return fmt.Sprintf(`expected a "step" of line %d, with the centers %s`, line, list(due))
		}
	}
	for β := f.Beta + 1; f.inPalette(β); β++ {
		if due := f.centers(func(F *Fan) bool { return F.Beta == β && F.State == Pending }); due != nil {
			return fmt.Sprintf(`expected "conflicts" for β = %d, with the centers %s`, β, list(due))
		}
	}
	return nextPhase
}

func (f *Follower) expectedOutsideLoop() string {
	switch {
	case f.φ.Uncolored() > 0 && !f.scheduled && f.ScheduleHops() > 0:
		return fmt.Sprintf(`expected a "schedule" with "hops": %d`, f.ScheduleHops())
	case f.φ.Uncolored() > 0:
		return `expected a "phase"`
	case f.MaxLoad() > 0:
		return `expected "recolor", since no edge is uncolored`
	}
	return `expected "end", since no edge is uncolored`
}

func (f *Follower) centers(keep func(*Fan) bool) (centers []spec.Vertex) {
	for i := range f.Fans {
		if keep(&f.Fans[i]) {
			centers = append(centers, f.Fans[i].Center)
		}
	}
	return centers
}

// waitingCenters lists the αβ-fans that are still to be repaired.
func (f *Follower) waitingCenters() string {
	return list(f.centers(func(F *Fan) bool { return F.Beta == f.Beta && (F.State == Pending || F.State == SemiDestroyed) }))
}

// standing says why a fan is not due on this line.
func standing(F *Fan) string {
	switch F.State {
	case Pending:
		return fmt.Sprintf("expected it on line %d, its conflict color", F.Color)
	case SemiDestroyed:
		return fmt.Sprintf("it is semi-destroyed, so expected it on line %d", spec.SemiDestroyedLine)
	}
	return "it is destroyed, so expected no repair"
}

// when places the repair that a fan is owed. One that no conflict graph has listed has no line yet.
func when(F *Fan, line int32) string {
	if line == 0 {
		return fmt.Sprintf(`after "conflicts" for β = %d`, F.Beta)
	}
	return fmt.Sprintf("on line %d for β = %d", line, F.Beta)
}

// truncation says how a repair must give the path of F.
func (f *Follower) truncation(F *Fan) string {
	edges := f.Path(F, f.G.N(), nil).Len()
	if edges > f.T {
		return fmt.Sprintf("the first T = %d of its %d edges, and a blocking edge among them", f.ExactT, edges)
	}
	return fmt.Sprintf("all its %d edges and no blocking edge, since T = %d", edges, f.ExactT)
}

// wantedOf says what f.want does to an edge. The edge is open if the trace has not written it before.
func (f *Follower) wantedOf(e spec.Edge, open bool) string {
	for _, w := range f.want {
		if w.Edge == e && open {
			return fmt.Sprintf("color %d", w.Color)
		} else if w.Edge == e {
			return "that edge only once"
		}
	}
	return "no change to that edge"
}

// wanted lists f.want as a trace does.
func (f *Follower) wanted() string {
	var writes []string
	for _, w := range f.want {
		u, v := f.G.Ends(w.Edge)
		writes = append(writes, fmt.Sprintf("[%d,%d,%d]", u, v, w.Color))
	}
	return list(writes)
}

// list writes the first few of some items.
func list[T spec.Vertex | string](items []T) string {
	const most = 12
	var words []string
	for _, x := range items[:min(len(items), most)] {
		words = append(words, fmt.Sprint(x))
	}
	if len(items) > most {
		words = append(words, fmt.Sprintf("and %d more", len(items)-most))
	}
	return "[" + strings.Join(words, ", ") + "]"
}
