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
	"github.com/vizing-audit/vizing/internal/cli/progress"
	"github.com/vizing-audit/vizing/internal/explore"
	"github.com/vizing-audit/vizing/internal/format/casefile"
	"github.com/vizing-audit/vizing/spec"
)

func init() { commands = append(commands, newExplore) }

type exploreCommand struct {
	*cobra.Command
	run                 *runFlags
	input               *inputFlags
	maxEdges, maxStates int
	time                time.Duration
	html                string
	json, passes        bool
	total               explore.Total
}

func newExplore() *cobra.Command {
	c := &exploreCommand{Command: &cobra.Command{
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
	flags.IntVar(&c.maxStates, "max-states", 20_000_000,
		"give up on an input with more than `N` states for one graph and T; each takes about 200 bytes")
	flags.BoolVar(&c.passes, "passes", false,
		"for graphs, follow each class through every α, which covers the blame inequalities too and is far slower")
	flags.DurationVar(&c.time, "time", 0, "give up after this `duration` (default: no limit)")
	flags.StringVar(&c.total.Folder, "out", "", "keep a shrunk witness of each failure in `folder`")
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
	if err := c.run.parse(); err != nil || c.total.Folder == "" {
		return err
	}
	return os.MkdirAll(c.total.Folder, 0o755) // before the search, which may take hours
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
		if (in.Err != nil || in.Trace != nil) && c.Context().Err() != nil && c.total.Inputs > 0 {
			c.total.Partial = true
			return nil
		}
		run, err := c.run.caseFor(in)
		if err != nil {
			return err
		}
		lengths, search := []int64{run.T}, func(s *explore.Search) (string, error) { return s.Case(ctx, run) }
		if in.Case == nil && !c.run.given("start") {
			lengths, search = c.lengths(), func(s *explore.Search) (string, error) {
				return s.Covers(run.Algorithm, c.lengths()), s.Graph(ctx, run, c.lengths())
			}
		}
		if err := c.explore(in.Graph.Source, run, lengths, search); err != nil {
			return err
		}
		if ctx.Err() != nil {
			c.total.Partial = true
			fmt.Fprintf(c.ErrOrStderr(), "vizing: %v; any input after %s was not explored\n", context.Cause(ctx), in.Graph.Source)
			break
		}
	}
	return nil
}

// explore runs one search and prints its report at once: the next may take hours.
func (c *exploreCommand) explore(source string, run *casefile.Case, lengths []int64,
	search func(*explore.Search) (string, error)) error {
	if err := explore.Check(run); err != nil {
		return fmt.Errorf("%s: %w", source, err)
	}
	bar := progress.New(c.ErrOrStderr(), "runs", -1)
	s := &explore.Search{MaxStates: c.maxStates, WholePasses: c.passes, Progress: bar.Add}
	covered, err := search(s)
	if bar.Done(); err != nil {
		return fmt.Errorf("%s: %w", source, err)
	}
	if s.Cut != "" && c.maxEdges == 0 {
		covered = "only a part of: " + covered
	}
	r := s.Report(source, run, lengths, covered)
	if err := c.total.Add(c.Context(), s, r); err != nil {
		return err
	}
	if c.json {
		return printJSON(c.OutOrStdout(), r)
	}
	return printExplored(c.OutOrStdout(), r)
}

func printExplored(w io.Writer, r *explore.Report) error {
	status, verdict := "complete", "no violation"
	if !r.Complete {
		status = "INCOMPLETE"
	}
	if r.Violated() {
		verdict = "VIOLATED"
	}
	_, err := fmt.Fprintf(w, "%s: %s; %s; %s starts, %s states, %s runs, %s frozen\n%s\n%s", r.Source, status, verdict,
		grouped(r.Starts), grouped(r.States), grouped(r.Runs), grouped(r.Frozen),
		wrapped("covered: "+r.Covered, "  "), exercisedText(r))
	return err
}

func exercisedText(r *explore.Report) (text string) {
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
	code := exitFor(len(c.total.Witnesses) > 0, c.total.Partial).orNil()
	if c.json || c.total.First == nil {
		return code
	}
	out, s := &heldWriter{to: c.OutOrStdout()}, &c.total.First.Setup
	verdicts := c.total.Verdicts(s.Amendments)
	var applies audit.Scope
	applies.Add(s)
	fmt.Fprintf(out, "\n%s algorithm, %s reading, %s blocking\n\n", s.Algorithm, readingText(verdicts), s.Blocking)
	printClaims(out, verdicts, applies)
	printIncidents(out, verdicts.Claims, nil)
	if verdicts.Violated() && c.total.Folder == "" {
		fmt.Fprintln(out, "\nAdd --out FOLDER to keep each witness as a case.")
	}
	return cmp.Or(out.Flush(), code)
}
