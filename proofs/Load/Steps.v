(** What a step does to the ⋆ edges: it adds the blocking edges of its repairs, which lie on disjoint paths. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq path zify.
From Vizing Require Export Model.Load Safety.Facts Phase.Reachable.
Set Implicit Arguments.
Unset Strict Implicit.

(** The ends of edge i of the path P. There are none for i = 0. *)
Definition edge_ends (P : seq vertex) i := if i is j.+1 then [:: nth 0 P j; nth 0 P j.+1] else [::].
Definition blocking_ends r := edge_ends (route_vertices r) (blocked r).
Definition blocks v r := v \in blocking_ends r.

Lemma edge_ends_sub v p i : i <= size p -> {subset edge_ends (v :: p) i <= v :: p}.
Proof. by case: i => // i le x /consP[|/consP[|//]] ->; apply: mem_nth => //; apply: ltnW. Qed.

Lemma cut_ends r x y : blocked r <= size (route r) -> cut r x y ->
  blocking_ends r = [:: x; y] \/ blocking_ends r = [:: y; x].
Proof.
rewrite /cut /blocking_ends /beyond; case B: (blocked r) => [|i] // le; rewrite (far_end_at B le).
by case/is_edgeP => -[<- <-]; [left | right].
Qed.

Lemma max_loadP φ k : reflect (forall v, load φ v <= k) (max_load φ <= k).
Proof.
have -> : (max_load φ <= k) = all (fun v => load φ v <= k) (vertices φ).
  by rewrite /max_load; elim: vertices => //= v l <-; rewrite geq_max.
exact: (@all_rows φ (fun _ row => size [seq a.1 | a <- row & same_paint a.2 Star] <= k)).
Qed.

Lemma no_load φ v : max_load φ = 0 -> load φ v = 0.
Proof. by move/eqP; rewrite -leqn0 => /max_loadP/(_ v); case: load. Qed.

Lemma stars_unwritten φ (ws : seq write) x y : all (fun w => w.2 != Star) ws ->
  paint_of (land φ ws) x y = Some Star -> paint_of φ x y = Some Star.
Proof. by move=> /allP H /paint_from[//|[w /H/eqP ? [_ /esym]]]. Qed.

Lemma quiet_step S s e s' x y : step S s e = Some s' -> ~~ at_repair_line s ->
  paint_of (phi s') x y = Some Star -> paint_of (phi s) x y = Some Star.
Proof.
have colored T (f : T -> edge) c l : all (fun w => w.2 != Star) [seq (f z, Color (c z)) | z <- l] by elim: l.
have joined js : all (fun w => w.2 != Star) (join_writes js).
  by elim: js => //= j js; rewrite /join_writes /= all_cat all_rcons colored.
move=> St Q.
suff [->|[ws ? ->]] : phi s' = phi s \/ exists2 ws, all (fun w => w.2 != Star) ws & phi s' = land (phi s) ws.
- by [].
- exact: stars_unwritten.
move: St Q; rewrite /step /at_repair_line; case: (next s) => [|||||[|V gs] B||B|[|F fans]||||] //; case: e => //.
- by move=> cs; case: (algo S); case: ifP => // _ [<-]; left.
- by case: ifP => // _; case: (algo S) => // -[<-]; left.
- by move=> α c; case: (algo S) => //; case: grow => // F; case: ifP => // _ [<-]; left.
- by move=> new; case: ifP => // _ [<-]; right; eexists; last reflexivity; apply: colored.
- by case=> <-; left; do 2?case: ifP.
- move=> M; case: ifP => // _ [<-]; right; exists [seq (e, Color (alpha s)) | e <- M]; [exact: colored | by case: ifP].
- by move=> cs; case: ifP => // _ [<-]; left.
- by move=> cs; case: ifP => // _; case: (algo S) => -[<-]; auto; right; eexists; try reflexivity; apply: joined.
- by move=> l; case: ifP => // _ [<-]; left.
- by move=> l; case: ifP => // _ [<-]; left.
- by case=> <-; left.
by move=> l; case: ifP => // _ [<-]; left.
Qed.

Lemma blocking_choicesE S φ α F : intact S φ α F -> let p := fan_path φ α F (limit S) in
  blocking_choices S φ α F = [:: 0] \/
  size p = limit S /\ blocking_choices S φ α F = candidates φ (center F) p (rule S).
Proof.
move=> I; rewrite /blocking_choices /=; case: leqP => [|long]; [by left | right].
have -> : fan_path φ α F (limit S) = take (limit S) (fan_path φ α F (limit S).+1).
  by rewrite !(fan_pathE _ I) take_walk.
by rewrite size_take long.
Qed.

Lemma fan_path_uniq S φ α F n : sound S φ -> intact S φ α F -> uniq (center F :: fan_path φ α F n).
Proof.
by move=> ok I; rewrite (fan_pathE _ I); apply: (path_uniq ok (intact_gap I)); apply: walk_alternates ok _ _ _ _.
Qed.

Lemma fan_path_edges S φ α F n : sound S φ -> intact S φ α F ->
  path (fun x y => y \in neighbors φ x) (center F) (fan_path φ α F n).
Proof.
move=> ok I; rewrite (fan_pathE _ I); move: (walk _ _ _ _ _) (walk_alternates ok (center F) (lead α F) (gap α F) n).
move=> p; elim: p (center F) (lead α F) (gap α F) => //= u p IH v a b /andP[/eqP E /IH->].
by rewrite mem_neighbors E.
Qed.

Lemma acting_intact S s β cs j P F : comes_to repaired S s -> next s = Repairing β cs j P -> F \in acting s ->
  intact S (phi s) (alpha s) F.
Proof. by case/state_fans => /allP + _ N; rewrite /acting /pool_of N mem_filter => H /andP[_ /H]. Qed.

Lemma state_graph S s : comes_to repaired S s -> same_graph (phi s) (start S) /\ simple (phi s).
Proof.
case=> V rep /(reachable_safe V rep).
have H : sound S (phi s) /\ loop_invariant S s -> same_graph (phi s) (start S) /\ simple (phi s) by case=> -[].
by case: (next s) => // -[].
Qed.

Lemma limit_pos S : valid S -> 0 < limit S.
Proof. by case=> /and4P[]. Qed.

Lemma limitE S : algo S <> Sequential -> limit S = truncation S.
Proof. by rewrite /limit; case: algo. Qed.

Lemma pathless_repairs S s e r : ~~ is_block e -> r \in repairs S s e -> route r = [::] /\ blocked r = 0.
Proof. by rewrite /repairs; case: (next s) => // [_ _ _ _|_ _]; case: e => // _ /mapP[F _ ->]. Qed.

Section Step.
Variables (S : setup) (s s' : state) (e : event).
Hypothesis T : takes repaired S s e s'.
Local Notation rs := (repairs S s e).

(** A measure of the ⋆ edges grows by no more than each blocking edge alone would add to it. *)
Lemma measure_step (m : coloring -> nat) (hit : pred repair) :
  (forall φ ψ, simple φ -> simple ψ -> (forall x y, paint_of ψ x y = Some Star -> paint_of φ x y = Some Star) ->
     m ψ <= m φ) ->
  (forall φ ψ r, simple φ -> simple ψ -> effect S (alpha s) φ r ψ -> m ψ <= m φ + hit r) ->
  m (phi s') <= m (phi s) + count hit rs.
Proof.
move=> less more; have [[V rep R] St] := T; have [_ sφ] := state_graph T.1.
case: (boolP (at_repair_line s)) => [/(line_facts T)[_ /together_effects + ->]|Q].
  move: (land_repairs _ _ _) => ψ; elim: rs (phi s) sφ => [|r l IH] φ sφ /=; first by move->; rewrite addn0.
  case=> χ E; have sχ := sound_simple _ _ (effect_sound E).
  by move/(IH _ sχ)/leq_trans; apply; rewrite addnA leq_add2r more.
have [_ sψ] := state_graph (And3 V rep (reachable_step R St)).
by apply: leq_trans (leq_addr _ _); apply: less => // x y; apply: quiet_step St Q.
Qed.

Lemma load_step v : load (phi s') v <= load (phi s) v + count (blocks v) rs.
Proof.
apply: (@measure_step (load^~ v)) => [φ ψ sφ sψ H|φ ψ r sφ sψ E].
  by apply: uniq_leq_size (across_uniq sψ _ _) _ => u; rewrite !mem_across // => /eqP/H->.
pose other := if v == head 0 (blocking_ends r) then last 0 (blocking_ends r) else head 0 (blocking_ends r).
rewrite -[X in _ + X](size_nseq _ other) -size_cat; apply: uniq_leq_size (across_uniq sψ _ _) _ => u.
rewrite mem_cat !mem_across // (effect_star E) => /orP[-> //|/(cut_ends (effect_blocked E)) C].
apply/orP; right; rewrite /blocks /other; case: C => ->; rewrite !inE eqxx ?orbT /= inE //.
by case: (eqVneq v u) => [->|].
Qed.

Lemma repair_route r : r \in rs ->
  uniq (route_vertices r) && path (fun x y => y \in neighbors (phi s) x) (center (fan_of r)) (route r) /\
  (0 < blocked r ->
   size (route r) = limit S /\ blocked r \in candidates (phi s) (center (fan_of r)) (route r) (rule S)).
Proof.
move=> rr; case: (boolP (is_block e)) => [|/pathless_repairs/(_ rr)[E ->]]; last by rewrite /route_vertices E.
have [ok _ _] := line_facts T (repairs_line rr); case: T => C + B; move: rr (@acting_intact S s) .
rewrite /repairs /step /options; case: e B => // bs _; case: (next s) => // β cs j P rr /(_ β cs j P _ C erefl).
case: ifP => // + + _; elim: (acting s) bs rr => [|F l IH] [|b bs] //= /consP[->|/IH H] /andP[bF legal] I; last first.
  by apply: H => // W Wl; apply: I; rewrite inE Wl orbT.
have {}I := I _ (mem_head _ _); split.
  by apply/andP; split; [apply: fan_path_uniq ok I | apply: fan_path_edges ok I].
by move: bF => /=; case: (blocking_choicesE I) => [->|[-> ->] //]; rewrite inE => /eqP->.
Qed.

Lemma routes_uniq : uniq (flatten (map route_vertices rs)).
Proof.
case: (boolP (at_repair_line s)) => [/(line_facts T)[_ [/map_uniq + + _ _] _]|]; last first.
  by rewrite /repairs /at_repair_line; case: next.
elim: rs (fun r h => (andP (@repair_route r h).1).1) => // r l IH U /andP[rl Ul] I.
have sub : {subset l <= r :: l} by move=> q ql; rewrite inE ql orbT.
rewrite [flatten _]/= -cat_cons cat_uniq U ?mem_head // IH ?andbT //; [|by move=> q /sub/U|exact: sub_in2 I].
apply/hasPn => x /flatten_mapP[q ql]; apply: (independent_routes (I q r _ _ _)); rewrite ?mem_head ?sub //.
exact: (memPn rl).
Qed.

Lemma one_route v : count (fun r => v \in route_vertices r) rs <= 1.
Proof.
apply: leq_trans (leq_b1 (v \in flatten (map route_vertices rs))); rewrite -(count_uniq_mem _ routes_uniq).
elim: rs => // r l IH; rewrite [flatten _]/= -cat_cons count_cat; apply: leq_add IH.
by rewrite -has_pred1 has_count; case: count.
Qed.

Lemma blocked_range r : r \in rs -> blocked r <= size (route r).
Proof. by case/repair_route => _; case: (posnP (blocked r)) => [-> //|_ [//|_ /candidates_range/andP[]]]. Qed.

Lemma one_blocking v : count (blocks v) rs <= 1.
Proof.
apply: leq_trans (one_route v); rewrite (@eq_in_count _ _ (predI (blocks v) (fun r => v \in route_vertices r))).
  by apply: sub_count => r /andP[].
by move=> r /blocked_range le; apply/esym/andb_idr/edge_ends_sub.
Qed.

End Step.

Lemma run_ind S (P : seq event -> state -> Prop) : P [::] (initial S) ->
  (forall l s e s', run S l = Some s -> P l s -> step S s e = Some s' -> P (rcons l e) s') ->
  forall l s, run S l = Some s -> P l s.
Proof.
move=> P0 PS; elim/last_ind => [s [<-] //|l e IH s']; rewrite /run run_from_rcons -/(run S _).
by case R: run => [s|] //=; apply: PS (IH _ R).
Qed.

Lemma run_step S l s e : run S l = Some s -> run S (rcons l e) = step S s e.
Proof. by rewrite /run run_from_rcons => ->. Qed.

Lemma count_rcons T (a : pred T) l x : count a (rcons l x) = count a l + a x.
Proof. by rewrite -cats1 count_cat /= addn0. Qed.
