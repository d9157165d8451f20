package main

import (
	"bytes"
	"slices"

	"github.com/vizing-audit/vizing/internal/audit"
	"github.com/vizing-audit/vizing/internal/format/casefile"
	"github.com/vizing-audit/vizing/internal/format/trace"
	"github.com/vizing-audit/vizing/spec"
)

// A record is a run of the Go code.
type record struct {
	trace   []byte
	outcome spec.Outcome
	writes  []place
	reached reached
}

// A place is where a trace states a write.
type place struct {
	line  int
	event string
	list  int // the repair or join
	index int
}

// writeTrace runs a case. Each event passes through edit, with its line, on its way into the trace.
func writeTrace(c *casefile.Case, edit func(line int, e spec.Event) spec.Event) ([]byte, spec.Outcome, error) {
	var text bytes.Buffer
	w, line := trace.NewWriter(&text, nil, c.Setup), 1
	runner := audit.Runner{Tap: func(e spec.Event) bool {
		line++
		return w.Observe(edit(line, e))
	}}
	result, err := runner.Unchecked(c)
	return text.Bytes(), result.Outcome, err
}

func run(c *casefile.Case) (r record, err error) {
	r.trace, r.outcome, err = writeTrace(c, func(line int, e spec.Event) spec.Event {
		r.reached.observe(e)
		editWrites(e, func(event string, list int, writes []spec.Write) []spec.Write {
			for i := range writes {
				r.writes = append(r.writes, place{line, event, list, i})
			}
			return writes
		})
		return e
	})
	r.reached.markIf(c.FirstAlpha > 1, resumed)
	return r, err
}

// The events that state writes.
const (
	inStep     = "step"
	inMerge    = "merge"
	inMatching = "matching"
	inRecolor  = "recolor"
)

// editWrites returns a copy of the event in which each list of writes has passed through edit.
// A matching states no color, so its writes have none.
func editWrites(event spec.Event, edit func(event string, list int, writes []spec.Write) []spec.Write) spec.Event {
	switch e := event.(type) {
	case *spec.Step:
		step := *e
		step.Repairs = slices.Clone(e.Repairs)
		for i, r := range e.Repairs {
			step.Repairs[i].Writes = edit(inStep, i, r.Writes)
		}
		return &step
	case *spec.Merge:
		joins := slices.Clone(e.Joins)
		for i, j := range e.Joins {
			joins[i].Writes = edit(inMerge, i, j.Writes)
		}
		return &spec.Merge{Joins: joins}
	case *spec.Matching:
		matching := new(spec.Matching)
		for _, w := range edit(inMatching, 0, trace.Writes(e, spec.Uncolored)) {
			matching.Edges = append(matching.Edges, w.Edge)
		}
		return matching
	case *spec.Recolor:
		return &spec.Recolor{Writes: edit(inRecolor, 0, e.Writes)}
	}
	return event
}
