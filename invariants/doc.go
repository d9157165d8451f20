// Package invariants checks the paper's claims on the trace of a run, one checker
// a file.
//
// An Auditor keeps its own coloring from the trace's writes, and recomputes what
// it needs from package spec. It never imports package impl and takes no flag or
// count on trust, so it audits another program's trace just as well. A check costs
// what the step touched. auditor.go shows which checkers each event meets.
package invariants
