package cli

import (
	"bytes"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"

	"github.com/vizing-audit/vizing/internal/format/trace"
	"github.com/vizing-audit/vizing/internal/oracle/traces"
	"github.com/vizing-audit/vizing/internal/page"
	"github.com/vizing-audit/vizing/internal/support/atomicfile"
	"github.com/vizing-audit/vizing/invariants"
)

func (c *tracesCommand) report(r *traces.Result) error {
	report := r.Report()
	if found := report.Finding; found != nil {
		if err := c.save(r.Failure, found); err != nil { // the finding must still get out
			fmt.Fprintln(c.ErrOrStderr(), "vizing: warning: the case was not saved:", err)
		}
		found.Replay = c.replayCommand(found)
	}
	if c.json {
		return printJSON(c.OutOrStdout(), report)
	}
	text := r.Account()
	if found := report.Finding; found != nil {
		if text = r.Finding(); found.File != "" {
			text += "file: " + found.File + "\n"
		}
		if found.TraceFile != "" {
			text += "trace: " + found.TraceFile + "\n"
		}
		text += "replay: " + found.Replay + "\n"
	}
	_, err := io.WriteString(c.OutOrStdout(), text)
	return err
}

// save names the files that hold the failing case and its trace, if it needs or has any.
func (c *tracesCommand) save(f *traces.Failure, found *traces.Finding) (err error) {
	dir := c.out
	switch {
	case dir != "":
	case c.replay != "" && c.replay != "-":
		found.File = c.replay
		return nil
	case f.Case.G.M() <= traces.ShownEdges:
		return nil
	default:
		if dir, err = os.MkdirTemp("", "vizing-oracle-"); err != nil {
			return err
		}
	}
	file, traceFile := filepath.Join(dir, "counterexample.json"), filepath.Join(dir, "trace.jsonl")
	if c.replay == "" || !namesOneFile(file, c.replay) { // that one may hold more than the program was given
		if err := atomicfile.WriteBytes(file, f.Case.Line()); err != nil {
			return err
		}
	}
	found.File = file
	if err := atomicfile.WriteBytes(traceFile, f.Trace); err != nil {
		return err
	}
	found.TraceFile = traceFile
	return nil
}

// replayCommand is a line for a POSIX shell that runs the failing case again.
func (c *tracesCommand) replayCommand(found *traces.Finding) string {
	line, file, words := "", found.File, []string{os.Args[0], "oracle", "--traces"}
	if file == "" {
		line, file = shellLine("echo", string(bytes.TrimSpace(found.Counterexample)))+" | ", "-"
	}
	if c.batch {
		words = append(words, "--batch")
	}
	if c.config.Timeout > 0 {
		words = append(words, "--timeout", c.config.Timeout.String())
	}
	return line + shellLine(append(append(words, "--replay", file, "--"), c.argv...)...)
}

// writePage steps through the failing trace. If the fault is in no step, it draws the case; with no fault,
// it says what was tried.
func (c *tracesCommand) writePage(r *traces.Result) error {
	return writePage(c.html, func(w io.Writer) error {
		f, title := r.Failure, strings.Join(c.argv, " ")
		if f != nil && f.Kind.Reason == traces.BrokenClaim {
			return writeTracePage(w, title, f.Trace, strings.ReplaceAll(r.Provenance(), "\n", "; "))
		}
		v, text := &page.Verdict{Title: title}, r.Account()
		if f != nil {
			v.Violated, v.G, v.Entries, text = true, f.Case.G, f.Start(), r.Finding()
		}
		headline, rest, _ := strings.Cut(text, "\n")
		v.Text, v.Details = headline, []string{rest}
		return v.Write(w)
	})
}

// writeTracePage draws a trace as far as it can be read.
func writeTracePage(w io.Writer, title string, text []byte, note string) error {
	t, err := trace.NewReader(bytes.NewReader(text), title)
	if err != nil {
		return err
	}
	var auditor invariants.Auditor
	recorder := page.NewRecorder(t.Setup, nil, &auditor)
	result, err := t.Check(&auditor, recorder.Observe)
	if result.Findings == nil {
		return err
	}
	return recorder.WritePage(w, t.Report(nil, result), note)
}
