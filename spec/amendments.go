package spec

// An Amendment is the smallest change to an algorithm or a statement that closes
// one gap of the printed text. Each has a page in proofs-notes/findings.
type Amendment uint8

const (
	SharedPath Amendment = iota
	SemiDestroyedAgain
	MergeFreesAlpha
	SiblingLeaf
	UncoloredIndependent
	OpenCenter
	HarmlessEnd
	DestroyOnLoss
	BlockingFootprint
	ReverseFanKColors
	ChordOccupiesFour
	LaterBeta
)

var amendments = [...]struct{ name, change string }{
	SharedPath:           {"shared-path", "Paths of up to 2T+1 edges make conflict edges."},
	SemiDestroyedAgain:   {"semi-destroyed-again", "A semi-destroyed fan whose center gets α back is destroyed."},
	MergeFreesAlpha:      {"merge-frees-alpha", "The center of a merge may miss α, but only if the merge itself uncolored every edge that it joins there."},
	SiblingLeaf:          {"sibling-leaf", "A repair destroys another sub-reverse fan of its center if, and only if, its path ends at a leaf of that fan."},
	UncoloredIndependent: {"uncolored-independent", "V_α is independent in the uncolored edges."},
	OpenCenter:           {"open-center", "A path may also end at the center of a reverse fan that has no fan of the current β. The fans there are repaired all the same."},
	HarmlessEnd:          {"harmless-end", "A path may end at a leaf x of another normal fan of its step if x has a ⋆ edge and m(x) is neither α nor β."},
	DestroyOnLoss:        {"destroy-on-loss", "A fan of Algorithm 1 is destroyed when one of its vertices loses a missing color, not when it gains one."},
	BlockingFootprint:    {"blocking-footprint", "A truncated repair also adds a color to M(·) at the far end of its blocking edge."},
	ReverseFanKColors:    {"reverse-fan-k-colors", "With Algorithm 4's palette of Δ, the center of a reverse fan with k leaves need miss only k colors."},
	ChordOccupiesFour:    {"chord-occupies-four", "A blocking edge occupies up to four edges of a path, and up to two of E′(P)."},
	LaterBeta:            {"later-beta", "In Algorithms 2 and 4, a path destroys a fan of a later β too."},
}

// String is the amendment's name.
func (a Amendment) String() string { return amendments[a].name }

// Change says what the amendment changes.
func (a Amendment) Change() string { return amendments[a].change }

// AllAmendments lists every amendment.
func AllAmendments() []Amendment {
	all := make([]Amendment, len(amendments))
	for i := range all {
		all[i] = Amendment(i)
	}
	return all
}

// Amendments is a set of amendments, and so a reading of the paper.
type Amendments uint64

// Literal is the printed text with only its misprints mended.
func Literal() Amendments { return 0 }

// Repaired has every amendment.
func Repaired() Amendments { return 1<<len(amendments) - 1 }

// Has reports whether a is in force.
func (s Amendments) Has(a Amendment) bool { return s&(1<<a) != 0 }

// Without switches a off.
func (s Amendments) Without(a Amendment) Amendments { return s &^ (1 << a) }

// keptSibling is no amendment. It stands for the half of SiblingLeaf that changes
// the algorithm, which every reading of format version 1 has.
const keptSibling Amendments = 1 << 63

// AsVersion1 is the reading that has the same name in a case or trace of format
// version 1. All of those destroy every fan at whose leaf a path ends, and without
// SiblingLeaf they differ only in holding the run to Claim 4.3 as printed.
func (s Amendments) AsVersion1() Amendments {
	if s |= 1 << LaterBeta; !s.Has(SiblingLeaf) {
		s |= keptSibling
	}
	return s
}

// DestroysSibling reports whether the path of a sub-reverse fan destroys another
// of the same center by ending at its leaf, which Claim 4.3 denies.
func (s Amendments) DestroysSibling() bool { return s.Has(SiblingLeaf) || s&keptSibling != 0 }
