package oracle

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"runtime/debug"
	"testing"
	"time"

	"github.com/vizing-audit/vizing/internal/format/casefile"
	"github.com/vizing-audit/vizing/internal/format/trace"
	engine "github.com/vizing-audit/vizing/internal/oracle"
	"github.com/vizing-audit/vizing/internal/oracle/traces"
	"github.com/vizing-audit/vizing/spec"
)

// A Tracer implements an algorithm of the paper. It runs the setup, from the coloring s.Start, and passes each event
// of the run to emit, up to the [spec.End]. It makes the open choices itself, and may draw them from the seed.
// A Tracer that counts no rounds leaves Rounds nil and Radius 0.
//
// Each call gets its own copy of the setup. emit is done with an event when it returns, and must be called by one
// goroutine at a time. It returns false once the run is of no more use, and the Tracer should then return.
type Tracer func(s spec.Setup, seed uint64, emit func(spec.Event) bool)

// TraceOptions adjust a search. The zero value is for Algorithm 1.
type TraceOptions struct {
	// Algorithm is the Tracer's. The default is spec.Basic.
	Algorithm spec.Algorithm
	// Blocking lists the rules that the Tracer has. The default is spec.Random, spec.Greedy and spec.Uniform.
	Blocking []spec.Blocking
	// Seed picks the cases. A Tracer that repeats itself gets the same ones for the same seed.
	Seed uint64
	// Time is how long to search. By default the search tries 5,000 cases or 30 seconds, and then goes on
	// until the traces have shown every hard part of the algorithm. Shrinking may take a minute more.
	Time time.Duration
	// Timeout is how long one call may take, as in [Options].
	Timeout time.Duration
}

// A TraceFailure is a case on which the Tracer goes wrong.
type TraceFailure struct {
	// Reason is "broken-claim", "unreadable-output" for an event that makes no sense on the graph or a missing End,
	// "aborted", "endless-output", "crash" or "hang".
	Reason string
	// Claim is the id of the first claim that is broken, if one is.
	Claim string
	// Setup and Seed are what the Tracer was given.
	Setup spec.Setup
	Seed  uint64
	// Minimal reports that the Tracer did not fail in that way on any case with one edge fewer.
	Minimal bool

	text string
}

// Error gives the fault, the event that is to blame, and the case as the JSON that "vizing audit" reads.
func (f *TraceFailure) Error() string { return f.text }

// TestTraces fails t if [CheckTraces] would return an error. Otherwise it logs what the traces exercised.
func TestTraces(t testing.TB, run Tracer, options TraceOptions) {
	t.Helper()
	if account, err := searchTraces(t.Context(), run, options); err != nil {
		t.Error(err)
	} else {
		t.Log(account)
	}
}

// CheckTraces is `vizing oracle --traces` for a function. It gives run cases that are hard by construction, in the
// repaired reading, and puts its events to every checker. It returns a [*TraceFailure] with a shrunk case if one
// fails, and nil if none does. Any other error means bad options, or traces that had too few of the hard parts.
func CheckTraces(run Tracer, options TraceOptions) error {
	_, err := searchTraces(context.Background(), run, options)
	return err
}

func searchTraces(ctx context.Context, run Tracer, o TraceOptions) (account string, err error) {
	if run == nil {
		return "", errors.New("oracle: the tracer is nil")
	}
	result, err := traces.Search(ctx, run.answer, traces.Config{
		Algorithm: o.Algorithm, Blockings: o.Blocking, Seed: o.Seed, Time: o.Time, Timeout: o.Timeout, Unkillable: true,
		Advice: "Leave Time at 0 to go on until there are enough.",
	})
	switch {
	case err != nil:
		return "", fmt.Errorf("oracle: %w", err)
	case result.Verdict() == engine.Violated:
		f := result.Failure
		return "", &TraceFailure{
			Reason: string(f.Kind.Reason), Claim: f.Kind.Claim, Setup: f.Case.Setup, Seed: f.Case.Seed,
			Minimal: f.Shrunk == engine.Minimal, text: result.Finding(),
		}
	case result.Verdict() == engine.Undecided:
		return "", errors.New(result.Account())
	}
	return result.Account(), nil
}

// answer is a traces.Program. The events go through the text of a trace, whose reader holds them to the graph.
// The call has a goroutine of its own, so that a panic or an endless loop becomes a finding.
func (run Tracer) answer(ctx context.Context, c *casefile.Case) (traces.Answer, error) {
	own, err := casefile.Parse(c.Line(), "the case")
	if err != nil {
		return traces.Answer{}, err
	}
	done := make(chan traces.Answer, 1)
	go func() {
		var text bytes.Buffer
		answer := traces.Answer{Reason: engine.Crash, Detail: "crash: the tracer ended its goroutine, as t.Fatal does"}
		defer func() {
			if cause := recover(); cause != nil {
				answer.Detail, answer.Stderr = fmt.Sprint("crash: panic: ", cause), string(debug.Stack())
			}
			answer.Trace = text.Bytes()
			done <- answer
		}()
		w, most := trace.NewWriter(&text, nil, c.Setup), traces.MostBytes(c)
		run(own.Setup, own.Seed, func(e spec.Event) bool { return ctx.Err() == nil && text.Len() <= most && w.Observe(e) })
		if answer = (traces.Answer{}); text.Len() > most {
			answer.Reason, answer.Detail = engine.Endless, fmt.Sprintf("endless output: stopped after %d bytes", most)
		}
	}()
	select {
	case answer := <-done:
		return answer, ctx.Err()
	case <-ctx.Done():
		return traces.Answer{}, ctx.Err()
	}
}
