package cli

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/vizing-audit/vizing/internal/audit/replay"
	"github.com/vizing-audit/vizing/internal/format/graphio"
)

func init() { commands = append(commands, newReplay) }

func newReplay() *cobra.Command {
	var asJSON, update bool
	cmd := &cobra.Command{
		Use:   "replay [PATH...]",
		Short: "Rerun stored cases against their recorded verdicts",
		Long: `replay reruns case files, or all those in a folder; by default the built-in corpus.
It exits 1 if a result has changed, or if a case fails under the repaired reading.
A case with no record is expected to violate nothing.`,
		Example: "  vizing replay\n  vizing replay corpus/shared-path.json\n  vizing replay --update my-cases/",
	}
	cmd.Flags().BoolVar(&asJSON, "json", false, "print each result as one line of JSON")
	cmd.Flags().BoolVar(&update, "update", false, "first record each case's present result in its file")
	cmd.RunE = func(cmd *cobra.Command, paths []string) error {
		if update && (len(paths) == 0 || slices.Contains(paths, "-")) {
			return fmt.Errorf("--update needs the files or folders to rewrite")
		}
		entries, err := loadEntries(cmd, paths)
		if err != nil {
			return err
		}
		out, failed := &heldWriter{to: cmd.OutOrStdout()}, 0
		for _, e := range entries {
			if cmd.Context().Err() != nil {
				break
			}
			report, err := e.Replay(update)
			if err != nil {
				return fmt.Errorf("%s: %w", e.Name, err)
			}
			if !report.OK {
				failed++
			}
			if !asJSON {
				fmt.Fprint(out, replayText(report))
			} else if err := printJSON(out, report); err != nil {
				return err
			}
		}
		if !asJSON && cmd.Context().Err() == nil {
			fmt.Fprintf(out, "%d passed, %d failed\n", len(entries)-failed, failed)
		}
		return cmp.Or(out.Flush(), exitFor(failed > 0, false).orNil(), cmd.Context().Err())
	}
	return cmd
}

func loadEntries(cmd *cobra.Command, paths []string) (all []replay.Entry, err error) {
	if len(paths) == 0 {
		return replay.Embedded()
	}
	for _, path := range paths {
		if path == "-" {
			f := inputFlags{graphio.Options{Format: "case"}}
			for in := range f.inputs(cmd, []string{path}) {
				if in.Err != nil {
					return nil, in.Err
				}
				all = append(all, replay.Entry{Name: in.Graph.Source, Case: in.Case})
			}
			continue
		}
		entries, err := replay.Load(path)
		if err != nil {
			return nil, err
		}
		if len(entries) == 0 {
			fmt.Fprintf(cmd.ErrOrStderr(), "vizing: warning: %s has no .json case\n", path)
		}
		all = append(all, entries...)
	}
	return all, nil
}

func replayText(r *replay.Report) string {
	status, verdict := "ok  ", "no violation"
	if !r.OK {
		status = "FAIL"
	}
	if len(r.Violated) > 0 {
		verdict = "violates " + strings.Join(slices.Sorted(maps.Keys(r.Violated)), ", ")
	}
	text := fmt.Sprintf("%s %s: %s, %s\n", status, r.Source, r.Outcome, verdict)
	for _, p := range r.Problems {
		text += "     " + strings.ReplaceAll(p, "\n", "\n     ") + "\n"
	}
	return text
}
