(** The words of Lemma 3.2 and of the theorems. No run consults them. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq div order ssralg ssrnum rat.
From Vizing Require Export Model.Load Model.Chance.

(** The walks of k edges from v, each given by its vertices after v. *)
Fixpoint walks φ (v : vertex) k : seq (seq vertex) :=
  if k is k'.+1 then [seq u :: p | u <- neighbors φ v, p <- walks φ u k'] else [:: [::]].

(** Some path of T edges in the graph, alternating or not, has |E0| < T/15. *)
Definition starved S s :=
  let: G := start S in let: T := truncation S in
  has (fun v => has (fun p => uniq (v :: p) && (15 * size (E0 (phi s) v p) < T)) (walks G v T)) (vertices G).

Definition frozen s := if next s is Frozen then true else false.

(** The number of ⋆ edges with an end in W. *)
Definition stars_touching φ (W : seq vertex) := count (fun e => (e.1 \in W) || (e.2 \in W)) (edges_with φ Star).

(** The T of Section 3.2, as spec.Setup.PaperT has it: K·Δ⁷·t for random blocking, and ⌈2tλ⌉ for λ = p/q. *)
Definition load_one_K := 98 * 100 + 44. (* Coq warns of a unary numeral as large as 9844. *)
Definition paper_T S := maxn 1 (load_one_K * Delta S ^ 7 * max_steps S).
Definition greedy_T S p q := maxn 1 ((2 * max_steps S * p + q.-1) %/ q).

(** T ≥ 400·d·t, for an integer d that is at least Δ^(30/7) or at least (3Δ)^(23/7). *)
Definition long_enough S := exists2 d,
  (Delta S ^ 30 <= d ^ 7) || ((3 * Delta S) ^ 23 <= d ^ 7) & 400 * d * max_steps S <= truncation S.

(** What Lemma 3.2 asks. *)
Definition random_setup S := [/\ fresh S, rule S = Random & long_enough S].

(** The run has ended within [max_iterations], and each edge of the graph has one of the colors 1, …, k, properly. *)
Definition colored S k s :=
  let: φ := phi s in
  [&& if next s is Done then true else false, iterations s <= max_iterations S,
      map unzip1 φ == map unzip1 (start S), simple φ, is_proper φ,
      colors_within φ k, uncolored φ == 0 & max_load φ == 0].

(** Against every adversary that keeps the rules, the graph is [colored] with k colors with chance at least 1 − 1/n. *)
Definition likely_colors S k := forall A, legal S A ->
  (1 - (size (start S))%:R^-1 <= chance S A (finally S (colored S k)))%R.

(** Every run is short, can go on until it ends, and ends [colored] with k colors. *)
Definition surely_colors S k := forall events s, run S events = Some s ->
  size events <= max_events S /\ (if final s then colored S k s : Prop else exists e, step S s e).
