package casefile

import (
	"testing"

	"github.com/vizing-audit/vizing/spec"
)

func TestEveryReadingIsStoredAsItself(t *testing.T) {
	for set := range spec.Repaired() + 1 {
		for _, want := range []spec.Amendments{set, set.AsVersion1(), set.AsVersion1().Without(spec.LaterBeta)} {
			reading, without := ReadingOf(want)
			if got, err := ParseStoredReading(VersionFor(want), reading, without); got != want || err != nil {
				t.Fatalf("%b comes back as %b, %v", want, got, err)
			}
		}
	}
}

func TestWhatANameMeansInEachVersion(t *testing.T) {
	for _, x := range []struct {
		version                     int
		reading                     string
		without                     []string
		laterBeta, sibling, claim43 bool
		written                     int
	}{
		{1, "repaired", nil, true, true, true, 1},
		{2, "repaired", nil, true, true, true, 1},
		{2, "repaired", []string{"shared-path"}, true, true, true, 1},
		{1, "literal", nil, true, true, false, 1},
		{2, "literal", nil, false, false, false, 2},
		{1, "repaired", []string{"sibling-leaf"}, true, true, false, 1},
		{2, "repaired", []string{"sibling-leaf"}, true, false, false, 2},
		{1, "repaired", []string{"later-beta"}, false, true, true, 2},
	} {
		set, err := ParseStoredReading(x.version, x.reading, x.without)
		if err != nil || set.Has(spec.LaterBeta) != x.laterBeta || set.DestroysSibling() != x.sibling ||
			set.Has(spec.SiblingLeaf) != x.claim43 || VersionFor(set) != x.written {
			t.Errorf("%+v: got %b in version %d, %v", x, set, VersionFor(set), err)
		}
	}
}
