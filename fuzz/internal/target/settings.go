package target

import (
	"cmp"
	"os"
	"strings"

	"github.com/vizing-audit/vizing/internal/format/casefile"
	"github.com/vizing-audit/vizing/spec"
)

// go-fuzz gives a target nothing but its input, so the rest is in the environment.
const (
	EnvReading = "VIZING_FUZZ_READING"
	EnvWithout = "VIZING_FUZZ_WITHOUT" // amendments, with commas between
	EnvKnown   = "VIZING_FUZZ_KNOWN"   // a file of the failures not to report, one a line
	EnvSpool   = "VIZING_FUZZ_SPOOL"   // a folder for this process's notes to the driver
)

// Reading is the reading that the environment asks for.
func Reading() (spec.Amendments, error) {
	without := strings.FieldsFunc(os.Getenv(EnvWithout), func(r rune) bool { return r == ',' })
	return casefile.ParseReading(cmp.Or(os.Getenv(EnvReading), "repaired"), without)
}

// NewJudge has the reading and the known failures that the environment names.
func NewJudge() (*Judge, error) {
	reading, err := Reading()
	j := &Judge{Reading: reading, Known: map[string]bool{}}
	data, _ := os.ReadFile(os.Getenv(EnvKnown)) // with no file, every failure is new
	for _, failure := range strings.Fields(string(data)) {
		j.Known[failure] = true
	}
	return j, err
}
