(** The statements that Theorems.v refutes, beside those of Model/. Definitions only.
    Each is of every run under the reading R: every graph, start, T and legal choice. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq path.
From Vizing Require Export Model.Safety Model.Load.

(** [repaired], with one amendment off. *)
Definition without_shared_path := Reading false true true true true.
Definition without_later_beta := Reading true false true true true.
Definition without_sibling_leaf := Reading true true false true true.
Definition without_semi_destroyed_again := Reading true true true false true.
Definition without_destroy_on_loss := Reading true true true true false.

(** The algorithm can reach an improper coloring. It does so for every T from 10 on, and so for the paper's. *)
Definition can_clash A R := forall T, 10 <= T ->
  exists S s, [/\ valid S, (algo S, amended S, truncation S) = (A, R, T), reachable S s & ~~ is_proper (phi s)].

Section Printed.
Variable R : reading.
Local Notation comes_to := (comes_to R).
Local Notation takes := (takes R).

(** Section 4.2: no path of a step ends at another fan of that step. *)
Definition paths_end_at_no_fan := forall S s e s', takes S s e s' ->
  forall r W, r \in repairs S s e -> W \in acting s -> W != fan_of r -> ~~ has (ends_at r) (fan_vertices W).

(** Claim 4.3: after the repair of a sub-reverse fan, the leaves of the other fans at its center still miss α. *)
Definition siblings_are_unharmed := forall S s e s', takes S s e s' ->
  forall β colors j P, next s = Repairing β colors j P ->
  forall r W, r \in repairs S s e -> W \in waiting P -> center W = center (fan_of r) -> W != fan_of r ->
  all (fun x => misses (land_repairs (phi s) (alpha s) [:: r]) x (alpha s)) (leaves W).

(** Section 4.1: the leaf w at which a new fan first meets a normal fan does not miss α. *)
Definition fans_meet_at_alpha := forall S s choices s', takes S s (Grow choices) s' ->
  forall groups B, next s = Growing groups B ->
  forall F W w, F \in grown S s choices -> W \in normal B -> meeting B F = Some w -> w \in leaves W ->
  ~~ misses (phi s) w (alpha s).

(** Section 4.2: a sub-reverse fan that is neither destroyed nor semi-destroyed has α at its center.
    This is said of Algorithm 4, which has no merges, so that the statement above is not to blame. *)
Definition centers_keep_alpha := forall S s, comes_to S s -> algo S = Bipartite ->
  forall β colors j P, next s = Repairing β colors j P ->
  forall F, F \in waiting P -> is_sub_reverse F -> ~~ misses (phi s) (center F) (alpha s).

(** Lemma 3.1: a repair changes M(·) only in its fan and at the other end of its path. That may mean the end of the
    whole path, or of the part that is augmented. *)
Definition footprint_is_fan_and_end := forall S s e s', takes S s e s' -> forall r, r \in repairs S s e ->
  let F := fan_of r in let whole_end := last (center F) (fan_path (phi s) (alpha s) F (size (phi s))) in
  forall x c, x \notin whole_end :: far_end r :: fan_vertices F ->
  misses (land_repairs (phi s) (alpha s) [:: r]) x c = misses (phi s) x c.

(** Section 4.3: after the matching, V_α is an independent set. *)
Definition V_alpha_is_independent := forall S s, comes_to S s -> next s = Picking ->
  forall u v, u \in V_alpha s -> v \in V_alpha s -> v \notin neighbors (phi s) u.

(** Section 4: the center of a reverse fan with k ≥ 2 leaves misses k+1 colors. *)
Definition centers_miss_a_spare_color := forall S s B, comes_to S s -> next s = Dividing B ->
  forall w, let k := size (reverse_leaves B w) in 2 <= k -> k < count (missing S (phi s) w) (iota 1 (palette S)).

End Printed.

(** Lemma 3.2: a ⋆ edge uv occupies at most three edges of a path x :: p. An edge is occupied if u or v is an end of it. *)
Definition star_occupies_three := forall φ x p u v,
  simple φ -> is_proper φ -> uniq (x :: p) -> path (fun y z => z \in neighbors φ y) x p -> paint_of φ u v = Some Star ->
  count (fun e => has (mem [:: u; v]) [:: e.1; e.2]) (zip (x :: p) p) <= 3.
