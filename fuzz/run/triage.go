package main

import (
	"context"
	"crypto/sha1"
	"errors"
	"fmt"
	"io"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/vizing-audit/vizing/fuzz/internal/target"
	"github.com/vizing-audit/vizing/internal/support/atomicfile"
	"github.com/vizing-audit/vizing/spec"
)

// errBroken ends a run at a panic, a hang or a stall, which has been reported. The search
// would meet it again and again.
var errBroken = errors.New("the search cannot go on")

// A triage decides which failures are new, saves those, and keeps the run's record.
type triage struct {
	config
	out   io.Writer
	temp  string
	began time.Time

	known           map[string]bool // failures, as "claim/cause"
	seeds           map[string][][]byte
	counts          target.Counts // of the jobs
	replayed        int
	failures, saved int
}

func newTriage(c config, out io.Writer) *triage {
	return &triage{
		config: c, out: out, began: time.Now(), known: map[string]bool{},
		seeds: map[string][][]byte{}, counts: target.Counts{},
	}
}

func (t *triage) printf(format string, args ...any) { fmt.Fprintf(t.out, format, args...) }

// fail counts a failure, and prints its lines.
func (t *triage) fail(lines ...string) {
	t.failures++
	t.printf("%6.1fs  %s\n", time.Since(t.began).Seconds(), strings.Join(lines, "\n         "))
}

func (t *triage) knownFile() string { return filepath.Join(t.temp, "known") }

// learn lets the search go on past these failures.
func (t *triage) learn(failures ...string) error {
	for _, f := range failures {
		t.known[f] = true
	}
	return atomicfile.WriteBytes(t.knownFile(), []byte(strings.Join(slices.Sorted(maps.Keys(t.known)), "\n")))
}

// do runs a job, and deals with all that it finds.
func (t *triage) do(ctx context.Context, j job) (properties []propertyResult, err error) {
	err = t.spawn(ctx, j, func(e event, in input) error {
		t.counts.Add(e.Counts)
		switch {
		case e.Failure != nil:
			return t.violation(ctx, *e.Failure, in)
		case e.Problem != "":
			t.fail("FAIL " + e.Problem)
		case e.Known != nil:
			return t.learn(e.Known...)
		case e.Replayed != nil:
			t.replayed = *e.Replayed
			t.printf("replayed %d cases of %s\n", t.replayed, t.corpus)
		case e.Seed != nil:
			t.seeds[j.Target] = append(t.seeds[j.Target], *e.Seed)
		case e.Property != nil:
			properties = append(properties, *e.Property)
		}
		return nil
	})
	if c, ok := errors.AsType[*crash](err); ok && j.Kind == replayJob {
		t.fail("FAIL "+c.Name, c.why, t.replayCommand()) // it is saved already
		return nil, errBroken
	} else if ok {
		return nil, errors.Join(t.keep("crash", c.input, c.why), errBroken)
	}
	return properties, err
}

func (t *triage) checkProperties(ctx context.Context) error {
	if t.failures > 0 {
		t.printf("properties: left out, since the run has failed already\n")
		return nil
	}
	t.printf("properties: FUZZSEED=%d\n", t.seed)
	results, err := t.do(ctx, job{Kind: propertiesJob})
	if err != nil || t.failures > 0 {
		return err
	}
	return t.judgeProperties(results)
}

func (t *triage) judgeProperties(results []propertyResult) error {
	var passes, discarded int
	var short, unpromised []string
	for _, claim := range spec.AllClaims() {
		i := slices.IndexFunc(results, func(r propertyResult) bool { return r.Claim == claim.String() })
		if i >= 0 && results[i].Unpromised {
			unpromised = append(unpromised, claim.String())
		} else if i < 0 || !results[i].Enough {
			short = append(short, claim.String())
		} else {
			passes, discarded = passes+results[i].Passes, discarded+results[i].Discarded
		}
	}
	if short != nil {
		return undecided{fmt.Errorf("with FUZZSEED=%d, too few runs tested %s; a generator or a checker no longer reaches it",
			t.seed, strings.Join(short, ", "))}
	}
	t.printf("properties: %d claims, %d passes, %d runs discarded\n", len(results)-len(unpromised), passes, discarded)
	if unpromised != nil {
		t.printf("properties: no run of this reading tests %s, so the search says nothing of it\n",
			strings.Join(unpromised, ", "))
	}
	return nil
}

