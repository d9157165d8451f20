// Package scope lets the rest of the module ask which runs a claim applies to. The answer stands in the list of
// checkers in package invariants, which does not export it.
package scope

import "github.com/vizing-audit/vizing/spec"

// Applies reports whether a run with this setup could test the claim at all. Importing package invariants sets it.
var Applies func(spec.Claim, *spec.Setup) bool
