// Package fuzz attacks the claims. It exports nothing: its tests are a gopter
// property for each claim, on a fixed seed, and the targets of "go test -fuzz".
//
// The command in run is "make fuzz", which checks the same properties on a fresh seed and
// drives go-fuzz over the same targets. The one in mutants is "make mutants".
// docs/fuzzing.md and docs/mutants.md describe them.
package fuzz
