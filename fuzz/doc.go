// Package fuzz attacks the claims. It exports nothing: its tests are a gopter
// property for each claim and the targets of "go test -fuzz".
//
// The command in run is "make fuzz", which drives go-fuzz over the same targets, and
// the one in mutants is "make mutants". docs/fuzzing.md describes both.
package fuzz
