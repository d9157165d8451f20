(** [chance] is a probability on the runs of the model. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq path div bigop order ssralg ssrnum rat zify.
From Vizing Require Export Model.Guarantees Load.Sums.
Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Lemma meanE T (l : seq T) f : mean l f = (\sum_(x <- l) f x) / (size l)%:R.
Proof. by congr (_ / _); elim: l => [|x l /= ->]; rewrite ?big_nil ?big_cons. Qed.

Lemma mean_const T (l : seq T) c : (0 < size l)%N -> mean l (fun=> c) = c.
Proof. by move=> l0; rewrite meanE countr_sum count_predT mulrC mulKf // pnatr_eq0 -lt0n. Qed.

Lemma eq_mean T (l : seq T) f g : f =1 g -> mean l f = mean l g.
Proof. by move=> E; rewrite !meanE; under eq_bigr do rewrite E. Qed.

Lemma ler_mean (T : eqType) (l : seq T) f g : {in l, forall x, f x <= g x} -> mean l f <= mean l g.
Proof. by move=> H; rewrite !meanE ler_wpmul2r ?invr_ge0 ?ler0n // !big_seq ler_sum. Qed.

Lemma mem_tuples os bs : (bs \in tuples os) = all2 (fun b (o : seq nat) => b \in o) bs os.
Proof.
elim: os bs => [|o os IH] [|b bs] //=; first by apply/allpairsP => -[x []].
by rewrite -IH; apply/allpairsP/andP => [[x [? ? [-> ->]]]|[]] //; exists (b, bs).
Qed.

Lemma tuples_pos os : ~~ has (@nilp _) os -> (0 < size (tuples os))%N.
Proof. by elim: os => //= o os IH /norP[o0 /IH]; rewrite size_allpairs muln_gt0 (lt0n (size o)) o0. Qed.

Lemma mean_tuples o os f : mean (tuples (o :: os)) f = mean o (fun b => mean (tuples os) (fun bs => f (b :: bs))).
Proof.
rewrite !meanE /= big_allpairs_dep size_allpairs natrM invfM mulrA mulrAC [X in X / _ = _]mulr_suml.
by under [in RHS]eq_bigr do rewrite meanE.
Qed.

Section Expect.
Variables (S : setup) (A : adversary).

Definition after f n past s e := if step S s e is Some s' then expect S A f n (rcons past e) s' else f past.

Lemma expectS f n past s : expect S A f n.+1 past s =
  if drawing S s then mean (tuples (options S s)) (fun bs => after f n past s (Block bs))
  else after f n past s (A past).
Proof.
by rewrite /= /next_events; case: ifP => _; rewrite !meanE ?big_map ?size_map // big_seq1 divr1.
Qed.

Lemma draws_pos s : drawing S s -> (0 < size (tuples (options S s)))%N.
Proof. by rewrite /drawing; case: (next s) => // _ _ _ _ /tuples_pos. Qed.

(** A draw is never refused, and the adversary never gets to make one. *)
Lemma draw_accepted s bs : drawing S s -> bs \in tuples (options S s) -> exists s', step S s (Block bs) = Some s'.
Proof. by rewrite /drawing /step mem_tuples; case: (next s) => // β cs j P _ ->; eexists. Qed.

Lemma block_drawn s e s' : step S s e = Some s' -> is_block e -> drawing S s.
Proof.
case: e => // bs; rewrite /drawing /step; case: (next s) => // [[]|[]|β cs j P] //; case: ifP => // + _ _.
by elim: (options S s) bs => // o os IH [|b bs] //= /andP[+ /IH]; case: o.
Qed.

Lemma expect_const c n past s : expect S A (fun=> c) n past s = c.
Proof.
elim: n past s => // n IH past s; have E e : after (fun=> c) n past s e = c by rewrite /after; case: step.
by rewrite expectS; case: ifP => // /draws_pos D; rewrite -[RHS](mean_const c D); apply: eq_mean.
Qed.

Lemma expect_add f g n past s :
  expect S A (fun l => f l + g l) n past s = expect S A f n past s + expect S A g n past s.
Proof.
elim: n past s => // n IH past s; rewrite /= !meanE -mulrDl -big_split /=; congr (_ / _).
by apply: eq_bigr => e _; case: step.
Qed.

(** Only runs count, and against a legal adversary only those that end or use up n. *)
Lemma ler_expect f g n past s : run S past = Some s ->
  (forall l s', run S l = Some s' -> (legal S A -> final s' \/ size l = (size past + n)%N) -> f l <= g l) ->
  expect S A f n past s <= expect S A g n past s.
Proof.
elim: n past s => [|n IH] past s R H; first by apply: H R _; rewrite addn0; right.
have go e s' : step S s e = Some s' -> after f n past s e <= after g n past s e.
  move=> St; rewrite /after St; apply: IH; first by rewrite (run_step _ R).
  by rewrite size_rcons addSnnS.
rewrite !expectS; case: ifP => D; first by apply: ler_mean => bs /(draw_accepted D)[s' /go].
case St: (step S s (A past)) => [s'|]; first exact: go St.
rewrite /after St; apply: (H _ _ R) => /(_ _ _ R); rewrite D St.
by case: final => [|/(_ isT isT) //]; left.
Qed.

Lemma ler_chance (E F : pred (seq event)) :
  (forall l s, run S l = Some s -> (legal S A -> final s \/ size l = max_events S) -> E l -> F l) ->
  chance S A E <= chance S A F.
Proof. by move=> H; apply: ler_expect => // l s /H/[apply]; rewrite ler_nat; case: (E l) => // ->. Qed.

Lemma chance_total : chance S A xpredT = 1.
Proof. exact: expect_const. Qed.

Lemma chance_ge0 E : 0 <= chance S A E.
Proof. by rewrite -[0](expect_const 0 (max_events S) [::] (initial S)); apply: ler_expect => // *; apply: ler0n. Qed.

Lemma chance_split (E F : pred (seq event)) :
  chance S A E = chance S A (fun l => E l && F l) + chance S A (fun l => E l && ~~ F l).
Proof.
rewrite -expect_add; apply/le_anti/andP; split; apply: ler_expect => // l _ _ _.
all: by rewrite -natrD ler_nat; case: (E l); case: (F l).
Qed.

Lemma chance_not (E : pred (seq event)) : chance S A (fun l => ~~ E l) = 1 - chance S A E.
Proof. by rewrite -chance_total (chance_split xpredT E) addrC addKr. Qed.

Lemma union_bound I (E : I -> pred (seq event)) (l : seq I) :
  chance S A (fun events => has (E^~ events) l) <= \sum_(i <- l) chance S A (E i).
Proof.
elim: l => [|i l IH]; first by rewrite big_nil /chance expect_const.
rewrite big_cons; apply: le_trans (ler_add (lexx _) IH); rewrite -expect_add; apply: ler_expect => // events _ _ _.
by rewrite -natrD ler_nat /=; case: (E i events); case: has.
Qed.

Lemma everP (P : pred state) events :
  reflect (exists i s, run S (take i events) = Some s /\ P s) (ever S P events).
Proof.
apply: (iffP hasP) => [[i _]|[i [s [R Ps]]]]; rewrite /finally.
  by case R: run => [s|] // Ps; exists i, s.
exists (minn i (size events)); first by rewrite mem_iota ltnS geq_minr.
by case: leqP => [|/ltnW/take_oversize E]; rewrite ?R // take_size -E R.
Qed.

Lemma ever_rcons (P : pred state) events e :
  ever S P (rcons events e) = ever S P events || finally S P (rcons events e).
Proof.
rewrite /ever -[(size (rcons _ _)).+1]addn1 iotaD has_cat has_seq1 take_size size_rcons; congr (_ || _).
by apply: eq_in_has => i; rewrite mem_iota ltnS -cats1 => /andP[_ /takel_cat->].
Qed.

End Expect.
