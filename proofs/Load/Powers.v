(** Inequalities between powers. The number 3 stands for e throughout. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq order ssralg ssrnum rat zify ring.
Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.

Lemma leq_base m n k : m <= n -> m ^ k <= n ^ k.
Proof. by case: k => // k; rewrite leq_exp2r. Qed.

Lemma succ_power n : n.+1 ^ n <= 3 * n ^ n.
Proof.
case: (posnP n) => [-> //|n0].
have H k : k <= n -> n.+1 ^ k * (n * n) <= n ^ k * (n * n + k * n + k * k).
  elim: k => [|k IH le]; first by rewrite !expn0; lia.
  rewrite expnS expnSr -!mulnA; apply: leq_trans (leq_mul (leqnn _) (IH (ltnW le))) _.
  by rewrite mulnCA leq_mul //; clear IH; nia.
rewrite -(@leq_pmul2r (n * n)) ?muln_gt0 ?n0 //; apply: leq_trans (H n _) _ => //.
by move: (n ^ n) => x; clear H; lia.
Qed.

Lemma power_fact k : k ^ k <= 3 ^ k * k`!.
Proof.
elim: k => // k IH; rewrite factS !expnS mulnCA leq_mul // -mulnA.
exact: leq_trans (succ_power k) (leq_mul _ IH).
Qed.

Local Open Scope ring_scope.
Implicit Types a x y : rat.

Lemma ler_base x y k : 0 <= x -> x <= y -> x ^+ k <= y ^+ k.
Proof. by move=> x0 xy; apply: ler_expn2r; rewrite // nnegrE // (le_trans x0). Qed.

Lemma bernoulli a x k : 0 <= a -> 0 <= x -> a ^+ k.+1 + k.+1%:R * x * a ^+ k <= (a + x) ^+ k.+1.
Proof.
move=> a0 x0; elim: k => [|k IH]; first by rewrite mul1r mulr1.
rewrite [X in _ <= X]exprS; apply: le_trans (ler_wpmul2l (addr_ge0 a0 x0) IH).
rewrite -subr_ge0 [X in 0 <= X](_ : _ = k.+1%:R * x * x * a ^+ k) ?mulr_ge0 ?exprn_ge0 ?ler0n //.
by rewrite !exprS -[k.+2]addn1 natrD; move: (a ^+ k) (k.+1%:R) => u w; ring.
Qed.

Lemma bernoulli1 x k : 0 <= x -> 1 + k%:R * x <= (1 + x) ^+ k.
Proof. by case: k => [|k /(bernoulli k ler01)]; rewrite ?mul0r ?addr0 // !expr1n mulr1. Qed.

Lemma succ_ratio n : (0 < n)%N -> 1 + n%:R^-1 = n.+1%:R / n%:R :> rat.
Proof. by move=> n0; rewrite mulrSr mulrDl mul1r divff // pnatr_eq0 -lt0n. Qed.

Lemma above_two n : (0 < n)%N -> (2 * n ^ n <= n.+1 ^ n)%N.
Proof.
move=> n0; rewrite -(ler_nat [numDomainType of rat]) natrM !natrX -ler_pdivl_mulr ?exprn_gt0 ?ltr0n //.
rewrite -expr_div_n -succ_ratio //; apply: le_trans (bernoulli1 _ _); last by rewrite invr_ge0 ler0n.
by rewrite divff // pnatr_eq0 -lt0n.
Qed.

Lemma below_three n : (1 + n%:R^-1 : rat) ^+ n <= 3%:R.
Proof.
case: (posnP n) => [-> //|n0]; have n0' : 0 < n%:R :> rat by rewrite ltr0n.
rewrite succ_ratio // expr_div_n ler_pdivr_mulr ?exprn_gt0 //.
by rewrite -!natrX -natrM ler_nat succ_power.
Qed.

(** (1+x)^n ≤ e^(nx). *)
Lemma power_le_exp x n m : 0 <= x -> x * n%:R <= m%:R -> (1 + x) ^+ n <= 3%:R ^+ m.
Proof.
move=> x0; case: (posnP n) => [-> _|n0]; first by rewrite expr0 exprn_ege1.
have i0 : 0 <= n%:R^-1 :> rat by rewrite invr_ge0 ler0n.
rewrite -ler_pdivl_mulr ?ltr0n // -(ler_add2l 1 x) => /le_trans/(_ (bernoulli1 m i0)).
move/(ler_base n (addr_ge0 ler01 x0))/le_trans; apply; rewrite exprAC.
by apply: ler_base (below_three n); rewrite exprn_ge0 ?addr_ge0.
Qed.
