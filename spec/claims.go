package spec

// A Claim is a sentence of the paper that a run can test. Its String is the id
// that reports and cases store; its number is not stored anywhere.
type Claim uint8

const (
	Proper Claim = iota
	FanWellFormed
	PathMaximal
	RepairColorsOneEdge
	VizingBound
	FollowsAlgorithm
	ScheduleColoring
	FansDisjoint
	ConflictOutDegree
	ConflictColoring
	StepIndependent
	RepairFootprint
	RepairDestroysAtMostOne
	Lemma31Blame
	Lemma31
	PathsPerVertex
	Lemma32
	Lemma32Counting
	Lemma33
	LoadOne
	StarRecoloring
	Lemma34
	Lemma35Potential
	Lemma35
	Locality
	Theorem11
	Corollary12
	Theorem13
	MatchingMaximal
	VAlphaIndependent
	ReverseFanWellFormed
	Claim41
	MergeCenterHasAlpha
	MergeKeepsUncoloredCount
	Claim42
	Claim43
	SemiDestroyedRepair
	Lemma44Blame
	Lemma44
	Theorem45
	ItemsMaximalDisjoint
	BipartitePathAvoidsEdge
	Lemma46Blame
	Lemma46
	Theorem47
	Lemma32Chances
	UniformLoad
	TruncatedPathAvoidsItems
	BlamedAtMostTwice
)

// A Statement describes a claim.
type Statement struct {
	ID         string
	Where      string      // the paper's section
	Text       string      // what must hold, as printed but in our words
	Amendments []Amendment // those that change it
}

