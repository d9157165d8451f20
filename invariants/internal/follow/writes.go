package follow

import (
	"slices"

	"github.com/vizing-audit/vizing/spec"
)

// expectWrites compares a fan's writes with f.want, in any order.
func (f *Follower) expectWrites(center spec.Vertex, got []spec.Write) {
	f.on.Compared.fire()
	if slices.Equal(got, f.want) {
		return
	}
	f.seenEdge.Reset(f.G.M())
	for _, w := range f.want {
		f.seenEdge.Set(w.Edge, int(w.Color))
	}
	for _, w := range got {
		if c, ok := f.seenEdge.Get(w.Edge); !ok || c != int(w.Color) {
			u, v := f.G.Ends(w.Edge)
			f.strays("wrong-write", witness{center, u, v},
				"the fan at %d gives edge %d–%d color %d; expected %s, in the writes %s",
				center, u, v, w.Color, f.wantedOf(w.Edge, ok), f.wanted())
			return
		}
		f.seenEdge.Delete(w.Edge)
	}
	if len(got) != len(f.want) {
		f.strays("wrong-write", witness{center},
			"the fan at %d makes %d writes; expected these %d: %s", center, len(got), len(f.want), f.wanted())
	}
}

// A Landing is what came of some writes. Either fault halts the run.
type Landing struct {
	Outside *spec.Write // one whose color is neither ⊥, ⋆ nor in the palette
	Clash   *spec.Clash
}

// land applies f.Writes together, and reports whether φ is still a proper partial coloring.
func (f *Follower) land() bool {
	if len(f.Writes) == 0 {
		return true
	}
	var l Landing
	outside := func(w spec.Write) bool { return w.Color < spec.Star || w.Color > f.φ.Palette() }
	if i := slices.IndexFunc(f.Writes, outside); i >= 0 {
		l.Outside = &f.Writes[i]
	} else {
		l.Clash = f.φ.Apply(f.Writes)
	}
	f.on.Landing.fire(l)
	f.Halted = f.Halted || l != Landing{}
	return !f.Halted
}

// A Change is a color that left M(At) or entered it.
type Change struct {
	At    spec.Vertex
	Color spec.Color
	Lost  bool
}

// landStep applies a step, and works out how each repair changed M(·).
func (f *Follower) landStep() bool {
	f.Writes, f.Before, f.missed, f.changes = f.Writes[:0], f.Before[:0], f.missed[:0], f.changes[:0]
	for i := range f.Repairs {
		f.Writes = append(f.Writes, f.Repairs[i].Writes...)
	}
	for _, w := range f.Writes {
		f.Before = append(f.Before, f.φ.Of(w.Edge))
		u, v := f.G.Ends(w.Edge)
		known := f.inPalette(w.Color)
		f.missed = append(f.missed, [2]bool{known && f.φ.Misses(u, w.Color), known && f.φ.Misses(v, w.Color)})
	}
	if !f.land() {
		return false
	}
	k := 0
	for i := range f.Repairs {
		from := len(f.changes)
		for _, w := range f.Repairs[i].Writes {
			for side, v := range f.G.Edges()[w.Edge] {
				if f.missed[k][side] {
					f.changes = append(f.changes, Change{v, w.Color, true})
				}
				if old := f.Before[k]; old > 0 && f.φ.Misses(v, old) {
					f.changes = append(f.changes, Change{v, old, false})
				}
			}
			k++
		}
		f.Repairs[i].Changes = f.changes[from:]
	}
	return true
}
