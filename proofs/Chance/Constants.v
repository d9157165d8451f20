(** The arithmetic of Lemma 3.2, and the values of T that are long enough. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq div prime zify.
From Vizing Require Export Model.Guarantees Load.Powers.
Set Implicit Arguments.
Unset Strict Implicit.

Lemma log2_bound n : n <= 2 ^ log2 n.
Proof. by apply: leq_trans (trunc_log_ltn _ _) => //; lia. Qed.

Lemma steps_many S : 0 < Delta S -> 24 * log2 (size (start S)) <= max_steps S.
Proof.
move=> Δ0; have P : 0 < palette S by rewrite /palette; case: algo.
apply: leq_trans (leq_pmull _ _); last by rewrite muln_gt0 P /max_classes; case: algo; rewrite ?addn1.
apply: leq_trans (leq_pmull _ P); rewrite /max_iterations /steps_per_beta /progress_divisor.
by case: algo; lia.
Qed.

(** If the exponent a/b is at least m/k, a root of x^a bounds x^m. *)
Lemma root_power x d a b m k : 0 < x -> 0 < b -> x ^ a <= d ^ b -> m * b <= a * k -> x ^ m <= d ^ k.
Proof.
move=> x0 b0 le mk; rewrite -(leq_exp2r _ _ b0) -expnM; apply: leq_trans (leq_pexp2l x0 mk) _.
by rewrite expnM (expnAC d) leq_base.
Qed.

Lemma doubling m k : 0 < m -> 2 ^ (k %/ m) * m ^ k <= m.+1 ^ k.
Proof.
move=> m0; rewrite {2 3}(divn_eq k m) !expnD mulnA leq_mul ?leq_base //.
by rewrite (mulnC _ m) !expnM -expnMn leq_base ?above_two.
Qed.

(** With μ = 30(T+1)t/T, this is 3n·d^k·μ^k/k! ≤ 1/(nT). *)
Lemma tail_small n t d T k : 0 < d -> 24 * log2 n <= t -> 400 * d * t <= T -> 7 * T < 30 * k ->
  3 * n * d ^ k * (30 * T.+1 * t) ^ k * (n * T) <= T ^ k * k`!.
Proof.
move=> d0 tL long many; have L0 : 0 < log2 n by []; have nL := log2_bound n; move: (log2 n) tL L0 nL => L tL L0 nL.
have tT : 400 * t <= T by apply: leq_trans long; rewrite mulnAC leq_pmulr.
have spare : 3 * T * (n * n) <= 2 ^ (k %/ 39).
  have -> : k %/ 39 = 11 + (k %/ 39 - 2 * L - 11) + (L + L) by clear -tT tL L0 many; lia.
  rewrite !expnD; apply: leq_mul (leq_mul nL nL); apply: leq_trans (leq_mul (leqnn _) (ltn_expl _ (ltnSn 1))).
  by clear -tT tL L0 many; lia.
have ratio : 40 * (3 * (d * (30 * T.+1 * t))) <= 39 * (T * k).
  have : 9 * T.+1 <= 39 * k by clear -tT tL L0 many; lia.
  by move/(leq_mul long); clear; lia.
have pos : 0 < 39 ^ k * 3 ^ k by rewrite muln_gt0 !expn_gt0.
rewrite -(leq_pmul2l pos); have := leq_trans (leq_mul spare (leqnn _)) (@doubling 39 k isT).
have := leq_base k ratio; move: (30 * _ * _) => μ; rewrite !expnMn => a b.
have := leq_mul b (leqnn (3 ^ k * (d ^ k * μ ^ k))).
have := leq_trans a (leq_mul (leqnn _) (leq_mul (leqnn _) (power_fact k))).
by move: (39 ^ k) (40 ^ k) (3 ^ k) (d ^ k) (μ ^ k) (T ^ k) k`!; clear; lia.
Qed.

Lemma fifth_power_enough S : 400 * Delta S ^ 5 * max_steps S <= truncation S -> long_enough S.
Proof.
exists (Delta S ^ 5) => //; apply/orP; left; rewrite -expnM.
by case: (posnP (Delta S)) => [->|/leq_pexp2l->].
Qed.

(** The first bound serves up to Δ = 40, and the second from there on. *)
Lemma fourth_power_enough S : 1200 * Delta S ^ 4 * max_steps S <= truncation S -> long_enough S.
Proof.
move=> long; exists (3 * Delta S ^ 4); last by rewrite mulnA.
move: (Delta S) => Δ; rewrite (expnMn 3 _ 7) (expnMn 3 _ 23) -expnM; apply/orP.
case: (leqP Δ 40) => [small|/ltnW big]; [left | right].
  rewrite (expnD Δ 2 28); apply: leq_mul (leqnn _); apply: leq_trans (leq_base 2 small) _; lia.
rewrite (expnD Δ 5 23) mulnA; apply: leq_mul (leqnn _).
by apply: leq_trans (leq_mul (leqnn _) (leq_base 5 big)); lia.
Qed.

Lemma power_le Δ a b : 0 < a <= b -> Δ ^ a <= Δ ^ b.
Proof. by case/andP => a0 ab; case: (posnP Δ) => [->|/leq_pexp2l-> //]; rewrite exp0n. Qed.

Lemma planned_T_enough S : 1000 * Delta S ^ 5 * max_steps S <= truncation S -> long_enough S.
Proof. by move=> long; apply/fifth_power_enough/(leq_trans _ long); rewrite !leq_mul. Qed.

Lemma paper_T_long S : 1000 * Delta S ^ 5 * max_steps S <= paper_T S.
Proof. by apply: leq_trans (leq_maxr _ _); apply/leq_mul/leqnn/leq_mul/power_le. Qed.

Lemma greedy_T_long S p q : 0 < q -> 2 * max_steps S * p <= greedy_T S p q * q.
Proof.
move=> q0; apply: leq_trans (leq_mul (leq_maxr _ _) (leqnn _)); move: (2 * _ * _) => x.
by have := ltn_ceil (x + q.-1) q0; move: (_ %/ _); lia.
Qed.
