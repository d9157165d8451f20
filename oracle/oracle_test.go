package oracle_test

import (
	"errors"
	"fmt"
	"os/exec"
	"runtime"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/vizing-audit/vizing/oracle"
)

// rainbow gives each edge its own color, and spoils its input to show that it may.
func rainbow(edges [][2]int) []int {
	colors := make([]int, len(edges))
	for i := range colors {
		colors[i], edges[i] = i, [2]int{}
	}
	return colors
}

var anyCount = oracle.Options{Colors: "1000000"}

// from is rainbow on graphs of fewer than size edges, and bad on the others.
func from(size int, bad oracle.Colorer) oracle.Colorer {
	return func(edges [][2]int) []int {
		if len(edges) < size {
			return rainbow(edges)
		}
		return bad(edges)
	}
}

func TestRightColorerPasses(t *testing.T) { oracle.Test(t, rainbow, anyCount) }

func TestReasons(t *testing.T) {
	for _, c := range []struct {
		reason, says string
		bad          oracle.Colorer
	}{
		{"improper", "both have color 0", func(e [][2]int) []int { return make([]int, len(e)) }},
		{"missing-edge", "has no color", func([][2]int) []int { return nil }},
		{"extra-edge", "len(colors) is 4", func(e [][2]int) []int { return append(rainbow(e), 9) }},
		{"bad-color", "color -1", func(e [][2]int) []int { return append(rainbow(e[1:]), -1) }},
		{"crash", "oracle_test.go", func(e [][2]int) []int { return e[len(e)][:] }},
		{"crash", "t.Fatal", func([][2]int) []int { runtime.Goexit(); return nil }},
	} {
		err := oracle.Check(from(3, c.bad), anyCount)
		f, ok := errors.AsType[*oracle.Failure](err)
		if !ok || f.Reason != c.reason || len(f.Edges) != 3 || !f.Minimal || !strings.Contains(f.Error(), c.says) {
			t.Errorf("want %s on 3 edges with %q, got %v", c.reason, c.says, err)
		}
	}
}

func TestHangEndsTheCalls(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		calls := make(chan struct{}, 100)
		err := oracle.Check(from(3, func([][2]int) []int {
			calls <- struct{}{}
			<-t.Context().Done()
			return nil
		}), anyCount)
		if f, ok := errors.AsType[*oracle.Failure](err); !ok || f.Reason != "hang" || f.Minimal || len(calls) != 1 {
			t.Errorf("after %d hung calls, got %v", len(calls), err)
		}
	})
}

func TestGraphsAreTried(t *testing.T) {
	options := oracle.Options{Time: time.Nanosecond, Graphs: [][][2]int{{{5, 999}}}}
	err := oracle.Check(func(edges [][2]int) []int {
		if len(edges) == 1 && edges[0][1] == 999 {
			return nil
		}
		return greedy(edges)
	}, options)
	if err == nil || !strings.Contains(err.Error(), "[][2]int{{5, 999}}") {
		t.Errorf("got %v", err)
	}
}

func TestShortTimeIsNoPass(t *testing.T) {
	err := oracle.Check(rainbow, oracle.Options{Colors: anyCount.Colors, Time: time.Nanosecond})
	if _, found := errors.AsType[*oracle.Failure](err); err == nil || found || !strings.Contains(err.Error(), "Options.Time") {
		t.Errorf("got %v", err)
	}
}

func TestBadOptionsAreNoFailure(t *testing.T) {
	for _, options := range []oracle.Options{
		{Colors: "few"}, {Timeout: -1}, {Graphs: [][][2]int{{{1, 1}}}}, {Graphs: [][][2]int{{{-1, 1}}}},
		{Bipartite: true, Graphs: [][][2]int{{{0, 1}, {1, 2}, {2, 0}}}},
	} {
		err := oracle.Check(greedy, options)
		if _, found := errors.AsType[*oracle.Failure](err); err == nil || found {
			t.Errorf("%+v: got %v", options, err)
		}
	}
}

type recorder struct {
	testing.TB
	failure string
}

func (r *recorder) Error(args ...any) { r.failure = fmt.Sprint(args...) }

func TestFailureReachesTheTest(t *testing.T) {
	r := &recorder{TB: t}
	if oracle.Test(r, greedy, oracle.Options{Seed: 42}); !strings.Contains(r.failure, "seed 42") {
		t.Errorf("the test was told %q", r.failure)
	}
}

func TestImportsNoOtherModule(t *testing.T) {
	out, err := exec.Command("go", "list", "-deps", "-f", "{{if not .Standard}}{{.ImportPath}}{{end}}").Output()
	if err != nil || len(out) == 0 {
		t.Fatalf("go list: %q, %v", out, err)
	}
	for path := range strings.FieldsSeq(string(out)) {
		if !strings.HasPrefix(path, "github.com/vizing-audit/vizing/") || strings.HasSuffix(path, "/cli") {
			t.Errorf("package oracle pulls in %s", path)
		}
	}
}
