// Package progress shows how far long work has come, on a terminal only.
package progress

import (
	"io"
	"os"
	"sync"
	"sync/atomic"
	"time"

	"github.com/schollz/progressbar/v3"
	"golang.org/x/term"
)

// A Bar is safe for concurrent use. The nil Bar shows nothing.
type Bar struct {
	n       atomic.Int64
	stop    chan struct{}
	stopped chan struct{}
	once    sync.Once
}

// New starts a bar that appears after half a second, if w is a terminal.
// A total below 0 is unknown. Call Done before anything else is printed.
func New(w io.Writer, label string, total int64) *Bar {
	if f, ok := w.(*os.File); !ok || !term.IsTerminal(int(f.Fd())) || os.Getenv("TERM") == "dumb" {
		return nil
	}
	return start(w, label, total, 500*time.Millisecond)
}

func start(w io.Writer, label string, total int64, delay time.Duration) *Bar {
	b := &Bar{stop: make(chan struct{}), stopped: make(chan struct{})}
	go b.draw(w, label, total, delay)
	return b
}

// Add counts n more units of work.
func (b *Bar) Add(n int) {
	if b != nil {
		b.n.Add(int64(n))
	}
}

// Done erases the bar. It may be called again.
func (b *Bar) Done() {
	if b != nil {
		b.once.Do(func() { close(b.stop) })
		<-b.stopped
	}
}

// draw alone touches the terminal, so that Add costs one atomic addition.
// A failure to draw is no reason to stop the work, and is ignored.
func (b *Bar) draw(w io.Writer, label string, total int64, delay time.Duration) {
	defer close(b.stopped)
	if !b.wait(delay) {
		return
	}
	if total <= 0 {
		total = -1
	}
	bar := progressbar.NewOptions64(total,
		progressbar.OptionSetWriter(w), progressbar.OptionSetDescription(label), progressbar.OptionSetWidth(20),
		progressbar.OptionShowCount(), progressbar.OptionSetPredictTime(false), progressbar.OptionSetSpinnerChangeInterval(0))
	defer bar.Clear()
	for shown, more := int64(0), true; more; more = b.wait(100 * time.Millisecond) {
		n := b.n.Load()
		if total > 0 {
			n = min(n, total-1) // a full bar would count as finished, and stay on the screen
		}
		bar.Add64(n - shown)
		shown = n
	}
}

// wait reports whether the work still goes on after d.
func (b *Bar) wait(d time.Duration) bool {
	select {
	case <-b.stop:
		return false
	case <-time.After(d):
		return true
	}
}
