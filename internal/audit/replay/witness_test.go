package replay

import (
	"testing"

	"github.com/vizing-audit/vizing/internal/audit"
	"github.com/vizing-audit/vizing/internal/format/casefile"
	"github.com/vizing-audit/vizing/internal/generate/casegen"
	"github.com/vizing-audit/vizing/spec"
)

func TestAWitnessKeepsItsFailureAndReplays(t *testing.T) {
	var r audit.Runner
	seen := map[audit.Failure]bool{}
	for seed := uint64(0); len(seen) < 7; seed++ {
		c := casegen.Case(casegen.Seeded(seed), casegen.Options{}).With(spec.Literal())
		result, err := r.Run(c)
		if err != nil || seed > 5000 {
			t.Fatalf("%d failures by seed %d: %v", len(seen), seed, err)
		}
		for _, f := range audit.Failures(result.Findings) {
			if seen[f] {
				continue
			}
			seen[f] = true
			text := Witness(t.Context(), c, f).Format()
			small, err := casefile.Parse(text, "witness")
			if err != nil {
				t.Fatal(err)
			}
			replayed, err := Check(small)
			if err != nil || replayed.Problems != nil || !Known([]Entry{{Case: small}})[f.String()] ||
				small.G.M() > min(c.G.M(), 14) {
				t.Errorf("%v, seed %d: %v %v\n%s", f, seed, err, replayed.Problems, text)
			}
		}
	}
}
