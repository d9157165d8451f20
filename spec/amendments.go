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
)

var amendments = [...]struct{ name, change string }{
	SharedPath:           {"shared-path", "Paths of up to 2T+1 edges make conflict edges."},
	SemiDestroyedAgain:   {"semi-destroyed-again", "A semi-destroyed fan whose center gets α back is destroyed."},
	MergeFreesAlpha:      {"merge-frees-alpha", "The center of a merge may miss α, but only if the merge itself uncolored every edge that it joins there."},
	SiblingLeaf:          {"sibling-leaf", "A repair destroys another sub-reverse fan of its center only if its path ends at a leaf of that fan."},
	UncoloredIndependent: {"uncolored-independent", "V_α is independent in the uncolored edges."},
	OpenCenter:           {"open-center", "The center of a sub-reverse fan may have lost its α edge by the time of the repair, whose path is then empty."},
	HarmlessEnd:          {"harmless-end", "A path may end at a leaf x of another normal fan of its step if x has a ⋆ edge and m(x) is neither α nor β."},
	DestroyOnLoss:        {"destroy-on-loss", "A fan of Algorithm 1 is destroyed when one of its vertices loses a missing color, not when it gains one."},
	BlockingFootprint:    {"blocking-footprint", "A truncated repair also adds a color to M(·) at the far end of its blocking edge."},
	ReverseFanKColors:    {"reverse-fan-k-colors", "The center of a reverse fan with k leaves need miss only k colors."},
	ChordOccupiesFour:    {"chord-occupies-four", "A blocking edge occupies up to four edges of a path, and up to two of E′(P)."},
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
