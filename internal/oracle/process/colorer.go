package process

import (
	"bytes"
	"context"
	"slices"

	"github.com/vizing-audit/vizing/internal/oracle"
)

// Color is an oracle.Colorer: "u v" lines in, "u v color" lines out, and under Batch a line "end" after each.
func (p *Program) Color(ctx context.Context, edges oracle.Edges) (oracle.Answer, error) {
	request := Request{Input: edges.Text(), Limit: 1<<20 + 200*len(edges), Last: isEnd, Ending: `a line "end"`}
	if p.Batch {
		request.Input = append(request.Input, "end\n"...)
	}
	reply, err := p.Ask(ctx, request)
	answer := oracle.Answer{Reason: reply.Reason, Detail: reply.Detail}
	switch {
	case err != nil:
	case reply.Reason == oracle.Endless:
		answer.Detail += "; a line for each edge is enough"
	case reply.Reason != "":
	case p.Batch:
		answer = Parse(reply.Output[:bytes.LastIndex(reply.Output, []byte("end"))])
	default:
		answer = Parse(reply.Output)
		if answer.Reason != "" && slices.ContainsFunc(slices.Collect(bytes.Lines(reply.Output)), isEnd) {
			answer.Detail += `; a program that ends each answer with "end" needs --batch`
		}
	}
	answer.Stderr = reply.Stderr
	return answer, err
}

func isEnd(line []byte) bool { return string(bytes.Trim(line, " \t\r\n\uFEFF")) == "end" }
