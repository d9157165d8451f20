package main

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/vizing-audit/vizing/fuzz/internal/target"
	"github.com/vizing-audit/vizing/internal/atomicfile"
	"github.com/vizing-audit/vizing/internal/audit"
	"github.com/vizing-audit/vizing/internal/gen"
	"github.com/vizing-audit/vizing/internal/replay"
	"github.com/vizing-audit/vizing/internal/shrink"
	"github.com/vizing-audit/vizing/spec"
)

// shrinkTime bounds the shrinking of one failure; most take a fraction of a second.
const shrinkTime = 10 * time.Second

// A triage decides which crashes are new, and saves those.
type triage struct {
	corpus    string
	reading   spec.Amendments
	known     map[string]bool // failures, as "claim/cause"
	knownFile string
	handled   map[string]bool // crashers, by path
	began     time.Time
	saved     int
	failed    bool
}

// newTriage replays the corpus, and learns from it which failures are not new.
func newTriage(corpus, temp string) (*triage, error) {
	reading, err := target.Reading()
	if err != nil {
		return nil, err
	}
	t := &triage{corpus: corpus, reading: reading, known: map[string]bool{}, knownFile: filepath.Join(temp, "known"), handled: map[string]bool{}}
	os.Setenv(target.EnvKnown, t.knownFile)
	entries, err := replay.Load(corpus)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return nil, err
	}
	if reading != spec.Repaired() {
		t.known = replay.Known(entries)
	}
	for _, e := range entries {
		result, err := replay.Check(e.Case)
		if err != nil {
			return nil, fmt.Errorf("%s: %w", e.Name, err)
		}
		for _, p := range result.Problems {
			t.failed = true
			fmt.Printf("FAIL %s: %s\n", e.Name, p)
		}
		for id, causes := range result.Got.Violated { // it has failed the run already
			for _, cause := range causes {
				t.known[id+"/"+cause] = t.known[id+"/"+cause] || e.Amendments == spec.Repaired()
			}
		}
	}
	fmt.Printf("replayed %d cases of %s\n", len(entries), corpus)
	return t, t.publish()
}

func (t *triage) publish() error {
	maps.DeleteFunc(t.known, func(_ string, known bool) bool { return !known })
	return atomicfile.WriteBytes(t.knownFile, []byte(strings.Join(slices.Sorted(maps.Keys(t.known)), "\n")))
}

