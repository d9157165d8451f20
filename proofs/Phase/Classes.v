(** Distances, and the classes of a legal vertex coloring: they partition the vertices, and each is spread out. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq path zify.
From Vizing Require Export Safety.Colorings Phase.Lists.
Set Implicit Arguments.
Unset Strict Implicit.

Lemma within_refl φ h u : within φ h u u.
Proof. by case: h => [|h] /=; rewrite eqxx. Qed.

Lemma within_le φ h k u v : h <= k -> within φ h u v -> within φ k u v.
Proof.
elim: h k u => [|h IH] [|k] u //= le /orP[->|] // /hasP[x ux xv].
by apply/orP; right; apply/hasP; exists x; last exact: IH.
Qed.

Lemma within_add φ h k u v w : within φ h u v -> within φ k v w -> within φ (h + k) u w.
Proof.
move=> + vw; elim: h u => [|h IH] u /predU1P[->|] //; first by apply: within_le vw; apply: leq_addl.
by case/hasP => x ux /IH xw; rewrite addSn /=; apply/orP; right; apply/hasP; exists x.
Qed.

Lemma within_split φ h k u w : within φ (h + k) u w -> exists2 v, within φ h u v & within φ k v w.
Proof.
elim: h u => [|h IH] u; first by exists u; rewrite ?within_refl.
rewrite addSn => /predU1P[->|/hasP[x ux /IH[v xv vw]]]; first by exists w; rewrite within_refl.
by exists v => //=; apply/orP; right; apply/hasP; exists x.
Qed.

Lemma within_edge φ u v : paint_of φ u v -> within φ 1 u v.
Proof. by move=> E /=; apply/orP; right; apply/hasP; exists v; rewrite ?mem_neighbors ?eqxx. Qed.

Lemma within_sym φ h u v : simple φ -> within φ h u v -> within φ h v u.
Proof.
move=> sφ; elim: h u => [|h IH] u /predU1P[->|]; rewrite ?within_refl // => /hasP[x ux /IH vx].
by rewrite -addn1; apply: within_add vx (within_edge _); rewrite paint_sym // -mem_neighbors.
Qed.

Lemma same_within φ ψ h : same_graph φ ψ -> within φ h =2 within ψ h.
Proof.
move=> G; elim: h => // h IH u v /=; rewrite (same_neighbors G); congr (_ || _).
by apply: eq_has => x; apply: IH.
Qed.

(** No two vertices of V are within h hops in the setup's graph. *)
Definition spread S h (V : seq vertex) := uniq V /\ {in V &, forall u v, within (start S) h u v -> u = v}.

Lemma spreadP S φ h V u v : sound S φ -> spread S h V -> u \in V -> v \in V -> within φ h u v -> u = v.
Proof. by case=> G _ _ _ [_ H]; rewrite (same_within _ G); apply: H. Qed.

Lemma spread0 S V : uniq V -> spread S 0 V.
Proof. by split=> // u v _ _ /predU1P[]. Qed.

Lemma spread_le S h k V : h <= k -> spread S k V -> spread S h V.
Proof. by move=> le [U H]; split=> // u v uV vV /(within_le le); apply: H. Qed.

Lemma spread_filter S h V p : spread S h V -> spread S h (filter p V).
Proof.
by case=> U H; split=> [|u v]; rewrite ?filter_uniq // !mem_filter => /andP[_ +] /andP[_]; apply: H.
Qed.

Lemma spread_perm S h V W : perm_eq W V -> spread S h V -> spread S h W.
Proof. by move=> P [U H]; split=> [|u v]; rewrite ?(perm_uniq P) // !(perm_mem P); apply: H. Qed.

Lemma spread_edge S φ V u v : sound S φ -> spread S 1 V -> u \in V -> paint_of φ u v -> v \notin V.
Proof.
move=> ok sp uV E; apply/negP => vV; have e := spreadP ok sp uV vV (within_edge E).
by rewrite e paint_loop ?(sound_simple _ _ ok) in E.
Qed.

Lemma classes_partition V cs : size cs = size V -> perm_eq (flatten (classes_of V cs)) V.
Proof.
move=> E; apply/permP => p; rewrite -[in RHS](@unzip1_zip _ _ V cs) ?E // count_map /classes_of.
have : all (fun x => x.2 \in sort leq (undup cs)) (zip V cs).
  by apply/allP => x /(map_f snd); rewrite mem_sort mem_undup -/(unzip2 _) unzip2_zip ?E.
move/all_filterP => {2}<-; have : uniq (sort leq (undup cs)) by rewrite sort_uniq undup_uniq.
elim: (sort _ _) (zip V cs) => [|c ks IH] l /=; first by rewrite filter_pred0.
case/andP => ck /IH{}IH; rewrite count_cat IH count_map !count_filter.
elim: l => //= x l <-; rewrite inE; case: eqP => [->|_] /=; rewrite ?(negbTE ck); lia.
Qed.

Lemma classes_spread S φ h k V cs C :
  sound S φ -> uniq V -> hop_coloring φ h k V cs -> C \in classes_of V cs -> spread S h C.
Proof.
case=> G sφ _ _ U /and3P[/eqP E _ P] /mapP[c _ ->]; split.
  rewrite -(@unzip1_zip _ _ V cs) ?E // in U; exact: subseq_uniq (map_subseq _ (filter_subseq _ _)) U.
move=> _ _ /mapP[x + ->] /mapP[y + ->]; rewrite !mem_filter -(same_within _ G) => /andP[/eqP xc xs] /andP[/eqP yc ys] W.
by have := pairwise_either P xs ys; rewrite xc yc eqxx W (within_sym sφ W) !orbF => /eqP->.
Qed.
