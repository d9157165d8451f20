package cli

import (
	"fmt"
	"iter"
	"strings"

	"github.com/spf13/cobra"

	"github.com/vizing-audit/vizing/internal/format"
	"github.com/vizing-audit/vizing/internal/format/graphio"
)

// inputFlags are the flags of every command that reads graphs.
type inputFlags struct{ options graphio.Options }

func addInputFlags(cmd *cobra.Command) *inputFlags {
	f := new(inputFlags)
	o, flags := &f.options, cmd.Flags()
	flags.StringVar(&o.Format, "format", "", "input `format`: "+strings.Join(graphio.Formats, ", ")+" (default: detected)")
	flags.BoolVar(&o.Strict, "strict", false, "refuse loops and edges listed twice")
	flags.StringVar(&o.Encoding, "encoding", "", "the input's `encoding`, such as windows-1251 (default: detected)")
	flags.StringVar(&o.Header, "header", "", "whether an edge list starts with a header row: `yes|no` (default: detected)")
	flags.StringVar(&o.Delimiter, "delimiter", "",
		"an edge list's `separator`: space, tab, comma, semicolon or one character (default: detected)")
	flags.StringVar(&o.Columns, "columns", "", "the two `columns` of an edge list that hold the ends, such as 2,3 or from,to")
	flags.StringVar(&o.Comments, "comments", "",
		"the `characters` that start a comment in an edge list, or none (default: #, % and //)")
	completeWith(cmd, "format", graphio.Formats...)
	completeWith(cmd, "header", "yes", "no")
	completeWith(cmd, "delimiter", "space", "tab", "comma", "semicolon")
	return f
}

// completeWith offers a flag's values to shell completion.
func completeWith(cmd *cobra.Command, flag string, values ...string) {
	cobra.CheckErr(cmd.RegisterFlagCompletionFunc(flag, cobra.FixedCompletions(values, cobra.ShellCompDirectiveNoFileComp)))
}

// open reads path, or standard input for "-". Ctrl-C ends even a blocked read.
func (f *inputFlags) open(cmd *cobra.Command, path string) (*graphio.Reader, error) {
	return graphio.Open(path, cmd.InOrStdin(), forCommand(cmd, f.options))
}

func (f *inputFlags) inputs(cmd *cobra.Command, paths []string) iter.Seq[format.Input] {
	return format.Inputs(paths, func(path string) (*graphio.Reader, error) {
		prepareHeapFor(path)
		return f.open(cmd, path)
	})
}

// openColorings is open for a coloring, whose layout has nothing to do with its graph's.
func (f *inputFlags) openColorings(cmd *cobra.Command, path string) (*graphio.ColoringReader, error) {
	return graphio.OpenColorings(path, cmd.InOrStdin(), forCommand(cmd, graphio.Options{Encoding: f.options.Encoding}))
}

func forCommand(cmd *cobra.Command, o graphio.Options) graphio.Options {
	o.Context = cmd.Context()
	o.Warn = func(message string) { fmt.Fprintln(cmd.ErrOrStderr(), "vizing: warning:", message) }
	return o
}
