package oracle_test

import (
	"errors"
	"fmt"
	"runtime"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/vizing-audit/vizing/impl"
	"github.com/vizing-audit/vizing/oracle"
	"github.com/vizing-audit/vizing/spec"
)

// Package impl stands in for your implementation. This one keeps to the conflict graph as the paper prints it.
func ExampleCheckTraces() {
	printed := func(s spec.Setup, seed uint64, emit func(spec.Event) bool) {
		s.Amendments = s.Amendments.Without(spec.SharedPath)
		if _, err := impl.Run(s, impl.Options{Seed: seed, Observe: emit}); err != nil {
			panic(err)
		}
	}
	err := oracle.CheckTraces(printed, oracle.TraceOptions{Algorithm: spec.Bipartite})
	if f, ok := errors.AsType[*oracle.TraceFailure](err); ok {
		fmt.Println(f.Reason, f.Claim, "on at most 12 edges:", f.Setup.G.M() <= 12)
	}
	// Output: broken-claim conflict-out-degree on at most 12 edges: true
}

// faithful spoils its setup afterwards, to show that it may.
func faithful(s spec.Setup, seed uint64, emit func(spec.Event) bool) {
	if _, err := impl.Run(s, impl.Options{Seed: seed, Observe: emit}); err != nil {
		panic(err)
	}
	clear(s.Start)
	clear(s.G.Edges())
}

func TestRightTracerPasses(t *testing.T) {
	synctest.Test(t, func(t *testing.T) { // its clock ends the search after 600 cases
		oracle.TestTraces(t, func(s spec.Setup, seed uint64, emit func(spec.Event) bool) {
			time.Sleep(50 * time.Millisecond)
			faithful(s, seed, emit)
		}, oracle.TraceOptions{Algorithm: spec.Sequential})
	})
}

func TestTraceReasons(t *testing.T) {
	for _, c := range []struct {
		reason, says string
		bad          func(emit func(spec.Event) bool)
	}{
		{"crash", "traces_test.go", func(func(spec.Event) bool) { panic("no") }},
		{"crash", "t.Fatal", func(func(spec.Event) bool) { runtime.Goexit() }},
		{"unreadable-output", `before its "end"`, func(func(spec.Event) bool) {}},
		{"unreadable-output", "vertex 99", func(emit func(spec.Event) bool) { emit(&spec.Freeze{Centers: []spec.Vertex{99999}}) }},
		{"aborted", "aborted", func(emit func(spec.Event) bool) { emit(&spec.End{Outcome: spec.Aborted}) }},
		{"broken-claim", `expected a "schedule"`, func(emit func(spec.Event) bool) { emit(&spec.Matching{}) }},
	} {
		err := oracle.CheckTraces(func(s spec.Setup, seed uint64, emit func(spec.Event) bool) {
			if φ, _ := s.StartColoring(); φ.Uncolored() < 3 {
				faithful(s, seed, emit)
			} else {
				c.bad(emit)
			}
		}, oracle.TraceOptions{})
		f, ok := errors.AsType[*oracle.TraceFailure](err)
		if !ok || f.Reason != c.reason || f.Setup.G.M() != 3 || !f.Minimal || !strings.Contains(f.Error(), c.says) {
			t.Errorf("want %s on 3 edges with %q, got %v", c.reason, c.says, err)
		}
	}
}

func TestHungTracerEndsTheCalls(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		calls := make(chan struct{}, 100)
		err := oracle.CheckTraces(func(spec.Setup, uint64, func(spec.Event) bool) {
			calls <- struct{}{}
			<-t.Context().Done()
		}, oracle.TraceOptions{})
		if f, ok := errors.AsType[*oracle.TraceFailure](err); !ok || f.Reason != "hang" || f.Minimal || len(calls) != 1 {
			t.Errorf("after %d hung calls, got %v", len(calls), err)
		}
	})
}

func TestShortSearchesAndBadOptionsAreNeitherPassNorFailure(t *testing.T) {
	for _, options := range []oracle.TraceOptions{
		{Time: time.Nanosecond}, {Algorithm: "fastest"}, {Blocking: []spec.Blocking{"none"}}, {Timeout: -1},
	} {
		err := oracle.CheckTraces(faithful, options)
		if _, found := errors.AsType[*oracle.TraceFailure](err); err == nil || found {
			t.Errorf("%+v: got %v", options, err)
		}
	}
}
