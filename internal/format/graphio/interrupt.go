package graphio

import (
	"context"
	"io"
	"os"
)

// await runs a call that may block for ever, and abandons it when ctx ends.
func await[T any](ctx context.Context, call func() (T, error)) (T, error) {
	type result struct {
		value T
		err   error
	}
	done := make(chan result, 1)
	go func() {
		value, err := call()
		done <- result{value, err}
	}()
	select {
	case r := <-done:
		return r.value, r.err
	case <-ctx.Done():
		var none T
		return none, ctx.Err()
	}
}

// An interruptible reader fails once its context ends, even in a blocked read.
type interruptible struct {
	ctx context.Context
	r   io.Reader
	own []byte // an abandoned read must not write to the caller's buffer; nil if r cannot block
}

func newInterruptible(ctx context.Context, r io.Reader) io.Reader {
	if f, ok := r.(*os.File); ok {
		if info, err := f.Stat(); err == nil && info.Mode().IsRegular() {
			return &interruptible{ctx: ctx, r: r}
		}
	}
	return &interruptible{ctx, r, make([]byte, 64<<10)}
}

func (i *interruptible) Read(p []byte) (int, error) {
	if err := i.ctx.Err(); err != nil {
		return 0, err
	}
	if i.own == nil {
		return i.r.Read(p)
	}
	own := i.own[:min(len(p), len(i.own))]
	n, err := await(i.ctx, func() (int, error) { return i.r.Read(own) })
	return copy(p, own[:n]), err
}
