// Package process runs a colorer as a program, by the protocol of `vizing oracle`:
// "u v" lines in, "u v color" lines out, one process for each graph.
package process

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"runtime"
	"sync"
	"time"

	"github.com/vizing-audit/vizing/internal/oracle"
)

// Colorer runs argv, with no shell, once for each graph.
func Colorer(argv []string) oracle.Colorer {
	first := true
	return func(ctx context.Context, edges oracle.Edges) (oracle.Answer, error) {
		stdout, stderr := &capped{limit: 1<<20 + 200*len(edges), full: make(chan struct{})}, &excerpt{}
		state, err := run(ctx, argv, edges.Text(), stdout, stderr)
		answer := oracle.Answer{Stderr: stderr.String()}
		switch {
		case err != nil:
		case stdout.overflowed:
			answer.Reason = oracle.Endless
			answer.Detail = fmt.Sprintf("endless output: stopped after %d bytes; a line for each edge is enough", stdout.limit)
		case first && (state.ExitCode() == 126 || state.ExitCode() == 127):
			// This is how a wrapper or the dynamic loader says that the real program is missing.
			err = fmt.Errorf("cannot start %q: %v: %q", argv[0], state, bytes.TrimSpace([]byte(answer.Stderr)))
		case !state.Success():
			answer.Reason, answer.Detail = oracle.Crash, "crash: "+state.String()
		default:
			answer = Parse(stdout.data)
			answer.Stderr = stderr.String()
		}
		first = false
		return answer, err
	}
}

// running keeps to one child at a time, so that any stray process is that child's.
var running sync.Mutex

// run feeds input to one process, and returns when it and all that it started are gone.
func run(ctx context.Context, argv []string, input []byte, stdout *capped, stderr io.Writer) (*os.ProcessState, error) {
	running.Lock()
	defer running.Unlock()
	// Linux ties the child's life to the thread that started it.
	runtime.LockOSThread()
	defer runtime.UnlockOSThread()

	cmd := exec.Command(argv[0], argv[1:]...)
	streams, err := connect(cmd, input, stdout, stderr)
	defer streams.close()
	if err == nil {
		isolate(cmd)
		err = cmd.Start()
	}
	streams.started()
	if err != nil {
		return nil, fmt.Errorf("cannot start %q: %w", argv[0], cmp.Or(errors.Unwrap(err), err))
	}
	exited := make(chan struct{})
	go func() {
		cmd.Wait() // the outcome is in cmd.ProcessState
		close(exited)
	}()
	select {
	case <-exited:
		streams.drain(100 * time.Millisecond) // a filter of its own may still be flushing
	case <-stdout.full:
	case <-ctx.Done():
		err = ctx.Err()
	}
	killGroup(cmd.Process)
	<-exited
	killStrays()
	streams.drain(2 * time.Second)
	return cmd.ProcessState, err
}
