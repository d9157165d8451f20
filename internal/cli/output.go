package cli

import (
	"bufio"
	"encoding/json"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"github.com/vizing-audit/vizing/internal/support/atomicfile"
	"github.com/vizing-audit/vizing/internal/support/prose"
)

// holdBack is how much output waits for the end of the input, so that a bad line
// leaves no partial result. A longer stream cannot wait, and is passed on.
const holdBack = 64 << 20

// A heldWriter writes nothing until Flush, or until it holds too much.
type heldWriter struct {
	to     io.Writer
	chunks [][]byte
	size   int
}

func (w *heldWriter) Write(p []byte) (int, error) {
	if w.size += len(p); w.size <= holdBack {
		w.chunks = append(w.chunks, append([]byte(nil), p...))
		return len(p), nil
	}
	if err := w.Flush(); err != nil {
		return 0, err
	}
	return w.to.Write(p)
}

func (w *heldWriter) Flush() error {
	if len(w.chunks) == 0 {
		return nil
	}
	b := bufio.NewWriterSize(w.to, 1<<16)
	for _, chunk := range w.chunks {
		b.Write(chunk) // Flush reports the error
	}
	w.chunks = nil
	return b.Flush()
}

func addOutputFlag(cmd *cobra.Command, path *string) {
	cmd.Flags().StringVarP(path, "output", "o", "", "write to `file` and not to standard output")
}

// writeOutput writes to the file of -o, or else to standard output. If write fails, neither gets a part.
func writeOutput(cmd *cobra.Command, path string, write func(io.Writer) error) error {
	if path != "" && path != "-" {
		return atomicfile.Write(path, write)
	}
	out := &heldWriter{to: cmd.OutOrStdout()}
	if err := write(out); err != nil {
		return err
	}
	return out.Flush()
}

// checkSideFile refuses a path for --html or --trace that would replace one of the other files.
func checkSideFile(flag, path string, others []string) error {
	if path == "-" {
		return fmt.Errorf("%s needs a file, since standard output has the result", flag)
	}
	for _, other := range others {
		if other != "" && namesOneFile(path, other) {
			return fmt.Errorf("%s %s would replace %s", flag, path, other)
		}
	}
	return nil
}

func namesOneFile(a, b string) bool {
	infoA, errA := os.Stat(a)
	infoB, errB := os.Stat(b)
	if errA == nil && errB == nil {
		return infoA.Mode().IsRegular() && os.SameFile(infoA, infoB)
	}
	a, errA = filepath.Abs(a)
	b, errB = filepath.Abs(b)
	return errA == nil && errB == nil && a == b
}

// printJSON writes a report on one line.
func printJSON[T any](w io.Writer, report T) error {
	e := json.NewEncoder(w)
	e.SetEscapeHTML(false)
	return e.Encode(report)
}

func grouped[T int | int64](n T) string { return prose.Grouped(int64(n)) }

// wrapped breaks a paragraph into lines of about 100 characters with an indent.
func wrapped(text, indent string) string {
	lines := prose.Wrap(strings.Fields(text), " ", 99-len(indent))
	if lines == nil {
		return ""
	}
	return indent + strings.Join(lines, "\n"+indent)
}

// worse orders exit codes: a violation outweighs a missing answer.
func worse(a, b exitCode) exitCode {
	if a == exitViolated || b == 0 {
		return a
	}
	return b
}

// exitFor is the exit code of a command that has printed its verdict.
func exitFor(violated, incomplete bool) exitCode {
	switch {
	case violated:
		return exitViolated
	case incomplete:
		return exitIncomplete
	}
	return 0
}

// orNil turns the exit code 0 into success.
func (c exitCode) orNil() error {
	if c == 0 {
		return nil
	}
	return c
}
