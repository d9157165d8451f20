package main

import (
	"bufio"
	"context"
	"crypto/sha1"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"sync"
	"time"

	"github.com/vizing-audit/vizing/fuzz/internal/process"
	"github.com/vizing-audit/vizing/fuzz/internal/target"
	"github.com/vizing-audit/vizing/internal/support/atomicfile"
)

const (
	// triageRuns is how often go-fuzz runs each input of its corpus before it tries a new one.
	triageRuns = 3
	// linger is how long a worker goes on after its own end, since go-fuzz tells the coordinator late.
	linger = 30 * time.Second
	// dialTime is how long a worker tries to reach its coordinator.
	dialTime = time.Minute
)

// A fuzzer is one go-fuzz process.
type fuzzer struct {
	*target.Target
	quota
	dir, spool          string
	args                []string
	coordinator, worker bool

	handled map[string]bool // crashers, by path
	ended   bool
	cancel  context.CancelFunc // nil until it is launched
	exited  chan struct{}

	mu  sync.Mutex
	log log
}

// A log is what go-fuzz has printed.
type log struct {
	executions, coverage int64
	others               []string // the first lines that were no status
}

// prepare lays out the work folders. Beside the search of the cases, each other target
// gets one process for a quarter of the time.
func prepare(c config, t *triage) (fuzzers []*fuzzer, err error) {
	if c.work == "" {
		c.work = t.temp
	}
	for _, g := range target.All {
		f := &fuzzer{
			Target: g, dir: filepath.Join(c.work, g.Name), spool: filepath.Join(t.temp, g.Name+"-notes"),
			handled: map[string]bool{},
		}
		f.quota = quota{time: c.time, wait: c.wait, least: g.Least, required: g.Required, counts: target.Counts{}}
		procs := c.procs
		if g != target.Cases {
			f.time, procs = min(c.time, max(c.time/4, 10*time.Second)), 1
		}
		// go-fuzz's timeout goes by the wall clock, and would accuse an input of a busy machine's delay.
		// Sonar copies compared values into the input, and a case's bytes are no such values.
		f.args = []string{"-func", g.Func, "-minimize=200ms", "-timeout=86400",
			"-procs", strconv.Itoa(procs), fmt.Sprint("-sonar=", g.Decode == nil)}
		if err := os.Mkdir(f.spool, 0o700); err != nil {
			return nil, err
		}
		if c.worker != "" {
			f.worker, f.dir, f.linger = true, "", linger
			f.least += triageRuns * target.CaseSeeds
			f.args = append(f.args, "-worker", c.worker, "-connectiontimeout", min(dialTime, c.wait).String())
			return []*fuzzer{f}, nil
		}
		if c.coordinator != "" && g == target.Cases {
			f.coordinator, f.required, f.args = true, nil, []string{"-coordinator", c.coordinator}
		}
		if err := f.seed(t.seeds[g.Name]); err != nil {
			return nil, err
		}
		fuzzers = append(fuzzers, f)
	}
	return fuzzers, nil
}

// seed fills the work folder, and clears what an earlier run has crashed on: go-fuzz
// would not report that again.
func (f *fuzzer) seed(seeds [][]byte) error {
	f.args = append(f.args, "-workdir", f.dir)
	for _, stale := range []string{"crashers", "suppressions"} {
		if err := os.RemoveAll(filepath.Join(f.dir, stale)); err != nil {
			return err
		}
	}
	corpus := filepath.Join(f.dir, "corpus")
	if err := os.MkdirAll(corpus, 0o755); err != nil {
		return err
	}
	for _, data := range seeds {
		// Under any name but its SHA-1, go-fuzz would treat a seed as a new input.
		if err := atomicfile.WriteBytes(filepath.Join(corpus, fmt.Sprintf("%x", sha1.Sum(data))), data); err != nil {
			return err
		}
	}
	f.least += triageRuns * int64(len(inputs(corpus)))
	return nil
}

// launch starts go-fuzz. It exits 0 even after a crash, so its exit code tells nothing.
func (f *fuzzer) launch(ctx context.Context, b *build, t *triage) error {
	ctx, cancel := context.WithCancel(ctx)
	cmd := process.Command(ctx, b.tool, append(f.args, "-bin", b.archive)...)
	cmd.Env = t.environment(target.EnvSpool + "=" + f.spool)
	stderr, err := cmd.StderrPipe()
	if err == nil {
		err = cmd.Start()
	}
	if err != nil {
		cancel()
		return err
	}
	f.cancel, f.exited, f.launched = cancel, make(chan struct{}), time.Now()
	go func() {
		defer close(f.exited)
		for lines := bufio.NewScanner(stderr); lines.Scan(); {
			f.mu.Lock()
			f.log.add(lines.Text())
			f.mu.Unlock()
		}
		cmd.Cancel() // if go-fuzz died alone, its children are still there
		cmd.Wait()
	}()
	return nil
}

func (f *fuzzer) stop() {
	if f.ended = true; f.cancel != nil {
		f.cancel()
		<-f.exited
	}
}

var status = regexp.MustCompile(`execs: (\d+) .*cover: (\d+)`)

func (l *log) add(line string) {
	if match := status.FindStringSubmatch(line); match != nil {
		l.executions, _ = strconv.ParseInt(match[1], 10, 64) // the pattern has only digits
		l.coverage, _ = strconv.ParseInt(match[2], 10, 64)
	} else if len(l.others) < 10 { // what follows would be a stack
		l.others = append(l.others, line)
	}
}

func (l log) String() string { return strings.Join(l.others, "\n") }

func (f *fuzzer) readLog() log {
	f.mu.Lock()
	defer f.mu.Unlock()
	return f.log
}

// inputs lists the files of a folder of inputs, less go-fuzz's notes on them.
func inputs(folder string) (paths []string) {
	entries, _ := os.ReadDir(folder) // it may not be there yet
	for _, e := range entries {
		if !e.IsDir() && filepath.Ext(e.Name()) == "" {
			paths = append(paths, filepath.Join(folder, e.Name()))
		}
	}
	return paths
}
