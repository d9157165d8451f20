package loadgame

import (
	"fmt"

	"github.com/vizing-audit/vizing/impl/block"
	"github.com/vizing-audit/vizing/spec"
)

// The coupling is enumerated at the first three edges of E′(P): u0u1, u2u3 and
// u4u5. A path that meets only those is in P₂, since 6 < T/1000.
const (
	coupledT     = 7500
	coupledEdges = 3
)

// A route is the start of an alternating path: the digit k is u_k, and a dot is
// a vertex that no other path visits. So are all the vertices after the route.
type route string

// at is the k of the u_k at index i, or offPath.
func (r route) at(i int64) int {
	if i < 0 || i >= int64(len(r)) || r[i] == '.' {
		return offPath
	}
	return int(r[i] - '0')
}

// vertices is the set of the u_k on the route.
func (r route) vertices() (set uint8) {
	for i := range int64(len(r)) {
		set |= r.ends(i)
	}
	return set
}

// ends is the set of the u_k on edge i.
func (r route) ends(i int64) (set uint8) {
	for _, k := range [2]int{r.at(i - 1), r.at(i)} {
		if k != offPath {
			set |= 1 << k
		}
	}
	return set
}

// tail is the edge of E′(P) that edge i leaves, or offPath.
func (r route) tail(i int64) int {
	for k := range 2 * coupledEdges {
		if r.ends(i)>>k&1 == 1 {
			return k / 2
		}
	}
	return offPath
}

// A crossing is a route, a set of loaded u_k, and the |E0| that the path would
// have without them: its far end comes already loaded.
type crossing struct {
	route  route
	loaded uint8
	free   int
}

func (c crossing) String() string {
	return fmt.Sprintf("the path %s… with T = %d and |E0| = %d", c.route, coupledT, c.path().e0())
}

func (c crossing) path() path {
	p := path{coupledT, make([]block.Loaded, 0, len(c.route)+coupledT-c.free)}
	for i := range int64(coupledT + 1) {
		if k := c.route.at(i); i > int64(c.free) || k != offPath && c.loaded>>k&1 == 1 {
			p.loaded = append(p.loaded, block.Loaded{Index: i, Load: 1})
		}
	}
	return p
}

// outEdges asks the random rule for E0, and returns out(e) for each edge of
// E′(P), and |E0|. That is 0 if the run freezes.
func (a *audit) outEdges(c crossing) (out [][]int64, e0 int64) {
	r, p := referee{audit: a, rule: spec.Random}, c.path()
	s, ok := r.offer(p)
	if !ok {
		return nil, 0
	}
	out = make([][]int64, coupledEdges)
	for k := range min(s.Len(), int64(len(c.route))) {
		i := s.At(k)
		if !r.inspect(p, i) {
			return nil, 0
		}
		if e := c.route.tail(i); e != offPath {
			out[e] = append(out[e], i)
		}
	}
	return out, s.Len()
}
