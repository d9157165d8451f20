package cli

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"

	"github.com/vizing-audit/vizing/internal/atomicfile"
	"github.com/vizing-audit/vizing/internal/trace"
	"github.com/vizing-audit/vizing/spec"
)

// withTrace gives run the watcher for --trace, which is nil if path is empty. The file
// appears only if run succeeds uninterrupted, and never replaces one of the other files.
func withTrace(ctx context.Context, path string, others []string, run func(watcher) error) error {
	if path == "" {
		return run(nil)
	}
	if path == "-" {
		return errors.New("--trace needs a file, since standard output has the result")
	}
	for _, other := range others {
		if other != "" && namesOneFile(path, other) {
			return fmt.Errorf("--trace %s would replace %s", path, other)
		}
	}
	return atomicfile.Write(path, func(to io.Writer) error {
		var w *trace.Writer
		err := run(func(in input, s spec.Setup) func(spec.Event) bool {
			w = trace.NewWriter(to, in.g, s)
			return w.Observe
		})
		if w != nil && w.Err() != nil {
			return fmt.Errorf("cannot write %s: %w", path, cmp.Or(errors.Unwrap(w.Err()), w.Err()))
		}
		return cmp.Or(err, ctx.Err())
	})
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
