package cli

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"

	"github.com/vizing-audit/vizing/internal/audit"
	"github.com/vizing-audit/vizing/internal/audit/batch"
	"github.com/vizing-audit/vizing/internal/format"
	"github.com/vizing-audit/vizing/internal/format/trace"
	"github.com/vizing-audit/vizing/internal/support/atomicfile"
	"github.com/vizing-audit/vizing/invariants"
	"github.com/vizing-audit/vizing/spec"
)

// withTrace gives run the watcher for --trace, if path is set. The file
// appears only if run succeeds uninterrupted, and never replaces one of the other files.
func withTrace(ctx context.Context, path string, others []string, run func(batch.Watcher) error) error {
	if path == "" {
		return run(batch.Unwatched)
	}
	if err := checkSideFile("--trace", path, others); err != nil {
		return err
	}
	return atomicfile.Write(path, func(to io.Writer) error {
		var w *trace.Writer
		err := run(func(in format.Input, s spec.Setup, _ *invariants.Auditor) audit.Tap {
			w = trace.NewWriter(to, in.Graph.Name, s)
			return w.Observe
		})
		if w != nil && w.Err() != nil {
			return fmt.Errorf("cannot write %s: %w", path, cmp.Or(errors.Unwrap(w.Err()), w.Err()))
		}
		return cmp.Or(err, ctx.Err())
	})
}
