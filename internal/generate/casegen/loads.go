package casegen

import "github.com/vizing-audit/vizing/spec"

// prefer sets the blocking rule and T that a shape needs, unless they are fixed.
func (b *builder) prefer(rule spec.Blocking, T int64) {
	if b.fixed.Blocking == "" {
		b.c.Blocking, b.c.Lambda = rule, nil
	}
	if b.fixed.T == 0 {
		b.c.T = T
	}
}

// loadedPaths has a T at which ⌈T/15⌉ exceeds 1, and leaves about that many edges empty.
func (b *builder) loadedPaths() {
	b.prefer(spec.Random, pick(b, []int64{16, 17, 30, 31}))
	b.anyFan(0)
	for _, t := range b.tails {
		first := len(b.nodes)
		b.lay(t, int(min(b.c.T, 64))+1, nil)
		for x, last := first, len(b.nodes); x < last; x++ {
			if b.IntN(4) > 0 {
				b.pendant(spec.Vertex(x), spec.Star)
			}
		}
	}
}

// fatefulDraw leads a path of the colors α and 3 into an αβ-path for β = 2. With a ⋆
// edge at its center, it has few empty edges, which the other's draw may occupy.
func (b *builder) fatefulDraw() {
	b.prefer(spec.Derandomized, int64(2+b.IntN(2)))
	b.reverseFan(2, 2)
	b.reverseFan(2, 3)
	v, w := []spec.Vertex{b.tails[0].from}, b.tails[1].from
	for i := range spec.Color(5) {
		v = append(v, b.pendant(v[i], α+i%2))
	}
	shared := 2 + b.IntN(2) // an end of the α edge v_2 v_3
	b.edge(b.pendant(w, α), v[shared], 3)
	b.pendant(v[5-shared], 3)
	b.pendant(w, spec.Star)
	if b.IntN(2) == 0 {
		b.pendant(v[0], spec.Star)
	}
}
