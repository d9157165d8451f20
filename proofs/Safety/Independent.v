(** The repairs of one conflict color keep apart, so each is still ready after another has landed. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq path zify.
From Vizing Require Export Safety.Separated.
Set Implicit Arguments.
Unset Strict Implicit.

Record independent φ α r r' : Prop := Independent {
  independent_beta : beta (fan_of r) = beta (fan_of r');
  independent_fans : apart (fan_of r) (fan_of r');
  independent_routes : {in route_vertices r, forall x, x \notin route_vertices r'};
  independent_end x : ends_at r x -> x \in fan_vertices (fan_of r') -> harmless φ α (fan_of r') x }.

Lemma candidates_range φ v p rule i : i \in candidates φ v p rule -> 0 < i <= size p.
Proof.
have H : i \in iota 1 (size p) -> 0 < i <= size p by rewrite mem_iota.
by case: rule => [||a b] //=; [case: ifP => // _|]; rewrite mem_filter => /andP[_].
Qed.

Definition planned S φ α F i := Repair F (fan_path φ α F (limit S)) i.

Lemma planned_ready S φ α F i : sound S φ -> intact S φ α F -> kind_allowed S F ->
  i \in blocking_choices S φ α F -> ready S φ α (planned S φ α F i).
Proof.
move=> ok I K; have [p /[dup] P /andP[A St] _] := whole_path_exists ok I.
rewrite /blocking_choices /planned !(whole_fan_path ok I _ P) take_take // size_take_min => B.
split=> //=; case: (leqP (size p) (limit S)) => T.
  by move: B; rewrite ifT ?inE ?take_oversize //; [move/eqP->; split=> //; apply: intact_gap I | arith].
move: B; rewrite ifN; last by arith.
case/candidates_range/andP => i0 le; split=> //=; [exact: intact_gap I | exact: alternates_take | ].
rewrite eqn0Ngt i0; apply/negP => /(walk_unique ok (size p) (alternates_take _ A)).
by rewrite (walk_unique ok _ A St) => /(congr1 size); rewrite !size_take_min; arith.
Qed.

Lemma planned_independent S φ α F W i j : amended S = repaired -> sound S φ ->
  ready S φ α (planned S φ α F i) -> ready S φ α (planned S φ α W j) -> beta F = beta W -> apart F W ->
  clear_of S φ α F W -> independent φ α (planned S φ α F i) (planned S φ α W j).
Proof.
move=> rep ok [/= IF _ RF] [/= IW _ RW] e AFW H; have rch : reach S = 2 * limit S + 1 by rewrite /reach rep.
have short U : intact S φ α U -> size (fan_path φ α U (limit S)) <= limit S by move/fan_pathE->; apply: size_walk.
split=> // [x xF|x /ends_atP[/= i0 _ ->]]; last first.
  apply: H; last by have := short F IF; arith.
  by rewrite /whole_path (route_alternates RF) (route_stops RF) /= i0.
apply/negP => xW; have [p /[dup] P /andP[A St] _] := whole_path_exists ok IF; have M := intact_gap IF.
have {}xF : x \in take (limit S).+1 (center F :: p) by rewrite /= -(whole_fan_path ok IF _ P).
have [|Wp le] := path_meets ok M A St _ (route_alternates RW) xW (mem_take xF).
  by move=> u w; rewrite !linked_lead e.
rewrite [center (fan_of _)]/= [route _]/= in Wp le.
case/consP: Wp => [/eqP|/(path_loose ok M A)[|cW _]]; first by rewrite (negbTE (apart_centers AFW e)).
  by rewrite loose_lead e (intact_loose IW).
rewrite cW index_last ?(path_uniq ok M A) // in le.
have /(harmless_spoke (intact_shaped IW))[/(_ (esym cW)) //] : harmless φ α W (last (center F) p).
apply: H => //; last by rewrite -cW center_in.
by have := index_ltn xF; have := short W IW; arith.
Qed.

Lemma stays_independent S α φ ψ q r r' : simple φ -> effect S α φ q ψ -> independent φ α r r' -> independent ψ α r r'.
Proof. by move=> sφ E [? ? ? H]; split=> // x e /(H _ e)/(effect_harmless sφ E). Qed.

Lemma stays_ready S α φ ψ r r' : sound S φ -> effect S α φ r ψ ->
  independent φ α r r' -> independent φ α r' r -> ready S φ α r' -> ready S ψ α r'.
Proof.
move=> ok E [e A _ H] [_ A' off H'] [I K [M alt le St]]; have sh := intact_shaped I.
have I' : intact S ψ α (fan_of r').
  apply: (keeps_intact E) => // [/H/(_ (center_in _))/(harmless_spoke sh)[] //|x c xc /H].
  by case/(_ (leaf_in (spoke_leaf xc)))/(harmless_spoke sh) => _ /(_ _ xc); rewrite e.
split=> //; split=> //; first exact: intact_gap I'.
  by apply: alternates_frame alt => x y /off xr _; rewrite linked_lead -e => /(effect_link E); apply.
move: (St); rewrite /stops; set y := last _ _; set c := turn _ _ _.
have yr : y \notin route_vertices r by apply/off/mem_last.
have C : c = α \/ c = beta (fan_of r) by rewrite e; apply/color_lead/turn_cases.
case: (boolP (misses φ y c)) => [My /esym B|/(missesPn (sound_simple _ _ ok))[u yu] <-]; last first.
  apply/negbTE/(missesPn (sound_simple _ _ (effect_sound E))); exists u; rewrite (effect_link E) //.
  by apply/linkedP; exists c.
rewrite B; apply: contraR yr => /(effect_loss E My)[[-> _]|yc|[/ends_at_route yr _]].
- exact: mem_head.
- have yF := leaf_in (spoke_leaf yc); case: (posnP (size (route r'))) => [/size0nil r0|r0].
    by move: (apart_beta A e yF); rewrite /y r0 center_in.
  have /H'/(_ yF)/(harmless_spoke (effect_shaped E))[_ /(_ _ yc) //] : ends_at r' y.
  by apply/ends_atP; split=> //; apply/eqP.
- by rewrite inE yr orbT.
Qed.

(** And it writes the same, whichever of the two colorings it reads. *)
Lemma same_writes S α φ ψ r : ready S φ α r -> ready S ψ α r -> repair_writes ψ α r = repair_writes φ α r.
Proof.
move=> [_ _ [_ + _ _]] [_ _ [_ + _ _]].
move=> /(alternates_take (size (augmented r))) + /(alternates_take (size (augmented r))).
have -> : take (size (augmented r)) (route r) = augmented r.
  by rewrite augmented_take size_take; case: ltnP => // le; rewrite take_size take_oversize.
move=> A B; rewrite /repair_writes (eq_augment _ _ A B); case: augmented A B => // u p /andP[_ A] /andP[_ B].
by rewrite [head _ _]/= [behead _]/= (eq_augment _ _ A B).
Qed.
