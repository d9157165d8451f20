// Package spec holds the definitions and statements of Su and Vu's "Towards the
// Locality of Vizing's Theorem", under the paper's names.
//
// It is the one thing that the algorithms (package impl) and their checkers
// (package invariants) share, and it imports only the standard library.
package spec
