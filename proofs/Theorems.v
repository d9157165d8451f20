(** The results, in the terms of Model/. Each is named after its claim. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Vizing Require Import Model.Run.

(** The model runs: Section 2 colors an edge. *)
Theorem one_edge_is_colored :
  omap phi (run (Setup Sequential repaired Random 1 (graph 2 [:: (0, 1, Blank)]) 1)
                [:: GrowOne 1 (0, 1, [:: 2]); Block [:: 0]; Recolor [::]]) = Some (graph 2 [:: (0, 1, Color 2)]).
Proof. by []. Qed.

(** * Safety of the repairs

    Model/Safety.v has the statements. *)
From Vizing Require Import Model.Safety.
From Vizing Require Safety.Results Safety.Sequential.

Theorem proper : proper_claim repaired.
Proof. exact: Results.proper_holds. Qed.

Theorem graph_and_palette_are_kept : palette_claim repaired.
Proof. exact: Results.palette_holds. Qed.

Theorem undestroyed_fans_are_intact : intact_claim repaired.
Proof. exact: Results.intact_holds. Qed.

Theorem repair_colors_one_edge : one_edge_claim repaired.
Proof. exact: Results.one_edge_holds. Qed.

Theorem vizing_bound : vizing_claim repaired.
Proof. exact: Sequential.vizing_holds. Qed.

(** So a proper partial coloring with Δ+1 colors, the empty one for instance, leads to a complete one. *)
Theorem vizing_theorem φ : let k := max_degree φ + 1 in
  simple φ -> is_proper φ -> colors_within φ k -> max_load φ = 0 ->
  exists ψ, [/\ same_graph ψ φ, simple ψ, is_proper ψ, colors_within ψ k & uncolored ψ = 0 /\ max_load ψ = 0].
Proof. exact: Sequential.coloring_exists. Qed.

Theorem conflict_out_degree : out_degree_claim repaired.
Proof. exact: Results.out_degree_holds. Qed.

Theorem step_independent : independent_claim repaired.
Proof. exact: Results.independent_holds. Qed.

Theorem repair_footprint : footprint_claim repaired.
Proof. exact: Results.footprint_holds. Qed.

Theorem repair_destroys_at_most_one : destroys_one_claim repaired.
Proof. exact: Results.destroys_one_holds. Qed.

Theorem claim_4_3 : siblings_claim repaired.
Proof. exact: Results.siblings_hold. Qed.

Theorem semi_destroyed_repair : semi_destroyed_claim repaired.
Proof. exact: Results.semi_destroyed_holds. Qed.

(** * Growing and merging fans, and that a run can go on

    Model/Phases.v has the statements. *)
From Vizing Require Import Model.Phases.
From Vizing Require Phase.Results Live.NeverStuck.

Theorem fans_disjoint : disjoint_claim repaired.
Proof. exact: Phase.Results.disjoint_holds. Qed.

Theorem claim_4_1 : meeting_claim repaired.
Proof. exact: Phase.Results.meeting_holds. Qed.

Theorem merge_keeps_uncolored_count : merge_count_claim repaired.
Proof. exact: Phase.Results.merge_count_holds. Qed.

Theorem merge_keeps_V_alpha : merge_set_claim repaired.
Proof. exact: Phase.Results.merge_set_holds. Qed.

Theorem claim_4_2 : cover_claim repaired.
Proof. exact: Phase.Results.cover_holds. Qed.

Theorem items_maximal_disjoint : items_claim repaired.
Proof. exact: Phase.Results.items_hold. Qed.

Theorem never_stuck : live_claim repaired.
Proof. by move=> S s []; apply: NeverStuck.reachable_moves. Qed.

(** * Progress

    Model/Bounds.v has the constants and the statements. *)
From Vizing Require Import Model.Bounds.
From Vizing Require Progress.Length Progress.Examples.

Theorem lemma_3_1 : colors_one_in 4 Basic.
Proof. exact: Iterations.basic_colors. Qed.

Theorem lemma_4_4 : colors_one_in 16 Faster.
Proof. exact: Iterations.faster_colors. Qed.

Theorem lemma_4_6 : colors_one_in 8 Bipartite.
Proof. exact: Iterations.bipartite_colors. Qed.

(** The proof gives larger fractions than the paper's. *)
Theorem larger_fractions : [/\ colors_one_in 3 Basic, colors_one_in 8 Faster & colors_one_in 5 Bipartite].
Proof.
by split; [apply: Iterations.basic_colors | apply: Iterations.faster_colors | apply: Iterations.bipartite_colors].
Qed.

Theorem whole_iterations_exist :
  [/\ has_whole_iteration Basic, has_whole_iteration Faster & has_whole_iteration Bipartite].
Proof. exact: Examples.whole_iterations. Qed.

(** No run has more iterations than [max_iterations], and that many leave no edge uncolored.
    A first iteration that [first_alpha] cuts short counts as one of them. *)
Theorem iterations_are_bounded S s : comes_to repaired S s ->
  iterations s <= max_iterations S /\ (next s = While -> iterations s = max_iterations S -> uncolored (phi s) = 0).
Proof. by case=> V rep R; split; [apply: Length.iterations_bounded | apply: Length.none_left]. Qed.

(** A run of Algorithm 1, 2 or 4 has at most t steps that can block a path. *)
Theorem blocking_steps_are_bounded S events s : valid S -> amended S = repaired -> algo S <> Sequential ->
  run S events = Some s -> count is_block events <= max_steps S.
Proof. exact: Length.blocks_bounded. Qed.

(** So with [never_stuck], every run comes to be done or frozen. *)
Theorem runs_are_finite S events s : valid S -> amended S = repaired ->
  run S events = Some s -> size events <= max_events S.
Proof. exact: Length.events_bounded. Qed.

(** * Refutations

    Each is named after its finding, and is computed from a witness of corpus/. Refutations/Statements.v has the
    statements. *)
From Vizing Require Import Refutations.Statements Refutations.Witnesses.
From Vizing Require Refutations.Runs.

(** ** Findings that change an algorithm

    The claim fails with that one amendment off, and under the literal reading. *)

Theorem later_beta_clashes :
  [/\ can_clash Faster without_later_beta, can_clash Faster literal,
      can_clash Bipartite without_later_beta & can_clash Bipartite literal].
Proof. by split; solve [Runs.clash_of later_beta_faster_witness | Runs.clash_of later_beta_witness]. Qed.

Theorem later_beta_refutes_proper : ~ proper_claim without_later_beta /\ ~ proper_claim literal.
Proof. by case: later_beta_clashes => /Runs.clash_refutes ? /Runs.clash_refutes. Qed.

Theorem sibling_leaf_clashes : can_clash Faster without_sibling_leaf /\ can_clash Faster literal.
Proof. by split; Runs.clash_of sibling_leaf_witness. Qed.

Theorem sibling_leaf_refutes_proper : ~ proper_claim without_sibling_leaf /\ ~ proper_claim literal.
Proof. by case: sibling_leaf_clashes => /Runs.clash_refutes ? /Runs.clash_refutes. Qed.

Theorem semi_destroyed_again_clashes :
  [/\ can_clash Faster without_semi_destroyed_again, can_clash Faster literal,
      can_clash Bipartite without_semi_destroyed_again & can_clash Bipartite literal].
Proof.
by split; solve [Runs.clash_of semi_destroyed_again_faster_witness | Runs.clash_of semi_destroyed_again_witness].
Qed.

Theorem semi_destroyed_again_refutes_proper : ~ proper_claim without_semi_destroyed_again /\ ~ proper_claim literal.
Proof. by case: semi_destroyed_again_clashes => /Runs.clash_refutes ? /Runs.clash_refutes. Qed.

Theorem semi_destroyed_again_refutes_semi_destroyed_repair :
  ~ semi_destroyed_claim without_semi_destroyed_again /\ ~ semi_destroyed_claim literal.
Proof. by split; apply: Runs.center_regains_alpha; vm_compute. Qed.

Theorem shared_path_refutes_step_independent : ~ independent_claim without_shared_path /\ ~ independent_claim literal.
Proof. by split; apply: Runs.paths_meet; vm_compute. Qed.

Theorem shared_path_refutes_load_one : ~ load_one_claim without_shared_path /\ ~ load_one_claim literal.
Proof. by split; apply: Runs.load_is_two; vm_compute. Qed.

Theorem destroy_on_loss_refutes_at_most_one : ~ destroys_one_claim without_destroy_on_loss /\ ~ destroys_one_claim literal.
Proof. by split; apply: Runs.two_are_destroyed; vm_compute. Qed.

(** ** Findings about a sentence

    The sentence is false as printed, and stays false when the algorithms are repaired. *)

Theorem sibling_leaf_refutes_claim_4_3 : ~ siblings_are_unharmed literal /\ ~ siblings_are_unharmed repaired.
Proof. by split; apply: Runs.sibling_is_harmed; vm_compute. Qed.

Theorem merge_frees_alpha_refutes_center_has_alpha : ~ fans_meet_at_alpha literal /\ ~ fans_meet_at_alpha repaired.
Proof. by split; apply: Runs.merge_center_misses; vm_compute. Qed.

Theorem open_center_refutes_well_formed : ~ centers_keep_alpha literal /\ ~ centers_keep_alpha repaired.
Proof. by split; apply: Runs.center_is_open; vm_compute. Qed.

Theorem harmless_end_refutes_step_independent : ~ paths_end_at_no_fan literal /\ ~ paths_end_at_no_fan repaired.
Proof. by split; apply: Runs.path_ends_at_fan; vm_compute. Qed.

Theorem blocking_footprint_refutes_footprint : ~ footprint_is_fan_and_end literal /\ ~ footprint_is_fan_and_end repaired.
Proof. by split; apply: Runs.footprint_is_wider; vm_compute. Qed.

Theorem uncolored_independent_refutes_independent : ~ V_alpha_is_independent literal /\ ~ V_alpha_is_independent repaired.
Proof. by split; apply: Runs.V_alpha_has_an_edge; vm_compute. Qed.

Theorem reverse_fan_k_colors_refutes_well_formed :
  ~ centers_miss_a_spare_color literal /\ ~ centers_miss_a_spare_color repaired.
Proof. by split; apply: Runs.center_is_short; vm_compute. Qed.

Theorem chord_occupies_four_refutes_counting : ~ star_occupies_three.
Proof. exact: Runs.chord_occupies_four. Qed.
