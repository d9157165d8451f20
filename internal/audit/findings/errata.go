package findings

import "github.com/vizing-audit/vizing/spec"

// An Erratum tells of the fault that one amendment mends, to a reader who has only the paper.
type Erratum struct {
	Place    string   // where to look in the paper
	Fault    string   // what is wrong there
	Case     string   // the case of the corpus that is drawn, if not the one with the amendment's name
	Witness  string   // what happens in the drawing
	Defense  string   // the most that can be said for the text
	Repair   string   // the amendment, and what it costs
	ProvedBy []string // the theorems which show that the repair works
	Unproved string   // what those leave out of the repair, if anything
}

// ErratumOf gives the account of an amendment. The caller must not change its slice.
func ErratumOf(a spec.Amendment) Erratum { return errata[a] }

var errata = map[spec.Amendment]Erratum{
	spec.LaterBeta: {
		Place: "§4.2, the three cases of a path that ends at another fan. It affects Algorithms 2 and 4.",
		Fault: "All α-fans are grown before the β loop, but each of the three cases is about a fan of the current β. " +
			"A path can as well end in a fan that waits for a later β. That fan no longer fits its definition, " +
			"and is repaired all the same. This also happens on random graphs, from the empty coloring.",
		Witness: "Algorithm 4, with α = 1. The items are the 1,2-edge 1–0 and the 1,3-edge 3–4. For β = 2, the path " +
			"0–2–3 is augmented, which gives 2–3 color 1. No case applies, as 3–4 is no 1,2-edge. For β = 3 it is " +
			"repaired and takes color 1, so vertex 3 has two edges of color 1.",
		Defense: "Section 3.1 calls a fan destroyed whatever its β, and that is probably meant here too, " +
			"though Section 4.2 defines the word anew.",
		Repair: "A path also destroys a waiting fan of a later β, if it ends at a vertex of that fan other than the " +
			"center of a sub-reverse fan. A path has one far end, so a repair still destroys at most one fan.",
		ProvedBy: []string{"proper", "undestroyed_fans_are_intact", "repair_destroys_at_most_one"}},

	spec.SemiDestroyedAgain: {
		Place: "§4.2, Case 3; line 19 of Algorithm 2, and line 13 of Algorithm 4.",
		Fault: "A semi-destroyed fan misses α at its center, but is repaired only after all the conflict colors. " +
			"In between, a second path can end at that center and give it an α edge again. " +
			"This too happens on a random graph, from the empty coloring.",
		Witness: "Algorithm 4, with α = 1 and β = 2. The repair of the edge 4–3 turns 0–3 to color 2, which " +
			"semi-destroys the fan at 0. The path from 5 has now grown to 5–7–4–3–0, and the next conflict color " +
			"turns 0–3 back to 1. Line 13 then colors 0–1 with 1, so vertex 0 has two edges of color 1.",
		Defense: "An implementer might test whether the center still misses α, " +
			"though the pseudocode has no such test and the count allows for none.",
		Repair: "A semi-destroyed fan whose center gets α back is destroyed. " +
			"It is the one fan that this second path destroys.",
		ProvedBy: []string{"proper", "semi_destroyed_repair", "repair_destroys_at_most_one"}},

	spec.SiblingLeaf: {
		Place: "Claim 4.3. It affects Algorithm 2.",
		Fault: "The argument looks only at the common center. The path of one sub-reverse fan can end at a leaf of " +
			"another, which then no longer misses α. That takes an odd cycle, so Algorithm 4 is safe.",
		Witness: "Algorithm 2, with α = 1. The reverse fan at 0 is divided into the leaves 1, 2 with β = 2, and 3, 4 " +
			"with β = 3. The path of the first is 0–5–3, and augmenting it gives 5–3 color 1. The second then " +
			"colors 0–3 with 1, so vertex 3 has two edges of color 1.",
		Defense: "The proofs use the claim only to rule out that one repair destroys many fans of a center, " +
			"and that much is true.",
		Repair: "A repair destroys another fan of its center exactly if its path ends at a leaf of that fan. " +
			"It is the one fan that this repair destroys.",
		ProvedBy: []string{"proper", "claim_4_3", "repair_destroys_at_most_one"}},

	spec.SharedPath: {
		Place: "§3.1, the conflict graph, and the disjoint paths on which §3.2 relies. " +
			"It affects Algorithms 1, 2 and 4.",
		Fault: "Two αβ-paths are disjoint or equal, and they can be equal, with a fan at each end. If that path is a " +
			"little longer than T, no conflict edge parts the two fans, and their first T edges overlap. " +
			"Two blocking edges can then meet, and one more color no longer covers the ⋆ edges.",
		Case: "shared-path_load-two",
		Witness: "Algorithm 1, with T = 2. The 1,2-fans at 0 and 4 are joined by the path 0–2–6–4, which has T+1 " +
			"edges. So they may be repaired in one step, on 0–2–6 and on 4–6–2. They draw the blocking edges 2–6 " +
			"and 4–6, and vertex 6 has load 2. A path of T+1 edges overlaps in this way for every T ≥ 2.",
		Defense: "One could say that two fans with one path always conflict, " +
			"though a fan cannot follow a path of any length in O(T) rounds.",
		Repair: "Paths of up to 2T+1 edges make conflict edges. The out-degree is still at most 1, " +
			"and a round on the conflict graph costs about twice as much.",
		ProvedBy: []string{"step_independent", "conflict_out_degree", "load_one"}},

	spec.DestroyOnLoss: {
		Place: "§3.1, the definition of a destroyed fan, and the end of the proof of Lemma 3.1.",
		Fault: "By the definition, any change of M(x) in a fan destroys it. A blocking edge frees a color at both " +
			"of its ends, which can be leaves of two fans. So one repair destroys two.",
		Witness: "Algorithm 1, with T = 3 and α = 1. The fan at 0 has the path 0–2–4–5–6, and blocks 4–5. " +
			"Vertex 4, a leaf of the fan at 7, now misses 1. Vertex 5, a leaf of the fan at 8, now misses 2.",
		Defense: "The same section argues that a truncated repair does not affect the fans that it crosses, " +
			"so the definition is wider than was meant.",
		Repair: "A fan is destroyed when one of its vertices loses a missing color, and not when it gains one. " +
			"This in turn needs the repair that follows.",
		ProvedBy: []string{"repair_destroys_at_most_one", "lemma_3_1"}},

	spec.HarmlessEnd: {
		Place: "§3.1 and §4.2, where the fans of one conflict color are said to be independent.",
		Fault: "The conflict graph is built once for each β. A truncation by an earlier conflict color gives a path " +
			"a new end, which can be a leaf of a normal fan of the same conflict color.",
		Witness: "Algorithm 2, with T = 2, α = 1 and β = 2. The path 3–1–6–7 joins the sub-reverse fans at 3 and 7. " +
			"The fan at 3 goes first, and blocks 3–1. The path from 7 now ends at 1, a leaf of the normal fan at 0, " +
			"which is repaired in the same step. No harm is done, as that fan uses only color 3 at vertex 1.",
		Defense: "By Section 3.1's definition the fan at 0 is destroyed already, " +
			"but then one repair can destroy two fans, as above.",
		Repair: "A path may end at a leaf x of another normal fan of its step, if x has a ⋆ edge and m(x) is " +
			"neither α nor β. Nothing else can happen, and both repairs go through.",
		ProvedBy: []string{"step_independent", "proper"}},

	spec.BlockingFootprint: {
		Place: "The proofs of Lemmas 3.1 and 4.4, where they list the vertices at which a repair changes M(·).",
		Fault: "A blocking edge gives up its color at both of its ends, and the far one is not on the list.",
		Witness: "Algorithm 1, with T = 2 and α = 1. The fan at 0 has the path 0–2–4–5, and blocks 2–4. Vertex 4 now " +
			"misses 1. It is not in the fan, and ends neither the path nor its augmented part.",
		Defense:  "The proofs care only about colors that stop being missing.",
		Repair:   "A truncated repair also adds a color to M(·) at that vertex. It takes none, so it earns no blame.",
		ProvedBy: []string{"repair_footprint", "lemma_3_1", "lemma_4_4"}},

	spec.MergeFreesAlpha: {
		Place: "§4.1, the merge of two normal fans.",
		Fault: "The common leaf is said to have α, because the matching is maximal. But both fans may reach it by " +
			"colored edges, which the matching never considered, and which only the merge uncolors.",
		Witness: "Algorithm 2, with α = 1. Each uncolored edge has an end with color 1, so the empty matching is " +
			"maximal. The fans at 0 and 4 meet at their second leaf, 3. The merge uncolors 0–3 and 4–3, and " +
			"vertex 3 becomes the center of a reverse fan, though it misses 1.",
		Defense: "Such a center is better off than one that has α, since an edge can be colored at once.",
		Repair: "The center of a reverse fan may miss α, and its colors β are chosen among the others. " +
			"Its first repair has an empty path, colors one edge, and destroys nothing.",
		ProvedBy: []string{"proper", "repair_colors_one_edge", "never_stuck"}},

	spec.OpenCenter: {
		Place: "§4.2, the three cases of a path that ends at another fan.",
		Fault: "A path can also end at the center of a reverse fan that has no sub-reverse fan of the current β. " +
			"The center loses its α edge, and as no fan there is semi-destroyed, nothing gives it back.",
		Witness: "Algorithm 4, with α = 1. The sub-reverse fan at 0 has β = 3, and the edge 4–3 has β = 2. " +
			"The path 3–0 of that edge is augmented first, so the fan at 0 comes up with α missing at its center.",
		Defense: "The list is about the fans of the current β, and these others can still be repaired.",
		Repair: "A fourth case, which destroys no fan. If the center still misses α when such a fan's turn comes, " +
			"its path is empty, and one of its edges takes α.",
		ProvedBy: []string{"undestroyed_fans_are_intact", "proper"}},

	spec.ChordOccupiesFour: {
		Place: "The proof of Lemma 3.2, the bound of 6000t occupied edges.",
		Fault: "A blocking edge is said to occupy at most three edges of P. But P is any path of the graph, " +
			"so the blocking edge can be a chord of it.",
		Witness: "The chord u1–u3 occupies all four edges of the path u0–u1–u2–u3–u4.",
		Defense: "The proof's last step counts only within E′(P), which is a matching.",
		Repair: "A blocking edge occupies at most four edges of P, and at most two of E′(P). " +
			"So 6000t is still enough in the last step.",
		Unproved: "The printed proof, with this repair, is not machine-checked. The lemma is, by another proof."},

	spec.UncoloredIndependent: {
		Place: "§4.3, the set V_α.",
		Fault: "V_α is called independent. Algorithm 4 has no vertex classes, and the maximal matching rules out " +
			"only an uncolored edge between two of its vertices.",
		Witness: "Algorithm 4 on a cycle of four, with α = 1. The empty matching is maximal, V_α = {1, 2}, " +
			"and 1–2 is an edge.",
		Defense:  "Independence is very likely meant in the graph of the uncolored edges.",
		Repair:   "No uncolored edge joins two vertices of V_α. That is enough for the items to be disjoint.",
		ProvedBy: []string{"items_maximal_disjoint"}},

	spec.ReverseFanKColors: {
		Place: "The remark after Theorem 4.7, with the definition of a reverse fan in §4.",
		Fault: "The definition asks for k+1 missing colors at a center with k leaves. " +
			"Once the palette is shrunk to Δ colors, there may be only k.",
		Witness: "Algorithm 4 on a star of three edges. The matching colors 0–1 with α = 1. " +
			"The other two edges make a reverse fan with k = 2, whose center misses only 2 and 3.",
		Defense:  "The definition is written for Δ+1 colors, and its last colors are never used.",
		Repair:   "The center need miss only k colors. Its sub-reverse fans use ⌊k/2⌋ of them.",
		ProvedBy: []string{"never_stuck"}},
}
