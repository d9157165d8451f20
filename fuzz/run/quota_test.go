package main

import (
	"testing"
	"time"

	"github.com/vizing-audit/vizing/fuzz/internal/target"
)

// Each target here has 10 s, may wait 100 s, and owes 100 executions and a repair.
func TestATargetEarnsItsEnd(t *testing.T) {
	work := func(n int64) *target.Note {
		return &target.Note{Counts: target.Counts{target.Executions: n, target.Repairs: 1}}
	}
	during := func(from, to int, inside, after *target.Note) func(int) *target.Note {
		return func(second int) *target.Note {
			if second > to {
				return after
			} else if second >= from {
				return inside
			}
			return nil
		}
	}
	const ever = 1000
	for _, x := range []struct {
		name   string
		news   func(second int) *target.Note
		failed bool
		want   progress
		at     int
	}{
		{"steady work", during(0, ever, work(50), nil), false, finished, 10},
		{"time counts from the first execution", during(70, ever, work(50), nil), false, finished, 80},
		{"it goes on until the least work is done", during(1, ever, work(2), nil), false, finished, 50},
		{"it does not go on for ever", during(0, 0, work(1), &target.Note{}), false, fellShort, 111},
		{"no execution", during(0, ever, nil, nil), false, neverBegan, 101},
		{"only crashes", during(0, ever, &target.Note{}, nil), false, neverBegan, 101},
		{"a required count stays at zero",
			during(0, ever, &target.Note{Counts: target.Counts{target.Executions: 50}}, nil), false, fellShort, 111},
		{"a stall after the least work", during(0, 8, work(50), nil), false, stalled, 69},
		{"one process may hang while others work",
			during(0, 30, &target.Note{Counts: work(50).Counts, Overdue: true}, work(50)), false, finished, 33},
		{"a failed run waits for nothing", during(0, ever, nil, nil), true, finished, 10},
	} {
		launched := time.Now()
		q := quota{
			time: 10 * time.Second, wait: 100 * time.Second, least: 100,
			required: []string{target.Repairs}, counts: target.Counts{}, launched: launched,
		}
		got, second := searching, -1
		for got == searching && second < ever {
			second++
			now := launched.Add(time.Duration(second) * time.Second)
			if n := x.news(second); n != nil {
				q.note(now, *n)
			}
			got = q.progress(now, x.failed)
		}
		if got != x.want || second != x.at {
			t.Errorf("%s: state %d after %d s, want %d after %d s", x.name, got, second, x.want, x.at)
		}
	}
}

// Or a slow worker would leave before its coordinator has heard of the least work.
func TestAWorkerLingersAfterItsLeastWork(t *testing.T) {
	now := time.Now()
	q := quota{time: time.Second, wait: time.Hour, linger: 30 * time.Second, least: 100, counts: target.Counts{}, launched: now}
	for ; q.progress(now, false) == searching; now = now.Add(time.Second) {
		q.note(now, target.Note{Counts: target.Counts{target.Executions: 1}})
	}
	if n := q.counts[target.Executions]; n != 130 {
		t.Errorf("it ends after %d executions", n)
	}
}
