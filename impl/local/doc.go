// Package local runs the subroutines that the paper cites as node programs of
// the LOCAL model: colorings of a power graph, of a graph of out-degree 1 and
// of a set of edges, and maximal matchings. Package impl calls them.
//
// A node program is a function of the node's own state, a copy of the global
// parameters, the round and what its neighbors sent. No argument leads to the
// graph or to another node. Nodes cannot tell that all the others are done, so
// a subroutine costs its whole schedule, which the …Rounds functions give from
// n and the degree bound. proofs-notes/subroutines.md derives each.
//
// A broken precondition is a bug in the caller, and panics.
package local

import "slices"

// A Runner holds the buffers of the subroutines. Its zero value works, and it
// may be used on one graph after another, by one goroutine at a time. A result
// is valid until the next call of the method that returned it.
type Runner struct {
	power   powerBuffers
	forest  forestBuffers
	network network
	stars   starBuffers
	match   matchBuffers
	edges   edgeBuffers
}

// resize gives s the length n, with unspecified contents.
func resize[T any](s []T, n int) []T { return slices.Grow(s[:0], n)[:n] }

// must stops on an engine's report: every program here is proved to halt in time.
func must(err error) {
	if err != nil {
		panic("local: " + err.Error())
	}
}
