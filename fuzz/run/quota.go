package main

import (
	"fmt"
	"time"

	"github.com/vizing-audit/vizing/fuzz/internal/target"
)

const (
	// stallTime is the longest silence of a target that has begun. One that is only short of
	// the processor is not silent: its watchdog tells of the execution under way.
	stallTime = time.Minute
	// settleTime is how long after an overdue execution a target may end. Until then it may hang.
	settleTime = 2 * time.Second
)

// A quota is the work that one target owes, and decides when that target ends.
type quota struct {
	time, wait time.Duration
	linger     time.Duration // how long to go on once the time is up and the least work is done
	least      int64
	required   []string

	counts         target.Counts
	launched       time.Time
	first, last    time.Time // when executions were reported
	heard, overdue time.Time
	met            time.Time // when the time was up and the least work done
}

type progress int

const (
	searching progress = iota
	finished
	neverBegan
	fellShort
	stalled
)

func (q *quota) note(now time.Time, n target.Note) {
	q.counts.Add(n.Counts)
	q.heard = now
	if n.Overdue {
		q.overdue = now
	}
	if n.Counts[target.Executions] > 0 {
		if q.last = now; q.first.IsZero() {
			q.first = now
		}
		if q.met.IsZero() && now.Sub(q.first) >= q.time && q.owed() == "" {
			q.met = now
		}
	}
}

// owed says what is missing from the least work, if anything is.
func (q *quota) owed() string {
	if n := q.counts[target.Executions]; n < q.least {
		return fmt.Sprintf("made %d of the %d executions that it owes", n, q.least)
	}
	for _, name := range q.required {
		if q.counts[name] == 0 {
			return "had no " + name
		}
	}
	return ""
}

// progress is finished only on news of an execution after the time is up, so no stall can be
// outwaited. A run that has failed has nothing to earn, and only uses up its time.
func (q *quota) progress(now time.Time, failed bool) progress {
	start := q.first
	if start.IsZero() {
		start = q.launched
	}
	switch {
	case failed && now.Sub(start) >= q.time:
		return finished
	case q.first.IsZero() && now.Sub(start) > q.wait:
		return neverBegan
	case q.first.IsZero():
		return searching
	case now.Sub(q.heard) > stallTime:
		return stalled
	case !q.met.IsZero() && q.last.Sub(q.met) >= q.linger && now.Sub(q.overdue) > settleTime:
		return finished
	case now.Sub(start)-q.time-q.linger > q.wait:
		return fellShort
	}
	return searching
}
