package cli

import (
	"fmt"
	"io"
	"os"
	"path/filepath"

	"github.com/spf13/cobra"

	"github.com/vizing-audit/vizing/internal/audit"
	"github.com/vizing-audit/vizing/internal/audit/paper"
	"github.com/vizing-audit/vizing/internal/format"
	"github.com/vizing-audit/vizing/internal/page"
	"github.com/vizing-audit/vizing/internal/support/atomicfile"
	"github.com/vizing-audit/vizing/invariants"
	"github.com/vizing-audit/vizing/spec"
)

// addPageFlag adds --html. The path is checked before the work, which may be long; the
// page must replace none of the command's arguments, nor the files of these flags.
func addPageFlag(cmd *cobra.Command, path *string, fileFlags ...string) {
	cmd.Flags().StringVar(path, "html", "", "also write a self-contained page to `file`")
	cmd.PreRunE = func(cmd *cobra.Command, args []string) error {
		if *path == "" {
			return nil
		}
		others := append([]string{}, args...)
		for _, name := range fileFlags {
			others = append(others, cmd.Flag(name).Value.String())
		}
		made := "." // --out makes its folder later
		if out := cmd.Flag("out"); out != nil {
			made = out.Value.String()
		}
		return checkPagePath(*path, made, others)
	}
}

func checkPagePath(path, made string, others []string) error {
	if err := checkSideFile("--html", path, others); err != nil {
		return err
	}
	if info, err := os.Stat(path); err == nil && info.IsDir() {
		return fmt.Errorf("--html %s is a folder; name a file", path)
	}
	if info, err := os.Stat(filepath.Dir(path)); (err != nil || !info.IsDir()) && !namesOneFile(filepath.Dir(path), made) {
		return fmt.Errorf("--html %s: there is no folder %s", path, filepath.Dir(path))
	}
	return nil
}

// writePage does nothing if no page was asked for.
func writePage(path string, write func(io.Writer) error) error {
	if path == "" {
		return nil
	}
	return atomicfile.Write(path, write)
}

func (c *auditCommand) writeSurveyPage(reports []*paper.Report) error {
	var summary []string
	for _, r := range reports {
		summary = append(summary, fmt.Sprintf("%s, %s checked runs: %s", r.Reading, grouped(r.Runs), surveyVerdict(r)))
	}
	return writePage(c.html, func(w io.Writer) error { return page.WriteSurvey(w, reports, summary) })
}

// A runPage follows a run for --html.
type runPage struct {
	*page.Recorder
	note string
}

func (p *runPage) watch(in format.Input, s spec.Setup, a *invariants.Auditor) audit.Tap {
	if p.Recorder = page.NewRecorder(s, in.Graph.Name, a); in.Case != nil {
		p.note = in.Case.Note
	}
	return p.Observe
}
