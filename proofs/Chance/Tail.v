(** The tail bound. Coins whose chances sum to at most μ, however they are chosen, show k heads with chance at most
    μ^k/k!. Here a coin is the draw of one path, and it shows heads if the blocking edge has an end in W. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq path bigop order ssralg ssrnum rat zify ring.
From Vizing Require Export Chance.Expect Load.Powers.
Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.

Definition touched (W : seq vertex) P i := has (mem W) (edge_ends P i).

Lemma touching_step S s e s' W : takes repaired S s e s' ->
  stars_touching (phi s') W <=
  stars_touching (phi s) W + count (fun r => touched W (route_vertices r) (blocked r)) (repairs S s e).
Proof.
move=> T; apply: (@measure_step _ _ _ _ T (stars_touching^~ W)) => [φ ψ sφ sψ H|φ ψ r sφ sψ E].
  rewrite /stars_touching -!size_filter; apply: uniq_leq_size (filter_uniq _ (edges_with_uniq sψ _)) _ => -[x y].
  by rewrite !mem_filter !mem_edges_with // => /and3P[-> -> /eqP/H->].
pose a := head 0 (blocking_ends r); pose b := last 0 (blocking_ends r).
rewrite /stars_touching -!size_filter -[X in _ + X](size_nseq _ (minn a b, maxn a b)) -size_cat.
apply: uniq_leq_size (filter_uniq _ (edges_with_uniq sψ _)) _ => -[x y].
rewrite mem_cat !mem_filter !mem_edges_with // (effect_star E) /= => /and3P[xyW lt /orP[->|]]; first by rewrite xyW lt.
move/(cut_ends (effect_blocked E)) => C; apply/orP; right; rewrite /touched -/(blocking_ends r) /a /b.
by case: C => -> /=; rewrite orbF ?xyW 1?orbC ?xyW inE xpair_eqE; clear -lt; lia.
Qed.

(** A path draws from at least T/15 edges, and each of its vertices in W lies on at most two. *)
Lemma heads_few S φ α F W : rule S = Random -> intact S φ α F ->
  let P := center F :: fan_path φ α F (limit S) in let o := blocking_choices S φ α F in
  count (touched W P) o * limit S <= 30 * count (mem W) P * size o.
Proof.
move=> random /blocking_choicesE; cbv zeta; move: (fan_path _ _ _ _) => p [-> //|[<- ->]].
rewrite random /candidates; case: ltnP => // many; rewrite -[30]/(2 * 15) (mulnAC 2) -mulnA leq_mul //.
rewrite count_filter -[count (mem W) _]sum1_count big_mkcond; apply: leq_trans (edges_sum _ _ _).
rewrite -sum1_count big_mkcond; apply: leq_sum => i _; rewrite -big_mkcond sum1_count.
by case: ifP => // /andP[+ _]; rewrite /touched has_count.
Qed.

Local Open Scope ring_scope.

Definition tail k (μ : rat) := μ ^+ k / k`!%:R.

Lemma tail0 μ : tail 0 μ = 1.
Proof. exact: divr1. Qed.

Lemma tail_ge0 k μ : 0 <= μ -> 0 <= tail k μ.
Proof. by move=> μ0; rewrite divr_ge0 ?exprn_ge0 ?ler0n. Qed.

Lemma ler_tail k μ ν : 0 <= μ -> μ <= ν -> tail k μ <= tail k ν.
Proof. by move=> μ0 le; rewrite ler_wpmul2r ?invr_ge0 ?ler0n ?ler_base. Qed.

Definition share (heads : pred nat) o : rat := (count heads o)%:R / (size o)%:R.

Lemma share_ge0 heads o : 0 <= share heads o.
Proof. by rewrite divr_ge0 ?ler0n. Qed.

Lemma one_coin (heads : pred nat) o k μ : (0 < size o)%N -> 0 <= μ ->
  mean o (fun b => tail (k - heads b) μ) <= tail k (μ + share heads o).
Proof.
move=> o0 μ0; case: k => [|k]; first by rewrite (mean_const (tail 0 μ)) // !tail0.
apply: (@le_trans _ _ (tail k.+1 μ + share heads o * tail k μ)).
  rewrite -[X in X + _](mean_const _ o0) mulrAC -countr_sum !meanE -mulrDl ler_wpmul2r ?invr_ge0 ?ler0n //.
  rewrite [X in _ + X]big_mkcond -big_split; apply: ler_sum => b _.
  by case: (heads b); rewrite /= ?subn1 ?addr0 // ler_addr tail_ge0.
rewrite [X in _ <= X]/tail ler_pdivl_mulr ?ltr0n ?fact_gt0 //; apply: le_trans (bernoulli k μ0 (share_ge0 _ _)).
rewrite mulrDl divfK ?pnatr_eq0 -?lt0n ?fact_gt0 // ler_add2l factS natrM mulrACA divfK ?pnatr_eq0 -?lt0n ?fact_gt0 //.
by rewrite [_ * k.+1%:R]mulrC.
Qed.

Lemma coins I (o : I -> seq nat) (heads : I -> pred nat) l k μ : ~~ has (@nilp _) (map o l) -> 0 <= μ ->
  mean (tuples (map o l)) (fun bs => tail (k - count (fun x => heads x.1 x.2) (zip l bs)) μ) <=
  tail k (μ + \sum_(i <- l) share (heads i) (o i)).
Proof.
move=> + μ0; elim: l k => [|i l IH] k; first by rewrite meanE big_seq1 big_nil divr1 addr0 subn0.
case/norP => o0 /IH {}IH; rewrite map_cons mean_tuples big_cons addrA addrAC.
apply: le_trans (one_coin _ _ _ _); last 2 first.
- by rewrite lt0n.
- by rewrite addr_ge0 ?sumr_ge0 // => *; apply: share_ge0.
by apply: ler_mean => b _; apply: le_trans (IH _); apply: ler_mean => bs _; rewrite /= subnDA.
Qed.

Section Tail.
Variables (S : setup) (A : adversary) (W : seq vertex) (t : nat).
Hypotheses (V : valid S) (rep : amended S = repaired) (random : rule S = Random).
Hypothesis few : forall events s, run S events = Some s -> (count is_block events <= t)%N.

Let per_step : rat := (30 * size W)%:R / (limit S)%:R.
Let per_step0 : 0 <= per_step. Proof. by rewrite divr_ge0 ?ler0n. Qed.
Let path_of s F := center F :: fan_path (phi s) (alpha s) F (limit S).
Let choices s := blocking_choices S (phi s) (alpha s).

Lemma drawn_repairs s bs : drawing S s ->
  repairs S s (Block bs) = [seq planned S (phi s) (alpha s) x.1 x.2 | x <- zip (acting s) bs].
Proof. by rewrite /drawing /repairs; case: (next s). Qed.

(** The paths of a step are disjoint, so their chances sum to at most 30|W|/T. *)
Lemma step_shares s : reachable S s -> drawing S s ->
  \sum_(F <- acting s) share (touched W (path_of s F)) (choices s F) <= per_step.
Proof.
move=> R D; have C : comes_to repaired S s by []; have T0 : 0 < (limit S)%:R :> rat by rewrite ltr0n limit_pos.
have U : uniq (flatten (map (path_of s) (acting s))).
  have /(mem_nth [::]) := draws_pos D; move: (nth _ _ _) => bs /[dup] /(draw_accepted D)[s' St].
  rewrite mem_tuples all2E size_map => /andP[/eqP sz _]; have := routes_uniq (conj C St).
  by rewrite drawn_repairs // -[in X in _ -> X](@unzip1_zip _ _ (acting s) bs) ?sz // -!map_comp.
rewrite ler_pdivl_mulr // mulr_suml.
apply: (@le_trans _ _ (\sum_(F <- acting s) (30 * count (mem W) (path_of s F))%:R)).
  rewrite !big_seq; apply: ler_sum => F Fa; rewrite /share; case: (posnP (size (choices s F))) => [->|o0].
    by rewrite invr0 mulr0 mul0r ler0n.
  rewrite mulrAC ler_pdivr_mulr ?ltr0n // -!natrM ler_nat; apply: heads_few => //.
  by move: D; rewrite /drawing; case N: (next s) => // _; apply: acting_intact N Fa.
rewrite -natr_sum ler_nat -big_distrr leq_mul //=.
rewrite -(big_map (path_of s) xpredT (count (mem W))) -(big_map _ xpredT id) -sumnE -count_flatten -size_filter.
by apply: uniq_leq_size (filter_uniq _ U) _ => x; rewrite mem_filter => /andP[].
Qed.

(** x stands for the heads so far. *)
Lemma tail_from k n past s x : let E := ever S (fun s => k <= stars_touching (phi s) W)%N in
  run S past = Some s -> (stars_touching (phi s) W <= x)%N -> (E past -> k <= x)%N ->
  expect S A (fun l => (E l)%:R) n past s <= tail (k - x) ((t - count is_block past)%:R * per_step).
Proof.
move=> E; have μ0 m : 0 <= m%:R * per_step by rewrite mulr_ge0 ?ler0n.
have stop l y m : (E l -> k <= y)%N -> (E l)%:R <= tail (k - y) (m%:R * per_step).
  by case: (E l) => [/(_ isT)/eqP->|_]; rewrite ?tail0 ?tail_ge0.
elim: n past s x => [|n IH] past s x R le seen; first exact: stop.
have T e s' : step S s e = Some s' -> takes repaired S s e s' by split=> //; split=> //; exists past.
have go e s' : step S s e = Some s' -> after S A (fun l => (E l)%:R) n past s e <=
    tail (k - x - count (fun r => touched W (route_vertices r) (blocked r)) (repairs S s e))
         ((t - count is_block past - is_block e)%:R * per_step).
  move=> St; have R' : run S (rcons past e) = Some s' by rewrite (run_step _ R).
  have le' := leq_trans (touching_step W (T _ _ St)) (leq_add le (leqnn _)).
  rewrite /after St -!subnDA -count_rcons; apply: IH => //; rewrite /E ever_rcons /finally R'.
  by case/orP => [/seen|] /leq_trans; apply=> //; apply: leq_addr.
rewrite expectS; case: ifP => D; last first.
  case St: (step S s (A past)) => [s'|]; last by rewrite /after St stop.
  have N : ~~ is_block (A past) by apply: contraFN D; apply: block_drawn St.
  move: (go _ _ St); rewrite (negbTE N) subn0 (@eq_in_count _ _ pred0 (repairs _ _ _)) ?count_pred0 ?subn0 //.
  by move=> r /(pathless_repairs N)[_ ->].
have left : (0 < t - count is_block past)%N.
  have /(mem_nth [::])/(draw_accepted D)[s'] := draws_pos D.
  by rewrite -(run_step _ R) => /few; rewrite count_rcons addn1 subn_gt0.
have full : ~~ has (@nilp _) (options S s) by move: D; rewrite /drawing; case: (next s).
have := coins (fun F => touched W (path_of s F)) (k - x) full (μ0 (t - count is_block past - 1)%N).
move=> /(le_trans _) H; apply: le_trans (H _ _) _ => {H}.
  by apply: ler_mean => bs /(draw_accepted D)[s' /go]; rewrite drawn_repairs // count_map.
apply: ler_tail; first by rewrite addr_ge0 ?sumr_ge0 // => *; apply: share_ge0.
by rewrite -[in X in _ <= X](subnK left) natrD mulrDl mul1r ler_add2l step_shares //; exists past.
Qed.

Lemma tail_holds k : max_load (start S) = 0%N ->
  chance S A (ever S (fun s => k <= stars_touching (phi s) W)%N) <= tail k ((30 * size W * t)%:R / (limit S)%:R).
Proof.
move=> light; have none : stars_touching (start S) W = 0%N.
  have /and4P[s0 _ _ _] := V.1; apply/eqP; rewrite -leqn0 leqNgt -has_count; apply/hasPn => -[u v].
  rewrite mem_edges_with // => /andP[_ /eqP E]; suff : (0 < load (start S) u)%N by rewrite no_load.
  by apply/(loadP s0); exists v.
apply: le_trans (@tail_from k _ [::] (initial S) 0%N erefl _ _) _; rewrite /ever /finally /= ?none ?orbF //.
by rewrite !subn0 mulrA -natrM mulnC.
Qed.

End Tail.
