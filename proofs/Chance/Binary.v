(** Checks the constants on one instance. [nat] is unary, so all that is large is an integer of [Z] here. *)
From Coq Require Export BinInt.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq div zify.
From Vizing Require Export Chance.Constants.
Set Implicit Arguments.
Unset Strict Implicit.

Local Notation binary := Z.of_nat.

Lemma greedy_base_binary n p q z :
  (1 < z) && (binary n ^ binary p * 3 ^ binary (z.-1 * q) <=? binary z ^ binary (z * q))%Z -> greedy_base n p q z.
Proof. by rewrite /greedy_base; move: (z.-1 * q) (z * q) => a b; lia. Qed.

(** What the algorithm A has on n vertices of degree up to Δ: its iterations, t, the paper's T for random blocking and
    for greedy blocking with λ = p/q, and the colors of random blocking. *)
Definition lengths_are A n Δ p q (iterations t random_T greedy : Z) (colors : nat) :=
  forall S, algo S = A -> size (start S) = n -> Delta S = Δ ->
  [/\ binary (max_iterations S) = iterations, binary (max_steps S) = t, binary (paper_T S) = random_T,
      binary (greedy_T S p q) = greedy & palette S + 1 = colors].

Ltac check_lengths :=
  let S := fresh in let A := fresh in let n := fresh in let Δ := fresh in let t := fresh in let i := fresh in
  intros S A n Δ;
  match goal with |- [/\ ?I, ?T, _, _ & _] =>
    assert (i : I) by (rewrite /max_iterations /progress_divisor A n;
                       match goal with |- context [log2 ?x] => let l := eval vm_compute in (log2 x) in
                         replace (log2 x) with l by (vm_compute; reflexivity) end; lia);
    assert (t : T) by (rewrite /max_steps /max_phases /max_classes /steps_per_beta /palette A Δ; clear -i; lia)
  end;
  split; [exact i | exact t | ..]; rewrite /paper_T /greedy_T /load_one_K /palette ?A ?Δ; clear -t; lia.

(** On n vertices, z will do as 1+δ for λ = p/q. It allows the load ℓ, and the ⋆ edges take that many colors. *)
Definition greedy_is n p q z ℓ (colors : nat) :=
  [/\ greedy_base n p q z, greedy_load_bound p q z = ℓ & 2 * ℓ - 1 = colors].

Ltac check_greedy := split; [apply: greedy_base_binary|..]; vm_compute; reflexivity.

(** A path of T edges freezes, and is starved, exactly if it has fewer empty edges than [least]. *)
Definition threshold_is T least :=
  (forall φ v p, size p = T -> nilp (candidates φ v p Random) = (size (E0 φ v p) < least)) /\
  (forall S s, truncation S = T -> starved S s =
     has (fun v => has (fun p => uniq (v :: p) && (size (E0 (phi s) v p) < least)) (walks (start S) v T))
         (vertices (start S))).

Lemma check_threshold T least : (0 < T) && (least == (T + 14) %/ 15) -> threshold_is T least.
Proof.
move=> H; split=> [φ v p|S s]; rewrite /starved /candidates /nilp => ->.
  by case: ifP => /=; lia.
by apply: eq_has => v; apply: eq_has => p; congr (_ && _); lia.
Qed.
