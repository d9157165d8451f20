package cli

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"github.com/vizing-audit/vizing/internal/audit"
	"github.com/vizing-audit/vizing/internal/audit/findings"
	"github.com/vizing-audit/vizing/internal/casefile"
	"github.com/vizing-audit/vizing/internal/explore"
	"github.com/vizing-audit/vizing/internal/page"
	"github.com/vizing-audit/vizing/internal/progress"
	"github.com/vizing-audit/vizing/internal/replay"
	"github.com/vizing-audit/vizing/internal/shrink"
	"github.com/vizing-audit/vizing/invariants"
	"github.com/vizing-audit/vizing/spec"
)

func init() { commands = append(commands, newExplore) }

type exploreCommand struct {
	*cobra.Command
	run                 *runFlags
	input               *inputFlags
	maxEdges, maxStates int
	time                time.Duration
	out, html           string
	json, passes        bool

	saved   map[audit.Failure]string
	shown   map[audit.Failure]*invariants.Violation // as the saved case shows it
	total   audit.Summary
	first   *exploreReport
	count   int
	partial bool // the search was cut short, whatever the exit code
	code    exitCode
}

type exploreReport struct {
	Source    string         `json:"source"`
	Algorithm spec.Algorithm `json:"algorithm"`
	Blocking  spec.Blocking  `json:"blocking"`
	T         []string       `json:"T"`
	Graphs    int            `json:"graphs"`
	Starts    int64          `json:"starts"`
	States    int64          `json:"states"`
	Runs      int64          `json:"runs"`
	Frozen    int64          `json:"frozen"`
	Complete  bool           `json:"complete"`
	Covered   string         `json:"covered"`
	// Of the amendments that concern the algorithm, those whose gap the search came to, and the others.
	Exercised    []string `json:"exercised"`
	NotExercised []string `json:"not_exercised"`
	audit.Verdicts

	setup     spec.Setup
	witnesses []page.Witness
}

func newExplore() *cobra.Command {
	c := &exploreCommand{saved: map[audit.Failure]string{}, shown: map[audit.Failure]*invariants.Violation{}, Command: &cobra.Command{
		Use:   "explore [FILE...]",
		Short: "Try every open choice, from a case, a graph, or every small graph",
		Long: `explore is bounded model checking. For a case it tries every open choice from the
case's start. For a graph it does so from every start coloring, with T = 1, 2, 3 and
unbounded unless -T is given. A run that freezes is an ordinary outcome.

It exits 1 on a violation, and 3 if a budget or Ctrl-C cut the search short.`,
		Example: `  vizing explore corpus/shared-path.json
  vizing explore --max-edges 5 --algorithm faster --reading literal --out found
  nauty-geng -cq 6 5:6 0/4 | vizing explore -`,
	}}
	c.run, c.input = addRunFlags(c.Command, spec.Basic), addInputFlags(c.Command)
	flags := c.Flags()
	flags.IntVar(&c.maxEdges, "max-edges", 0, "explore every graph of up to `N` edges, N ≤ 10")
	flags.IntVar(&c.maxStates, "max-states", 20_000_000, "give up on an input with more than `N` states for one graph and T; each takes about 200 bytes")
	flags.BoolVar(&c.passes, "passes", false, "for graphs, follow each class through every α, which covers the blame inequalities too and is far slower")
	flags.DurationVar(&c.time, "time", 0, "give up after this `duration` (default: no limit)")
	flags.StringVar(&c.out, "out", "", "keep a shrunk witness of each failure in `folder`")
	flags.BoolVar(&c.json, "json", false, "print each report as one line of JSON")
	addPageFlag(c.Command, &c.html)
	c.RunE = func(_ *cobra.Command, paths []string) error {
		if err := c.checkFlags(paths); err != nil {
			return err
		}
		defer spaceOutCollections()()
		ctx, cancel := context.WithCancelCause(context.WithoutCancel(c.Context()))
		defer cancel(nil)
		defer context.AfterFunc(c.Context(), func() { cancel(errors.New("it was interrupted")) })()
		if c.time > 0 {
			defer time.AfterFunc(c.time, func() { cancel(fmt.Errorf("the time limit of %v ran out", c.time)) }).Stop()
		}
		if err := c.exploreAll(ctx, paths); err != nil {
			return err
		}
		return c.finish()
	}
	return c.Command
}

