package spec

import "math/big"

// An Event is one entry of a trace, which is all that a checker sees of a run.
// It is a pointer to one of the types of this file, and its sender may reuse it
// once it is delivered. docs/traces.md gives the order in which they come.
type Event interface{ event() }

// Schedule is a vertex coloring in which vertices within Hops of each other
// differ. With 1 or 2 hops it colors all vertices, and with 4 hops V_{γ,α}.
type Schedule struct {
	Hops     int
	Vertices []Vertex // rising
	Classes  []int32  // from 1, for each of Vertices
}

// Phase begins the body of the α loop. A phase in which no incomplete vertex of
// the class misses α may be left out. Class is 1 where there are no classes.
type Phase struct {
	Class int32
	Alpha Color
}

// Matching colors M_{γ,α} or M_α with α.
type Matching struct{ Edges []Edge }

// Grow lists the normal fans that are grown at one time.
type Grow struct{ Fans []Fan }

// Merge is one call of Algorithm 3.
type Merge struct{ Joins []Join }

// A Join merges the new fan F_v into the active fan that it meets first.
type Join struct {
	Center Vertex // v
	At     Vertex // the leaf x, which is now the center of a reverse fan
	Writes []Write
}

// Items ends the merging. It lists the sub-reverse fans and αβ-edges, those of
// one center together.
type Items struct{ Fans []Fan }

// Conflicts is the conflict graph of the undestroyed αβ-fans, with its coloring.
type Conflicts struct {
	Beta    Color
	Centers []Vertex
	Next    []int32 // for each fan, the index of the one that it points to, or -1
	Colors  []int32 // from 1
}

// SemiDestroyedLine is the Line of the step that repairs semi-destroyed fans.
const SemiDestroyedLine = ConflictColors + 1

// Step is one execution of a repair line. All its repairs read the same
// coloring, and their writes land together.
type Step struct {
	Line    int32    // the conflict color, or SemiDestroyedLine
	Radius  int      // no repair read beyond the edges of the vertices this near its center
	Rounds  *big.Int // what the step costs; nil, with a Radius of 0, for a program that counts no rounds
	Repairs []Repair
}

// Freeze takes the place of a Step in which these fans' paths have |E0| < T/15.
type Freeze struct{ Centers []Vertex }

// Iteration ends an iteration of the while loop.
type Iteration struct{}

// Recolor gives the ⋆ edges colors above the palette.
type Recolor struct{ Writes []Write }

// Split divides part p of the edges, the whole graph being part 1. Half becomes
// part 2p, and the rest part 2p+1.
type Split struct {
	Part int
	Half []Edge
}

// Part begins the run on one part of the last level, whose colors are raised by
// Offset. Up to that run's End, edges are numbered by their rank in the part.
type Part struct {
	Part   int
	Offset Color
}

// Fix settles the random draws of one vertex, before the run (Corollary 1.2).
// Before and After are the expected numbers of fans that freeze.
type Fix struct {
	Vertex        Vertex
	Before, After *big.Rat
}

// An Outcome is the way in which a run ended.
type Outcome string

const (
	Colored Outcome = "colored" // every edge has a color
	Frozen  Outcome = "frozen"  // a long path had too few empty edges
	Aborted Outcome = "aborted" // the coloring became improper, or the run was stopped
)

// End closes a run.
type End struct {
	Outcome Outcome
	Rounds  *big.Int // nil for a program that counts none; the theorems that bound them are then vacuous
}

func (*Schedule) event()  {}
func (*Phase) event()     {}
func (*Matching) event()  {}
func (*Grow) event()      {}
func (*Merge) event()     {}
func (*Items) event()     {}
func (*Conflicts) event() {}
func (*Step) event()      {}
func (*Freeze) event()    {}
func (*Iteration) event() {}
func (*Recolor) event()   {}
func (*Split) event()     {}
func (*Part) event()      {}
func (*Fix) event()       {}
func (*End) event()       {}
