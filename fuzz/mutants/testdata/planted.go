// Package planted is the switch that lets all faults share one build. It exists only in
// the copy of the source that "make mutants" patches.
package planted

import (
	"os"
	"path/filepath"
	"strings"
	"syscall"
	"time"
)

var site, kind, stage = os.Getenv("PLANTED_SITE"), os.Getenv("PLANTED_KIND"), os.Getenv("PLANTED_STAGE")

// armed holds in the stage that is to find the fault, and where the driver looks at it again.
var armed = func() bool {
	job, search := os.Getenv("VIZING_FUZZ_JOB"), strings.TrimSuffix(filepath.Base(os.Getenv("VIZING_FUZZ_SPOOL")), "-notes")
	return job == stage || search == stage || job == "rerun" || job == "shrink"
}()

// SkipsProperties saves their time when the fault is armed only after them.
func SkipsProperties() bool { return stage != "" && stage != "properties" }

// Fire reports whether the code at this site is to give a wrong result.
func Fire(at string) bool {
	if at != site || !armed {
		return false
	}
	switch kind {
	case "panic":
		panic("planted")
	case "hang":
		for {
		}
	case "sleep":
		time.Sleep(24 * time.Hour)
	case "exit":
		os.Exit(0)
	case "stall": // go-fuzz started this process
		syscall.Kill(os.Getppid(), syscall.SIGSTOP)
		return false
	}
	return true
}
