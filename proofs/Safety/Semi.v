(** The line for semi-destroyed fans (Algorithm 2, line 19; Algorithm 4, line 13). *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq path zify.
From Vizing Require Export Safety.Step.
Set Implicit Arguments.
Unset Strict Implicit.

Definition pathless F := Repair F [::] 0.

Lemma semi_writes S φ ψ α β F : semi_intact S φ α β F ->
  repair_writes ψ α (pathless F) = shift (center F) [:: (x_ (spokes F) 0, α)].
Proof.
case/and4P => /sub_reverse_not_normal N _ sh _; rewrite /repair_writes /= N /far_end /= /leaf nth_leaves.
by case: eqP => // /esym/(shaped_center sh (mem_leaf (shaped_size sh))).
Qed.

Lemma semi_effect S φ α β F : sound S φ -> semi_intact S φ α β F ->
  effect S α φ (pathless F) (land φ (repair_writes φ α (pathless F))).
Proof.
move=> ok /[dup] /(semi_writes φ)-> /and4P[/sub_reverse_not_normal/negbT N _ sh M]; have sφ := sound_simple _ _ ok.
have := mem_spoke (shaped_size sh); set x := x_ _ _; case: (shaped_reverse sh N) => H _ _ /[dup] /H[B ->] xs.
have ch : chained φ (center F) [:: (x, α)] by rewrite /= B.
have [|ok' cnt] := shift_sound ok ch isT _ M; first by rewrite /= (shaped_missing sh xs).
set ψ := land _ _ in ok' cnt *; have sψ := sound_simple _ _ ok'; have xF := leaf_in (spoke_leaf xs).
have P a b : paint_of ψ a b = paint_of φ a b \/
    [/\ a = center F /\ b = x \/ a = x /\ b = center F, paint_of φ a b = Some Blank & paint_of ψ a b = Some (Color α)].
  rewrite paint_land1 ?B //=; case: is_edgeP; auto => -[][<- <-]; right; split; auto.
  by rewrite paint_sym.
have same a c : a \notin fan_vertices F -> misses ψ a c = misses φ a c.
  move=> aF; have e b : paint_of ψ a b = paint_of φ a b.
    by case: (P a b) aF => // -[[][-> _] _ _]; rewrite ?xF ?center_in.
  by apply/(missesP sψ)/(missesP sφ) => h b; move: (h b); rewrite e.
split=> //.
- by move=> a b; case: (P a b) => // -[[][-> ->] _ _] _; left; rewrite center_in.
- by move=> a b; case: (P a b) => // -[_ e _]; rewrite /linked e.
- by move=> a b; rewrite !inE /=; case: (P a b) => // -[? _ _]; arith.
- by move=> a b; rewrite orbF; case: (P a b) => [->|[_ -> ->]].
- move=> a c Ma /(shift_loss ok ch isT Ma)[|[-> ->]]; last by apply: Or31; auto.
  by rewrite inE => /eqP[-> ->]; apply: Or32.
- by move=> a c /same.
by move=> _; apply/(missesPn sψ); exists x; apply: (shift_spoke ch isT (mem_head _ _)).
Qed.

Lemma pathless_spares S F W : amended S = repaired ->
  [/\ ~~ destroys S (pathless F) W, ~~ semi_destroys (pathless F) W & ~~ destroys_semi S (pathless F) W].
Proof.
move=> rep; have D : destroys S (pathless F) W = false by rewrite destroysE //; apply/hasPn.
by rewrite /destroys_semi D /semi_destroys !andbF.
Qed.

Lemma semi_in_turn S α β fans l φ : amended S = repaired -> sound S φ ->
  all (intact S φ α) fans -> all (semi_intact S φ α β) l -> pairwise apart (l ++ fans) ->
  effects S α φ (map pathless l) (land_repairs φ α (map pathless l)) /\
  all (intact S (land_repairs φ α (map pathless l)) α) fans.
Proof.
move=> rep; elim: l φ => [|F l IH] φ ok I; first by rewrite /land_repairs /= land_nil.
case/andP => SF /allP Sl /andP[]; rewrite all_cat => /andP[/allP Al /allP Af] PA.
have E := semi_effect ok SF; set χ := land _ _ in E.
have -> : land_repairs φ α (map pathless (F :: l)) = land_repairs χ α (map pathless l).
  by apply: land_repairs_cons => _ /mapP[W /Sl SW ->]; rewrite !(semi_writes _ SW).
have [||Es I'] := IH χ (effect_sound E) _ _ PA; last by split=> //; exists χ.
  apply/allP => W /[dup] /Af A /(allP I) IW; have [? ? _] := pathless_spares F W rep.
  exact: (survives E A (intact_shaped IW)).
apply/allP => W /[dup] /Al A /Sl; case/and4P: SF => _ /eqP<- _ _ /[dup] /and4P[_ _ sh _] SW.
by have [_ _ ?] := pathless_spares F W rep; apply: (stays_semi E A sh).
Qed.

Lemma semi_line S α β colors j φ P : amended S = repaired -> sound S φ -> midway S φ α β colors j P ->
  together S α φ (map pathless (semi P)) /\ entry S (land_repairs φ α (map pathless (semi P))) α (waiting P).
Proof.
move=> rep ok [I Se PA K _ _]; have [|Es I'] := semi_in_turn rep ok I Se.
  by apply: apart_part PA => F; rewrite !count_cat addnC.
move: PA K; rewrite pairwise_cat all_cat => /and3P[_ ? /pairwise_apartP[U A]] /andP[? _]; split=> //; split=> //.
- by rewrite -map_comp map_id.
- move=> _ _ /mapP[F Fs ->] /mapP[W Ws ->] ne; have {}A : apart F W by apply: A => //; apply: contraNneq ne => ->.
  have e : beta F = beta W by case/and4P: (allP Se _ Fs) => _ /eqP->; case/and4P: (allP Se _ Ws) => _ /eqP->.
  by split=> // x; rewrite !inE /= => /eqP->; rewrite eq_sym apart_centers.
by move=> _ /mapP[F /(allP Se) SF ->]; apply: semi_effect SF.
Qed.
