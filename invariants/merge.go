package invariants

import "github.com/vizing-audit/vizing/spec"

// onMerge follows Algorithm 3, and is merge-keeps-uncolored-count.
func (a *Auditor) onMerge(e *spec.Merge) {
	if a.stage != growing {
		a.lost("no merge is due here")
		return
	}
	owed := &a.other
	owed.Clear()
	for i, j := range a.due {
		owed.Set(a.fans[j.fan].Center, i)
	}
	a.landing = a.landing[:0]
	for i := range e.Joins {
		j := &e.Joins[i]
		k, ok := owed.Get(j.Center)
		if !ok {
			a.lost("the fan at %d has nothing to merge with", j.Center)
			return
		}
		owed.Delete(j.Center)
		if j.At != a.due[k].at {
			a.strays("wrong-merge", witness{j.Center, j.At, a.due[k].at}, "the fan at %d merges at %d, but its first leaf in another fan is %d", j.Center, j.At, a.due[k].at)
		}
		if !a.follow(&a.fans[a.due[k].fan], j) {
			return
		}
		a.tested(spec.MergeKeepsUncoloredCount)
		if gain := a.edgesColoredBy(j.Writes); gain != 0 {
			a.violate(spec.MergeKeepsUncoloredCount, "wrong-count", witness{j.Center, j.At}, "the merge at %d changes the number of uncolored edges by %+d", j.At, -gain)
		}
		a.landing = append(a.landing, j.Writes...)
	}
	unmerged := a.due[:0]
	for _, j := range a.due {
		if owed.Has(a.fans[j.fan].Center) {
			unmerged = append(unmerged, j)
		}
	}
	a.due = unmerged
	a.checkNoMergeDue()
	a.land(a.landing)
}

// follow carries out one join on the auditor's fans, and compares its writes.
func (a *Auditor) follow(F *fan, j *spec.Join) bool {
	x, W := j.At, a.fanAt(j.At)
	if F.IndexOf(x) == 0 || !a.reverse.Has(x) && (W == nil || W.IndexOf(x) == 0) {
		return a.lost("vertex %d is not a place where the fan at %d can merge", x, F.Center)
	}
	a.writes = a.writes[:0]
	if a.reverse.Has(x) {
		a.mark(markMergeReverse)
	} else {
		a.mark(markMergeNormal)
		a.checkMergeCenter(F, W, x)
		a.writes = spec.ShiftFrom(a.writes, &W.Fan, x)
		a.retire(W, merged)
		a.owner.Delete(W.Center)
		for _, leaf := range W.Leaves {
			a.owner.Delete(leaf.To)
		}
		a.hang(W.Center, x)
	}
	a.writes = spec.ShiftFrom(a.writes, &F.Fan, x)
	a.hang(F.Center, x)
	a.expectWrites(F.Center, j.Writes, a.writes)
	return true
}

// hang makes v a leaf of the reverse fan at w.
func (a *Auditor) hang(v, w spec.Vertex) {
	k, _ := a.reverse.Get(w)
	a.reverse.Set(w, k+1)
	a.hung.Set(v, int(w))
}

// checkMergeCenter is merge-center-has-alpha, for two normal fans that meet at x.
func (a *Auditor) checkMergeCenter(F, W *fan, x spec.Vertex) {
	a.tested(spec.MergeCenterHasAlpha)
	if !a.φ.Misses(x, a.α) {
		return
	}
	cause := "edge-was-uncolored"
	if F.IndexOf(x) > 1 && W.IndexOf(x) > 1 { // then the matching never saw these edges
		if cause = "edges-were-colored"; a.needs(spec.MergeFreesAlpha) {
			return
		}
	}
	a.violate(spec.MergeCenterHasAlpha, cause, witness{x, W.Center, F.Center}, "the fans at %d and %d merge at vertex %d, which misses α = %d", W.Center, F.Center, x, a.α)
}

// checkNoMergeDue is part of claim-4.2: fans that meet are merged at once.
func (a *Auditor) checkNoMergeDue() {
	for _, j := range a.due {
		v := a.fans[j.fan].Center
		a.violate(spec.Claim42, "not-merged", witness{v, j.at}, "the fan at %d shares vertex %d with an active fan, and was not merged", v, j.at)
		a.halted = true
	}
	a.due = a.due[:0]
}
