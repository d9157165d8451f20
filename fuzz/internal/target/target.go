// Package target holds the fuzz targets, in the form that go-fuzz calls.
package target

import (
	"strings"
	"sync"

	"github.com/vizing-audit/vizing/internal/format/casefile"
	"github.com/vizing-audit/vizing/internal/format/trace"
	"github.com/vizing-audit/vizing/internal/generate/casegen"
)

// A Target is one thing that go-fuzz searches.
type Target struct {
	Name   string
	Func   string                           // the name by which go-fuzz calls it
	Decode func(data []byte) *casefile.Case // nil for the readers
	Seeds  func() [][]byte

	Least    int64    // executions that it owes, beyond those of its starting corpus
	Required []string // the counts that may not stay at zero
}

// CaseSeeds is enough random inputs to reach all the common branches. go-fuzz spends
// some 15,000 executions on each new input that it finds, so those should be the rare ones.
const CaseSeeds = 3000

// The targets.
var (
	Cases = &Target{"cases", "FuzzCase", casegen.Decode, noise(casegen.Noise, CaseSeeds), 5000, []string{Repairs, Colored}}
	Wide  = &Target{"wide", "FuzzWide", casegen.DecodeWide, noise(casegen.WideNoise, 64),
		200, []string{WideFans, WidePaths, WideColored}}
	Readers = &Target{"readers", "FuzzReaders", nil, readerSeeds, 2000, []string{Accepted}}

	All = []*Target{Cases, Wide, Readers}
)

// FuzzCase decodes data into a small case and judges it.
func FuzzCase(data []byte) int { return Cases.fuzz(data) }

// FuzzWide decodes data into a case with Δ > 64 and judges it.
func FuzzWide(data []byte) int { return Wide.fuzz(data) }

// FuzzReaders gives data to the readers of graphs, cases and traces.
func FuzzReaders(data []byte) int { return Readers.fuzz(data) }

// A crash restarts the process, which then reads the list of known failures anew.
var judge = sync.OnceValue(func() *Judge {
	j, err := NewJudge()
	if err != nil {
		panic(err)
	}
	return j
})

// Violated begins the panic of a target that has found new failures. Their names follow.
const Violated = "violated"

// fuzz panics on a new failure, which is how a fuzzer is told.
func (t *Target) fuzz(data []byte) int {
	var v Verdict
	if s := spool(); s != nil {
		s.begin(data)
		defer func() {
			if p := recover(); p != nil {
				s.crashed(data, p)
				panic(p)
			}
			s.end(v.Counts)
		}()
	}
	if t.Decode == nil {
		v = Read(data)
		return v.Score
	}
	if v = judge().Case(t.Decode(data).With(judge().Reading)); len(v.New) > 0 {
		panic(v.headline() + "\n" + v.New[0].Detail)
	}
	if v.Findings != nil {
		feedback(v.Findings)
	}
	return v.Score
}

func (v *Verdict) headline() string {
	words := []string{Violated}
	for _, f := range v.New {
		words = append(words, f.Name)
	}
	return strings.Join(words, " ")
}

func noise(of func(seed uint64) []byte, n uint64) func() [][]byte {
	return func() (seeds [][]byte) {
		for seed := range n {
			seeds = append(seeds, of(seed))
		}
		return seeds
	}
}

// readerSeeds has a small input of each format.
func readerSeeds() [][]byte {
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
