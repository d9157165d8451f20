(** Augmenting a maximal alternating path swaps the two colors at each of its vertices (Section 2). *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq path zify.
From Vizing Require Export Safety.Paths.
Set Implicit Arguments.
Unset Strict Implicit.
Set Default Proof Using "All".

Lemma swapK a b : involutive (swap a b).
Proof. by move=> c; rewrite /swap; case: (c =P a); case: (c =P b); repeat case: eqP; arith. Qed.

Lemma swapC a b c : swap a b c = swap b a c.
Proof. by rewrite /swap; repeat case: eqP; arith. Qed.

Lemma swapL a b : swap a b a = b.
Proof. by rewrite /swap eqxx. Qed.

Lemma swapR a b : swap a b b = a.
Proof. by rewrite swapC swapL. Qed.

Lemma swap_other a b c : c <> a -> c <> b -> swap a b c = c.
Proof. by rewrite /swap => /eqP/negbTE-> /eqP/negbTE->. Qed.

Definition swap_paint a b p := if p is Color c then Color (swap a b c) else p.

Lemma augmentC φ a b v p : augment φ a b v p = augment φ b a v p.
Proof. by apply: eq_map => e; case: paint_of => [[]|] // c; rewrite swapC. Qed.

(** The writes depend on the coloring only in that the path alternates. *)
Lemma eq_augment φ ψ α β a b v p :
  alternates φ a b v p -> alternates ψ a b v p -> augment ψ α β v p = augment φ α β v p.
Proof.
elim: p a b v => // u p IH a b v /andP[/eqP E A] /andP[/eqP F B].
by rewrite /augment /= E F; congr cons; apply: IH A B.
Qed.

Lemma augment_written φ α β a b v p x y : simple φ -> alternates φ a b v p -> written (augment φ α β v p) x y ->
  [/\ x \in v :: p, y \in v :: p & linked φ a b x y].
Proof.
move=> sφ; elim: p a b v => // u p IH a b v /andP[E A] /orP[/is_edgeP[][<- <-]|/(IH _ _ _ A)[xp yp L]].
- by rewrite !inE !eqxx orbT /linked E.
- by rewrite !inE !eqxx orbT linked_sym // /linked E.
- by rewrite linkedC ![_ \in v :: _]in_cons xp yp !orbT.
Qed.

Lemma painted_augment φ α β v p x y c q : simple φ -> written (augment φ α β v p) x y ->
  paint_of φ x y = Some (Color c) -> painted (augment φ α β v p) x y q = Color (swap α β c).
Proof.
move=> sφ W E; apply: painted_in => // _ /mapP[[u w] _ ->] /is_edgeP[][/= -> ->]; first by rewrite E.
by rewrite paint_sym // E.
Qed.

Section Augment.
Variables (S : setup) (φ : coloring) (a b : color) (v : vertex) (p : seq vertex).
Hypotheses (ok : sound S φ) (Mv : misses φ v b) (A : alternates φ a b v p) (St : stops φ a b v p).
Let ψ := land φ (augment φ a b v p).
Let sφ := sound_simple _ _ ok.
Let sψ : simple ψ := simple_land _ sφ.

Lemma paint_augment x y :
  paint_of ψ x y = if x \in v :: p then omap (swap_paint a b) (paint_of φ x y) else paint_of φ x y.
Proof.
case: (boolP (written (augment φ a b v p) x y)) => W.
  have [-> _ /linkedP[c E _]] := augment_written sφ A W.
  by rewrite paint_land E /= (painted_augment _ sφ W E).
rewrite paint_unwritten //; case: ifP => // xp; case L: (linked φ a b x y).
  have [i lt e] := path_component ok Mv A St xp L; case/negP: W; rewrite /written has_map.
  apply/(has_nthP (0, 0)); exists i; first by rewrite size2_zip /=.
  by rewrite nth_zip_cond size2_zip ?lt //=.
move: L; rewrite /linked; case: paint_of => [[||c]|] //= /norP[ca cb].
by rewrite swap_other // => e; move: ca cb; rewrite e eqxx.
Qed.

Lemma color_augment x y c :
  paint_of ψ x y = Some (Color c) <-> paint_of φ x y = Some (Color (if x \in v :: p then swap a b c else c)).
Proof.
rewrite paint_augment; case: ifP => // _; case: paint_of => [[||d]|] //=.
by split=> -[] => [<-|->]; rewrite swapK.
Qed.

Lemma misses_augment x c : misses ψ x c = misses φ x (if x \in v :: p then swap a b c else c).
Proof. by apply/(missesP sψ)/(missesP sφ) => H y /color_augment/H. Qed.

Lemma augment_sound : 0 < a <= palette S -> 0 < b <= palette S -> sound S ψ.
Proof.
move=> Ra Rb; apply: sound_land => // [x y z c /color_augment E /color_augment|x y c /color_augment].
  exact: sound_inj ok E.
by move/(sound_range ok); rewrite /swap; case: ifP => // _; case: eqP => [->|_] //; case: eqP => [->|].
Qed.

Lemma augment_unlinked x y : ~~ linked φ a b x y -> paint_of ψ x y = paint_of φ x y.
Proof. by move=> N; apply: paint_unwritten; apply: contra N => /(augment_written sφ A)[]. Qed.

Lemma augment_linked x y : linked ψ a b x y = linked φ a b x y.
Proof.
case: (boolP (linked φ a b x y)) => [/linkedP[c E C]|N]; last by rewrite /linked augment_unlinked //; apply: negbTE.
rewrite /linked paint_augment E; case: ifP => _ /=; case: C => ->; by rewrite ?swapL ?swapR eqxx ?orbT.
Qed.

Lemma augment_alternates : alternates ψ b a v p.
Proof.
apply/alternatesP => i lt; apply/color_augment; rewrite mem_nth /=; last exact: ltnW.
by rewrite (alternatesP _ _ _ _ _ A) // /turn; case: odd; rewrite ?swapL ?swapR.
Qed.

End Augment.
