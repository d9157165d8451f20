package follow

import (
	"encoding/binary"

	"github.com/vizing-audit/vizing/spec"
)

// A Key is all that the rest of the current class depends on, so that a search can merge equal states. A checker
// whose verdict rests on its own memory must put that in.
type Key struct {
	WholeIteration bool // add what the later classes depend on
	bytes          []byte
}

// Put adds a number.
func (k *Key) Put(x int) { k.bytes = binary.AppendVarint(k.bytes, int64(x)) }

// AppendKey appends the Run's part of the key, and then the checkers'.
func (f *Follower) AppendKey(b []byte, wholeIteration bool) []byte {
	k := &f.key
	*k = Key{wholeIteration, b}
	for _, c := range f.φ.Colors() {
		k.Put(int(c))
	}
	if f.Algorithm == spec.Sequential {
		return k.bytes
	}
	k.Put(int(f.stage))
	k.Put(int(f.Alpha))
	k.Put(len(f.Members))
	for _, v := range f.Members {
		k.Put(int(v))
	}
	if f.stage == growing {
		k.Put(len(f.groups))
		for i, m := range f.groups { // with a bit for whether a new 4-hop class begins
			k.Put(2*int(m.Vertex) + min(int(m.Class)-int(f.groups[max(i-1, 0)].Class), 1))
		}
	}
	if f.stage != opened {
		f.putFans(k)
	}
	if wholeIteration {
		k.Put(f.Uncolored)
		k.Put(f.nextClass)
		for _, class := range f.ClassOf {
			k.Put(int(class))
		}
	}
	f.on.Key.fire(k)
	return k.bytes
}

func (f *Follower) putFans(k *Key) {
	for v := range spec.Vertex(f.G.N()) {
		if center, ok := f.hung.Get(v); ok {
			k.Put(^center)
		} else if F := f.FanAt(v); F != nil && F.Center == v {
			k.Put(len(F.Leaves))
			for _, x := range F.Leaves {
				k.Put(int(x.To))
				k.Put(int(x.M))
			}
		} else {
			k.Put(0)
		}
	}
}
