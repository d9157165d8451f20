package loadgame

import (
	"fmt"
	"strings"
	"testing"
)

// BenchmarkRun times the audit of both readings. With -v it prints the figures of proofs-notes.
func BenchmarkRun(b *testing.B) {
	var r Report
	for b.Loop() {
		a := newAudit(1, DefaultTrials)
		if err := a.run(b.Context()); err != nil {
			b.Fatal(err)
		}
		r = a.report(true)
	}
	var out strings.Builder
	for _, result := range r.Results {
		fmt.Fprintf(&out, "%+v\n", result)
	}
	for _, s := range r.Sweeps {
		for _, p := range s.Points {
			fmt.Fprintf(&out, "%-9s T/t %-11.11g survived %3d of %d [%.3f, %.3f]  least E0/T %.6f  load: random %d, "+
				"uniform %d, greedy %d, bound %d\n",
				s.Adversary, p.Ratio, p.Survivals, p.Trials, p.Interval[0], p.Interval[1],
				p.LeastE0, p.RandomLoad, p.UniformLoad, p.GreedyLoad, p.GreedyBound)
		}
	}
	for _, p := range r.Tiers {
		fmt.Fprintf(&out, "tiers %+v\n", p)
	}
	if testing.Verbose() {
		fmt.Print(r.Summary(), out.String())
	}
}
