package trace

import (
	"math/big"

	"github.com/vizing-audit/vizing/internal/format/casefile"
	"github.com/vizing-audit/vizing/spec"
)

var (
	eventNames = []string{"schedule", "phase", "matching", "grow", "merge", "items",
		"conflicts", "step", "freeze", "iteration", "recolor", "split", "part", "fix", "end"}
	outcomes = []spec.Outcome{spec.Colored, spec.Frozen, spec.Aborted}
)

// event reads any line but the first.
func (r *Reader) event(o *object) spec.Event {
	name := r.string(o.get("event"))
	o.what = "the " + name + " event"
	defer o.close()
	switch name {
	case "schedule":
		return r.schedule(o)
	case "phase":
		return &spec.Phase{Class: r.int32(o.get("class")), Alpha: r.color(o.get("alpha"))}
	case "matching":
		return &spec.Matching{Edges: each(r, o.get("edges"), r.pair)}
	case "grow":
		return &spec.Grow{Fans: each(r, o.get("fans"), r.normalFan)}
	case "merge":
		return &spec.Merge{Joins: each(r, o.get("joins"), r.join)}
	case "items":
		return &spec.Items{Fans: each(r, o.get("items"), r.item)}
	case "conflicts":
		return r.conflicts(o)
	case "step":
		return r.step(o)
	case "freeze":
		return &spec.Freeze{Centers: each(r, o.get("centers"), r.vertex)}
	case "iteration":
		return &spec.Iteration{}
	case "recolor":
		return &spec.Recolor{Writes: each(r, o.get("writes"), r.write)}
	case "split":
		return &spec.Split{Part: int(r.int32(o.get("part"))), Half: each(r, o.get("half"), r.pair)}
	case "part":
		return &spec.Part{Part: int(r.int32(o.get("part"))), Offset: r.color(o.get("offset"))}
	case "fix":
		return &spec.Fix{
			Vertex: r.vertex(o.get("vertex")), Before: r.fraction(o.get("before")), After: r.fraction(o.get("after")),
		}
	case "end":
		outcome := spec.Outcome(r.string(o.get("outcome")))
		r.check(casefile.OneOf("outcome", outcome, outcomes))
		return &spec.End{Outcome: outcome, Rounds: r.rounds(o)}
	case "start":
		r.failf("a second start event; a file holds one trace")
	}
	r.check(casefile.OneOf("event", name, eventNames))
	return nil
}

// rounds is nil for a program that counts none.
func (r *Reader) rounds(o *object) *big.Int {
	if v, ok := o.optional("rounds"); ok {
		return r.natural(v)
	}
	return nil
}

func (r *Reader) step(o *object) *spec.Step {
	e := &spec.Step{Line: r.int32(o.get("line")), Rounds: r.rounds(o), Repairs: each(r, o.get("repairs"), r.repair)}
	if v, ok := o.optional("radius"); ok {
		e.Radius = int(r.int32(v))
	} else if e.Rounds != nil { // they must still cover the paths
		for _, repair := range e.Repairs {
			e.Radius = max(e.Radius, repair.Path.Len(), 1)
		}
	}
	return e
}

func (r *Reader) schedule(o *object) *spec.Schedule {
	e := &spec.Schedule{Hops: int(r.int32(o.get("hops")))}
	for v := range r.list(o.get("classes")) {
		t := r.tuple(v, 2, "[vertex, class]")
		e.Vertices, e.Classes = append(e.Vertices, r.vertex(t[0])), append(e.Classes, r.int32(t[1]))
	}
	return e
}

// fan reads what every kind of fan has.
func (r *Reader) fan(o *object) spec.Fan {
	F := spec.Fan{Center: r.vertex(o.get("center")), Alpha: r.color(o.get("alpha")), Beta: r.color(o.get("beta"))}
	F.Leaves = each(r, o.get("leaves"), func(x value) spec.Leaf { return spec.Leaf{Arc: r.arc(F.Center, x)} })
	return F
}

