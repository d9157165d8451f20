package casegen

import "github.com/vizing-audit/vizing/spec"

// Every gadget is an α-fan for α = 1, the first color that a run tries.
const α spec.Color = 1

// A tail is the αβ-path of a gadget, which is still to be laid.
type tail struct {
	from       spec.Vertex
	next, then spec.Color    // the colors of its next two edges
	own        []spec.Vertex // the gadget's vertices
}

// beta is mostly 2, so that gadgets compete for the same paths.
func (b *builder) beta() spec.Color { return pick(b, []spec.Color{2, 2, 2, 2, 2, 3, 3, 4}) }

// leaf joins v, by an edge of color c, to a vertex that is to miss m first. That
// is a new vertex, or now and then one that is already there.
func (b *builder) leaf(v spec.Vertex, c, m spec.Color, reuse int) spec.Vertex {
	if b.IntN(8) >= 8-reuse {
		x := spec.Vertex(b.IntN(len(b.nodes)))
		if w := b.nodes[x].wants; (w == 0 || w == m) && b.misses(x, m) && b.edge(v, x, c) {
			b.nodes[x].wants = m
			return x
		}
	}
	x := b.pendant(v, c)
	b.nodes[x].wants = m
	return x
}

func (b *builder) gadget(actors []spec.Vertex, t tail) {
	b.actors, b.open, b.tails = append(b.actors, actors...), append(b.open, t.own...), append(b.tails, t)
}

// normalFan adds a fan that stops by condition (ii), and so has a path.
func (b *builder) normalFan(β spec.Color, reuse int) {
	v, γ := b.vertex(), 5-min(β, 3)
	ms := []spec.Color{β, γ, β}
	if β < 4 && b.IntN(6) == 5 {
		ms = pick(b, [][]spec.Color{{4, β, γ, β}, {β, γ, 4, β}})
	}
	t, c := tail{next: α, then: β, own: []spec.Vertex{v}}, spec.Uncolored
	b.nodes[v].wants = α
	for _, m := range ms {
		x := b.leaf(v, c, m, reuse)
		if c == β {
			t.from = x
		} else {
			t.own = append(t.own, x)
		}
		c = m
	}
	b.gadget(t.own[:1], t)
}

// shortFan adds a fan that stops by condition (i), at β.
func (b *builder) shortFan(β spec.Color, reuse int) {
	v, c := b.vertex(), spec.Uncolored
	b.nodes[v].wants = α
	b.actors, b.open = append(b.actors, v), append(b.open, v)
	if b.IntN(3) > 0 {
		c = 5 - min(β, 3)
		b.open = append(b.open, b.leaf(v, spec.Uncolored, c, reuse))
	}
	b.open = append(b.open, b.leaf(v, c, β, reuse))
}

// reverseFan adds k uncolored edges at a center that has α. One edge is an α-edge.
func (b *builder) reverseFan(k int, β spec.Color) {
	w := b.vertex()
	b.nodes[w].wants = β
	t := tail{from: w, next: α, then: β, own: []spec.Vertex{w}}
	for range k {
		t.own = append(t.own, b.leaf(w, spec.Uncolored, α, 0))
	}
	b.gadget(t.own[1:], t)
}

// anyFan adds a gadget that suits the algorithm.
func (b *builder) anyFan(reuse int) {
	kind := b.IntN(8)
	switch a := b.c.Algorithm; {
	case a == spec.Bipartite, a == spec.Faster && kind >= 5:
		b.reverseFan(pick(b, []int{2, 1, 2, 1, 2, 3, 4, 5}), b.beta())
	case kind == 4:
		b.shortFan(b.beta(), reuse)
	default:
		b.normalFan(b.beta(), reuse)
	}
}

// length is a short one, or one near T or 2T.
func (b *builder) length() int {
	T := int(min(b.c.T, 64))
	return max(0, pick(b, []int{0, 0, 0, T - 3, T - 2, T - 1, T, 2*T - 3, 2*T - 1})+b.IntN(3))
}

