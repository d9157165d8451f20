// Package target holds the fuzz targets, in the form that go-fuzz calls.
package target

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"strings"
	"sync"

	"github.com/vizing-audit/vizing/impl"
	"github.com/vizing-audit/vizing/internal/audit"
	"github.com/vizing-audit/vizing/internal/casefile"
	"github.com/vizing-audit/vizing/internal/gen"
	"github.com/vizing-audit/vizing/internal/graphio"
	"github.com/vizing-audit/vizing/internal/trace"
	"github.com/vizing-audit/vizing/spec"
)

// go-fuzz gives a target nothing but its input, so the rest is in the environment.
const (
	EnvReading = "VIZING_FUZZ_READING"
	EnvWithout = "VIZING_FUZZ_WITHOUT" // amendments, with commas between
	EnvKnown   = "VIZING_FUZZ_KNOWN"   // a file of the failures not to report, one a line
)

// Reading is the reading that the environment asks for.
func Reading() (spec.Amendments, error) {
	without := strings.FieldsFunc(os.Getenv(EnvWithout), func(r rune) bool { return r == ',' })
	return casefile.ParseReading(cmp.Or(os.Getenv(EnvReading), "repaired"), without)
}

type settings struct {
	reading spec.Amendments
	known   map[string]bool
}

// A crash restarts the process, which then reads the list of known failures anew.
var load = sync.OnceValue(func() settings {
	reading, err := Reading()
	if err != nil {
		panic(err)
	}
	s := settings{reading, map[string]bool{}}
	data, _ := os.ReadFile(os.Getenv(EnvKnown)) // with no file, every failure is new
	for _, failure := range strings.Fields(string(data)) {
		s.known[failure] = true
	}
	return s
})

// largeCase is the size past which a case is checked but not kept. go-fuzz tries
// thousands of variants of each input that it keeps, which would take many minutes.
const largeCase = 300

var runner audit.Runner

// FuzzCase decodes data into a case and audits it. It panics on a new failure.
func FuzzCase(data []byte) int {
	s := load()
	c := gen.Decode(data).With(s.reading)
	result, err := runner.Run(c)
	if errors.Is(err, impl.ErrTooLarge) {
		return -1
	} else if err != nil {
		panic(err)
	}
	feedback(result.Findings)
	for _, f := range audit.Failures(result.Findings) {
		if !s.known[f.String()] {
			panic(fmt.Sprintf("violated %v\n%s", f, f.In(result.Findings).Detail))
		}
	}
	if c.G.M() > largeCase {
		return -1
	}
	return 0
}

// FuzzReaders gives data to the readers of graphs, cases and traces.
func FuzzReaders(data []byte) int { return max(graphio.Exercise(data), trace.Exercise(data)) }

// ReaderSeeds has a small input of each format.
func ReaderSeeds() [][]byte {
	seeds := trace.Seeds()
	for _, text := range []string{
		"# edges\n0 1\n1 2\n",
		"from,to,weight\n\"a, b\",c,1.5\n",
		"c comment\np edge 3 2\ne 1 2\ne 2 3\n",
		">>graph6<<Bw\nDQc\n",
		":Fa@x^\n",
		"%%MatrixMarket matrix coordinate real general\n2 3 2\n1 1 .5\n2 3 1\n",
		"3 2 1\n2 7\n1 7 3 1\n2 1\n",
		`<graphml><graph><node id="a"/><node id="b"/><edge source="a" target="b"/></graph></graphml>`,
		"strict graph g { a -- {b \"c d\"} [label=1]; }",
	} {
		seeds = append(seeds, []byte(text))
	}
	return seeds
}
