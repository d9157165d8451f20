package fuzz

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"runtime/debug"
	"strings"
	"testing"
	"time"

	"github.com/vizing-audit/vizing/fuzz/internal/target"
	"github.com/vizing-audit/vizing/internal/audit"
	"github.com/vizing-audit/vizing/internal/audit/replay"
	"github.com/vizing-audit/vizing/internal/format/casefile"
	"github.com/vizing-audit/vizing/internal/generate/casegen"
	"github.com/vizing-audit/vizing/spec"
)

// crash turns a target's panic into text, which is empty if there was none.
func crash(fuzz func([]byte) int, data []byte) (text string) {
	defer func() {
		if p := recover(); p != nil {
			if text = fmt.Sprint(p); !strings.HasPrefix(text, "violated ") {
				text += "\n" + string(debug.Stack())
			}
		}
	}()
	fuzz(data)
	return ""
}

// witnesses keeps each shrunk failure, which go test meets again and again while it
// minimizes the bytes.
var witnesses = map[string]*casefile.Case{}

// explain adds to the text of a crash a case that repeats it, shrunk if it is a violation.
func explain(ctx context.Context, text string, c *casefile.Case) string {
	headline, _, _ := strings.Cut(text, "\n")
	if witnesses[headline] == nil && strings.HasPrefix(headline, "violated ") {
		ctx, cancel := context.WithTimeout(ctx, 5*time.Second) // go test gives an input ten
		defer cancel()
		id, cause, _ := strings.Cut(strings.Fields(headline)[1], "/")
		if claim, ok := spec.ClaimByID(id); ok {
			witnesses[headline] = replay.Witness(ctx, c, audit.Failure{Claim: claim, Cause: cause})
		}
	}
	return fmt.Sprintf("%s\nSaved in corpus/, this case repeats it:\n%s", text, cmp.Or(witnesses[headline], c).Format())
}

// FuzzCase audits the case that the bytes decode to. VIZING_FUZZ_READING picks the reading.
func FuzzCase(f *testing.F) { fuzzCases(f, target.FuzzCase, casegen.Decode, casegen.Noise) }

// FuzzWide does the same with Δ > 64.
func FuzzWide(f *testing.F) { fuzzCases(f, target.FuzzWide, casegen.DecodeWide, casegen.WideNoise) }

func fuzzCases(f *testing.F, fuzz func([]byte) int, decode func([]byte) *casefile.Case, noise func(uint64) []byte) {
	reading, err := target.Reading()
	if err != nil {
		f.Fatal(err)
	}
	f.Add([]byte{})
	for seed := range uint64(64) {
		f.Add(noise(seed))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		if text := crash(fuzz, data); text != "" {
			t.Fatal(explain(t.Context(), text, decode(data).With(reading)))
		}
	})
}

func FuzzReaders(f *testing.F) {
	for _, seed := range target.Readers.Seeds() {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		if text := crash(target.FuzzReaders, data); text != "" {
			t.Fatalf("on %q: %s", data, text)
		}
	})
}

func TestAFailureIsPrintedAsAShrunkCase(t *testing.T) {
	var c *casefile.Case
	var failures []audit.Failure
	for seed := uint64(0); len(failures) == 0 || c.G.M() < 12; seed++ {
		c = casegen.Decode(casegen.Noise(seed)).With(spec.Literal())
		result, err := new(audit.Runner).Run(c)
		if err != nil || seed > 10_000 {
			t.Fatalf("no failure by seed %d: %v", seed, err)
		}
		failures = audit.Failures(result.Findings)
	}
	text := crash(func([]byte) int { panic(fmt.Sprintf("violated %v\ndetail", failures[0])) }, nil)
	_, printed, _ := strings.Cut(explain(t.Context(), text, c), "repeats it:\n")
	small, err := casefile.Parse([]byte(printed), "printed")
	if err != nil {
		t.Fatal(err)
	}
	result, err := replay.Check(small)
	if err != nil || result.Problems != nil || result.Got.Violated[failures[0].Claim.String()] == nil || small.G.M() >= c.G.M() {
		t.Errorf("%v on %d edges was printed as\n%s%v %v", failures[0], c.G.M(), printed, result.Problems, err)
	}
}

// TestReaderCorpus reruns the inputs on which "make fuzz" has seen a reader crash.
func TestReaderCorpus(t *testing.T) {
	for _, seed := range target.Readers.Seeds() {
		if target.FuzzReaders(seed) != 1 {
			t.Errorf("no reader accepts the seed %q", seed)
		}
	}
	folders := []string{filepath.Join("..", "corpus")}
	if other := os.Getenv("VIZING_CORPUS"); other != "" {
		if _, err := os.Stat(other); err != nil {
			t.Fatalf("VIZING_CORPUS must be absolute, or relative to this package: %v", err)
		}
		folders = append(folders, other)
	}
	for _, folder := range folders {
		entries, err := os.ReadDir(filepath.Join(folder, "readers"))
		if err != nil && !errors.Is(err, fs.ErrNotExist) {
			t.Fatal(err)
		}
		for _, e := range entries {
			t.Run(e.Name(), func(t *testing.T) {
				path := filepath.Join(folder, "readers", e.Name())
				data, err := os.ReadFile(path)
				if err != nil {
					t.Fatal(err)
				}
				if text := crash(target.FuzzReaders, data); text != "" {
					t.Errorf("%s: %s", path, text)
				}
			})
		}
	}
}
