// Package impl runs the paper's algorithms, one a file and in the order of their
// pseudocode. It tells what it does in the events of package spec, and checks
// nothing itself: that is the job of package invariants.
//
// A run is a pure function of its setup and its options.
package impl
