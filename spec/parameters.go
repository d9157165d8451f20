package spec

import (
	"math/big"
	"math/bits"
)

// ProgressDivisor is the f for which an iteration of the while loop colors 1/f of
// the uncolored edges (Lemmas 3.1, 4.4 and 4.6).
func (s *Setup) ProgressDivisor() int {
	switch s.Algorithm {
	case Faster:
		return 16
	case Bipartite:
		return 8
	}
	return 4
}

// MaxIterations is 2f·⌈log₂ n⌉. Any f iterations halve the uncolored edges, and
// there are fewer than n² of those.
func (s *Setup) MaxIterations() int { return 2 * s.ProgressDivisor() * log2(s.G.N()) }

// log2 is ⌈log₂ n⌉, and at least 1.
func log2(n int) int { return bits.Len(uint(max(n, 2) - 1)) }

// Phases counts the pairs (class, α) of one iteration, the empty ones too.
func (s *Setup) Phases() *big.Int {
	Δ, classes := int64(s.G.MaxDegree()), int64(1)
	switch s.Algorithm {
	case Basic:
		classes = Δ*Δ + 1
	case Faster:
		classes = Δ + 1
	}
	return product(classes, int64(s.Palette()))
}

// StepsPerBeta counts the repair lines executed for one β: one for each conflict
// color, and in Section 4 one for the semi-destroyed fans.
func (s *Setup) StepsPerBeta() int {
	if s.Algorithm == Basic {
		return ConflictColors
	}
	return ConflictColors + 1
}

// Steps counts the executions of a repair line in that many iterations.
func (s *Setup) Steps(iterations int) *big.Int {
	steps := s.Phases()
	return steps.Mul(steps, big.NewInt(int64(s.Palette())*int64(s.StepsPerBeta()*iterations)))
}

// MaxSteps is the paper's t: O(Δ⁴ log n), O(Δ³ log n) or O(Δ² log n).
func (s *Setup) MaxSteps() *big.Int { return s.Steps(s.MaxIterations()) }

// LoadOne reports whether the blocking rule draws from E0, for a load of 1.
func (s *Setup) LoadOne() bool { return s.Blocking == Random || s.Blocking == Derandomized }

// GreedyLambda is λ.
func (s *Setup) GreedyLambda() *big.Rat {
	if s.Lambda == nil {
		return big.NewRat(2, 1)
	}
	return s.Lambda
}

// PaperT is the T of Section 3.2: K·Δ⁷·t for a load of 1, and else ⌈2tλ⌉.
func (s *Setup) PaperT() *big.Int {
	T := s.MaxSteps()
	if s.LoadOne() {
		Δ := int64(s.G.MaxDegree())
		T.Mul(T, product(LoadOneK*Δ, Δ*Δ, Δ*Δ, Δ*Δ))
	} else {
		λ := s.GreedyLambda()
		roundUpQuo(T.Lsh(T, 1).Mul(T, λ.Num()), λ.Denom())
	}
	if T.Sign() == 0 { // no edges
		T.SetInt64(1)
	}
	return T
}

// Truncation is the T in force, exactly and as a length to walk. The second is
// capped at n, which no path reaches. Section 2 never truncates.
func (s *Setup) Truncation() (exact *big.Int, capped int) {
	n := int64(s.G.N())
	switch {
	case s.Algorithm == Sequential:
		exact = big.NewInt(max(n, 1))
	case s.T > 0:
		exact = big.NewInt(s.T)
	default:
		exact = s.PaperT()
	}
	if exact.IsInt64() {
		n = min(n, exact.Int64())
	}
	return exact, int(n)
}

// ConflictReach is the length up to which a path makes a conflict edge: T as
// printed. Two fans at the ends of a longer path can then both truncate it.
func (s *Setup) ConflictReach(T int) int {
	if s.Amendments.Has(SharedPath) {
		return 2*T + 1
	}
	return T
}

// RoundBound is the explicit form of the theorems' round counts for that many
// iterations and a final load of ℓ. proofs-notes/theorem-1.1.md derives it.
func (s *Setup) RoundBound(T *big.Int, iterations, ℓ int) *big.Int {
	n, Δ := s.G.N(), s.G.MaxDegree()

	// A step and its share of the conflict coloring: O(T·log* n).
	bound := new(big.Int).Add(T, big.NewInt(2))
	bound.Mul(bound, big.NewInt(2*PseudoforestBound(int64(n))+4)).Mul(bound, s.Steps(iterations))

	// What a phase does before its β loop, and the classes of the outer loop.
	phase, classes := big.NewInt(MatchingBound(n, Δ)+4), new(big.Int)
	switch s.Algorithm {
	case Basic:
		phase.SetInt64(2)
		classes = PowerColoringBound(n, Δ, 2)
	case Faster:
		Δ2 := int64(Δ) * int64(Δ)
		phase.Add(phase, PowerColoringBound(n, Δ, 4)).Add(phase, product(32, Δ2, Δ2))
		classes.Mul(PowerColoringBound(n, Δ, 1), big.NewInt(int64(iterations)))
	}
	phase.Mul(phase, s.Phases()).Mul(phase, big.NewInt(int64(iterations)))
	return bound.Add(bound, phase).Add(bound, classes).Add(bound, big.NewInt(EdgeColoringBound(n, ℓ)))
}

// ExtraColors is the z for which the theorems promise Δ+z colors: the palette,
// and 2ℓ−1 more for the load ℓ that the blocking rule achieves.
func (s *Setup) ExtraColors() int {
	z := s.Palette() - s.G.MaxDegree()
	switch {
	case s.Algorithm == Sequential:
		return z
	case s.LoadOne():
		return z + 1
	}
	return z + max(2*GreedyLoadBound(s.G.N(), s.GreedyLambda())-1, 0)
}

func product(factors ...int64) *big.Int {
	p := big.NewInt(factors[0])
	var x big.Int
	for _, f := range factors[1:] {
		p.Mul(p, x.SetInt64(f))
	}
	return p
}