func (c *exploreCommand) checkFlags(paths []string) error {
	switch {
	case c.run.given("max-edges") == (len(paths) > 0):
		return errors.New(`give either files or --max-edges; "-" is standard input`)
	case len(paths) == 0 && (c.maxEdges < 1 || c.maxEdges > 10):
		return fmt.Errorf("--max-edges is %d; it must be from 1 to 10", c.maxEdges)
	case c.maxStates < 1 || c.time < 0:
		return errors.New("--max-states and --time must be positive")
	case len(paths) == 0 && c.run.given("start"):
		return errors.New("--max-edges tries every start, so it takes no --start")
	}
	if err := c.run.parse(); err != nil || c.out == "" {
		return err
	}
	return os.MkdirAll(c.out, 0o755) // before the search, which may take hours
}

func (c *exploreCommand) lengths() []int64 {
	if c.run.given("truncate") {
		return []int64{c.run.t}
	}
	return []int64{0, 1, 2, 3}
}

func (c *exploreCommand) exploreAll(ctx context.Context, paths []string) error {
	if len(paths) == 0 {
		base := &casefile.Case{Setup: c.run.parsed, Seed: c.run.seed}
		base.G, _ = spec.NewGraph(0, nil)
		return c.explore(fmt.Sprintf("--max-edges %d", c.maxEdges), base, c.lengths(), func(s *explore.Search) (string, error) {
			reached, err := s.AllGraphs(ctx, base, c.maxEdges, c.lengths())
			kind := "graph"
			if base.Algorithm == spec.Bipartite {
				kind = "bipartite graph"
			}
			return fmt.Sprintf("every %s of up to %d edges, %s", kind, reached, s.Covers(base.Algorithm, c.lengths())), err
		})
	}
	for in := range c.input.inputs(c.Command, paths) {
		if err := in.notTrace(); err != nil {
			if c.Context().Err() != nil && c.count > 0 {
				c.code, c.partial = worse(c.code, exitIncomplete), true
				return nil
			}
			return err
		}
		run, err := c.run.caseFor(in)
		if err != nil {
			return err
		}
		lengths, search := []int64{run.T}, func(s *explore.Search) (string, error) { return s.Case(ctx, run) }
		if in.c == nil && !c.run.given("start") {
			lengths, search = c.lengths(), func(s *explore.Search) (string, error) {
				return s.Covers(run.Algorithm, c.lengths()), s.Graph(ctx, run, c.lengths())
			}
		}
		if err := c.explore(in.g.Source, run, lengths, search); err != nil {
			return err
		}
		if ctx.Err() != nil {
			c.code, c.partial = worse(c.code, exitIncomplete), true
			fmt.Fprintf(c.ErrOrStderr(), "vizing: %v; any input after %s was not explored\n", context.Cause(ctx), in.g.Source)
			break
		}
	}
	return nil
}

