package invariants

import (
	"github.com/vizing-audit/vizing/internal/stamp"
	"github.com/vizing-audit/vizing/invariants/internal/follow"
	"github.com/vizing-audit/vizing/spec"
)

// fanWellFormed holds a normal fan to its definition in Section 2: when it is grown, and when it is repaired as
// undestroyed.
type fanWellFormed struct {
	checker
	leaves stamp.Map[spec.Vertex]
	colors stamp.Map[spec.Color]
}

func (c *fanWellFormed) listen(on *follow.Hooks) {
	on.Fan.Add(c.grown)
	on.Repair.Add(c.intact)
	on.Harm.Add(c.harmed)
}

func (c *fanWellFormed) grown(F *spec.Fan) {
	c.tested()
	if cause, x := c.fault(F); cause != "" {
		c.violate(cause, witness{F.Center, x}, "the fan at %d breaks its definition at vertex %d: %s", F.Center, x, cause)
	}
}

func (c *fanWellFormed) intact(r *follow.Repair) {
	F := r.Fan
	// To a phase's only fan, nothing has happened since it was grown.
	if F.Kind != spec.Normal || c.Step.Line == spec.SemiDestroyedLine || len(c.Fans) == 1 {
		return
	}
	c.tested()
	if cause, x := c.fault(&F.Fan); cause != "" {
		c.violate(staleCause(F), witness{F.Center, x},
			"the fan at %d is repaired, but no longer fits its definition at vertex %d: %s", F.Center, x, cause)
	}
}

func (c *fanWellFormed) harmed(h follow.Harm) {
	if h.Fan.Kind == spec.Normal && h.LaterBeta {
		if cause, _ := c.fault(&h.Fan.Fan); cause != "" {
			c.needs(spec.LaterBeta)
		}
	}
}

// fault tests the definition without growing the fan again.
func (c *fanWellFormed) fault(F *spec.Fan) (cause string, at spec.Vertex) {
	v, k := F.Center, len(F.Leaves)
	if !c.φ.Misses(v, F.Alpha) {
		return "center-has-alpha", v
	}
	c.leaves.Reset(c.G.N())
	c.colors.Reset(int(c.φ.Palette()) + 1)
	want := spec.Uncolored
	for i, x := range F.Leaves {
		stops := c.φ.Misses(v, x.M) || c.colors.Has(x.M) // conditions (i) and (ii)
		switch {
		case c.leaves.Has(x.To):
			return "repeated-leaf", x.To
		case c.φ.Of(x.Edge) != want:
			return "wrong-edge-color", x.To
		case !c.φ.Misses(x.To, x.M):
			return "m-not-missing", x.To
		case stops && i+1 < k:
			return "grew-too-far", x.To
		case !stops && i+1 == k:
			return "stopped-early", x.To
		}
		c.leaves.Add(x.To)
		c.colors.Add(x.M)
		want = x.M
	}
	if F.Beta != want {
		return "wrong-beta", v
	}
	return "", v
}

// staleCause names the failure of a fan that no longer fits its definition, and is repaired all the same.
func staleCause(F *follow.Fan) string {
	switch {
	case !F.Spared:
		return "stale"
	case F.SparedBy == spec.SiblingLeaf:
		return "stale-sibling"
	}
	return "stale-later-beta"
}
