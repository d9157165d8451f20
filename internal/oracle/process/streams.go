package process

import (
	"bytes"
	"fmt"
	"io"
	"os"
	"os/exec"
	"sync"
	"time"
)

// streams are a child's three pipes. os/exec would wait on them for as long as
// any process that the child left behind keeps one open.
type streams struct {
	ours, theirs []*os.File
	copying      sync.WaitGroup
	done         chan struct{}
}

func connect(cmd *exec.Cmd, input []byte, stdout, stderr io.Writer) (*streams, error) {
	s := &streams{done: make(chan struct{})}
	for _, sink := range []io.Writer{nil, stdout, stderr} {
		r, w, err := os.Pipe()
		if err != nil {
			return s, err
		}
		if sink == nil {
			s.ours, s.theirs = append(s.ours, w), append(s.theirs, r)
			go func() {
				w.Write(input) // a child that does not read it all is judged by its output
				w.Close()
			}()
		} else {
			s.ours, s.theirs = append(s.ours, r), append(s.theirs, w)
			s.copying.Go(func() { io.Copy(sink, r) })
		}
	}
	cmd.Stdin, cmd.Stdout, cmd.Stderr = s.theirs[0], s.theirs[1], s.theirs[2]
	return s, nil
}

// started lets go of the child's ends, so that its exit shows as the end of output.
func (s *streams) started() {
	for _, f := range s.theirs {
		f.Close()
	}
	go func() {
		s.copying.Wait()
		close(s.done)
	}()
}

// drain waits for the end of output, but no longer than patience.
func (s *streams) drain(patience time.Duration) {
	select {
	case <-s.done:
	case <-time.After(patience):
	}
}

func (s *streams) close() {
	for _, f := range s.ours {
		f.Close()
	}
	<-s.done
}

// capped keeps up to limit bytes, and closes full when more come.
type capped struct {
	data       []byte
	limit      int
	overflowed bool
	full       chan struct{}
}

func (c *capped) Write(p []byte) (int, error) {
	if len(c.data)+len(p) > c.limit {
		c.overflowed = true
		close(c.full)
		return 0, io.ErrShortWrite // which ends the copying
	}
	c.data = append(c.data, p...)
	return len(p), nil
}

// An excerpt keeps both ends of a stream: some languages put the cause of a crash
// first, and some last.
type excerpt struct {
	head, tail []byte
	dropped    int
}

func (e *excerpt) Write(p []byte) (int, error) {
	const keep = 1500
	n := min(len(p), keep-len(e.head))
	e.head, e.tail = append(e.head, p[:n]...), append(e.tail, p[n:]...)
	if extra := len(e.tail) - keep; extra > 0 {
		e.tail, e.dropped = e.tail[:copy(e.tail, e.tail[extra:])], e.dropped+extra
	}
	return len(p), nil
}

func (e *excerpt) String() string {
	var gap []byte
	if e.dropped > 0 {
		gap = fmt.Appendf(nil, "\n[%d bytes left out]\n", e.dropped)
	}
	return string(bytes.Join([][]byte{e.head, e.tail}, gap))
}
