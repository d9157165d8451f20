(** What is fixed before a run. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Vizing Require Import Model.Coloring.

(** Section 2, Algorithm 1, Algorithms 2 and 3, and Algorithm 4. *)
Inductive algorithm := Sequential | Basic | Faster | Bipartite.

(** The rules of Section 3.2 for the blocking edge. [Greedy a b] has 1+δ = a/b. *)
Inductive blocking := Random | Uniform | Greedy (a b : nat).

(** The amendments that change an algorithm. The others change only a statement. *)
Record reading := Reading {
  shared_path : bool;
  later_beta : bool;
  sibling_leaf : bool;
  semi_destroyed_again : bool;
  destroy_on_loss : bool }.

Definition literal := Reading false false false false false.
Definition repaired := Reading true true true true true.

Record setup := Setup {
  algo : algorithm;
  amended : reading;
  rule : blocking;
  truncation : nat;    (* T *)
  start : coloring;    (* the graph, with the colors and ⋆ edges that it starts with *)
  first_alpha : color  (* above 1, the start is from the middle of a run: the first class takes up its α loop here *) }.

Section Parameters.
Variable S : setup.

Definition Delta := max_degree (start S).

(** The colors are 1, …, [palette]. Algorithm 4 has one fewer (the remark after Theorem 4.7). *)
Definition palette := if algo S is Bipartite then Delta else Delta.+1.

(** c ∈ M(v). *)
Definition missing φ v (c : color) := (0 < c <= palette) && misses φ v c.

(** The T in force. Section 2 never truncates, and no path has n edges. *)
Definition limit := if algo S is Sequential then (size (start S)).+1 else truncation S.

(** The length up to which a path makes a conflict arc (Section 3.1). *)
Definition reach := if shared_path (amended S) then 2 * limit + 1 else limit.

(** A simple graph, a proper start within the palette, and T ≥ 1. *)
Definition well_formed :=
  [&& simple (start S), is_proper (start S), colors_within (start S) palette & 0 < limit].

(** All that the theorems ask of a setup, apart from its reading. *)
Definition valid := well_formed /\ (algo S = Bipartite -> exists side, splits (start S) side).

End Parameters.
