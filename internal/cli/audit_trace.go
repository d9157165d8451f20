package cli

import (
	"errors"

	"github.com/vizing-audit/vizing/internal/audit"
)

func (c *auditCommand) checkTrace(r *audit.Runner, in input, watch watcher) (*audit.Report, audit.Result, error) {
	return nil, audit.Result{}, errors.New("traces cannot be read yet")
}

func (c *auditCommand) auditOne(paths []string) *audited {
	return &audited{err: errors.Join(errOneInput, errors.New("traces and pages cannot be written yet"))}
}
