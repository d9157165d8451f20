// Package follow rebuilds the state of a run from its events, and holds them to the pseudocode. Otherwise a trace
// could pass every checker by leaving the hard parts out. It knows no checker: they read its Run when its Hooks fire.
package follow

import (
	"math/big"

	"github.com/vizing-audit/vizing/internal/support/scratch"
	"github.com/vizing-audit/vizing/spec"
)

// A Run is what the trace has shown so far. Only the Follower changes it.
type Run struct {
	facts

	V       []spec.Vertex // the vertices of this phase; after a matching, V_{γ,α} or V_α
	Members []spec.Vertex // those of the class; once a phase has begun, the incomplete ones
	ClassOf []int32       // by vertex
	Fans    []Fan         // of this phase
	Nodes   []*Fan        // those that were undestroyed αβ-fans when this β began

	Repairs []Repair     // of the step; none outside one
	Writes  []spec.Write // of the event that lands
	Before  []spec.Color // for each write of a step, the old color

	inV     scratch.Map[spec.Vertex]
	owner   scratch.Map[spec.Vertex] // the fan of a vertex; for a reverse fan's center, its first
	current scratch.Map[spec.Vertex] // the αβ-fan that a vertex is the center of
	reverse scratch.Map[spec.Vertex] // the centers of the reverse fans that merges have made
	hung    scratch.Map[spec.Vertex] // the center that each of their leaves hangs from
}

// facts is the part of a Run that starts from zero. The rest keeps its memory from run to run.
type facts struct {
	spec.Setup
	T      int // capped at n
	ExactT *big.Int

	// MeetsHypotheses is whether the run began as the load lemmas and the theorems assume: with no ⋆ edge, and with
	// at least the paper's T.
	MeetsHypotheses bool

	Iterations  int
	Uncolored   int // at the start of the iteration
	Class       int32
	Alpha, Beta spec.Color
	Step        *spec.Step // the one under way
	Waiting     int        // fans of the phase that wait for a repair
	Raced       bool       // two repairs of the phase have shared a path
	Radius      int        // the greatest that a step has stated, or else that its paths show
	Blocked     int        // blocking edges
	Frozen      int        // fans that froze

	φ          *spec.Coloring
	final      []spec.Color // once the ⋆ edges are recolored
	stage      stage
	scheduled  bool
	nextClass  int   // where the next class begins in byClass
	line       int32 // the last repair line of this β
	steps      int
	mostRounds *big.Int
	fixed      map[spec.Vertex]bool // the vertices whose draws are
}

// A stage is how far the run has come.
type stage uint8

const (
	idle      stage = iota // between iterations
	opened                 // after Phase
	matched                // after Matching
	growing                // after the 4-hop Schedule
	repairing              // the fans of the phase are all known
	stopped                // after Freeze or Recolor
	ended
)

// Coloring is φ, as the writes of the trace have left it.
func (r *Run) Coloring() *spec.Coloring { return r.φ }

// Colors is φ, with the ⋆ edges recolored if they have been.
func (r *Run) Colors() []spec.Color {
	if r.final != nil {
		return r.final
	}
	return r.φ.Colors()
}

// MaxLoad is ℓ(G).
func (r *Run) MaxLoad() (ℓ int) {
	for v := range spec.Vertex(r.G.N()) {
		ℓ = max(ℓ, r.φ.Load(v))
	}
	return ℓ
}

// MostRounds is the theorems' bound for the run that has ended with the load ℓ. Two of them may ask, and it is costly.
func (r *Run) MostRounds(ℓ int) *big.Int {
	if r.mostRounds == nil {
		r.mostRounds = r.RoundBound(r.ExactT, r.Iterations, ℓ)
	}
	return r.mostRounds
}

// InV reports whether v is in V, from a phase's matching on.
func (r *Run) InV(v spec.Vertex) bool { return r.inV.Has(v) }

// Resumed reports whether the iteration was taken up in its middle.
func (r *Run) Resumed() bool { return r.Iterations == 1 && r.FirstAlpha > 1 }

func (r *Run) inPalette(c spec.Color) bool { return 1 <= c && c <= r.φ.Palette() }
