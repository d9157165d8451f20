package cli

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"slices"
	"strings"
	"syscall"

	"github.com/spf13/cobra"

	"github.com/vizing-audit/vizing/internal/cli/progress"
	"github.com/vizing-audit/vizing/internal/format/casefile"
	"github.com/vizing-audit/vizing/internal/oracle"
	"github.com/vizing-audit/vizing/internal/oracle/process"
	"github.com/vizing-audit/vizing/internal/oracle/traces"
	"github.com/vizing-audit/vizing/spec"
)

// tracesCommand is "oracle --traces". It shares most flags with the test of a colorer.
type tracesCommand struct {
	*cobra.Command
	*oracleFlags
	on        bool
	algorithm string
	blockings []string
	argv      []string
}

func addTracesFlags(cmd *cobra.Command, shared *oracleFlags) *tracesCommand {
	c, flags := &tracesCommand{Command: cmd, oracleFlags: shared}, cmd.Flags()
	flags.BoolVar(&c.on, "traces", false, "test an implementation of the paper: it reads a case, and prints a trace")
	flags.StringVar(&c.algorithm, "algorithm", string(spec.Basic),
		"with --traces: the command's `algorithm`: "+strings.Join(casefile.Strings(casefile.Algorithms), ", "))
	flags.StringSliceVar(&c.blockings, "blocking", casefile.Strings(traces.DefaultBlockings),
		"with --traces: the `rules` for blocking edges that the command has")
	completeWith(cmd, "algorithm", casefile.Strings(casefile.Algorithms)...)
	completeWith(cmd, "blocking", casefile.Strings(casefile.Blockings)...)
	cmd.Long += `

With --traces, COMMAND implements an algorithm of the paper. It reads a case as
one line of JSON, and prints the trace of its run; under --batch the trace's last
event ends the answer. The trace must start from that case and break no claim.
"held" needs 200 colored runs, and 5 with each hard part of the algorithm. Each
FILE holds cases, and --out keeps counterexample.json and its trace.`
	cmd.Example += "\n  vizing oracle --traces --batch --algorithm basic -- python3 algorithm1.py"
	return c
}

// refuseOthers is an error if a flag of the other kind of test was given.
func (c *tracesCommand) refuseOthers() error {
	if c.on {
		return (&runFlags{cmd: c.Command}).refuse("is for a colorer, and does not go with --traces", "colors", "family")
	}
	return (&runFlags{cmd: c.Command}).refuse("needs --traces", "algorithm", "blocking")
}

func (c *tracesCommand) run(files, argv []string) error {
	c.argv = argv
	if err := c.check(c.Command, files); err != nil {
		return err
	}
	config, err := c.configure(files)
	if err != nil {
		return err
	}
	if c.out != "" { // better to learn now than after the search
		if err := os.MkdirAll(c.out, 0o777); err != nil {
			return fmt.Errorf("--out: %w", err)
		}
	}
	result, err := c.search(config)
	if err != nil {
		return err
	}
	if err := cmp.Or(c.report(result), c.writePage(result)); err != nil {
		return err
	}
	return exitFor(result.Verdict() == oracle.Violated, result.Verdict() == oracle.Undecided).orNil()
}

func (c *tracesCommand) configure(files []string) (traces.Config, error) {
	shared := c.config
	config := traces.Config{
		Algorithm: spec.Algorithm(c.algorithm), Seed: shared.Seed,
		Time: shared.Time, Rounds: shared.Rounds, Timeout: shared.Timeout, ShrinkTime: shared.ShrinkTime,
		Advice: "Leave out --time and --rounds to go on until there are enough.",
	}
	if !c.batch {
		config.Advice += " With --batch the command starts only once."
	}
	err := casefile.OneOf("--algorithm", config.Algorithm, casefile.Algorithms)
	for _, name := range c.blockings {
		config.Blockings = append(config.Blockings, spec.Blocking(name))
		err = cmp.Or(err, casefile.OneOf("--blocking", spec.Blocking(name), casefile.Blockings))
	}
	if err != nil {
		return config, err
	}
	if c.replay != "" {
		files = []string{c.replay}
	}
	for in := range c.input.inputs(c.Command, files) {
		switch {
		case in.Err != nil:
			return config, in.Err
		case in.Trace != nil:
			return config, fmt.Errorf("%s is a trace, and --traces takes cases; \"vizing audit\" checks a trace", in.Trace.Name())
		case in.Case == nil:
			return config, fmt.Errorf("%s is a graph, and --traces takes cases, such as those of \"vizing gen\"", in.Graph.Source)
		case in.Case.Algorithm != config.Algorithm && (c.replay == "" || c.Flags().Changed("algorithm")):
			return config, fmt.Errorf("%s: the case's algorithm is %s, and --algorithm is %s",
				in.Graph.Source, in.Case.Algorithm, config.Algorithm)
		case !slices.Contains(config.Blockings, in.Case.Blocking) && c.Flags().Changed("blocking"):
			return config, fmt.Errorf("%s: the case has %s blocking, and --blocking does not", in.Graph.Source, in.Case.Blocking)
		}
		config.Inputs = append(config.Inputs, traces.Input{Name: in.Graph.Source, Case: in.Case})
	}
	if c.replay != "" && len(config.Inputs) != 1 {
		return config, errors.New("--replay runs one case, and " + c.replay + " has " + grouped(len(config.Inputs)))
	}
	return config, nil
}

func (c *tracesCommand) search(config traces.Config) (*traces.Result, error) {
	program := &process.Program{Argv: c.argv, Batch: c.batch}
	defer program.Close()
	if c.batch {
		config.Restart = program.Stop
	}
	ctx := c.Context()
	if !signal.Ignored(syscall.SIGHUP) { // a closing terminal does not reach the child's group
		var stop context.CancelFunc
		ctx, stop = signal.NotifyContext(ctx, syscall.SIGHUP)
		defer stop()
	}
	if c.replay != "" {
		return traces.Replay(ctx, tracer(program), config, config.Inputs[0])
	}
	bar := progress.New(c.ErrOrStderr(), "runs", -1)
	defer bar.Done()
	config.Progress = func() { bar.Add(1) }
	return traces.Search(ctx, tracer(program), config)
}

func tracer(p *process.Program) traces.Program {
	return func(ctx context.Context, c *casefile.Case) (traces.Answer, error) {
		reply, err := p.Ask(ctx, process.Request{
			Input: c.Line(), Limit: traces.MostBytes(c), Last: traces.LastLine(), Ending: `the trace's "end" event`,
		})
		if p.Batch { // blank lines may follow the trace before this one
			reply.Output = bytes.TrimLeft(reply.Output, " \t\r\n")
		}
		return traces.Answer{Trace: reply.Output, Stderr: reply.Stderr, Reason: reply.Reason, Detail: reply.Detail}, err
	}
}
