(** Where new fans meet active ones (Claim 4.1), and so which joins Algorithm 3 makes, and that they are compatible. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq path zify.
From Vizing Require Export Phase.Gathered Phase.Joins.
Set Implicit Arguments.
Unset Strict Implicit.

Lemma passed_leaves j y : y \in unzip1 (passed j) -> y \in leaves j.2.
Proof. by rewrite /unzip1 map_take => /mem_take. Qed.

Lemma meeting_some B F x : meeting B F = Some x ->
  [/\ x \in leaves F, is_active B x & {in unzip1 (passed (x, F)), forall y, ~~ is_active B y}].
Proof.
rewrite /meeting /passed /unzip1 map_take /= -/(unzip1 _) -/(leaves F); elim: (leaves F) => //= y l IH.
case: ifPn => [a [<-]|n /IH[xl a H]]; first by rewrite mem_head eqxx.
by rewrite inE xl orbT; split=> //; case: eqP => // _ z /predU1P[->|/H].
Qed.

Lemma meeting_exists B F y : y \in leaves F -> is_active B y -> exists x, meeting B F = Some x.
Proof.
move=> yF a; have : y \in filter (is_active B) (leaves F) by rewrite mem_filter a.
by rewrite /meeting; case: filter => // x; exists x.
Qed.

Lemma mem_joins B F x W : (x, W) \in joins B F <->
  meeting B F = Some x /\ (W = F \/ W \in normal B /\ x \in fan_vertices W).
Proof.
rewrite /joins; case: meeting => [y|]; last by split=> // -[].
split=> [/mapP[X + [-> ->]]|[[->] H]].
  by rewrite mem_rcons inE mem_filter => /predU1P[|/andP[]]; auto.
by apply: map_f; rewrite mem_rcons inE mem_filter; case: H => [->|[-> ->]]; rewrite ?eqxx ?orbT.
Qed.

(** Just before a merge, in the phase of the class C: A are the new fans, and B the active ones. *)
Record merging S φ (C : seq vertex) α (todo : seq vertex) B (A : seq fan) : Prop := Merging {
  merging_sound : sound S φ;
  merging_class : spread S 1 C;
  merging_gathered : gathered S φ α (needy φ C α) (map center A ++ todo) B;
  merging_normal : {in A, forall F, normal_fan S φ α F};
  merging_spread : spread S 4 (map center A) }.

Section Meetings.
Variables (S : setup) (φ : coloring) (C : seq vertex) (α : color) (todo : seq vertex) (B : active) (A : seq fan).
Hypothesis pre : merging S φ C α todo B A.
Let N := normal B ++ A.
Let js := all_joins B A.
Let ok := merging_sound pre.
Let G := merging_gathered pre.
Let sφ : simple φ. Proof. by case: ok. Qed.
Let old F : F \in normal B -> F \in N. Proof. by rewrite mem_cat => ->. Qed.
Let new F : F \in A -> F \in N. Proof. by rewrite mem_cat orbC => ->. Qed.

Lemma merging_cover : perm_eq (map center N ++ unzip2 (reverse B) ++ todo) (needy φ C α).
Proof. by apply: perm_trans (gathered_cover G); apply/permP => p; rewrite map_cat !count_cat; lia. Qed.

Let U : uniq (map center N ++ unzip2 (reverse B) ++ todo).
Proof. by rewrite (perm_uniq merging_cover) filter_uniq //; case: (merging_class pre). Qed.

Lemma merging_centers : uniq (map center N).
Proof. by move: U; rewrite cat_uniq => /andP[]. Qed.

Lemma merging_fan F : F \in N -> normal_fan S φ α F.
Proof. by rewrite mem_cat => /orP[/(gathered_normal G)|/(merging_normal pre)]. Qed.

Lemma center_in_class F : F \in N -> center F \in C.
Proof. by move=> FN; have := perm_mem merging_cover (center F); rewrite mem_cat map_f // mem_needy => /esym/and3P[]. Qed.

Lemma reverse_leaf_in_class e : e \in reverse B -> e.2 \in C.
Proof.
by move=> eB; have := perm_mem merging_cover e.2; rewrite !mem_cat (map_f snd eB) orbT mem_needy => /esym/and3P[].
Qed.

Lemma leaf_off_class F x : F \in N -> x \in leaves F -> x \notin C.
Proof.
by move=> FN /(leaf_edge (merging_fan FN)); apply: spread_edge ok (merging_class pre) (center_in_class FN).
Qed.

Lemma reverse_center_off_class e : e \in reverse B -> e.1 \notin C.
Proof.
move=> eB; apply: spread_edge ok (merging_class pre) (reverse_leaf_in_class eB) _.
by rewrite paint_sym // (gathered_reverse G).
Qed.

Lemma reverse_leaf_no_center e F : e \in reverse B -> F \in N -> e.2 != center F.
Proof.
move=> eB FN; move: U; rewrite cat_uniq => /and3P[_ /hasPn/(_ e.2) + _].
by rewrite mem_cat (map_f snd eB) => /(_ isT); apply: contraNneq => ->; apply: map_f.
Qed.

Lemma old_not_new F : F \in normal B -> F \in A -> False.
Proof. by have := map_uniq merging_centers; rewrite cat_uniq => /and3P[_ /hasPn H _] FB /H/negP. Qed.

Lemma class_vertex F x : F \in N -> x \in fan_vertices F -> x \in C -> x = center F.
Proof. by move=> FN /predU1P[//|/(leaf_off_class FN)/negP]. Qed.

Lemma outer_vertex F x : F \in N -> x \in fan_vertices F -> x \notin C -> x \in leaves F.
Proof. by move=> FN /predU1P[->|//]; rewrite center_in_class. Qed.

Lemma new_disjoint F W x : F \in A -> W \in A -> x \in fan_vertices F -> x \in fan_vertices W -> F = W.
Proof. exact: (spread_fans ok (merging_normal pre) (@spread_le _ 2 4 _ isT (merging_spread pre))). Qed.

Lemma meets_normal F W x : F \in A -> W \in normal B -> x \in fan_vertices F -> x \in fan_vertices W ->
  x \in leaves F /\ x \in leaves W.
Proof.
move=> FA WB xF xW; have FN := new FA; have WN := old WB.
case: (boolP (x \in C)) => xC; last by split; apply: outer_vertex.
case: (old_not_new WB); rewrite -(uniq_map_inj merging_centers FN WN) //.
by rewrite -(class_vertex FN xF) // -(class_vertex WN xW).
Qed.

Lemma meets_reverse F w x : F \in A -> w \in reverse_centers B -> x \in fan_vertices F ->
  x \in w :: reverse_leaves B w -> x = w /\ x \in leaves F.
Proof.
rewrite mem_undup => /new FN /mapP[e eB ->] xF; rewrite inE => /predU1P[E|].
  by split=> //; apply: outer_vertex; rewrite // E reverse_center_off_class.
rewrite mem_reverse_leaves => H; case/eqP: (reverse_leaf_no_center H FN).
exact: class_vertex FN xF (reverse_leaf_in_class H).
Qed.

Lemma met_once F F' W x y : F \in A -> F' \in A -> W \in normal B ->
  x \in fan_vertices F -> x \in fan_vertices W -> y \in fan_vertices F' -> y \in fan_vertices W -> F = F'.
Proof.
move=> FA FA' /old/merging_fan NW xF xW yF yW; have sp := merging_spread pre.
apply: (uniq_map_inj sp.1) => //; apply: spreadP ok sp (map_f _ FA) (map_f _ FA') _.
exact: within_add (fans_meet ok (merging_normal pre FA) NW xF xW) (fans_meet ok NW (merging_normal pre FA') yW yF).
Qed.

Lemma active_normal W x : W \in normal B -> x \in leaves W -> is_active B x.
Proof. by move=> WB /leaf_vertex xW; apply/orP; left; apply/hasP; exists W. Qed.

Lemma active_reverse e : e \in reverse B -> is_active B e.1.
Proof. by move=> eB; apply/orP; right; apply/hasP; exists e; rewrite ?eqxx. Qed.

Lemma active_leaf F x : F \in A -> x \in leaves F -> is_active B x ->
  (exists2 W, W \in normal B & x \in leaves W) \/ exists2 e, e \in reverse B & e.1 = x.
Proof.
move=> /new FN /(leaf_off_class FN) xC /orP[/hasP[W WB xW]|/hasP[e eB /orP[]/eqP E]].
- by left; exists W => //; apply: outer_vertex; rewrite ?old.
- by right; exists e.
by rewrite -E reverse_leaf_in_class in xC.
Qed.

Lemma all_joinsP x W : (x, W) \in js <->
  exists2 F, F \in A & meeting B F = Some x /\ (W = F \/ W \in normal B /\ x \in leaves W).
Proof.
split=> [/flatten_mapP[F FA /mem_joins[M H]]|[F FA [M H]]].
  exists F => //; split=> //; case: H => [|[WB xW]]; [by left | right].
  by case/meeting_some: M => /leaf_vertex xF _ _; case: (meets_normal FA WB xF xW).
by apply/flatten_mapP; exists F => //; apply/mem_joins; case: H => [|[? /leaf_vertex]]; auto.
Qed.

Lemma join_fan j : j \in js -> j.2 \in N /\ j.1 \in leaves j.2.
Proof. by case: j => x W /all_joinsP[F /new FN [/meeting_some[? _ _] [->|[/old]]]]. Qed.

Lemma new_joins F y : F \in A -> y \in leaves F -> is_active B y -> center F \in map hub js.
Proof.
move=> FA yF /(meeting_exists yF)[x M]; apply/mapP; exists (x, F) => //.
by apply/all_joinsP; exists F; auto.
Qed.

(** A passed leaf lies in no other fan, except that a leaf of an active fan may lie in the new fan that joins it. *)
Lemma passed_private j y X : j \in js -> y \in unzip1 (passed j) -> X \in N -> y \in leaves X ->
  X = j.2 \/ [/\ X \in A, j.2 \in normal B & center X \in map hub js].
Proof.
case: j => x W /all_joinsP[F FA [/meeting_some[xF ax early] H]] yp; have /= yW := passed_leaves yp.
rewrite mem_cat => /orP[XB|XA] yX; case: H => [E|[WB xW]] /=.
- by rewrite E in yp; case/negP: (early _ yp); apply: active_normal yX.
- by left; apply: (gathered_leaves G) yX yW.
- by left; apply: new_disjoint (leaf_vertex yX) (leaf_vertex yW); rewrite ?E.
by right; split=> //; apply: new_joins XA yX (active_normal WB yW).
Qed.

Lemma joins_hubs : uniq (map hub js).
Proof.
have UN := map_uniq merging_centers; move: (UN); rewrite cat_uniq => /and3P[UB _ UA].
rewrite map_inj_in_uniq => [|[x W] [y X] jW jX].
  apply: uniq_flatten_map => // [F FA|F F' [x W] FA FA'].
    rewrite /joins; case: meeting => // x; rewrite map_inj_uniq => [|? ? [] //].
    by rewrite rcons_uniq filter_uniq // andbT mem_filter; apply/andP => -[_ /old_not_new]; apply.
  move=> /mem_joins[/meeting_some[/leaf_vertex xF _ _] _] /mem_joins[/meeting_some[/leaf_vertex xF' _ _] _].
  exact: new_disjoint xF xF'.
move/(uniq_map_inj merging_centers (join_fan jW).1 (join_fan jX).1) => /= E; rewrite -E in jX *.
case/all_joinsP: jW => F FA [M H]; case/all_joinsP: jX => F' FA' [M' H']; suff : F = F' by congruence.
case: H H' => [e|[WB xW]] [e'|[WB' yW]]; first congruence.
- by case: (old_not_new WB'); rewrite e.
- by case: (old_not_new WB); rewrite e'.
case/meeting_some: M => xF _ _; case/meeting_some: M' => yF _ _.
by apply: (@met_once F F' W x y) => //; apply: leaf_vertex.
Qed.

Lemma joins_compatible : compatible js.
Proof.
split=> [|j k /join_fan[jN _] /join_fan[kN _]|j k y jj kk yj yk]; first exact: joins_hubs.
  by apply: contraL (center_in_class jN); apply: leaf_off_class.
case: (passed_private jj yj (join_fan kk).1 (passed_leaves yk)) => [|[kA _ _]]; first by rewrite /hub => ->.
case: (passed_private kk yk (join_fan jj).1 (passed_leaves yj)) => [|[_ kB _]]; first by rewrite /hub => ->.
by case: (old_not_new kB).
Qed.

Lemma joins_shiftable j : j \in js -> shiftable φ j.
Proof.
case/join_fan => /merging_fan/and3P[n + _] xj; rewrite /shaped n => /and5P[/andP[_ u] /allP M ch _ _].
by split=> // y c /mem_take/M/andP[].
Qed.

Theorem merge_joined : joined S φ js (land φ (join_writes js)).
Proof. exact: many_joins ok joins_compatible joins_shiftable. Qed.

(** The same holds for the joins of one new fan alone. *)
Theorem merge_one_joined F : F \in A -> joined S φ (joins B F) (land φ (join_writes (joins B F))).
Proof.
move=> FA; have sub : subseq (joins B F) js.
  by rewrite /js /all_joins; case/splitPr: FA => l r; rewrite map_cat flatten_cat /=;
     apply: subseq_trans (prefix_subseq _ _) (suffix_subseq _ _).
have mem := mem_subseq sub; case: joins_compatible => H1 H2 H3.
apply: many_joins => [//||j /mem/joins_shiftable //].
by split=> [|j k /mem + /mem|j k y /mem + /mem]; [apply: subseq_uniq (map_subseq _ sub) H1 | apply: H2 | apply: H3].
Qed.

End Meetings.
