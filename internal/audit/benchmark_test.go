package audit_test

import (
	"testing"

	"github.com/vizing-audit/vizing/impl"
	"github.com/vizing-audit/vizing/internal/audit"
	"github.com/vizing-audit/vizing/internal/format/casefile"
	"github.com/vizing-audit/vizing/internal/generate/casegen"
	"github.com/vizing-audit/vizing/internal/generate/graphgen"
	"github.com/vizing-audit/vizing/spec"
)

// These are for profiling. "make bench" has the figures, beside a peer.

func BenchmarkSmallCases(b *testing.B) {
	var cases []*casefile.Case
	for seed := uint64(0); len(cases) < 2000; seed++ {
		if c := casegen.Case(casegen.Seeded(seed), casegen.Options{}); c.G.M() >= 15 && c.G.M() <= 25 {
			cases = append(cases, c)
		}
	}
	b.ReportAllocs()
	var r audit.Runner
	for i := 0; b.Loop(); i++ {
		if _, err := r.Run(cases[i%len(cases)]); err != nil {
			b.Fatal(err)
		}
	}
}

func BenchmarkMillionEdges(b *testing.B) {
	c := casefile.New(graphgen.RandomRegular(250_000, 8, 0))
	b.Run("color", func(b *testing.B) {
		for b.Loop() {
			impl.Color(c.G)
		}
	})
	for _, c.Algorithm = range []spec.Algorithm{spec.Basic, spec.Faster} {
		b.Run(string(c.Algorithm), func(b *testing.B) {
			for b.Loop() {
				if _, err := new(audit.Runner).Run(c); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
