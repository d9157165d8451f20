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

	// Scratch space of hear and widen, which work in passes so that cache misses overlap.
	spans    [][2]int
	speakers []int32
	lists    [][]spec.Arc
	reached  []spec.Vertex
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
	lists, reached := r.lists[:0], r.reached[:0]
	for _, x := range r.balls[rim:size] {
		lists = append(lists, g.Arcs(r.vertices[x]))
	}
	for _, arcs := range lists {
		for _, a := range arcs {
			reached = append(reached, a.To)
		}
	}
	for _, v := range reached {
		r.visit(v, member)
	}
	r.lists, r.reached = lists, reached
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
	served := resize(r.served, from[len(r.vertices)]+chunk)
	for i, inner := range r.inner {
		for _, x := range r.balls[r.first[i]:inner] {
			from[x]--
			served[from[x]] = int32(i)
		}
	}
	r.from, r.served = from, served
}

func (r *relays) hear(heard []int64, v int32, posts []int64) []int64 {
	ball := r.balls[r.first[v]:r.first[v+1]]
	spans, total := resize(r.spans, len(ball)), 0
	for i, x := range ball {
		spans[i] = [2]int{r.from[x], r.from[x+1]}
		total += r.from[x+1] - r.from[x]
	}
	speakers, at := resize(r.speakers, total+chunk), 0
	for _, s := range spans {
		for i := s[0]; i < s[1]; i += chunk {
			members := [chunk]int32(r.served[i:]) // by way of a variable, the copy is inlined
			*(*[chunk]int32)(speakers[at+i-s[0]:]) = members
		}
		at += s[1] - s[0]
	}
	r.spans, r.speakers = spans, speakers
	for _, u := range speakers[:total] {
		if u != v {
			heard = append(heard, posts[u])
		}
	}
	return heard
}

// chunk is how many members hear copies at a time, into and out of padded lists.
const chunk = 12
