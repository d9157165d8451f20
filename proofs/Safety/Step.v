(** The line of one conflict color (Algorithm 1, line 12; Algorithm 2, line 18; Algorithm 4, line 12).
    Its repairs land together, and that comes to the same as one after another. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq path zify.
From Vizing Require Export Safety.Independent Safety.Repair.
Set Implicit Arguments.
Unset Strict Implicit.

Definition members P := waiting P ++ semi P.

(** All that is known of the repairs of a step, on either kind of line. *)
Record together S α φ (rs : seq repair) : Prop := Together {
  together_uniq : uniq (map fan_of rs);
  together_independent : {in rs &, forall r r', r != r' -> independent φ α r r'};
  together_alone : {in rs, forall r, effect S α φ r (land φ (repair_writes φ α r))};
  together_effects : effects S α φ rs (land_repairs φ α rs) }.

Lemma effects_sound S α φ rs ψ : sound S φ -> effects S α φ rs ψ -> sound S ψ.
Proof. by elim: rs φ => [|r rs IH] φ ok /= => [->|[χ /effect_sound /IH]]. Qed.

Lemma effects_count S α φ rs ψ : effects S α φ rs ψ -> uncolored φ = uncolored ψ + size rs.
Proof. by elim: rs φ => [|r rs IH] φ /= => [->|[χ /effect_count-> /IH->]]; rewrite ?addn0 ?addnS. Qed.

Lemma land_repairs_cons φ α r rs : let χ := land φ (repair_writes φ α r) in
  {in rs, repair_writes φ α =1 repair_writes χ α} -> land_repairs φ α (r :: rs) = land_repairs χ α rs.
Proof. by move=> χ /eq_in_map e; rewrite /land_repairs /= land_cat e. Qed.

Lemma after_repair_part S P r F : count_mem F (members (after_repair S P r)) <= count_mem F (members P).
Proof.
rewrite !count_cat !count_mem_filter.
by case: destroys; case: semi_destroys; case: destroys_semi => /=; arith.
Qed.

Lemma after_repair_sub S P r : {subset members (after_repair S P r) <= members P}.
Proof. by move=> F; rewrite -!has_pred1 !has_count => /leq_trans; apply; apply: after_repair_part. Qed.

Lemma midway_after_repair S α φ ψ r colors j P : amended S = repaired -> sound S φ ->
  repaired_by S φ α r ψ -> all (apart (fan_of r)) (members P) ->
  midway S φ α (beta (fan_of r)) colors j P -> midway S ψ α (beta (fan_of r)) colors j (after_repair S P r).
Proof.
move=> rep ok [E D]; rewrite all_cat => /andP[/allP Aw /allP As] [/[dup] Is /allP I /allP Se PA K T Sep].
have I' : all (intact S ψ α) (waiting (after_repair S P r)).
  apply/allP => W; rewrite mem_filter => /andP[/andP[? ?] /[dup] /Aw A /I IW].
  exact: (survives E A (intact_shaped IW)).
split=> //.
- rewrite all_cat; apply/andP; split; apply/allP => W; rewrite mem_filter => /andP[H].
    by move=> /[dup] /As A /Se /[dup] /and4P[_ _ sh _] ?; apply: (stays_semi E A sh).
  by move=> /[dup] /Aw A /I IW; apply: (becomes_semi E A (intact_shaped IW)).
- exact: apart_part (after_repair_part S P r) PA.
- by apply/allP => W /after_repair_sub/(allP K).
- by apply/allP => W; rewrite mem_filter => /andP[_ /(allP T)].
have B U : U \in with_beta (beta (fan_of r)) (waiting (after_repair S P r)) ->
    [/\ bystander S α φ r U, U \in with_beta (beta (fan_of r)) (waiting P) & U \in members P].
  rewrite !mem_with_beta mem_filter mem_cat => /and3P[/eqP e /andP[? ?] Uw]; rewrite e eqxx Uw.
  by split=> //; split; auto.
apply/(separatedP _ _ (effect_sound E) I') => F W /B[BF Fb Fm] /B[BW Wb Wm] ne e.
apply: (stays_clear rep ok E D) => //; last by move/(separatedP _ _ ok Is): Sep; apply.
by case/pairwise_apartP: PA => _; apply=> //; apply: contraNneq ne => ->.
Qed.

Lemma in_turn S α β colors j rs φ P : valid S -> amended S = repaired -> sound S φ -> uniq rs ->
  {in rs, forall r, [/\ ready S φ α r, beta (fan_of r) = β & all (apart (fan_of r)) (members P)]} ->
  {in rs &, forall r r', r != r' -> independent φ α r r'} -> midway S φ α β colors j P ->
  effects S α φ rs (land_repairs φ α rs) /\ midway S (land_repairs φ α rs) α β colors j (foldl (after_repair S) P rs).
Proof.
move=> V rep; elim: rs φ P => [|r rs IH] φ P ok; first by rewrite /land_repairs /= land_nil.
case/andP => rN U H Ind M; have [rd eβ A] := H r (mem_head _ _).
have := one_repair V ok rd; set χ := land _ _ => /[dup] ED [E _].
have tl q : q \in rs -> q \in r :: rs by rewrite inE orbC => ->.
have rd' q : q \in rs -> ready S χ α q.
  move=> /[dup] /(memPn rN) ne /tl /[dup] qr /H[? _ _].
  by apply: (stays_ready ok E) => //; apply: Ind; rewrite ?mem_head // eq_sym.
have -> : land_repairs φ α (r :: rs) = land_repairs χ α rs.
  by apply: land_repairs_cons => q /[dup] /rd' ? /tl/H[? _ _]; apply/esym/(@same_writes S).
have [|||Es M'] := IH χ (after_repair S P r) (effect_sound E) U; last by split=> //; exists χ.
- by move=> q /[dup] /rd' ? /tl/H[_ ? /allP Aq]; split=> //; apply/allP => W /after_repair_sub/Aq.
- by move=> q q' /tl ? /tl ? ?; apply: (stays_independent (sound_simple _ _ ok) E); apply: Ind.
by rewrite -eβ in M *; apply: midway_after_repair ED A M.
Qed.

Section Line.
Variables (S : setup) (α β : color) (colors : seq (vertex * nat)) (j : nat) (φ : coloring) (P : pool) (bs : seq nat).
Hypotheses (V : valid S) (rep : amended S = repaired) (ok : sound S φ) (M : midway S φ α β colors j P).
Let fans := [seq F <- waiting P | has_turn β colors j F].
Let others := Pool [seq F <- waiting P | ~~ has_turn β colors j F] (semi P).
Let rs := [seq planned S φ α x.1 x.2 | x <- zip fans bs].
Hypothesis legal : all2 (fun b choices => b \in choices) bs (map (blocking_choices S φ α) fans).

Lemma line_fans : map fan_of rs = fans.
Proof. by rewrite /rs; elim: fans bs legal => [|F l IH] [|b bs'] //= /andP[_ /IH->]. Qed.

Lemma line_repair r : r \in rs ->
  exists F i, [/\ r = planned S φ α F i, F \in fans & i \in blocking_choices S φ α F].
Proof.
rewrite /rs; elim: fans bs legal => [|F l IH] [|b bs'] //= /andP[B /IH {}IH] /consP[->|/IH[W [i [-> Wl ?]]]].
  by exists F, b; rewrite mem_head.
by exists W, i; rewrite inE Wl orbT.
Qed.

Lemma line_ready r : r \in rs -> ready S φ α r.
Proof.
case/line_repair => F [i [-> + ?]]; rewrite mem_filter => /andP[_ Fw]; case: M => /allP I _ _ /allP K _ _.
by apply: planned_ready; auto; apply: K; rewrite mem_cat Fw.
Qed.

Lemma color_line :
  together S α φ rs /\ midway S (land_repairs φ α rs) α β colors j.+1 (foldl (after_repair S) others rs).
Proof.
case: (M) => Is Se PA K T /(separatedP _ _ ok Is) Sep.
have : pairwise apart (fans ++ members others).
  by apply: apart_part PA => F; rewrite !count_cat !count_mem_filter; case: has_turn => /=; arith.
rewrite pairwise_cat => /and3P[/allrelP Aout /pairwise_apartP[Uf Ain] Ao].
have U : uniq (map fan_of rs) by rewrite line_fans.
have turn F : F \in fans -> [/\ beta F = β, conflict_color colors F = j & F \in with_beta β (waiting P)].
  by rewrite mem_with_beta mem_filter => /andP[/andP[/eqP-> /eqP->] ->]; rewrite eqxx.
have Ind : {in rs &, forall r r', r != r' -> independent φ α r r'}.
  move=> r r' rr rr' ne; have : fan_of r != fan_of r'.
    apply: contraNneq ne; elim: rs U rr rr' => //= q l IH /andP[N U] /consP[->|rl] /consP[->|rl'] e; auto.
      by rewrite e map_f in N.
    by rewrite -e map_f in N.
  move: (line_ready rr) (line_ready rr'); case/line_repair: rr => F [i [-> Ff _]].
  case/line_repair: rr' => W [i' [-> Wf _]] rF rW /(Ain _ _ Ff Wf) A.
  case/turn: Ff => eF cF Fb; case/turn: Wf => eW cW Wb; have e : beta F = beta W by rewrite eF.
  by apply: planned_independent => //; apply: Sep; rewrite ?cF // apart_centers.
have sub : {subset waiting others <= waiting P} by move=> F; rewrite mem_filter => /andP[].
have Io : all (intact S φ α) (waiting others) by apply/allP => F /sub/(allP Is).
have [||Es M'] := @in_turn S α β colors j.+1 rs φ others V rep ok (map_uniq U) _ Ind.
- move=> r /[dup] /line_ready rd /(map_f fan_of); rewrite line_fans => /[dup] /turn[? _ _] Ff.
  by split=> //; apply/allP => W; apply: Aout.
- split=> //.
  + by apply/allP => F; rewrite mem_cat => H; apply: (allP K); rewrite mem_cat; case/orP: H => [/sub|] ->; rewrite ?orbT.
  + by apply/allP => F; rewrite mem_filter /has_turn => /andP[+ /(allP T)]; arith.
  apply/(separatedP _ _ ok Io); apply: sub_in2 Sep => F.
  by rewrite !mem_with_beta => /andP[-> /sub].
by split=> //; split=> // r /line_ready/(one_repair V ok)[].
Qed.

End Line.
