package cli

import (
	"errors"

	"github.com/vizing-audit/vizing/internal/audit"
	"github.com/vizing-audit/vizing/internal/survey"
)

func (c *auditCommand) writeSurveyPage([]*survey.Report) error {
	if c.html != "" {
		return errors.New("pages cannot be written yet")
	}
	return nil
}

// pageOfRun returns what follows the run for --html, and what then writes the page.
func (c *auditCommand) pageOfRun() (watcher, func(*audit.Report) error) {
	return nil, func(*audit.Report) error { return c.writeSurveyPage(nil) }
}
