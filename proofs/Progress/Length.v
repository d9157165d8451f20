(** The length of a run: its iterations, its events [Block], and all its events. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq path zify.
From Vizing Require Export Progress.Iterations.
From Vizing Require Safety.Sequential.
Set Implicit Arguments.
Unset Strict Implicit.

Lemma intact_beta S φ α F : intact S φ α F -> 0 < beta F <= palette S.
Proof. by case/andP => /shaped_lead; rewrite /lead; case: ifP => // _ _ /andP[]. Qed.

Lemma least_beta_in F fans : least_beta (F :: fans) \in map beta (F :: fans).
Proof.
suff /(_ (beta F) (map beta (F :: fans)))/consP[E|//] : forall d l, foldr minn d l \in d :: l.
  by rewrite [least_beta _]E mem_head.
move=> d l; elim: l => [|x l] /=; rewrite ?mem_head // /minn; case: ifP => _; rewrite !inE ?eqxx ?orbT //.
by case/orP => ->; rewrite ?orbT.
Qed.

(** A measure that each event lowers by its cost. A [Block] costs 1, and any other event costs o. *)
Section Measure.
Variables (S : setup) (o : bool).
Hypotheses (V : valid S) (rep : amended S = repaired) (A : algo S <> Sequential).
Local Notation p := (palette S).
Local Notation per_beta := (3 + 2 * o).

Definition cost e : nat := is_block e || o.

(** The values of β from the least of these fans up. *)
Definition betas_left fans := foldr maxn 0 [seq p.+1 - beta F | F <- fans].

Lemma betas_left_le fans k : (betas_left fans <= k) = all (fun F => p.+1 - beta F <= k) fans.
Proof. by elim: fans => //= F l <-; rewrite -geq_max. Qed.

Definition phase_left s :=
  match next s with
  | Matching => per_beta * p + o * (4 * Delta S ^ 4 + 4)
  | ColorFourHops => per_beta * p + o * (4 * Delta S ^ 4 + 3)
  | Growing groups _ => per_beta * p + o * (size groups + 2)
  | Picking => per_beta * p + 3 * o
  | Dividing _ => per_beta * p + 2 * o
  | ForBeta fans => per_beta * betas_left fans + o
  | Repairing β _ j _ => per_beta * (p - β) + (4 - j) + 2 * o
  | RepairingSemi β _ => per_beta * (p - β) + 2 * o
  | _ => 0
  end.

Lemma phase_falls s e s' : reachable S s -> in_phase s -> step S s e = Some s' ->
  cost e + phase_left s' <= phase_left s.
Proof.
move=> R + /[dup] St; have inv := stepping_invariant V rep R St; have [ok _ _] := inv.
have enter φ α fans : entry S φ α fans -> betas_left fans <= p.
  by case=> I _ _; rewrite betas_left_le; apply: sub_all I => F /intact_beta; arith.
have later φ α β cs P : midway S φ α β cs 4 P -> betas_left (waiting P) <= p - β.
  by move/midway_turn; rewrite betas_left_le; apply: sub_all => F; arith.
have := step_safe V rep inv St; rewrite /in_phase /loop_invariant /step {2}/phase_left /options /cost.
case N: (next s) => [|||||[|G gs] B||B|[|F fans]|β cs j P|β P||] // + + _; case: e {St} => //.
- move=> M _ _; case: ifP => // _ [<-]; case: ifP => _; last case: algo;
    by rewrite /phase_left /=; move: (_ ^ 4) => d; clear; case: o; arith.
- move=> cs _ _; case: ifP => // /size_classes + [<-]; rewrite /phase_left /=.
  by move: (_ ^ 4) => d; clear; case: o; arith.
- move=> ch + _; case: ifP => // _; case: algo => /[swap] -[<-];
    try by move=> _; rewrite /phase_left /=; clear; case: gs => /=; case: o; arith.
  by move=> /invariant_loop/enter; rewrite /phase_left /=; clear; case: o; arith.
- by move=> es _ _; case: ifP => // _ [<-]; rewrite /phase_left /=; clear; arith.
- move=> ds + _; case: ifP => // _ /[swap] -[<-] /invariant_loop/enter.
  by rewrite /phase_left /=; clear; case: o; arith.
- by move=> _ _ [<-]; rewrite /phase_left /= addn0 leq_addl.
- move=> cs _ [/allP I _ _]; case: ifP => // _ [<-]; rewrite /phase_left /=.
  have /mapP[W Wf ->] := least_beta_in F fans; have := leqnn (betas_left (F :: fans)).
  by rewrite betas_left_le => /allP/(_ _ Wf); have := intact_beta (I _ Wf); clear; case: o; arith.
- move=> bs _ [j3 M]; rewrite /repairs /acting N; case: ifP => // legal [<-]; have [_] := color_line V rep ok M legal.
  rewrite /phase_left /after_color /=; case: (ltnP j 3) => [lt _|ge]; first by move: lt; case: algo; clear; arith.
  have -> : j = 3 by move: j3 ge; clear; arith.
  by move/later; rewrite /planned; move: (foldl _ _ _) => Q; case: algo; clear; case: o; arith.
- by move=> _ _; case: ifP => // _ [<-]; rewrite /phase_left /=; clear; arith.
by move=> _ /later + [<-]; rewrite /phase_left /=; clear; case: o; arith.
Qed.

Definition per_phase := per_beta * p + o * (4 * Delta S ^ 4 + 5).
Definition per_iteration := max_phases S * per_phase + 3 * o.

Definition measure s :=
  let later := (max_iterations S - (iterations s).+1) * per_iteration + o in
  if in_phase s then phase_left s + (size (phases s)).-1 * per_phase + o + later
  else match next s with
  | ForAlpha => size (phases s) * per_phase + o + later
  | ColorVertices =>
      if algo S is Faster then max_phases S * per_phase + 2 * o + later
      else (max_iterations S - iterations s) * per_iteration + 2 * o
  | While => (max_iterations S - iterations s) * per_iteration + o
  | _ => 0
  end.

Lemma measure_falls s e s' : reachable S s -> step S s e = Some s' -> cost e + measure s' <= measure s.
Proof.
move=> R St; rewrite {2}/measure; case: ifPn => I.
  have := phase_falls R I St; move: (cost e) (phase_left s) => c l.
  case: (phase_move A I St) => [[φ -> _]|[-> _]|[E I']]; rewrite /measure ?I' 1?E /= ?size_behead.
  - by move: (_ * per_phase) (_ * per_iteration) => a b; clear; arith.
  - by move: (_ * per_phase) (_ * per_iteration) => a b; clear; arith.
  by move: (_ * per_phase) (_ * per_iteration) => a b; clear; arith.
have [+ /negbTE nb] := outer_moves V rep A R I St; rewrite /cost nb /=.
have [+ _] := iterations_invariant V rep A (reachable_step R St).
have one : iterations s + 1 <= max_iterations S -> (max_iterations S - iterations s) * per_iteration =
    max_phases S * per_phase + 3 * o + (max_iterations S - (iterations s).+1) * per_iteration.
  by rewrite addn1 => /subnSK<-.
move=> /[swap] -[Cs -> -> -> _|-> a _|Cs N [few _]|φ ->|-> ->|-> + _|->]; rewrite /measure /busy /=.
- by move: (_ * per_iteration) => a; clear; arith.
- by rewrite a => /one->; move: (_ * per_phase) (_ * per_iteration) => x y; clear; arith.
- set l := drop _ _; have : size l * per_phase <= max_phases S * per_phase.
    by rewrite leq_mul // size_drop size_allpairs size_iota (leq_trans (leq_subr _ _)) // leq_mul.
  move: (size l * _) => x + /one E; case: N => -[-> a]; rewrite ?a ?E;
    by move: (_ * per_phase) (_ * per_iteration) => y z; clear; arith.
- by move=> _; rewrite addn0 leq_addl.
- by move: (_ * per_iteration) => a; clear; arith.
- case: phases => //= _ l _ _; rewrite mulSn {2}/per_phase.
  by move: (size l * _) (_ * per_iteration) (_ ^ 4) => x y d; clear; case: o; arith.
case E: (phases s) => [|ph l] // _ _; rewrite /in_phase /phase_left /first_line /=.
rewrite (mulSn (size l)); move: (size l * _) => x.
by case: algo => /=; move: (_ * per_iteration) => y; rewrite /per_phase; move: (_ ^ 4) => d; clear; case: o; arith.
Qed.

Lemma run_cost events s : run S events = Some s ->
  count (fun e => is_block e || o) events <= max_iterations S * per_iteration + 2 * o.
Proof.
move=> ran; apply: (@leq_trans (measure (initial S))); last first.
  by rewrite /measure /in_phase /initial /=; case: algo; rewrite subn0 leq_add2l // leq_pmull.
apply: leq_trans (leq_addr (measure s) _) _; elim/last_ind: events s ran => [_ [<-] //|l e IH s'].
rewrite /run run_from_rcons -/(run S l); case ran: run => [s|] //= St; apply: leq_trans (IH _ ran).
by rewrite -cats1 count_cat /= addn0 -addnA leq_add2l; apply: measure_falls St; exists l.
Qed.

End Measure.

(** Section 2 has no iterations, and takes two events for each edge. *)
Lemma sequential_length S events s : valid S -> amended S = repaired -> algo S = Sequential -> run S events = Some s ->
  iterations s = 0 /\
  match next s with
  | While => size events + 2 * uncolored (phi s) = 2 * uncolored (start S)
  | Repairing _ _ _ _ => size events + 2 * uncolored (phi s) = 2 * uncolored (start S) + 1 /\ size (acting s) = 1
  | Done => size events <= 2 * uncolored (start S) + 1
  | _ => False
  end.
Proof.
move=> V rep A; elim/last_ind: events s => [_ [<-]|l e IH s']; first by rewrite /= A.
rewrite /run run_from_rcons -/(run S l) size_rcons; case ran: run => [s|] //= St.
have C : comes_to repaired S s by split=> //; exists l.
have [it] := IH _ ran; move: (St) (line_facts (conj C St)) (intact_holds C); rewrite /step /at_repair_line /pool_of.
case N: (next s) => [|||||[]|||[]|β cs j P|||] //.
  move=> + _ _ cnt; rewrite A; case: e {St} => //; first by case: ifP.
    move=> α choice; case: grow => // F; case: ifP => // _ [<-].
    by split=> //=; rewrite /acting /= /has_turn /conflict_color /= !eqxx; split=> //; move: cnt; clear; arith.
  by move=> new; case: ifP => // _ [<-]; split=> //=; move: cnt; clear; arith.
move=> + /(_ isT)[ok /together_effects/effects_count + _] /allP Is [cnt]; case Ac: (acting s) => [|F []] // + + _.
have /Is/(Sequential.never_blocked A ok) B : F \in waiting P.
  by move: (mem_head F [::]); rewrite -Ac /acting N mem_filter => /andP[].
rewrite /options Ac /= B; case: e {St} => // -[|[|b] [|]] //; rewrite /repairs N Ac /after_color A /= => -[<-] /= E.
by split=> //; move: cnt E; clear; arith.
Qed.

Lemma sequential_or_not S : algo S = Sequential \/ algo S <> Sequential.
Proof. by case: algo; auto; right. Qed.

Theorem iterations_bounded S s : valid S -> amended S = repaired -> reachable S s -> iterations s <= max_iterations S.
Proof.
move=> V rep; case: (sequential_or_not S) => [A [l /(sequential_length V rep A)[-> _]] //|A].
by case/(iterations_invariant V rep A) => + _; apply/leq_trans/leq_addr.
Qed.

Theorem none_left S s : valid S -> amended S = repaired -> reachable S s ->
  next s = While -> iterations s = max_iterations S -> uncolored (phi s) = 0.
Proof.
move=> V rep R N it; case: (sequential_or_not S) => A.
  by case: R it => l /(sequential_length V rep A)[-> _]; rewrite /max_iterations /progress_divisor A.
case: (posnP (uncolored (phi s))) => // U.
have [s' /(reachable_step R)/(iterations_invariant V rep A)[+ _] E] :
    exists2 s', step S s Next = Some s' & iterations s' + busy S s' = iterations s + 1.
  by rewrite /step /busy N U; case: algo A => // _; eexists; try reflexivity.
by rewrite E it addn1 ltnn.
Qed.

Theorem blocks_bounded S events s : valid S -> amended S = repaired -> algo S <> Sequential ->
  run S events = Some s -> count is_block events <= max_steps S.
Proof.
move=> V rep A /(run_cost false V rep A); rewrite (eq_count (fun e => orbF (is_block e))) => /leq_trans; apply.
rewrite /per_iteration /per_phase /max_steps /steps_per_beta /= !muln0 mul0n !addn0 mulnCA leq_mul //.
by case: algo; clear; lia.
Qed.

Theorem events_bounded S events s : valid S -> amended S = repaired -> run S events = Some s ->
  size events <= max_events S.
Proof.
move=> V rep; rewrite /max_events; case: (sequential_or_not S) => A.
  by case/(sequential_length V rep A) => _; rewrite A; case: next => // [|_ _ _ _ [+ _]]; clear; arith.
move/(run_cost true V rep A); rewrite (eq_count (fun e => orbT (is_block e))) count_predT.
by rewrite /per_iteration /per_phase /= mul1n addnA; case: algo A.
Qed.
