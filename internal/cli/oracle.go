package cli

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"syscall"

	"github.com/spf13/cobra"

	"github.com/vizing-audit/vizing/internal/cli/progress"
	"github.com/vizing-audit/vizing/internal/oracle"
	"github.com/vizing-audit/vizing/internal/oracle/process"
	"github.com/vizing-audit/vizing/internal/verify"
)

func init() { commands = append(commands, newOracle) }

type oracleFlags struct {
	config                            oracle.Config
	colors, family, out, replay, html string
	json, batch                       bool
	input                             *inputFlags
}

func newOracle() *cobra.Command {
	var f oracleFlags
	var traces *tracesCommand
	cmd := &cobra.Command{
		Use:   "oracle [flags] [FILE...] -- COMMAND [ARG...]",
		Short: "Test another program's edge colorings",
		Long: `Test an edge colorer written in any language.

COMMAND starts once for each graph, with no shell. It reads "u v" lines, with
vertices from 0, to the end of input, and prints "u v color" lines in any order
and direction. Colors are integers from 0 or from 1; the distinct ones count.
With --batch it starts once: a line "end" follows each graph, and it prints "end"
after each answer and flushes its output.

The least search that earns "held" has 300 dense graphs of 10 to 40 edges, all
graphs of up to 7 edges, and hard families up to about 300 edges. Then come the
graphs in each FILE, and larger ones. A failing graph is shrunk until no edge
can be removed.

Exit 0: no fault. 1: a fault. 2: bad usage, or COMMAND cannot start.
3: no fault, but the search was too short, interrupted or left in doubt.`,
		Example: `  vizing oracle -- python3 my_colorer.py
  vizing oracle --batch --family connected -- java MyColorer
  vizing oracle --colors delta --family bipartite --time 2m -- ./konig
  vizing oracle --out failure roads.col -- ./my-colorer --fast
  vizing oracle --replay failure/counterexample.txt -- ./my-colorer --fast`,
		RunE: func(cmd *cobra.Command, args []string) error {
			dash := cmd.ArgsLenAtDash()
			if dash < 0 || dash == len(args) {
				return errors.New("name the program to test after --, as in: vizing oracle -- ./my-colorer")
			}
			if err := traces.refuseOthers(); err != nil {
				return err
			}
			if traces.on {
				return traces.run(args[:dash], args[dash:])
			}
			return f.run(cmd, args[:dash], args[dash:])
		},
	}
	flags := cmd.Flags()
	flags.StringVar(&f.colors, "colors", "delta+1", "the `bound` on colors, such as delta, delta+2, 2delta-1 or 1.25delta")
	flags.StringVar(&f.family, "family", "all", "the graphs to try: `all|bipartite|connected`")
	flags.BoolVar(&f.batch, "batch", false, `start the command once, and end each graph and each answer with a line "end"`)
	flags.Uint64Var(&f.config.Seed, "seed", 1, "the seed of the random graphs and orders")
	flags.DurationVar(&f.config.Time, "time", 0,
		"how long to search; files and shrinking come on top (default 30s, or as long as the least search takes)")
	flags.IntVar(&f.config.Rounds, "rounds", 0, "stop after `N` passes over the plan (default: when the time is up)")
	flags.DurationVar(&f.config.Timeout, "timeout", 0,
		"how long one run may take (default 5s, and more for a colorer that proves slow)")
	flags.DurationVar(&f.config.ShrinkTime, "shrink-time", oracle.DefaultShrinkTime, "how long to shrink a failing graph")
	flags.StringVar(&f.out, "out", "", "keep the failing graph as counterexample.txt in this `directory`")
	flags.StringVar(&f.replay, "replay", "", "run only the graph in this `file`, with its ids and order as they are")
	flags.BoolVar(&f.json, "json", false, "print the report as one line of JSON")
	traces = addTracesFlags(cmd, &f)
	addPageFlag(cmd, &f.html, "replay")
	f.input = addInputFlags(cmd)
	completeWith(cmd, "family", "all", "bipartite", "connected")
	completeWith(cmd, "colors", "delta+1", "delta", "delta+2", "2delta-1")
	return cmd
}

