package invariants

import (
	"fmt"

	"github.com/vizing-audit/vizing/internal/support/scratch"
	"github.com/vizing-audit/vizing/invariants/internal/follow"
	"github.com/vizing-audit/vizing/spec"
)

// fanWellFormed holds a normal fan to its definition in Section 2: when it is grown, and when it is repaired as
// undestroyed.
type fanWellFormed struct {
	checker
	leaves scratch.Map[spec.Vertex]
	colors scratch.Map[spec.Color]
}

func (c *fanWellFormed) listen(on *follow.Hooks) {
	on.Fan.Add(c.grown)
	on.Repair.Add(c.intact)
	on.Harm.Add(c.harmed)
}

func (c *fanWellFormed) grown(F *spec.Fan) {
	c.tested()
	if cause, x := c.fault(F); cause != "" {
		c.violate(cause, witness{F.Center, x},
			"the fan at %d breaks its definition at vertex %d: %s", F.Center, x, explain(c.φ, F, cause, x))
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
			"the fan at %d is repaired, but no longer fits its definition at vertex %d: %s",
			F.Center, x, explain(c.φ, &F.Fan, cause, x))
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

// explain sets what a fan or item has at the vertex x beside what its definition asks there.
func explain(φ *spec.Coloring, F *spec.Fan, cause string, x spec.Vertex) string {
	var leaf spec.Leaf
	want := spec.Uncolored
	if i := F.IndexOf(x); i > 0 {
		if leaf = F.Leaves[i-1]; i > 1 && F.Kind == spec.Normal {
			want = F.Leaves[i-2].M
		}
	}
	switch cause {
	case "center-has-alpha", "leaf-has-alpha":
		return fmt.Sprintf("it has color %d, and must miss that α", F.Alpha)
	case "center-has-beta":
		return fmt.Sprintf("it has color %d, and must miss that β", F.Beta)
	case "repeated-leaf":
		return "it is a leaf twice, and the leaves must differ"
	case "wrong-edge-color", "edge-is-colored":
		return fmt.Sprintf("its edge has color %d, and must have %d", φ.Of(leaf.Edge), want)
	case "m-not-missing":
		return fmt.Sprintf("it has color %d, and must miss its m(x)", leaf.M)
	case "grew-too-far":
		return fmt.Sprintf("the fan goes on, and must stop, since m(x) = %d is missing at the center or has come before", leaf.M)
	case "stopped-early":
		return fmt.Sprintf("the fan stops, and must go on along the center's edge of color m(x) = %d", leaf.M)
	}
	return fmt.Sprintf("β is %d, and must be the last m(x), %d", F.Beta, F.Leaves[len(F.Leaves)-1].M)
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
