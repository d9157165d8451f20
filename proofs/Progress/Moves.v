(** How a run of Algorithm 1, 2 or 4 moves through its iterations and phases. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq path zify.
From Vizing Require Export Model.Bounds Safety.Results Phase.Reachable.
Set Implicit Arguments.
Unset Strict Implicit.

Definition in_phase s := match next s with ColorVertices | While | ForAlpha | Done | Frozen => false | _ => true end.

(** The classes take in every vertex, and are no more than the algorithm allows. *)
Definition full S (Cs : seq (seq vertex)) := size Cs <= max_classes S /\ {subset vertices (start S) <= flatten Cs}.

Lemma size_classes φ h k V cs : hop_coloring φ h k V cs -> size (classes_of V cs) <= k.
Proof.
case/and3P => _ /allP H _; rewrite size_map size_sort -(size_iota 1 k).
by apply: uniq_leq_size (undup_uniq _) _ => c; rewrite mem_undup mem_iota add1n ltnS => /H.
Qed.

Lemma classes_full S φ h cs : sound S φ -> hop_coloring φ h (max_classes S) (vertices φ) cs ->
  full S (classes_of (vertices φ) cs).
Proof.
move=> [/same_size n _ _ _] /[dup] /size_classes ? /andP[/eqP/classes_partition/perm_mem P _]; split=> // v.
by rewrite P /vertices n.
Qed.

Lemma phase_move S s e s' : algo S <> Sequential -> in_phase s -> step S s e = Some s' ->
  [\/ exists2 φ, s' = end_phase s φ & ~~ is_block e, s' = goto s (phi s) Frozen /\ e = Freeze |
      s' = goto s (phi s') (next s') /\ in_phase s'].
Proof.
have stay φ st : in_phase (goto s φ st) -> Some (goto s φ st) = Some s' ->
    s' = goto s (phi s') (next s') /\ in_phase s'.
  by move=> ? [<-].
move=> A; rewrite {1}/in_phase /step; case: (next s) => // [||[|V gs] B||B|[|F fans]|β cs j P|β P] _; case: e => //.
- move=> M; case: ifP => // _; case: ifP => _; first by case=> <-; apply: Or31; eexists.
  by move/stay => H; apply/Or33/H; case: algo.
- by move=> cs; case: ifP => // _ [<-]; apply: Or33.
- by move=> cs; case: ifP => // _; case: algo => -[<-]; apply: Or33; case: gs.
- by move=> es; case: ifP => // _ [<-]; apply: Or33.
- by move=> ds; case: ifP => // _ [<-]; apply: Or33.
- by case=> <-; apply: Or31; eexists.
- by move=> cs; case: ifP => // _ [<-]; apply: Or33.
- move=> bs; case: ifP => // _ /stay H; apply/Or33/H; rewrite /in_phase /after_color /=.
  by case: algo A => //; case: ifP.
- by case: ifP => // _ [<-]; apply: Or32.
by case=> <-; apply: Or33.
Qed.

Definition first_line S s := if algo S is Basic then Growing [:: V_alpha s] (Active [::] [::]) else Matching.

Variant outer_move S s : state -> Prop :=
| FirstClasses Cs of next s = ColorVertices & algo S = Basic & iterations s = 0 & full S Cs :
    outer_move S s (State (phi s) 0 Cs [::] While)
| AskClasses of next s = While & algo S = Faster & 0 < uncolored (phi s) : outer_move S s (goto s (phi s) ColorVertices)
| Begin Cs of next s = While /\ 0 < uncolored (phi s) \/ next s = ColorVertices /\ algo S = Faster & full S Cs :
    outer_move S s (begin_iteration S s Cs)
| Finish φ of next s = While : outer_move S s (goto s φ Done)
| EndIteration of next s = ForAlpha & phases s = [::] :
    outer_move S s (State (phi s) (iterations s).+1 (classes s) [::] While)
| SkipPhase of next s = ForAlpha & phases s <> [::] & V_alpha s = [::] : outer_move S s (end_phase s (phi s))
| BeginPhase of next s = ForAlpha & phases s <> [::] : outer_move S s (goto s (phi s) (first_line S s)).

Definition classed S s :=
  (in_phase s -> phases s <> [::]) /\
  (algo S <> Faster -> if next s is ColorVertices then iterations s = 0 else full S (classes s)).

Section Moves.
Variable S : setup.
Hypotheses (V : valid S) (rep : amended S = repaired) (A : algo S <> Sequential).

Let outer s e s' : reachable S s -> classed S s -> ~~ in_phase s -> step S s e = Some s' ->
  outer_move S s s' /\ ~~ is_block e.
Proof.
move=> R [_ +] + /[dup] /(stepping_invariant V rep R)[ok _ + _]; rewrite /in_phase /stage_invariant /step.
case N: (next s) => // K _; case: e => //.
- move=> cs [] a; move: K (@classes_full S _ ^~ cs ^~ ok); rewrite /max_classes a => K H; case: ifP => // /H F [<-].
    by rewrite K //; split=> //; apply: FirstClasses => //; apply: K.
  by split=> //; apply: Begin; auto.
- move=> _; case: ifP => // U; case a: algo K => // K [<-]; split=> //; try exact: AskClasses.
    by apply: Begin; [left | apply: K].
  by apply: Begin; [left | apply: K].
- by move=> α c _; case: algo A.
- by move=> new _; case: ifP => // _ [<-]; split=> //; apply: Finish.
move=> _ [<-]; split=> //; case: nilP => ?; first exact: EndIteration.
by case: nilP => ?; [apply: SkipPhase | apply: BeginPhase].
Qed.

Lemma reachable_classed s : reachable S s -> classed S s.
Proof.
move: s; apply: reachable_ind => [|s e s' R /[dup] K [P F] St].
  rewrite /classed /in_phase /initial /full /max_classes /=.
  by case: algo A => // _; split=> // _; split=> //= v; rewrite cats0.
case: (boolP (in_phase s)) => [I|/(outer R K)/(_ St)[+ _]].
  have {}F : algo S <> Faster -> full S (classes s) by move: I F; rewrite /in_phase; case: next.
  case: (phase_move A I St) => [[φ -> _]|[-> _]|[E I']] //; rewrite E; split=> [_|]; first exact: P.
  by move: I'; rewrite /in_phase /=; case: next.
move: F => /[swap] -[Cs|N a|Cs|φ|||] //; try by move=> ->.
by move=> -> ? F; split=> //; rewrite /= /first_line; case: algo F.
Qed.

Lemma outer_moves s e s' : reachable S s -> ~~ in_phase s -> step S s e = Some s' ->
  outer_move S s s' /\ ~~ is_block e.
Proof. by move=> R; apply: outer R (reachable_classed R). Qed.

End Moves.
