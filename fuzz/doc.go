// Package fuzz has the generators with which the project attacks the paper's claims, for properties of your own.
//
// [Graphs], [StuckColorings] and [Cases] are generators for github.com/leanovate/gopter. Each has a shrinker, so
// a property that fails ends with a small counterexample:
//
//	func TestNoStarIsNeeded(t *testing.T) {
//		properties := gopter.NewProperties(gopter.DefaultTestParametersWithSeed(1))
//		properties.Property("Δ+1 colors do", prop.ForAll(func(c fuzz.Case) (bool, error) {
//			report, err := c.Run(nil)
//			return err == nil && report.Findings.Colors <= c.G.MaxDegree()+1, err
//		}, fuzz.Cases()))
//		properties.TestingRun(t)
//	}
//
// To narrow a generator, use its SuchThat method, which keeps the shrinker. Do not discard values inside the
// property: gopter's shrinking takes a discarded value for a failing one.
//
// A [Case] prints as the JSON that [ReadCase] and the vizing command read. Package spec defines graphs, colorings
// and the events of a run, and package invariants the findings.
//
// The project's own properties and fuzz targets are this package's tests. docs/fuzzing.md describes them.
package fuzz