// collect handles the fuzzer's new crashers. go-fuzz writes a crasher's output last.
func (t *triage) collect(f *fuzzer) error {
	for _, path := range f.inputs("crashers") {
		info, err := os.Stat(path + ".output")
		if t.handled[path] || err != nil || info.Size() == 0 {
			continue
		}
		t.handled[path] = true
		data, err := os.ReadFile(path)
		output, outputErr := os.ReadFile(path + ".output")
		if err := errors.Join(err, outputErr); err != nil {
			return err
		}
		at, name := info.ModTime().Sub(t.began), filepath.Base(path)[:12]
		switch {
		case f.name == "readers":
			err = t.crash(at, filepath.Join("readers", name), data, output, "VIZING_CORPUS=%s go test ./fuzz -run TestReaderCorpus", t.absolute())
		case strings.HasPrefix(string(output), "panic: violated"):
			err = t.violation(at, data, output, name)
		default:
			err = t.crashOfCase(at, data, output, name)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func (t *triage) absolute() string {
	path, _ := filepath.Abs(t.corpus) // on an error the relative path would be as good
	return path
}

// violation shrinks and saves each failure of the input that is new.
func (t *triage) violation(at time.Duration, data, output []byte, name string) error {
	c := gen.Decode(data).With(t.reading)
	result, err := new(audit.Runner).Run(c)
	if err != nil || !result.Findings.Violated() { // a worker with another reading, or other code
		return t.crashOfCase(at, data, output, name)
	}
	for _, f := range audit.Failures(result.Findings) {
		if t.known[f.String()] {
			continue
		}
		t.known[f.String()] = true
		if err := t.publish(); err != nil {
			return err
		}
		ctx, cancel := context.WithTimeout(context.Background(), shrinkTime)
		small := shrink.Witness(ctx, c, f)
		cancel()
		path, err := replay.Save(t.corpus, f, small)
		if err != nil {
			return err
		}
		gap := "with these choices, no one amendment accounts for it"
		if small.Shows != nil {
			gap = "the amendment " + small.Shows.Amendment + " closes it"
		}
		t.failed, t.saved = true, t.saved+1
		fmt.Printf("%6.1fs  NEW %v, shrunk from %d edges to %d; %s\n         %s\n         replay: go run ./cmd/vizing audit %s\n",
			at.Seconds(), f, c.G.M(), small.G.M(), gap, small.Note, path)
	}
	return nil
}

// crashOfCase keeps a case that panics or hangs. Running it here would do the same, so it is not shrunk.
func (t *triage) crashOfCase(at time.Duration, data, output []byte, name string) error {
	name = "crash_" + name + ".json"
	return t.crash(at, name, gen.Decode(data).With(t.reading).Format(), output, "go run ./cmd/vizing audit %s", filepath.Join(t.corpus, name))
}

func (t *triage) crash(at time.Duration, name string, data, output []byte, replayFormat, place string) error {
	path := filepath.Join(t.corpus, name)
	if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
		return err
	}
	t.failed, t.saved = true, t.saved+1
	first, _, _ := strings.Cut(string(output), "\n")
	fmt.Printf("%6.1fs  NEW crash, saved as %s\n         %.300s\n         replay: %s\n", at.Seconds(), path, first, fmt.Sprintf(replayFormat, place))
	return atomicfile.WriteBytes(path, data)
}

// report says how much was tried. The marks are those of the seeds and of the inputs
// that go-fuzz has added to them.
func (t *triage) report(ctx context.Context, fuzzers []*fuzzer, worker bool) error {
	if worker {
		fmt.Println("the coordinator has the results")
		return nil
	}
	for _, f := range fuzzers {
		fmt.Printf("%s: %d executions, coverage %d, %d inputs in its corpus\n", f.name, f.executions, f.coverage, len(f.inputs("corpus")))
		if f.executions == 0 {
			fmt.Printf("%s: go-fuzz reported no executions; it takes about ten seconds to begin reporting\n", f.name)
		}
	}
	var r audit.Runner
	var summary audit.Summary
	for _, path := range fuzzers[0].inputs("corpus") {
		data, err := os.ReadFile(path)
		if err != nil {
			return err
		}
		result, err := r.Run(gen.Decode(data).With(t.reading))
		if err != nil {
			continue // too large to derandomize
		}
		summary.Add(result.Findings, func(audit.Failure) string { return "" })
		// A short search may have ended before go-fuzz came to this seed.
		if slices.ContainsFunc(audit.Failures(result.Findings), func(f audit.Failure) bool { return !t.known[f.String()] }) {
			if err := t.violation(time.Since(t.began), data, nil, filepath.Base(path)); err != nil {
				return err
			}
		}
	}
	marks := summary.Verdicts(t.reading).Marks
	var counts, zero []string
	for _, name := range slices.Sorted(maps.Keys(marks)) {
		if counts = append(counts, fmt.Sprintf("%s=%d", name, marks[name])); marks[name] == 0 {
			zero = append(zero, name)
		}
	}
	fmt.Println("marks, on that corpus of cases:", strings.Join(counts, " "))
	if zero != nil {
		fmt.Println("these marks stayed at zero, so the search says nothing of them:", strings.Join(zero, ", "))
	}
	switch {
	case t.saved > 0:
		fmt.Printf("FAIL: %d new failures are saved in %s; \"go run ./cmd/vizing replay %[2]s\" reruns them all\n", t.saved, t.corpus)
	case t.failed:
		fmt.Println("FAIL: the corpus does not replay as recorded")
	case ctx.Err() == nil:
		fmt.Println("ok: no new failure")
	}
	return nil
}
