(** Lemma 3.2: the tail bound, summed over a family of vertex sets that covers each starved state. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq path div bigop order ssralg ssrnum rat zify.
From Vizing Require Export Chance.Tail Chance.Pruning Chance.Constants.
From Vizing Require Progress.Length.
Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.

Lemma starvedP S s : let G := start S in
  reflect (exists v p, [/\ v < size G, uniq (v :: p), path (fun x y => y \in neighbors G x) v p, size p = truncation S &
                           15 * size (E0 (phi s) v p) < truncation S])
          (starved S s).
Proof.
apply: (iffP hasP) => [[v + /hasP[p]]|[v [p [? U P sz few]]]].
  by rewrite mem_vertices mem_walks => ? /andP[/eqP ? ?] /andP[? ?]; exists v, p.
by exists v; rewrite ?mem_vertices //; apply/hasP; exists p; rewrite ?U // mem_walks sz eqxx.
Qed.

Lemma tail_bound_holds S A W k : fresh S -> rule S = Random ->
  (chance S A (ever S (fun s => k <= stars_touching (phi s) W)%N) <=
   ((30 * size W * max_steps S)%:R / (truncation S)%:R) ^+ k / k`!%:R)%R.
Proof.
case=> V rep par light random; rewrite -(limitE par); apply: tail_holds => // events s.
exact: Length.blocks_bounded.
Qed.

Section Starving.
Variables (S : setup) (A : adversary).
Hypotheses (new : fresh S) (random : rule S = Random).
Local Notation G := (start S).
Local Notation n := (size G).
Local Notation T := (truncation S).
Local Notation Δ := (Delta S).

(** Each starved state has a k above 7T/30, and one of few sets that touches k ⋆ edges. *)
Definition covers d (family : nat -> seq (seq vertex)) :=
  (forall k, 7 * T < 30 * k -> size (family k) <= 3 * n * d ^ k) /\
  forall s, reachable S s -> starved S s ->
    exists k, 7 * T < 30 * k /\ k <= T /\ exists2 W, W \in family k & size W <= T.+1 /\ k <= stars_touching (phi s) W.

Let graph s : reachable S s -> same_graph (phi s) G /\ simple (phi s).
Proof. by case: new => V rep _ _ R; apply: state_graph. Qed.

Lemma paths_cover d : 0 < Δ -> Δ ^ 30 <= d ^ 7 -> covers d (fun=> [seq v :: p | v <- vertices G, p <- walks G v T]).
Proof.
move=> Δ0 le; split=> [k many|s /graph[same sφ] /starvedP[v [p [vn U P sz]]]].
  apply: leq_trans (size_allpairs_le _ _ (fun v => size_walks G v T)) _; rewrite size_iota leq_mul ?leq_pmull //.
  by apply: (root_power Δ0 _ le); rewrite // mulnC ltnW.
rewrite -{1}sz => /(starved_path sφ same U P)[+ _]; rewrite sz => many; eexists; split; first exact: many.
split; first exact: geq_minr.
exists (v :: p); last by rewrite /= sz geq_minl.
by apply/allpairsPdep; exists v, p; rewrite mem_vertices mem_walks sz eqxx.
Qed.

Lemma clusters_cover_starved d : 0 < Δ -> (3 * Δ) ^ 23 <= d ^ 7 ->
  covers d (fun k => [seq v :: C | v <- vertices G, C <- clusters G (minn T (23 * k %/ 7)) (neighbors G v)]).
Proof.
move=> Δ0 le; split=> [k _|s /graph[same sφ] /starvedP[v [p [vn U P sz]]]].
  apply: leq_trans (size_allpairs_le _ _ (fun v => @size_clusters G _ v Δ0)) _.
  rewrite size_iota mulnCA mulnA leq_mul //.
  by apply: (root_power _ _ le) => //; [rewrite muln_gt0 | clear; lia].
rewrite -{1}sz => /[dup] few /(starved_path sφ same U P)[]; rewrite sz => many [C CC [small X]].
eexists; split; first exact: many.
split; first exact: geq_minr.
exists (last v p :: C); last by split=> //; apply: leq_trans small (geq_minl _ _).
apply/allpairsPdep; exists (last v p), C; split=> //; have [[/and4P[s0 _ _ _] _] _ _ _] := new.
by apply: (path_vertices s0 P); [apply: leq_ltn_trans few | apply: mem_last].
Qed.

Local Open Scope ring_scope.

Lemma covered_bound d family : (0 < Δ)%N -> (0 < d)%N -> (400 * d * max_steps S <= T)%N -> covers d family ->
  chance S A (ever S (starved S)) <= n%:R^-1.
Proof.
move=> Δ0 d0 long [few cover]; have [/limit_pos + _ /limitE E _] := new; rewrite {}E => T0.
have n0 : (0 < n)%N by move: Δ0; rewrite /Delta; case: (start S).
pose hit k W := ever S (fun s => k <= stars_touching (phi s) W)%N.
pose sets k := [seq W <- family k | (7 * T < 30 * k)%N && (size W <= T.+1)%N].
apply: (@le_trans _ _ (chance S A (fun l => has (fun k => has (fun W => hit k W l) (sets k)) (iota 1 T)))).
  apply: ler_chance => l _ _ _ /everP[i [s [R /(cover _ (ex_intro _ _ R))[k [many [kT [W Wk [sz X]]]]]]]].
  apply/hasP; exists k; first by rewrite mem_iota; clear -many kT; lia.
  by apply/hasP; exists W; [rewrite mem_filter many sz | apply/everP; exists i, s].
apply: le_trans (union_bound _ _ _ _) _; apply: (@le_trans _ _ (\sum_(k <- iota 1 T) (n * T)%:R^-1)); last first.
  by rewrite countr_sum count_predT size_iota natrM invfM mulrCA divff ?mulr1 // pnatr_eq0 -lt0n.
apply: ler_sum => k _; apply: le_trans (union_bound _ _ _ _) _; rewrite big_filter.
case: (ltnP (7 * T) (30 * k)) => many; last by rewrite big_pred0 // invr_ge0 ler0n.
pose μ : rat := (30 * T.+1 * max_steps S)%:R / T%:R; have μ0 : 0 <= μ by rewrite divr_ge0 ?ler0n.
apply: (@le_trans _ _ (\sum_(W <- family k | (size W <= T.+1)%N) tail k μ)).
  apply: ler_sum => W /= sz; apply: le_trans (tail_bound_holds _ _ _ new random) _.
  by apply: ler_tail; rewrite ?divr_ge0 ?ler0n // ler_wpmul2r ?invr_ge0 ?ler0n // ler_nat !leq_mul.
rewrite countr_sum; apply: le_trans (_ : (3 * n * d ^ k)%:R * tail k μ <= _).
  by rewrite ler_wpmul2r ?tail_ge0 // ler_nat (leq_trans (count_size _ _)) ?few.
rewrite /tail /μ expr_div_n -mulrA -invfM mulrA -!natrX -!natrM ler_pdivr_mulr; last first.
  by rewrite ltr0n muln_gt0 expn_gt0 T0 fact_gt0.
rewrite ler_pdivl_mull ?ltr0n ?muln_gt0 ?n0 // -natrM ler_nat mulnC.
exact: tail_small d0 (steps_many Δ0) long many.
Qed.

End Starving.

Lemma starving_unlikely S A : random_setup S -> (chance S A (ever S (starved S)) <= (size (start S))%:R^-1)%R.
Proof.
case=> new random [d root long]; case: (posnP (Delta S)) => Δ0; last first.
  have d0 : 0 < d by case: (d) root => //; rewrite (@exp0n 7) // !leqn0 !expn_eq0 muln_eq0 (gtn_eqF Δ0).
  case/orP: root => root; apply: (covered_bound A new random Δ0 d0 long).
    exact: paths_cover.
  exact: clusters_cover_starved.
apply: (@le_trans _ _ (chance S A xpred0)); last by rewrite /chance expect_const invr_ge0 ler0n.
apply: ler_chance => l _ _ _ /everP[_ [s [_ /starvedP[v [[|u p] [_ _ P <-]]]]]] // _.
by case/andP: P => + _; have := neighbors_le (start S) v; rewrite -/(Delta S) Δ0; case: neighbors.
Qed.
