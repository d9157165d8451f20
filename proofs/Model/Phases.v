(** The claims about growing and merging fans, as spec/claims.go has them, and that the model is never stuck.
    Each is of every run under the reading R. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Vizing Require Export Model.Safety.

Section Claims.
Variable R : reading.

(** Algorithms 1 and 2: fans that are grown at one time share no vertex. *)
Definition disjoint_claim := forall S s choices s', takes R S s (Grow choices) s' ->
  pairwise (fun F W => ~~ meet (fan_vertices F) (fan_vertices W)) (grown S s choices).

(** A run of Algorithm 2 grows the fans A in the step from s to s', and merges them with the active fans B. *)
Definition merges S s A B s' := exists groups choices,
  [/\ algo S = Faster, takes R S s (Grow choices) s', next s = Growing groups B & A = grown S s choices].

(** Claim 4.1. A new fan meets an active normal fan only in leaves of both, and a reverse fan only in its center.
    No two new fans meet the same active fan. *)
Definition meeting_claim := forall S s A B s', merges S s A B s' ->
  [/\ forall F W x, F \in A -> W \in normal B -> x \in fan_vertices F -> x \in fan_vertices W ->
        x \in leaves F /\ x \in leaves W,
      forall F w x, F \in A -> w \in reverse_centers B -> x \in fan_vertices F -> x \in w :: reverse_leaves B w ->
        x = w /\ x \in leaves F &
      forall F F' X, F \in A -> F' \in A -> X \in active_fans B ->
        meet (fan_vertices F) X -> meet (fan_vertices F') X -> F = F'].

(** Neither a call of Algorithm 3 nor the merge of one new fan alone changes the number of uncolored edges. *)
Definition merge_count_claim := forall S s A B s', merges S s A B s' ->
  uncolored (phi s') = uncolored (phi s) /\
  forall F, F \in A -> uncolored (land (phi s) (join_writes (joins B F))) = uncolored (phi s).

(** [V_alpha] is read off the current coloring. Merging leaves it the set that Algorithm 2, line 9 names. *)
Definition merge_set_claim := forall S s A B s', merges S s A B s' -> V_alpha s' = V_alpha s.

(** Claim 4.2. After merging, no vertex occurs twice in the active fans. The normal centers and the reverse leaves
    are exactly V_{γ,α}. The normal fans are still fans, and the edges of the reverse ones are uncolored. *)
Definition cover_claim := forall S s B, comes_to R S s -> next s = Dividing B ->
  [/\ uniq (flatten (active_fans B)), perm_eq (map center (normal B) ++ unzip2 (reverse B)) (V_alpha s),
      all (fun F => is_normal F && intact S (phi s) (alpha s) F) (normal B) &
      all (fun e => paint_of (phi s) e.1 e.2 == Some Blank) (reverse B)].

(** Section 4.3: the α-edges and reverse fans share no vertex, and their leaves are exactly V_α. *)
Definition items_claim := forall S s B, comes_to R S s -> algo S = Bipartite -> next s = Dividing B ->
  [/\ normal B = [::], uniq (flatten (active_fans B)) & perm_eq (unzip2 (reverse B)) (V_alpha s)].

(** Until a run is done or frozen, some event is legal. So no claim holds because the model refuses to go on. *)
Definition live_claim := forall S s, comes_to R S s -> ~~ final s -> exists e s', step S s e = Some s'.

End Claims.
