package invariants

import (
	"github.com/vizing-audit/vizing/internal/support/scratch"
	"github.com/vizing-audit/vizing/invariants/internal/follow"
	"github.com/vizing-audit/vizing/spec"
)

// claim41 checks that a new fan meets a normal fan only in leaves of both, and a reverse fan only in its center, and
// that no two new fans meet the same one.
type claim41 struct {
	checker
	anyActive bool
	metBy     scratch.Map[spec.Vertex] // by the center of the active fan
}

func (c *claim41) listen(on *follow.Hooks) {
	on.Grow.Add(c.open)
	on.Fan.Add(c.check)
}

func (c *claim41) open(*spec.Grow) {
	c.anyActive = len(c.Fans) > 0
	c.metBy.Reset(c.G.N())
}

func (c *claim41) check(F *spec.Fan) {
	if c.anyActive {
		c.tested()
	}
	v := F.Center
	if _, meets := c.ActiveAt(v); meets {
		c.violate("meets-at-own-center", witness{v}, "the new fan's center %d belongs to an active fan", v)
	}
	for _, leaf := range F.Leaves {
		x := leaf.To
		w, meets := c.ActiveAt(x)
		if !meets {
			continue
		}
		if _, hangs := c.HungFrom(x); hangs {
			c.violate("meets-reverse-leaf", witness{v, x},
				"the new fan at %d meets the reverse fan at %d in its leaf %d", v, w, x)
		} else if w == x && c.FanAt(x) != nil {
			c.violate("meets-normal-center", witness{v, x}, "the new fan at %d meets a normal fan in its center %d", v, x)
		}
		if u, ok := c.metBy.Get(w); ok && spec.Vertex(u) != v {
			c.violate("met-twice", witness{spec.Vertex(u), v, w},
				"the new fans at %d and %d both meet the fan at %d", u, v, w)
		}
		c.metBy.Set(w, int(v))
	}
}
