package follow

import (
	"fmt"

	"github.com/vizing-audit/vizing/internal/support/scratch"
	"github.com/vizing-audit/vizing/spec"
)

// A Follower follows one trace after another, and reuses its memory.
type Follower struct {
	Run
	Outcome spec.Outcome // empty until the trace has ended
	Halted  bool         // the trace can no longer be followed

	on    *Hooks
	split *recursion

	byClass []Member
	byGroup []Member // V by 4-hop class
	groups  []Member // those of byGroup whose fans are not yet grown
	leaves  []spec.Leaf
	due     []Meeting // the merges that Algorithm 3 owes
	byBeta  []int     // the fans
	queued  []int     // those of byBeta that the β loop has yet to reach

	arc      Arc
	key      Key
	want     []spec.Write
	missed   [][2]bool // for each write of a step, whether each end missed the new color
	changes  []Change
	seen     scratch.Map[spec.Vertex]
	seenEdge scratch.Map[spec.Edge]
}

// Begin starts on a run whose setup is valid. It fails if the start is improper.
func (f *Follower) Begin(s spec.Setup, on *Hooks) error {
	f.on, f.split, f.Outcome, f.Halted = on, nil, "", false
	if err := f.begin(s); err != nil {
		return err
	}
	f.beginRecursion()
	return nil
}

func (f *Follower) begin(s spec.Setup) error {
	φ, err := s.StartColoring()
	if err != nil {
		return err
	}
	f.facts = facts{Setup: s, φ: φ}
	f.ExactT, f.T = s.Truncation()
	f.MeetsHypotheses = f.MaxLoad() == 0 && (s.Algorithm == spec.Sequential || s.T == 0 || f.ExactT.Cmp(s.PaperT()) >= 0)
	f.due, f.Repairs, f.ClassOf, f.byClass = f.due[:0], f.Repairs[:0], f.ClassOf[:0], f.byClass[:0]
	f.forgetFans()
	if s.Algorithm == spec.Bipartite { // one class has every vertex
		for v := range spec.Vertex(s.G.N()) {
			f.ClassOf, f.byClass = append(f.ClassOf, 1), append(f.byClass, Member{v, 1})
		}
		f.scheduled = true
	}
	f.on.Begin.fire()
	return nil
}

// Follow takes the next event of a run that has not halted.
func (f *Follower) Follow(event spec.Event) {
	if f.split != nil {
		f.followRecursion(event)
	} else {
		f.follow(event)
	}
	if f.Halted {
		f.Outcome = spec.Aborted
	}
}

func (f *Follower) follow(event spec.Event) {
	if _, merge := event.(*spec.Merge); !merge && len(f.due) > 0 {
		f.expectMerged()
		return
	}
	switch e := event.(type) {
	case *spec.Fix:
		f.onFix(e)
	case *spec.Schedule:
		f.onSchedule(e)
	case *spec.Phase:
		f.onPhase(e)
	case *spec.Matching:
		f.onMatching(e)
	case *spec.Grow:
		f.onGrow(e)
	case *spec.Merge:
		f.onMerge(e)
	case *spec.Items:
		f.onItems(e)
	case *spec.Conflicts:
		f.onConflicts(e)
	case *spec.Step:
		f.onStep(e)
	case *spec.Freeze:
		f.onFreeze(e)
	case *spec.Iteration:
		f.onIteration()
	case *spec.Recolor:
		f.onRecolor(e)
	case *spec.End:
		f.onEnd(e)
	default:
		f.lost("this run does not split the graph; %s", f.expected())
	}
}

// A Departure is a way in which the trace is not the pseudocode's.
type Departure struct {
	Cause, Detail string
	At            []spec.Vertex
}

type witness = []spec.Vertex

// strays reports a departure past which the trace can be followed.
func (f *Follower) strays(cause string, at witness, format string, args ...any) {
	f.on.Stray.fire(Departure{cause, fmt.Sprintf(format, args...), at})
}

// lost reports one past which it cannot, and returns false.
func (f *Follower) lost(format string, args ...any) bool {
	f.strays("out-of-order", nil, format, args...)
	f.Halted = true
	return false
}
