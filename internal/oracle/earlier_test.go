package oracle_test

import (
	"context"
	"slices"
	"testing"
	"testing/synctest"

	"github.com/vizing-audit/vizing/internal/oracle"
)

// A server stands for a process that answers many graphs, and has a bug that may depend on those so far.
type server struct {
	bug  func(seen []int) string // by the number of edges in each, the present one last
	seen []int
}

func (s *server) color(ctx context.Context, edges oracle.Edges) (oracle.Answer, error) {
	s.seen = append(s.seen, len(edges))
	switch bug := s.bug(s.seen); bug {
	case "hang":
		<-ctx.Done()
		s.restart()
		return oracle.Answer{}, ctx.Err()
	case "crash":
		s.restart()
		return oracle.Answer{Reason: oracle.Crash}, nil
	default:
		return inProcess(bug)(ctx, edges)
	}
}

func (s *server) restart() string { s.seen = nil; return "" }

func when(condition bool, bug string) string {
	if condition {
		return bug
	}
	return ""
}

func TestBatchFailureReplaysInANewProcess(t *testing.T) {
	for name, c := range map[string]struct {
		bug            func(seen []int) string
		earlier, edges int
	}{
		"no state":        {func([]int) string { return "greedy" }, 0, 7},
		"a hang":          {func(s []int) string { return when(s[len(s)-1] >= 12, "hang") }, 0, 12},
		"the fifth":       {func(s []int) string { return when(len(s) == 5, "crash") }, 4, 0},
		"a late hang":     {func(s []int) string { return when(len(s) == 3, "hang") }, 2, 0},
		"after one graph": {func(s []int) string { return when(slices.Contains(s[:len(s)-1], 3), "greedy") }, 1, 7},
		// Shrinking in one process would end at a graph that a new process gets right.
		"worse after a failure": {func(s []int) string {
			return when(slices.ContainsFunc(s, func(m int) bool { return m >= 10 }), "prints-both-directions")
		}, 0, 10},
	} {
		synctest.Test(t, func(t *testing.T) {
			s, config := &server{bug: c.bug}, config("delta+1")
			config.Restart = s.restart
			f := search(t, s.color, config).Failure
			if f == nil || len(f.Earlier) != c.earlier || f.Graph.M() < c.edges || f.Graph.M() > c.edges*2 ||
				f.Shrunk != oracle.Minimal {
				t.Fatalf("%s: got %+v", name, f)
			}
			s.restart()
			again, err := oracle.Replay(t.Context(), s.color, config, "", append(f.Earlier, f.Graph.Edges())...)
			if err != nil || again.Failure == nil || len(again.Failure.Earlier) != c.earlier {
				t.Errorf("%s: the replay gave %+v, %v", name, again, err)
			}
		})
	}
}

func TestBatchFailureThatDoesNotRepeatSaysSo(t *testing.T) {
	for bug, want := range map[string]oracle.Verdict{"crash": oracle.Violated, "hang": oracle.Undecided} {
		runs := 0
		s, c := &server{bug: func([]int) string { runs++; return when(runs == 20, bug) }}, config("delta+1")
		c.Restart = s.restart
		if r := leastSearch(t, s.color, c); r.Verdict() != want || r.Failure != nil && r.Failure.Shrunk != oracle.Unrepeated {
			t.Errorf("one %s: %+v\n%s", bug, r.Failure, r.Account())
		}
	}
}
