// Run is "make fuzz". It drives go-fuzz, and turns each new failure into a small
// case in the corpus. It exits 0 if it found nothing new, 1 if it did, 2 if it could
// not search, and 3 if it was interrupted.
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"os"
	"os/signal"
	"runtime"
	"syscall"
	"time"

	"github.com/vizing-audit/vizing/fuzz/internal/target"
)

type config struct {
	time                time.Duration
	corpus, work        string
	coordinator, worker string
	procs               int
}

func main() {
	var c config
	flag.DurationVar(&c.time, "time", time.Minute, "how long to search")
	reading := flag.String("reading", "repaired", "repaired or literal")
	without := flag.String("without", "", "amendments to switch off, with commas between")
	flag.StringVar(&c.corpus, "corpus", "corpus", "the folder of known failures, which gets the new ones")
	flag.StringVar(&c.work, "work", "", "a folder in which go-fuzz's inputs outlive the run")
	flag.StringVar(&c.coordinator, "coordinator", "", "only coordinate, listening at this host:port")
	flag.StringVar(&c.worker, "worker", "", "only work, for the coordinator at this host:port")
	flag.IntVar(&c.procs, "procs", runtime.GOMAXPROCS(0), "the number of fuzzing processes")
	flag.Parse()
	os.Setenv(target.EnvReading, *reading)
	os.Setenv(target.EnvWithout, *without)

	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	failed, err := fuzz(ctx, c)
	interrupted := ctx.Err() != nil
	stop()
	if err != nil && !interrupted {
		fmt.Fprintln(os.Stderr, "fuzz:", err)
	}
	switch {
	case failed:
		os.Exit(1)
	case interrupted:
		fmt.Println("interrupted; the search is incomplete")
		os.Exit(3)
	case err != nil:
		os.Exit(2)
	}
}

func fuzz(ctx context.Context, c config) (failed bool, err error) {
	if c.time <= 0 || c.procs < 1 || c.coordinator != "" && c.worker != "" {
		return false, errors.New("the time and the processes must be positive, and a run is coordinator or worker, not both")
	}
	temp, err := os.MkdirTemp("", "vizing-fuzz")
	if err != nil {
		return false, err
	}
	defer os.RemoveAll(temp)
	t, err := newTriage(c.corpus, temp)
	if err != nil {
		return false, err
	}
	fuzzers, err := prepare(ctx, c, temp)
	if err != nil {
		return t.failed, err
	}
	if err := search(ctx, c, fuzzers, t); err != nil {
		return t.failed, err
	}
	if c.coordinator != "" && fuzzers[0].executions == 0 && ctx.Err() == nil {
		return t.failed, errors.New("no worker has reported any work")
	}
	err = t.report(ctx, fuzzers, c.worker != "")
	return t.failed, err
}

// search runs the fuzzers, and looks at their crashes as they come: a failure that
// has been saved no longer crashes, so the search goes on past it at full speed.
func search(ctx context.Context, c config, fuzzers []*fuzzer, t *triage) error {
	fmt.Printf("searching for %v\n", c.time)
	t.began = time.Now()
	ctx, cancel := context.WithCancel(ctx)
	ended := make(chan error, len(fuzzers))
	for _, f := range fuzzers {
		go func() { ended <- f.run(ctx) }()
	}
	var errs []error
	for tick := time.Tick(200 * time.Millisecond); len(errs) < len(fuzzers); {
		var err error
		select {
		case err = <-ended:
			errs = append(errs, err)
		case <-tick:
		}
		for _, f := range fuzzers {
			err = errors.Join(err, t.collect(f))
		}
		if err != nil {
			cancel()
			for range len(fuzzers) - len(errs) {
				<-ended
			}
			return err
		}
	}
	cancel()
	return nil
}
