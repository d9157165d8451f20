(** The half of a repair that works on the path: the blocking edge, if there is one, and the augmentation
    (Section 3.1). Once the blocking edge is ⋆, the part before it is a maximal path. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq path zify.
From Vizing Require Export Safety.Augment.
Set Implicit Arguments.
Unset Strict Implicit.
Set Default Proof Using "All".

(** v_i, for the blocking edge (v_{i−1}, v_i). *)
Definition beyond r := route_vertex r (blocked r).

(** xy is the blocking edge. *)
Definition cut r x y := (0 < blocked r) && is_edge (far_end r, beyond r) x y.

Definition cut_writes r : seq write :=
  if blocked r is i.+1 then [:: ((route_vertex r i, route_vertex r i.+1), Star)] else [::].

Definition flipped φ a b r := land (land φ (cut_writes r)) (augment φ a b (center (fan_of r)) (augmented r)).

(** The route alternates a, b, … from a center that misses b. It is blocked exactly if it could go on. *)
Record on_route φ a b r : Prop := OnRoute {
  route_center : misses φ (center (fan_of r)) b;
  route_alternates : alternates φ a b (center (fan_of r)) (route r);
  route_blocked : blocked r <= size (route r);
  route_stops : stops φ a b (center (fan_of r)) (route r) = (blocked r == 0) }.

Lemma augmented_take r : augmented r = take (if blocked r is i.+1 then i else size (route r)) (route r).
Proof. by rewrite /augmented; case: blocked; rewrite ?take_size. Qed.

Lemma augmented_sub r : {subset center (fan_of r) :: augmented r <= route_vertices r}.
Proof. by move=> x; rewrite augmented_take !inE => /orP[->|/mem_take->]; rewrite ?orbT. Qed.

Lemma far_end_in r : far_end r \in route_vertices r.
Proof. exact/augmented_sub/mem_last. Qed.

Lemma beyond_in r : 0 < blocked r <= size (route r) -> beyond r \in route r.
Proof. by rewrite /beyond /route_vertex; case: blocked => //= i; apply: mem_nth. Qed.

Lemma far_end_at r i : blocked r = i.+1 -> i < size (route r) -> far_end r = route_vertex r i.
Proof.
move=> E lt; rewrite /far_end /augmented E last_at size_take lt.
by rewrite -[_ :: _]/(take i.+1 (route_vertices r)) nth_take.
Qed.

Lemma ends_atP r x : reflect [/\ blocked r = 0, 0 < size (route r) & x = last (center (fan_of r)) (route r)] (ends_at r x).
Proof.
rewrite /ends_at /far_end /augmented /nilp -lt0n; case: blocked => [|i]; last by right; case.
by apply: (iffP and3P) => [[_ -> /eqP]|[_ -> ->]].
Qed.

Lemma ends_at_route r x : ends_at r x -> x \in route r.
Proof. by case/ends_atP => _ + ->; case: route => //= y p _; apply: mem_last. Qed.

Lemma ends_at_far r x : ends_at r x -> x = far_end r.
Proof. by case/and3P => _ _ /eqP. Qed.

Section Truncate.
Variables (S : setup) (φ : coloring) (a b : color) (r : repair).
Hypotheses (ok : sound S φ) (R : on_route φ a b r).
Local Notation v := (center (fan_of r)).
Local Notation p := (augmented r).
Local Notation φ0 := (land φ (cut_writes r)).
Local Notation φ1 := (flipped φ a b r).
Let sφ := sound_simple _ _ ok.
Let s0 : simple φ0 := simple_land _ sφ.
Let Mv := route_center R.
Let A := route_alternates R.
Let le := route_blocked R.

Lemma route_loose x : x \in route r -> loose φ a b x -> ends_at r x.
Proof.
move=> xr /(path_loose ok Mv A xr)[E]; rewrite (route_stops R) => /eqP B.
by apply/ends_atP; split=> //; case: route xr.
Qed.

Lemma route_next y : linked φ a b v y -> 0 < size (route r) /\ y = head v (route r).
Proof.
case/linkedP => c E /(@path_neighbor _ _ ok _ _ _ _ Mv A 0 _ _ isT E)[[]|[e N]] //.
move: (route_stops R) le N; case: route => [|u q] /=; last by move=> _ _ ->.
by case: blocked => // /(missesP sφ)/(_ y); rewrite E e.
Qed.

Lemma augmented_alternates : alternates φ a b v p.
Proof. by rewrite augmented_take alternates_take. Qed.

Lemma cut_color : 0 < blocked r -> paint_of φ (far_end r) (beyond r) = Some (Color (turn a b (size p))).
Proof.
move: le; case E: (blocked r) => [|i] // lt _.
by rewrite (far_end_at E) // /beyond /augmented E size_take lt; apply: (path_edge ok Mv A).
Qed.

Lemma beyond_out : 0 < blocked r -> beyond r \notin v :: p.
Proof.
move: le; rewrite /beyond /augmented; case: blocked => [|i] // lt _.
rewrite -[_ :: _]/(take i.+1 (route_vertices r)) in_take ?mem_nth // index_uniq ?ltnn //.
exact: (path_uniq ok Mv A).
Qed.

Lemma cut_linked x y : cut r x y -> linked φ a b x y.
Proof.
case/andP => /cut_color E /is_edgeP[][<- <-]; last rewrite linked_sym //.
  by apply/linkedP; exists (turn a b (size p)) => //; apply: turn_cases.
by apply/linkedP; exists (turn a b (size p)) => //; apply: turn_cases.
Qed.

Lemma paint_cut x y : paint_of φ0 x y = if cut r x y then Some Star else paint_of φ x y.
Proof.
move: cut_color le; rewrite /cut /cut_writes /beyond; case E: (blocked r) => [|i] C lt; first by rewrite land_nil.
by rewrite -(far_end_at E) // paint_land1 // C.
Qed.

Let color0 x y c : paint_of φ0 x y = Some (Color c) -> paint_of φ x y = Some (Color c).
Proof. by rewrite paint_cut; case: ifP. Qed.

Let ok0 : sound S φ0.
Proof.
apply: sound_land => // [x y z c /color0 E /color0|x y c /color0]; [exact: sound_inj ok E | exact: sound_range].
Qed.

Let keep0 x c : misses φ x c -> misses φ0 x c.
Proof. by move/(missesP sφ) => M; apply/(missesP s0) => y /color0/M. Qed.

Let same0 x c : (forall y, paint_of φ x y = Some (Color c) -> ~~ cut r x y) -> misses φ0 x c = misses φ x c.
Proof.
move=> H; apply/idP/idP => [/(missesP s0) M|/keep0 //]; apply/(missesP sφ) => y E.
by apply: (M y); rewrite paint_cut (negbTE (H _ E)).
Qed.

Let M0 : misses φ0 v b := keep0 Mv.

Let A0 : alternates φ0 a b v p.
Proof.
apply: alternates_frame augmented_alternates => x y xp yp _; rewrite paint_cut; case: ifP => //.
by case/andP => /beyond_out/negP N /is_edgeP[[_ E]|[_ E]]; case: N; rewrite E.
Qed.

Let St0 : stops φ0 a b v p.
Proof.
case: (posnP (blocked r)) => B; first by apply: keep0; move: (route_stops R); rewrite /augmented B.
apply/(missesP s0) => y /[dup] /color0/(sound_inj ok (cut_color B)) <-.
by rewrite paint_cut /cut B /is_edge /= !eqxx.
Qed.

Let flippedE : φ1 = land φ0 (augment φ0 a b v p).
Proof. by rewrite (eq_augment _ _ augmented_alternates A0). Qed.

Let misses1 x c : misses φ1 x c = misses φ0 x (if x \in v :: p then swap a b c else c).
Proof. by rewrite flippedE (misses_augment ok0). Qed.

Lemma flipped_sound : 0 < a <= palette S -> 0 < b <= palette S -> sound S φ1.
Proof. by rewrite flippedE; apply: augment_sound. Qed.

Lemma flipped_unlinked x y : ~~ linked φ a b x y -> paint_of φ1 x y = paint_of φ x y.
Proof.
move=> N; have E : paint_of φ0 x y = paint_of φ x y by rewrite paint_cut (contraNF (@cut_linked x y)).
by rewrite flippedE (augment_unlinked ok0) // /linked E.
Qed.

Lemma flipped_blank x y : (paint_of φ1 x y == Some Blank) = (paint_of φ x y == Some Blank).
Proof.
rewrite flippedE (paint_augment ok0) // paint_cut; case: (boolP (cut r x y)) => [/cut_linked/linkedP[c -> _]|_].
  by case: ifP.
by case: ifP => //; case: paint_of => [[]|].
Qed.

Lemma flipped_star x y : (paint_of φ1 x y == Some Star) = (paint_of φ x y == Some Star) || cut r x y.
Proof.
rewrite flippedE (paint_augment ok0) // paint_cut; case: cut; rewrite ?orbT ?orbF; first by case: ifP.
by case: ifP => //; case: paint_of => [[]|].
Qed.

Lemma flipped_near x y : x \notin v :: p -> y \notin v :: p -> paint_of φ1 x y = paint_of φ x y.
Proof.
move=> /negbTE xp /negbTE yp; rewrite flippedE (paint_augment ok0) // xp paint_cut; case: ifP => //.
by case/andP => _ /is_edgeP[][E _]; move: xp yp; rewrite -E mem_last.
Qed.

Lemma flipped_off x y : x \notin route_vertices r -> paint_of φ1 x y = paint_of φ x y.
Proof.
move=> N; rewrite flippedE (paint_augment ok0) // (contraNF (@augmented_sub r x)) // paint_cut; case: ifP => //.
case/andP => B /is_edgeP[[E _]|[_ E]]; case/negP: N; rewrite -E ?far_end_in //.
by rewrite inE beyond_in ?orbT ?B.
Qed.

Lemma flipped_center : misses φ1 v a.
Proof. by rewrite misses1 mem_head swapL. Qed.

Lemma flipped_far : misses φ1 (far_end r) (turn b a (size p)).
Proof. by move: St0; rewrite misses1 mem_last /stops /turn; case: odd; rewrite ?swapL ?swapR. Qed.

Lemma flipped_alternates : alternates φ1 b a v p.
Proof. by rewrite flippedE (augment_alternates ok0). Qed.

Lemma flipped_other x c : c <> a -> c <> b -> misses φ1 x c = misses φ x c.
Proof.
move=> ca cb; rewrite misses1 swap_other // if_same same0 // => y E.
by apply/negP => /cut_linked/linkedP[d]; rewrite E => -[<-] [].
Qed.

Lemma flipped_keep x c : x <> v -> ~~ ends_at r x -> misses φ x c -> misses φ1 x c.
Proof.
move=> xv N M; rewrite misses1; apply: keep0; case: ifP => // /augmented_sub /consP[//|xr].
by rewrite swap_other // => e; case/negP: N; apply: route_loose; rewrite // /loose -e M ?orbT.
Qed.

Lemma flipped_end x c : ends_at r x -> misses φ1 x c = misses φ x (swap a b c).
Proof.
move=> /[dup] /ends_at_far-> /ends_atP[B _ _].
by rewrite misses1 mem_last same0 // => y _; rewrite /cut B.
Qed.

Lemma flipped_same x c : x <> v -> x <> far_end r -> (0 < blocked r -> x <> beyond r) -> misses φ1 x c = misses φ x c.
Proof.
move=> xv xf xb; rewrite misses1 same0 => [|y _]; last by apply/negP => /andP[/xb ? /is_edgeP]; arith.
case: ifP => // /consP[//|xp].
have /norP[/negbTE Ma /negbTE Mb] : ~~ loose φ a b x by apply/negP => /(path_loose ok Mv augmented_alternates xp)[].
by rewrite /swap; case: eqP => [->|_]; [|case: eqP => [->|]]; rewrite ?Ma ?Mb.
Qed.

End Truncate.