// lay lays about that many edges of a tail, and ends it at one of the targets if
// the colors allow, and otherwise in the open.
func (b *builder) lay(t tail, length int, targets []spec.Vertex) {
	step := func() { t.from, t.next, t.then = b.pendant(t.from, t.next), t.then, t.next }
	if !b.misses(t.from, t.next) {
		return // another tail has ended here
	}
	for range length {
		if step(); b.IntN(16) == 15 {
			b.pendant(t.from, spec.Star)
		}
	}
	if len(targets) == 0 {
		return
	}
	x := pick(b, targets)
	// The last edge must not take the color that the target has to miss.
	if b.nodes[x].wants == t.next || !b.misses(x, t.next) {
		step()
	}
	if b.nodes[x].wants != t.next {
		b.edge(t.from, x, t.next)
	}
}

// meet lays a tail up to the place where another begins.
func (b *builder) meet(t, u tail, length int) { b.lay(t, length, []spec.Vertex{u.from}) }

// layAll ends each tail somewhere: in the open, at any gadget, or in another tail.
func (b *builder) layAll() {
	for _, t := range b.tails {
		switch b.IntN(6) {
		case 0:
			b.lay(t, b.length(), nil)
		case 1:
			b.meet(t, pick(b, b.tails), b.length())
		default:
			b.lay(t, b.length(), b.open)
		}
	}
}

func (b *builder) longPaths() {
	for range 1 + b.IntN(3) {
		b.anyFan(0)
	}
	for _, t := range b.tails {
		b.lay(t, b.length()+b.IntN(8), t.own[:b.IntN(len(t.own)+1)])
	}
}

func (b *builder) chain(closed bool) {
	for range 2 + b.IntN(4) {
		b.anyFan(0)
	}
	for i, t := range b.tails {
		if next := b.tails[(i+1)%len(b.tails)]; closed || i+1 < len(b.tails) {
			b.lay(t, b.length(), append(next.own, next.from))
		} else {
			b.lay(t, b.length(), nil)
		}
	}
}

// sharedLeaf has fans that reach one vertex x, by their first edge or a later one.
func (b *builder) sharedLeaf() {
	x := b.vertex()
	if b.IntN(2) == 0 {
		b.gadget(nil, tail{from: x, next: α, then: b.beta(), own: []spec.Vertex{x}})
		b.nodes[x].wants = 2
	}
	for i := range spec.Color(2 + b.IntN(5)) {
		v, c := b.vertex(), spec.Uncolored
		b.nodes[v].wants = α
		if i < 3 && b.IntN(2) == 0 {
			c = 2 + i
			b.open = append(b.open, b.leaf(v, spec.Uncolored, c, 2))
		}
		b.edge(v, x, c)
		b.actors, b.open = append(b.actors, v), append(b.open, v)
	}
	for range b.IntN(3) {
		b.anyFan(2)
	}
	b.layAll()
}

func (b *builder) reverseFans() {
	for range 1 + b.IntN(4) {
		b.reverseFan(1+b.IntN(pick(b, []int{2, 3, 7})), b.beta())
	}
	b.layAll()
}

// mixed adds some of its fans after the paths, so that their leaves may lie on them.
func (b *builder) mixed() {
	for range 1 + b.IntN(4) {
		b.anyFan(1)
	}
	b.layAll()
	b.tails = nil
	for range b.IntN(3) {
		if b.IntN(2) == 0 {
			b.shortFan(b.beta(), 6)
		} else {
			b.anyFan(6)
		}
	}
	b.layAll()
}

// crossedPaths hangs fans from the inner vertices of paths, which miss neither α
// nor β: the fan passes such a leaf on its way to one that misses β.
func (b *builder) crossedPaths() {
	for range pick(b, []int{2, 2, 2, 1}) {
		b.anyFan(0)
	}
	first := len(b.nodes)
	if last := len(b.tails) - 1; last > 0 && b.IntN(4) > 0 {
		b.meet(b.tails[0], b.tails[last], max(0, int(min(b.c.T, 64))-2+b.IntN(3)))
	}
	for _, t := range b.tails {
		b.lay(t, b.length()+b.IntN(3), append([]spec.Vertex{pick(b, b.tails).from}, b.open[:b.IntN(3)]...))
	}
	for x, last := first, len(b.nodes); x < min(last, first+8); x++ {
		if b.IntN(3) == 0 {
			continue
		}
		v := b.pendant(spec.Vertex(x), spec.Uncolored)
		b.actors, b.nodes[v].wants = append(b.actors, v), α
		b.leaf(v, 3, b.beta(), 0)
	}
}
