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

(** * The load

    Model/Load.v has the statements. *)
From Vizing Require Import Model.Load.
From Vizing Require Load.Passes Load.Greedy.

Theorem paths_per_vertex : paths_per_vertex_claim repaired.
Proof. exact: Passes.paths_per_vertex_holds. Qed.

Theorem load_one : load_one_claim repaired.
Proof. exact: Passes.load_one_holds. Qed.

Theorem lemma_3_5_potential : potential_claim repaired.
Proof. exact: Load.Greedy.potential_holds. Qed.

Theorem lemma_3_5 S p q z s : greedy_setup S p q z -> reachable S s -> max_load (phi s) <= greedy_load_bound p q z.
Proof. exact: Load.Greedy.lemma_3_5_holds. Qed.

(** * Random blocking

    Model/Chance.v says what a chance is, and Model/Guarantees.v has the other words. In the scope %R, numbers are
    rationals, and n%:R is n as one. *)
From mathcomp Require Import path order ssralg ssrnum rat.
From Vizing Require Import Model.Guarantees Model.Examples.
From Vizing Require Chance.Colors Chance.Examples.

(** Chances are not negative, have total mass 1, and add up. *)
Theorem chance_is_a_probability S A (E F : pred (seq event)) :
  [/\ 0 <= chance S A E, chance S A xpredT = 1 &
      chance S A E = chance S A (fun l => E l && F l) + chance S A (fun l => E l && ~~ F l)]%R.
Proof. by split; [apply: Expect.chance_ge0 | apply: Expect.chance_total | apply: Expect.chance_split]. Qed.

(** Some adversary keeps the rules, and against any that does, all the mass is on runs that have ended. *)
Theorem chance_is_of_whole_runs S : valid S -> amended S = repaired ->
  (exists A, legal S A) /\ forall A, legal S A -> chance S A (finally S final) = 1%R.
Proof. by move=> V rep; split; [apply: Chance.Examples.legal_exists | apply: Colors.runs_end]. Qed.

(** [starved] looks at every path of the graph. *)
Theorem starved_means S s : starved S s <->
  exists v p, [/\ v < size (start S), uniq (v :: p), path (fun x y => y \in neighbors (start S) x) v p,
                  size p = truncation S & 15 * size (E0 (phi s) v p) < truncation S].
Proof. by split=> /Starving.starvedP. Qed.

(** Pr(X ≥ k) ≤ μ^k/k!, for the X blocking edges with an end in W, and μ = 30·|W|·t/T. This holds at every T. *)
Theorem tail_bound S A W k : fresh S -> rule S = Random ->
  (chance S A (ever S (fun s => k <= stars_touching (phi s) W)%N) <=
   ((30 * size W * max_steps S)%:R / (truncation S)%:R) ^+ k / k`!%:R)%R.
Proof. exact: Starving.tail_bound_holds. Qed.

Theorem lemma_3_2 S A : random_setup S ->
  (chance S A (ever S (fun s => starved S s || frozen s)) <= 1 / (size (start S))%:R)%R.
Proof. by rewrite GRing.mul1r; apply: Colors.lemma_3_2_holds. Qed.

(** Lemma 3.2 holds for every T from any of these on. *)
Theorem long_enough_T S : let Δ := Delta S in let t := max_steps S in
  [\/ paper_T S <= truncation S, 1000 * Δ ^ 5 * t <= truncation S | 1200 * Δ ^ 4 * t <= truncation S] -> long_enough S.
Proof.
move=> Δ t [/(leq_trans (Constants.paper_T_long S))||]; last exact: Constants.fourth_power_enough.
all: exact: Constants.planned_T_enough.
Qed.

(** * Colors and iterations

    Each is from any start with no ⋆ edge, and so from the empty one. Rounds and splitting are not modelled. *)

Theorem theorem_1_1 S : algo S <> Bipartite -> random_setup S -> likely_colors S (Delta S + 2).
Proof. by move=> + /Colors.random_colors; rewrite /palette (addnS _ 1) -addSn; case: algo. Qed.

Theorem theorem_1_3 S p q z : algo S <> Bipartite -> greedy_setup S p q z ->
  surely_colors S (Delta S + 1 + (2 * greedy_load_bound p q z - 1)).
Proof. by move=> + /Colors.greedy_colors; rewrite /palette addn1; case: algo. Qed.

(** The second half is of random blocking, though the paper prints "deterministic". *)
Theorem theorem_4_5 S : algo S = Faster ->
  (forall p q z, greedy_setup S p q z -> surely_colors S (Delta S + 1 + (2 * greedy_load_bound p q z - 1))) /\
  (random_setup S -> likely_colors S (Delta S + 2)).
Proof. by move=> A; split=> [p q z|]; [apply: theorem_1_3 | apply: theorem_1_1]; rewrite A. Qed.

Theorem theorem_4_7 S : algo S = Bipartite ->
  (forall p q z, greedy_setup S p q z -> surely_colors S (Delta S + (2 * greedy_load_bound p q z - 1))) /\
  (random_setup S -> likely_colors S (Delta S + 1)).
Proof. by move=> A; split=> [p q z /Colors.greedy_colors|/Colors.random_colors]; rewrite /palette A. Qed.

(** ** None of these is empty

    Model/Examples.v has the graphs. At the paper's T they are too small to have a long path. *)

Theorem random_setups_exist A : A <> Sequential -> exists S events,
  [/\ algo S = A, start S = bare_path, truncation S = paper_T S, random_setup S &
      finally S (colored S (palette S + 1)) events].
Proof. exact: Chance.Examples.random_example. Qed.

Theorem greedy_setups_exist A : A <> Sequential -> exists S events,
  [/\ algo S = A, start S = bare_path, truncation S = greedy_T S 2 1, greedy_setup S 2 1 7 &
      finally S (colored S (palette S + (2 * greedy_load_bound 2 1 7 - 1))) events].
Proof. exact: Chance.Examples.greedy_example. Qed.

Theorem paths_are_blocked rule : rule = Random \/ rule = Greedy 7 1 -> let S := two_paths_setup rule in
  fresh S /\ exists events, finally S (fun s => size (edges_with (phi s) Star) == 2) events.
Proof. exact: Chance.Examples.truncating_example. Qed.

(** With T = 4, eight of the 16 pairs of draws starve a path. No later step meets it, so every run ends colored. *)
Theorem a_chance_is_one_half : let S := two_paths_setup Random in let A := first_legal S two_paths_choices in
  (chance S A (ever S (starved S)) = 2%:R^-1 /\ chance S A (finally S (colored S 4)) = 1)%R.
Proof. exact: Chance.Examples.chance_example. Qed.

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
