package findings

// A Misprint is a fault of the text that needs no amendment. The literal reading mends it too.
type Misprint struct {
	Where, Printed, Meant string
	Note                  string // the place in proofs-notes/ that has the reason, if it needs one
}

// Misprints lists them in the paper's order.
var Misprints = []Misprint{
	{"abstract", "Δ+2ℓ−1 colors", "Δ+2ℓ; the printed count is that of Algorithm 4",
		"seen-by-reading.md#the-number-of-colors-in-the-abstract"},
	{"§1, on the Δ + polylog n threshold", "(1+ε)Δ rounds", "colors", ""},
	{"Theorem 1.3", "Δ + O(·) colors", "Δ + 1 + O(·), as the last term falls below 1 for a huge λ",
		"seen-by-reading.md#theorem-13-when-λ-is-huge"},
	{"§1.2, on a load of 1", "non-empty bins, twice", "empty bins", ""},
	{"§2.1, Case 1", "the edge xv_j", "vx_j", ""},
	{"§3.1, the conflict graph", "an arc from F_u, defined by P_v", "P_u", ""},
	{"§3.1, the conflict graph", "an arc to any fan at the end of the path", "to another fan, or Case 2 makes a loop",
		"seen-by-reading.md#a-loop-in-the-conflict-graph"},
	{"§3.1, the truncated repair", "shift(v, j+1)", "shift(F_v, j+1)", ""},
	{"§3.2", "one K in t, in T and in 1+δ", "three constants", ""},
	{"§3.2, the draw and the freeze", "E0(P)", "E0(P(T))", "seen-by-reading.md#e0-of-a-long-path"},
	{"Lemma 3.2's proof, first paragraph", "|E0(P)| < T/15 for every path", "≥",
		"seen-by-reading.md#the-sign-in-the-proof-of-lemma-32"},
	{"Lemma 3.4's proof", "1/2+2ε′, and = in the line that brings it in", "1/2+ε′ will do, and ≤",
		"lemma-3.4.md#what-the-proof-rests-on"},
	{"§4.1, the matching", "O(Δ + log n) rounds", "log* n, as in §4.3; either is enough", ""},
	{"Algorithm 3, line 3", "a loop over A∖B, which is empty", "over A", "seen-by-reading.md#the-loop-of-algorithm-3"},
	{"§4.2, sub-reverse fan i", "the leaves x_{2i} and x_{2i+1}", "x_{2i−1} and x_{2i}",
		"seen-by-reading.md#the-leaves-of-a-sub-reverse-fan"},
	{"§4.2, the truncated repair", "augment(P_v(i))", "P_v(i−1), as in §3.1", "seen-by-reading.md#pi-in-section-42"},
	{"§4.2, on t", "lower by a factor Δ²", "by Δ; it is the rounds that fall by Δ²",
		"seen-by-reading.md#how-much-algorithm-2-lowers-t"},
	{"Theorem 4.5, on Δ+2 colors", "deterministic", "randomized, as in Theorem 4.7",
		"seen-by-reading.md#the-second-half-of-theorem-45"},
	{"Lemma 4.6's proof", "𝓘_{γ,α}, and α up to Δ+1", "𝓘_α, and α up to Δ", ""},
}
