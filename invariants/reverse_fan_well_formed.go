package invariants

import (
	"github.com/vizing-audit/vizing/internal/support/scratch"
	"github.com/vizing-audit/vizing/invariants/internal/follow"
	"github.com/vizing-audit/vizing/spec"
)

// reverseFanWellFormed holds the items to their definition in Section 4: when a reverse fan is divided into them, and
// when one is repaired as undestroyed.
type reverseFanWellFormed struct {
	checker
	betas scratch.Map[spec.Color]
}

func (c *reverseFanWellFormed) listen(on *follow.Hooks) {
	on.Items.Add(c.divided)
	on.Repair.Add(c.intact)
	on.Harm.Add(c.harmed)
}

func (c *reverseFanWellFormed) divided(e *spec.Items) {
	from := 0
	for i := range e.Fans {
		if i+1 == len(e.Fans) || e.Fans[i+1].Center != e.Fans[i].Center {
			c.check(e.Fans[from : i+1])
			from = i + 1
		}
	}
}

// check takes the items of one center.
func (c *reverseFanWellFormed) check(items []spec.Fan) {
	c.tested()
	w, α, k := items[0].Center, c.Alpha, 0
	c.betas.Reset(int(c.φ.Palette()) + 1)
	for i := range items {
		F := &items[i]
		size, last := len(F.Leaves), i == len(items)-1
		k += size
		if F.Kind == spec.AlphaEdge && k*len(items) != 1 || F.Kind == spec.SubReverse && size != 2 && (size != 3 || !last) {
			c.violate("wrong-division", witness{w},
				"item %d of %d at vertex %d has %d leaves; expected 2, or 3 in the last sub-reverse fan, or 1 in a lone αβ-edge",
				i+1, len(items), w, size)
		}
		if c.betas.Has(F.Beta) || F.Beta == α {
			c.violate("repeated-beta", witness{w}, "color %d serves twice at vertex %d", F.Beta, w)
		}
		c.betas.Add(F.Beta)
		if cause, x := itemFault(c.φ, F); cause != "" {
			c.violate(cause, witness{w, x},
				"the %d,%d-item at %d breaks its definition at vertex %d: %s", α, F.Beta, w, x, explain(c.φ, F, cause, x))
		}
	}
	if k < 2 {
		return
	}
	if c.φ.Misses(w, α) && (c.Algorithm != spec.Faster || !c.Amendments.Has(spec.MergeFreesAlpha)) {
		c.violate("born-without-alpha", witness{w}, "the center %d of a new reverse fan misses α = %d", w, α)
	}
	if missing := c.φ.MissingCount(w); missing < k || missing == k && !c.needs(spec.ReverseFanKColors) {
		c.violate("too-few-colors", witness{w}, "the center %d has %d leaves and misses only %d colors; expected more "+
			"colors than leaves, or as many under reverse-fan-k-colors", w, k, missing)
	}
}

func (c *reverseFanWellFormed) intact(r *follow.Repair) {
	F, w := r.Fan, r.Fan.Center
	if F.Kind == spec.Normal || c.Step.Line == spec.SemiDestroyedLine {
		return
	}
	c.tested()
	if cause, x := itemFault(c.φ, &F.Fan); cause != "" {
		c.violate(staleCause(F), witness{w, x},
			"the item at %d is repaired, but no longer fits its definition at vertex %d: %s", w, x, explain(c.φ, &F.Fan, cause, x))
	}
	if F.Kind == spec.SubReverse && !F.BornOpen && c.φ.Misses(w, c.Alpha) && !c.needs(spec.OpenCenter) {
		c.violate("center-lost-alpha", witness{w},
			"the %d,%d-fan at %d is neither destroyed nor semi-destroyed, yet its center misses α", c.Alpha, c.Beta, w)
	}
}

func (c *reverseFanWellFormed) harmed(h follow.Harm) {
	if h.Fan.Kind != spec.Normal && h.LaterBeta {
		if cause, _ := itemFault(c.φ, &h.Fan.Fan); cause != "" {
			c.needs(spec.LaterBeta)
		}
	}
}

func itemFault(φ *spec.Coloring, F *spec.Fan) (cause string, at spec.Vertex) {
	if !φ.Misses(F.Center, F.Beta) {
		return "center-has-beta", F.Center
	}
	for _, x := range F.Leaves {
		if φ.Of(x.Edge) != spec.Uncolored {
			return "edge-is-colored", x.To
		}
		if !φ.Misses(x.To, F.Alpha) {
			return "leaf-has-alpha", x.To
		}
	}
	return "", F.Center
}