// explore runs one search and prints its report at once: the next may take hours.
func (c *exploreCommand) explore(source string, run *casefile.Case, lengths []int64, search func(*explore.Search) (string, error)) error {
	if err := explore.Check(run); err != nil {
		return fmt.Errorf("%s: %w", source, err)
	}
	bar := progress.New(c.ErrOrStderr(), "runs", -1)
	s := &explore.Search{MaxStates: c.maxStates, WholePasses: c.passes, Progress: bar.Add}
	covered, err := search(s)
	if bar.Done(); err != nil {
		return fmt.Errorf("%s: %w", source, err)
	}
	r := &exploreReport{
		Source: source, Algorithm: run.Algorithm, Blocking: run.Blocking, T: explore.LengthNames(lengths),
		Graphs: s.Graphs, Starts: s.Starts, States: s.States, Runs: s.Summary.Runs, Frozen: s.Summary.Frozen,
		Complete: s.Cut == "", Covered: covered, setup: run.Setup,
	}
	if !r.Complete && c.maxEdges == 0 {
		r.Covered = "only a part of: " + covered
	}
	if !r.Complete {
		r.Covered += "; then " + s.Cut
		c.code, c.partial = worse(c.code, exitIncomplete), true
	}
	for _, w := range s.Witnesses {
		if err := c.keep(r, w); err != nil {
			return err
		}
		if path := c.saved[w.Failure]; path != "" {
			s.Summary.Replace(w.Failure, path, c.shown[w.Failure])
		} else {
			s.Summary.Replace(w.Failure, source, nil)
		}
		c.code = exitViolated
	}
	r.Verdicts = s.Summary.Verdicts(run.Amendments)
	r.Exercised, r.NotExercised = findings.Exercised(run.Algorithm, r.Marks)
	c.total.Merge(&s.Summary)
	if c.count++; c.first == nil {
		c.first = r
	} else {
		c.first.witnesses = append(c.first.witnesses, r.witnesses...)
	}
	if c.json {
		return printJSON(c.OutOrStdout(), r)
	}
	return r.printHeadline(c.OutOrStdout())
}

// keep shrinks the first witness of a failure, and saves it if --out is given.
func (c *exploreCommand) keep(r *exploreReport, w explore.Witness) (err error) {
	if _, known := c.saved[w.Failure]; known {
		return nil
	}
	small := shrink.Witness(c.Context(), w.Case, w.Failure)
	result, err := new(audit.Runner).Run(small)
	if err != nil {
		return err
	}
	c.shown[w.Failure] = w.In(result.Findings)
	if c.saved[w.Failure] = ""; c.out != "" {
		c.saved[w.Failure], err = replay.Save(c.out, w.Failure, small)
	}
	r.witnesses = append(r.witnesses, page.Witness{Failure: w.Failure, Name: cmp.Or(c.saved[w.Failure], w.Failure.String()), Case: small})
	return err
}

func (r *exploreReport) printHeadline(w io.Writer) error {
	status, verdict := "complete", "no violation"
	if !r.Complete {
		status = "INCOMPLETE"
	}
	if r.Violated() {
		verdict = "VIOLATED"
	}
	_, err := fmt.Fprintf(w, "%s: %s; %s; %s starts, %s states, %s runs, %s frozen\n%s\n%s", r.Source, status, verdict,
		grouped(r.Starts), grouped(r.States), grouped(r.Runs), grouped(r.Frozen), wrapped("covered: "+r.Covered, "  "), r.exercisedText())
	return err
}

func (r *exploreReport) exercisedText() (text string) {
	if len(r.Exercised) > 0 {
		text = wrapped("amendments exercised: "+strings.Join(r.Exercised, ", "), "  ") + "\n"
	}
	if len(r.NotExercised) > 0 {
		text += wrapped("not exercised, so this search says nothing of them: "+strings.Join(r.NotExercised, ", "), "  ") + "\n"
	}
	return text
}

// finish prints the table of all the inputs together.
func (c *exploreCommand) finish() error {
	if err := writePage(c.html, c.page); err != nil {
		return err
	}
	if c.json || c.first == nil {
		return c.code.orNil()
	}
	out, s := &heldWriter{to: c.OutOrStdout()}, &c.first.setup
	verdicts := c.total.Verdicts(s.Amendments)
	applies := make([]bool, len(verdicts.Claims))
	for claim := range applies {
		applies[claim] = audit.Applies(spec.Claim(claim), s)
	}
	fmt.Fprintf(out, "\n%s algorithm, %s reading, %s blocking\n\n", s.Algorithm, readingText(verdicts), s.Blocking)
	printClaims(out, verdicts, applies)
	printIncidents(out, verdicts.Claims, nil)
	if verdicts.Violated() && c.out == "" {
		fmt.Fprintln(out, "\nAdd --out FOLDER to keep each witness as a case.")
	}
	if err := out.Flush(); err != nil {
		return err
	}
	return c.code.orNil()
}
