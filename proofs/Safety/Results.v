(** The claims of Model/Safety.v, read off the invariant. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq path zify.
From Vizing Require Export Safety.Facts.
From Vizing Require Import Phase.Reachable.
Set Implicit Arguments.
Unset Strict Implicit.

Lemma done_or_not s : next s = Done \/ next s <> Done.
Proof. by case: next; auto; right. Qed.

Lemma proper_holds : proper_claim repaired.
Proof.
move=> S s C; case: (done_or_not s) => [N|/(state_invariant C)[[]] //].
by case: C => V rep /(reachable_safe V rep); rewrite N => -[].
Qed.

Lemma palette_holds : palette_claim repaired.
Proof.
move=> S s C; case: (done_or_not s) => [N|/(state_invariant C)[[]] //].
by case: C => V rep /(reachable_safe V rep); rewrite N => -[].
Qed.

Lemma intact_holds : intact_claim repaired.
Proof. by move=> S s /state_fans[]. Qed.

Lemma one_edge_holds : one_edge_claim repaired.
Proof.
move=> S s e s' /line_facts/[apply] -[_ [_ _ A Es] ->]; split; last exact: effects_count Es.
by move=> r /A/effect_count; rewrite addn1.
Qed.

Lemma out_degree_holds : out_degree_claim repaired.
Proof.
move=> S s fans β F /state_invariant + N; rewrite /loop_invariant N => -[//|ok [/allP I PA _]] Fn.
split=> [|W]; first exact: conflicts_at_most_one.
move: Fn; rewrite mem_with_beta => /andP[/eqP eF /[dup] Ff /I IF]; have [p P le] := whole_path_exists ok IF.
rewrite /conflicts !(whole_fan_path ok IF _ P) (take_oversize le) size_take_min.
case: (leqP (size p) (reach S)) => [short|long]; last by rewrite ifN ?andbF //; arith.
rewrite geq_min short orbT (take_oversize (leqW short)).
rewrite mem_filter andbC /=; apply: andb_id2l; rewrite mem_with_beta => /andP[/eqP eW Wf]; congr (_ && _).
case: (eqVneq W F) => [->|ne]; first by rewrite eqxx.
by apply: apart_centers; [case/pairwise_apartP: PA => _; apply; rewrite // eq_sym | rewrite eF].
Qed.

Lemma independent_holds : independent_claim repaired.
Proof.
move=> S s e s' /line_facts H; case: (boolP (at_repair_line s)) => [/H[_ [/map_uniq U I _ _] _]|].
  by split=> // r r' rr rr' /(I _ _ rr rr')[].
by rewrite /repairs /at_repair_line; case: next.
Qed.

Lemma effect_footprint S α φ r ψ x c :
  effect S α φ r ψ -> misses ψ x c != misses φ x c -> in_footprint r x (misses ψ x c).
Proof.
move=> E N; rewrite /in_footprint; case: (boolP (x \in _)) => //= xF; case: eqP => //= xf.
case: (boolP (misses ψ x c)) N => [M|M /negPn M'].
  rewrite andbT; apply: contraR => H; rewrite -(effect_same E) ?M // => b e.
  by rewrite b e eqxx in H.
case: (effect_loss E M' M) xF => [[-> _]|/spoke_leaf/leaf_in->|[/ends_at_far]] //; by rewrite center_in.
Qed.

Lemma footprint_holds : footprint_claim repaired.
Proof.
move=> S s e s' x c /line_facts/[apply] -[_ [_ _ A Es] ->]; split=> [r /A/effect_footprint|]; first exact.
elim: {A}(repairs S s e) (phi s) (land_repairs _ _ _) Es => [|r rs IH] φ ψ /=; first by move->; rewrite eqxx.
case=> χ E /IH {}IH; case: (eqVneq (misses ψ x c) (misses χ x c)) IH => [-> _ /(effect_footprint E)-> //|_ -> //].
by rewrite orbT.
Qed.

(** ** Destruction *)

Lemma harms_end S r W : amended S = repaired -> harms S r W ->
  far_end r \in fan_vertices W /\
  (far_end r = center W -> is_sub_reverse W -> far_end r \in leaves W \/ beta W = beta (fan_of r)).
Proof.
move=> rep; rewrite /harms destroysE // => /orP[/hasP[x xW /ends_at_far<-]|/and3P[_ /eqP ? /ends_at_far<-]].
  by split=> [|_ sub]; [apply: weak_in | left; rewrite /weak sub in xW].
by split; auto; apply: center_in.
Qed.

Lemma harms_one S r fans : amended S = repaired -> pairwise apart fans ->
  {in fans, forall W, center W \notin leaves W} -> count (harms S r) fans <= 1.
Proof.
move=> rep PA U; apply: count_apart => // F W /U/negP nF /U/negP nW /(harms_end rep)[xF HF] /(harms_end rep)[xW HW].
apply/negP => /apartP/(_ _ xF xW)[cF cW /(HF cF)[|->]]; first by rewrite cF.
by case/(HW cW) => [|->] //; rewrite cW.
Qed.

Lemma after_repair_size S P r :
  amended S = repaired -> size (members P) <= size (members (after_repair S P r)) + count (harms S r) (members P).
Proof.
move=> rep; rewrite /members !size_cat count_cat !size_filter /destroys_semi rep /=.
have Hw l : size l <= count (fun W => ~~ destroys S r W && ~~ semi_destroys r W) l + count (harms S r) l.
  by rewrite addnC -(count_predC (harms S r) l) leq_add2l; apply: sub_count => W; rewrite /= negb_or.
have Hs l : size l <= count (fun W => ~~ harms S r W) l + count (harms S r) l by rewrite addnC count_predC.
by move: (Hw (waiting P)) (Hs (semi P)); rewrite /harms; arith.
Qed.

Lemma fold_size S rs P : amended S = repaired -> pairwise apart (members P) ->
  {in members P, forall W, center W \notin leaves W} ->
  size (members P) <= size (members (foldl (after_repair S) P rs)) + size rs.
Proof.
move=> rep; elim: rs P => [|r rs IH] P PA U /=; first by rewrite addn0.
have := after_repair_size P r rep; have := harms_one r rep PA U.
have /(_ (fun W h => U W (after_repair_sub h))) := IH _ (apart_part (after_repair_part S P r) PA); arith.
Qed.

Lemma outstanding_shaped S s W : comes_to repaired S s -> W \in outstanding s -> shaped S (phi s) (alpha s) W.
Proof.
move=> C; rewrite mem_cat => /orP[/(allP (intact_holds C))/intact_shaped //|].
move: (state_invariant C); rewrite /loop_invariant /pool_of.
by case: next => // [β cs j P|β P] [] // _ => [[_]|] /midway_semi/allP H /H/and4P[].
Qed.

Lemma outstanding_centers S s : comes_to repaired S s -> {in outstanding s, forall W, center W \notin leaves W}.
Proof. by move=> C W /(outstanding_shaped C)/and3P[/andP[]]. Qed.

Lemma unharmed S s e s' r W : takes repaired S s e s' -> r \in repairs S s e ->
  W \in waiting (pool_of s) -> W != fan_of r ->
  apart (fan_of r) W /\ (~~ harms S r W -> intact S (alone s r) (alpha s) W).
Proof.
move=> T rr Ww ne; have [_ [_ _ /(_ _ rr) E _] _] := line_facts T (repairs_line rr); case: T => C _.
have [/allP/(_ _ Ww) I /pairwise_apartP[_ PA]] := state_fans C; case: C => _ rep _.
have A : apart (fan_of r) W.
  by apply: PA; [apply/acting_outstanding/(repairs_acting rr) | rewrite mem_cat Ww | rewrite eq_sym].
by split=> // /norP[]; apply: (survives E A (intact_shaped I)).
Qed.

Lemma destroys_one_holds : destroys_one_claim repaired.
Proof.
move=> S s e s' /[dup] T [C St]; have [_ PA] := state_fans C; have U := outstanding_centers C; have [V rep _] := C.
split=> [r rr|bs eb par].
  split=> [|W Ww /(unharmed T rr Ww)[] //]; apply: harms_one (pairwise_filter _ PA) _ => // W.
  by rewrite mem_filter => /andP[_ /U].
move: St (state_invariant C) PA U; rewrite eb /step /loop_invariant {1 2 3}/outstanding /pool_of /options /acting.
case N: (next s) => [|||||[]|||[]|β cs j P|||] //; case: ifP => // legal [<-] [//|ok [_ M]] PA U.
set rs := repairs _ _ _; set P' := Pool _ _; have [_ M'] := color_line V rep ok M legal.
have rsE : rs = [seq planned S (phi s) (alpha s) x.1 x.2 | x <- zip [seq F <- waiting P | has_turn β cs j F] bs].
  by rewrite /rs /repairs /acting N.
rewrite -rsE -/P' in M'; have sz : size rs = count (has_turn β cs j) (waiting P).
  by rewrite -size_filter -(line_fans legal) size_map rsE.
have -> : outstanding (goto s (land_repairs (phi s) (alpha s) rs) (after_color S β cs j (foldl (after_repair S) P' rs))) =
    members (foldl (after_repair S) P' rs).
  rewrite /outstanding /pool_of /after_color /=; case A: algo par => // _; case: ifP => // _.
  case: M' => _ + _ + _ _; rewrite /members all_cat; case: semi => //= W l /andP[/and4P[+ _ _ _] _] /and3P[_ + _].
  by rewrite /kind_allowed /is_sub_reverse A; case: kind.
have le F : count_mem F (members P') <= count_mem F (members P).
  by rewrite !count_cat count_mem_filter /=; case: has_turn => /=; arith.
have /(fold_size rs rep (apart_part le PA)) : {in members P', forall W, center W \notin leaves W}.
  by move=> W; rewrite mem_cat mem_filter => H; apply: U; rewrite mem_cat; case/orP: H => [/andP[_]|] ->; rewrite ?orbT.
rewrite {1}/members !size_cat /= size_filter -(count_predC (has_turn β cs j) (waiting P)) -sz.
by rewrite -[count (predC _) _]/(count (fun F => ~~ has_turn β cs j F) (waiting P)); arith.
Qed.

(** ** Sub-reverse fans *)

(** At a vertex that only r touches, the step does what r does. *)
Lemma effects_local S α φ rs ψ r x : effects S α φ rs ψ -> uniq rs -> r \in rs ->
  {in rs, forall q, q != r -> x \notin fan_vertices (fan_of q) /\ x \notin route_vertices q} ->
  exists χ χ', [/\ effect S α χ r χ', misses χ x =1 misses φ x & misses ψ x =1 misses χ' x].
Proof.
have off χ χ' q : effect S α χ q χ' -> x \notin fan_vertices (fan_of q) /\ x \notin route_vertices q ->
    misses χ' x =1 misses χ x.
  move=> E [xF /negP xr] c; apply: (effect_same E) => // [e|b e]; apply: xr; rewrite e ?far_end_in //.
  by rewrite inE beyond_in ?orbT // b (effect_blocked E).
elim: rs φ => // q rs IH φ [χ E Es] /andP[qN U] + H.
have H' : {in rs, forall q, q != r -> x \notin fan_vertices (fan_of q) /\ x \notin route_vertices q}.
  by move=> p ps; apply: H; rewrite inE ps orbT.
case/consP => [e|rr]; last first.
  have [χ1 [χ2 [? B ?]]] := IH _ Es U rr H'; exists χ1, χ2; split=> // c.
  by rewrite B (off _ _ _ E) //; apply: H; rewrite ?mem_head // eq_sym (memPn qN).
exists φ, χ; rewrite e; split=> //; rewrite -e in qN.
elim: rs χ {E IH U H} Es qN H' => [|p rs IH] χ /=; first by move->.
case=> χ' E Es; rewrite inE => /norP[ne N] H c; rewrite (IH χ') // => [|p' ps]; last by apply: H; rewrite inE ps orbT.
by apply: off E _ _; apply: H; rewrite ?mem_head // eq_sym.
Qed.

Lemma siblings_hold : siblings_claim repaired.
Proof.
move=> S s e s' r T rr F w sub; have [_ [/map_uniq U I _ Es] ->] := line_facts T (repairs_line rr).
have N : ~~ is_normal F by rewrite sub_reverse_not_normal.
have [|χ [χ' [E B A]]] := @effects_local _ _ _ _ _ r w Es U rr.
  move=> q qr; rewrite eq_sym => /(I _ _ rr qr)[eβ AF off _].
  by split; [apply: apart_beta (center_in _) | apply/off/mem_head].
split=> [|c /eqP cα /eqP cβ|W Ww ne cw free].
- by rewrite A (effect_alpha E).
- rewrite A -B => M; apply/negPn/negP.
  by case/(effect_loss E M) => [[_ /(_ N)[]]|/spoke_leaf/(shaped_center (effect_shaped E))|[_ []]].
have [/apartP/(_ w (center_in _)) + H] := unharmed T rr Ww ne.
rewrite -{1}cw => /(_ (center_in _))[_ _ _ subW /nesym/eqP/negbTE eβ].
suff ok : ~~ harms S r W by auto.
by case: T => -[_ rep _] _; rewrite /harms destroysE // /weak /semi_destroys subW eβ orbF.
Qed.

Lemma semi_destroyed_holds : semi_destroyed_claim repaired.
Proof.
move=> S s /state_invariant + β P N F; rewrite /loop_invariant N => -[//|_ /midway_semi/allP H] /H/and4P[sub _ sh M].
have [B _] := shaped_reverse sh (negbT (sub_reverse_not_normal sub)); rewrite sub size_map => k; split=> //.
by move=> _ /mapP[[x c] /[dup] /B[? ->] /(shaped_misses sh) ? ->].
Qed.
