// Mutants measures the power of the checkers and the generators. It plants one bug
// at a time through "go build -overlay", and searches generated cases until the
// checker that should notice that bug does. Then it plants panics, hangs and
// violations for "make fuzz" itself to find. docs/mutants.md is its manual.
package main

import (
	"cmp"
	"context"
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"path"
	"slices"
	"text/tabwriter"
	"time"

	"github.com/vizing-audit/vizing/fuzz/internal/process"
	"github.com/vizing-audit/vizing/internal/support/ordered"
)

func main() {
	hogIfAsked()
	ctx, stop := process.Interruptible()
	code := run(ctx, os.Args[1:], os.Stdout, os.Stderr)
	stop()
	os.Exit(code)
}

// run returns the exit code: 1 if a trial went wrong, 2 on bad usage, 3 if interrupted.
func run(ctx context.Context, args []string, stdout, stderr io.Writer) int {
	flags := flag.NewFlagSet("mutants", flag.ContinueOnError)
	flags.SetOutput(stderr)
	limit := flags.Duration("time", time.Minute, "how long to search for each mutant, not counting its build")
	hogs := flags.Int("hogs", 0, "the number of busy processes to run beside the trials")
	list := flags.Bool("list", false, "list the mutants, and run nothing")
	dir := flags.String("sample", "", "test the tests of this `folder` with random bugs, and run nothing else")
	size := flags.Int("size", 60, "the number of bugs in the sample")
	seed := flags.Uint64("seed", uint64(time.Now().Unix()), "the seed of the sample")
	flags.Usage = func() {
		fmt.Fprintln(stderr, "usage: go run ./fuzz/mutants [flags] [control | MUTANT | CLAIM | checkers | FAULT | fuzz]...")
		flags.PrintDefaults()
	}
	if err := flags.Parse(args); errors.Is(err, flag.ErrHelp) {
		return 0
	} else if err != nil {
		return 2
	}
	chosen, chosenFaults, err := choose(flags.Args())
	root, errRoot := moduleRoot()
	if err = errors.Join(err, errRoot); err == nil && *limit <= 0 {
		err = fmt.Errorf("-time is %v; it must be positive", *limit)
	} else if err == nil && *hogs < 0 {
		err = fmt.Errorf("-hogs is %d; it cannot be negative", *hogs)
	}
	if err == nil && (*size < 1 || *dir != "" && (*list || flags.NArg() > 0)) {
		err = errors.New("a sample needs a positive -size, and takes no names and no -list")
	}
	if err == nil && !*list {
		var stop func()
		stop, err = startHogs(ctx, *hogs)
		defer stop()
	}
	switch {
	case err != nil:
		fmt.Fprintln(stderr, "mutants:", err)
		return 2
	case *dir != "":
		return sample{root, path.Clean(*dir), *size, *seed, *limit}.run(ctx, stdout, stderr)
	case *list:
		printList(stdout, chosen, chosenFaults)
		return 0
	}
	code := tryAll(ctx, stdout, root, chosen, *limit)
	if code != 3 && chosenFaults != nil {
		code = max(code, tryFaults(ctx, stdout, root, chosenFaults))
	}
	return code
}

// choose finds mutants and faults by name, by killer or by kind; by default all. Nil is the control.
func choose(names []string) (chosen []*mutant, chosenFaults []*fault, err error) {
	if len(names) == 0 {
		names = []string{"checkers", "fuzz"}
	}
	all := []*mutant{nil}
	for i := range mutants {
		all = append(all, &mutants[i])
	}
	chosen = slices.DeleteFunc(all, func(m *mutant) bool { return !slices.ContainsFunc(names, m.answersTo) })
	for _, f := range faults {
		if slices.ContainsFunc(names, f.answersTo) {
			chosenFaults = append(chosenFaults, &f)
		}
	}
	for _, name := range names {
		if !slices.ContainsFunc(chosen, func(m *mutant) bool { return m.answersTo(name) }) &&
			!slices.ContainsFunc(chosenFaults, func(f *fault) bool { return f.answersTo(name) }) {
			return nil, nil, fmt.Errorf("%q is no mutant, no fault and no killer; -list shows them", name)
		}
	}
	return chosen, chosenFaults, nil
}

func (m *mutant) answersTo(name string) bool {
	if m == nil {
		return name == "control" || name == "checkers"
	}
	return name == m.name || name == m.killer.String() || name == "checkers"
}

func printList(w io.Writer, chosen []*mutant, chosenFaults []*fault) {
	table := tabwriter.NewWriter(w, 0, 0, 2, ' ', 0)
	for _, m := range chosen {
		if m != nil {
			fmt.Fprintf(table, "%s\t%s\t%s\t%s\n", m.name, m.killer, m.file, m.bug)
		}
	}
	for _, f := range chosenFaults {
		fmt.Fprintf(table, "%s\tfuzz\t%s\tmust exit %d\n", f.name, cmp.Or(f.site, "-"), f.code)
	}
	table.Flush()
}

func tryAll(ctx context.Context, w io.Writer, root string, chosen []*mutant, limit time.Duration) (code int) {
	var next, planted, killed, longest int
	var slowest time.Duration
	for t := range ordered.Map(slices.Values(chosen), func(_ *struct{}, m *mutant) trial { return try(ctx, root, m, limit) }) {
		if ctx.Err() != nil {
			return 3
		}
		m := chosen[next]
		next++
		t.print(w, m)
		_, good := t.verdict(m)
		if !good {
			code = 1
		}
		if m != nil {
			if planted++; good {
				killed, longest, slowest = killed+1, max(longest, t.executions), max(slowest, t.took)
			}
		}
	}
	if planted > 0 {
		fmt.Fprintf(w, "\n%d of %d mutants killed, each within %d executions and %.1f s\n",
			killed, planted, longest, slowest.Seconds())
	}
	return code
}

func (t *trial) print(w io.Writer, m *mutant) {
	const indent = "         "
	word, _ := t.verdict(m)
	if m == nil {
		fmt.Fprintf(w, "%-8s control: no bug, %d executions, %.1f s\n", word, t.executions, t.took.Seconds())
	} else {
		fmt.Fprintf(w, "%-8s %s: %s\n", word, m.name, m.bug)
	}
	if t.first.execution > 0 {
		fmt.Fprintf(w, indent+"first  %s, execution %d\n", t.first.failure, t.first.execution)
	}
	switch {
	case t.err != nil:
		fmt.Fprintf(w, indent+"%v\n", t.err)
	case t.kill.execution > 0:
		fmt.Fprintf(w, indent+"killer %s, execution %d, %.2f s\n", t.kill.failure, t.kill.execution, t.took.Seconds())
	case m != nil:
		fmt.Fprintf(w, indent+"killer %s was silent for %d executions, %.1f s\n", m.killer, t.executions, t.took.Seconds())
	}
	if t.crashes > 0 {
		fmt.Fprintf(w, indent+"%d executions gave no verdict, the first with %s\n", t.crashes, t.crash)
	}
}
