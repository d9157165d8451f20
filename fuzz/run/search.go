package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/vizing-audit/vizing/fuzz/internal/target"
)

// search runs the fuzzers until each has earned its end, and looks at their crashes as they
// come: a failure that has been saved no longer crashes, so the search goes on past it.
func search(ctx context.Context, fuzzers []*fuzzer, b *build, t *triage) error {
	defer func() {
		for _, f := range fuzzers {
			f.stop()
		}
	}()
	printed := time.Now()
	for tick := time.Tick(200 * time.Millisecond); slices.ContainsFunc(fuzzers,
		func(f *fuzzer) bool { return !f.ended }); <-tick {
		built, due := closed(b.done), time.Since(printed) > time.Minute
		if built && b.err != nil {
			return b.err
		}
		for _, f := range fuzzers {
			var err error
			switch {
			case f.ended:
			case f.cancel != nil:
				if err = f.poll(ctx, t); due {
					printed = time.Now()
					t.printf("%6.1fs  %s: %d executions\n", time.Since(t.began).Seconds(), f.Name, f.counts[target.Executions])
				}
			case built || f.coordinator && closed(b.toolReady):
				t.printf("%s: searching for %v and at least %d executions\n", f.Name, f.time, f.least)
				err, printed = f.launch(ctx, b, t), time.Now()
			}
			if err = errors.Join(err, ctx.Err()); err != nil {
				return err
			}
		}
	}
	return nil
}

// poll takes in what a fuzzer has done, and stops it at its end.
func (f *fuzzer) poll(ctx context.Context, t *triage) error {
	exited, now := closed(f.exited), time.Now()
	if err := f.collect(ctx, t); err != nil {
		return err
	}
	log, state := f.readLog().String(), f.progress(now, t.failures > 0)
	switch {
	case f.worker && f.heard.IsZero() && (exited || state == neverBegan):
		return fmt.Errorf("this worker got no work: it never reached a coordinator at %s\n%s", t.worker, log)
	case f.worker && strings.Contains(log, "call failed"): // the coordinator has ended
		if owed := f.owed(); owed != "" {
			return undecided{fmt.Errorf("the coordinator went away when this worker had %s", owed)}
		}
	case exited:
		return fmt.Errorf("%s: go-fuzz stopped before its time\n%s", f.Name, log)
	case state == searching:
		return nil
	case state != finished:
		return f.unfinished(state, t)
	}
	f.stop()
	return f.collect(ctx, t)
}

// unfinished says why a target has not earned its end.
func (f *fuzzer) unfinished(state progress, t *triage) error {
	advice := "go-fuzz runs at the lowest priority, so free a core, or raise FUZZWAIT"
	if f.coordinator {
		advice = "the workers must run for the coordinator's FUZZTIME, and connect within its FUZZWAIT"
	}
	switch owed := f.owed(); {
	case state == stalled:
		line := fmt.Sprintf("FAIL %s: stalled, with no sign of work for %v after %d executions",
			f.Name, stallTime, f.counts[target.Executions])
		if f.coordinator {
			line += "; " + advice
		}
		t.fail(line)
		return errBroken
	case state == neverBegan:
		return undecided{fmt.Errorf("%s made no execution in %v; %s", f.Name, f.wait, advice)}
	case owed == "":
		return undecided{fmt.Errorf("%s did not work up to its end; %s", f.Name, advice)}
	case f.counts[target.Executions] >= f.least:
		return undecided{fmt.Errorf("%s %s; its generator or its seeds no longer reach them", f.Name, owed)}
	default:
		return undecided{fmt.Errorf("%s %s; %s", f.Name, owed, advice)}
	}
}

// collect handles the notes of the fuzzer's processes, and go-fuzz's crashers. Only the
// crashers tell of a fatal error, or of a failure on another machine.
func (f *fuzzer) collect(ctx context.Context, t *triage) error {
	notes, err := target.TakeNotes(f.spool)
	if err != nil {
		return err
	}
	if more := f.readLog().executions - f.counts[target.Executions]; f.coordinator && more > 0 {
		notes = append(notes, target.Note{Counts: target.Counts{target.Executions: more}})
	}
	for _, n := range notes {
		f.note(time.Now(), n)
	}
	if !f.worker {
		crashers, err := f.crashers()
		if err != nil {
			return err
		}
		notes = append(notes, crashers...)
	}
	for _, n := range notes {
		// A worker's go-fuzz sends a crash to the coordinator, but knows nothing of a hang.
		if n.Suspect != nil && (!f.worker || n.Crash == "") {
			if err := t.examine(ctx, f.Target, n.Suspect, n.Crash); err != nil {
				return err
			}
		}
	}
	return nil
}

// crashers reads the new ones. go-fuzz writes a crasher's output last.
func (f *fuzzer) crashers() (notes []target.Note, err error) {
	for _, path := range inputs(filepath.Join(f.dir, "crashers")) {
		// An empty output is still being written, or is that of a process that exited 0.
		info, err := os.Stat(path + ".output")
		if f.handled[path] || err != nil || info.Size() == 0 && time.Since(info.ModTime()) < time.Second && !f.ended {
			continue
		}
		f.handled[path] = true
		data, err := os.ReadFile(path)
		output, errOutput := os.ReadFile(path + ".output")
		if err := errors.Join(err, errOutput); err != nil {
			return nil, err
		}
		why := cmp.Or(headline(string(output)), "the process ended early, and printed nothing")
		if strings.HasPrefix(why, "panic: "+target.Violated) {
			why = cause.FindString(string(output)) // every name, and nothing else
		}
		notes = append(notes, target.Note{Suspect: append([]byte{}, data...), Crash: why})
	}
	return notes, nil
}

// report says how much was tried.
func report(fuzzers []*fuzzer, t *triage) {
	for _, f := range fuzzers {
		parts := []string{fmt.Sprintf("%d executions (the least is %d)", f.counts[target.Executions], f.least)}
		for _, name := range f.required {
			parts = append(parts, fmt.Sprintf("%d %s", f.counts[name], name))
		}
		if coverage := f.readLog().coverage; coverage > 0 {
			parts = append(parts, fmt.Sprint("coverage ", coverage))
		}
		t.printf("%s: %s\n", f.Name, strings.Join(parts, ", "))
		t.counts.Add(f.counts)
	}
	var counts, zero []string
	for _, mark := range target.Marks() {
		name := strings.TrimPrefix(mark, target.MarkPrefix)
		if counts = append(counts, fmt.Sprintf("%s=%d", name, t.counts[mark])); t.counts[mark] == 0 {
			zero = append(zero, name)
		}
	}
	t.printf("marks: %s\n", strings.Join(counts, " "))
	if zero != nil {
		t.printf("these marks stayed at zero, so the search says nothing of them: %s\n", strings.Join(zero, ", "))
	}
}
