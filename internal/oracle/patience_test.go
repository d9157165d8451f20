package oracle_test

import (
	"context"
	"math"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/vizing-audit/vizing/internal/generate/graphgen"
	"github.com/vizing-audit/vizing/internal/oracle"
	"github.com/vizing-audit/vizing/internal/verify"
)

// These tests run on the fake clock of package synctest.

const (
	forever = time.Duration(math.MaxInt64 / 2)
	ms      = time.Millisecond
)

// taking is right, given enough colors, and takes the time that it is told.
func taking(duration func(edges int) time.Duration) oracle.Colorer {
	return func(ctx context.Context, edges oracle.Edges) (oracle.Answer, error) {
		select {
		case <-ctx.Done():
			return oracle.Answer{}, ctx.Err()
		case <-time.After(duration(len(edges))):
		}
		return rainbow(edges), nil
	}
}

func rainbow(edges oracle.Edges) (answer oracle.Answer) {
	for i, e := range edges {
		answer.Entries = append(answer.Entries, verify.Entry{U: e[0], V: e[1], Color: int64(i)})
	}
	return answer
}

func cubic(m int) time.Duration { return 10*ms + time.Duration(m*m*m) }

func hangsFrom(size int) func(int) time.Duration {
	return func(m int) time.Duration {
		if m >= size {
			return forever
		}
		return ms
	}
}

func stallsInRun(n int) func(int) time.Duration {
	return func(int) time.Duration {
		if n--; n == 0 {
			return forever
		}
		return 100 * ms
	}
}

func TestSlowIsNotHung(t *testing.T) {
	file := []oracle.Input{{Name: "file", Edges: graphgen.Path(5001).Edges()}} // 125 s for cubic
	for _, c := range []struct {
		name     string
		duration func(int) time.Duration
		config   oracle.Config
		verdict  oracle.Verdict
		says     string
	}{
		{"cubic, cut off by Time", cubic, oracle.Config{}, oracle.Held, "ended before the last"},
		{"cubic, with runs of minutes", cubic, oracle.Config{Time: 5 * time.Minute}, oracle.Held, "ended before the last"},
		{"cubic, past a Timeout", cubic, oracle.Config{Timeout: time.Second}, oracle.Held, "not called a hang"},
		{"slow file", cubic, oracle.Config{Inputs: file, Time: ms}, oracle.Undecided, "5000"},
		{"slow file, past a Timeout", cubic, oracle.Config{Inputs: file, Timeout: time.Minute}, oracle.Undecided,
			"not called a hang"},
		{"slow to start", func(int) time.Duration { return 7 * time.Second }, oracle.Config{}, oracle.Held,
			"ended before the last"},
		{"slow to start, short Time", func(int) time.Duration { return 500 * ms }, oracle.Config{Time: 2 * time.Second},
			oracle.Undecided, "of the least search; allow more time"},
		{"least search past a Timeout", func(m int) time.Duration { return time.Second + time.Duration(m)*ms },
			oracle.Config{Timeout: 1280 * ms}, oracle.Undecided, "raise it"},
		{"cold first run", stallsInRun(1), oracle.Config{}, oracle.Held, "held"},
		{"one stall", stallsInRun(2), oracle.Config{}, oracle.Undecided, "did when repeated"},
		{"one stall in a pack", stallsInRun(3), oracle.Config{}, oracle.Undecided, "then given alone"},
		{"no run in Time", hangsFrom(0), oracle.Config{Time: 100 * ms}, oracle.Undecided, "after 0 of the"},
		{"Time ends in a hang", hangsFrom(3), oracle.Config{Time: 3 * time.Second}, oracle.Undecided, "may be a hang"},
	} {
		t.Run(c.name, func(t *testing.T) {
			synctest.Test(t, func(t *testing.T) {
				if r := search(t, taking(c.duration), c.config); r.Verdict() != c.verdict ||
					!strings.Contains(r.Account(), c.says) {
					t.Errorf("want %s and %q, got %s:\n%s", c.verdict, c.says, r.Verdict(), r.Account())
				}
			})
		})
	}
}

func TestHangIsShrunk(t *testing.T) {
	// From 50 edges it is slow enough to pass for hung in a hasty run.
	deceptive := func(m int) time.Duration {
		if m >= 50 && m < 60 {
			return time.Second
		}
		return hangsFrom(60)(m)
	}
	for want, duration := range map[int]func(int) time.Duration{0: hangsFrom(0), 100: hangsFrom(100), 60: deceptive} {
		synctest.Test(t, func(t *testing.T) {
			r := search(t, taking(duration), oracle.Config{ShrinkTime: time.Hour})
			if f := r.Failure; f == nil || f.Reason != oracle.Hang || f.Graph.M() != want || f.Shrunk != oracle.Minimal {
				t.Errorf("want a minimal hang on %d edges, got %+v", want, f)
			}
		})
	}
}

func TestShrinkingSaysWhyItStopped(t *testing.T) {
	slow := taking(func(int) time.Duration { return 10 * ms })
	for want, stop := range map[oracle.Shrunk]func(failures int, cancel func()) (pass bool){
		oracle.OutOfTime: func(int, func()) bool { time.Sleep(30 * time.Second); return false },
		oracle.Flaky:     func(n int, _ func()) bool { return n%2 == 0 },
		oracle.Interrupted: func(n int, cancel func()) bool {
			if n == 5 {
				cancel()
			}
			return false
		},
	} {
		synctest.Test(t, func(t *testing.T) {
			ctx, cancel := context.WithCancel(t.Context())
			defer cancel()
			failures := 0
			r, err := oracle.Search(ctx, func(ctx context.Context, edges oracle.Edges) (oracle.Answer, error) {
				if len(edges) >= 40 {
					if failures++; !stop(failures, cancel) {
						return oracle.Answer{Reason: oracle.Crash}, nil
					}
				}
				return slow(ctx, edges)
			}, oracle.Config{Time: time.Hour, Timeout: time.Hour})
			if err != nil || r.Verdict() != oracle.Violated || r.Failure.Shrunk != want {
				t.Errorf("want %q, got %+v, %v", want, r.Failure, err)
			}
		})
	}
}

func TestInterruptIsUndecided(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		ctx, cancel := context.WithTimeout(t.Context(), 105*ms)
		defer cancel()
		r, err := oracle.Search(ctx, taking(cubic), oracle.Config{})
		if err != nil || r.Verdict() != oracle.Undecided || r.Runs == 0 {
			t.Errorf("got %+v, %v", r, err)
		}
	})
}

func TestFractionalBoundAllowsDeltaPlusOne(t *testing.T) {
	triangle := graphgen.Cycle(3).Edges()
	for bound, want := range map[string]oracle.Verdict{"1.25delta": oracle.Held, "delta": oracle.Violated, "2": oracle.Violated} {
		if r, err := oracle.Replay(t.Context(), inProcess(""), config(bound), "", triangle); err != nil || r.Verdict() != want {
			t.Errorf("%s on a triangle: want %s, got %+v, %v", bound, want, r, err)
		}
	}
}
