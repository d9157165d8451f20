package trace

import (
	"math/big"
	"slices"

	"github.com/vizing-audit/vizing/internal/format/casefile"
	"github.com/vizing-audit/vizing/spec"
)

// spareVertices limits the vertices that neither an edge nor a name accounts for,
// so that memory follows the size of the file. It admits every graph that graphio reads.
const spareVertices = 1 << 20

// start reads the first line into the Reader's Setup and Names.
func (r *Reader) start(o *object) {
	if event := r.string(o.get("event")); event != "start" {
		r.failf(`a trace begins with the event "start", not %.40q`, event)
	}
	o.what = "the start event"
	if r.Version = int(r.int32(o.get("version"))); r.Version < 1 || r.Version > casefile.Version {
		r.failf("unknown trace version %d; this program reads versions 1 to %d", r.Version, casefile.Version)
	}
	r.parameters(o)
	r.reading(o)
	n, edges := int(r.int32(o.get("vertices"))), o.get("edges")
	names := r.names(o, n)
	o.close()
	if r.graph(n, edges, len(names)); r.err != nil {
		return
	}
	r.Names = names
	r.check((&casefile.Case{Setup: r.Setup}).Validate(nil))
	if slices.ContainsFunc(r.Setup.Start, func(c spec.Color) bool { return c != spec.Uncolored }) &&
		r.Setup.Splitting().Levels > 0 {
		r.failf("a run that splits the graph needs the empty start")
	}
}

func (r *Reader) parameters(o *object) {
	s := &r.Setup
	s.Algorithm, s.Blocking = spec.Algorithm(r.string(o.get("algorithm"))), spec.Random
	r.check(casefile.OneOf("algorithm", s.Algorithm, casefile.Algorithms))
	if v, ok := o.optional("blocking"); ok {
		s.Blocking = spec.Blocking(r.string(v))
		r.check(casefile.OneOf("blocking", s.Blocking, casefile.Blockings))
	}
	if v, ok := o.optional("T"); ok {
		T := r.natural(v)
		if s.T = T.Int64(); !T.IsInt64() || s.T < 1 {
			r.failf("T is %v; it must be from 1 to 2^63−1, or left out for the paper's", v)
		}
	}
	rational := func(key string, parse func(string) (*big.Rat, error)) *big.Rat {
		v, ok := o.optional(key)
		if !ok {
			return nil
		}
		x, err := parse(r.numeral(v))
		r.check(err)
		return x
	}
	if v, ok := o.optional("first_alpha"); ok {
		if s.FirstAlpha = spec.Color(r.int32(v)); s.FirstAlpha < 1 || s.FirstAlpha > 1<<30 {
			r.failf("first_alpha is %v, which is no color", v)
		}
	}
	s.Lambda, s.Epsilon = rational("lambda", casefile.ParseLambda), rational("epsilon", casefile.ParseEpsilon)
}

func (r *Reader) reading(o *object) {
	reading, without := casefile.Readings[0], []string(nil)
	if v, ok := o.optional("reading"); ok {
		reading = r.string(v)
	}
	if v, ok := o.optional("without"); ok {
		without = each(r, v, r.string)
	}
	var err error
	r.Setup.Amendments, err = casefile.ParseStoredReading(r.Version, reading, without)
	r.check(err)
}

func (r *Reader) names(o *object, n int) []string {
	v, ok := o.optional("names")
	if !ok {
		return nil
	}
	names := each(r, v, r.string)
	if len(names) != n {
		r.failf("there are %d names for %d vertices", len(names), n)
	}
	return names
}

func (r *Reader) graph(n int, edges value, named int) {
	s := &r.Setup
	ends := each(r, edges, func(v value) [2]spec.Vertex {
		t := r.tuple(v, 3, "[u, v, color]")
		s.Start = append(s.Start, r.color(t[2]))
		return [2]spec.Vertex{spec.Vertex(r.int32(t[0])), spec.Vertex(r.int32(t[1]))}
	})
	if limit := 2*len(ends) + named + spareVertices; n > limit {
		r.failf("the trace has %d vertices; the limit for one with %d edges is %d", n, len(ends), limit)
	}
	if r.err == nil {
		s.G, r.err = spec.NewGraph(n, ends)
	}
}
