package process

import (
	"bytes"
	"fmt"
	"sync"
)

// An excerpt keeps both ends of a stream: some languages put the cause of a crash
// first, and some last.
type excerpt struct {
	mu         sync.Mutex
	head, tail []byte
	dropped    int
}

func (e *excerpt) Write(p []byte) (int, error) {
	const keep = 1500
	e.mu.Lock()
	defer e.mu.Unlock()
	n := min(len(p), keep-len(e.head))
	e.head, e.tail = append(e.head, p[:n]...), append(e.tail, p[n:]...)
	if extra := len(e.tail) - keep; extra > 0 {
		e.tail, e.dropped = e.tail[:copy(e.tail, e.tail[extra:])], e.dropped+extra
	}
	return len(p), nil
}

func (e *excerpt) reset() {
	e.mu.Lock()
	defer e.mu.Unlock()
	e.head, e.tail, e.dropped = nil, nil, 0
}

func (e *excerpt) String() string {
	e.mu.Lock()
	defer e.mu.Unlock()
	var gap []byte
	if e.dropped > 0 {
		gap = fmt.Appendf(nil, "\n[%d bytes left out]\n", e.dropped)
	}
	return string(bytes.Join([][]byte{e.head, e.tail}, gap))
}
