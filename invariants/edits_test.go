package invariants_test

import (
	"iter"
	"math/big"
	"reflect"
	"slices"

	"github.com/vizing-audit/vizing/spec"
)

// strangers are events that an edit puts where they may have no place.
var strangers = []spec.Event{
	&spec.Fix{Before: big.NewRat(1, 2), After: new(big.Rat)}, &spec.Phase{Class: 1, Alpha: 1}, &spec.Schedule{},
	&spec.Schedule{Hops: 4}, &spec.Matching{}, &spec.Grow{}, &spec.Merge{}, &spec.Items{}, &spec.Conflicts{Beta: 2},
	&spec.Step{Line: 3, Rounds: new(big.Int)}, &spec.Freeze{}, &spec.Iteration{}, &spec.Recolor{}, &spec.Split{},
	&spec.End{Outcome: spec.Aborted, Rounds: new(big.Int)}, &spec.End{Outcome: spec.Colored, Rounds: new(big.Int)},
}

// edited yields the traces that are one edit away: an event is dropped, repeated, put in or frozen, or one of its
// fields is changed. Each is valid until the next.
func (tr trace) edited() iter.Seq[trace] {
	return func(yield func(trace) bool) {
		splice := func(i, drop int, put ...spec.Event) {
			yield(trace{tr.Setup, nil, slices.Concat(tr.events[:i], put, tr.events[i+drop:])})
		}
		for i, e := range tr.events {
			splice(i, 1)
			for _, stranger := range append(strangers, e) {
				splice(i, 0, stranger)
			}
			if step, ok := e.(*spec.Step); ok && len(step.Repairs) > 0 {
				v, end := step.Repairs[0].Path.Start, &spec.End{Outcome: spec.Frozen, Rounds: step.Rounds}
				splice(i, 0, &spec.Freeze{Centers: []spec.Vertex{v}}, end)
				splice(i, 0, &spec.Freeze{Centers: []spec.Vertex{v, v}}, end)
				splice(i+1, 0, &spec.Freeze{Centers: []spec.Vertex{v}}, end)
			}
			tr.change(reflect.ValueOf(e).Elem(), func() { splice(0, 0) })
		}
	}
}

// change calls try with each wrong value of each part of v in place, and then restores v.
func (tr trace) change(v reflect.Value, try func()) {
	was := reflect.ValueOf(v.Interface())
	set := func(x reflect.Value) {
		if x = x.Convert(v.Type()); !x.Comparable() || !x.Equal(was) {
			v.Set(x)
			try()
			v.Set(was)
		}
	}
	numbers := func(all ...int) {
		for _, x := range all {
			set(reflect.ValueOf(x))
		}
	}
	others := func(x, n int) { // all in a small graph, and evenly spread in a larger one
		for step := 1; step < n; step += 1 + n/8 {
			numbers((x + step) % n)
		}
	}
	switch x := v.Interface().(type) {
	case spec.Vertex:
		others(int(x), tr.G.N())
	case spec.Edge:
		others(int(x), tr.G.M())
	case spec.Color:
		numbers(-2, -1, 0, 1, 2, int(x)-1, int(x)+1, tr.Palette(), tr.Palette()+1)
	case spec.Kind:
		numbers(0, 1, 2)
	case int, int32:
		numbers(-2, -1, 0, int(v.Int())-1, int(v.Int())+1, 4, 1000)
	case spec.Outcome:
		for _, x := range []spec.Outcome{spec.Colored, spec.Frozen, spec.Aborted} {
			set(reflect.ValueOf(x))
		}
	case *big.Int:
		for _, x := range []*big.Int{nil, big.NewInt(0), big.NewInt(1), big.NewInt(2), new(big.Int).Lsh(x, 40)} {
			set(reflect.ValueOf(x))
		}
	case *big.Rat:
		for _, x := range []*big.Rat{nil, new(big.Rat), big.NewRat(3, 4), big.NewRat(1, 1)} {
			set(reflect.ValueOf(x))
		}
	default:
		if v.Kind() == reflect.Struct {
			for i := range v.NumField() {
				tr.change(v.Field(i), try)
			}
			return
		}
		for i, n := 0, v.Len(); i < n; i += 1 + n/8 {
			set(reflect.AppendSlice(was.Slice3(0, i, i), was.Slice(i+1, n)))
			set(reflect.Append(was.Slice3(0, n, n), was.Index(i)))
			tr.change(v.Index(i), try)
		}
	}
}

// reread yields the trace under other parameters, with locality put to the test.
func (tr trace) reread() iter.Seq[trace] {
	return func(yield func(trace) bool) {
		with := func(change func(*trace)) {
			other := tr
			other.act = actors["local"]
			change(&other)
			yield(other)
		}
		with(func(o *trace) { o.Amendments = spec.Literal() })
		for _, a := range spec.AllAmendments() {
			with(func(o *trace) { o.Amendments = o.Amendments.Without(a) })
		}
		for _, rule := range []spec.Blocking{"", spec.Random, spec.Greedy, spec.Uniform, spec.Derandomized} {
			with(func(o *trace) { o.Blocking, o.act = rule, nil })
			with(func(o *trace) { o.Blocking, o.act, o.Epsilon = rule, nil, big.NewRat(1, 1) })
		}
		for _, T := range []int64{0, 1, 2, 3, tr.T + 1} {
			with(func(o *trace) { o.T = T })
		}
		for _, algorithm := range []spec.Algorithm{spec.Sequential, spec.Basic, spec.Faster, spec.Bipartite} {
			with(func(o *trace) { o.Algorithm, o.act = algorithm, nil })
		}
		for α := range spec.Color(3) {
			with(func(o *trace) { o.FirstAlpha = α + 1 })
		}
	}
}
