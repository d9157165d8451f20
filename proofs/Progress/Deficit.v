(** The potential behind Lemmas 3.1, 4.4 and 4.6.

    A vertex has a chance in each phase still to come in which it misses α. Its deficit is the number of its uncolored
    edges beyond its chances. The sum is 0 when an iteration begins, and twice the uncolored edges when it ends. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq path bigop zify.
From Vizing Require Export Progress.Losses Phase.Claims Live.Degrees.
Set Implicit Arguments.
Unset Strict Implicit.

Lemma handshake φ : simple φ -> 2 * uncolored φ <= \sum_(v <- vertices φ) blanks φ v.
Proof.
move=> sφ; pose E := edges_with φ Blank; pose turned (e : edge) := (e.2, e.1).
have -> : 2 * uncolored φ = size (E ++ map turned E) by rewrite size_cat size_map mul2n addnn.
have -> : \sum_(v <- vertices φ) blanks φ v = size [seq (u, v) | u <- vertices φ, v <- across φ u Blank].
  by rewrite size_allpairs_dep sumnE big_map.
have inj : injective turned by case=> ? ? [? ?] [-> ->].
have mem u v : ((u, v) \in map turned E) = ((v, u) \in E) by apply: (mem_map inj E (v, u)).
apply: uniq_leq_size => [|[u v] H].
  rewrite cat_uniq map_inj_uniq // edges_with_uniq // andbT; apply/hasPn => -[u v].
  by rewrite /= mem !mem_edges_with //; case: ltngtP.
have B : paint_of φ u v = Some Blank.
  by move: H; rewrite mem_cat mem !mem_edges_with // (paint_sym sφ v) => /orP[]/andP[_ /eqP].
by apply/allpairsPdep; exists u, v; rewrite mem_vertices mem_across // (@paint_vertex _ _ v) B.
Qed.

Lemma uncolored_square φ : simple φ -> 2 * uncolored φ <= size φ * size φ.
Proof.
move=> sφ; apply: leq_trans (handshake sφ) _.
rewrite -[X in _ * X](size_iota 0 (size φ)) -[size (iota _ _)]sum1_size big_distrr; apply: leq_sum => v _ /=.
rewrite muln1 -(size_iota 0 (size φ)); apply: uniq_leq_size (across_uniq sφ _ _) _ => u.
by rewrite mem_across // paint_sym // mem_vertices => /eqP B; rewrite (@paint_vertex _ _ v) ?B.
Qed.

Lemma sum_count_mem (V L : seq nat) : uniq V -> \sum_(v <- V) count_mem v L <= size L.
Proof.
move=> U; elim: L => [|x L IH] /=; first by rewrite big1.
rewrite big_split -add1n leq_add //; apply: leq_trans (leq_b1 (x \in V)).
rewrite -count_uniq_mem // -sum1_count [X in _ <= X]big_mkcond; apply: leq_sum => v _ /=.
by rewrite eq_sym; case: eqP.
Qed.

Section Deficit.
Variable S : setup.

(** The class C has the colors cs ahead of it. *)
Definition short φ (C : seq vertex) (cs : seq color) v := blanks φ v - (if v \in C then count (misses φ v) cs else 0).

(** The vertices R are those of the later classes. They have every color ahead, and so no deficit. *)
Definition deficit φ C cs (R : seq vertex) := \sum_(v <- vertices (start S) | v \notin R) short φ C cs v.

Lemma deficit_start φ C cs R : {subset vertices (start S) <= R} -> deficit φ C cs R = 0.
Proof. by move=> H; apply: big1_seq => v /andP[/negP + /H]. Qed.

Lemma deficit_end φ C : sound S φ -> 2 * uncolored φ <= deficit φ C [::] [::].
Proof.
case=> /same_size n /handshake/leq_trans H _ _; apply: H; rewrite /vertices n; apply: leq_sum => v _.
by rewrite /short if_same subn0.
Qed.

Lemma deficit_class φ C C' R : sound S φ -> deficit φ C' (iota 1 (palette S)) R <= deficit φ C [::] (C' ++ R).
Proof.
move=> ok; rewrite /deficit big_mkcond [X in _ <= X]big_mkcond; apply: leq_sum => v _.
rewrite mem_cat /short if_same; case: (v \in R); case: (v \in C') => //=.
have := many_missing ok v; rewrite size_filter /blanks; have : Delta S <= palette S by rewrite /palette; case: algo.
by move: (count _ _) => n; arith.
Qed.

(** L lists the vertices that are to blame, each as often as it is. *)
Lemma deficit_le (L : seq vertex) φ ψ C cs ds R : (forall v, short ψ C ds v <= short φ C cs v + count_mem v L) ->
  deficit ψ C ds R <= deficit φ C cs R + size L.
Proof.
move=> H; apply: leq_trans (leq_add (leqnn _) (sum_count_mem L (iota_uniq 0 (size (start S))))).
rewrite /deficit !(big_mkcond (fun v => v \notin R)) -big_split; apply: leq_sum => v _ /=.
by case: ifP.
Qed.

(** When a phase begins, each vertex of V_α uses up a chance. *)
Lemma deficit_phase φ C α cs R : deficit φ C cs R <= deficit φ C (α :: cs) R + size (needy φ C α).
Proof.
apply: deficit_le => v; have : (v \in needy φ C α) <= count_mem v (needy φ C α).
  by rewrite -has_pred1 has_count; case: count.
rewrite mem_needy /short /incomplete /nilp -/(blanks φ v) /=; move: (count _ _) (count _ _) (blanks φ v) => a b c.
by case: (v \in C); case: misses => /=; arith.
Qed.

Lemma deficit_matching φ C α cs R M : sound S φ -> maximal_matching (matchable φ C α) M -> α \notin cs ->
  deficit (land φ [seq (e, Color α) | e <- M]) C cs R <= deficit φ C cs R.
Proof.
move=> ok mx out; rewrite -[X in _ <= X]addn0; apply: (@deficit_le [::]) => v.
rewrite /short ((matching_uncolored ok mx).2 v) addn0 (@eq_in_count _ _ (misses φ v)) ?leq_sub2r ?leq_addr // => c.
by move/(memPn out)/negbTE => ne; rewrite (matching_misses ok mx) ne andbT.
Qed.

Lemma needy_matching φ C α M : sound S φ -> maximal_matching (matchable φ C α) M -> uniq C ->
  size (needy φ C α) <= size (needy (land φ [seq (e, Color α) | e <- M]) C α) + 2 * size M.
Proof.
move=> ok mx U; have -> : 2 * size M = size (ends M) by rewrite size_cat !size_map mul2n addnn.
rewrite -size_cat; apply: uniq_leq_size (filter_uniq _ U) _ => v; rewrite mem_cat !mem_needy (matching_misses ok mx).
rewrite /incomplete /nilp -!/(blanks _ v) ((matching_uncolored ok mx).2 v).
by case: (v \in ends M); rewrite ?orbT // andbF andbT addn0 orbF.
Qed.

(** A join may move an uncolored edge to a vertex whose class is over. *)
Lemma deficit_merge φ C α todo B A cs R : merging S φ C α todo B A ->
  deficit (land φ (join_writes (all_joins B A))) C cs R <= deficit φ C cs R + size (all_joins B A).
Proof.
move=> pre; rewrite -(size_map fst); apply: deficit_le => v; rewrite /short; case: ifP => vC.
  by rewrite (merge_blanks pre vC) (eq_count (fun c => merge_misses pre c vC)) leq_addr.
by rewrite !subn0 count_map -(joined_blanks (merge_joined pre) v) leq_addr.
Qed.

Lemma deficit_line φ C α cs R rs : simple φ -> together S α φ rs -> {in rs, forall r, guided φ α r} ->
  {in rs, forall r, is_normal (fan_of r) -> {in C, forall x, x \notin leaves (fan_of r)}} -> uniq (α :: cs) ->
  deficit (land_repairs φ α rs) C cs R <= deficit φ C cs R + 2 * size rs.
Proof.
move=> sφ T G out /andP[fresh U]; set ψ := land_repairs φ α rs.
have -> : 2 * size rs = size (unzip1 (losses rs)) by rewrite size_map size_cat !size_map mul2n addnn.
apply: deficit_le => v; have := line_blanks sφ T G v; rewrite /short -/ψ; case: ifP => vC; last by arith.
suff : count (misses φ v) cs <= count (misses ψ v) cs + count_mem v (unzip1 (losses rs)).
  by move: (count (misses φ v) cs) (count (misses ψ v) cs) (count_mem v _) => a b c; arith.
rewrite count_map -!size_filter -(size_map snd (filter _ (losses rs))) -size_cat.
apply: uniq_leq_size (filter_uniq _ U) _ => c; rewrite mem_cat !mem_filter => /andP[M cc]; rewrite cc andbT.
case: (boolP (misses ψ v c)) => //= lost; apply/mapP; exists (v, c); rewrite // mem_filter /= eqxx.
by apply: (line_loss sφ T G) => // [r rr N|]; [apply: out | apply/eqP/(memPn fresh)].
Qed.

End Deficit.
