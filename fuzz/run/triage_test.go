package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/vizing-audit/vizing/fuzz/internal/target"
	"github.com/vizing-audit/vizing/internal/audit"
	"github.com/vizing-audit/vizing/internal/gen"
	"github.com/vizing-audit/vizing/internal/replay"
	"github.com/vizing-audit/vizing/spec"
)

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// begin is the triage of a run with that reading, on the folder "corpus".
func begin(t *testing.T, reading string) *triage {
	t.Setenv(target.EnvReading, reading)
	t.Setenv(target.EnvWithout, "")
	t.Setenv(target.EnvKnown, "")
	tr, err := newTriage("corpus", t.TempDir())
	must(t, err)
	return tr
}

// crashed lays out the folder that go-fuzz leaves after a crash.
func crashed(t *testing.T, name string, data []byte, output string) *fuzzer {
	f := &fuzzer{name: name, dir: t.TempDir()}
	path := filepath.Join(f.dir, "crashers", "0123456789abcdef")
	must(t, os.Mkdir(filepath.Dir(path), 0o755))
	must(t, os.WriteFile(path, data, 0o644))
	must(t, os.WriteFile(path+".output", []byte(output), 0o644))
	return f
}

// violating finds bytes whose case has one failure as printed.
func violating(t *testing.T) ([]byte, audit.Failure) {
	for seed := range uint64(1000) {
		result, err := new(audit.Runner).Run(gen.Decode(gen.Noise(seed)).With(spec.Literal()))
		must(t, err)
		if failures := audit.Failures(result.Findings); len(failures) == 1 {
			return gen.Noise(seed), failures[0]
		}
	}
	t.Fatal("no case fails")
	return nil, audit.Failure{}
}

func TestAFailureIsSavedOnceAndThenKnown(t *testing.T) {
	t.Chdir(t.TempDir())
	data, failure := violating(t)
	first := begin(t, "literal")
	for range 2 {
		must(t, first.collect(crashed(t, "cases", data, "panic: violated "+failure.String())))
	}
	entries, err := replay.Load("corpus")
	must(t, err)
	published, err := os.ReadFile(first.knownFile)
	must(t, err)
	if !first.failed || len(entries) != 1 || !replay.Known(entries)[failure.String()] || string(published) != failure.String() {
		t.Fatalf("failed %v, %d cases saved, %q published", first.failed, len(entries), published)
	}

	second := begin(t, "literal")
	if must(t, second.collect(crashed(t, "cases", data, "panic: violated"))); second.failed || second.saved > 0 {
		t.Error("the next run fails on the known failure")
	}
	if repaired := begin(t, "repaired"); len(repaired.known) > 0 {
		t.Errorf("the repaired reading would pass over %v", repaired.known)
	}

	entries[0].Expect = nil
	must(t, os.WriteFile(entries[0].Name, entries[0].Format(), 0o644))
	if !begin(t, "literal").failed {
		t.Error("a corpus that does not replay fails no run")
	}
}

func TestACrashIsSavedAsItCame(t *testing.T) {
	t.Chdir(t.TempDir())
	data := gen.Noise(1)
	for _, x := range []struct{ fuzzer, output, file, want string }{
		{"readers", "panic: index out of range", "readers/0123456789ab", string(data)},
		{"cases", "program hanged", "crash_0123456789ab.json", string(gen.Decode(data).Format())},
	} {
		tr := begin(t, "repaired")
		if must(t, tr.collect(crashed(t, x.fuzzer, data, ""))); tr.failed {
			t.Error("a crasher was taken before its output was written")
		}
		must(t, tr.collect(crashed(t, x.fuzzer, data, x.output)))
		if got, err := os.ReadFile(filepath.Join("corpus", x.file)); err != nil || string(got) != x.want || !tr.failed {
			t.Errorf("%s: failed %v, saved %q: %v", x.fuzzer, tr.failed, got, err)
		}
	}
}

// A search that could not run must never pass for one that found nothing.
func TestAFuzzerThatStopsEarlyIsAnError(t *testing.T) {
	t.Chdir(t.TempDir())
	f := &fuzzer{name: "cases", dir: t.TempDir(), time: time.Minute, command: []string{"go", "version"}}
	if err := search(t.Context(), config{}, []*fuzzer{f}, begin(t, "repaired")); err == nil || !strings.Contains(err.Error(), "before its time") {
		t.Errorf("error %v", err)
	}
}

func TestBadSettingsAreRefused(t *testing.T) {
	for _, c := range []config{{procs: 1}, {time: time.Second}, {time: time.Second, procs: 1, coordinator: "a", worker: "b"}} {
		if _, err := fuzz(t.Context(), c); err == nil {
			t.Errorf("%+v is accepted", c)
		}
	}
}
