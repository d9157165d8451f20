package follow

import "github.com/vizing-audit/vizing/spec"

// A Repair is one of a step, with its fan and what the Follower has found out about it.
type Repair struct {
	*spec.Repair
	Fan *Fan

	// The path's first Alternating edges have their due colors, and the next must have the color Next. That is 0
	// if the fan has no path.
	Alternating int
	Next        spec.Color

	// If Raced, the path has the vertex Shared in common with the earlier one from SharedWith.
	Raced              bool
	Shared, SharedWith spec.Vertex

	Changes []Change // once the step has landed
}

func (f *Follower) onStep(e *spec.Step) {
	if !f.expectStep(e) {
		return
	}
	raced := len(f.Repairs) > 1 && f.findRaces()
	f.on.Step.fire(e)
	for i := range f.Repairs {
		r := &f.Repairs[i]
		if f.expectPath(r) {
			f.want = spec.RepairWrites(f.want[:0], f.φ, &r.Fan.Fan, r.Repair)
			f.expectWrites(r.Fan.Center, r.Writes)
		}
		if f.Radius = max(f.Radius, e.Radius); e.Radius == 0 && e.Rounds == nil {
			f.Radius = max(f.Radius, r.Path.Len(), 1)
		}
		if f.on.Repair.fire(r); r.Blocked > 0 {
			f.Blocked++
			f.expectFixed(r.Path)
			f.on.Blocking.fire(r)
		}
	}
	if f.Raced = f.Raced || raced; !f.landStep() {
		return
	}
	f.on.Stepped.fire()
	for i := range f.Repairs {
		f.on.Repaired.fire(&f.Repairs[i])
		f.harmFans(&f.Repairs[i])
	}
	f.Repairs = f.Repairs[:0]
}

// expectStep finds the fan of each repair, which must be exactly the fans that are due.
func (f *Follower) expectStep(e *spec.Step) bool {
	if f.Algorithm == spec.Sequential && f.stage == repairing && f.Beta == 0 {
		f.beginBeta(f.Fans[0].Beta)
		f.Fans[0].Color = e.Line
	}
	if f.stage != repairing || f.Beta == 0 || e.Line <= f.line || int(e.Line) > f.StepsPerBeta() {
		return f.lost("repair line %d cannot run here; %s", e.Line, f.expected())
	}
	f.on.Compared.fire()
	for _, F := range f.Nodes {
		for line := f.line + 1; line < e.Line; line++ {
			f.expectRepaired(F, line)
		}
	}
	f.Step, f.line, f.steps = e, e.Line, f.steps+1
	for i := range e.Repairs {
		r := &e.Repairs[i]
		v, F := r.Path.Start, f.FanAt(r.Path.Start)
		if !f.current.Has(v) || F.State == Repaired {
			return f.lost("vertex %d has no %d,%d-fan left to repair; expected one of %s", v, f.Alpha, f.Beta, f.waitingCenters())
		}
		if r.Blocked < 0 || r.Blocked > r.Path.Len() {
			return f.lost("the path from %d has no edge %d to block; expected one of its edges 1..%d", v, r.Blocked, r.Path.Len())
		}
		if !isDue(F, e.Line) && !f.Raced {
			f.strays("repair-added", witness{v}, "the fan at %d is repaired on line %d; %s", v, e.Line, standing(F))
		}
		f.retire(F, Repaired)
		F.step = f.steps
		f.Repairs = append(f.Repairs, Repair{Repair: r, Fan: F})
	}
	for _, F := range f.Nodes {
		f.expectRepaired(F, e.Line)
	}
	return true
}

// isDue reports whether the line repairs F.
func isDue(F *Fan, line int32) bool {
	if line == spec.SemiDestroyedLine {
		return F.State == SemiDestroyed
	}
	return F.State == Pending && F.Color == line
}

// expectRepaired complains of a fan that a line has passed over. Once two repairs have raced, the paper no longer
// says which fans are destroyed.
func (f *Follower) expectRepaired(F *Fan, line int32) {
	if v := F.Center; isDue(F, line) && !f.Raced {
		f.strays("repair-skipped", witness{v}, "the fan at %d is not destroyed, but was not repaired; expected that %s",
			v, when(F, line))
	}
}

// findRaces notes where the paths of a step share a vertex, and reports whether any do.
func (f *Follower) findRaces() (raced bool) {
	f.seen.Reset(f.G.N())
	for i := range f.Repairs {
		r := &f.Repairs[i]
		P := r.Path
		for j := 0; j <= P.Len() && P.Len() > 0; j++ {
			if u, taken := f.seen.Get(P.Vertex(j)); taken {
				r.Raced, r.Shared, r.SharedWith, raced = true, P.Vertex(j), spec.Vertex(u), true
				break
			}
			f.seen.Set(P.Vertex(j), int(P.Start))
		}
	}
	return raced
}

// expectPath reads the colors along the path that a repair states, and reports whether it is P(T).
func (f *Follower) expectPath(r *Repair) bool {
	P, v := r.Path, r.Fan.Center
	if f.line == spec.SemiDestroyedLine && P.Len() > 0 {
		f.strays("wrong-write", witness{v}, "the semi-destroyed fan at %d augments a path; expected only its center", v)
	}
	if f.line == spec.SemiDestroyedLine || f.Pathless(r.Fan) {
		return P.Len() == 0
	}
	next, other, i := f.Beta, f.Alpha, 0
	if r.Fan.Kind != spec.Normal {
		next, other = other, next
	}
	for ; i < P.Len() && f.φ.Of(P.Arcs[i].Edge) == next; i++ {
		next, other = other, next
	}
	r.Alternating, r.Next = i, next
	goesOn := !f.φ.Misses(P.End(), next)
	switch {
	case i < P.Len(), goesOn && r.Blocked == 0: // path-maximal fails
	case P.Len() > f.T, r.Blocked > 0 && (P.Len() < f.T || !goesOn):
		f.strays("wrong-truncation", witness{v, P.End()},
			"the path from %d is given with %d edges and \"blocked\": %d; expected %s", v, P.Len(), r.Blocked, f.truncation(r.Fan))
	default:
		return true
	}
	return false
}

// expectFixed requires that a vertex with a choice of blocking edges has had its draws fixed. Otherwise a random run
// would pass for a derandomized one.
func (f *Follower) expectFixed(P spec.Path) {
	if f.Blocking == spec.Derandomized && !f.fixed[P.Start] && spec.E0(f.φ, P) > 1 {
		f.strays("draw-not-fixed", witness{P.Start},
			"vertex %d draws a blocking edge, but its draws were not fixed before the run", P.Start)
	}
}

func (f *Follower) onFreeze(e *spec.Freeze) {
	if f.stage != repairing || f.Beta == 0 || len(e.Centers) == 0 || !f.LoadOne() {
		f.lost("the run cannot freeze here, with %s blocking and %d centers; %s", f.Blocking, len(e.Centers), f.expected())
		return
	}
	f.seen.Reset(f.G.N())
	for _, v := range e.Centers {
		if !f.current.Has(v) || f.seen.Has(v) || f.FanAt(v).State != Pending && !f.Raced {
			f.lost("vertex %d has no %d,%d-fan left to repair; expected one of %s", v, f.Alpha, f.Beta, f.waitingCenters())
			return
		}
		f.seen.Add(v)
		f.on.Freeze.fire(f.FanAt(v))
	}
	f.stage, f.Frozen = stopped, len(e.Centers)
	f.on.Froze.fire()
}
