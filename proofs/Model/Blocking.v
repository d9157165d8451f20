(** The blocking edge of a long path (Section 3.2). Edge i of P = v :: p is (v_{i−1}, v_i), for i from 1. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Vizing Require Import Model.Coloring Model.Setup Model.Fan.

Section Rules.
Variables (φ : coloring) (v : vertex) (p : seq vertex).

Definition load_at i := load φ (nth 0 (v :: p) i).

(** E0(P): the edges whose ends both have load zero. *)
Definition E0 := [seq i <- iota 1 (size p) | (load_at i.-1 == 0) && (load_at i == 0)].

(** c(e) for 1+δ = a/b, times b^L for the greatest load L on P. *)
Definition cost a b :=
  let L := foldr maxn 0 (map (load φ) (v :: p)) in
  let weight l := a ^ l * b ^ (L - l) in
  fun i => weight (load_at i.-1) + weight (load_at i).

(** The edges that a rule may choose from P = P(T). With none, the run freezes. *)
Definition candidates (rule : blocking) : seq nat :=
  let edges := iota 1 (size p) in
  match rule with
  | Random => if 15 * size E0 < size p then [::] else E0
  | Uniform => edges
  | Greedy a b => let c := cost a b in let costs := map c edges in [seq i <- edges | all (leq (c i)) costs]
  end.

End Rules.

(** The legal values of [blocked] for the fan F. *)
Definition blocking_choices S φ α F : seq nat :=
  let p := fan_path φ α F (limit S).+1 in
  if size p <= limit S then [:: 0] else candidates φ (center F) (take (limit S) p) (rule S).
