package casefile

import (
	"slices"

	"github.com/vizing-audit/vizing/impl"
	"github.com/vizing-audit/vizing/spec"
)

// ChoiceNames gives each kind of choice its key in a case.
var ChoiceNames = [...]string{
	impl.ChooseMissing: "missing", impl.ChooseEdge: "edge", impl.ChooseClass: "class",
	impl.ChooseMatching: "matching", impl.ChooseGroup: "group", impl.ChooseOrder: "order",
	impl.ChooseConflict: "conflict", impl.ChooseBlocking: "blocking", impl.ChooseStarColor: "star-color",
}

// A Tape holds the picks of each kind, in the order in which they are asked for.
// A nil list leaves its kind to the default. A pick counts modulo the number of
// options, and a list that has run out picks 0, so every tape is legal.
type Tape [len(ChoiceNames)][]int

// IsZero reports whether every kind is left to its default.
func (t *Tape) IsZero() bool {
	return !slices.ContainsFunc(t[:], func(picks []int) bool { return picks != nil })
}

// A Player is the impl.Chooser that plays a tape.
type Player struct {
	Tape *Tape
	next [len(ChoiceNames)]int
}

// Decides reports whether the tape has a list for the kind.
func (p *Player) Decides(kind impl.Choice) bool { return p.Tape[kind] != nil }

// Choose takes the next pick.
func (p *Player) Choose(kind impl.Choice, _ spec.Vertex, n int) int {
	i := p.next[kind]
	if i == len(p.Tape[kind]) {
		return 0
	}
	p.next[kind]++
	return p.Tape[kind][i] % n
}

// Rewind starts the tape again.
func (p *Player) Rewind() { clear(p.next[:]) }
