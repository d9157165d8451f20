package main

import (
	"bufio"
	"context"
	"crypto/sha1"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"time"

	"github.com/vizing-audit/vizing/fuzz/internal/target"
	"github.com/vizing-audit/vizing/internal/atomicfile"
	"github.com/vizing-audit/vizing/internal/gen"
)

// noiseSeeds is enough random inputs to reach all the common branches. go-fuzz spends
// some 15,000 executions on each new input that it finds, so those should be the rare ones.
const noiseSeeds = 3000

// A fuzzer is one go-fuzz process.
type fuzzer struct {
	name, dir string
	command   []string
	time      time.Duration
	remote    bool // a worker, which ends when its coordinator does

	executions, coverage int64 // as go-fuzz last reported them
}

// prepare builds the targets and lays out the work folders. The readers get one
// process for a quarter of the time, beside the search for violations.
func prepare(ctx context.Context, c config, temp string) ([]*fuzzer, error) {
	tool, err := goTool(ctx, "-n", "go-fuzz")
	if err != nil {
		return nil, err
	}
	archive := filepath.Join(temp, "targets.zip")
	if c.coordinator == "" {
		fmt.Println("building the targets with go-fuzz-build")
		if _, err := goTool(ctx, "go-fuzz-build", "-o", archive, "./fuzz/internal/target"); err != nil {
			return nil, err
		}
	}
	if c.work == "" {
		c.work = temp
	}
	cases := &fuzzer{name: "cases", dir: filepath.Join(c.work, "cases"), time: c.time, remote: c.worker != ""}
	// Sonar copies compared values into the input, and a case's bytes are no such values.
	work := []string{tool, "-bin", archive, "-minimize=200ms", "-timeout=30"}
	cases.command = append(work[:len(work):len(work)], "-func=FuzzCase", "-sonar=false", "-procs", strconv.Itoa(c.procs))
	var seeds [][]byte
	for seed := range uint64(noiseSeeds) {
		seeds = append(seeds, gen.Noise(seed))
	}
	switch {
	case c.worker != "":
		cases.command = append(cases.command, "-worker", c.worker)
		return []*fuzzer{cases}, nil
	case c.coordinator != "":
		cases.command = []string{tool, "-coordinator", c.coordinator}
		return []*fuzzer{cases}, cases.seed(seeds)
	}
	readers := &fuzzer{name: "readers", dir: filepath.Join(c.work, "readers"), time: min(c.time, max(c.time/4, 10*time.Second))}
	readers.command = append(work, "-func=FuzzReaders", "-procs=1")
	if err := cases.seed(seeds); err != nil {
		return nil, err
	}
	return []*fuzzer{cases, readers}, readers.seed(target.ReaderSeeds())
}

func goTool(ctx context.Context, args ...string) (string, error) {
	var stderr strings.Builder
	cmd := exec.CommandContext(ctx, "go", append([]string{"tool"}, args...)...)
	cmd.Stderr = &stderr
	out, err := cmd.Output()
	if err != nil {
		return "", fmt.Errorf("go tool %s: %w\n%s%s", strings.Join(args, " "), err, out, stderr.String())
	}
	return strings.TrimSpace(string(out)), nil
}

// seed fills the work folder, and clears what an earlier run has crashed on: go-fuzz
// would not report that again.
func (f *fuzzer) seed(inputs [][]byte) error {
	f.command = append(f.command, "-workdir", f.dir)
	for _, stale := range []string{"crashers", "suppressions"} {
		if err := os.RemoveAll(filepath.Join(f.dir, stale)); err != nil {
			return err
		}
	}
	if err := os.MkdirAll(filepath.Join(f.dir, "corpus"), 0o755); err != nil {
		return err
	}
	for _, data := range inputs {
		// Under any name but its SHA-1, go-fuzz would treat a seed as a new input.
		if err := atomicfile.WriteBytes(filepath.Join(f.dir, "corpus", fmt.Sprintf("%x", sha1.Sum(data))), data); err != nil {
			return err
		}
	}
	return nil
}

var status = regexp.MustCompile(`execs: (\d+) .*cover: (\d+)`)

// run lets go-fuzz work for its time. It exits 0 even after a crash, so its exit
// code only tells whether it could run.
func (f *fuzzer) run(ctx context.Context) error {
	ctx, cancel := context.WithTimeout(ctx, f.time)
	defer cancel()
	cmd := exec.CommandContext(ctx, f.command[0], f.command[1:]...)
	cmd.Cancel = func() error { return cmd.Process.Signal(os.Interrupt) }
	cmd.WaitDelay = 5 * time.Second
	stderr, err := cmd.StderrPipe()
	if err != nil {
		return err
	}
	if err := cmd.Start(); err != nil {
		return err
	}
	var other []string
	began, printed := time.Now(), time.Now()
	for lines := bufio.NewScanner(stderr); lines.Scan(); {
		match := status.FindStringSubmatch(lines.Text())
		if match == nil {
			other = append(other[max(len(other)-20, 0):], lines.Text())
			continue
		}
		f.executions, _ = strconv.ParseInt(match[1], 10, 64) // the pattern has only digits
		f.coverage, _ = strconv.ParseInt(match[2], 10, 64)
		if time.Since(printed) > time.Minute {
			printed = time.Now()
			fmt.Fprintf(os.Stderr, "%6.0fs  %s: %d executions\n", time.Since(began).Seconds(), f.name, f.executions)
		}
	}
	err = cmd.Wait()
	if ctx.Err() != nil || f.remote && strings.Contains(strings.Join(other, "\n"), "connection is shut down") {
		return nil
	}
	return fmt.Errorf("go-fuzz stopped before its time (%v):\n%s", err, strings.Join(other, "\n"))
}

// inputs lists the files of a go-fuzz folder, less its notes on them.
func (f *fuzzer) inputs(folder string) []string {
	var paths []string
	entries, _ := os.ReadDir(filepath.Join(f.dir, folder)) // it may not be there yet
	for _, e := range entries {
		if filepath.Ext(e.Name()) == "" {
			paths = append(paths, filepath.Join(f.dir, folder, e.Name()))
		}
	}
	return paths
}
