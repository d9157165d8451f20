(** One call of Algorithm 3 leaves V_{γ,α} as it is, and keeps the active fans intact, disjoint and covering. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq path zify.
From Vizing Require Export Phase.Meetings.
Set Implicit Arguments.
Unset Strict Implicit.

Section Merging.
Variables (S : setup) (φ : coloring) (C : seq vertex) (α : color) (todo : seq vertex) (B : active) (A : seq fan).
Hypothesis pre : merging S φ C α todo B A.
Let N := normal B ++ A.
Let js := all_joins B A.
Let ψ := land φ (join_writes js).
Let B' := merge_fans B A.
Let G := merging_gathered pre.
Let J : joined S φ js ψ := merge_joined pre.
Let sφ : simple φ. Proof. by case: (merging_sound pre). Qed.
Let sψ : simple ψ. Proof. exact: simple_land. Qed.

Lemma merge_normal F : (F \in normal B') = (center F \notin map hub js) && (F \in N).
Proof. exact: mem_filter. Qed.

Lemma merge_reverse e : e \in reverse B' -> e \in reverse B \/ exists2 j, j \in js & e = (j.1, hub j).
Proof. by rewrite mem_cat => /orP[|/mapP]; auto. Qed.

(** No α edge moves. *)
Lemma merge_alpha v : misses ψ v α = misses φ v α.
Proof.
apply/(joined_misses J)/allP => j /(join_fan pre)[/(merging_fan pre)/and3P[-> _ /andP[_ M]] _].
exact/implyP.
Qed.

(** M(·) stays as it is throughout the class. *)
Lemma merge_misses v c : v \in C -> misses ψ v c = misses φ v c.
Proof.
move=> vC; apply/(joined_misses J)/allP => j /(join_fan pre)[jN _].
by apply/implyP => /(leaf_off_class pre jN); rewrite vC.
Qed.

Lemma merge_frame v : v \in C -> v \notin map hub js -> paint_of ψ v =1 paint_of φ v.
Proof.
move=> vC H; apply: (joined_frame J); apply: contra H => /hasP[j jj vj].
by rewrite (class_vertex pre (join_fan pre jj).1 vj vC); apply: (map_f hub).
Qed.

Lemma merge_blank j : j \in js -> paint_of ψ (hub j) j.1 = Some Blank.
Proof.
by move=> jj; apply/eqP; rewrite (joined_blank J); apply/orP; left; apply/hasP; exists j; rewrite // /is_edge !eqxx.
Qed.

(** Each vertex of the class keeps its number of uncolored edges. *)
Lemma merge_blanks v : v \in C -> blanks ψ v = blanks φ v.
Proof.
move=> vC; have none (f : join -> vertex) : {in js, forall j, f j \in leaves j.2} -> count (fun j => f j == v) js = 0.
  move=> H; apply/eqP; rewrite eqn0Ngt -has_count; apply/hasPn => j jj.
  by apply: contraNneq (leaf_off_class pre (join_fan pre jj).1 (H _ jj)) => ->.
have := joined_blanks J v; rewrite !none ?addn0 // => j /(join_fan pre)[_] // xj.
by apply: mem_nth; case: leaves xj.
Qed.

Lemma merge_needy : needy ψ C α = needy φ C α.
Proof. by apply: eq_in_filter => v /merge_blanks E; rewrite merge_alpha /incomplete /nilp -/(blanks ψ v) E. Qed.

Lemma merge_survivor F : F \in normal B' -> normal_fan S ψ α F.
Proof.
rewrite merge_normal => /andP[out FN]; apply: (normal_fan_frame (merging_sound pre) sψ) (merging_fan pre FN).
  exact: merge_frame (center_in_class pre FN) out.
move=> y c yF; apply: (joined_keeps J); apply: contra out => /hasP[j jj /(map_f fst) yj].
by case: (passed_private pre jj yj FN yF) => [->|[]] //; apply: (map_f hub).
Qed.

Lemma survivor_old F x : F \in normal B' -> x \in leaves F -> is_active B x -> F \in normal B.
Proof.
rewrite merge_normal mem_cat => /andP[out /orP[//|FA]] xF a.
by rewrite (new_joins pre FA xF a) in out.
Qed.

Lemma merge_cover : perm_eq (owners B' ++ todo) (needy φ C α).
Proof.
have P : perm_eq (map hub js) [seq v <- map center N | v \in map hub js].
  apply: uniq_perm (joins_hubs pre) (filter_uniq _ (merging_centers pre)) _ => v; rewrite mem_filter.
  by case: mapP => // -[j /(join_fan pre)[jN _] ->]; rewrite (map_f center jN).
apply: perm_trans (merging_cover pre); rewrite /owners /= -/N -/js /unzip2 [map snd _]map_cat -map_comp.
rewrite -(filter_map center (fun v => v \notin map hub js)); apply/permP => p.
have /permPl/permP/(_ p) := perm_filterC (fun v => v \in map hub js) (map center N).
have shuffle a b c d : a + (b + c) + d = c + a + (b + d) by clear; lia.
by rewrite !count_cat -(permP P) => <-; apply: shuffle.
Qed.

Theorem merge_gathered : gathered S ψ α (needy ψ C α) todo B'.
Proof.
have inN F : F \in normal B' -> F \in N by rewrite merge_normal => /andP[].
have out x : x \notin C -> x \notin needy φ C α by apply: contra; rewrite mem_needy => /and3P[].
rewrite merge_needy; split.
- exact: merge_survivor.
- move=> e /merge_reverse[eB|[j jj ->]]; rewrite paint_sym //; last exact: merge_blank.
  rewrite merge_frame ?(reverse_leaf_in_class pre) // 1?paint_sym ?(gathered_reverse G) //.
  by apply/mapP => -[j /(join_fan pre)[jN _]]; apply/eqP/(reverse_leaf_no_center pre).
- exact: merge_cover.
- have old F W x : F \in normal B -> W \in normal B' -> x \in leaves F -> x \in leaves W -> F = W.
    by move=> FB WB xF xW; apply: (gathered_leaves G FB (survivor_old WB xW (active_normal FB xF)) xF xW).
  move=> F W x FB WB xF xW; move: (inN _ FB) (inN _ WB); rewrite !mem_cat.
  case/orP => [H _|FA /orP[H|WA]]; [exact: old xF xW | exact/esym/(old _ _ x) | ].
  exact: (new_disjoint pre FA WA (leaf_vertex xF) (leaf_vertex xW)).
- move=> F e FB /merge_reverse[eB|[[x W] /(all_joinsP pre)[X XA [M _]] ->]] /=; apply/negP => xF.
    by case/negP: (gathered_centers G (survivor_old FB xF (active_reverse eB)) eB).
  have [_ a _] := meeting_some M; have Fold := survivor_old FB xF a.
  move: FB; rewrite merge_normal => /andP[/mapP[]]; exists (x, F) => //.
  by apply/(all_joinsP pre); exists X; auto.
- by move=> F x /inN FN /(leaf_off_class pre FN)/out.
move=> e /merge_reverse[/(reverse_center_off_class pre)/out //|[j /(join_fan pre)[jN xj] ->]].
exact/out/(leaf_off_class pre jN).
Qed.

Theorem merge_plural : plural B -> plural B'.
Proof.
move=> P; have old e : e \in reverse B -> 1 < size (reverse_leaves B' e.1).
  by move/P/leq_trans; apply; rewrite /reverse_leaves /= filter_cat map_cat size_cat leq_addr.
move=> e /merge_reverse[/old //|[[x W] /(all_joinsP pre)[F FA [M _]] ->]] /=.
have [xF a _] := meeting_some M; case: (active_leaf pre FA xF a) => [[X XB xX]|[f /old + <-] //].
have mem Y : (x, Y) \in js -> center Y \in reverse_leaves B' x.
  by move=> H; rewrite mem_reverse_leaves mem_cat; apply/orP; right; apply/mapP; exists (x, Y).
apply: (@uniq_leq_size _ [:: center X; center F]) => [|v].
  rewrite /= inE andbT; apply/eqP => E; apply: (old_not_new pre XB).
  by rewrite (uniq_map_inj (merging_centers pre) _ _ E) // mem_cat ?XB ?FA ?orbT.
by rewrite !inE => /orP[]/eqP->; apply/mem/(all_joinsP pre); exists F; auto.
Qed.

End Merging.
