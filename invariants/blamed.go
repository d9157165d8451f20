package invariants

import "github.com/vizing-audit/vizing/spec"

// checkBlamed is blamed-at-most-twice. A vertex of the class blames a repair for
// each color that it took from M(·) and that the α loop has yet to reach.
func (a *Auditor) checkBlamed(F *fan, changes []change) {
	if F.Kind != spec.SubReverse || a.α == a.φ.Palette() || a.raced {
		return
	}
	blames := 0
	for _, c := range changes {
		if c.lost && c.color > a.α && a.classOf[c.at] == a.class {
			blames++
		}
	}
	if !a.slack(spec.BlamedAtMostTwice, 2-blames) {
		a.violate(spec.BlamedAtMostTwice, "blamed-more", witness{F.Center}, "the repair at %d takes %d later colors from vertices of class %d", F.Center, blames, a.class)
	}
}
