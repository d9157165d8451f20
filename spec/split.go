package spec

import "math/big"

// A Splitting holds the parameters of the recursion in the proof of Lemma 3.4.
type Splitting struct {
	Levels       int      // h; 0 if Δ is small enough as it is
	EpsilonPrime *big.Rat // ε′
	PartDegree   int      // ⌊Δ_h⌋
}

// Splitting derives ε′ and h from ε, which counts as at most 1/8. To stay
// rational, ε′ = ε/(32·log_{4/3} Δ) has its logarithm rounded up.
func (s *Setup) Splitting() Splitting {
	plan := Splitting{PartDegree: s.G.MaxDegree()}
	if s.Epsilon == nil {
		return plan
	}
	ε := big.NewRat(1, 8)
	if s.Epsilon.Cmp(ε) < 0 {
		ε = s.Epsilon
	}
	Δ := big.NewRat(int64(s.G.MaxDegree()), 1)
	log := int64(1)
	for power := big.NewRat(4, 3); power.Cmp(Δ) < 0; log++ {
		power.Mul(power, big.NewRat(4, 3))
	}
	plan.EpsilonPrime = new(big.Rat).Quo(ε, big.NewRat(32*log, 1))

	small := new(big.Rat).Quo(big.NewRat(16*int64(s.ExtraColors()+8), 1), ε)
	factor := new(big.Rat).Add(big.NewRat(1, 2), plan.EpsilonPrime)
	for shrunk := new(big.Rat).Set(Δ); shrunk.Cmp(small) > 0; shrunk.Mul(shrunk, factor) {
		plan.Levels++
		Δ = plan.HalfDegree(Δ)
	}
	plan.PartDegree = int(new(big.Int).Quo(Δ.Num(), Δ.Denom()).Int64())
	return plan
}

// HalfDegree is (1/2+ε′)Δ+4, the degree that the cited splitter allows a half.
func (p Splitting) HalfDegree(Δ *big.Rat) *big.Rat {
	half := new(big.Rat).Add(big.NewRat(1, 2), p.EpsilonPrime)
	return half.Mul(half, Δ).Add(half, big.NewRat(4, 1))
}

// Rounds is what the h levels are charged: for each, the cited splitter's
// 1/ε′ · log(1/ε′) · log n · (log log n)², with the constant taken as 1.
func (p Splitting) Rounds(n int) *big.Int {
	inverse := new(big.Int).Set(p.EpsilonPrime.Denom())
	roundUpQuo(inverse, p.EpsilonPrime.Num())
	logLog := int64(log2(log2(n)))
	return inverse.Mul(inverse, product(int64(p.Levels), int64(inverse.BitLen()), int64(log2(n)), logLog, logLog))
}

// Part is the setup for some of the edges, uncolored and on the same vertices.
// Its edge i is edges[i].
func (s *Setup) Part(edges []Edge) (Setup, error) {
	ends := make([][2]Vertex, len(edges))
	for i, e := range edges {
		ends[i] = s.G.ends[e]
	}
	part := *s
	part.Start, part.Epsilon, part.FirstAlpha = nil, nil, 0
	var err error
	part.G, err = NewGraph(s.G.N(), ends)
	return part, err
}
