// Package process runs the program under test, by either protocol of `vizing oracle`:
// one process for each input, or one process for many.
package process

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/vizing-audit/vizing/internal/oracle"
	"github.com/vizing-audit/vizing/internal/support/prose"
)

// A Program is a command, run with no shell, that answers inputs one at a time.
type Program struct {
	Argv []string
	// Batch keeps one process for many inputs. Otherwise each input gets its own, and ends when the pipe closes.
	Batch bool

	child    *child
	answered bool // some process of this Program has finished an answer
}

// A Request is one input.
type Request struct {
	Input []byte
	Limit int // on the bytes of the answer
	// Under Batch, Last reports whether a line, with its line break, ends the answer.
	// Ending names that line in messages, as in `a line "end"`.
	Last   func(line []byte) bool
	Ending string
}

// A Reply is what the program made of a Request.
type Reply struct {
	Output []byte // under Batch, up to and with the last line
	Stderr string
	Reason oracle.Reason // Crash or Endless, if there was no whole answer
	Detail string        // a line that explains Reason
}

// Ask sends one input and waits for its answer. It starts a process if none runs, and stops it if the answer
// is not whole. When ctx ends it returns ctx's error, with what the Reply has so far. Any other error means
// that the program cannot start, or does not speak the protocol at all; that is no finding.
func (p *Program) Ask(ctx context.Context, request Request) (reply Reply, err error) {
	if p.child == nil {
		if p.child, err = start(p.Argv); err != nil {
			return reply, err
		}
	}
	c := p.child
	c.stderr.reset()
	c.send(request.Input, !p.Batch)
	if !p.Batch {
		request.Last = nil
	}
	var end ending
	if reply.Output, end = c.read(ctx, request); end == lastLine {
		p.answered, reply.Stderr = true, c.stderr.String()
		return reply, nil
	}
	var mistake string
	if p.Batch && !p.answered && errors.Is(ctx.Err(), context.DeadlineExceeded) && end == cutOff {
		mistake = diagnose(c, request, reply.Output)
	}
	reply.Stderr = p.Stop()
	switch code := c.state.ExitCode(); {
	case mistake != "":
		err = p.mistake(mistake, reply.Stderr)
	case end == cutOff:
		err = ctx.Err()
	case end == overflow:
		reply.Reason, reply.Detail = oracle.Endless, fmt.Sprintf("endless output: stopped after %d bytes", request.Limit)
	case !p.answered && (code == 126 || code == 127):
		// This is how a wrapper or the dynamic loader says that the real program is missing.
		err = fmt.Errorf("cannot start %q: %v: %q", p.Argv[0], c.state, bytes.TrimSpace([]byte(reply.Stderr)))
	case code != 0:
		reply.Reason, reply.Detail = oracle.Crash, "crash: "+c.state.String()
	case p.Batch && !p.answered:
		err = p.mistake(fmt.Sprintf("it exited, and never printed %s. It must print that after each answer, "+
			"and then wait for the next input", request.Ending), reply.Stderr)
	case p.Batch:
		reply.Reason, reply.Detail = oracle.Crash, fmt.Sprintf("crash: it exited with 0 before it printed %s; "+
			"under --batch it must go on answering until its input closes", request.Ending)
	default:
		p.answered = true
	}
	return reply, err
}

// Stop kills the process, if one runs, and all that it started. The next Ask starts a new one. It returns the
// standard error since the last Ask began, of which that Ask's Reply may have missed the end.
func (p *Program) Stop() (stderr string) {
	c := p.child
	if p.child = nil; c == nil {
		return ""
	}
	c.stop()
	return c.stderr.String()
}

// Close is Stop, after a moment in which the process may see the end of its input and exit.
func (p *Program) Close() {
	if p.child != nil {
		p.child.hangUp(Request{Limit: 1 << 20})
	}
	p.Stop()
}

// diagnose tells why a first answer never came. A process that ends once its input closes was waiting, not hung.
func diagnose(c *child, request Request, before []byte) (mistake string) {
	all, end := c.hangUp(request)
	switch {
	case end == lastLine:
		return "it answered only when its input was closed. Either it reads to the end of input, where it must " +
			"answer each input as it comes; or its answer sat in a buffer, which it must flush after " + request.Ending
	case end != exit:
		return ""
	case len(before) > 0:
		return fmt.Sprintf("it printed %s and then waited for more input. It must end each answer with %s and a "+
			"line break, and then flush its output", prose.Count(bytes.Count(before, []byte("\n")), "line"), request.Ending)
	}
	return fmt.Sprintf("it printed nothing until its input was closed, and then %s (%v). It must not read to the end "+
		"of input: it must answer each input as it comes, print %s, and flush its output",
		prose.Count(bytes.Count(all, []byte("\n")), "line"), c.state, request.Ending)
}

func (p *Program) mistake(text, stderr string) error {
	if stderr != "" {
		text += fmt.Sprintf(". Its standard error: %q", stderr)
	}
	return fmt.Errorf("%q does not follow the protocol of --batch: %s", p.Argv[0], text)
}

// hangUp closes the input, and reads on for a moment.
func (c *child) hangUp(request Request) ([]byte, ending) {
	ctx, cancel := context.WithTimeout(context.Background(), time.Second)
	defer cancel()
	c.send(nil, true)
	return c.read(ctx, request)
}
