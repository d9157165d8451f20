package invariants

import (
	"github.com/vizing-audit/vizing/internal/support/scratch"
	"github.com/vizing-audit/vizing/invariants/internal/follow"
	"github.com/vizing-audit/vizing/spec"
)

// scheduleColoring checks that a 1-, 2- or 4-hop coloring is proper and within its palette (Sections 3 and 4).
type scheduleColoring struct {
	checker
	source, distance scratch.Map[spec.Vertex]
	queue            []spec.Vertex
}

func (c *scheduleColoring) listen(on *follow.Hooks) { on.Schedule.Add(c.check) }

func (c *scheduleColoring) check(s follow.Schedule) {
	palette := c.SchedulePalette(s.Hops)
	for rest := s.Members; len(rest) > 0; {
		var members []follow.Member
		members, rest = follow.FirstClass(rest)
		v, class := members[0].Vertex, members[0].Class
		if class < 1 || int(class) > palette {
			c.violate("outside-palette", witness{v},
				"vertex %d has class %d, and the %d-hop palette is 1..%d", v, class, s.Hops, palette)
		}
		if len(members) > 1 {
			c.tested()
			if u, v, near := c.twoWithin(s.Hops, members); near {
				c.violate("too-near", witness{u, v},
					"vertices %d and %d have class %d, and their distance is at most %d", u, v, class, s.Hops)
			}
		}
	}
}

// twoWithin finds two of the members at a distance of at most hops. It grows their balls together, each half way.
func (c *scheduleColoring) twoWithin(hops int, members []follow.Member) (u, v spec.Vertex, found bool) {
	c.source.Reset(c.G.N())
	c.distance.Reset(c.G.N())
	c.queue = c.queue[:0]
	reach := func(x spec.Vertex, from, d int) {
		c.source.Set(x, from)
		c.distance.Set(x, d)
		c.queue = append(c.queue, x)
	}
	for _, m := range members {
		reach(m.Vertex, int(m.Vertex), 0)
	}
	for head := 0; head < len(c.queue); head++ {
		from, _ := c.source.Get(c.queue[head])
		d, _ := c.distance.Get(c.queue[head])
		if 2*d >= hops {
			break
		}
		for _, arc := range c.G.Arcs(c.queue[head]) {
			if other, ok := c.source.Get(arc.To); !ok {
				reach(arc.To, from, d+1)
			} else if far, _ := c.distance.Get(arc.To); other != from && d+1+far <= hops {
				return spec.Vertex(from), spec.Vertex(other), true
			}
		}
	}
	return u, v, false
}
