package vectors

import (
	"slices"

	"github.com/vizing-audit/vizing/internal/format/trace"
	"github.com/vizing-audit/vizing/spec"
)

// A cutter follows a run, and keeps its first operation of each kind. The repairs of a
// step are independent, so each is a vector on the coloring before that step.
type cutter struct {
	φ     *spec.Coloring
	α, β  spec.Color
	fans  []spec.Fan // all of the phase
	found map[Kind]*Vector

	active, fresh []Fan // for merging: the earlier fans, and the last ones grown
}

func (c *cutter) observe(event spec.Event) bool {
	switch e := event.(type) {
	case *spec.Phase:
		c.α, c.β, c.fans, c.active, c.fresh = e.Alpha, 0, nil, nil, nil
	case *spec.Grow:
		c.active, c.fresh = append(c.active, c.fresh...), nil
		for _, F := range c.keep(e.Fans) {
			c.fresh, c.β = append(c.fresh, *describe(&F)), F.Beta // Section 2 states its β nowhere else
			c.grow(&F)
		}
	case *spec.Merge:
		for _, j := range e.Joins { // each sees the active fans, and so the colors, that the last one left
			c.merge(j)
			c.φ.Apply(j.Writes)
		}
		return true
	case *spec.Items:
		c.keep(e.Fans)
	case *spec.Conflicts:
		c.β = e.Beta
	case *spec.Step:
		for i := range e.Repairs {
			c.repair(&e.Repairs[i], e.Line)
		}
	case *spec.Recolor:
		return true // its colors are beyond φ's palette
	}
	return c.φ.Apply(trace.Writes(event, c.α)) == nil
}

func (c *cutter) keep(fans []spec.Fan) []spec.Fan {
	for _, F := range fans {
		F.Leaves = slices.Clone(F.Leaves)
		c.fans = append(c.fans, F)
	}
	return c.fans[len(c.fans)-len(fans):]
}

func (c *cutter) add(k Kind, in Input, out Output, writes []spec.Write) {
	if c.found[k] != nil {
		return
	}
	v := &Vector{Version: Version, Kind: k, Vertices: c.φ.G.N(), Palette: int(c.φ.Palette()), Input: in, Output: out}
	for e, ends := range c.φ.G.Edges() {
		v.Before = append(v.Before, [3]int32{int32(ends[0]), int32(ends[1]), int32(c.φ.Of(spec.Edge(e)))})
	}
	v.After = slices.Clone(v.Before)
	for _, w := range writes {
		v.After[w.Edge][2] = int32(w.Color)
	}
	c.found[k] = v
}

// grow gives m(x) for every neighbor, so that the input does not betray the leaves.
func (c *cutter) grow(F *spec.Fan) {
	in := Input{Center: new(F.Center), Alpha: F.Alpha, First: new(F.Leaves[0].To)}
	for _, arc := range c.φ.G.Arcs(F.Center) {
		m := c.φ.LeastMissing(arc.To)
		if i := F.IndexOf(arc.To); i > 0 {
			m = F.Leaves[i-1].M
		}
		in.M = append(in.M, [2]int32{int32(arc.To), int32(m)})
	}
	form := "center-misses"
	if F.J() < len(F.Leaves) {
		form = "color-repeats"
	}
	c.add(Kind{"grow", form}, in, Output{Fan: describe(F)}, nil)
}

func (c *cutter) repair(r *spec.Repair, line int32) {
	F := &c.fans[slices.IndexFunc(c.fans, func(F spec.Fan) bool { return F.Center == r.Path.Start && F.Beta == c.β })]
	in, out := Input{Fan: describe(F), SemiDestroyed: line == spec.SemiDestroyedLine}, Output{}
	for i := range r.Path.Len() + 1 {
		out.Path = append(out.Path, r.Path.Vertex(i))
	}
	if r.Blocked > 0 {
		in.T, in.Blocked = r.Path.Len(), r.Blocked
		c.add(Kind{"truncate", in.Fan.Kind}, in, out, r.Writes)
		return
	}
	c.add(Kind{"repair", formOf(F, r, line)}, in, out, r.Writes)

	// The two halves of a repair, each on its own.
	if i := min(F.J()+1, len(F.Leaves)); F.Kind == spec.Normal && i > 1 {
		c.add(Kind{"shift", "normal"}, Input{Fan: in.Fan, I: i}, Output{}, spec.Shift(nil, F, i))
	}
	if r.Path.Len() > 0 {
		c.add(Kind{"augment", "maximal"}, Input{Center: new(F.Center), Alpha: F.Alpha, Beta: F.Beta},
			out, spec.Augment(nil, c.φ, r.Path, F.Alpha, F.Beta))
	}
}

func formOf(F *spec.Fan, r *spec.Repair, line int32) string {
	switch {
	case F.Kind == spec.Normal:
		return [...]string{spec.ShiftOnly: "shift-only", spec.Case1: "case-1", spec.Case2: "case-2"}[spec.FormOf(F, r)]
	case F.Kind == spec.AlphaEdge:
		return "alpha-edge"
	case line == spec.SemiDestroyedLine:
		return "semi-destroyed"
	case r.Path.End() == F.Leaves[0].To:
		return "second-leaf"
	}
	return "first-leaf"
}

// merge is Algorithm 3 for one new fan. The reverse fan that results lists its leaves as they came.
func (c *cutter) merge(j spec.Join) {
	fresh := slices.IndexFunc(c.fresh, func(F Fan) bool { return F.Center == j.Center })
	met := slices.IndexFunc(c.active, func(W Fan) bool { return W.Center == j.At || slices.Contains(W.Leaves, j.At) })
	F, W := c.fresh[fresh], c.active[met]
	R := Fan{Kind: "reverse", Center: j.At, Alpha: c.α, Leaves: []spec.Vertex{W.Center, F.Center}}
	if W.Kind == R.Kind {
		R.Leaves = append(slices.Clone(W.Leaves), F.Center)
	}
	c.add(Kind{"merge", W.Kind}, Input{Fan: &F, Active: slices.Clone(c.active)}, Output{Fan: &R}, j.Writes)
	c.fresh, c.active[met] = slices.Delete(c.fresh, fresh, fresh+1), R
}

func describe(F *spec.Fan) *Fan {
	kind := [...]string{spec.Normal: "normal", spec.SubReverse: "sub-reverse", spec.AlphaEdge: "alpha-edge"}[F.Kind]
	fan := &Fan{Kind: kind, Center: F.Center, Alpha: F.Alpha, Beta: F.Beta}
	for _, x := range F.Leaves {
		if fan.Leaves = append(fan.Leaves, x.To); F.Kind == spec.Normal {
			fan.M = append(fan.M, x.M)
		}
	}
	return fan
}
