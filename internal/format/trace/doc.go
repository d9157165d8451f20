// Package trace is the stored form of spec's events: JSON Lines that any program
// can write, and that package invariants then checks. docs/traces.md is its manual.
//
// The first line is the setup and each later line one event, so step k is line k+1.
// Reading refuses what makes no sense on the graph, such as a pair that is no edge.
// Whether the rest is a run of the paper's algorithm is for the checkers to say.
package trace

import "github.com/vizing-audit/vizing/spec"

// Line is the line of the file that holds a step.
func Line(step int) int { return step + 1 }

// kindNames names the kinds of item. A normal fan comes only in a grow event, and has no name.
var kindNames = [...]string{spec.SubReverse: "sub-reverse", spec.AlphaEdge: "alpha-edge"}
