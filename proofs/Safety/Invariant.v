(** What holds during the β loop. Definitions only. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Vizing Require Export Model.Claims.

(** φ is a proper partial coloring of the setup's graph, within the palette. *)
Record sound S φ : Prop := Sound {
  sound_graph : same_graph φ (start S);
  sound_simple : simple φ;
  sound_proper : is_proper φ;
  sound_palette : colors_within φ (palette S) }.

(** The algorithm has fans of F's kind. *)
Definition kind_allowed S F :=
  match algo S, kind F with
  | Bipartite, Normal => false
  | Bipartite, _ | _, Normal | Faster, SubReverse => true
  | _, _ => false
  end.

(** At the top of the β loop. *)
Record entry S φ α (fans : seq fan) : Prop := Entry {
  entry_intact : all (intact S φ α) fans;
  entry_apart : pairwise apart fans;
  entry_kinds : all (kind_allowed S) fans }.

Definition semi_intact S φ α β F := [&& is_sub_reverse F, beta F == β, shaped S φ α F & misses φ (center F) α].

(** If the conflict graph were built anew, an arc within one conflict color would come from a harmless end. *)
Definition separated S φ α β colors (fans : seq fan) :=
  forall F W, F \in with_beta β fans -> W \in conflicts S φ α (with_beta β fans) F ->
    conflict_color colors W = conflict_color colors F ->
    harmless φ α W (last (center F) (fan_path φ α F (reach S).+1)).

(** Before the line of conflict color j. The line for semi-destroyed fans counts as j = 4. *)
Record midway S φ α β colors j (P : pool) : Prop := Midway {
  midway_intact : all (intact S φ α) (waiting P);
  midway_semi : all (semi_intact S φ α β) (semi P);
  midway_apart : pairwise apart (waiting P ++ semi P);
  midway_kinds : all (kind_allowed S) (waiting P ++ semi P);
  midway_turn : all (fun F => (β < beta F) || (beta F == β) && (j <= conflict_color colors F <= 3)) (waiting P);
  midway_separated : separated S φ α β colors (waiting P) }.

Definition in_loop s := match next s with ForBeta _ | Repairing _ _ _ _ | RepairingSemi _ _ => true | _ => false end.

Definition loop_invariant S s : Prop :=
  match next s with
  | ForBeta fans => entry S (phi s) (alpha s) fans
  | Repairing β colors j P => 0 < j <= 3 /\ midway S (phi s) (alpha s) β colors j P
  | RepairingSemi β P => midway S (phi s) (alpha s) β [::] 4 P
  | _ => True
  end.
