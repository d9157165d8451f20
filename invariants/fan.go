package invariants

import "github.com/vizing-audit/vizing/spec"

// checkGrownFan is fan-well-formed, when the fan is grown.
func (a *Auditor) checkGrownFan(F *spec.Fan) {
	a.tested(spec.FanWellFormed)
	if cause, x := a.fanFault(F); cause != "" {
		a.violate(spec.FanWellFormed, cause, witness{F.Center, x}, "the fan at %d breaks its definition at vertex %d: %s", F.Center, x, cause)
	}
}

// checkFanIntact is fan-well-formed, when the fan is repaired as undestroyed.
func (a *Auditor) checkFanIntact(F *fan) {
	if len(a.fans) == 1 {
		return // nothing has happened since it was grown
	}
	a.tested(spec.FanWellFormed)
	if cause, x := a.fanFault(&F.Fan); cause != "" {
		a.violate(spec.FanWellFormed, a.staleCause(F), witness{F.Center, x}, "the fan at %d is repaired, but no longer fits its definition at vertex %d: %s", F.Center, x, cause)
	}
}

// fanFault tests Section 2's definition without growing the fan again.
func (a *Auditor) fanFault(F *spec.Fan) (cause string, at spec.Vertex) {
	v, k := F.Center, len(F.Leaves)
	if !a.φ.Misses(v, F.Alpha) {
		return "center-has-alpha", v
	}
	a.seen.Clear()
	a.seenColor.Clear()
	want := spec.Uncolored
	for i, x := range F.Leaves {
		stops := a.φ.Misses(v, x.M) || a.seenColor.Has(x.M)
		switch {
		case a.seen.Has(x.To):
			return "repeated-leaf", x.To
		case a.φ.Of(x.Edge) != want:
			return "wrong-edge-color", x.To
		case !a.φ.Misses(x.To, x.M):
			return "m-not-missing", x.To
		case stops && i+1 < k:
			return "grew-too-far", x.To
		case !stops && i+1 == k:
			return "stopped-early", x.To
		}
		a.seen.Set(x.To, i)
		a.seenColor.Set(x.M, i)
		want = x.M
	}
	if F.Beta != want {
		return "wrong-beta", v
	}
	return "", v
}
