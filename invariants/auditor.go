package invariants

import (
	"math/big"

	"github.com/vizing-audit/vizing/internal/stamp"
	"github.com/vizing-audit/vizing/spec"
)

// An Auditor checks one trace after another. Call Begin, then Observe with each
// event, then read Findings. It reuses its memory from run to run.
type Auditor struct {
	// Act, if set, repeats one vertex's part of a step on any coloring; impl.Act
	// is such a function. Without it, locality is not put to the test.
	Act func(spec.Setup, *spec.Coloring, spec.Fan) spec.Step

	own   Findings
	found *Findings // own, or those of the whole graph when this is one part
	run
	scratch
}

// run is what the auditor knows of the run, all of it derived from the trace.
type run struct {
	spec.Setup
	φ      *spec.Coloring
	T      int // capped at n
	exactT *big.Int
	t      *big.Int // once it is needed
	halted bool     // the trace can no longer be followed

	stage     stage
	α, β      spec.Color
	line      int32 // the last repair line of this β
	raced     bool  // two repairs of this phase have shared a path
	liveItems int   // of this β, at this step
	startLoad int
	radius    int // the greatest that a step has stated
	frozen    int // fans in the Freeze event
	final     []spec.Color
	probes    probes
	finalLoad finalLoad
	greedy    *greedy
	expected  *big.Rat // failures, after the last Fix
	hopeful   bool     // the expectation began below 1
	fixed     map[spec.Vertex]bool
	split     *splitting
	loop
}

// scratch keeps its memory between runs.
type scratch struct {
	fans    []fan
	leaves  []spec.Leaf
	owner   stamp.Map[spec.Vertex] // the fan of a vertex; for a reverse fan's center, its first
	current stamp.Map[spec.Vertex] // the αβ-fan that a vertex is the center of
	nodes   []int                  // the αβ-fans
	inV     stamp.Map[spec.Vertex] // V of this phase, with the 4-hop class if there is one
	V       []spec.Vertex
	byGroup []spec.Vertex // V by 4-hop class
	groups  []spec.Vertex // those of byGroup whose fans are not yet grown
	queued  []int         // the fans by β
	due     []join
	reverse stamp.Map[spec.Vertex] // the number of leaves at the center of each reverse fan
	hung    stamp.Map[spec.Vertex] // the center that each leaf of a reverse fan hangs from

	classOf          []int32
	byClass, members []spec.Vertex
	outgoing, passes []int32

	acting          []*fan // the fan of each repair of the step
	changes         []change
	changesFrom     []int
	before          []spec.Color // for each write of the step, the old color
	missed          [][2]bool    // and whether each end missed the new one
	writes, landing []spec.Write
	arcs            []spec.Arc
	queue           []spec.Vertex
	chances         chances

	seen, other stamp.Map[spec.Vertex]
	seenEdge    stamp.Map[spec.Edge]
	seenColor   stamp.Map[spec.Color]
}

// Begin starts on a new run. It fails if the setup is not valid, or its start improper.
func (a *Auditor) Begin(s spec.Setup) error {
	a.own.Reset()
	if err := s.Validate(); err != nil {
		return err
	}
	return a.begin(s, &a.own)
}

func (a *Auditor) begin(s spec.Setup, found *Findings) error {
	φ, err := s.StartColoring()
	if err != nil {
		return err
	}
	a.found, a.run = found, run{Setup: s, φ: φ}
	a.exactT, a.T = s.Truncation()
	n := s.G.N()
	for _, m := range [...]*stamp.Map[spec.Vertex]{&a.owner, &a.current, &a.inV, &a.reverse, &a.hung, &a.seen, &a.other} {
		m.Reset(n)
	}
	a.seenEdge.Reset(s.G.M())
	a.seenColor.Reset(s.Palette() + 1)
	a.fans, a.due = a.fans[:0], a.due[:0]
	a.passes = append(a.passes[:0], make([]int32, n)...)
	a.startLoad = a.maxLoad()
	a.beginSchedule()
	a.beginSplitting()
	return nil
}

// Findings is valid until the next Begin.
func (a *Auditor) Findings() *Findings { return a.found }

// Observe checks the next event, whose vertices and edges must be the graph's. It
// returns false once the rest of the trace would mean nothing: after an improper
// coloring, or an event that the algorithm has no place for.
func (a *Auditor) Observe(event spec.Event) bool {
	if !a.halted {
		a.found.Steps++
		a.dispatch(event)
	}
	if a.halted {
		a.found.Outcome = spec.Aborted
	}
	return !a.halted
}

