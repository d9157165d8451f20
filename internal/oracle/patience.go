package oracle

import (
	"context"
	"fmt"
	"time"

	"github.com/vizing-audit/vizing/internal/support/prose"
)

// This file tells a hang from a slow colorer. Each graph of a series has about
// twice the edges of the one before, so a colorer that is merely slow takes a few
// times as long on it: 8 times if it is cubic. A hang is a far bigger jump.
const jump = 30

// limit is the time allowed for the next run of s.
func (h *hunter) limit(s *series) time.Duration {
	switch {
	case h.Timeout > 0:
		return h.Timeout
	case h.result.Runs == 0: // cold caches, or a command that compiles itself
		return 2 * DefaultTimeout
	}
	return max(DefaultTimeout, jump*h.expected(s))
}

// expected is how long the last graph like the next one of s took.
func (h *hunter) expected(s *series) time.Duration { return max(s.last, h.fastest) }

// explainedBySize reports whether a colorer that grows smoothly could have
// overrun limit on the next graph of s. Only a hard Timeout can be that short.
func (h *hunter) explainedBySize(s *series, limit time.Duration) bool {
	return s.growing && jump*(s.last-h.fastest) > limit
}

// tooSlow gives up a series that has outgrown the Timeout.
func (h *hunter) tooSlow(t trial, edges int, limit time.Duration) {
	t.series.tooSlow = true
	text := fmt.Sprintf("%s: no answer for %s within %v; not called a hang, since a smaller graph took %v",
		t.series.name, prose.Count(edges, "edge"), limit, round(t.series.last))
	if t.required {
		h.result.doubt(text)
	} else if h.result.Rounds == 0 && !t.series.input {
		h.result.Notes = append(h.result.Notes, text)
	}
}

// cutOff records a run that the end of Time stopped. That is no hang; but if the
// run was long overdue, the search cannot be called clean either.
func (h *hunter) cutOff(t trial, edges int, took time.Duration) {
	if took > max(time.Second, jump*h.expected(t.series)) {
		h.result.doubt(fmt.Sprintf("time ran out %v into a run on %s, which may be a hang; allow more time",
			round(took), prose.Count(edges, "edge")))
	}
}

// secondChance repeats a run that timed out, since the machine may have stalled.
func (h *hunter) secondChance(ctx context.Context, t trial, edges Edges, limit time.Duration) (outcome, error) {
	run, err := h.run(ctx, edges, limit)
	if err == nil && run.failure == nil && h.result.Runs > 0 {
		h.result.doubt(fmt.Sprintf("%s: a run on %s gave no answer within %v, but did when repeated; "+
			"the machine stalled, or the colorer hangs now and then",
			t.series.name, prose.Count(len(edges), "edge"), round(limit)))
	}
	return run, err
}

func round(d time.Duration) time.Duration { return d.Round(time.Millisecond) }
