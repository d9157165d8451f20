package findings

import (
	"strings"

	"github.com/vizing-audit/vizing/spec"
)

// A Proof names the theorems of proofs/Theorems.v that bear on one claim. They are about the model of the algorithms.
type Proof struct {
	ProvedBy  []string // prove it as repaired
	RefutedBy []string // refute it as printed
	Unproved  string   // the part of the claim that ProvedBy does not reach, if there is one
}

// ProofOf is empty for a claim with no theorem. The caller must not change its slices.
func ProofOf(c spec.Claim) Proof { return proofs[c] }

// RefutationsOf lists the theorems that show the fault which the amendment mends. Their names begin with its name.
func RefutationsOf(a spec.Amendment) (names []string) {
	for _, c := range InOrder() {
		for _, name := range proofs[c].RefutedBy {
			if strings.HasPrefix(name, CoqName(a.String())+"_") {
				names = append(names, name)
			}
		}
	}
	return names
}

// CoqName spells the id of a claim or an amendment as Coq allows.
func CoqName(id string) string { return strings.NewReplacer("-", "_", ".", "_").Replace(id) }

// The tests of internal/tools/notes hold these names to Theorems.v, in both directions.
var proofs = map[spec.Claim]Proof{
	spec.Proper: {
		ProvedBy: []string{"proper"},
		RefutedBy: []string{
			"later_beta_refutes_proper", "later_beta_clashes",
			"semi_destroyed_again_refutes_proper", "semi_destroyed_again_clashes",
			"sibling_leaf_refutes_proper", "sibling_leaf_clashes"}},
	spec.FanWellFormed: {
		ProvedBy: []string{"undestroyed_fans_are_intact"},
		Unproved: "That growth stops as soon as it can. The model grows fans so by definition."},
	spec.RepairColorsOneEdge: {ProvedBy: []string{"repair_colors_one_edge"}},
	spec.VizingBound:         {ProvedBy: []string{"vizing_bound", "vizing_theorem"}},

	spec.FansDisjoint:      {ProvedBy: []string{"fans_disjoint"}},
	spec.ConflictOutDegree: {ProvedBy: []string{"conflict_out_degree"}},
	spec.StepIndependent: {
		ProvedBy:  []string{"step_independent"},
		RefutedBy: []string{"shared_path_refutes_step_independent", "harmless_end_refutes_step_independent"}},
	spec.RepairFootprint: {
		ProvedBy:  []string{"repair_footprint"},
		RefutedBy: []string{"blocking_footprint_refutes_footprint"}},
	spec.RepairDestroysAtMostOne: {
		ProvedBy:  []string{"repair_destroys_at_most_one"},
		RefutedBy: []string{"destroy_on_loss_refutes_at_most_one"}},
	spec.Lemma31: {ProvedBy: []string{"lemma_3_1"}},

	spec.PathsPerVertex:   {ProvedBy: []string{"paths_per_vertex"}},
	spec.Lemma32:          {ProvedBy: []string{"lemma_3_2", "long_enough_T"}},
	spec.Lemma32Counting:  {RefutedBy: []string{"chord_occupies_four_refutes_counting"}},
	spec.LoadOne:          {ProvedBy: []string{"load_one"}, RefutedBy: []string{"shared_path_refutes_load_one"}},
	spec.Lemma35Potential: {ProvedBy: []string{"lemma_3_5_potential"}},
	spec.Lemma35: {
		ProvedBy: []string{"lemma_3_5"},
		Unproved: "That the paper's 1+δ is large enough for every n and λ, and so the O(·) form. " +
			"The theorem bounds the load by (1+δ)/λ for each integer 1+δ with n·3^(δ/λ) ≤ (1+δ)^((1+δ)/λ)."},

	spec.Theorem11: {
		ProvedBy: []string{"theorem_1_1"},
		Unproved: "The rounds, and the half on (1+ε)Δ colors."},
	spec.Theorem13: {
		ProvedBy: []string{"theorem_1_3"},
		Unproved: "The rounds, the half on (1+ε)Δ colors, and the O(·) form of Lemma 3.5's load."},
	spec.Theorem45: {
		ProvedBy: []string{"theorem_4_5"},
		Unproved: "The rounds, the O(·) form of Lemma 3.5's load, and Δ+2 colors without randomness."},
	spec.Theorem47: {
		ProvedBy: []string{"theorem_4_7"},
		Unproved: "The rounds, and the O(·) form of Lemma 3.5's load."},

	spec.VAlphaIndependent: {RefutedBy: []string{"uncolored_independent_refutes_independent"}},
	spec.ReverseFanWellFormed: {
		ProvedBy:  []string{"undestroyed_fans_are_intact"},
		RefutedBy: []string{"open_center_refutes_well_formed", "reverse_fan_k_colors_refutes_well_formed"},
		Unproved: "The shape of a whole reverse fan, its k missing colors, and when its center may miss α. " +
			"The theorem is about the sub-reverse fans that wait for their repair."},
	spec.Claim41:                  {ProvedBy: []string{"claim_4_1"}},
	spec.MergeCenterHasAlpha:      {RefutedBy: []string{"merge_frees_alpha_refutes_center_has_alpha"}},
	spec.MergeKeepsUncoloredCount: {ProvedBy: []string{"merge_keeps_uncolored_count"}},
	spec.Claim42:                  {ProvedBy: []string{"claim_4_2", "merge_keeps_V_alpha"}},
	spec.Claim43: {
		ProvedBy:  []string{"claim_4_3"},
		RefutedBy: []string{"sibling_leaf_refutes_claim_4_3"}},
	spec.SemiDestroyedRepair: {
		ProvedBy:  []string{"semi_destroyed_repair"},
		RefutedBy: []string{"semi_destroyed_again_refutes_semi_destroyed_repair"}},
	spec.Lemma44:              {ProvedBy: []string{"lemma_4_4"}},
	spec.ItemsMaximalDisjoint: {ProvedBy: []string{"items_maximal_disjoint"}},
	spec.Lemma46:              {ProvedBy: []string{"lemma_4_6"}},
}
