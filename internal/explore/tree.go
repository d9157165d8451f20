package explore

import (
	"context"
	"encoding/binary"
	"fmt"
	"slices"

	"github.com/vizing-audit/vizing/internal/format/casefile"
	"github.com/vizing-audit/vizing/internal/support/ordered"
	"github.com/vizing-audit/vizing/spec"
)

// A node is a state, named by the way there: replaying the picks from the root
// arrives at it at the given checkpoint.
type node struct {
	root       *casefile.Case
	picks      []int32
	checkpoint int
	once       bool // one whole run by default choices, and no search
}

// A tree is the set of states that a search has met.
type tree struct {
	seen map[string]struct{}
	span span

	// If reached is set, fresh collects the new colorings at which passes end.
	reached map[string]bool
	fresh   [][]spec.Color
}

// A span is how far a run goes.
type span uint8

const (
	wholeRun span = iota
	onePass
	onePhase
)

func newTree() *tree { return &tree{seen: map[string]struct{}{}} }

// expand searches breadth first. Workers run from each state of a level to its
// successors, and these are merged in order, so the thread count changes nothing.
func (s *Search) expand(ctx context.Context, t *tree, level []node) error {
	for len(level) > 0 && s.Cut == "" {
		var next []node
		work := func(w *walker, nodes []node) *harvest {
			w.begin(ctx, t, s.MaxStates)
			for _, n := range nodes {
				w.walk(n)
			}
			return w.out
		}
		for h := range ordered.Map(slices.Chunk(level, min(128, 1+len(level)/16)), work) {
			if h.err != nil {
				return h.err
			}
			if next = s.collect(ctx, t, h, next); s.Cut != "" {
				break
			}
		}
		level = next
	}
	return nil
}

func (s *Search) collect(ctx context.Context, t *tree, h *harvest, next []node) []node {
	s.Summary.Merge(&h.summary)
	s.States, s.Starts = s.States+h.states, s.Starts+h.starts
	if s.Progress != nil {
		s.Progress(int(h.summary.Runs))
	}
	for _, w := range h.witnesses {
		if !slices.ContainsFunc(s.Witnesses, func(known Witness) bool { return known.Failure == w.Failure }) {
			s.Witnesses = append(s.Witnesses, w)
		}
	}
	for i, key := range h.keys {
		if _, seen := t.seen[key]; !seen {
			t.seen[key], next = struct{}{}, append(next, h.nodes[i])
			s.States++
		}
	}
	for _, end := range h.ends {
		key, _ := binary.Append(nil, binary.LittleEndian, end) // colors have a fixed size
		if !t.reached[string(key)] {
			t.reached[string(key)], t.fresh = true, append(t.fresh, end)
		}
	}
	if ctx.Err() != nil {
		s.Cut = context.Cause(ctx).Error()
	} else if h.cut || s.MaxStates > 0 && len(t.seen)+len(t.reached) > s.MaxStates {
		s.Cut = fmt.Sprintf("the budget of %d states ran out", s.MaxStates)
	}
	return next
}
