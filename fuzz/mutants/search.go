package main

import (
	"bufio"
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"
	"time"

	"github.com/vizing-audit/vizing/fuzz/internal/process"
	"github.com/vizing-audit/vizing/internal/audit"
	"github.com/vizing-audit/vizing/internal/format/casefile"
	"github.com/vizing-audit/vizing/internal/generate/casegen"
	"github.com/vizing-audit/vizing/spec"
)

// controlCases is the length of the run without a mutant.
const controlCases = 20_000

// answerTime is how long one case may take before it counts as a hang.
const answerTime = time.Minute

// A sighting is a violation, as claim/cause, and the execution that showed it.
type sighting struct {
	failure   string
	execution int // from 1; 0 if there was none
}

// A trial is the search against one mutant.
type trial struct {
	first, kill sighting
	executions  int
	took        time.Duration
	crashes     int    // executions with a panic or an error, which kill nothing
	crash       string // the first of them
	err         error
}

// generated is the case of an execution. This program makes it, so no mutant can
// bend a generator into handing it an illegal start.
func generated(execution int) *casefile.Case {
	return casegen.Case(casegen.Seeded(uint64(execution-1)), casegen.Options{})
}

// try builds a mutant and searches until its killer fires or the time is up. With
// no mutant it is the control, which stops at any violation.
func try(ctx context.Context, root string, m *mutant, limit time.Duration) (t trial) {
	dir, err := os.MkdirTemp("", "vizing-mutant")
	if err != nil {
		return trial{err: err}
	}
	defer os.RemoveAll(dir)
	binary, err := build(ctx, root, dir, m)
	if err != nil {
		return trial{err: err}
	}
	if m == nil {
		return search(ctx, binary, func(t *trial, _ []string) bool {
			return t.first.execution > 0 || t.crashes > 0 || t.executions == controlCases
		})
	}
	timed, cancel := context.WithTimeout(ctx, limit)
	defer cancel()
	t = search(timed, binary, func(t *trial, failures []string) bool { return t.noteKill(m.killer, failures) })
	if t.kill.execution > 0 {
		t.err = guarded(ctx, func() error { return innocent(t.kill.execution) })
	}
	return t
}

// search feeds cases to a subject until done says so, or the context ends.
func search(ctx context.Context, binary string, done func(t *trial, failures []string) bool) (t trial) {
	ctx, cancel := context.WithCancelCause(ctx)
	defer cancel(nil)
	silence := time.AfterFunc(answerTime, func() { cancel(fmt.Errorf("no answer in %v", answerTime)) })
	defer silence.Stop()
	cmd := process.Command(ctx, binary)
	cmd.Env = append(os.Environ(), "GOMAXPROCS=1", "GOGC=400")
	in, errIn := cmd.StdinPipe()
	out, errOut := cmd.StdoutPipe()
	if err := errors.Join(errIn, errOut); err != nil {
		return trial{err: err}
	}
	began := time.Now()
	if err := cmd.Start(); err != nil {
		return trial{err: err}
	}
	go func() {
		if err := recovered(func() error { feed(in); return nil }); err != nil {
			cancel(fmt.Errorf("the generator: %w", err))
		}
	}()
	finished := false
	for lines := bufio.NewScanner(out); !finished && lines.Scan(); silence.Reset(answerTime) {
		finished = done(&t, t.note(lines.Text()))
	}
	t.took = time.Since(began)
	cmd.Process.Kill()
	if err := cmd.Wait(); !finished && !errors.Is(ctx.Err(), context.DeadlineExceeded) {
		t.err = fmt.Errorf("the subject stopped in execution %d: %w", t.executions+1, cmp.Or(context.Cause(ctx), err, io.EOF))
	}
	return t
}

// feed writes cases until the subject is gone.
func feed(w io.Writer) {
	for execution := 1; ; execution++ {
		if _, err := w.Write(append(generated(execution).Format(), 0)); err != nil {
			return
		}
	}
}

// note records the subject's answer to one case, and returns its violations.
func (t *trial) note(line string) []string {
	t.executions++
	if why, crashed := strings.CutPrefix(line, "!"); crashed {
		if t.crashes++; t.crashes == 1 {
			t.crash = why
		}
		return nil
	}
	failures := strings.Fields(line)
	if t.first.execution == 0 && len(failures) > 0 {
		t.first = sighting{failures[0], t.executions}
	}
	return failures
}

// noteKill reports whether the killer is among the violations.
func (t *trial) noteKill(killer spec.Claim, failures []string) bool {
	for _, f := range failures {
		if strings.HasPrefix(f, killer.String()+"/") {
			t.kill = sighting{f, t.executions}
			return true
		}
	}
	return false
}

// innocent requires that a case violates nothing without the mutant.
func innocent(execution int) error {
	result, err := new(audit.Runner).Run(generated(execution))
	if err == nil && result.Findings.Violated() {
		err = fmt.Errorf("`vizing gen any --seed %d` violates %v with no mutant at all",
			execution-1, audit.Failures(result.Findings))
	}
	return err
}

// guarded runs unmutated code, which may panic or hang all the same. A hang is left to the program's end.
func guarded(ctx context.Context, f func() error) error {
	result := make(chan error, 1)
	go func() { result <- recovered(f) }()
	select {
	case err := <-result:
		return err
	case <-ctx.Done():
		return ctx.Err()
	case <-time.After(answerTime):
		return fmt.Errorf("with no mutant at all, there is no answer in %v", answerTime)
	}
}

func recovered(f func() error) (err error) {
	defer func() {
		if p := recover(); p != nil {
			err = fmt.Errorf("with no mutant at all, a panic: %v", p)
		}
	}()
	return f()
}

// verdict judges the trial of a mutant, or of the control if that is nil.
func (t *trial) verdict(m *mutant) (word string, good bool) {
	switch {
	case t.err != nil:
		return "ERROR", false
	case m == nil && t.first.execution == 0 && t.crashes == 0 && t.executions > 0:
		return "clean", true
	case m == nil:
		return "UNCLEAN", false
	case t.kill.execution > 0:
		return "killed", true
	}
	return "SURVIVED", false
}