func (f *oracleFlags) run(cmd *cobra.Command, files, argv []string) error {
	if err := f.check(cmd, files); err != nil {
		return err
	}
	for _, path := range files {
		if err := f.addFile(cmd, path); err != nil {
			return err
		}
	}
	if f.out != "" { // better to learn now than after the search
		if err := os.MkdirAll(f.out, 0o777); err != nil {
			return fmt.Errorf("--out: %w", err)
		}
	}
	result, err := f.search(cmd, argv)
	if err != nil {
		return err
	}
	if err := f.report(cmd, result, argv); err != nil {
		return err
	}
	if err := f.writePage(result, argv); err != nil {
		return err
	}
	return exitFor(result.Verdict() == oracle.Violated, result.Verdict() == oracle.Undecided).orNil()
}

// check completes f.config from the flags that need parsing.
func (f *oracleFlags) check(cmd *cobra.Command, files []string) (err error) {
	c := &f.config
	c.Family, c.Advice = oracle.Family(f.family), "leave out --time to let it finish"
	if !f.batch {
		c.Advice += ", or use --batch if the command is slow to start"
	}
	switch c.Bound, err = verify.ParseBound(f.colors); {
	case err != nil:
		return fmt.Errorf("--colors: %w", err)
	case c.Family != oracle.All && c.Family != oracle.Bipartite && c.Family != oracle.Connected:
		return fmt.Errorf("--family is %q, and must be all, bipartite or connected", f.family)
	case c.Time <= 0 && cmd.Flags().Changed("time") || c.ShrinkTime <= 0 ||
		c.Timeout <= 0 && cmd.Flags().Changed("timeout"):
		return errors.New("--time, --timeout and --shrink-time must be more than 0")
	case c.Rounds <= 0 && cmd.Flags().Changed("rounds"):
		return errors.New("--rounds must be at least 1")
	case f.replay != "" && len(files) > 0:
		return errors.New("--replay runs one graph, and takes no other file")
	}
	return nil
}

func (f *oracleFlags) addFile(cmd *cobra.Command, path string) error {
	r, err := f.input.open(cmd, path)
	if err != nil {
		return err
	}
	defer r.Close()
	for g, err := range r.All {
		if err != nil {
			return err
		}
		if err := f.config.Family.Check(g.Graph); err != nil {
			return fmt.Errorf("%s: %w, but --family is %s", g.Source, err, f.family)
		}
		f.config.Inputs = append(f.config.Inputs, oracle.Input{Name: g.Source, Group: r.Name(), Edges: g.Edges()})
	}
	return nil
}

func (f *oracleFlags) search(cmd *cobra.Command, argv []string) (*oracle.Result, error) {
	program := &process.Program{Argv: argv, Batch: f.batch}
	defer program.Close()
	if f.batch {
		f.config.Restart = program.Stop
	}
	ctx := cmd.Context()
	if !signal.Ignored(syscall.SIGHUP) { // a closing terminal does not reach the child's group
		var stop context.CancelFunc
		ctx, stop = signal.NotifyContext(ctx, syscall.SIGHUP)
		defer stop()
	}
	if f.replay != "" {
		name, graphs, err := f.readReplay(cmd)
		if err != nil {
			return nil, err
		}
		return oracle.Replay(ctx, program.Color, f.config, name, graphs...)
	}
	bar := progress.New(cmd.ErrOrStderr(), "runs", -1)
	defer bar.Done()
	f.config.Progress = func() { bar.Add(1) }
	return oracle.Search(ctx, program.Color, f.config)
}

func (f *oracleFlags) readReplay(cmd *cobra.Command) (name string, graphs []oracle.Edges, err error) {
	r, err := f.input.open(cmd, f.replay)
	if err != nil {
		return "", nil, err
	}
	defer r.Close()
	text, err := io.ReadAll(r.Text())
	if err != nil {
		return "", nil, err
	}
	if graphs, err = process.ParseGraphs(text); err != nil {
		return "", nil, fmt.Errorf("%s: %w", r.Name(), err)
	}
	if len(graphs) > 1 && !f.batch {
		return "", nil, fmt.Errorf("%s has %d graphs for one process, which needs --batch", r.Name(), len(graphs))
	}
	return r.Name(), graphs, nil
}
