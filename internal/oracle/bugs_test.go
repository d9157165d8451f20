package oracle_test

import (
	"bytes"
	"context"
	"fmt"
	"io"
	"os"
	"slices"
	"testing"
	"time"

	"github.com/vizing-audit/vizing/internal/oracle"
	"github.com/vizing-audit/vizing/internal/oracle/process"
	"github.com/vizing-audit/vizing/internal/verify"
)

// bugs lists the faults that colorer can have, with the size of graph that shows each.
var bugs = []struct {
	name        string
	reason      oracle.Reason
	least, most int // edges
}{
	{"assumes-an-edge", oracle.Crash, 0, 0},
	{"counts-distinct-ids", oracle.Crash, 1, 1},
	{"assumes-u-below-v", "missing-edge", 1, 1},
	{"prints-both-directions", "repeated-edge", 1, 1},
	{"prints-ids-from-1", "extra-edge", 1, 1},
	{"16-bit-ids", "extra-edge", 1, 1},
	{"one-component", "missing-edge", 2, 2},
	{"greedy", "too-many-colors", 7, 7},
	{"gives-up", "bad-color", 7, 7},
	{"never-swaps", "improper", 7, 12},
	{"shifts-whole-fan", "improper", 7, 12},
	{"debug-print", oracle.Unreadable, 7, 12},
	{"fan-revisits-leaves", oracle.Hang, 7, 25},
	{"fan-array-of-6", oracle.Crash, 7, 100},
	{"64-bit-mask", "improper", 66, 66},
	{"bit-scan-wraps", oracle.Hang, 65, 65},
	{"8-bit-colors", "improper", 257, 257},
	{"ignores-short-write", oracle.Unreadable, 300, 500},
	{"never-resets-buffer", oracle.Endless, 300, 500},
	{"path-buffer-of-1024", "improper", 1025, 1050},
	{"recursion-limit-of-1000", oracle.Crash, 1001, 1030},
}

// TestMain lets the test binary stand in for a colorer with the bug that is named.
func TestMain(m *testing.M) {
	if len(os.Args) == 3 && os.Args[1] == "color" {
		if start, err := time.ParseDuration(os.Getenv("COLORER_START")); err == nil {
			time.Sleep(start)
		}
		text, _ := io.ReadAll(os.Stdin)
		edges, _ := process.ParseGraph(text)
		ctx, cancel := context.WithTimeout(context.Background(), time.Hour)
		defer cancel()
		color(ctx, os.Args[2], edges, os.Stdout)
		return
	}
	m.Run()
}

// megabyte fails, as a closed pipe does, once it is full.
type megabyte struct{ bytes.Buffer }

func (m *megabyte) Write(p []byte) (int, error) {
	if m.Len() > 1<<20 {
		return 0, io.ErrClosedPipe
	}
	return m.Buffer.Write(p)
}

// inProcess runs a colorer as package process would, without the cost of a process.
func inProcess(bug string) oracle.Colorer {
	return func(ctx context.Context, edges oracle.Edges) (answer oracle.Answer, err error) {
		// A hang is reported at once, so that no test waits on the clock.
		ended, cancel := context.WithCancel(ctx)
		cancel()
		defer func() {
			if cause := recover(); cause == "killed" {
				answer = oracle.Answer{Reason: oracle.Hang}
			} else if cause != nil {
				answer = oracle.Answer{Reason: oracle.Crash, Detail: fmt.Sprint(cause)}
			}
		}()
		var out megabyte
		if color(ended, bug, edges, &out); out.Len() > 1<<20 {
			return oracle.Answer{Reason: oracle.Endless}, nil
		}
		return process.Parse(out.Bytes()), nil
	}
}

// config is one round, with so much time that the clock decides nothing.
func config(bound string) oracle.Config {
	b, err := verify.ParseBound(bound)
	if err != nil {
		panic(err)
	}
	return oracle.Config{Bound: b, Seed: 1, Rounds: 1, Time: time.Hour, ShrinkTime: time.Hour}
}

func search(t *testing.T, colorer oracle.Colorer, c oracle.Config) *oracle.Result {
	t.Helper()
	r, err := oracle.Search(t.Context(), colorer, c)
	if err != nil {
		t.Fatal(err)
	}
	return r
}

func TestEachBugIsCaughtWithAMinimalGraph(t *testing.T) {
	for _, bug := range bugs {
		t.Run(bug.name, func(t *testing.T) {
			r := search(t, inProcess(bug.name), config("delta+1"))
			f := r.Failure
			if f == nil {
				t.Fatal(r.Account())
			}
			if m := f.Graph.M(); f.Reason != bug.reason || m < bug.least || m > bug.most || f.Shrunk != oracle.Minimal {
				t.Errorf("want %s on %d to %d edges, got %s\n%s", bug.reason, bug.least, bug.most, f.Reason, r.Provenance())
			}
			fails := func(edges oracle.Edges) bool {
				again, err := oracle.Replay(t.Context(), inProcess(bug.name), config("delta+1"), "", edges)
				return err != nil || again.Failure != nil
			}
			edges := f.Graph.Edges()
			if !fails(edges) {
				t.Error("the graph does not fail when replayed")
			}
			for i := 0; i < len(edges); i += 1 + len(edges)/40 {
				if fails(slices.Concat(edges[:i], edges[i+1:])) {
					t.Fatalf("edge %d of %v can be removed", i, edges)
				}
			}
		})
	}
}

func TestWithNoBugTheColorerPasses(t *testing.T) {
	r := search(t, inProcess(""), config("delta+1"))
	edges, Δ := 0, 0
	for _, tally := range r.Tried {
		edges, Δ = max(edges, tally.MaxEdges), max(Δ, tally.MaxDegree)
	}
	if r.Verdict() != oracle.Held || r.Runs != r.Planned || r.Rounds != 1 || edges < 50_000 || Δ < 4000 {
		t.Errorf("%+v\n%s", r.Failure, r.Account())
	}
}

// A bug that only one seed happens to show would pass the test above.
func TestLongPathIsFoundWithAnySeed(t *testing.T) {
	for i, bug := range slices.Repeat([]string{"path-buffer-of-1024", "eager-path-buffer-of-1024"}, 2) {
		c := config("delta+1")
		c.Seed, c.ShrinkTime = uint64(2+i), time.Nanosecond
		c.Family = []oracle.Family{oracle.Bipartite, oracle.All, oracle.Connected, oracle.Connected}[i]
		if r := search(t, inProcess(bug), c); r.Failure == nil || r.Failure.OriginEdges < 1024 {
			t.Errorf("%s with seed %d: %+v", bug, c.Seed, r.Failure)
		}
	}
}
