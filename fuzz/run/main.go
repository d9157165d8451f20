// Run is "make fuzz". It replays the corpus, checks the properties, drives go-fuzz, and turns each
// new failure into a small case in the corpus. docs/fuzzing.md is its manual.
//
// The code under test may panic or hang, so this process runs none of it. It starts go-fuzz, and
// copies of itself that each do one job.
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"syscall"

	"github.com/vizing-audit/vizing/fuzz/internal/process"
	"github.com/vizing-audit/vizing/fuzz/internal/target"
)

const (
	exitClean       = 0
	exitFailed      = 1
	exitCouldNot    = 2 // could not search, or not enough
	exitInterrupted = 3
)

// An undecided is the error of a search that found nothing, but did too little to say so.
type undecided struct{ error }

func main() {
	workIfAsked()
	ctx, stop := process.Interruptible(syscall.SIGPIPE) // the reader of the output may give up too
	code := run(ctx, os.Args[1:], os.Stdout, os.Stderr)
	stop()
	os.Exit(code)
}

func run(ctx context.Context, args []string, stdout, stderr io.Writer) int {
	c, err := parseConfig(args, stderr)
	if errors.Is(err, flag.ErrHelp) {
		return exitClean
	}
	t := newTriage(c, stdout)
	if err == nil {
		err = fuzz(ctx, c, t)
	}
	return conclude(t, c, err, ctx.Err() != nil, stderr)
}

// conclude prints the last line, and is the one place that says ok.
func conclude(t *triage, c config, err error, interrupted bool, stderr io.Writer) int {
	short := errors.As(err, new(undecided))
	if err != nil && !interrupted && !onlyBroken(err) && (!short || t.failures > 0) {
		fmt.Fprintln(stderr, "fuzz:", err)
	}
	switch {
	case t.failures > 0:
		t.printf("FAIL: failures: %d; new files in %s: %d\n", t.failures, c.corpus, t.saved)
		return exitFailed
	case interrupted:
		t.printf("interrupted; the search is incomplete\n")
		return exitInterrupted
	case short:
		t.printf("undecided: %v\n", err)
		return exitCouldNot
	case err != nil:
		return exitCouldNot
	case c.replay:
		t.printf("the corpus replays as recorded; there was no search\n")
	case c.worker != "":
		t.printf("this worker has done its part; the coordinator has the verdict\n")
	default:
		t.printf("ok: no new failure\n")
	}
	return exitClean
}

// onlyBroken reports whether err says nothing beyond the failure that has been printed.
func onlyBroken(err error) bool { return err.Error() == errBroken.Error() }

func fuzz(ctx context.Context, c config, t *triage) (err error) {
	if t.temp, err = os.MkdirTemp("", "vizing-fuzz"); err != nil {
		return err
	}
	defer os.RemoveAll(t.temp)
	if _, err := t.do(ctx, job{Kind: replayJob}); err != nil {
		return err
	}
	if c.replay {
		if t.replayed == 0 {
			return fmt.Errorf("%s has nothing to replay", c.corpus)
		}
		return nil
	}
	b := startBuild(ctx, t)
	defer b.stop()
	if c.worker == "" {
		for _, g := range target.All {
			if _, err := t.do(ctx, job{Kind: seedsJob, Target: g.Name}); err != nil {
				return err
			}
		}
		if err := t.checkProperties(ctx); err != nil {
			return err
		}
	}
	fuzzers, err := prepare(c, t)
	if err != nil {
		return err
	}
	err = search(ctx, fuzzers, b, t)
	report(fuzzers, t)
	return err
}
