package oracle

import (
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

// expected is how long a graph like the next one of s has taken.
func (h *hunter) expected(s *series) time.Duration { return max(s.longest, h.fastest) }

// explainedBySize reports whether a colorer that grows smoothly could have
// overrun limit on t. Only a hard Timeout can be that short.
func (h *hunter) explainedBySize(t trial, limit time.Duration) bool {
	return (t.series.growing || t.parts != nil) && jump*(t.series.longest-h.fastest) > limit
}

// tooSlow gives up a series that has outgrown the Timeout.
func (h *hunter) tooSlow(t trial, edges int, limit time.Duration) {
	t.series.tooSlow = true
	text := fmt.Sprintf("%s: no answer for %s within %v; not called a hang, since a smaller graph took %v",
		t.series.name, prose.Count(edges, "edge"), limit, round(t.series.longest))
	if t.required || t.least {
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

// stalled records a run that overran, and did not when it was repeated.
func (h *hunter) stalled(t trial, edges int, limit time.Duration) {
	if h.result.Runs > 0 {
		h.result.doubt(fmt.Sprintf("%s: a run on %s gave no answer within %v, but did when repeated; "+
			"the machine stalled, or the colorer hangs now and then", t.series.name, prose.Count(edges, "edge"), round(limit)))
	}
}

func round(d time.Duration) time.Duration { return d.Round(time.Millisecond) }
