package main

import (
	"errors"
	"fmt"

	"github.com/vizing-audit/vizing/impl"
)

// A comparison is what the model made of one run, and of its changes.
type comparison struct {
	subject
	record
	leftOut    bool     // the Go code does not run a case of this size
	refused    []change // without their traces
	alsoLegal  int      // changes that made another legal choice
	difference string   // empty if the two agree
	evidence   []byte   // the trace on which they differ
}

// compare asks the model about all the subjects at once.
func compare(m model, subjects []subject) ([]comparison, error) {
	all, changed := make([]comparison, len(subjects)), make([][]change, len(subjects))
	var traces [][]byte
	for i, s := range subjects {
		r, err := run(s.Case)
		if all[i] = (comparison{subject: s, record: r, leftOut: errors.Is(err, impl.ErrTooLarge)}); all[i].leftOut {
			continue
		}
		if err == nil && s.sampled {
			changed[i], err = changes(s, r)
		}
		if err != nil {
			return nil, err
		}
		traces = append(traces, r.trace)
		for _, c := range changed[i] {
			traces = append(traces, c.trace)
		}
	}
	verdicts, err := m(traces)
	if err != nil {
		return nil, err
	}
	for i := range all {
		if !all[i].leftOut {
			all[i].judge(verdicts[0], changed[i], verdicts[1:])
			verdicts = verdicts[1+len(changed[i]):]
		}
	}
	return all, nil
}

func (c *comparison) judge(v verdict, changed []change, verdicts []verdict) {
	if v.answer != accepted || v.outcome != string(c.outcome) || v.writes != len(c.writes) {
		c.difference = fmt.Sprintf("The Go code's run ends %s after %d writes. The model says: %s", c.outcome, len(c.writes), v.text)
		c.evidence = c.trace
		return
	}
	for i, x := range changed {
		// A changed choice may be legal in itself, and show only in what follows from it.
		switch v := verdicts[i]; {
		case v.answer == refused && (v.line == x.line || x.open() && v.line > x.line):
			x.trace = nil
			c.refused = append(c.refused, x)
		case v.answer == accepted && x.open() && alsoLegal(c.trace, x.trace):
			c.alsoLegal++
		default:
			c.difference, c.evidence = fmt.Sprintf("The model must refuse %v. It says: %s", x, v.text), x.trace
			return
		}
	}
}
