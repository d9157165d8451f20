package loadgame

import "math/big"

// A world is all that the rest of a coupled game depends on. Its sets are of
// the u_k, or of edges of E′(P).
type world struct {
	loaded uint8
	x      uint8               // X_e = 1
	ones   uint8               // an exposed θ_{e,i} is 1
	used   [coupledEdges]int64 // q(e) − 1
	frozen bool
}

// after is the world that follows when the draw on route r takes branch b.
func (w world) after(r route, b branch) world {
	w.ones |= b.ones
	for e := range w.used {
		w.used[e] += int64(b.exposed >> e & 1)
	}
	if b.edge != elsewhere {
		w.loaded |= r.ends(b.edge)
		w.x |= 1 << r.tail(b.edge)
	}
	return w
}

// vanishes is the chance that Y_e = 0 for every e in set, once the remaining θ
// are exposed. allZero[k] is the chance that k of them are 0.
func (w world) vanishes(set uint8, allZero []*big.Rat) *big.Rat {
	if w.ones&set != 0 {
		return whole(0)
	}
	p := whole(1)
	for e, used := range w.used {
		if set>>e&1 == 1 {
			p = mul(p, allZero[int64(len(allZero))-1-used])
		}
	}
	return p
}

// A law is an exact distribution on worlds, in a fixed order.
type law struct {
	worlds []world
	p      map[world]*big.Rat
}

func (l *law) add(w world, p *big.Rat) {
	if l.p == nil {
		l.p = map[world]*big.Rat{}
	}
	if old, ok := l.p[w]; ok {
		p = add(old, p)
	} else {
		l.worlds = append(l.worlds, w)
	}
	l.p[w] = p
}

// expect is the mean of f.
func (l law) expect(f func(world) *big.Rat) *big.Rat {
	sum := whole(0)
	for _, w := range l.worlds {
		if value := f(w); value.Sign() != 0 {
			sum = add(sum, mul(l.p[w], value))
		}
	}
	return sum
}