func (a *Auditor) dispatch(event spec.Event) {
	if a.split != nil {
		a.onSplitRun(event)
		return
	}
	if _, merge := event.(*spec.Merge); !merge {
		if a.checkNoMergeDue(); a.halted {
			return
		}
	}
	switch e := event.(type) {
	case *spec.Fix:
		a.onFix(e)
	case *spec.Schedule:
		a.onSchedule(e)
	case *spec.Phase:
		a.onPhase(e)
	case *spec.Matching:
		a.onMatching(e)
	case *spec.Grow:
		a.onGrow(e)
	case *spec.Merge:
		a.onMerge(e)
	case *spec.Items:
		a.onItems(e)
	case *spec.Conflicts:
		a.onConflicts(e)
	case *spec.Step:
		a.onStep(e)
	case *spec.Freeze:
		a.onFreeze(e)
	case *spec.Iteration:
		a.onIteration()
	case *spec.Recolor:
		a.onRecolor(e)
	case *spec.End:
		a.onEnd(e)
	default:
		a.lost("this run does not split the graph")
	}
}

func (a *Auditor) onGrow(e *spec.Grow) {
	if !a.expectGrowth(e) {
		return
	}
	for i := range e.Fans {
		a.checkGrownFan(&e.Fans[i])
		if e.Fans[i].J() == 0 { // β is no m(x_j), so no form of repair applies
			a.halted = true
		}
	}
	a.checkFansDisjoint(e.Fans)
	a.checkMeetings(e.Fans)
}

func (a *Auditor) onStep(e *spec.Step) {
	if !a.expectStep(e) {
		return
	}
	a.countLiveItems()
	for i, F := range a.acting {
		r := &e.Repairs[i]
		switch {
		case e.Line == spec.SemiDestroyedLine:
			a.checkSemiDestroyed(F)
		case F.Kind == spec.Normal:
			a.checkFanIntact(F)
		default:
			a.checkItemIntact(F)
		}
		if a.checkPath(F, r, e.Line) {
			a.checkWrites(F, r)
		}
		a.checkAvoidsEdge(F, r)
		a.checkTruncatedPath(F, r)
		a.checkBlockingEdge(r)
		a.checkColorsOneEdge(r)
		a.checkLocality(F, r, e)
		a.markRepair(F, r)
	}
	a.checkIndependent(e)
	a.checkPasses(e)
	if a.Blocking == spec.Random {
		a.chances.check(a.found, a.φ, a.T, e.Repairs, a.Amendments.Has(spec.SharedPath))
	}

	uncolored := a.φ.Uncolored()
	if !a.landStep(e) {
		return
	}
	a.checkStepColors(e, uncolored)
	a.checkLoad()
	a.checkPotential()
	for i, F := range a.acting {
		r, changes := &e.Repairs[i], a.changesOf(i)
		a.checkFootprint(F, r, changes)
		a.checkSiblings(F, r, changes)
		a.checkBlamed(F, changes)
		a.checkDestroys(F, r, changes)
	}
}

func (a *Auditor) onEnd(e *spec.End) {
	if !a.expectEnd(e) {
		return
	}
	ℓ := a.maxLoad()
	a.found.Outcome, a.found.Load, a.found.Colors = e.Outcome, max(a.found.Load, ℓ), distinct(a.colors())
	if a.LoadOne() && a.finalLoad.blocked > 0 && a.frozen == 0 {
		newPathSearch(a.φ, a.T).check(a.found, a.meetsHypotheses())
	}
	a.finalLoad.check(a.found, &a.Setup, ℓ, a.meetsHypotheses())
	a.checkDerandomized(e)
	a.checkTheorems(e, ℓ)
	a.checkEpsilon(e, ℓ)
}

func (a *Auditor) markRepair(F *fan, r *spec.Repair) {
	switch spec.FormOf(&F.Fan, r) {
	case spec.Case1:
		a.mark(markCase1)
	case spec.Case2:
		a.mark(markCase2)
	case spec.Reverse:
		if r.Blocked == 0 && r.Path.End() == F.Leaves[0].To {
			a.mark(markSecondLeaf)
		}
	}
	if r.Blocked > 0 {
		a.mark(markTruncated)
	}
	if F.end >= 0 && F.state == repaired && r.Blocked == 0 && r.Path.Len() > 0 && r.Path.End() != F.end {
		a.mark(markPathMoved)
	}
}
