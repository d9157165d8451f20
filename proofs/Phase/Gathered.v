(** What follows from [gathered]: the active fans are disjoint (Claim 4.2). Algorithm 4's picked edges satisfy it. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq path zify.
From Vizing Require Export Phase.Invariant.
Set Implicit Arguments.
Unset Strict Implicit.

Lemma mem_needy φ C α v : (v \in needy φ C α) = [&& incomplete φ v, misses φ v α & v \in C].
Proof. by rewrite mem_filter andbA. Qed.

Lemma mem_reverse_leaves B w x : (x \in reverse_leaves B w) = ((w, x) \in reverse B).
Proof.
apply/mapP/idP => [[[a b]]|H]; last by exists (w, x); rewrite // mem_filter eqxx.
by rewrite mem_filter /= => /andP[/eqP-> ?] ->.
Qed.

Lemma leaf_vertex F x : x \in leaves F -> x \in fan_vertices F.
Proof. by rewrite inE orbC => ->. Qed.

Lemma gathered_nothing S φ α V todo : perm_eq todo V -> gathered S φ α V todo (Active [::] [::]).
Proof. by []. Qed.

Lemma picked_gathered S φ C α es : simple φ -> saturated φ C α -> perm_eq (unzip2 es) (needy φ C α) ->
  all (fun e => paint_of φ e.1 e.2 == Some Blank) es ->
  gathered S φ α (needy φ C α) [::] (Active [::] es) /\ picked φ α (Active [::] es).
Proof.
move=> sφ sat P /allP E; have has_α e : e \in es -> ~~ misses φ e.1 α.
  move=> /[dup] /E/eqP + /(map_f snd); rewrite (perm_mem P) mem_needy paint_sym // => + /and3P[_ M eC].
  exact: sat.
split=> //; split=> //= [e /E/eqP //||e /has_α]; first by rewrite cats0.
by apply: contra; rewrite mem_needy => /and3P[].
Qed.

Section Gathered.
Variables (S : setup) (φ : coloring) (α : color) (V todo : seq vertex) (B : active).
Hypotheses (UV : uniq V) (G : gathered S φ α V todo B).

Lemma owners_uniq : uniq (owners B).
Proof. by move: UV; rewrite -(perm_uniq (gathered_cover G)) cat_uniq => /andP[]. Qed.

Lemma normal_centers_uniq : uniq (map center (normal B)).
Proof. by have := owners_uniq; rewrite cat_uniq => /and3P[]. Qed.

Let UR : uniq (unzip2 (reverse B)).
Proof. by have := owners_uniq; rewrite cat_uniq => /and3P[]. Qed.

Lemma normal_center_in F : F \in normal B -> center F \in V.
Proof. by move=> FB; rewrite -(perm_mem (gathered_cover G)) !mem_cat map_f. Qed.

Lemma reverse_leaf_in w x : x \in reverse_leaves B w -> x \in V.
Proof. by rewrite mem_reverse_leaves -(perm_mem (gathered_cover G)) !mem_cat => /(map_f snd)->; rewrite orbT. Qed.

Lemma reverse_center_out w : w \in reverse_centers B -> w \notin V.
Proof. by rewrite mem_undup => /mapP[e /(gathered_centers_out G) + ->]. Qed.

Lemma reverse_leaves_uniq w : uniq (reverse_leaves B w).
Proof. exact: subseq_uniq (map_subseq _ (filter_subseq _ _)) UR. Qed.

Lemma reverse_fan_uniq w : w \in reverse_centers B -> uniq (w :: reverse_leaves B w).
Proof. by rewrite /= reverse_leaves_uniq andbT => /reverse_center_out; apply/contra/reverse_leaf_in. Qed.

Lemma reverse_leaf_inj w w' x : x \in reverse_leaves B w -> x \in reverse_leaves B w' -> w = w'.
Proof. by rewrite !mem_reverse_leaves => e e'; case: (uniq_map_inj UR e e' erefl). Qed.

Lemma reverse_partition : perm_eq (flatten (map (reverse_leaves B) (reverse_centers B))) (unzip2 (reverse B)).
Proof.
apply: uniq_perm UR _ => [|x].
  apply: uniq_flatten_map (undup_uniq _) _ _ => [w _|w w' x _ _]; [exact: reverse_leaves_uniq | exact: reverse_leaf_inj].
apply/flatten_mapP/mapP => [[w _]|[[w y] e ->]]; first by rewrite mem_reverse_leaves; exists (w, x).
by exists w; rewrite ?mem_reverse_leaves // mem_undup (map_f fst e).
Qed.

Lemma normal_disjoint F W x : F \in normal B -> W \in normal B -> x \in fan_vertices F -> x \in fan_vertices W -> F = W.
Proof.
move=> FB WB /predU1P[->|xF] /predU1P[E|xW]; last exact: (gathered_leaves G FB WB xF xW).
- exact: (uniq_map_inj normal_centers_uniq).
- by have := gathered_leaves_out G WB xW; rewrite normal_center_in.
by have := gathered_leaves_out G FB xF; rewrite E normal_center_in.
Qed.

Lemma reverse_disjoint w w' x : w \in reverse_centers B -> w' \in reverse_centers B ->
  x \in w :: reverse_leaves B w -> x \in w' :: reverse_leaves B w' -> w = w'.
Proof.
move=> /reverse_center_out/negP o /reverse_center_out/negP o' /predU1P[->|xw] /predU1P[E|xw'] //.
- by case: o; apply: reverse_leaf_in xw'.
- by case: o'; rewrite -E; apply: reverse_leaf_in xw.
exact: reverse_leaf_inj xw xw'.
Qed.

Lemma mixed_disjoint F w x : F \in normal B -> w \in reverse_centers B ->
  x \in fan_vertices F -> x \in w :: reverse_leaves B w -> False.
Proof.
move=> FB wB /[!inE] /predU1P[->|xF] /predU1P[E|xw].
- by have := reverse_center_out wB; rewrite -E normal_center_in.
- have := owners_uniq; rewrite cat_uniq => /and3P[_ /hasP[]]; exists (center F); last exact: map_f.
  by move: xw; rewrite mem_reverse_leaves => /(map_f snd).
- by move: wB; rewrite mem_undup -E => /mapP[e /(gathered_centers G FB)/negP + e1]; rewrite -e1.
by have := gathered_leaves_out G FB xF; rewrite (reverse_leaf_in xw).
Qed.

Theorem active_disjoint : uniq (flatten (active_fans B)).
Proof.
rewrite flatten_cat cat_uniq; apply/and3P; split.
- apply: uniq_flatten_map (map_uniq normal_centers_uniq) _ normal_disjoint.
  by move=> F /(gathered_normal G)/and3P[_ /andP[]].
- apply/hasPn => x /flatten_mapP[w wB xw]; apply/negP => /flatten_mapP[F FB xF].
  exact: mixed_disjoint FB wB xF xw.
exact: uniq_flatten_map (undup_uniq _) reverse_fan_uniq reverse_disjoint.
Qed.

End Gathered.
