package invariants

import (
	"encoding/binary"

	"github.com/vizing-audit/vizing/spec"
)

// A fan is the auditor's record of an α-fan of the current phase.
type fan struct {
	spec.Fan
	state state
	color int32       // in the conflict graph
	end   spec.Vertex // of its path when the conflict graph was built, or -1
	rest  int         // for the first sub-reverse fan of a center, how many there are pending
	step  int         // the one that repaired it

	bornOpen bool // its center missed α from the start
	spared   bool // a path has ended at it, which the reading overlooks for want of sparedBy
	sparedBy spec.Amendment
}

type state uint8

const (
	pending state = iota
	semiDestroyed
	destroyed
	repaired
	merged
)

// waiting reports whether the fan is still to be repaired.
func (F *fan) waiting() bool { return F.state <= semiDestroyed }

// keep records a fan, and returns its position. Its vertices are not yet its own.
func (a *Auditor) keep(F *spec.Fan, s state) int {
	from := len(a.leaves)
	a.leaves = append(a.leaves, F.Leaves...)
	a.fans = append(a.fans, fan{Fan: *F, state: s, end: -1})
	a.fans[len(a.fans)-1].Leaves = a.leaves[from:len(a.leaves):len(a.leaves)]
	return len(a.fans) - 1
}

// activate records a fan that waits for its repair.
func (a *Auditor) activate(F *spec.Fan) {
	i := a.keep(F, pending)
	a.pending++
	a.fans[i].bornOpen = a.φ.Misses(F.Center, F.Alpha)
	first, ok := a.owner.Get(F.Center)
	if !ok {
		first = i
		a.owner.Set(F.Center, i)
	}
	a.fans[first].rest++
	for _, x := range F.Leaves {
		a.owner.Set(x.To, i)
	}
}

// retire ends a fan's wait.
func (a *Auditor) retire(F *fan, s state) {
	if F.waiting() {
		a.pending--
		if first, ok := a.owner.Get(F.Center); ok {
			a.fans[first].rest--
		}
	}
	F.state = s
}

// fanAt is the fan that x belongs to, or nil. The center of a reverse fan belongs
// only to the sub-reverse fan of the current β.
func (a *Auditor) fanAt(x spec.Vertex) *fan {
	i, ok := a.current.Get(x)
	if !ok {
		if i, ok = a.owner.Get(x); !ok || a.fans[i].Kind == spec.SubReverse && a.fans[i].Center == x {
			return nil
		}
	}
	return &a.fans[i]
}

// path is P(limit) for the fan's path on the current coloring. It is valid until the next call.
func (a *Auditor) path(F *fan, limit int) spec.Path {
	if a.pathless(F) {
		limit = 0
	}
	P := spec.AlternatingPath(a.φ, F.Center, F.Alpha, F.Beta, limit, a.arcs[:0])
	a.arcs = P.Arcs
	return P
}

func (a *Auditor) inPalette(c spec.Color) bool { return 1 <= c && c <= a.φ.Palette() }

func (a *Auditor) maxLoad() (ℓ int) {
	for v := range spec.Vertex(a.G.N()) {
		ℓ = max(ℓ, a.φ.Load(v))
	}
	return ℓ
}

// colors is the coloring, with the ⋆ edges recolored if they have been.
func (a *Auditor) colors() []spec.Color {
	if a.final != nil {
		return a.final
	}
	return a.φ.Colors()
}

func distinct(colors []spec.Color) int {
	var few [128]bool
	var many map[spec.Color]bool
	count := 0
	for _, c := range colors {
		switch {
		case c <= 0:
		case int(c) >= len(few):
			if many == nil {
				many = map[spec.Color]bool{}
			}
			many[c] = true
		case !few[c]:
			few[c] = true
			count++
		}
	}
	return count + len(many)
}

// AppendState appends all that the rest of the current class depends on, so that
// a search can merge equal states. With wholeIteration it adds what the later
// classes depend on too. It is meaningful right after a Phase or Merge event, when the
// merging of a phase is over, and in Section 2 after a Step.
//
// It leaves out the counts of iterations and of paths through each vertex. Their
// bounds are logarithmic, and far above the length of any run that can be searched.
func (a *Auditor) AppendState(b []byte, wholeIteration bool) []byte {
	put := func(x int) { b = binary.AppendVarint(b, int64(x)) }
	for _, c := range a.φ.Colors() {
		put(int(c))
	}
	if a.Algorithm == spec.Sequential {
		return b
	}
	put(int(a.stage))
	put(int(a.α))
	put(a.owed)
	put(a.made)
	put(len(a.members))
	for _, v := range a.members {
		put(int(v))
	}
	if a.stage == growing {
		put(len(a.groups))
		for i, v := range a.groups {
			this, _ := a.inV.Get(v)
			last, _ := a.inV.Get(a.groups[max(i-1, 0)])
			put(2*int(v) + min(this-last, 1))
		}
	}
	if a.stage != opened {
		for v := range spec.Vertex(a.G.N()) {
			if center, ok := a.hung.Get(v); ok {
				put(^center)
			} else if F := a.fanAt(v); F != nil && F.Center == v {
				put(len(F.Leaves))
				for _, x := range F.Leaves {
					put(int(x.To))
					put(int(x.M))
				}
			} else {
				put(0)
			}
		}
	}
	if wholeIteration {
		put(a.uncolored)
		put(a.nextClass)
		for v, class := range a.classOf {
			put(int(class))
			put(int(a.outgoing[v]))
		}
	}
	return b
}
