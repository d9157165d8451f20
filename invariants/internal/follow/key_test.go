package follow

import (
	"testing"

	"github.com/vizing-audit/vizing/spec"
)

// growingRun is in the middle of Algorithm 2 on a star with the center 0. Vertex 1 has a fan, 2 hangs from 0, and the
// fans of 3 and 4 are yet to be grown, together.
func growingRun(t *testing.T) *Follower {
	g, err := spec.NewGraph(6, [][2]spec.Vertex{{0, 1}, {0, 2}, {0, 3}, {0, 4}, {0, 5}})
	f := new(Follower)
	if err != nil || f.Begin(spec.Setup{G: g, Algorithm: spec.Faster}, new(Hooks)) != nil {
		t.Fatal("the star cannot be run")
	}
	f.stage, f.Alpha, f.Members, f.groups = growing, 1, []spec.Vertex{1, 2, 3, 4}, []Member{{3, 7}, {4, 7}}
	f.ClassOf, f.nextClass, f.Uncolored = []int32{2, 1, 1, 1, 1, 1}, 5, 5
	f.activate(&spec.Fan{Center: 1, Alpha: 1, Beta: 2, Leaves: []spec.Leaf{{M: 2}}})
	f.hung.Set(2, 0)
	return f
}

func TestKeyTellsStatesApart(t *testing.T) {
	const never, laterClasses, always = "never", "for the later classes", "always"
	for name, x := range map[string]struct {
		matters string
		change  func(*Follower)
	}{
		"a color":              {always, func(f *Follower) { f.φ.Apply([]spec.Write{{Edge: 4, Color: 3}}) }},
		"the stage":            {always, func(f *Follower) { f.stage = repairing }},
		"α":                    {always, func(f *Follower) { f.Alpha = 2 }},
		"a member":             {always, func(f *Follower) { f.Members[3] = 5 }},
		"one member fewer":     {always, func(f *Follower) { f.Members = f.Members[:3] }},
		"a fan to grow":        {always, func(f *Follower) { f.groups[1].Vertex = 5 }},
		"one fewer to grow":    {always, func(f *Follower) { f.groups = f.groups[:1] }},
		"growing in turn":      {always, func(f *Follower) { f.groups[1].Class = 8 }},
		"a reverse center":     {always, func(f *Follower) { f.hung.Set(2, 5) }},
		"a reverse leaf":       {always, func(f *Follower) { f.hung.Delete(2) }},
		"a fan":                {always, func(f *Follower) { f.owner.Delete(1) }},
		"a leaf":               {always, func(f *Follower) { f.Fans[0].Leaves[0].To = 5 }},
		"m(x)":                 {always, func(f *Follower) { f.Fans[0].Leaves[0].M = 3 }},
		"a checker's state":    {always, func(f *Follower) { f.on.Key.Add(func(k *Key) { k.Put(1) }) }},
		"the uncolored edges":  {laterClasses, func(f *Follower) { f.Uncolored = 4 }},
		"the next class":       {laterClasses, func(f *Follower) { f.nextClass = 6 }},
		"a vertex's class":     {laterClasses, func(f *Follower) { f.ClassOf[5] = 3 }},
		"a 4-hop class's name": {never, func(f *Follower) { f.groups[0].Class, f.groups[1].Class = 9, 9 }},
		"the iterations":       {never, func(f *Follower) { f.Iterations++ }},
	} {
		f, other := growingRun(t), growingRun(t)
		x.change(other)
		for whole, want := range map[bool]bool{false: x.matters == always, true: x.matters != never} {
			if differ := string(f.AppendKey(nil, whole)) != string(other.AppendKey(nil, whole)); differ != want {
				t.Errorf("%s matters %s, but with wholeIteration = %t, differ = %t", name, x.matters, whole, differ)
			}
		}
	}
}

// The numbers are the colors, the stage, α, the members, the fans to grow, each vertex.
func TestKeyIsReadInOneWay(t *testing.T) {
	f, want := growingRun(t), new(Key)
	f.groups = append(f.groups, Member{5, 9})
	for _, part := range [][]int{{0, 0, 0, 0, 0}, {3, 1}, {4, 1, 2, 3, 4}, {3, 6, 8, 11}, {0, 1, 0, 2, -1, 0, 0, 0}} {
		for _, x := range part {
			want.Put(x)
		}
	}
	if got := f.AppendKey(nil, false); string(got) != string(want.bytes) {
		t.Errorf("got %v, want %v", got, want.bytes)
	}
}

func TestDistinctCountsLargeColors(t *testing.T) {
	if got := distinct([]spec.Color{spec.Star, spec.Uncolored, 1, 1, 63, 64, 64, 65, 1000}); got != 5 {
		t.Errorf("got %d", got)
	}
}
