(** Lemma 3.5: the potential of greedy blocking, and the load that it allows. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq path div bigop order ssralg ssrnum rat zify.
From Vizing Require Export Load.Sums Load.Powers.
From Vizing Require Progress.Length.
Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.

Local Open Scope ring_scope.

Section Potential.
Variables (a b : nat).
Hypothesis ab : (0 < b <= a)%N.
Let z : rat := a%:R / b%:R.
Let b0 : 0 < b%:R :> rat. Proof. by rewrite ltr0n; case/andP: ab. Qed.
Let z1 : 1 <= z. Proof. by rewrite ler_pdivl_mulr // mul1r ler_nat; case/andP: ab. Qed.
Let z0 k : 0 <= z ^+ k. Proof. exact/exprn_ge0/(le_trans ler01). Qed.

(** The cheapest edge costs no more than the mean. *)
Lemma cheapest φ v p i : i \in candidates φ v p (Greedy a b) ->
  (\sum_(x <- edge_ends (v :: p) i) z ^+ load φ x) * (size p)%:R <= 2%:R * \sum_(x <- v :: p) z ^+ load φ x.
Proof.
move=> /[dup] /candidates_range/andP[i0 ip]; rewrite mem_filter all_map => /andP[/allP least _].
pose L := foldr maxn 0%N (map (load φ) (v :: p)); pose w x := (a ^ load φ x * b ^ (L - load φ x))%N.
have costE j : (0 < j)%N -> cost φ v p a b j = (\sum_(x <- edge_ends (v :: p) j) w x)%N.
  by case: j => // j _; rewrite !big_cons big_nil addn0.
have scale l : {subset l <= v :: p} -> (\sum_(x <- l) w x)%:R = b%:R ^+ L * \sum_(x <- l) z ^+ load φ x.
  move=> sub; rewrite natr_sum mulr_sumr; apply: eq_big_seq => x /sub/(map_f (load φ))/leq_foldr; rewrite -/L => le.
  by rewrite natrM !natrX expr_div_n exprB ?unitf_gt0 // mulrCA.
rewrite -(ler_pmul2l (exprn_gt0 L b0)) mulrA mulrCA -!scale //; last exact: edge_ends_sub.
rewrite -!natrM ler_nat -costE //; apply: leq_trans (edges_sum w v p).
rewrite -{1}(size_iota 1 (size p)) -sum1_size big_distrr /= muln1 big_seq [X in (_ <= X)%N]big_seq.
by apply: leq_sum => j /[dup] /least le; rewrite mem_iota => /andP[/costE<-].
Qed.

Variables (S : setup) (s s' : state) (e : event).
Hypotheses (T : takes repaired S s e s') (greedy : rule S = Greedy a b).
Local Notation V := (vertices (phi s)).
Local Notation w x := (z ^+ load (phi s) x).
Local Notation rs := (repairs S s e).

Lemma blocking_share r : r \in rs ->
  \sum_(x <- V | blocks x r) w x <= 2%:R / (limit S)%:R * \sum_(x <- V | x \in route_vertices r) w x.
Proof.
case/(repair_route T) => /andP[U P]; case: (posnP (blocked r)) => [B _|_ [//|sz]].
  by rewrite /blocks /blocking_ends B big_pred0 // !mulr_ge0 ?invr_ge0 ?ler0n ?sumr_ge0.
have [[/limit_pos T0 _ _] _] := T; have [_ sφ] := state_graph T.1.
rewrite greedy mulrAC ler_pdivl_mulr ?ltr0n // => /cheapest; rewrite sz => H.
apply: le_trans (le_trans _ H) _.
  rewrite ler_pmul2r ?ltr0n // -big_filter sum_subset ?filter_uniq ?iota_uniq // => x.
  by rewrite mem_filter => /andP[].
rewrite ler_pmul2l // -[X in _ <= X]big_filter sum_subset // => x xr.
by rewrite mem_filter xr (path_vertices sφ P) ?sz.
Qed.

Lemma potential_step :
  potential z (phi s') <= (1 + 2%:R * (z - 1) / (limit S)%:R) ^+ is_block e * potential z (phi s).
Proof.
have [[Va rep R] St] := T; have δ0 : 0 <= z - 1 by rewrite subr_ge0.
rewrite /potential; have -> : vertices (phi s') = V.
  by rewrite /vertices (same_size (state_graph T.1).1) (same_size (state_graph (And3 Va rep (reachable_step R St))).1).
case: (boolP (is_block e)) => [_|N]; last first.
  rewrite mul1r; apply: ler_sum => x _; apply/(ler_weexpn2l z1)/(leq_trans (load_step T x)).
  rewrite -[X in (_ <= X)%N]addn0 leq_add2l leqNgt -has_count.
  by apply/hasPn => r /(pathless_repairs N)[_ B]; rewrite /blocks /blocking_ends B.
apply: (@le_trans _ _ (\sum_(x <- V) (w x + (z - 1) * \sum_(r <- rs | blocks x r) w x))).
  apply: ler_sum => x _; apply: le_trans (ler_weexpn2l z1 (load_step T x)) _; rewrite countr_sum exprD.
  case: count (one_blocking T x) => [|[|]] // _; first by rewrite mul0r mulr0 addr0 mulr1.
  by rewrite mul1r mulrBl mul1r addrC subrK mulrC.
rewrite expr1 big_split /= [X in _ <= X]mulrDl mul1r ler_add2l -mulr_sumr [2%:R * _]mulrC -!mulrA ler_wpmul2l // mulrA.
rewrite (exchange_big_dep xpredT) //= big_seq; apply: le_trans (ler_sum _ blocking_share) _.
rewrite -big_seq -mulr_sumr ler_wpmul2l ?divr_ge0 ?ler0n // (exchange_big_dep xpredT) //=.
by apply: ler_sum => x _; rewrite countr_sum ler_pimull // lern1 (one_route T).
Qed.

End Potential.

Lemma potential_holds : potential_claim repaired.
Proof. by move=> S s e s' a b T G ab; apply: potential_step. Qed.

(** The load after a run with at most t repair lines. *)
Lemma greedy_load S p q z events s : greedy_setup S p q z -> run S events = Some s ->
  (count is_block events <= max_steps S)%N -> (max_load (phi s) <= greedy_load_bound p q z)%N.
Proof.
case=> -[V rep par light] G /andP[q0 qp] /andP[z1 base] long R few; have p0 := ltn_trans q0 qp.
have T0 := limit_pos V; rewrite -(limitE par) in long; set n := size (start S) in base.
pose x : rat := 2%:R * z.-1%:R / (limit S)%:R; have x0 : 0 <= x by rewrite divr_ge0 ?mulr_ge0 ?ler0n.
have x1 : 1 <= 1 + x by rewrite ler_addl.
have Q : potential z%:R (phi s) <= (1 + x) ^+ count is_block events * n%:R.
  move: events s R {few}; apply: run_ind => [|l s e s' R IH St].
    rewrite /potential /= mul1r; under eq_bigr do rewrite no_load // expr0.
    by rewrite countr_sum count_predT size_iota mulr1.
  have := @potential_holds S s e s' z 1%N (conj (And3 V rep (ex_intro _ l R)) St) G (ltnW z1).
  rewrite /= divr1 -(natrB _ (ltnW z1)) subn1 -/x count_rcons addnC exprD -mulrA => /le_trans; apply.
  by rewrite ler_wpmul2l // exprn_ge0 // addr_ge0.
apply/max_loadP => v; case: (ltnP v (size (phi s))) => [vn|out]; last by rewrite /load /across /arcs nth_default.
have {}Q : z%:R ^+ load (phi s) v <= (1 + x) ^+ max_steps S * n%:R.
  apply: le_trans (ler_wpmul2r (ler0n _ _) (ler_weexpn2l x1 few)); apply: le_trans Q.
  rewrite /potential (big_rem v) ?mem_vertices //= ler_addl sumr_ge0 // => u _.
  by rewrite exprn_ge0 ?ler0n.
rewrite /greedy_load_bound leq_divRL // -(leq_exp2l _ _ z1); apply: leq_trans base.
rewrite -(ler_nat [numDomainType of rat]) natrM !natrX exprM.
apply: le_trans (ler_base p (exprn_ge0 _ (ler0n _ _)) Q) _.
rewrite exprMn mulrC ler_wpmul2l ?exprn_ge0 ?ler0n // -exprM power_le_exp //.
rewrite /x mulrAC ler_pdivr_mulr ?ltr0n // -!natrM ler_nat.
by move: (leq_mul (leqnn z.-1) long); move: (z.-1) (max_steps S) (limit S); clear; lia.
Qed.

Lemma lemma_3_5_holds S p q z s : greedy_setup S p q z -> reachable S s ->
  (max_load (phi s) <= greedy_load_bound p q z)%N.
Proof.
by move=> /[dup] ok [[V rep par _] _ _ _ _] [l R]; apply: (greedy_load ok R); apply: Length.blocks_bounded R.
Qed.
