(** What holds outside the β loop. Definitions only. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq path zify.
From Vizing Require Export Phase.Growth Phase.Matching.
Set Implicit Arguments.
Unset Strict Implicit.

(** The centers of the normal fans and the leaves of the reverse ones. *)
Definition owners B : seq vertex := map center (normal B) ++ unzip2 (reverse B).

Definition owned F : seq vertex := if is_normal F then [:: center F] else leaves F.

(** B is a set of disjoint α-fans, which take in all of V but for the vertices [todo]. *)
Record gathered S φ α (V todo : seq vertex) B : Prop := Gathered {
  gathered_normal : {in normal B, forall F, normal_fan S φ α F};
  gathered_reverse : {in reverse B, forall e, paint_of φ e.1 e.2 = Some Blank};
  gathered_cover : perm_eq (owners B ++ todo) V;
  gathered_leaves : forall F W x, F \in normal B -> W \in normal B -> x \in leaves F -> x \in leaves W -> F = W;
  gathered_centers : forall F e, F \in normal B -> e \in reverse B -> e.1 \notin leaves F;
  gathered_leaves_out : forall F x, F \in normal B -> x \in leaves F -> x \notin V;
  gathered_centers_out : {in reverse B, forall e, e.1 \notin V} }.

(** In Algorithm 2, a reverse fan has two leaves or more. *)
Definition plural B := {in reverse B, forall e, 1 < size (reverse_leaves B e.1)}.

(** Algorithm 4 has no normal fans, and its centers have α. *)
Definition picked φ α B := normal B = [::] /\ {in reverse B, forall e, ~~ misses φ e.1 α}.

(** Two vertices of a class are more than this far apart. *)
Definition hops S := match algo S with Basic => 2 | Faster => 1 | _ => 0 end.

Definition legal_phase S (p : seq vertex * color) := spread S (hops S) p.1 /\ 0 < p.2 <= palette S.

(** The phases that are left, and the classes from which the next iteration would make its own. *)
Definition scheduled S s :=
  {in phases s, forall p, legal_phase S p} /\
  (algo S <> Faster -> next s <> ColorVertices -> {in classes s, forall C, spread S (hops S) C}).

Definition stage_invariant S s : Prop :=
  let: φ := phi s in let: α := alpha s in let: V := V_alpha s in
  match next s with
  | ColorVertices => algo S = Basic \/ algo S = Faster
  | ForAlpha | ForBeta _ | RepairingSemi _ _ => algo S <> Sequential
  | Matching => (algo S = Faster \/ algo S = Bipartite) /\ V != [::]
  | ColorFourHops => [/\ algo S = Faster, V != [::] & saturated φ (current_class s) α]
  | Picking => [/\ algo S = Bipartite, V != [::] & saturated φ (current_class s) α]
  | Growing groups B =>
      V != [::] /\
      (algo S = Basic /\ groups = [:: V] /\ B = Active [::] [::] \/
       [/\ algo S = Faster, groups != [::], {in groups, forall G, spread S 4 G},
           gathered S φ α V (flatten groups) B & plural B])
  | Dividing B =>
      [/\ V != [::], gathered S φ α V [::] B & algo S = Faster /\ plural B \/ algo S = Bipartite /\ picked φ α B]
  | _ => True
  end.

Record invariant S s : Prop := Invariant {
  invariant_sound : sound S (phi s);
  invariant_scheduled : scheduled S s;
  invariant_stage : stage_invariant S s;
  invariant_loop : loop_invariant S s }.

(** The last step uses colors above the palette. *)
Definition safe S s : Prop :=
  if next s is Done then [/\ same_graph (phi s) (start S), simple (phi s) & is_proper (phi s)] else invariant S s.
