package oracle

import (
	"context"
	"fmt"
	"runtime/debug"

	engine "github.com/vizing-audit/vizing/internal/oracle"
	"github.com/vizing-audit/vizing/internal/verify"
)

// run is a engine.Colorer. The call has a goroutine of its own, so that a panic or
// an endless loop becomes a finding.
func (color Colorer) run(ctx context.Context, edges engine.Edges) (engine.Answer, error) {
	done := make(chan engine.Answer, 1)
	go func() {
		answer := engine.Answer{Reason: engine.Crash, Detail: "crash: the colorer ended its goroutine, as t.Fatal does"}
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
		return engine.Answer{}, ctx.Err()
	}
}

func toPairs(edges engine.Edges) [][2]int {
	pairs := make([][2]int, len(edges))
	for i, e := range edges {
		pairs[i] = [2]int{int(e[0]), int(e[1])}
	}
	return pairs
}

func toAnswer(edges engine.Edges, colors []int) engine.Answer {
	if len(colors) > len(edges) {
		return engine.Answer{
			Reason: engine.Reason(verify.ExtraEdge),
			Detail: fmt.Sprintf("extra edge: len(colors) is %d, but len(edges) is %d", len(colors), len(edges)),
		}
	}
	entries := make([]verify.Entry, len(colors))
	for i, c := range colors {
		entries[i] = verify.Entry{U: edges[i][0], V: edges[i][1], Color: int64(c)}
	}
	return engine.Answer{Entries: entries}
}
