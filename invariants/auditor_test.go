package invariants

import (
	"fmt"
	"math/big"
	"slices"
	"testing"

	"github.com/vizing-audit/vizing/internal/generate/graphgen"
	"github.com/vizing-audit/vizing/invariants/internal/follow"
	"github.com/vizing-audit/vizing/spec"
)

func TestCheckClasses(t *testing.T) {
	for _, x := range []struct {
		algorithm spec.Algorithm
		classes   []int32
		want      string
	}{
		{spec.Faster, []int32{1, 3, 1}, "<nil>"},
		{spec.Basic, []int32{1, 2, 5}, "<nil>"},
		{spec.Basic, []int32{1, 2, 1}, "vertices 2 and 0 have class 1, and their distance is at most 2"},
		{spec.Faster, []int32{1, 4, 1}, "vertex 1 has class 4, and the 1-hop palette is 1..3"},
		{spec.Faster, []int32{1, 2}, "there are 2 classes for 3 vertices"},
		{spec.Bipartite, []int32{1, 2, 3}, "the bipartite algorithm has no classes"},
	} {
		err := new(Auditor).CheckClasses(spec.Setup{G: graphgen.Path(3), Algorithm: x.algorithm}, x.classes)
		if fmt.Sprint(err) != x.want {
			t.Errorf("%+v: %v", x, err)
		}
	}
}

func TestBeginRefusesABadSetup(t *testing.T) {
	for _, s := range []spec.Setup{{}, {G: graphgen.Path(3), Algorithm: spec.Basic, Start: []spec.Color{1, 1}}} {
		if new(Auditor).Begin(s) == nil {
			t.Errorf("%+v is accepted", s)
		}
	}
}

// A checker listens to a faulty sequential run, but its claim does not apply to Section 2.
func TestWhichClaimsApply(t *testing.T) {
	section2 := []spec.Claim{spec.Proper, spec.FanWellFormed, spec.PathMaximal, spec.RepairColorsOneEdge,
		spec.VizingBound, spec.FollowsAlgorithm, spec.RepairFootprint}
	for _, x := range []struct {
		spec.Setup
		more []spec.Claim
	}{
		{spec.Setup{Blocking: spec.Random}, nil},
		{spec.Setup{Start: []spec.Color{spec.Star}}, []spec.Claim{spec.StarRecoloring}},
		{spec.Setup{Epsilon: big.NewRat(1, 2)}, []spec.Claim{spec.Lemma34}},
	} {
		x.Algorithm = spec.Sequential
		for _, c := range spec.AllClaims() {
			if got := Applies(c, &x.Setup); got != slices.Contains(append(x.more, section2...), c) {
				t.Errorf("%+v: %s applies: %t", x.Setup, c, got)
			}
		}
	}
	if Applies(spec.Lemma35, &spec.Setup{Algorithm: spec.Basic}) {
		t.Error("lemma-3.5 applies to a run with no blocking rule")
	}
}

func TestBlameIsInTheKey(t *testing.T) {
	key := func(c blame, whole bool) string {
		var on follow.Hooks
		var f follow.Follower
		c.listen(&on)
		if err := f.Begin(spec.Setup{G: graphgen.Path(2), Algorithm: spec.Basic}, &on); err != nil {
			t.Fatal(err)
		}
		return string(f.AppendKey(nil, whole))
	}
	none, later := blame{outgoing: []int32{0}}, blame{outgoing: []int32{1}}
	if key(blame{}, false) == key(blame{owed: 1}, false) || key(blame{}, false) == key(blame{made: 1}, false) {
		t.Error("a side of the inequality is not in the key")
	}
	if key(none, false) != key(later, false) || key(none, true) == key(later, true) {
		t.Error("the out-degrees must be in the key exactly for a whole iteration")
	}
}
