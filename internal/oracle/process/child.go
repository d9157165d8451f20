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
)

// A child is one process. The pipes are ours, since os/exec would wait on its own for as long as any process
// that the child left behind keeps one open.
type child struct {
	stdin   *os.File
	sent    chan struct{} // closed when the last input is written
	chunks  chan []byte   // of standard output; closed at its end
	pending []byte        // output that is in no answer yet
	stderr  excerpt
	kill    chan struct{}
	gone    chan struct{}    // closed when the process and all that it started are gone
	state   *os.ProcessState // set by then
}

// live counts the children. A stray process may be the helper of any, so strays are killed when none is left.
var live struct {
	sync.Mutex
	count int
}

func start(argv []string) (*child, error) {
	c := &child{chunks: make(chan []byte), kill: make(chan struct{}), gone: make(chan struct{})}
	started := make(chan error)
	go c.supervise(exec.Command(argv[0], argv[1:]...), started)
	if err := <-started; err != nil {
		return nil, fmt.Errorf("cannot start %q: %w", argv[0], cmp.Or(errors.Unwrap(err), err))
	}
	return c, nil
}

// supervise lasts from the start of the process to the end of all that it started.
func (c *child) supervise(cmd *exec.Cmd, started chan<- error) {
	// Linux ties the child's life to the thread that started it.
	runtime.LockOSThread()
	defer runtime.UnlockOSThread()
	defer close(c.gone)
	stdout, stderr, err := c.launch(cmd)
	if started <- err; err != nil {
		return
	}
	var copying sync.WaitGroup
	copying.Go(func() { c.forward(stdout) })
	copying.Go(func() { io.Copy(&c.stderr, stderr) })
	copied := when(copying.Wait)
	exited := when(func() { cmd.Wait() }) // the outcome is in cmd.ProcessState
	select {
	case <-exited:
		await(copied, 100*time.Millisecond) // a filter of its own may still be flushing
	case <-c.kill:
	}
	killGroup(cmd.Process)
	<-exited
	live.Lock()
	if live.count--; live.count == 0 {
		killStrays()
	}
	live.Unlock()
	await(copied, 2*time.Second)
	closeAll(c.stdin, stdout, stderr)
	c.state = cmd.ProcessState
}

func (c *child) launch(cmd *exec.Cmd) (stdout, stderr *os.File, err error) {
	theirIn, stdin, errIn := os.Pipe()
	stdout, theirOut, errOut := os.Pipe()
	stderr, theirErr, errErr := os.Pipe()
	defer closeAll(theirIn, theirOut, theirErr) // so that the child's exit shows as the end of output
	live.Lock()
	defer live.Unlock()
	if err = cmp.Or(errIn, errOut, errErr); err == nil {
		c.stdin, cmd.Stdin, cmd.Stdout, cmd.Stderr = stdin, theirIn, theirOut, theirErr
		isolate(cmd)
		err = cmd.Start()
	}
	if err != nil {
		closeAll(stdin, stdout, stderr)
		return nil, nil, err
	}
	live.count++
	return stdout, stderr, nil
}

func (c *child) forward(stdout *os.File) {
	defer close(c.chunks)
	buffer := make([]byte, 32<<10)
	for {
		n, err := stdout.Read(buffer)
		if err != nil {
			return
		}
		select {
		case c.chunks <- bytes.Clone(buffer[:n]):
		case <-c.kill:
			return
		}
	}
}

// send writes in the background, since the child may print before it has read everything.
func (c *child) send(input []byte, last bool) {
	earlier := c.sent
	c.sent = when(func() {
		if earlier != nil {
			<-earlier
		}
		c.stdin.Write(input) // a child that does not read it all is judged by its output
		if last {
			c.stdin.Close()
		}
	})
}

// An ending is why reading stopped.
type ending int

const (
	lastLine ending = iota
	exit
	overflow
	cutOff
)

// read returns the output up to the request's last line, or else all that there is so far.
func (c *child) read(ctx context.Context, request Request) ([]byte, ending) {
	chunks, line, seen := c.chunks, 0, 0
	for {
		for request.Last != nil {
			i := bytes.IndexByte(c.pending[seen:], '\n')
			if i < 0 {
				seen = len(c.pending)
				break
			}
			if seen += i + 1; request.Last(c.pending[line:seen]) {
				output := c.pending[:seen:seen]
				c.pending = c.pending[seen:]
				return output, lastLine
			}
			line = seen
		}
		if len(c.pending) > request.Limit {
			return c.pending, overflow
		}
		var gone chan struct{}
		if chunks == nil {
			gone = c.gone
		}
		select {
		case chunk, open := <-chunks:
			if c.pending = append(c.pending, chunk...); !open {
				chunks = nil
			}
		case <-gone:
			return c.pending, exit
		case <-ctx.Done():
			return c.pending, cutOff
		}
	}
}

func (c *child) stop() {
	close(c.kill)
	<-c.gone
}

// when runs f in the background, and closes the channel after it.
func when(f func()) chan struct{} {
	done := make(chan struct{})
	go func() {
		f()
		close(done)
	}()
	return done
}

func await(done chan struct{}, patience time.Duration) {
	select {
	case <-done:
	case <-time.After(patience):
	}
}

func closeAll(files ...*os.File) {
	for _, f := range files {
		f.Close()
	}
}
