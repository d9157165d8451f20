package impl

import "github.com/vizing-audit/vizing/spec"

// repair is the repair line of all three algorithms: it repairs, in one
// synchronous step, the undestroyed fans whose conflict color is j.
func (r *run) repair(nodes, colors []int32, j int32) {
	if !r.beginStep(j) {
		return
	}
	var frozen []spec.Vertex
	for node, i := range nodes {
		if F := &r.fans[i]; colors[node] == j && F.state == pending {
			F.state = done
			if !r.plan(&F.Fan) {
				frozen = append(frozen, F.Center)
			}
		}
	}
	if frozen != nil {
		r.outcome = spec.Frozen
		r.emit(&spec.Freeze{Centers: frozen})
		return
	}
	r.endStep()
	for i := range r.step.Repairs {
		r.destroy(&r.step.Repairs[i])
	}
}

// repairSemiDestroyed colors an edge of each semi-destroyed fan with α
// (Algorithm 2, line 19; Algorithm 4, line 13).
func (r *run) repairSemiDestroyed(nodes []int32) {
	if !r.beginStep(spec.SemiDestroyedLine) {
		return
	}
	for _, i := range nodes {
		if F := &r.fans[i]; F.state == semiDestroyed {
			F.state = done
			r.record(&F.Fan, spec.Repair{Path: spec.Path{Start: F.Center}})
		}
	}
	r.endStep()
}

func (r *run) beginStep(line int32) bool {
	r.step = spec.Step{Line: line, Radius: 1, Rounds: r.stepRounds, Repairs: r.step.Repairs[:0]}
	r.arcs, r.writes = r.arcs[:0], r.writes[:0]
	return r.running()
}

// plan works out F's repair from the coloring as it was before the step. It
// reports false if the run must freeze.
func (r *run) plan(F *spec.Fan) bool {
	P := r.path(F, r.T+1, r.arcs[len(r.arcs):])
	r.arcs = append(r.arcs, P.Arcs...)
	repair := spec.Repair{Path: P.Truncate(r.T)}
	if P.Len() > r.T {
		if repair.Blocked = r.blockingEdge(repair.Path); repair.Blocked == 0 {
			return false
		}
	}
	r.record(F, repair)
	return true
}

// path is P(limit) for F's path. None starts at the center of a normal fan that has
// an α edge, which only a reading without later-beta goes on to repair.
func (r *run) path(F *spec.Fan, limit int, buf []spec.Arc) spec.Path {
	if F.Kind == spec.Normal && !r.φ.Misses(F.Center, F.Alpha) {
		limit = 0
	}
	return spec.AlternatingPath(r.φ, F.Center, F.Alpha, F.Beta, limit, buf)
}

func (r *run) record(F *spec.Fan, repair spec.Repair) {
	r.step.Repairs = append(r.step.Repairs, repair)
	added, from := &r.step.Repairs[len(r.step.Repairs)-1], len(r.writes)
	r.writes = spec.RepairWrites(r.writes, r.φ, F, added)
	added.Writes = r.writes[from:]
	r.step.Radius = max(r.step.Radius, repair.Path.Len())
}

func (r *run) endStep() {
	if len(r.step.Repairs) > 0 {
		r.emit(&r.step)
		r.land(r.writes)
	}
}

// destroy marks the fans that a repair has harmed.
func (r *run) destroy(repair *spec.Repair) {
	P := repair.Path
	if i := repair.Blocked; i > 0 {
		// Both ends of the blocking edge gain a missing color. Only Section 3.1 counts that.
		if r.Algorithm == spec.Basic && !r.Amendments.Has(spec.DestroyOnLoss) {
			r.fanAt(P.Vertex(i - 1)).markDestroyed()
			r.fanAt(P.Vertex(i)).markDestroyed()
		}
		return
	}
	W := r.fanAt(P.End())
	switch {
	case P.Len() == 0 || W == nil || r.spares(P, W):
	case W.Kind != spec.SubReverse || W.Center != P.End(): // Section 4.2, Cases 1 and 2
		W.markDestroyed()
	case W.state == pending: // Case 3
		W.state = semiDestroyed
	case r.Amendments.Has(spec.SemiDestroyedAgain):
		W.markDestroyed()
	}
}

// spares reports whether the reading overlooks that P ends at the fan W. Section
// 4.2's cases list only αβ-fans, and Claim 4.3 rules out those of P's own center.
func (r *run) spares(P spec.Path, W *fan) bool {
	switch {
	case r.Algorithm == spec.Basic || W.Beta == r.β:
		return false
	case W.Center == P.Start:
		return !r.Amendments.DestroysSibling()
	}
	return !r.Amendments.Has(spec.LaterBeta)
}

func (F *fan) markDestroyed() {
	if F != nil && F.state != done {
		F.state = destroyed
	}
}

// Act is what one vertex does in a step, taken out of its run so that locality
// can be tested: it repairs F on φ, by the default choices, after growing F anew
// if it is a normal fan. It returns a step of that one repair, or of none if the
// run would freeze. The graph of φ may differ from s.G, which supplies n and Δ.
func Act(s spec.Setup, φ *spec.Coloring, F spec.Fan) spec.Step {
	r := begin(s, Options{}, φ)
	defer r.release()
	if F.Kind == spec.Normal {
		F = spec.GrowFan(φ, F.Center, F.Alpha, r.uncoloredEdge(F.Center), r.m, nil)
	}
	r.beginStep(1)
	if !r.plan(&F) {
		r.step.Radius = r.T
	}
	step := r.step
	r.step.Repairs, r.arcs, r.writes = nil, nil, nil // the caller keeps them
	return step
}
