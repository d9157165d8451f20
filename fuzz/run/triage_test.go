package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/vizing-audit/vizing/fuzz/internal/target"
	"github.com/vizing-audit/vizing/internal/audit"
	"github.com/vizing-audit/vizing/internal/audit/replay"
	"github.com/vizing-audit/vizing/internal/generate/casegen"
	"github.com/vizing-audit/vizing/spec"
)

// begin is the triage of a run with that reading, which has replayed the folder "corpus".
func begin(t *testing.T, reading string) *triage {
	tr := newTriage(config{reading: reading, corpus: "corpus", time: time.Minute, wait: time.Minute, procs: 1},
		new(strings.Builder))
	tr.temp = t.TempDir()
	_, err := tr.do(t.Context(), job{Kind: replayJob})
	must(t, err)
	return tr
}

// crashed lays out the folder that go-fuzz leaves after a crash.
func crashed(t *testing.T, g *target.Target, data []byte, output string) *fuzzer {
	f := &fuzzer{Target: g, dir: t.TempDir(), spool: t.TempDir(), handled: map[string]bool{}}
	path := filepath.Join(f.dir, "crashers", "0123456789abcdef")
	must(t, os.Mkdir(filepath.Dir(path), 0o755))
	must(t, os.WriteFile(path, data, 0o644))
	must(t, os.WriteFile(path+".output", []byte(output), 0o644))
	return f
}

// violating finds bytes whose case has one failure as printed.
func violating(t *testing.T) ([]byte, audit.Failure) {
	for seed := range uint64(1000) {
		result, err := new(audit.Runner).Run(casegen.Decode(casegen.Noise(seed)).With(spec.Literal()))
		must(t, err)
		if failures := audit.Failures(result.Findings); len(failures) == 1 {
			return casegen.Noise(seed), failures[0]
		}
	}
	t.Fatal("no case fails")
	return nil, audit.Failure{}
}

func saved(t *testing.T, pattern string) string {
	t.Helper()
	paths, _ := filepath.Glob(filepath.Join("corpus", pattern))
	if len(paths) != 1 {
		t.Fatalf("%s matches %v", pattern, paths)
	}
	data, err := os.ReadFile(paths[0])
	must(t, err)
	return string(data)
}

func TestAFailureIsSavedOnceAndThenKnown(t *testing.T) {
	t.Chdir(t.TempDir())
	data, failure := violating(t)
	collect := func(tr *triage) {
		must(t, crashed(t, target.Cases, data, "panic: violated "+failure.String()).collect(t.Context(), tr))
	}
	first := begin(t, "literal")
	collect(first)
	collect(first)
	entries, err := replay.Load("corpus")
	must(t, err)
	published, err := os.ReadFile(first.knownFile())
	must(t, err)
	if first.failures != 1 || len(entries) != 1 || !replay.Known(entries)[failure.String()] ||
		string(published) != failure.String() {
		t.Fatalf("%d cases saved, %q published, after\n%s", len(entries), published, first.out)
	}

	second := begin(t, "literal")
	if collect(second); second.failures > 0 {
		t.Error("the next run fails on the known failure")
	}
	if repaired := begin(t, "repaired"); len(repaired.known) > 0 {
		t.Errorf("the repaired reading would pass over %v", repaired.known)
	}

	entries[0].Expect = nil
	must(t, os.WriteFile(entries[0].Name, entries[0].Format(), 0o644))
	if begin(t, "literal").failures == 0 {
		t.Error("a corpus that does not replay fails no run")
	}
}

func TestAFailingPropertyIsShrunkAndSaved(t *testing.T) {
	t.Chdir(t.TempDir())
	tr := begin(t, "repaired")
	tr.without = spec.ReverseFanKColors.String()
	must(t, tr.checkProperties(t.Context()))
	if text := saved(t, "*.json"); tr.failures != 1 || !strings.Contains(text, `"shows"`) ||
		!strings.Contains(fmt.Sprint(tr.out), "FUZZSEED=0, shrunk") {
		t.Errorf("saved\n%s\nafter\n%s", text, tr.out)
	}
}

