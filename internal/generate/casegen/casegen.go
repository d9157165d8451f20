// Package casegen builds legal cases that are hard by construction.
//
// Every generator reads its decisions from a Source. With a seeded source it serves
// the audit, gopter and "vizing gen"; with a fuzzer's bytes it is the decoder that
// turns any input into a case. No generator holds a known witness.
package casegen

import (
	"math/big"
	"math/rand/v2"
	"slices"

	"github.com/vizing-audit/vizing/impl"
	"github.com/vizing-audit/vizing/internal/format/casefile"
	"github.com/vizing-audit/vizing/spec"
)

// A Source makes a generator's decisions.
type Source interface {
	// IntN is a number from 0 to n-1.
	IntN(n int) int
}

// Seeded is the source for a seed.
func Seeded(seed uint64) Source { return rand.New(rand.NewPCG(seed, 0x76697a696e67)) }

// Bytes reads a byte for each decision, and zeros once they run out.
type Bytes []byte

// IntN implements Source.
func (b *Bytes) IntN(n int) int {
	x := 0
	for span := 1; span < n && len(*b) > 0; span <<= 8 {
		x, *b = x<<8|int((*b)[0]), (*b)[1:]
	}
	return x % n
}

// Noise is seeded bytes for a fuzzer to start from: as many as their case reads.
func Noise(seed uint64) []byte { return noise(seed, func(s Source) { Case(s, Options{}) }) }

func noise(seed uint64, build func(Source)) []byte {
	s, data := Seeded(seed), make([]byte, 256)
	for i := range data {
		data[i] = byte(s.IntN(256))
	}
	unread := Bytes(data)
	build(&unread)
	return data[:len(data)-len(unread)]
}

// A Shape is one way to build a start state.
type Shape struct {
	Name, About string
	build       func(*builder)
	weight      int
}

// Shapes lists the generators.
var Shapes = []Shape{
	{"tangle", "a small graph with any partial coloring", (*builder).tangle, 32},
	{"stuck", "a snark, odd clique, grid, star, random or disconnected graph, with a stuck coloring", (*builder).stuckFamily, 32},
	{"long-path", "fans whose αβ-paths are about T edges long, and may nearly close", (*builder).longPaths, 24},
	{"fan-chain", "fans whose paths end at each other, in a row", func(b *builder) { b.chain(false) }, 32},
	{"fan-cycle", "fans whose paths end at each other, in a ring", func(b *builder) { b.chain(true) }, 24},
	{"shared-leaf", "many fans on one leaf", (*builder).sharedLeaf, 24},
	{"reverse-fans", "reverse fans with odd and even numbers of leaves", (*builder).reverseFans, 31},
	{"mixed", "fans of every kind, joined at random", (*builder).mixed, 32},
	{"crossed-path", "fans whose leaves lie along the long paths of others", (*builder).crossedPaths, 20},
	{"loaded-path", "long paths with so many ⋆ edges beside them that the run nearly freezes", (*builder).loadedPaths, 2},
	{"fateful-draw", "two long paths that meet, so that one's blocking edge may freeze the other", (*builder).fatefulDraw, 2},
	{"split", "a degree high enough for Lemma 3.4 to split", (*builder).split, 1},
}

// ShapeNamed finds a shape, or returns nil.
func ShapeNamed(name string) *Shape {
	if i := slices.IndexFunc(Shapes, func(s Shape) bool { return s.Name == name }); i >= 0 {
		return &Shapes[i]
	}
	return nil
}

// Options fixes what a generator would otherwise decide. Zero fields are left to it.
type Options struct {
	Shape     *Shape
	Algorithm spec.Algorithm
	Blocking  spec.Blocking
	T         int64
}

// Decode turns any bytes into a legal case.
func Decode(data []byte) *casefile.Case { return Case((*Bytes)(&data), Options{}) }

var (
	algorithms = []spec.Algorithm{spec.Basic, spec.Faster, spec.Bipartite, spec.Basic,
		spec.Faster, spec.Bipartite, spec.Faster, spec.Sequential}
	blockings = []spec.Blocking{spec.Random, spec.Greedy, spec.Random, spec.Uniform,
		spec.Random, spec.Greedy, spec.Random, spec.Derandomized}
	lengths = []int64{0, 1, 2, 3, 4, 2, 3, 5, 6, 0, 8, 16}
	lambdas = []*big.Rat{nil, big.NewRat(9, 8), big.NewRat(16, 1), big.NewRat(1000, 1)}
)

func pick[T any](s Source, list []T) T { return list[s.IntN(len(list))] }

// Case builds a legal case, under the repaired reading.
func Case(s Source, o Options) *casefile.Case {
	c := casefile.New(nil)
	if o.Shape == nil {
		o.Shape = pickShape(s)
	}
	if c.Algorithm = pick(s, algorithms); o.Algorithm != "" {
		c.Algorithm = o.Algorithm
	}
	if c.Blocking = pick(s, blockings); o.Blocking != "" {
		c.Blocking = o.Blocking
	}
	if c.T = pick(s, lengths); o.T > 0 {
		c.T = o.T
	}
	if c.Blocking == spec.Greedy {
		c.Lambda = pick(s, lambdas)
	}
	c.Seed = uint64(s.IntN(256))
	b := newBuilder(s, c)
	b.fixed = o
	o.Shape.build(b)
	b.finish()
	// The tree of all draws grows as T to the power of the truncations.
	if c.Blocking == spec.Derandomized && o.Blocking == "" && (c.G.M() > 24 || c.T > 3) {
		c.Blocking = spec.Random
	}
	if c.Epsilon == nil {
		b.schedule()
		c.Choices = Tape(s)
	}
	return c
}

func pickShape(s Source) *Shape {
	x := s.IntN(256)
	for i := range Shapes {
		// A split costs as much as 200 other cases, so it must win a second draw.
		if x -= Shapes[i].weight; x < 0 && (Shapes[i].Name != "split" || s.IntN(4) == 3) {
			return &Shapes[i]
		}
	}
	return &Shapes[0]
}

// Tape takes over some kinds of choice, with a few picks for each.
func Tape(s Source) (t casefile.Tape) {
	for kind := range t {
		odds := 2
		if k := impl.Choice(kind); k == impl.ChooseMissing || k == impl.ChooseEdge || k == impl.ChooseMatching {
			odds = 4 // these can undo what a shape has built
		}
		if s.IntN(odds) == 1 {
			t[kind] = make([]int, s.IntN(10))
			for i := range t[kind] {
				t[kind][i] = s.IntN(12)
			}
		}
	}
	return t
}
