package cli

import (
	"encoding/json"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"
	"unicode"

	"github.com/spf13/cobra"

	"github.com/vizing-audit/vizing/internal/atomicfile"
	"github.com/vizing-audit/vizing/internal/child"
	"github.com/vizing-audit/vizing/internal/family"
	"github.com/vizing-audit/vizing/internal/hunt"
	"github.com/vizing-audit/vizing/internal/verify"
)

// oracleShown is the most edges that a report prints. A larger graph goes to a file.
const oracleShown = 60

// oracleReport is what --json prints.
type oracleReport struct {
	Version int          `json:"version"`
	Verdict hunt.Verdict `json:"verdict"`
	Runs    int          `json:"runs"`
	Rounds  int          `json:"rounds"`
	Seed    uint64       `json:"seed"`
	Colors  string       `json:"colors"`
	Family  string       `json:"family"`
	Tried   []hunt.Tally `json:"tried"`
	Notes   []string     `json:"notes,omitempty"`
	Doubts  []string     `json:"doubts,omitempty"`
	*oracleFinding
}

type oracleFinding struct {
	Reason         hunt.Reason `json:"reason"`
	Detail         string      `json:"detail"`
	Counterexample hunt.Edges  `json:"counterexample"`
	Minimal        bool        `json:"minimal"`
	Shrinking      hunt.Shrunk `json:"shrinking"`
	ShrinkRuns     int         `json:"shrink_runs"`
	Origin         string      `json:"origin"`
	Stderr         string      `json:"stderr"`
	File           string      `json:"file,omitempty"`
	Replay         string      `json:"replay"`
}

func (f *oracleFlags) report(cmd *cobra.Command, r *hunt.Result, argv []string) error {
	report := oracleReport{
		Version: 1, Verdict: r.Verdict(), Runs: r.Runs, Rounds: r.Rounds, Seed: r.Seed, Colors: r.Bound.String(),
		Family: f.family, Tried: append([]hunt.Tally{}, r.Tried...), Notes: r.Notes, Doubts: r.Doubts,
	}
	if found := r.Failure; found != nil {
		edges := append(hunt.Edges{}, found.Graph.Edges()...)
		file, err := f.save(edges)
		if err != nil { // the finding must still get out
			fmt.Fprintln(cmd.ErrOrStderr(), "vizing: warning: the graph was not saved:", err)
			file = ""
		}
		report.oracleFinding = &oracleFinding{
			Reason: found.Reason, Detail: found.Detail, Counterexample: edges, Minimal: found.Shrunk == hunt.Minimal,
			Shrinking: found.Shrunk, ShrinkRuns: r.ShrinkRuns, Origin: found.Origin, Stderr: found.Stderr,
			File: file, Replay: f.replayCommand(edges, file, argv),
		}
	}
	var text string
	switch {
	case f.json:
		return json.NewEncoder(cmd.OutOrStdout()).Encode(report)
	case r.Failure == nil:
		text = r.Account()
	default:
		text = report.oracleFinding.text(r)
	}
	_, err := io.WriteString(cmd.OutOrStdout(), text)
	return err
}

// save names the file that holds the failing graph, if it needs or has one.
func (f *oracleFlags) save(edges hunt.Edges) (path string, err error) {
	dir := f.out
	switch {
	case dir != "":
	case f.replay != "" && f.replay != "-":
		return f.replay, nil
	case len(edges) <= oracleShown:
		return "", nil
	default:
		if dir, err = os.MkdirTemp("", "vizing-oracle-"); err != nil {
			return "", err
		}
	}
	path = filepath.Join(dir, "counterexample.txt")
	return path, atomicfile.WriteBytes(path, child.Format(edges))
}

// replayCommand is a line for a POSIX shell that runs the failing graph again.
func (f *oracleFlags) replayCommand(edges hunt.Edges, file string, argv []string) string {
	line, words := "", []string{os.Args[0], "oracle"}
	if file == "" {
		line, file = "printf '"+strings.ReplaceAll(string(child.Format(edges)), "\n", `\n`)+"' | ", "-"
	}
	if bound := f.config.Bound.String(); bound != "delta+1" {
		words = append(words, "--colors", bound)
	}
	if f.config.Timeout > 0 {
		words = append(words, "--timeout", f.config.Timeout.String())
	}
	words = append(append(words, "--replay", file, "--"), argv...)
	for i, word := range words {
		const plain = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-+.,/:"
		if word == "" || strings.Trim(word, plain) != "" {
			words[i] = "'" + strings.ReplaceAll(word, "'", `'\''`) + "'"
		}
	}
	return line + strings.Join(words, " ")
}

func (f *oracleFinding) text(r *hunt.Result) string {
	var b strings.Builder
	fmt.Fprintf(&b, "violated: %s\n%s\n", f.Detail, r.Provenance())
	shown := f.Counterexample[:min(len(f.Counterexample), oracleShown)]
	b.WriteString(oracleIndent(string(child.Format(shown))))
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
	if hint := oracleHint(r); hint != "" {
		fmt.Fprintln(&b, "note:", hint)
	}
	if f.File != "" {
		fmt.Fprintln(&b, "file:", f.File)
	}
	fmt.Fprintln(&b, "replay:", f.Replay)
	return b.String()
}

// oracleHint points out a failure that may lie with the command line.
func oracleHint(r *hunt.Result) string {
	g, fault := r.Failure.Graph, r.Failure.Fault
	switch {
	case g.M() == 0:
		return "the input was empty: a colorer must then print nothing and exit with 0"
	case fault == nil || fault.Kind != verify.TooManyColors:
	case fault.Limit < g.MaxDegree():
		return "no colorer can meet this bound, since every graph needs Δ colors"
	case fault.Limit == g.MaxDegree() && !family.IsBipartite(g):
		return "some graphs with an odd cycle need Δ+1 colors; --family bipartite leaves them out"
	}
	return ""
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
