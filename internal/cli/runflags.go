package cli

import (
	"errors"
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"github.com/vizing-audit/vizing/internal/format"
	"github.com/vizing-audit/vizing/internal/format/casefile"
	"github.com/vizing-audit/vizing/internal/generate/casegen"
	"github.com/vizing-audit/vizing/spec"
)

// runFlags are the flags that describe a run. Each one that is given overrides a case's field.
type runFlags struct {
	cmd                                 *cobra.Command
	algorithm, reading, blocking, start string
	lambda, epsilon                     string
	without                             []string
	t                                   int64
	seed                                uint64
	parsed                              spec.Setup
}

// setupFlags names those that describe a run, less its reading and its seed.
var setupFlags = []string{"algorithm", "blocking", "start", "truncate", "lambda", "epsilon"}

var starts = []string{"empty", "stuck"}

func addRunFlags(cmd *cobra.Command, algorithm spec.Algorithm) *runFlags {
	f, flags := &runFlags{cmd: cmd}, cmd.Flags()
	enum := func(p *string, name, value, usage string, values []string) {
		flags.StringVar(p, name, value, usage+": "+strings.Join(values, ", "))
		completeWith(cmd, name, values...)
	}
	enum(&f.algorithm, "algorithm", string(algorithm), "the `algorithm`", casefile.Strings(casefile.Algorithms))
	enum(&f.reading, "reading", "repaired", "the `reading` of the paper", casefile.Readings)
	enum(&f.blocking, "blocking", "random", "the `rule` for blocking edges", casefile.Strings(casefile.Blockings))
	enum(&f.start, "start", "empty", "the start `coloring`", starts)
	flags.StringSliceVar(&f.without, "without", nil, "`amendments` to switch off; \"vizing claims\" lists them")
	flags.Int64VarP(&f.t, "truncate", "T", 0, "the truncation `length` T (default: the paper's)")
	flags.StringVar(&f.lambda, "lambda", "2", "the `λ` > 1 of greedy and uniform blocking")
	flags.StringVar(&f.epsilon, "epsilon", "", "split as in Lemma 3.4, for (1+`ε`)Δ colors")
	flags.Uint64Var(&f.seed, "seed", 0, "the `seed` of everything random")
	return f
}

func (f *runFlags) given(name string) bool { return f.cmd.Flags().Changed(name) }

// parse checks the flags before any input is read.
func (f *runFlags) parse() (err error) {
	s := &f.parsed
	s.Algorithm, s.Blocking, s.T = spec.Algorithm(f.algorithm), spec.Blocking(f.blocking), f.t
	errs := []error{
		casefile.OneOf("--algorithm", s.Algorithm, casefile.Algorithms),
		casefile.OneOf("--blocking", s.Blocking, casefile.Blockings),
		casefile.OneOf("--start", f.start, starts),
	}
	s.Amendments, err = casefile.ParseReading(f.reading, f.without)
	errs = append(errs, err)
	if f.given("truncate") && f.t < 1 {
		errs = append(errs, fmt.Errorf("-T is %d; it must be at least 1", f.t))
	}
	if f.given("lambda") {
		s.Lambda, err = casefile.ParseLambda(f.lambda)
		errs = append(errs, err)
	}
	if f.given("epsilon") {
		s.Epsilon, err = casefile.ParseEpsilon(f.epsilon)
		errs = append(errs, err)
	}
	return errors.Join(errs...)
}

// refuse is an error if one of the flags was given where it means nothing.
func (f *runFlags) refuse(why string, names ...string) error {
	for _, name := range names {
		if f.given(name) {
			return fmt.Errorf("--%s %s", name, why)
		}
	}
	return nil
}

func (f *runFlags) givenReading() bool { return f.given("reading") || f.given("without") }

// caseFor makes the case for an input: the flags alone for a graph, and for a case
// its own fields under the flags that were given.
func (f *runFlags) caseFor(in format.Input) (*casefile.Case, error) {
	if in.Trace != nil {
		return nil, fmt.Errorf("%s is a trace; only \"vizing audit\" reads traces", in.Trace.Name())
	}
	if in.Err != nil {
		return nil, in.Err
	}
	c := &casefile.Case{Setup: f.parsed, Seed: f.seed}
	if in.Case != nil {
		*c = *in.Case
		f.override(c)
	}
	c.G = in.Graph.Graph
	if f.start == "stuck" {
		c.Start, c.FirstAlpha = casegen.Stuck(c.Setup, c.Seed), 0
	} else if f.given("start") {
		c.Start, c.FirstAlpha = nil, 0
	}
	err := c.Validate(in.Graph.Name)
	if errors.Is(err, casefile.ErrClasses) { // they were legal for the case's own algorithm
		fmt.Fprintf(f.cmd.ErrOrStderr(),
			"vizing: warning: %s: the classes do not suit --algorithm %s, and are left out\n",
			in.Graph.Source, c.Algorithm)
		c.Classes, err = nil, nil
	}
	if err != nil {
		return nil, fmt.Errorf("%s: %w", in.Graph.Source, err)
	}
	return c, nil
}

func (f *runFlags) override(c *casefile.Case) {
	for name, set := range map[string]func(){
		"algorithm": func() { c.Algorithm = f.parsed.Algorithm },
		"blocking":  func() { c.Blocking = f.parsed.Blocking },
		"truncate":  func() { c.T = f.t },
		"lambda":    func() { c.Lambda = f.parsed.Lambda },
		"epsilon":   func() { c.Epsilon = f.parsed.Epsilon },
		"seed":      func() { c.Seed = f.seed },
	} {
		if f.given(name) {
			set()
		}
	}
	if f.givenReading() {
		c.Amendments = f.parsed.Amendments
	}
}
