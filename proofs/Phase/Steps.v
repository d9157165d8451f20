(** Each line outside the β loop keeps the invariant, and each way into the loop meets its entry condition. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq path zify.
From Vizing Require Export Phase.Merging Phase.Items Phase.Recolor.
Set Implicit Arguments.
Unset Strict Implicit.

Lemma initial_safe S : valid S -> safe S (initial S).
Proof.
case=> /sound_start ok _; have sched : scheduled S (initial S).
  split=> //= + + C /[!inE] /eqP->; rewrite /hops; case: algo => // _ _; exact/spread0/iota_uniq.
by move: sched; rewrite /safe /initial; case E: algo; split=> //; left.
Qed.

Section Steps.
Variables (S : setup) (s : state).
Hypothesis inv : invariant S s.
Let ok := invariant_sound inv.
Let sφ : simple (phi s). Proof. by case: ok. Qed.

Lemma current_phase : V_alpha s != [::] -> spread S (hops S) (current_class s) /\ 0 < alpha s <= palette S.
Proof.
case: (invariant_scheduled inv) => + _; rewrite /V_alpha /current_class /alpha.
by case: phases => //= p l H _; apply/H/mem_head.
Qed.

Lemma V_alpha_spread : V_alpha s != [::] -> spread S (hops S) (V_alpha s).
Proof. by case/current_phase => + _; apply: spread_filter. Qed.

Lemma V_alpha_missing : {in V_alpha s, forall v, missing S (phi s) v (alpha s)}.
Proof.
move=> v vV; have /current_phase[_ R] : V_alpha s != [::] by case: V_alpha vV.
by move: vV; rewrite /missing R mem_needy => /and3P[].
Qed.

Lemma scheduled_goto φ stage : next s <> ColorVertices -> scheduled S (goto s φ stage).
Proof. by case: (invariant_scheduled inv) => P C N; split=> //= F _; apply: C. Qed.

Lemma end_phase_safe φ : next s <> ColorVertices -> algo S <> Sequential -> sound S φ -> safe S (end_phase s φ).
Proof.
case: (invariant_scheduled inv) => P C N A okφ; split=> //.
by split=> [p /mem_behead/P //|F _]; apply: C.
Qed.

Lemma begin_iteration_safe Cs :
  algo S <> Sequential -> {in Cs, forall C, spread S (hops S) C} -> safe S (begin_iteration S s Cs).
Proof.
move=> A H; split=> //; split=> // _ /mem_drop/allpairsP[[C α] [/H sp + ->]].
by rewrite mem_iota add1n ltnS.
Qed.

Lemma color_vertices_safe e s' : next s = ColorVertices -> step S s e = Some s' -> safe S s'.
Proof.
move=> E; have := invariant_stage inv; rewrite /stage_invariant /step E; case: e => // cs [] A; rewrite A;
  case: ifP => // /(classes_spread ok (iota_uniq _ _)) H [<-].
  by split=> //; split=> //; rewrite /hops A => _ _ C /H.
by apply: begin_iteration_safe; rewrite /hops A // => C /H.
Qed.

Lemma while_safe s' : next s = While -> step S s Next = Some s' -> safe S s'.
Proof.
move=> E; case: (invariant_scheduled inv) => _; rewrite /step E => H; case: ifP => // _.
case A: algo => // -[<-]; try by apply: begin_iteration_safe; [ | apply: H]; rewrite ?A.
by split=> //; [apply: scheduled_goto; rewrite E | right].
Qed.

Lemma recolor_safe new s' : next s = While -> step S s (Recolor new) = Some s' -> safe S s'.
Proof.
rewrite /step => ->; case: andP => // -[_ /(recolor_proper ok) P] [<-].
by split; rewrite //= ?simple_land // /same_graph land_graph; case: ok.
Qed.

Lemma for_alpha_safe e s' : next s = ForAlpha -> step S s e = Some s' -> safe S s'.
Proof.
move=> E; have N : next s <> ColorVertices by rewrite E.
have := invariant_stage inv; rewrite /stage_invariant /step E; case: e => // A [<-]; case: ifP => _.
  by split=> //; split=> // F _; apply: (invariant_scheduled inv).2.
case: nilP => [_|/eqP V]; first exact: end_phase_safe.
by case A': algo A => // _; split=> //; try exact: scheduled_goto; split; auto.
Qed.

Lemma matching_safe e s' : next s = Matching -> step S s e = Some s' -> safe S s'.
Proof.
move=> E; have N : next s <> ColorVertices by rewrite E.
have := invariant_stage inv; rewrite /stage_invariant /step E; case: e => // M [A /current_phase[_ R]].
case: ifP => // mx [<-]; have okψ := matching_sound ok mx R; have sat := matching_saturated ok mx.
case: nilP => [_|/eqP V]; first by apply: end_phase_safe => //; case: A => ->.
by case: A => A; rewrite A; split=> //; apply: scheduled_goto.
Qed.

Lemma four_hops_safe e s' : next s = ColorFourHops -> step S s e = Some s' -> safe S s'.
Proof.
move=> E; have := invariant_stage inv; rewrite /stage_invariant /step E; case: e => // cs [A V _].
case: ifP => // H [<-]; split=> //; first by apply: scheduled_goto; rewrite E.
have P : perm_eq (flatten (classes_of (V_alpha s) cs)) (V_alpha s) by case/andP: H => /eqP/classes_partition.
split=> //; right; split=> // [|C]; last exact: classes_spread ok (V_alpha_spread V).1 H.
by apply: contraNneq V => N; move: P; rewrite N => /perm_size/esym/size0nil->.
Qed.

Lemma group_spec V groups B : next s = Growing (V :: groups) B -> {subset V <= V_alpha s} /\ spread S 2 V.
Proof.
move=> E; have := invariant_stage inv; rewrite /stage_invariant E.
case=> /V_alpha_spread + [[a [[-> _] _]]|[_ _ H G _]]; first by rewrite /hops a; split.
split; last exact: (@spread_le _ 2 4 _ isT (H _ (mem_head _ _))).
by move=> v vV; rewrite -(perm_mem (gathered_cover G)) /= !mem_cat vV orbT.
Qed.

(** The fans of an accepted growth are intact, and their centers are the first group. *)
Lemma growth_spec V groups B choices (A := grown S s choices) :
  next s = Growing (V :: groups) B -> legal_growth S s V choices ->
  [/\ perm_eq (map center A) V, {in A, forall F, normal_fan S (phi s) (alpha s) F} & spread S 2 (map center A)].
Proof.
move=> E /andP[+ /(grown_centers ok) Ec]; rewrite -Ec -/(grown S s choices) -/A => P.
have [sub sp] := group_spec E.
split=> // [F FA|]; last exact: spread_perm sp.
by apply: (grown_normal ok FA); apply/V_alpha_missing/sub; rewrite -(perm_mem P) map_f.
Qed.

Lemma growth_merging V groups B choices : algo S <> Basic ->
  next s = Growing (V :: groups) B -> legal_growth S s V choices ->
  merging S (phi s) (current_class s) (alpha s) (flatten groups) B (grown S s choices).
Proof.
move=> nb E /(growth_spec E)[P N _]; have := invariant_stage inv; rewrite /stage_invariant E.
case=> /current_phase[+ _] [[] //|[a _ H G _]]; rewrite /hops a => sp.
split=> //; last exact: spread_perm P (H _ (mem_head _ _)).
by case: G => ? ? C *; split=> //; apply: perm_trans C; rewrite perm_cat2l perm_cat2r.
Qed.

Lemma growing_safe groups B e s' : next s = Growing groups B -> step S s e = Some s' -> safe S s'.
Proof.
move=> E; have N : next s <> ColorVertices by rewrite E.
have := invariant_stage inv; rewrite /stage_invariant /step E; case: groups E => // V groups E.
case: e => // choices; case: ifP => // L [nV [[a _]|[a _ H _ pl]]]; rewrite a => -[<-].
  have [_ NF sp] := growth_spec E L; split=> //; [exact: scheduled_goto | by rewrite /stage_invariant /= a | split].
  - by apply/allP => F /NF/andP[].
  - apply: distinct_pairwise (map_uniq sp.1) _ => F W FA WA /eqP FW.
    by apply: disjoint_apart => x xF /(spread_fans ok NF sp FA WA xF).
  by apply/allP => F /NF/andP[]; rewrite /kind_allowed a /is_normal; case: kind.
have /growth_merging/(_ E L) pre : algo S <> Basic by rewrite a.
have okψ := joined_sound (merge_joined pre); have G := merge_gathered pre; have pl' := merge_plural pre pl.
rewrite /V_alpha -(merge_needy pre) in nV.
case: groups {E pre} H G => [|V' groups] H G; (split=> //; first exact: scheduled_goto); split=> //; first by left.
by right; split=> // C Cs; apply: H; rewrite inE Cs orbT.
Qed.

Lemma picking_safe e s' : next s = Picking -> step S s e = Some s' -> safe S s'.
Proof.
move=> E; have := invariant_stage inv; rewrite /stage_invariant /step E; case: e => // es [a V sat].
case: andP => // -[P /(picked_gathered S sφ sat P)[G K]] [<-].
by split=> //; [apply: scheduled_goto; rewrite E | split=> //; right].
Qed.

Lemma dividing_safe B e s' : next s = Dividing B -> step S s e = Some s' -> safe S s'.
Proof.
move=> E; have := invariant_stage inv; rewrite /stage_invariant /step E; case: e => // ds [V G K].
case: andP => // -[P L] [<-]; split=> //; first by apply: scheduled_goto; rewrite E.
  by rewrite /stage_invariant /=; case: K => -[->].
exact: items_entry (V_alpha_spread V).1 G V_alpha_missing P L K.
Qed.

(** The β loop leaves the schedule alone, so what it keeps of its own invariant is all that is needed. *)
Lemma loop_safe e s' : in_loop s -> step S s e = Some s' -> sound S (phi s') /\ loop_invariant S s' -> safe S s'.
Proof.
move=> L; have N : next s <> ColorVertices by move: L; rewrite /in_loop; case: (next s).
have := invariant_stage inv; move: L; rewrite /in_loop /stage_invariant /step.
case: (next s) => // [[|F fans]|β colors j P|β P] _ A; case: e => //.
- by case=> <- [? _]; apply: end_phase_safe.
- by move=> colors; case: ifP => // _ [<-] [? ?]; split=> //; apply: scheduled_goto.
- move=> bs; case: ifP => // _ [<-]; move: (foldl _ _ _) (land_repairs _ _ _) => Q ψ; rewrite /after_color.
  by case a: algo; try case: ifP => _; case=> ? ?; split=> //; try exact: scheduled_goto; rewrite /stage_invariant /= a.
- by case: ifP => // _ [<-] [? ?]; split=> //; apply: scheduled_goto.
by case=> <- [? ?]; split=> //; apply: scheduled_goto.
Qed.

(** Section 2 grows one fan. *)
Lemma grow_one_spec α choice s' : next s = While -> step S s (GrowOne α choice) = Some s' -> exists F,
  [/\ algo S = Sequential, normal_fan S (phi s) α F, scheduled S s' &
      s' = State (phi s) (iterations s) (classes s) [:: ([:: center F], α)]
                 (Repairing (beta F) [:: (center F, 1)] 1 (Pool [:: F] [::]))].
Proof.
move=> E; rewrite /step E; case a: algo => //; case G: grow => [F|] //; case: ifP => // M [<-].
exists F; split=> //; first by rewrite /normal_fan (grow_intact ok G M); case: (grow_shaped ok α G) => ->.
split=> [p /[!inE] /eqP->|nf _]; last by apply: (invariant_scheduled inv).2; rewrite ?E.
by split; [rewrite /hops a; apply: spread0 | case/andP: M].
Qed.

End Steps.