var statements = [...]Statement{
	Proper: {"proper", "§2",
		"After every step, each color but ⋆ is a matching.", nil},
	FanWellFormed: {"fan-well-formed", "§2",
		"A fan starts with an uncolored edge, edge i+1 has color m(x_i), the leaves differ, and growth stops as soon as condition (i) or (ii) holds. A repair presumes that an undestroyed fan is still such a fan.", []Amendment{LaterBeta}},
	PathMaximal: {"path-maximal", "§2",
		"Each αβ-path alternates and cannot be extended, and two that meet are the same path.", nil},
	RepairColorsOneEdge: {"repair-colors-one-edge", "§2",
		"Whatever its form, a repair leaves exactly one uncolored edge fewer.", nil},
	VizingBound: {"vizing-bound", "§2",
		"Sequential repair colors every edge with at most Δ+1 colors.", nil},
	FollowsAlgorithm: {"follows-algorithm", "§2–4",
		"The run is one of the pseudocode's: no class, fan or repair is skipped or added, and each writes what its definition says. A violation is a fault of the program, never of the paper.", nil},
	ScheduleColoring: {"schedule-coloring", "§3, §4",
		"The 1-, 2- and 4-hop colorings are proper, with at most Δ+1, Δ²+1 and 4Δ⁴ colors.", nil},
	FansDisjoint: {"fans-disjoint", "§3.1",
		"Fans that are grown at one time share no vertex.", nil},
	ConflictOutDegree: {"conflict-out-degree", "§3.1, §4.2",
		"The conflict graph has an edge exactly where a path within reach ends at another fan, so each fan has at most one edge out.", []Amendment{SharedPath}},
	ConflictColoring: {"conflict-coloring", "§3.1",
		"The conflict graph is properly colored with 3 colors.", nil},
	StepIndependent: {"step-independent", "§3.1, §4.2",
		"The paths of one step share no vertex, and none ends at another fan of that step.", []Amendment{SharedPath, HarmlessEnd}},
	RepairFootprint: {"repair-footprint", "§3.1",
		"A repair changes M(·) nowhere but at its center, its leaves and the far end of its path.", []Amendment{BlockingFootprint}},
	RepairDestroysAtMostOne: {"repair-destroys-at-most-one", "§3.1, §4.2",
		"No repair destroys more than one other fan.", []Amendment{DestroyOnLoss}},
	Lemma31Blame: {"lemma-3.1-blame", "§3.1",
		"A class grows at least half as many fans as it had outgoing uncolored edges.", nil},
	Lemma31: {"lemma-3.1", "§3.1",
		"An iteration of Algorithm 1 colors at least 1/4 of the uncolored edges.", nil},
	PathsPerVertex: {"paths-per-vertex", "§3.2",
		"A step gives a vertex at most one new ⋆ edge, and at most t paths ever pass it.", nil},
	Lemma32: {"lemma-3.2", "§3.2",
		"With high probability every path of T edges, alternating or not, keeps |E0(P)| ≥ T/15. A run freezes exactly when a long path has fewer.", nil},
	Lemma32Counting: {"lemma-3.2-counting", "§3.2",
		"The counts and the arithmetic of Lemma 3.2's proof are right: 2000t, 6000t, 3T/7, the Chernoff bound and the union bound.", []Amendment{ChordOccupiesFour}},
	Lemma33: {"lemma-3.3", "§3.2",
		"The coupled draw is uniform on E0, each of its coins has a probability of at most 1, and X_e ≤ Y_e.", nil},
	LoadOne: {"load-one", "§3.2",
		"Random blocking takes its edges from E0, and the ⋆ edges remain a matching.", nil},
	StarRecoloring: {"star-recoloring", "§3.2",
		"The ⋆ edges are properly recolored with at most 2ℓ−1 new colors.", nil},
	Lemma34: {"lemma-3.4", "§3.2",
		"Each split leaves degrees of at most (1/2+ε′)Δ+4, the parts' palettes are disjoint, and at most (1+ε)Δ colors are used in all.", nil},
	Lemma35Potential: {"lemma-3.5-potential", "§3.2",
		"No step of greedy blocking raises Φ.", nil},
	Lemma35: {"lemma-3.5", "§3.2",
		"Greedy blocking takes an edge of least cost, and for T ≥ 2tλ no load exceeds (1+δ)/λ.", nil},
	Locality: {"locality", "§1",
		"A vertex does the same in a step when the graph and coloring are changed outside the step's stated radius.", nil},
	Theorem11: {"theorem-1.1", "§1.1",
		"Random blocking gives Δ+2 colors in poly(Δ, log n) rounds.", nil},
	Corollary12: {"corollary-1.2", "§1.1",
		"Fixing the draws by conditional expectations never raises the expected number of failures, so a run that starts below 1 does not freeze.", nil},
	Theorem13: {"theorem-1.3", "§1.1",
		"Greedy blocking gives Δ + 1 + O(log n/(log λ + log log n)) colors in λ·poly(Δ, log n) rounds. The 1 is not printed; an odd cycle needs it once λ is huge.", nil},
	MatchingMaximal: {"matching-maximal", "§4.1, §4.3",
		"M is a maximal matching of the uncolored edges at the class whose ends both miss α.", nil},
	VAlphaIndependent: {"v-alpha-independent", "§4.1, §4.3",
		"V_{γ,α} and V_α are independent sets.", []Amendment{UncoloredIndependent}},
	ReverseFanWellFormed: {"reverse-fan-well-formed", "§4",
		"A reverse fan has k ≥ 2 uncolored edges to leaves that miss α, and a center that has α and misses k+1 colors. Its sub-reverse fans divide the leaves and have distinct colors β. A path disturbs one only in the ways that §4.2 lists, so an undestroyed one still fits.", []Amendment{LaterBeta, MergeFreesAlpha, OpenCenter, ReverseFanKColors}},
	Claim41: {"claim-4.1", "§4.1",
		"A new fan meets an active normal fan only in leaves of both, and a reverse fan only in its center. No two new fans meet the same one.", nil},
	MergeCenterHasAlpha: {"merge-center-has-alpha", "§4.1",
		"The vertex at which two normal fans merge does not miss α.", []Amendment{MergeFreesAlpha}},
	MergeKeepsUncoloredCount: {"merge-keeps-uncolored-count", "§4.1",
		"A merge does not change the number of uncolored edges.", nil},
	Claim42: {"claim-4.2", "§4.1",
		"After merging, the α-fans share no vertex, and they take in all of V_{γ,α}: normal fans by their centers, reverse fans by their leaves.", nil},
	Claim43: {"claim-4.3", "§4.2",
		"Repairing a sub-reverse fan destroys no other fan of the same center, and leaves α at the center.", []Amendment{SiblingLeaf}},
	SemiDestroyedRepair: {"semi-destroyed-repair", "§4.2",
		"When its line runs, a semi-destroyed fan misses α at its center and at a leaf.", []Amendment{SemiDestroyedAgain}},
	Lemma44Blame: {"lemma-4.4-blame", "§4.2",
		"A class has at least one matched edge or fan for every 8 of its outgoing uncolored edges.", nil},
	Lemma44: {"lemma-4.4", "§4.2",
		"An iteration of Algorithm 2 colors at least 1/16 of the uncolored edges.", nil},
	Theorem45: {"theorem-4.5", "§4.2",
		"Algorithm 2 meets the color bounds of Theorems 1.1 and 1.3 with t = O(Δ³ log n). Its Δ+2 is printed as deterministic; that is not checked, since the paper derives it only for random blocking.", nil},
	ItemsMaximalDisjoint: {"items-maximal-disjoint", "§4.3",
		"The α-edges and reverse fans share no vertex, and their leaves are exactly V_α.", nil},
	BipartitePathAvoidsEdge: {"bipartite-path-avoids-edge", "§4.3",
		"The path of an αβ-edge ends at neither end of that edge.", nil},
	Lemma46Blame: {"lemma-4.6-blame", "§4.3",
		"An iteration has at least one matched edge or item for every 8 ends of uncolored edges.", nil},
	Lemma46: {"lemma-4.6", "§4.3",
		"An iteration of Algorithm 4 colors at least 1/8 of the uncolored edges.", nil},
	Theorem47: {"theorem-4.7", "§4.3",
		"Algorithm 4 needs one color fewer, so Δ+1 with random blocking, and has t = O(Δ² log n).", nil},
	Lemma32Chances: {"lemma-3.2-chances", "§3.2",
		"At every T, the chances that one step's random draws hit a given vertex sum to at most 30/T, and so to at most 30(T+1)/T for a path of T edges. This is our inequality behind Lemma 3.2, and is not printed.", nil},
	UniformLoad: {"uniform-load", "§3.2",
		"For T ≥ 2tλ, uniform blocking leaves a load of O(log n/(log λ + log log n)) with high probability.", nil},
	TruncatedPathAvoidsItems: {"truncated-path-avoids-items", "§4.2, §4.3",
		"The first T edges of a longer αβ-path meet no sub-reverse αβ-fan and no αβ-edge, past their own start.", nil},
	BlamedAtMostTwice: {"blamed-at-most-twice", "§4.2",
		"The repair of a sub-reverse fan takes at most two colors above α from the vertices of the class.", nil},
}

