// Package casefile holds the case, of which a run is a pure function, and its JSON
// form. docs/cases.md describes the format.
package casefile

import (
	"cmp"
	"errors"
	"fmt"
	"math/big"
	"slices"
	"strings"

	"github.com/vizing-audit/vizing/invariants"
	"github.com/vizing-audit/vizing/spec"
)

// A Case is a graph, a start coloring, an algorithm, its parameters and its choices.
type Case struct {
	spec.Setup
	Seed    uint64
	Classes []int32 // nil leaves them to the choices, or to the cited subroutine
	Choices Tape

	Note   string
	Expect *Expectation // nil: no violation, and any outcome
	Shows  *Gap
}

// An Expectation is the recorded result of a case, in its own reading.
type Expectation struct {
	Outcome  spec.Outcome        `json:"outcome,omitempty"`
	Violated map[string][]string `json:"violated"` // the sorted causes of each claim
}

// A Gap says that the case is a witness: with every amendment but this one, it
// violates this claim.
type Gap struct {
	Amendment string `json:"amendment"`
	Claim     string `json:"claim"`
}

// New is the default case for a graph.
func New(g *spec.Graph) *Case {
	return &Case{Setup: spec.Setup{G: g, Algorithm: spec.Basic, Blocking: spec.Random, Amendments: spec.Repaired()}}
}

// With returns a copy under another reading. It shares the slices of c.
func (c *Case) With(reading spec.Amendments) *Case {
	d := *c
	d.Amendments = reading
	return &d
}

// Color is the start color of e.
func (c *Case) Color(e spec.Edge) spec.Color {
	if c.Start == nil {
		return spec.Uncolored
	}
	return c.Start[e]
}

// ValidateParameters is for a case that was not parsed from a file or from flags.
func (c *Case) ValidateParameters() error {
	return cmp.Or(OneOf("algorithm", c.Algorithm, Algorithms), OneOf("blocking", c.Blocking, Blockings), c.Setup.Validate())
}

// ErrClasses is wrapped by the error for illegal classes.
var ErrClasses = errors.New("illegal classes")

// Validate tells why the paper's algorithm cannot start from the case. It names
// vertices by name, or by number if that is nil.
func (c *Case) Validate(name func(spec.Vertex) string) error {
	if c.Algorithm == spec.Bipartite {
		if cycle := spec.OddCycle(c.G); cycle != nil {
			return fmt.Errorf(
				"the bipartite algorithm needs a bipartite graph, and this one has an odd cycle of %d edges: %s",
				len(cycle), listCycle(cycle, name))
		}
	}
	if c.Start != nil {
		if _, err := c.StartColoring(); err != nil {
			return err
		}
	}
	if c.Classes != nil {
		if err := new(invariants.Auditor).CheckClasses(c.Setup, c.Classes); err != nil {
			return fmt.Errorf("%w: %w", ErrClasses, err)
		}
	}
	return nil
}

func listCycle(cycle []spec.Vertex, name func(spec.Vertex) string) string {
	if name == nil {
		name = func(v spec.Vertex) string { return fmt.Sprint(v) }
	}
	var names []string
	for _, v := range cycle[:min(len(cycle), 101)] {
		names = append(names, name(v))
	}
	if len(names) < len(cycle) {
		names = append(names, "…")
	}
	return strings.Join(append(names, names[0]), " – ")
}

// The values of the enumerated fields and flags, each with its default first.
var (
	Algorithms = []spec.Algorithm{spec.Basic, spec.Faster, spec.Bipartite, spec.Sequential}
	Blockings  = []spec.Blocking{spec.Random, spec.Greedy, spec.Uniform, spec.Derandomized}
)

// OneOf checks an enumerated value.
func OneOf[T ~string](what string, value T, values []T) error {
	if slices.Contains(values, value) {
		return nil
	}
	return fmt.Errorf("unknown %s %q; use one of %s", what, value, strings.Join(Strings(values), ", "))
}

// Strings converts enumerated values.
func Strings[T ~string](values []T) []string {
	s := make([]string, len(values))
	for i, v := range values {
		s[i] = string(v)
	}
	return s
}

// ParseLambda reads a λ, such as 2, 1.5 or 9/8.
func ParseLambda(s string) (*big.Rat, error) { return parseAbove("lambda", s, 1) }

// ParseEpsilon reads an ε, such as 0.125 or 1/8.
func ParseEpsilon(s string) (*big.Rat, error) { return parseAbove("epsilon", s, 0) }

func parseAbove(what, s string, low int64) (*big.Rat, error) {
	bad := fmt.Errorf("%s is %q; it must be a decimal or a fraction, above %d and at most 1000000", what, s, low)
	// An exponent could make a number of any size out of a few bytes.
	_, exponent, _ := strings.Cut(strings.ToLower(s), "e")
	if len(s) > 40 || len(exponent) > 3 || strings.Trim(s, "0123456789./eE+-") != "" {
		return nil, bad
	}
	x, ok := new(big.Rat).SetString(s)
	if !ok || x.Cmp(big.NewRat(low, 1)) <= 0 || x.Cmp(big.NewRat(1_000_000, 1)) > 0 {
		return nil, bad
	}
	return x, nil
}
