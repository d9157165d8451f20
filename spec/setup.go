package spec

import (
	"errors"
	"fmt"
	"math"
	"math/big"
	"slices"
)

// An Algorithm names one of the paper's colorers.
type Algorithm string

const (
	Sequential Algorithm = "sequential" // Section 2
	Basic      Algorithm = "basic"      // Algorithm 1
	Faster     Algorithm = "faster"     // Algorithms 2 and 3
	Bipartite  Algorithm = "bipartite"  // Algorithm 4
)

// A Setup is what an algorithm and its checkers both know before a run.
type Setup struct {
	G          *Graph
	Start      []Color // by edge; nil is the empty coloring
	Algorithm  Algorithm
	Blocking   Blocking
	Amendments Amendments
	T          int64    // the truncation length; 0 is the paper's
	Lambda     *big.Rat // the λ > 1 of Lemma 3.5; nil is 2
	Epsilon    *big.Rat // the ε > 0 of Lemma 3.4; nil is no splitting

	// FirstAlpha, if above 1, makes Start a state from the middle of a run: the α
	// loop of the first class is taken up at this color.
	FirstAlpha Color
}

// Validate tells why no run has these parameters. StartColoring judges the start.
// Blocking may be empty, for a run that truncates nothing.
func (s *Setup) Validate() error {
	switch {
	case s.G == nil:
		return errors.New("there is no graph")
	case !slices.Contains([]Algorithm{Sequential, Basic, Faster, Bipartite}, s.Algorithm):
		return fmt.Errorf("unknown algorithm %q", s.Algorithm)
	case !slices.Contains([]Blocking{"", Random, Greedy, Uniform, Derandomized}, s.Blocking):
		return fmt.Errorf("unknown blocking %q", s.Blocking)
	case s.T < 0 || s.FirstAlpha < 0:
		return errors.New("neither T nor the first α can be negative")
	case s.Lambda != nil && s.Lambda.Cmp(big.NewRat(1, 1)) <= 0:
		return errors.New("λ must be above 1")
	case s.Epsilon != nil && s.Epsilon.Sign() <= 0:
		return errors.New("ε must be above 0")
	}
	return nil
}

// Palette is the number of colors before the ⋆ edges are recolored.
func (s *Setup) Palette() int {
	if s.Algorithm == Bipartite {
		return s.G.MaxDegree()
	}
	return s.G.MaxDegree() + 1
}

// StartColoring builds φ, and refuses a start that is not a proper partial coloring.
func (s *Setup) StartColoring() (*Coloring, error) {
	φ := NewColoring(s.G, s.Palette())
	if s.Start != nil && len(s.Start) != s.G.M() {
		return nil, fmt.Errorf("the start has %d colors for %d edges", len(s.Start), s.G.M())
	}
	for e, c := range s.Start {
		if c < Star || c > φ.palette {
			u, v := s.G.Ends(Edge(e))
			return nil, fmt.Errorf("edge %d–%d starts with color %d; the palette is 1..%d", u, v, c, φ.palette)
		}
		if c == Uncolored {
			continue
		}
		if clash := φ.Apply([]Write{{Edge(e), c}}); clash != nil {
			return nil, fmt.Errorf("the start is improper: %w", clash)
		}
	}
	return φ, nil
}

// ScheduleHops is the distance within which the vertex classes of the outer loop
// differ: 2 in Algorithm 1, 1 in Algorithm 2, and 0 where there are no classes.
func (s *Setup) ScheduleHops() int {
	switch s.Algorithm {
	case Basic:
		return 2
	case Faster:
		return 1
	}
	return 0
}

// SchedulePalette is the number of colors of a 1-, 2- or 4-hop coloring: Δ+1,
// Δ²+1 or 4Δ⁴. It is capped at 2³¹−1, which is more than any n.
func (s *Setup) SchedulePalette(hops int) int {
	Δ := float64(s.G.MaxDegree()) // exact below the cap
	palette := Δ + 1
	switch hops {
	case 2:
		palette = Δ*Δ + 1
	case 4:
		palette = 4 * Δ * Δ * Δ * Δ
	}
	return int(min(palette, math.MaxInt32))
}

// ConflictColors is the O(1) of the conflict graphs' colorings.
const ConflictColors = 3
