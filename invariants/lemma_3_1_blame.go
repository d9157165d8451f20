package invariants

import (
	"github.com/vizing-audit/vizing/invariants/internal/follow"
	"github.com/vizing-audit/vizing/spec"
)

// blame is the inequality in the proofs of Lemmas 3.1, 4.4 and 4.6: weight·made ≥ owed for each class.
type blame struct {
	checker
	weight   int
	outgoing []int32 // outdeg(v) at the start of the iteration
	owed     int     // its sum over the class
	made     int     // the fans and matched edges of the class
}

func (c *blame) listen(on *follow.Hooks) {
	on.IterationBegin.Add(c.orient)
	on.ClassBegin.Add(c.open)
	on.Matched.Add(func(e *spec.Matching) { c.made += len(e.Edges) })
	on.Complete.Add(func() { c.made += c.Waiting })
	on.ClassEnd.Add(c.check)
	on.Key.Add(c.key)
}

// orient lets each uncolored edge leave its lower class. In Lemma 4.6 there is one class, and both ends count: that
// is d(v).
func (c *blame) orient() {
	c.outgoing = append(c.outgoing[:0], make([]int32, c.G.N())...)
	for e, color := range c.φ.Colors() {
		if color != spec.Uncolored {
			continue
		}
		u, v := c.G.Ends(spec.Edge(e))
		if c.ClassOf[u] <= c.ClassOf[v] {
			c.outgoing[u]++
		}
		if c.ClassOf[v] <= c.ClassOf[u] {
			c.outgoing[v]++
		}
	}
}

func (c *blame) open() {
	c.owed, c.made = 0, 0
	for _, v := range c.Members {
		c.owed += int(c.outgoing[v])
	}
}

func (c *blame) check() {
	if c.owed > 0 && !c.Resumed() && !c.slack(c.weight*c.made-c.owed) {
		c.violate("too-few-fans", nil,
			"class %d made %d fans and matched edges, fewer than %d/%d", c.Class, c.made, c.owed, c.weight)
	}
}

func (c *blame) key(k *follow.Key) {
	k.Put(c.owed)
	if k.Put(c.made); k.WholeIteration {
		for _, d := range c.outgoing {
			k.Put(int(d))
		}
	}
}
