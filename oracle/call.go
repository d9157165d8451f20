package oracle

import (
	"context"
	"fmt"
	"runtime/debug"

	"github.com/vizing-audit/vizing/internal/hunt"
	"github.com/vizing-audit/vizing/internal/verify"
)

// run is a hunt.Colorer. The call has a goroutine of its own, so that a panic or
// an endless loop becomes a finding.
func (color Colorer) run(ctx context.Context, edges hunt.Edges) (hunt.Answer, error) {
	done := make(chan hunt.Answer, 1)
	go func() {
		answer := hunt.Answer{Reason: hunt.Crash, Detail: "crash: the colorer ended its goroutine, as t.Fatal does"}
		defer func() {
			if cause := recover(); cause != nil {
				answer.Detail, answer.Stderr = fmt.Sprint("crash: panic: ", cause), string(debug.Stack())
			}
			done <- answer
		}()
		answer = toAnswer(edges, color(toPairs(edges)))
	}()
	select {
	case answer := <-done:
		return answer, nil
	case <-ctx.Done():
		return hunt.Answer{}, ctx.Err()
	}
}

func toPairs(edges hunt.Edges) [][2]int {
	pairs := make([][2]int, len(edges))
	for i, e := range edges {
		pairs[i] = [2]int{int(e[0]), int(e[1])}
	}
	return pairs
}

func toAnswer(edges hunt.Edges, colors []int) hunt.Answer {
	if len(colors) > len(edges) {
		return hunt.Answer{
			Reason: hunt.Reason(verify.ExtraEdge),
			Detail: fmt.Sprintf("extra edge: len(colors) is %d, but len(edges) is %d", len(colors), len(edges)),
		}
	}
	entries := make([]verify.Entry, len(colors))
	for i, c := range colors {
		entries[i] = verify.Entry{U: edges[i][0], V: edges[i][1], Color: int64(c)}
	}
	return hunt.Answer{Entries: entries}
}
