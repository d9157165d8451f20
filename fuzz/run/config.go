package main

import (
	"errors"
	"flag"
	"fmt"
	"io"
	"math/rand/v2"
	"os"
	"os/user"
	"path/filepath"
	"runtime"
	"strings"
	"time"

	"github.com/vizing-audit/vizing/internal/format/casefile"
)

type config struct {
	time, wait          time.Duration
	seed                int64
	reading, without    string
	corpus, work        string
	coordinator, worker string
	procs               int
	replay              bool
}

func parseConfig(args []string, stderr io.Writer) (c config, err error) {
	flags := flag.NewFlagSet("fuzz", flag.ContinueOnError)
	flags.SetOutput(stderr)
	flags.DurationVar(&c.time, "time", time.Minute, "how long to search, from the first execution")
	flags.DurationVar(&c.wait, "wait", 5*time.Minute, "how much longer a target may take to begin, and to do its least work")
	flags.Int64Var(&c.seed, "seed", rand.Int64N(1<<32), "the seed of the properties; by default a fresh one")
	flags.StringVar(&c.reading, "reading", "repaired", "repaired or literal")
	flags.StringVar(&c.without, "without", "", "amendments to switch off, with commas between")
	flags.StringVar(&c.corpus, "corpus", "corpus", "the folder of known failures, which gets the new ones")
	flags.StringVar(&c.work, "work", "", "a folder in which go-fuzz's inputs outlive the run")
	flags.StringVar(&c.coordinator, "coordinator", "", "leave the cases to workers, listening at this host:port")
	flags.StringVar(&c.worker, "worker", "", "only work, for the coordinator at this host:port")
	flags.IntVar(&c.procs, "procs", runtime.GOMAXPROCS(0), "the number of processes that search the cases")
	flags.BoolVar(&c.replay, "replay", false, "only replay the corpus")
	if err := flags.Parse(args); err != nil {
		return c, err
	}
	switch {
	case flags.NArg() > 0:
		return c, fmt.Errorf("%q is no flag", flags.Arg(0))
	case c.time <= 0 || c.wait <= 0 || c.procs < 1:
		return c, errors.New("the time, the wait and the processes must be positive")
	case c.coordinator != "" && c.worker != "":
		return c, errors.New("a run is coordinator or worker, not both")
	case c.corpus == "":
		return c, errors.New("the corpus needs a name")
	}
	if _, err := casefile.ParseReading(c.reading,
		strings.FieldsFunc(c.without, func(r rune) bool { return r == ',' })); err != nil {
		return c, err
	}
	if c.corpus, err = expandHome(c.corpus); err != nil || c.work == "" {
		return c, err
	}
	if c.work, err = expandHome(c.work); err != nil {
		return c, err
	}
	c.work, err = filepath.Abs(c.work) // which leaves go-fuzz nothing to expand in its own way
	return c, err
}

// expandHome does to ~ and ~user what a shell does not do in every place.
func expandHome(path string) (string, error) {
	first, rest, _ := strings.Cut(filepath.ToSlash(path), "/")
	name, tilde := strings.CutPrefix(first, "~")
	if !tilde {
		return path, nil
	}
	if name == "" {
		home, err := os.UserHomeDir()
		return filepath.Join(home, rest), err
	}
	u, err := user.Lookup(name)
	if err != nil {
		return "", fmt.Errorf("%s: %w", path, err)
	}
	return filepath.Join(u.HomeDir, rest), nil
}
