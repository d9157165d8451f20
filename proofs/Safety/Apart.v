(** Fans that share no vertex. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq path zify.
From Vizing Require Export Safety.Effect.
Set Implicit Arguments.
Unset Strict Implicit.

Lemma apartP F W :
  reflect (forall x, x \in fan_vertices F -> x \in fan_vertices W ->
             [/\ x = center F, x = center W, is_sub_reverse F, is_sub_reverse W & beta F <> beta W]) (apart F W).
Proof.
apply: (iffP allP) => H x /H; first by move=> /implyP/[apply]/and5P[/eqP ? /eqP ? ? ? /eqP ?].
by move=> {}H; apply/implyP => /H[<- <- -> -> /eqP->]; rewrite eqxx.
Qed.

Lemma apart_sym : symmetric apart.
Proof.
suff H F W : apart F W -> apart W F by move=> F W; apply/idP/idP => /H.
by move/apartP => H; apply/apartP => x xW /H/(_ xW)[? ? ? ? /nesym ?].
Qed.

Lemma apart_beta F W x : apart F W -> beta F = beta W -> x \in fan_vertices F -> x \notin fan_vertices W.
Proof. by move=> /apartP H e /H {}H; apply/negP => /H[]. Qed.

Lemma apart_centers F W : apart F W -> beta F = beta W -> center W != center F.
Proof. by move=> A e; apply: contraNneq (apart_beta A e (center_in F)) => <-; apply: center_in. Qed.

Lemma apart_irrefl : irreflexive apart.
Proof. by move=> F; apply/negP => /apart_centers/(_ erefl); rewrite eqxx. Qed.

Lemma pairwise_apartP fans : reflect (uniq fans /\ {in fans &, forall F W, F != W -> apart F W}) (pairwise apart fans).
Proof.
apply: (iffP idP) => [P|[U H]]; last first.
  by move: U; rewrite uniq_pairwise; apply: (sub_in_pairwise H); apply/allP.
split; first exact: pairwise_uniq apart_irrefl P.
elim: fans P => //= U l IH /andP[/allP A /IH H] F W /consP[->|Fl] /consP[->|Wl]; rewrite ?eqxx //; auto.
by rewrite apart_sym; auto.
Qed.

(** A part of the list, in any order. *)
Lemma apart_part l l' : (forall F, count_mem F l' <= count_mem F l) -> pairwise apart l -> pairwise apart l'.
Proof.
move=> le /pairwise_apartP[U H]; apply/pairwise_apartP; split.
  apply: count_mem_uniq => F; move: (le F); rewrite (count_uniq_mem _ U) -(has_pred1 F l') has_count.
  by case: (F \in l); case: count => [|[]].
by apply: sub_in2 H => F; rewrite -!has_pred1 !has_count => /leq_trans; apply.
Qed.

Lemma count_mem_filter (T : eqType) (x : T) (p : pred T) l : count_mem x (filter p l) = p x * count_mem x l.
Proof.
elim: l => [|y l IH] /=; first by rewrite muln0.
by case: (y =P x) => [->|/eqP/negbTE N]; case E: (p _); rewrite /= ?eqxx ?N IH ?E ?mul1n.
Qed.

Lemma mem_with_beta β fans F : (F \in with_beta β fans) = (beta F == β) && (F \in fans).
Proof. exact: mem_filter. Qed.

Lemma centers_uniq β fans : pairwise apart fans -> uniq (map center (with_beta β fans)).
Proof.
case/pairwise_apartP => U H; rewrite map_inj_in_uniq ?filter_uniq // => F W.
rewrite !mem_with_beta => /andP[/eqP <- Ff] /andP[/eqP e Wf] /esym/eqP; apply: contraTeq => N.
exact: apart_centers (H _ _ Ff Wf N) _.
Qed.

(** A predicate that no two fans apart can both have holds of one at most. *)
Lemma count_apart (p : pred fan) fans :
  pairwise apart fans -> {in fans &, forall F W, p F -> p W -> ~~ apart F W} -> count p fans <= 1.
Proof.
move=> /(pairwise_filter p) + H; rewrite -size_filter; have := mem_filter p^~ fans.
case: filter => [|F [|W l]] // M /andP[/andP[+ _] _].
move: (M F) (M W); rewrite !inE !eqxx orbT => /esym/andP[pF Ff] /esym/andP[pW Wf].
by rewrite (negbTE (H F W _ _ _ _)).
Qed.

Lemma conflicts_at_most_one S φ α β fans F : pairwise apart fans -> size (conflicts S φ α (with_beta β fans) F) <= 1.
Proof.
move=> P; rewrite /conflicts; case: ifP => // _; rewrite size_filter; apply: count_apart; first exact: pairwise_filter.
move=> U W; rewrite !mem_with_beta => /andP[/eqP <- _] /andP[/eqP e _] /andP[_ xU] /andP[_]; apply: contraL => A.
exact: apart_beta A _ xU.
Qed.
