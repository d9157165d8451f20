package audit_test

import (
	"math"
	"math/big"
	"testing"

	"github.com/vizing-audit/vizing/internal/audit"
	"github.com/vizing-audit/vizing/internal/format/casefile"
	"github.com/vizing-audit/vizing/internal/generate/graphgen"
	"github.com/vizing-audit/vizing/spec"
)

// A large λ makes Lemma 3.5's load bound 0, at which 2ℓ−1 is no count of colors.
func TestExtremeParametersBlameNoClaim(t *testing.T) {
	tiny, huge := big.NewRat(1, 1_000_000_000), big.NewRat(1_000_000, 1)
	var r audit.Runner
	for _, g := range []*spec.Graph{graphgen.Path(0), graphgen.Path(2), graphgen.Path(4),
		graphgen.Complete(3), graphgen.Grid(3, 3)} {
		c := casefile.New(g)
		for _, c.Algorithm = range casefile.Algorithms {
			for _, c.Blocking = range casefile.Blockings {
				for _, c.T = range []int64{0, 1, math.MaxInt64} {
					for _, c.Lambda = range []*big.Rat{big.NewRat(1_000_000_001, 1_000_000_000), huge} {
						for _, c.Epsilon = range []*big.Rat{nil, tiny, huge} {
							if c.Validate(nil) != nil {
								continue
							}
							result, err := r.Run(c)
							if err != nil {
								t.Fatal(err)
							}
							if failures := audit.Failures(result.Findings); failures != nil {
								t.Fatalf("%v in\n%s", failures, c.Format())
							}
						}
					}
				}
			}
		}
	}
}
