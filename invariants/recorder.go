package invariants

import (
	"github.com/vizing-audit/vizing/invariants/internal/follow"
	"github.com/vizing-audit/vizing/spec"
)

// recorder fills in the findings that belong to no claim: the marks, the progress, the load and the colors.
type recorder struct{ *view }

func (r recorder) mark(m Mark, reached bool) {
	if reached {
		r.found.Marks[m]++
	}
}

func (r recorder) listen(on *follow.Hooks) {
	end := func(e follow.End) { r.found.Load, r.found.Colors = max(r.found.Load, e.Load), e.Colors }
	on.End.Add(end)
	on.SplitEnd.Add(end)
	on.IterationEnd.Add(func() {
		r.found.Progress = append(r.found.Progress, Progress{r.Uncolored, r.Uncolored - r.φ.Uncolored()})
	})
	on.Fix.Add(func(*spec.Fix) { r.mark(markDrawFixed, true) })
	on.Split.Add(func(follow.Split) { r.mark(markSplit, true) })
	on.Froze.Add(func() { r.mark(markFrozen, true) })
	on.Step.Add(func(e *spec.Step) { r.mark(markConcurrent, len(e.Repairs) > 1) })
	on.Join.Add(func(j follow.Join) {
		r.mark(markMergeNormal, j.Normal != nil)
		r.mark(markMergeReverse, j.Normal == nil)
	})
	on.Items.Add(func(e *spec.Items) {
		for i := range e.Fans {
			r.mark(markThreeLeaves, len(e.Fans[i].Leaves) == 3)
		}
	})
	on.Arc.Add(func(a *follow.Arc) {
		r.mark(markConflictEdge, a.To != nil)
		r.mark(markConflictCycle, a.To != nil && a.To.End == a.From.Center)
	})
	on.Repair.Add(func(x *follow.Repair) {
		F, whole, end := x.Fan, x.Blocked == 0, x.Path.End()
		form := spec.FormOf(&F.Fan, x.Repair)
		r.mark(markCase1, form == spec.Case1)
		r.mark(markCase2, form == spec.Case2)
		r.mark(markSecondLeaf, form == spec.Reverse && whole && end == F.Leaves[0].To)
		r.mark(markTruncated, !whole)
		r.mark(markPathMoved, whole && x.Path.Len() > 0 && F.End >= 0 && end != F.End)
	})
	on.Harm.Add(func(h follow.Harm) {
		r.mark(markDestroyed, h.Fan.State == follow.Destroyed)
		r.mark(markSemiDestroyed, h.Fan.State == follow.SemiDestroyed && h.Was == follow.Pending)
	})
}
