package graphio

import (
	"fmt"

	"github.com/vizing-audit/vizing/internal/support/prose"
	"github.com/vizing-audit/vizing/spec"
)

// A tally tells how the listed pairs came down to the edges of a simple graph.
type tally struct {
	listed, edges  int
	loops, repeats oddity
	mirrors        int // edges that were listed from both ends, where the format allows it
}

// An oddity counts pairs of one kind, and keeps the first.
type oddity struct {
	n    int
	line int
	pair string
}

// graph builds the simple graph, with its edges in the order of first appearance.
func (b *builder) graph() (*Graph, tally, error) {
	b.settle()
	if b.index != nil {
		b.warnOfLookalikes()
		b.warnOfGaps()
	}
	t := tally{listed: len(b.pairs)}
	// Most files list a simple graph already, and NewGraph finds that out.
	var g *spec.Graph
	var err error
	if !b.mirrored {
		g, err = spec.NewGraph(b.n, b.pairs)
	}
	if g == nil {
		b.simplify(&t)
		g, err = spec.NewGraph(b.n, b.pairs)
	}
	if err != nil {
		return nil, t, b.in.errorf(b.start, "%w", err)
	}
	t.edges = g.M()
	if b.check != nil {
		b.check(t)
	}
	return &Graph{Graph: g, Source: b.in.name, names: b.names}, t, nil
}

type fate uint8

const (
	kept fate = iota
	loop
	repeat
	mirror
)

func (b *builder) simplify(t *tally) {
	edges := b.pairs[:0]
	for i, f := range b.fates() {
		switch f {
		case kept:
			edges = append(edges, b.pairs[i])
		case loop:
			b.note(&t.loops, i)
		case repeat:
			b.note(&t.repeats, i)
		case mirror:
			t.mirrors++
		}
	}
	b.pairs = edges
}

func (b *builder) note(o *oddity, i int) {
	if o.n++; o.n == 1 {
		o.line = b.lineOf(i)
		o.pair = fmt.Sprintf("%s–%s", excerpt(b.names.name(b.pairs[i][0])), excerpt(b.names.name(b.pairs[i][1])))
	}
}

// fates groups the pairs by their lesser end, and so finds repeats in linear time.
func (b *builder) fates() []fate {
	next := make([]int32, b.n+1)
	for _, p := range b.pairs {
		next[min(p[0], p[1])+1]++
	}
	for v := range b.n {
		next[v+1] += next[v]
	}
	type half struct{ pair, far int32 } // far is twice the greater end, plus 1 if it came first
	grouped := make([]half, len(b.pairs))
	for i, p := range b.pairs {
		low, far := p[0], 2*int32(p[1])
		if p[0] > p[1] {
			low, far = p[1], 2*int32(p[0])+1
		}
		grouped[next[low]] = half{int32(i), far}
		next[low]++
	}
	fates := make([]fate, len(b.pairs))
	met := make([]int32, 2*b.n) // by far: 1 + the last lesser end that it was listed with
	start := int32(0)
	for low := range int32(b.n) {
		for _, h := range grouped[start:next[low]] {
			switch reversed := met[h.far^1] == low+1; {
			case h.far/2 == low:
				fates[h.pair] = loop
			case met[h.far] == low+1, reversed && !b.mirrored:
				fates[h.pair] = repeat
			case reversed:
				fates[h.pair] = mirror
			}
			met[h.far] = low + 1
		}
		start = next[low]
	}
	return fates
}

func (o *oddity) count(line int) { o.merge(oddity{n: 1, line: line}) }

func (o *oddity) merge(later oddity) {
	if o.n == 0 {
		*o = later
	} else {
		o.n += later.n
	}
}

// refuse is the error of --strict, for whichever oddity comes first.
func (t tally) refuse(in *input) error {
	switch {
	case t.loops.n > 0 && (t.repeats.n == 0 || t.loops.line <= t.repeats.line):
		return in.errorf(t.loops.line, "edge %s is a loop, which --strict refuses", t.loops.pair)
	case t.repeats.n > 0:
		return in.errorf(t.repeats.line, "edge %s is a duplicate, which --strict refuses", t.repeats.pair)
	}
	return nil
}

func (t tally) warn(in *input) {
	if o := t.repeats; o.n > 0 {
		in.warnf(o.line, "merged %s; the first is %s on line %d", prose.Count(o.n, "duplicate edge"), o.pair, o.line)
	}
	if o := t.loops; o.n > 0 {
		in.warnf(o.line, "dropped %s; the first is %s on line %d", prose.Count(o.n, "loop"), o.pair, o.line)
	}
}

// expectEdges warns unless a header counts the edges once or twice.
func (b *builder) expectEdges(declared int64, line int) {
	b.check = func(t tally) {
		for _, m := range [...]int{t.listed, t.edges, t.edges + t.loops.n} {
			if declared == int64(m) || declared == 2*int64(m) {
				return
			}
		}
		b.in.warnf(line, "the header declares %s, but the file has %d; it may be cut",
			prose.Count(int(declared), "edge"), t.edges)
	}
}
