// Package invariants checks the paper's claims on the trace of a run. Most readers come for these five:
//
//   - fans are well formed: fan_well_formed.go
//   - the α-fans are disjoint and maximal: fans_disjoint.go and claim_4_2.go
//   - a conflict graph has out-degree 1: conflict_out_degree.go
//   - an iteration colors a constant fraction of the edges: lemma_3_1.go
//   - every path of T edges keeps |E0(P)| ≥ T/15: lemma_3_2.go
//
// It has two layers. The follower, in internal/follow, rebuilds the run's state from the events and holds them to the
// pseudocode. A checker is a small type with its own state, in a file named for its claim, that reads the follower's.
// checkers.go lists them all.
//
// An Auditor never imports package impl and takes no flag or count on trust, so it audits another program's trace
// just as well. A check costs what the step touched.
package invariants
