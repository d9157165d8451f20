package target

import (
	"math/bits"

	"github.com/vizing-audit/vizing/invariants"
)

// feedback turns what code coverage cannot see into coverage: how often each mark
// was reached, which marks came up together, and how nearly each inequality failed.
func feedback(f *invariants.Findings) {
	for m, count := range f.Marks {
		if count == 0 {
			continue
		}
		cover(m<<5 | min(bits.Len64(uint64(count)), 5))
		for other := range m {
			if f.Marks[other] > 0 {
				cover(1<<10 | m<<5 | other)
			}
		}
	}
	for c := range f.Claims {
		if t := &f.Claims[c]; t.HasMargin {
			cover(2<<10 | c<<3 | int(min(max(t.Margin, -1), 6)+1))
		}
	}
}
