package main

import (
	"bytes"
	"fmt"
	"math/rand/v2"
	"reflect"
	"slices"

	"github.com/vizing-audit/vizing/internal/format/casefile"
	"github.com/vizing-audit/vizing/internal/format/trace"
	"github.com/vizing-audit/vizing/invariants"
	"github.com/vizing-audit/vizing/spec"
)

// The ways to change a write.
const (
	otherColor = "another color"
	otherEdge  = "another edge"
	dropped    = "dropped"
	added      = "one added"
)

var ways = []string{otherColor, otherEdge, dropped, added}

// maxChanged limits the writes of one run that are changed, each in every way.
const maxChanged = 32

// A change is a trace that differs from a run's in one write.
type change struct {
	place
	way   string
	trace []byte
}

func (c change) String() string {
	return fmt.Sprintf("a changed write (%s) in the %s on line %d", c.way, c.event, c.line)
}

// open reports whether the write is an open choice, so that another could be legal too.
func (p place) open() bool { return p.event == inMatching || p.event == inRecolor }

func changes(s subject, r record) ([]change, error) {
	random := rand.New(rand.NewPCG(s.changeSeed, 0))
	var all []change
	for _, i := range random.Perm(len(r.writes))[:min(len(r.writes), maxChanged)] {
		at := r.writes[i]
		for _, way := range ways {
			if way == otherColor && at.event == inMatching || way == otherEdge && s.G.M() == 1 {
				continue
			}
			text, _, err := writeTrace(s.Case, func(line int, e spec.Event) spec.Event {
				if line != at.line {
					return e
				}
				return editWrites(e, func(_ string, list int, writes []spec.Write) []spec.Write {
					if list != at.list {
						return writes
					}
					return alter(slices.Clone(writes), at.index, way, s.Case, random)
				})
			})
			if err != nil {
				return nil, err
			}
			all = append(all, change{at, way, text})
		}
	}
	return all, nil
}

func alter(writes []spec.Write, i int, way string, c *casefile.Case, random *rand.Rand) []spec.Write {
	// The colors are ⋆, ⊥, and all up to two past the palette and the write's own.
	colors := max(c.Palette(), int(writes[i].Color)) + 4
	other := func(x, n int) int { return (x + 1 + random.IntN(n-1)) % n }
	switch way {
	case otherColor:
		writes[i].Color = spec.Color(other(int(writes[i].Color-spec.Star), colors)) + spec.Star
	case otherEdge:
		writes[i].Edge = spec.Edge(other(int(writes[i].Edge), c.G.M()))
	case dropped:
		return slices.Delete(writes, i, i+1)
	case added:
		return slices.Insert(writes, i, spec.Write{Edge: spec.Edge(random.IntN(c.G.M())), Color: spec.Color(random.IntN(colors)) + spec.Star})
	}
	return writes
}

// alsoLegal reports whether the Go checkers find no more and no less in the changed trace than in the run's own.
func alsoLegal(original, changed []byte) bool {
	check := func(text []byte) *casefile.Expectation {
		r, err := trace.NewReader(bytes.NewReader(text), "trace")
		if err != nil {
			return nil
		}
		result, err := r.Check(new(invariants.Auditor), nil)
		if err != nil {
			return nil
		}
		return result.Expectation()
	}
	found := check(changed)
	return found != nil && reflect.DeepEqual(found, check(original))
}
