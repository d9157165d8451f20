package local

import "github.com/vizing-audit/vizing/spec"

// relays is the audience of G^hops[members], without its edges: two members are
// within that many hops exactly when some vertex, a relay, is within ⌈hops/2⌉ of
// one and ⌊hops/2⌋ of the other. It takes the space of the half-size balls.
type relays struct {
	numbering
	balls    []int32 // member i's relays are balls[first[i]:first[i+1]], nearest first
	first    []int
	inner    []int   // those before balls[inner[i]] are within ⌊hops/2⌋
	served   []int32 // relay x's members are served[from[x]:from[x+1]]
	from     []int
	lastSeen []int32 // by relay, the last member whose ball had it
}

func (r *relays) build(g *spec.Graph, members []spec.Vertex, hops int) {
	r.reset(g.N())
	r.balls, r.lastSeen = r.balls[:0], r.lastSeen[:0]
	r.first, r.inner = resize(r.first, len(members)+1), resize(r.inner, len(members))
	r.first[0] = 0
	for i, v := range members {
		r.visit(v, int32(i))
		rim := r.first[i]
		for range hops / 2 {
			rim = r.widen(g, rim, int32(i))
		}
		r.inner[i] = len(r.balls)
		if hops%2 == 1 {
			r.widen(g, rim, int32(i))
		}
		r.first[i+1] = len(r.balls)
	}
	r.invert()
}

// widen adds a layer to the last ball, whose outer layer starts at rim, and
// tells where the new one starts.
func (r *relays) widen(g *spec.Graph, rim int, member int32) int {
	size := len(r.balls)
	for _, x := range r.balls[rim:size] {
		for _, a := range g.Arcs(r.vertices[x]) {
			r.visit(a.To, member)
		}
	}
	return size
}

func (r *relays) visit(v spec.Vertex, member int32) {
	x := r.number(v)
	if int(x) == len(r.lastSeen) {
		r.lastSeen = append(r.lastSeen, -1)
	}
	if r.lastSeen[x] != member {
		r.lastSeen[x] = member
		r.balls = append(r.balls, x)
	}
}

// invert lists the members of each relay, by a counting sort of the inner balls.
func (r *relays) invert() {
	from := resize(r.from, len(r.vertices)+1)
	clear(from)
	for i, inner := range r.inner {
		for _, x := range r.balls[r.first[i]:inner] {
			from[x]++
		}
	}
	for x := range r.vertices {
		from[x+1] += from[x]
	}
	served := resize(r.served, from[len(r.vertices)])
	for i, inner := range r.inner {
		for _, x := range r.balls[r.first[i]:inner] {
			from[x]--
			served[from[x]] = int32(i)
		}
	}
	r.from, r.served = from, served
}

func (r *relays) hear(heard []int64, v int32, posts []int64) []int64 {
	for _, x := range r.balls[r.first[v]:r.first[v+1]] {
		for _, u := range r.served[r.from[x]:r.from[x+1]] {
			if u != v {
				heard = append(heard, posts[u])
			}
		}
	}
	return heard
}
