// Package cli holds the flags and the printing of the vizing command, one
// command a file. The work itself is done in other packages.
package cli

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"syscall"

	"github.com/spf13/cobra"
)

// An exitCode ends a command whose result is already printed. Any other error
// is bad usage or bad input.
type exitCode int

const (
	exitViolated   exitCode = 1
	exitBadInput   exitCode = 2
	exitIncomplete exitCode = 3
)

func (c exitCode) Error() string { return fmt.Sprintf("exit code %d", int(c)) }

// Main runs the command line and returns the exit code.
func Main(args []string, stdin io.Reader, stdout, stderr io.Writer) int {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	defer stop()
	// The first Ctrl-C asks for a partial report; the second kills.
	context.AfterFunc(ctx, stop)
	return run(ctx, args, stdin, stdout, stderr)
}

func run(ctx context.Context, args []string, stdin io.Reader, stdout, stderr io.Writer) int {
	root := newRoot()
	root.SetArgs(args)
	root.SetIn(stdin)
	root.SetOut(stdout)
	root.SetErr(stderr)
	err := root.ExecuteContext(ctx)
	var code exitCode
	switch {
	case err == nil:
	case errors.As(err, &code):
	case errors.Is(err, context.Canceled):
		fmt.Fprintln(stderr, "vizing: interrupted; the run is incomplete")
		code = exitIncomplete
	default:
		fmt.Fprintln(stderr, "vizing:", err)
		code = exitBadInput
	}
	return int(code)
}

// commands is filled by the file of each command.
var commands []func() *cobra.Command

func newRoot() *cobra.Command {
	root := &cobra.Command{
		Use:           "vizing",
		Short:         "A checked edition of Su and Vu's distributed edge coloring",
		Example:       "  vizing audit\n  vizing color graph.col\n  vizing oracle -- ./my-colorer",
		Version:       versionString(),
		SilenceUsage:  true,
		SilenceErrors: true,
	}
	for _, command := range commands {
		root.AddCommand(withUsage(command()))
	}
	return root
}

// withUsage makes a wrong number of arguments show the right form.
func withUsage(cmd *cobra.Command) *cobra.Command {
	if check := cmd.Args; check != nil {
		cmd.Args = func(cmd *cobra.Command, args []string) error {
			if err := check(cmd, args); err != nil {
				return fmt.Errorf("%w\nusage: %s", err, cmd.UseLine())
			}
			return nil
		}
	}
	return cmd
}
