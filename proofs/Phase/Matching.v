(** Coloring a maximal matching with α (Algorithm 2, line 8; Algorithm 4, line 4): the coloring stays sound, just
    the matched edges are colored, just their ends lose α, and no edge of the class could still take α. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq path zify.
From Vizing Require Export Phase.Writes.
Set Implicit Arguments.
Unset Strict Implicit.

(** Each uncolored edge from a vertex of C that misses α leads to a vertex that has α. *)
Definition saturated φ (C : seq vertex) α :=
  forall u v, u \in C -> misses φ u α -> paint_of φ u v = Some Blank -> ~~ misses φ v α.

Lemma mem_matchable φ C α u v : simple φ ->
  ((u, v) \in matchable φ C α) = [&& u \in C, misses φ u α, misses φ v α & paint_of φ u v == Some Blank].
Proof.
move=> sφ; apply/allpairsPdep/and4P => [[x [y [+ + [-> ->]]]]|[uC mu mv E]].
  by rewrite !mem_filter mem_across // => /andP[-> ->] /andP[-> ->].
by exists u, v; rewrite !mem_filter mem_across // uC mu mv.
Qed.

Lemma uncolored_matching φ α (M : seq edge) : simple φ -> uniq (ends M) ->
  {in M, forall e, paint_of φ e.1 e.2 = Some Blank} ->
  let ψ := land φ [seq (e, Color α) | e <- M] in
  uncolored φ = uncolored ψ + size M /\ forall v, blanks φ v = blanks ψ v + count_mem v (ends M).
Proof.
elim: M φ => [|[a b] M IH] φ sφ; first by rewrite /= land_nil; split=> *; rewrite addn0.
have P := ends_cons (a, b) M; rewrite (perm_uniq P) => /and3P[/norP[_ aM] _ U] H; have /= E := H _ (mem_head _ _).
have := simple_land [:: ((a, b), Color α)] sφ; rewrite -[_ :: map _ _]cat1s land_cat.
set χ := land φ _ => sχ; have [e eM|IH1 IH2] := IH χ sχ U.
  rewrite paint_land1 ?E // ifN; first by apply: H; rewrite inE eM orbT.
  apply: contra (aM : a \notin ends M); rewrite mem_ends /is_edge /= => X; apply/hasP; exists e => //.
  by clear -X; arith.
have one u v : (paint_of χ u v == Some Blank) = (paint_of φ u v == Some Blank) && ~~ is_edge (a, b) u v.
  by rewrite paint_land1 ?E //; case: ifP; rewrite ?andbT ?andbF.
split=> [|v]; first by rewrite (uncolored_less sφ sχ E one) IH1 addnS.
by rewrite (blanks_less v sφ sχ E one) IH2 /ends !count_cat /=; clear; arith.
Qed.

Section Matching.
Variables (S : setup) (φ : coloring) (C : seq vertex) (α : color) (M : seq edge).
Hypotheses (ok : sound S φ) (maximal : maximal_matching (matchable φ C α) M).
Let ψ := land φ [seq (e, Color α) | e <- M].
Let sφ : simple φ. Proof. by case: ok. Qed.
Let sψ : simple ψ. Proof. exact: simple_land. Qed.

Lemma matched_edge e u v :
  e \in M -> is_edge e u v -> [/\ paint_of φ u v = Some Blank, misses φ u α & misses φ v α].
Proof.
case/and3P: maximal => /allP H _ _ /H; case: e => a b /=; rewrite !mem_matchable // (paint_sym sφ b).
by case/orP => /and4P[_ ? ? /eqP E] /is_edgeP[] [<- <-] //; rewrite paint_sym.
Qed.

Lemma matching_paint u v :
  paint_of ψ u v = if has (fun e => is_edge e u v) M then Some (Color α) else paint_of φ u v.
Proof.
case: ifPn => H; last by rewrite paint_unwritten // /written has_map.
have /hasP[e eM /(matched_edge eM)[E _ _]] := H.
by rewrite paint_land E /= (@painted_in _ _ _ _ (Color α)) /written ?has_map // => w /mapP[f _ ->].
Qed.

Lemma matching_misses v c : misses ψ v c = misses φ v c && ~~ ((c == α) && (v \in ends M)).
Proof.
apply/(missesP sψ)/andP => [H|[/(missesP sφ) H N] u].
  split.
    apply/(missesP sφ) => u; have := H u; rewrite matching_paint.
    by case: hasP => // -[e eM /(matched_edge eM)[->]].
  apply/andP; rewrite mem_ends => -[/eqP cα /hasP[e eM X]]; apply: (H (if e.1 == v then e.2 else e.1)).
  rewrite matching_paint cα; case: hasP => // -[]; exists e; rewrite // /is_edge.
  by case: (e.1 == v) X => /= [|->]; rewrite eqxx.
rewrite matching_paint; case: hasP => [[e eM X] [cα]|_]; last exact: H.
by case/negP: N; rewrite cα eqxx mem_ends; apply/hasP; exists e => //; move: X; rewrite /is_edge; arith.
Qed.

Lemma matching_blank u v :
  (paint_of ψ u v == Some Blank) = (paint_of φ u v == Some Blank) && ~~ has (fun e => is_edge e u v) M.
Proof. by rewrite matching_paint; case: ifP; rewrite ?andbT ?andbF. Qed.

Lemma matching_load v : load ψ v = load φ v.
Proof.
by apply: across_same => // u; rewrite matching_paint; case: hasP => // -[e eM /(matched_edge eM)[->]].
Qed.

Lemma matching_uncolored : uncolored φ = uncolored ψ + size M /\ forall v, blanks φ v = blanks ψ v + (v \in ends M).
Proof.
have /and3P[_ U _] := maximal; have [e eM|E H] := uncolored_matching α sφ U.
  by case: (@matched_edge e e.1 e.2); rewrite // /is_edge !eqxx.
by split=> // v; rewrite H count_uniq_mem.
Qed.

Lemma matching_sound : 0 < α <= palette S -> sound S ψ.
Proof.
move=> range; apply: sound_land => // [v u w c|u v c]; rewrite -/ψ !matching_paint; last first.
  by case: ifP => [_ [<-] //|_]; apply: sound_range.
case: hasP => [[e eM X] [<-]|_ E]; case: hasP => [[f fM Y]|_]; last exact: sound_inj ok E.
- by move=> _; apply: matching_inj eM fM X Y; case/and3P: maximal.
- by case: (matched_edge eM X) => _ /(missesP sφ) H _ /H.
by case=> αc; case: (matched_edge fM Y) => _ /(missesP sφ)/(_ u); rewrite αc.
Qed.

Lemma matching_saturated : saturated ψ C α.
Proof.
move=> u v uC + /eqP; rewrite !matching_misses matching_blank eqxx /= => /andP[mu uM] /andP[E _].
apply/andP => -[mv vM]; case/and3P: maximal => _ _ /allP/(_ (u, v)).
by rewrite mem_matchable // uC mu mv E /= (negbTE uM) (negbTE vM) => /(_ isT).
Qed.

End Matching.
