// Package process starts commands that do not outlive the program, and neither do their children.
package process

import (
	"context"
	"os"
	"os/exec"
	"os/signal"
	"syscall"
	"time"
)

// Interruptible is a context that ends when the user or the terminal gives up, or on one of the other signals.
// SIGPIPE is no default: it comes of a write to any closed pipe, such as that of a child which was just killed.
func Interruptible(others ...os.Signal) (context.Context, context.CancelFunc) {
	signals := append(others, os.Interrupt, syscall.SIGTERM, syscall.SIGHUP, syscall.SIGQUIT)
	return signal.NotifyContext(context.Background(), signals...)
}

// Command is exec.CommandContext, but the end of ctx kills all that the command has started too.
func Command(ctx context.Context, name string, args ...string) *exec.Cmd {
	cmd := exec.CommandContext(ctx, name, args...)
	isolate(cmd)
	cmd.Cancel = func() error { return Signal(cmd, syscall.SIGKILL) }
	cmd.WaitDelay = 5 * time.Second
	return cmd
}
