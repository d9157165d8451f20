package main

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"time"

	"github.com/vizing-audit/vizing/fuzz/internal/process"
	"github.com/vizing-audit/vizing/fuzz/internal/target"
	"github.com/vizing-audit/vizing/internal/format/casefile"
)

// envJob makes this program do one job, of that kind. It reads the job from its input, and prints events.
const envJob = "VIZING_FUZZ_JOB"

const (
	replayJob     = "replay"
	seedsJob      = "seeds"
	propertiesJob = "properties"
	rerunJob      = "rerun"
	shrinkJob     = "shrink"
)

type job struct {
	Kind    string
	Corpus  string
	Seed    int64
	Target  string
	Data    []byte // the target's input, or the case to shrink
	Failure string // what shrinking must keep
}

// An input is what a job is running, in the form in which it would be saved.
type input struct {
	Name   string // for the user
	Target string // if set, Data is this target's input
	Data   []byte
	Case   []byte
}

// An event has one field set.
type event struct {
	Begin    *input
	Failure  *target.Failure // of the input last begun
	Problem  string          // a case of the corpus is not as recorded
	Known    []string
	Replayed *int
	Seed     *[]byte
	Counts   target.Counts
	Property *propertyResult
	Witness  *witness
	Error    string // the job could not be done
	Done     bool
}

type propertyResult struct {
	Claim              string
	Passes, Discarded  int
	Enough, Unpromised bool
}

type witness struct {
	Path, Gap, Note string
	From, To        int // edges
}

// A crash is the end of a process by a panic, a hang or a signal.
type crash struct {
	input
	why string
}

func (c *crash) Error() string { return c.Name + ": " + c.why }

// jobSilence ends a job whose own watchdog is stopped too.
const jobSilence = 10 * time.Minute

// environment is that of every process that runs the code under test.
func (t *triage) environment(more ...string) []string {
	return append(append(os.Environ(), target.EnvReading+"="+t.reading, target.EnvWithout+"="+t.without,
		target.EnvKnown+"="+t.knownFile(), "TMPDIR="+t.temp, "GOTRACEBACK=single"), more...)
}

// spawn has a copy of this program do the job, and hands on its events with the input last
// begun. The error is a *crash if that copy died.
func (t *triage) spawn(ctx context.Context, j job, handle func(event, input) error) error {
	j.Corpus, j.Seed = t.corpus, t.seed
	text, errJob := json.Marshal(j)
	self, errSelf := os.Executable()
	if err := errors.Join(errJob, errSelf); err != nil {
		return err
	}
	ctx, cancel := context.WithCancelCause(ctx)
	defer cancel(nil)
	silence := time.AfterFunc(jobSilence, func() { cancel(fmt.Errorf("the job %q was silent for %v", j.Kind, jobSilence)) })
	defer silence.Stop()

	var stderr strings.Builder
	cmd := process.Command(ctx, self)
	cmd.Env, cmd.Stdin, cmd.Stderr = t.environment(envJob+"="+j.Kind), strings.NewReader(string(text)), &stderr
	stdout, err := cmd.StdoutPipe()
	if err != nil {
		return err
	}
	if err := cmd.Start(); err != nil {
		return err
	}
	last, done := input{Name: "the job " + j.Kind}, false
	for events := json.NewDecoder(stdout); ctx.Err() == nil; silence.Reset(jobSilence) {
		var e event
		if err := events.Decode(&e); err == io.EOF || err == io.ErrUnexpectedEOF {
			break
		} else if err != nil {
			cancel(fmt.Errorf("the job %q printed something other than events: %w", j.Kind, err))
		} else if e.Error != "" {
			cancel(errors.New(e.Error))
		} else if done = e.Done; e.Begin != nil {
			last = *e.Begin
		} else if err := handle(e, last); err != nil {
			cancel(err)
		}
	}
	cmd.Wait() // only Done counts, since the code under test may exit with any code
	if ctx.Err() != nil || done {
		return context.Cause(ctx)
	}
	return &crash{last, headline(stderr.String() + "\nthe process ended early, with " + cmd.ProcessState.String())}
}

var (
	cause = regexp.MustCompile(`(?m)^(panic: |hang: |fatal error: ).*`)
	// A frame of the code under test is a function, and then its file and line.
	frame = regexp.MustCompile(`(?m)^github\.com/vizing-audit/vizing/(spec|impl|invariants|internal)\b.*\n\t(\S+:\d+)`)
)

// headline puts the output of a crash into one line: what happened, and where.
func headline(output string) string {
	line := cause.FindString(output)
	if line == "" {
		line, _, _ = strings.Cut(strings.TrimSpace(output), "\n")
	}
	line = fmt.Sprintf("%.300s", strings.TrimSuffix(line, " [recovered, repanicked]"))
	if m := frame.FindStringSubmatch(output); m != nil {
		line += ", at " + filepath.Base(filepath.Dir(m[2])) + "/" + filepath.Base(m[2])
	}
	return line
}

func caseInput(name string, c *casefile.Case) input { return input{Name: name, Case: c.Format()} }
