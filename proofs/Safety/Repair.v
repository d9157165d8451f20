(** One repair, in every form (Sections 2.1, 3.1, 4.2 and 4.3).
    Each form comes to the same: block and augment the path, and then shift some spokes L. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq path zify.
From Vizing Require Export Safety.Effect.
Set Implicit Arguments.
Unset Strict Implicit.
Set Default Proof Using "All".

Section Repair.
Variables (S : setup) (φ : coloring) (α : color) (r : repair).
Hypotheses (V : valid S) (ok : sound S φ) (rd : ready S φ α r).
Local Notation F := (fan_of r).
Local Notation v := (center F).
Local Notation β := (beta F).
Local Notation a := (lead α F).
Local Notation b := (gap α F).
Local Notation p := (augmented r).
Local Notation φ1 := (flipped φ a b r).
Local Notation sp := (spokes F).
Let sφ := sound_simple _ _ ok.
Let I := ready_intact rd.
Let sh := intact_shaped I.
Let R := ready_route rd.

Let ok1 : sound S φ1.
Proof. by apply: flipped_sound (shaped_lead sh) _ => //; case/and3P: I. Qed.
Let s1 := sound_simple _ _ ok1.

Definition repaired_by ψ := effect S α φ r ψ /\ (β <> α -> dead_end α r ψ).

(** ** The shift that follows the augmentation *)

Lemma shift_effect L : chained φ1 v L -> uniq (unzip1 L) -> misses φ1 v (last 0 (unzip2 L)) ->
  (forall x c, (x, c) \in L -> [/\ missing S φ1 x c, x \in leaves F & (x, c) \in sp \/ ends_at r x /\ c = α]) ->
  last 0 (unzip2 L) = a -> effect S α φ r (land φ1 (shift v L)).
Proof.
move=> ch U Mv HL la; set ψ := land _ _; have P := paint_shift ok1 ch U; rewrite -/ψ in P.
have [|ok2 cnt] := shift_sound ok1 ch U _ Mv; first by apply/allP => -[x c] /HL[].
have s2 := sound_simple _ _ ok2.
have out x y : x \notin fan_vertices F \/ y \notin fan_vertices F -> paint_of ψ x y = paint_of φ1 x y.
  case: (P x y) => [[z [m [/HL[_ /leaf_in zF _] E _]]]|[]] //.
  by case: E => -[-> ->]; rewrite zF center_in => -[].
have same x c : x \notin fan_vertices F -> misses ψ x c = misses φ1 x c.
  by move=> N; apply/(missesP s2)/(missesP s1) => H y; move: (H y); rewrite out; auto.
have off x y : x <> v -> y <> v -> paint_of ψ x y = paint_of φ1 x y.
  by case: (P x y) => [[z [m [_ ? _]]]|[]] //; arith.
have nv x (l : seq nat) : x \notin v :: l -> x <> v by move=> + e; rewrite e mem_head.
split=> //.
- by rewrite -cnt; apply/esym/uncolored_same => //; apply: flipped_blank ok R.
- exact: route_blocked R.
- by move=> x; rewrite -loose_lead; apply: route_loose ok R x.
- move=> x y N; case: (boolP (x \in fan_vertices F)) (boolP (y \in fan_vertices F)) => xF [] yF; auto;
    right; rewrite out in N; auto; rewrite -linked_lead;
    by split; apply/negPn/negP => H; case: N; [apply: (flipped_unlinked ok R) | apply: (flipped_off ok R)].
- move=> x y; rewrite -linked_lead => l N; rewrite off ?(flipped_off ok R) //; first exact: nv N.
  move=> e; move: l N; rewrite e linked_sym // => /(route_next ok R)[+ ->].
  by rewrite /route_vertices; case: route => // ? ? _; rewrite !inE eqxx orbT.
- by move=> x y xp yp; rewrite off ?(flipped_near ok R) //; [apply: nv xp | apply: nv yp].
- move=> x y; rewrite -(flipped_star ok R); case: (P x y) => [[z [m [/spokeP[i [lt e _]] E ->]]]|[_ _ ->]] //.
  have -> : paint_of φ1 x y = paint_of φ1 v z by case: E => -[-> ->] //; rewrite paint_sym.
  by case/chainedP: ch => _ B C; rewrite e; case: i {e} lt => [|i] lt; rewrite ?B ?C.
- move=> x c M N; case: (boolP (misses φ1 x c)) => M1.
    case: (shift_loss ok1 ch U M1 N) => [/HL[_ _ [?|[? ?]]]|[-> ->]]; [exact: Or32 | apply: Or33 | apply: Or31]; auto.
    by split=> // _; apply/color_lead; left.
  have C : c = α \/ c = β.
    apply/color_lead; case: (c =P a) => [|ca]; auto; case: (c =P b) => [|cb]; auto.
    by rewrite (flipped_other ok R) ?M in M1.
  case: (x =P v) => xv; first exact: Or31.
  by apply: Or33; split=> //; apply: contraR M1 => E; apply: (flipped_keep ok R).
- by move=> x c N ? ?; rewrite same // (flipped_same ok R) //; apply: nv N.
- by move=> x c N E; rewrite same // (flipped_end ok R) // swap_lead.
move=> /negbTE N; case/chainedP: (ch) => k0 _ _; apply/(missesPn s2); exists (x_ L (size L).-1).
rewrite (shift_spoke ch U (mem_spoke _)); last by arith.
by rewrite -last_ms la /lead N.
Qed.

(** ** Every form but Case 2: only the last color of L is one of the path's, and its leaf is off the path *)

Section Plain.
Variable L : seq (vertex * color).
Hypotheses (ch : chained φ v L) (U : uniq (unzip1 L)) (sub : {subset L <= sp}).
Hypotheses (la : m_ L (size L).-1 = a) (early : forall i, i.+1 < size L -> m_ L i <> a).
Hypothesis (free : ~~ ends_at r (x_ L (size L).-1)).

Let neither i : i.+1 < size L -> m_ L i <> a /\ m_ L i <> b.
Proof.
move=> lt; split=> [|e]; first exact: early.
by case/chainedP: ch => _ _ /(_ _ lt); rewrite e; apply: (missesP sφ (route_center R)).
Qed.

Let unlinked x : x \in unzip1 L -> ~~ linked φ a b v x.
Proof.
case/chainedP: ch => _ B C /leafP[[|i] lt ->]; apply/linkedP => -[c]; rewrite ?B ?C // => -[<-].
by have := neither lt; arith.
Qed.

Let unwritten x y : written (shift v L) x y -> ~~ linked φ a b x y.
Proof. by rewrite written_shift => /orP[]/andP[/eqP-> /unlinked]; rewrite // linked_sym. Qed.

Let ch1 : chained φ1 v L.
Proof.
case/chainedP: ch => k0 B C; apply/chainedP; split=> // [|i lt];
  by rewrite (flipped_unlinked ok R) ?unlinked ?mem_leaf ?C.
Qed.

Lemma plain_commute : land (land φ (cut_writes r)) (shift v L ++ augment φ α β v p) = land φ1 (shift v L).
Proof.
rewrite -augment_lead land_commute ?land_cat ?simple_land // => x y /unwritten.
by apply: contra => /(augment_written sφ (augmented_alternates ok R))[].
Qed.

Lemma plain_repair : repaired_by (land φ1 (shift v L)).
Proof.
have last_spoke x c : (x, c) \in L -> c <> a /\ c <> b \/ ~~ ends_at r x.
  case/spokeP => i [lt -> ->]; case: (ltnP i.+1 (size L)) => [/neither|?]; [left | right] => //.
  by rewrite (_ : i = (size L).-1) //; arith.
have nv x c : (x, c) \in L -> x <> v by move/sub/spoke_leaf/(shaped_center sh).
split=> [|βα].
  apply: shift_effect; rewrite ?last_ms ?la ?(flipped_center ok R) // => x c /[dup] xc /sub xs.
  split; [|exact: spoke_leaf xs | by left]; case/andP: (shaped_missing sh xs) => range M; apply/andP; split=> //.
  by case: (last_spoke _ _ xc) => [[? ?]|?]; [rewrite (flipped_other ok R) | apply: (flipped_keep ok R) (nv _ _ xc) _ _].
exists (far_end r); split; [|by right|].
  have C : turn b a (size p) = a \/ turn b a (size p) = b by have := turn_cases b a (size p); arith.
  apply: (@loose_missing _ _ _ _ (turn b a (size p))); last exact/color_lead.
  apply/negPn/negP => /(shift_loss ok1 ch1 U (flipped_far ok R))[xc|[e]].
    case: (last_spoke _ _ xc) => [|/negP[]]; first by arith.
    apply: (route_loose ok R); last exact: loose_missing (shaped_misses sh (sub xc)) C.
    by case/consP: (far_end_in r) => // /(nv _ _ xc).
  have := path_uniq ok (route_center R) (augmented_alternates ok R); move: e; rewrite last_ms la /far_end.
  case: p => [|y q] /= e; last by rewrite -{1}e mem_last.
  by rewrite /turn /lead /gap /=; case: is_normal; arith.
move=> C HC; have A : alternates (land φ1 (shift v L)) b a v p.
  apply: alternates_frame (flipped_alternates ok R) => x y _ _ l; apply: paint_unwritten.
  by apply: contraL l => /unwritten N; rewrite linkedC /linked (flipped_unlinked ok R).
have H : {in v :: p, forall x, C x = C v}.
  by apply: alternates_connected A => x y; rewrite linkedC linked_lead; apply: HC.
by move=> x /H->; rewrite (H _ (mem_last _ _)).
Qed.

End Plain.

(** ** A normal fan *)

Section Normal.
Hypothesis N : is_normal F.
Local Notation j := (index β (unzip2 sp)).
Local Notation k := (size sp).

Let aE : a = β. Proof. by rewrite /lead N. Qed.
Let bE : b = α. Proof. by rewrite /gap N. Qed.
Let k0 := shaped_size sh.
Let Usp : uniq (unzip1 sp) := shaped_uniq sh.
Let first_blank : paint_of φ v (x_ sp 0) = Some Blank.
Proof. by case: (shaped_normal sh N) => /chainedP[]. Qed.
Let next_color i : i.+1 < k -> paint_of φ v (x_ sp i.+1) = Some (Color (m_ sp i)).
Proof. by case: (shaped_normal sh N) => /chainedP[_ _ C] _ _; apply: C. Qed.
Let mk : m_ sp k.-1 = β. Proof. by case: (shaped_normal sh N). Qed.
Let βin : β \in unzip2 sp.
Proof. by rewrite -mk -nth_ms mem_nth // size_map; arith. Qed.
Let jk : j < k. Proof. by rewrite -(size_map snd) index_mem. Qed.
Let mj : m_ sp j = β. Proof. by rewrite -nth_ms nth_index. Qed.

Lemma prefix_repair : ~~ ends_at r (x_ sp j) ->
  land (land φ (cut_writes r)) (shift v (take j.+1 sp) ++ augment φ α β v p) = land φ1 (shift v (take j.+1 sp)) /\
  repaired_by (land φ1 (shift v (take j.+1 sp))).
Proof.
move=> free; set L := take _ _; have sz : size L = j.+1 by rewrite size_takel.
have xL i : i <= j -> x_ L i = x_ sp i by move=> le; rewrite /x_ nth_take.
have mL i : i <= j -> m_ L i = m_ sp i by move=> le; rewrite /m_ nth_take.
have ch : chained φ v L.
  by apply/chainedP; rewrite sz xL //; split=> // i lt; rewrite xL ?mL ?next_color //; arith.
have early i : i.+1 < size L -> m_ L i <> a.
  by rewrite sz ltnS => lt; rewrite mL 1?ltnW // aE -nth_ms; apply/eqP/negbT/(before_find 0 lt).
have U : uniq (unzip1 L) by rewrite /unzip1 map_take take_uniq.
have sub : {subset L <= sp} by move=> s /mem_take.
have la : m_ L (size L).-1 = a by rewrite sz /= mL // aE.
rewrite -xL // -[X in x_ L X]/(j.+1.-1) -sz in free.
by split; [apply: plain_commute | apply: plain_repair].
Qed.

(** Case 2. The path is v, x_{j+1}, …, x_j. Afterwards it is x_k, v, x_j, …, x_{j+1}. *)
Lemma second_case : j.+1 < k -> ends_at r (x_ sp j) -> let L := set_nth (0, 0) sp j (x_ sp j, α) in
  land (land φ (cut_writes r)) (augment φ α β (head v p) (behead p) ++ shift v L) = land φ1 (shift v L) /\
  repaired_by (land φ1 (shift v L)).
Proof.
move=> lt E L; have sz : size L = k by rewrite size_set_nth; apply/maxn_idPr.
have xL i : x_ L i = x_ sp i by rewrite /x_ nth_set_nth /=; case: eqP => // ->.
have mL i : m_ L i = if i == j then α else m_ sp i by rewrite /m_ nth_set_nth /=; case: eqP.
have lv : unzip1 L = unzip1 sp by apply: (@eq_from_nth _ 0) => [|i _]; rewrite ?size_map ?nth_leaves.
have U : uniq (unzip1 L) by rewrite lv.
have ej := next_color lt; rewrite mj in ej; set z := x_ sp j.+1 in ej.
have not_α i : i.+1 < k -> m_ sp i <> α.
  by move=> /next_color + e; rewrite e -bE; apply: (missesP sφ (route_center R)).
have not_β i : i.+1 < k -> i <> j -> m_ sp i <> β.
  by move=> l + e; have := next_color l; rewrite e => /(sound_inj ok ej)/(leaf_inj Usp lt l); arith.
have [q pE] : exists q, p = z :: q.
  case: (@route_next _ _ _ _ _ ok R z); first by rewrite /linked ej aE eqxx.
  by case/ends_atP: E => B _ _; rewrite /augmented B; case: route => //= y q _ ->; exists q.
have /andP[/eqP e1 A1] : (paint_of φ1 v z == Some (Color b)) && alternates φ1 a b z q.
  by have := flipped_alternates ok R; rewrite pE.
have nv i : i < k -> x_ sp i <> v by move/mem_leaf/(shaped_center sh).
have ch : chained φ1 v L.
  apply/chainedP; rewrite sz xL; split=> // [|i l]; first by rewrite (flipped_unlinked ok R) // /linked first_blank.
  rewrite xL mL; case: eqP => [->|ij]; first by rewrite e1 bE.
  rewrite (flipped_unlinked ok R) ?next_color //; apply/linkedP => -[c]; rewrite next_color // aE bE => -[<-].
  by have := not_α _ l; have := not_β _ l ij; arith.
have la : last 0 (unzip2 L) = a by rewrite last_ms sz mL aE ifN //; arith.
split; last split.
- rewrite /flipped -!land_cat; rewrite 2!(land_cat _ (cut_writes r)) augment_lead pE.
  by rewrite [in RHS]/= land_overwritten ?simple_land //
    /written has_cat -!/(written _ _ _) written_shift eqxx lv mem_leaf ?orbT.
- apply: shift_effect; rewrite ?la ?(flipped_center ok R) // => x c /spokeP[i []]; rewrite sz xL mL => l -> ->.
  case/andP: (shaped_missing sh (mem_spoke l)) => range M; case: eqP => [ij|ij].
    split; [|exact: mem_leaf | by right; rewrite ij]; apply/andP; split; first by rewrite -bE; case/and3P: I.
    by move: M; rewrite ij mj (flipped_end ok R) // swap_lead swapL.
  split; [|exact: mem_leaf | by left; apply: mem_spoke]; apply/andP; split=> //.
  apply: (flipped_keep ok R) (nv _ l) _ M; apply/negP => /ends_at_far; rewrite -(ends_at_far E).
  by move/(leaf_inj Usp l jk).
set ψ := land _ _; have s2 : simple ψ by apply: simple_land.
move=> βα; exists z; split; [|by left; apply/leaf_in/mem_leaf|].
  apply/orP; left; apply/(missesP s2) => y; case: (paint_shift ok1 ch U z y) => [[x [m [+ e ->]]] [ma]|[_ H ->] e].
    have -> : x = z by have := nv _ lt; rewrite -/z; arith.
    case/spokeP => i [l]; rewrite xL mL; rewrite sz in l => /(leaf_inj Usp lt l) <-; rewrite ifN ?ma; last arith.
    case: (ltnP j.+2 k) => [/not_α|?]; first arith.
    by rewrite (_ : j.+1 = k.-1) ?mk; arith.
  have /H : y = v by apply: sound_inj ok1 e _; rewrite paint_sym // e1 bE.
  by rewrite lv mem_leaf.
move=> C HC; have /andP[vq _] := path_uniq ok (route_center R) (augmented_alternates ok R); rewrite pE in vq.
have H : {in z :: q, forall x, C x = C z}.
  apply: (@alternates_connected ψ a b) => [x y|]; first by rewrite linked_lead; apply: HC.
  apply: alternates_frame A1 => x y xq yq _; apply: paint_unwritten; rewrite written_shift.
  by rewrite (negbTE (memPn vq _ xq)) (negbTE (memPn vq _ yq)).
move=> x; rewrite pE => /consP[->|/H //]; rewrite (HC v (x_ sp j)).
  by apply: H; rewrite (ends_at_far E) /far_end pE /= mem_last.
have /mem_spoke : j < size L by rewrite sz.
by rewrite xL mL eqxx /linked => /(shift_spoke ch U)->; rewrite eqxx.
Qed.

Lemma normal_repair : repaired_by (land φ (repair_writes φ α r)).
Proof.
rewrite /repair_writes N -/(cut_writes r) land_cat /leaf nth_leaves.
have endE : (blocked r == 0) && (far_end r == x_ sp j) = ends_at r (x_ sp j).
  rewrite /ends_at /far_end /augmented; case: blocked => //; case: route => //=.
  by apply/eqP/nesym/(shaped_center sh)/mem_leaf.
case: eqP => [e|ne]; last first.
  rewrite endE; case: ifPn => [E|/prefix_repair[-> //]].
  by case: (second_case _ E) => [|-> //]; arith.
have [_ _] := shaped_normal sh N; rewrite e ltnn orbF => /(missesP sφ) M.
have r0 : route r = [::] by move: (route_alternates R); case: route => //= y q; rewrite aE => /andP[/eqP/M].
case: prefix_repair; first by rewrite /ends_at r0 andbF.
by rewrite e take_size {1}augmented_take r0 cats0 => ->.
Qed.

End Normal.

(** ** A sub-reverse fan or an αβ-edge *)

(** In a bipartite graph the path of an αβ-edge does not end at its leaf: it would close an odd cycle. *)
Lemma path_avoids_edge x : algo S = Bipartite -> ~~ is_normal F -> x \in leaves F -> ~~ ends_at r x.
Proof.
case: V => _ /[apply] -[side sides] N /mapP[[y c] yc /= ->]; apply/negP => /ends_atP[_ p0 E].
have [/(_ _ _ yc)[B ca] _ _] := shaped_reverse sh N.
have {}sides : splits φ side.
  move: sides; rewrite /splits /vertices (same_size (sound_graph _ _ ok)); apply: sub_all => u.
  by rewrite (same_neighbors (sound_graph _ _ ok)).
have := alternates_sides sides (route_alternates R); have := path_has_last ok (route_center R) (route_alternates R) p0.
rewrite -E /turn; case: odd; first by rewrite /lead (negbTE N) -ca (shaped_misses sh yc).
have e : paint_of φ v y by rewrite B.
move: (allP sides v); rewrite mem_vertices (paint_vertex e) addbF => /(_ isT)/allP/(_ y).
by rewrite mem_neighbors => /(_ e) + _ same; rewrite same eqxx.
Qed.

Lemma reverse_repair : ~~ is_normal F -> repaired_by (land φ (repair_writes φ α r)).
Proof.
move=> N; rewrite /repair_writes (negbTE N) -/(cut_writes r) !land_cat -augment_lead -/φ1 /leaf !nth_leaves.
set x := if _ then _ else _; have [H _ k] := shaped_reverse sh N; have k0 := shaped_size sh.
have [i [lt xi free]] : exists i, [/\ i < size sp, x = x_ sp i & ~~ ends_at r x].
  rewrite /x; case: (ltnP 1 (size sp)) => k1; rewrite ?andbT ?andbF; last first.
    exists 0; split=> //; apply: path_avoids_edge; rewrite ?mem_leaf //.
    by move: (ready_kind rd) N k; rewrite /kind_allowed /is_normal /is_sub_reverse; case: algo; case: kind => //; arith.
  case: eqP => e; [exists 1 | exists 0]; split=> //; apply/negP => /ends_at_far/esym //.
  by rewrite e => /(leaf_inj (shaped_uniq sh) k0 k1).
have := mem_spoke lt; rewrite -xi => /[dup] /H[B ->] xs.
apply: plain_repair; rewrite //= ?B //; last by rewrite /lead (negbTE N).
by move=> s; rewrite inE => /eqP->.
Qed.

Theorem one_repair : repaired_by (land φ (repair_writes φ α r)).
Proof. by case: (boolP (is_normal F)); [apply: normal_repair | apply: reverse_repair]. Qed.

End Repair.
