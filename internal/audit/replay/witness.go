package replay

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"

	"github.com/vizing-audit/vizing/internal/audit"
	"github.com/vizing-audit/vizing/internal/format/casefile"
	"github.com/vizing-audit/vizing/internal/generate/shrink"
	"github.com/vizing-audit/vizing/internal/support/atomicfile"
	"github.com/vizing-audit/vizing/spec"
)

// Witness shrinks a case that has the failure, and records its result.
func Witness(ctx context.Context, c *casefile.Case, f audit.Failure) *casefile.Case {
	var r audit.Runner
	has := func(c *casefile.Case) bool {
		result, err := r.Run(c)
		return err == nil && f.In(result.Findings) != nil
	}
	small := *shrink.Case(ctx, c, has)
	small.Shows = nil
	if !has(small.With(spec.Repaired())) {
		amendments := spec.AllAmendments()
		needed := func(a spec.Amendment) bool { return has(small.With(spec.Repaired().Without(a))) }
		if i := slices.IndexFunc(amendments, needed); i >= 0 {
			small.Shows = &casefile.Gap{Amendment: amendments[i].String(), Claim: f.Claim.String()}
		}
	}
	if result, err := r.Run(&small); err == nil && f.In(result.Findings) != nil {
		small.Expect, small.Note = result.Expectation(), f.Claim.String()+": "+f.In(result.Findings).Detail+"."
	}
	return &small
}

// Save writes a witness into a folder, which it makes if need be. The file is named
// after the failure, and never replaces a different one.
func Save(dir string, f audit.Failure, c *casefile.Case) (path string, err error) {
	if err := os.MkdirAll(dir, 0o755); err != nil {
		return "", err
	}
	data, stem := c.Format(), filepath.Join(dir, f.Claim.String()+"_"+f.Cause)
	for copies := 1; ; copies++ {
		if path = stem + ".json"; copies > 1 {
			path = fmt.Sprintf("%s_%d.json", stem, copies)
		}
		old, err := os.ReadFile(path)
		if errors.Is(err, fs.ErrNotExist) {
			return path, atomicfile.WriteBytes(path, data)
		}
		if err != nil || bytes.Equal(old, data) {
			return path, err
		}
	}
}
