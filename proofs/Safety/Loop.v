(** Each line of the β loop keeps its invariant. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq path zify.
From Vizing Require Export Safety.Semi.
Set Implicit Arguments.
Unset Strict Implicit.

Lemma single_midway S φ α F : intact S φ α F -> kind_allowed S F ->
  midway S φ α (beta F) [:: (center F, 1)] 1 (Pool [:: F] [::]).
Proof.
move=> I K; split; rewrite /= ?I ?K //; first by rewrite /conflict_color /= !eqxx orbT.
move=> U W; rewrite /with_beta /= eqxx inE => /eqP->; rewrite /conflicts /= eqxx /=.
by case: ifP.
Qed.

Lemma least_beta_le fans F : F \in fans -> least_beta fans <= beta F.
Proof.
rewrite /least_beta; move: (head _ _) => d; elim: fans => //= W l IH /consP[->|/IH]; first exact: geq_minl.
exact/leq_trans/geq_minr.
Qed.

Lemma first_midway S φ α fans colors : let β := least_beta fans in
  entry S φ α fans -> conflict_coloring S φ α (with_beta β fans) colors -> midway S φ α β colors 1 (Pool fans [::]).
Proof.
move=> β [I A K] /allP C; split; rewrite /= ?cats0 //.
  apply/allP => F Ff; move: (least_beta_le Ff) (C F); rewrite -/β mem_with_beta Ff andbT leq_eqVlt eq_sym.
  by case: eqP => [_ _ /(_ isT)/andP[-> _]|_ /= -> //]; rewrite orbT.
by move=> F W /C/andP[_ /allP H] /H/eqP.
Qed.

Lemma midway_entry S φ α β colors j P : midway S φ α β colors j P -> entry S φ α (waiting P).
Proof. by case=> I _; rewrite pairwise_cat all_cat => /and3P[_ ? _] /andP[? _]. Qed.

(** After the last conflict color, no αβ-fan waits. *)
Lemma last_midway S φ α β colors P : midway S φ α β colors 4 P -> midway S φ α β [::] 4 P.
Proof.
case=> ? ? ? ? /allP T _; have later F : F \in waiting P -> β < beta F by move/T; arith.
split=> //; first by apply/allP => F /later->.
by move=> F W; rewrite mem_with_beta => /andP[/eqP e /later]; rewrite e ltnn.
Qed.

Section Loop.
Variables (S : setup) (s s' : state) (e : event).
Hypotheses (V : valid S) (rep : amended S = repaired).

Lemma loop_line : in_loop s -> sound S (phi s) -> loop_invariant S s -> step S s e = Some s' ->
  [/\ together S (alpha s) (phi s) (repairs S s e), phi s' = land_repairs (phi s) (alpha s) (repairs S s e) &
      loop_invariant S s'].
Proof.
move=> + ok; have none : phi s = land_repairs (phi s) (alpha s) [::] by rewrite /land_repairs land_nil.
have idle : together S (alpha s) (phi s) [::] by [].
rewrite /in_loop {1}/loop_invariant /step /repairs /options /acting.
case: (next s) => // [[|F fans]|β colors j P|β P] _; case: e => //.
- by move=> _ [<-].
- by move=> colors En; case: ifP => // C [<-]; split=> //; split=> //; apply: first_midway.
- move=> bs [j3 M]; case: ifP => // legal [<-]; have [T M'] := color_line V rep ok M legal; split=> //.
  rewrite /loop_invariant /after_color /=; have := midway_entry M'.
  case: algo => //; case: ltnP => [|j3'] // _; have j4 : j.+1 = 4 by arith.
    by apply: (@last_midway _ _ _ _ colors); rewrite -j4.
  by apply: (@last_midway _ _ _ _ colors); rewrite -j4.
- by move=> _; case: ifP => // _ [<-].
by move=> /(semi_line rep ok)[T En] [<-].
Qed.

Lemma loop_step : in_loop s -> sound S (phi s) -> loop_invariant S s -> step S s e = Some s' ->
  sound S (phi s') /\ loop_invariant S s'.
Proof.
move=> L ok I /(loop_line L ok I)[/together_effects Es -> I']; split=> //.
exact: effects_sound Es.
Qed.

End Loop.