// violation shrinks and saves a failure, if it is new. What cannot be shrunk is saved as it came.
func (t *triage) violation(ctx context.Context, f target.Failure, in input) error {
	if t.known[f.Name] {
		return nil
	}
	var w *witness
	if in.Case != nil {
		// An error here is a smaller case that crashes, an interrupt, or one that keep will meet too.
		t.spawn(ctx, job{Kind: shrinkJob, Data: in.Case, Failure: f.Name}, func(e event, _ input) error {
			if e.Witness != nil {
				w = e.Witness
			}
			return nil
		})
	}
	if w == nil {
		return errors.Join(t.keep(f.Name, in, f.Detail), t.learn(f.Name))
	}
	t.saved++
	first, command := fmt.Sprintf("NEW %s in %s, shrunk from %d edges to %d", f.Name, in.Name, w.From, w.To), t.replayCommand()
	if w.Gap != "" {
		first, command = first+"; "+w.Gap, "replay: go run ./cmd/vizing audit "+quote(w.Path)
	}
	t.fail(first, w.Note, "saved as "+w.Path, command)
	return t.learn(f.Name)
}

// keep reports a failure, and saves its input unshrunk. With no input, it saves the report.
func (t *triage) keep(what string, in input, detail string) (err error) {
	lines := []string{"NEW " + what + " in " + in.Name, detail}
	stem, path := strings.ReplaceAll(what, "/", "_")+"_", ""
	switch {
	case in.Case != nil:
		path, err = save(t.corpus, stem, in.Case, ".json")
	case in.Target != "":
		path, err = save(filepath.Join(t.corpus, in.Target), "", in.Data, "")
	default:
		path, err = save(t.corpus, stem, []byte(strings.Join(lines, "\n")+"\n"), ".txt")
	}
	if err == nil {
		t.saved++
		if lines = append(lines, "saved as "+path); filepath.Ext(path) != ".txt" {
			lines = append(lines, t.replayCommand())
		}
	}
	t.fail(lines...)
	return err
}

// save names a file by its content, so that it replaces no other.
func save(dir, stem string, data []byte, extension string) (string, error) {
	if err := os.MkdirAll(dir, 0o755); err != nil {
		return "", err
	}
	sum := sha1.Sum(data)
	path := filepath.Join(dir, fmt.Sprintf("%s%x%s", stem, sum[:6], extension))
	return path, atomicfile.WriteBytes(path, data)
}

func (t *triage) replayCommand() string {
	return "replay: go run ./fuzz/run -replay -corpus " + quote(t.corpus)
}

// quote makes a path one word for a shell.
func quote(path string) string {
	if strings.Trim(path, "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789/._-") == "" {
		return path
	}
	return "'" + strings.ReplaceAll(path, "'", `'\''`) + "'"
}

// examine runs again an input that was slow, or that crashed with that headline. The job is
// neither instrumented nor at go-fuzz's low priority, so it tells slow from hung in seconds.
func (t *triage) examine(ctx context.Context, g *target.Target, data []byte, crashed string) error {
	if t.explains(crashed) {
		return nil
	}
	_, err := t.do(ctx, job{Kind: rerunJob, Target: g.Name, Data: data})
	if crashed == "" || errors.Is(err, errBroken) || t.explains(crashed) {
		return err
	}
	if err == nil {
		crashed += "; run alone it does not repeat, so it needs earlier inputs, or a worker has other code or another reading"
	}
	return errors.Join(err, t.keep("crash", input{Name: "an input of " + g.Name, Target: g.Name, Data: data}, crashed), errBroken)
}

// explains reports whether a crash was a target's report of failures that are all known by now.
func (t *triage) explains(crashed string) bool {
	names, ok := strings.CutPrefix(crashed, "panic: "+target.Violated+" ")
	return ok && !slices.ContainsFunc(strings.Fields(names), func(name string) bool { return !t.known[name] })
}