func (r *Reader) normalFan(v value) spec.Fan {
	o := r.object(v, "a fan")
	defer o.close()
	F, m := r.fan(o), each(r, o.get("m"), r.color)
	if len(m) != len(F.Leaves) {
		r.failf(`the fan at %d has %d leaves, and %d colors in "m"`, F.Center, len(F.Leaves), len(m))
		return F
	}
	for i := range m {
		F.Leaves[i].M = m[i]
	}
	return F
}

func (r *Reader) item(v value) spec.Fan {
	o := r.object(v, "an item")
	defer o.close()
	F, kind := r.fan(o), r.string(o.get("kind"))
	r.check(casefile.OneOf("kind", kind, kindNames[spec.SubReverse:]))
	if F.Kind = spec.SubReverse; kind == kindNames[spec.AlphaEdge] {
		F.Kind = spec.AlphaEdge
	}
	return F
}

func (r *Reader) join(v value) spec.Join {
	o := r.object(v, "a join")
	defer o.close()
	return spec.Join{Center: r.vertex(o.get("center")), At: r.vertex(o.get("at")), Writes: each(r, o.get("writes"), r.write)}
}

func (r *Reader) conflicts(o *object) *spec.Conflicts {
	e, index := &spec.Conflicts{Beta: r.color(o.get("beta"))}, map[spec.Vertex]int32{-1: -1}
	targets := each(r, o.get("nodes"), func(v value) spec.Vertex {
		node := r.object(v, "a node")
		defer node.close()
		center := r.vertex(node.get("center"))
		index[center] = int32(len(e.Centers))
		e.Centers, e.Colors = append(e.Centers, center), append(e.Colors, r.int32(node.get("color")))
		if next, ok := node.optional("next"); ok {
			return r.vertex(next)
		}
		return -1
	})
	for i, target := range targets {
		next, ok := index[target]
		if !ok {
			r.failf("the node at %d points to %d, which is the center of no node", e.Centers[i], target)
		}
		e.Next = append(e.Next, next)
	}
	return e
}

func (r *Reader) repair(v value) (repair spec.Repair) {
	o := r.object(v, "a repair")
	defer o.close()
	P, begun := &repair.Path, false
	for x := range r.list(o.get("path")) {
		if begun {
			P.Arcs = append(P.Arcs, r.arc(P.End(), x))
		} else {
			P.Start, begun = r.vertex(x), true
		}
	}
	if !begun {
		r.failf(`"path" is empty; even a path of no edges lists its center`)
	}
	if blocked, ok := o.optional("blocked"); ok {
		repair.Blocked = int(r.int32(blocked))
	}
	repair.Writes = each(r, o.get("writes"), r.write)
	return repair
}

func (r *Reader) write(v value) spec.Write {
	t := r.tuple(v, 3, "[u, v, color]")
	return spec.Write{Edge: r.arc(r.vertex(t[0]), t[1]).Edge, Color: r.color(t[2])}
}

func (r *Reader) pair(v value) spec.Edge {
	t := r.tuple(v, 2, "[u, v]")
	return r.arc(r.vertex(t[0]), t[1]).Edge
}

// arc finds the edge from u to the vertex in the value, by its number in the running part.
func (r *Reader) arc(u spec.Vertex, to value) spec.Arc {
	v := r.vertex(to)
	if r.err != nil {
		return spec.Arc{}
	}
	e, ok := r.g.Between(u, v)
	if !ok && r.inPart() {
		r.failf("%q needs the edge %d–%d, which this part does not have", to.key, u, v)
	} else if !ok {
		r.failf("%q needs the edge %d–%d, which the graph does not have", to.key, u, v)
	}
	return spec.Arc{To: v, Edge: e}
}

func (r *Reader) vertex(v value) spec.Vertex {
	x := r.int32(v)
	if x < 0 || int(x) >= r.g.N() {
		r.failf("%q has vertex %d, and the vertices are 0..%d", v.key, x, r.g.N()-1)
	}
	return spec.Vertex(x)
}

func (r *Reader) color(v value) spec.Color { return spec.Color(r.int32(v)) }

// each reads the items of a list.
func each[T any](r *Reader, list value, read func(value) T) (items []T) {
	for v := range r.list(list) {
		items = append(items, read(v))
	}
	return items
}
