package cli

import (
	"encoding/json"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"unicode"

	"github.com/spf13/cobra"

	"github.com/vizing-audit/vizing/internal/oracle"
	"github.com/vizing-audit/vizing/internal/support/atomicfile"
)

// oracleShown is the most edges that a report prints. A larger graph goes to a file.
const oracleShown = 60

func (f *oracleFlags) report(cmd *cobra.Command, r *oracle.Result, argv []string) error {
	report := r.Report()
	if found := report.Finding; found != nil {
		input := failingInput(found)
		file, err := f.save(input)
		if err != nil { // the finding must still get out
			fmt.Fprintln(cmd.ErrOrStderr(), "vizing: warning: the graph was not saved:", err)
			file = ""
		}
		found.File, found.Replay = file, f.replayCommand(input, file, argv)
	}
	var text string
	switch {
	case f.json:
		return json.NewEncoder(cmd.OutOrStdout()).Encode(report)
	case r.Failure == nil:
		text = r.Account()
	default:
		text = findingText(report.Finding, r)
	}
	_, err := io.WriteString(cmd.OutOrStdout(), text)
	return err
}

// failingInput is what --replay reads: the graph, or with earlier graphs all that a process gets under --batch.
func failingInput(found *oracle.Finding) string {
	if len(found.Earlier) == 0 {
		return string(found.Counterexample.Text())
	}
	var b strings.Builder
	for _, edges := range append(slices.Clip(found.Earlier), found.Counterexample) {
		fmt.Fprintf(&b, "%send\n", edges.Text())
	}
	return b.String()
}

// save names the file that holds the failing input, if it needs or has one.
func (f *oracleFlags) save(input string) (path string, err error) {
	dir := f.out
	switch {
	case dir != "":
	case f.replay != "" && f.replay != "-":
		return f.replay, nil
	case strings.Count(input, "\n") <= oracleShown:
		return "", nil
	default:
		if dir, err = os.MkdirTemp("", "vizing-oracle-"); err != nil {
			return "", err
		}
	}
	path = filepath.Join(dir, "counterexample.txt")
	return path, atomicfile.WriteBytes(path, []byte(input))
}

// replayCommand is a line for a POSIX shell that runs the failing graph again.
func (f *oracleFlags) replayCommand(input, file string, argv []string) string {
	line, words := "", []string{os.Args[0], "oracle"}
	if file == "" {
		line, file = "printf '"+strings.ReplaceAll(input, "\n", `\n`)+"' | ", "-"
	}
	if bound := f.config.Bound.String(); bound != "delta+1" {
		words = append(words, "--colors", bound)
	}
	if f.batch {
		words = append(words, "--batch")
	}
	if f.config.Timeout > 0 {
		words = append(words, "--timeout", f.config.Timeout.String())
	}
	return line + shellLine(append(append(words, "--replay", file, "--"), argv...)...)
}

// shellLine quotes words for a POSIX shell.
func shellLine(words ...string) string {
	for i, word := range words {
		const plain = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-+.,/:"
		if word == "" || strings.Trim(word, plain) != "" {
			words[i] = "'" + strings.ReplaceAll(word, "'", `'\''`) + "'"
		}
	}
	return strings.Join(words, " ")
}

func findingText(f *oracle.Finding, r *oracle.Result) string {
	var b strings.Builder
	fmt.Fprintf(&b, "violated: %s\n%s\n", f.Detail, r.Provenance())
	shown := f.Counterexample[:min(len(f.Counterexample), oracleShown)]
	b.WriteString(oracleIndent(string(shown.Text())))
	if more := len(f.Counterexample) - len(shown); more > 0 {
		fmt.Fprintf(&b, "    ... and %d more\n", more)
	}
	if entries := r.Failure.Entries; r.Failure.Fault != nil && len(entries) > 0 && len(entries) <= oracleShown {
		b.WriteString("its coloring:\n")
		for _, e := range entries {
			fmt.Fprintf(&b, "    %d %d %d\n", e.U, e.V, e.Color)
		}
	}
	if f.Stderr != "" {
		b.WriteString("its standard error:\n" + oracleIndent(f.Stderr))
	}
	if f.Hint != "" {
		fmt.Fprintln(&b, "note:", f.Hint)
	}
	if f.File != "" {
		fmt.Fprintln(&b, "file:", f.File)
	}
	fmt.Fprintln(&b, "replay:", f.Replay)
	return b.String()
}

// oracleIndent sets off a block of text, and keeps it from steering the terminal.
func oracleIndent(text string) string {
	var b strings.Builder
	for line := range strings.Lines(text) {
		b.WriteString("    " + strings.Map(func(r rune) rune {
			if unicode.IsControl(r) && r != '\t' {
				return unicode.ReplacementChar
			}
			return r
		}, strings.TrimRight(line, "\r\n")) + "\n")
	}
	return b.String()
}