// AllClaims lists every claim by its number.
func AllClaims() []Claim {
	all := make([]Claim, len(statements))
	for i := range all {
		all[i] = Claim(i)
	}
	return all
}

// ClaimByID finds a claim.
func ClaimByID(id string) (Claim, bool) {
	for i := range statements {
		if statements[i].ID == id {
			return Claim(i), true
		}
	}
	return 0, false
}

// String is the claim's id.
func (c Claim) String() string { return statements[c].ID }

// Statement describes the claim. The caller must not change its slice.
func (c Claim) Statement() Statement { return statements[c] }

// Amended reports whether the reading changes the claim.
func (c Claim) Amended(reading Amendments) bool {
	for _, a := range statements[c].Amendments {
		if reading.Has(a) {
			return true
		}
	}
	return false
}

// A Verdict is what a run, or many, can say of a claim.
type Verdict string

const (
	Violated          Verdict = "violated"           // the hypotheses were met and the conclusion failed
	Held              Verdict = "held"               // it was tested where it could have failed, and never did
	Vacuous           Verdict = "vacuous"            // nothing came up at which a failure would have counted
	OutsideHypothesis Verdict = "outside-hypothesis" // it failed where the paper promises nothing
	Undecided         Verdict = "undecided"          // a budget ran out where a failure would have counted
)
