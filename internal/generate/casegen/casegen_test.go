package casegen_test

import (
	"bytes"
	"slices"
	"testing"

	"github.com/vizing-audit/vizing/internal/audit"
	"github.com/vizing-audit/vizing/internal/format/casefile"
	"github.com/vizing-audit/vizing/internal/generate/casegen"
	"github.com/vizing-audit/vizing/internal/generate/graphgen"
	"github.com/vizing-audit/vizing/spec"
)

func wantLegal(t *testing.T, c *casefile.Case) {
	t.Helper()
	text := c.Format()
	for _, err := range []error{c.ValidateParameters(), c.Validate(nil)} {
		if err != nil {
			t.Fatalf("%v:\n%s", err, text)
		}
	}
	back, err := casefile.Parse(text, "generated")
	if err != nil || !bytes.Equal(back.Format(), text) || back.G.N() != c.G.N() {
		t.Fatalf("it does not read back (%v):\n%s", err, text)
	}
}

func TestAnyBytesAreALegalCase(t *testing.T) {
	for b := range 256 {
		for _, length := range []int{0, 1, 7, 2000} {
			wantLegal(t, casegen.Decode(bytes.Repeat([]byte{byte(b)}, length)))
		}
	}
	for seed := range uint64(1500) {
		data := casegen.Noise(seed)[:seed%193]
		before := slices.Clone(data)
		c := casegen.Decode(data)
		if wantLegal(t, c); !bytes.Equal(data, before) || !bytes.Equal(casegen.Decode(data).Format(), c.Format()) {
			t.Fatalf("%x is changed by decoding, or decodes in two ways", before)
		}
	}
}

func TestAnyBytesAreALegalWideCase(t *testing.T) {
	for seed := range uint64(100) {
		for _, data := range [][]byte{casegen.WideNoise(seed), bytes.Repeat([]byte{byte(seed * 7)}, int(seed))} {
			c := casegen.DecodeWide(data)
			if wantLegal(t, c); c.G.MaxDegree() <= casegen.WordColors {
				t.Fatalf("%x has Δ = %d", data, c.G.MaxDegree())
			}
		}
	}
}

func TestOptionsAreKept(t *testing.T) {
	for i := range casegen.Shapes {
		for seed := range uint64(16) {
			o := casegen.Options{
				Shape: &casegen.Shapes[i], Algorithm: casefile.Algorithms[seed%4],
				Blocking: casefile.Blockings[seed/4], T: []int64{1, 7, 1 << 40}[seed%3],
			}
			c := casegen.Case(casegen.Seeded(seed), o)
			if wantLegal(t, c); c.Algorithm != o.Algorithm || c.Blocking != o.Blocking || c.T != o.T {
				t.Fatalf("%s: asked for %s, %s and T = %d; got %s, %s and %d",
					o.Shape.Name, o.Algorithm, o.Blocking, o.T, c.Algorithm, c.Blocking, c.T)
			}
		}
	}
}

// The fuzzer's decoder must reach every rare event, and every claim that a run can test.
func TestEveryMarkAndClaimIsReached(t *testing.T) {
	var r audit.Runner
	var sum audit.Summary
	for seed := range uint64(4000) {
		c := casegen.Decode(casegen.Noise(seed))
		result, err := r.Run(c)
		if err != nil || result.Findings.Violated() {
			t.Fatalf("%v:\n%s", err, c.Format())
		}
		sum.Add(result.Findings, nil)
	}
	v := sum.Verdicts(spec.Repaired())
	for mark, count := range v.Marks {
		if count == 0 && mark != spec.HarmlessEnd.String() { // that one takes about 100,000 cases
			t.Errorf("the mark %s stayed at zero", mark)
		}
	}
	for _, c := range spec.AllClaims() {
		if v.Claims[c].Verdict != spec.Held && !audit.NeedsTheGame(c) {
			t.Errorf("%s is %s", c, v.Claims[c].Verdict)
		}
	}
}

func TestNoEdgeExtendsAStuckColoring(t *testing.T) {
	uncolored := 0
	for seed := range uint64(20) {
		s := spec.Setup{G: graphgen.RandomRegular(50, 4, seed), Algorithm: casefile.Algorithms[seed%4]}
		s.Start = casegen.Stuck(s, seed)
		φ, err := s.StartColoring()
		if err != nil {
			t.Fatal(err)
		}
		uncolored += φ.Uncolored()
		for e, ends := range s.G.Edges() {
			if c, ok := φ.CommonMissing(ends[0], ends[1]); ok && s.Start[e] == spec.Uncolored {
				t.Errorf("seed %d: edge %v could take color %d", seed, ends, c)
			}
		}
	}
	if uncolored == 0 {
		t.Error("every edge got a color")
	}
}