func TestACrashThatDoesNotRepeatIsStillSaved(t *testing.T) {
	t.Chdir(t.TempDir())
	data := casegen.Noise(1)
	for _, g := range target.All {
		tr := begin(t, "repaired")
		f := crashed(t, g, data, "") // as after os.Exit(0)
		written := func(at time.Time) { must(t, os.Chtimes(inputs(filepath.Join(f.dir, "crashers"))[0]+".output", at, at)) }
		written(time.Now().Add(time.Hour))
		if must(t, f.collect(t.Context(), tr)); tr.failures > 0 {
			t.Error("a crasher was taken before its output was written")
		}
		written(time.Now().Add(-time.Hour))
		err := f.collect(t.Context(), tr)
		if !errors.Is(err, errBroken) || tr.failures != 1 || saved(t, g.Name+"/*") != string(data) {
			t.Errorf("%s: %v after\n%s", g.Name, err, tr.out)
		}
	}
	if n := begin(t, "repaired").replayed; n != len(target.All) {
		t.Errorf("the next run replays %d of them", n)
	}
}

func TestASlowInputThatEndsIsNoFailure(t *testing.T) {
	t.Chdir(t.TempDir())
	tr := begin(t, "repaired")
	if must(t, tr.examine(t.Context(), target.Cases, casegen.Noise(1), "")); tr.failures > 0 ||
		tr.counts[target.Executions] != 1 {
		t.Errorf("%v after\n%s", tr.counts, tr.out)
	}
}

func TestAJobThatDiesIsAFailureWithNoStack(t *testing.T) {
	for end, says := range map[string]string{"panic": "panic: boom", "exit": "ended early"} {
		t.Chdir(t.TempDir())
		t.Setenv(envEnd, "")
		tr := begin(t, "repaired")
		t.Setenv(envEnd, end)
		_, err := tr.do(t.Context(), job{Kind: seedsJob})
		if out := fmt.Sprint(tr.out); !errors.Is(err, errBroken) ||
			saved(t, "crash_*.json") != "{}" || !strings.Contains(out, says) || strings.Contains(out, "goroutine") {
			t.Errorf("%s: %v after\n%s", end, err, out)
		}
	}
}

func TestAnInterruptEndsAJobAndBlamesNoInput(t *testing.T) {
	t.Chdir(t.TempDir())
	tr := begin(t, "repaired")
	t.Setenv(envEnd, "sleep")
	ctx, cancel := context.WithCancel(t.Context())
	time.AfterFunc(100*time.Millisecond, cancel)
	if _, err := tr.do(ctx, job{Kind: seedsJob}); !errors.Is(err, context.Canceled) || tr.failures > 0 {
		t.Errorf("%v after\n%s", err, tr.out)
	}
}

// A search that could not run must never pass for one that found nothing. Here "go" stands
// in for go-fuzz, and refuses its flags.
func TestAFuzzerThatStopsEarlyIsAnError(t *testing.T) {
	t.Chdir(t.TempDir())
	for worker, says := range map[string]string{"": "before its time", "127.0.0.1:0": "never reached a coordinator"} {
		tr := begin(t, "repaired")
		tr.worker = worker
		fuzzers, err := prepare(tr.config, tr)
		must(t, err)
		b := &build{tool: "go", done: make(chan struct{})}
		close(b.done)
		if err := search(t.Context(), fuzzers, b, tr); err == nil || !strings.Contains(err.Error(), says) {
			t.Errorf("error %v, want %q", err, says)
		}
	}
}

func TestAHeadlineSaysWhatAndWhere(t *testing.T) {
	const output = "panic: boom [recovered, repanicked]\n\ngoroutine 1 [running]:\n" +
		"github.com/vizing-audit/vizing/fuzz/internal/target.f()\n\t/src/fuzz/internal/target/target.go:3 +0x1\n" +
		"github.com/vizing-audit/vizing/spec.Shift(...)\n\t/src/spec/fan.go:61 +0x1\n"
	if got := headline(output); got != "panic: boom, at spec/fan.go:61" {
		t.Errorf("got %q", got)
	}
}
