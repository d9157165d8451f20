// Package vectors exports single operations of the paper as test vectors: a state,
// an operation, and the state after it. Each is cut from a generated run that passed
// every checker under the repaired reading. docs/traces.md describes the format.
package vectors

import (
	"context"
	"fmt"
	"iter"

	"github.com/vizing-audit/vizing/internal/audit"
	"github.com/vizing-audit/vizing/internal/generate/casegen"
	"github.com/vizing-audit/vizing/spec"
)

// Version is the version of the format.
const Version = 1

// A Vector is one operation on one partial coloring.
type Vector struct {
	Version int `json:"version"`
	Kind
	Vertices int        `json:"vertices"`
	Palette  int        `json:"palette"`
	Before   [][3]int32 `json:"before"` // [u, v, color] for every edge
	Input    Input      `json:"input"`
	Output   Output     `json:"output"`
	After    [][3]int32 `json:"after"`
}

// A Kind is an operation and the branch that it takes.
type Kind struct {
	Operation string `json:"operation"`
	Form      string `json:"form"`
}

// Input is what an operation is given, with every open choice made.
type Input struct {
	Center  *spec.Vertex `json:"center,omitempty"`
	Alpha   spec.Color   `json:"alpha,omitempty"`
	Beta    spec.Color   `json:"beta,omitempty"`
	First   *spec.Vertex `json:"first,omitempty"` // x_1
	M       [][2]int32   `json:"m,omitempty"`     // [x, m(x)] for each neighbor of the center
	Fan     *Fan         `json:"fan,omitempty"`
	I       int          `json:"i,omitempty"` // of shift(F, i)
	T       int          `json:"T,omitempty"`
	Blocked int          `json:"blocked,omitempty"`
	Active  []Fan        `json:"active,omitempty"`

	SemiDestroyed bool `json:"semi_destroyed,omitempty"`
}

// Output is what an operation finds, besides the new colors.
type Output struct {
	Fan  *Fan          `json:"fan,omitempty"`
	Path []spec.Vertex `json:"path,omitempty"`
}

// A Fan is written as in a trace, but always with its kind. A reverse fan has no β.
type Fan struct {
	Kind   string        `json:"kind"`
	Center spec.Vertex   `json:"center"`
	Alpha  spec.Color    `json:"alpha"`
	Beta   spec.Color    `json:"beta,omitempty"`
	Leaves []spec.Vertex `json:"leaves"`
	M      []spec.Color  `json:"m,omitempty"`
}

// Kinds lists every kind, in the order in which they take turns.
var Kinds = []Kind{
	{"grow", "center-misses"}, {"grow", "color-repeats"},
	{"shift", "normal"},
	{"augment", "maximal"},
	{"repair", "shift-only"}, {"repair", "case-1"}, {"repair", "case-2"},
	{"repair", "first-leaf"}, {"repair", "second-leaf"}, {"repair", "alpha-edge"}, {"repair", "semi-destroyed"},
	{"truncate", "normal"}, {"truncate", "sub-reverse"}, {"truncate", "alpha-edge"},
	{"merge", "normal"}, {"merge", "reverse"},
}

const (
	maxEdges = 32      // of a vector's graph
	maxCases = 100_000 // that are searched for one vector
	maxSpare = 64      // vectors of one kind that wait for their turn
)

// Generate yields vectors without end, each kind in turn. They depend on the seed
// alone. An error is the last thing that it yields.
func Generate(ctx context.Context, seed uint64) iter.Seq2[*Vector, error] {
	return func(yield func(*Vector, error) bool) {
		s := search{source: casegen.Seeded(seed), spare: map[Kind][]*Vector{}}
		for i := 0; ; i++ {
			if v, err := s.next(ctx, Kinds[i%len(Kinds)]); !yield(v, err) || err != nil {
				return
			}
		}
	}
}

type search struct {
	source casegen.Source
	runner audit.Runner
	spare  map[Kind][]*Vector
}

func (s *search) next(ctx context.Context, k Kind) (*Vector, error) {
	for range maxCases {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		if found := s.spare[k]; len(found) > 0 {
			s.spare[k] = found[1:]
			return found[0], nil
		}
		if err := s.runCase(); err != nil {
			return nil, err
		}
	}
	return nil, fmt.Errorf("no %s vector of the form %s came up in %d cases", k.Operation, k.Form, maxCases)
}

// runCase takes at most one vector of each kind from a run, so that they vary.
func (s *search) runCase() error {
	c := casegen.Case(s.source, casegen.Options{})
	if c.G.M() > maxEdges || c.Blocking == spec.Derandomized { // that is slow, and has no operation of its own
		return nil
	}
	φ, err := c.StartColoring()
	if err != nil {
		return err
	}
	cut := cutter{φ: φ, found: map[Kind]*Vector{}}
	s.runner.Tap = func(e spec.Event) bool { return !s.runner.Auditor.Findings().Violated() && cut.observe(e) }
	result, err := s.runner.Run(c)
	if err != nil {
		return err
	}
	if failures := audit.Failures(result.Findings); failures != nil {
		return fmt.Errorf("this case violates %s, so its steps are no vectors:\n%s", failures[0], c.Format())
	}
	for _, k := range Kinds {
		if v := cut.found[k]; v != nil && len(s.spare[k]) < maxSpare {
			s.spare[k] = append(s.spare[k], v)
		}
	}
	return nil
}
