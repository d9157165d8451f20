(** Each colored edge adds at most [price] to the deficit. So an iteration colors 1/3 of the uncolored edges in
    Algorithm 1, 1/8 in Algorithm 2, and 1/5 in Algorithm 4. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq path zify.
From Vizing Require Export Progress.Deficit Progress.Moves.
Set Implicit Arguments.
Unset Strict Implicit.

(** No leaf of a normal fan is in the class. *)
Definition rooted s := {in outstanding s, forall F, is_normal F -> {in current_class s, forall x, x \notin leaves F}}.

Lemma fold_members S rs P : {subset members (foldl (after_repair S) P rs) <= members P}.
Proof. by elim: rs P => [|r rs IH] P F //= /IH/after_repair_sub. Qed.

Section Account.
Variable S : setup.
Hypotheses (V : valid S) (rep : amended S = repaired) (A : algo S <> Sequential).

(** What a fan owes: one for each of its vertices in V_α, and in Algorithm 2 one more for the join of each. *)
Definition worth := match algo S with Basic => 1 | Faster => 6 | _ => 3 end.

(** A repair pays for its own fan, for one that it destroys, and for the two vertices from which it takes β. *)
Definition price := 2 * worth + 2.

(** The deficit that the current phase has still to pay for. *)
Definition owed s :=
  match next s with
  | Matching | ColorFourHops | Picking => size (V_alpha s)
  | Growing _ B | Dividing B => size (V_alpha s) + (if algo S is Faster then size (reverse B) else 0)
  | _ => worth * size (outstanding s)
  end.

Definition spent s C cs R := deficit S (phi s) C cs R + price * uncolored (phi s).

Lemma loop_fans s e s' : reachable S s -> in_loop s -> step S s e = Some s' -> e <> Freeze ->
  [/\ {subset outstanding s' <= outstanding s}, size (outstanding s) <= size (outstanding s') + 2 * size (repairs S s e)
    & owed s' = worth * size (outstanding s')].
Proof.
move=> R + /[dup] St; have [_] := destroys_one_holds (conj (And3 V rep R) St).
rewrite /in_loop /step; case N: (next s) => [|||||||B|[|F fans]|β cs j P|β P||] // + _; case: e {St} => //.
- by move=> _ [<-] _; rewrite {2 3}/outstanding /pool_of N.
- by move=> cs _; case: ifP => // _ [<-] _; rewrite {2 3}/outstanding /pool_of N; split=> //; apply: leq_addr.
- move=> bs /(_ bs erefl A) le; case: ifP => // _ [E] _; split=> //; rewrite -E; last first.
    by rewrite /owed /after_color /=; case: algo => //; case: ifP.
  set Q := foldl _ _ _ => F H; have /fold_members : F \in members Q.
    by move: H; rewrite /outstanding /pool_of /after_color /=; case: algo => //; case: ifP => //= _;
       rewrite !mem_cat orbF => ->.
  by rewrite /outstanding /pool_of N !mem_cat mem_filter => /orP[/andP[_]|] ->; rewrite ?orbT.
move=> _ [<-] _; rewrite /outstanding /pool_of /repairs /acting N /= cats0 size_cat size_map.
by split=> [F||]; [rewrite mem_cat => -> | rewrite leq_add2l leq_pmull | rewrite /owed /outstanding /= cats0].
Qed.

Lemma loop_pays s e s' cs R (C := current_class s) : reachable S s -> in_loop s -> step S s e = Some s' ->
  e <> Freeze -> rooted s -> uniq (alpha s :: cs) -> spent s' C cs R + owed s <= spent s C cs R + owed s'.
Proof.
move=> Rs L St nF root U; have [_ fans ->] := loop_fans Rs L St nF.
have [ok _ _ I] := stepping_invariant V rep Rs St; have [T E _] := loop_line V rep L ok I St.
have -> : owed s = worth * size (outstanding s) by move: L; rewrite /in_loop /owed; case: next.
have := deficit_line R (sound_simple _ _ ok) T (fun r => @repairs_guided _ _ _ _ r (conj (And3 V rep Rs) St))
  (fun r rr => root _ (acting_outstanding (repairs_acting rr))) U.
rewrite /spent (effects_count (together_effects T)) -E -/C /price; move: fans => /(leq_mul (leqnn worth)).
by clear; move: (deficit _ _ _ _ _) (deficit _ _ _ _ _) => a b; arith.
Qed.

(** Fans that take in all of V_α. *)
Lemma entry_pays s fans : invariant S s -> entry S (phi s) (alpha s) fans ->
  perm_eq (flatten (map owned fans)) (V_alpha s) ->
  size (V_alpha s) <= (if algo S is Basic then 1 else 3) * size fans /\ rooted (goto s (phi s) (ForBeta fans)).
Proof.
move=> inv [I _ K] P; have ok := invariant_sound inv; split.
  rewrite -(perm_size P); elim: fans I K {P} => //= F l IH /andP[/intact_shaped sh /IH {}IH] /andP[K /IH].
  rewrite size_cat mulnS; apply: leq_add; rewrite /owned; case: ifPn => [|N]; first by case: algo.
  have [_ _] := shaped_reverse sh N; move: K N; rewrite size_map /kind_allowed /is_normal /is_sub_reverse.
  by case: algo; case: kind => // _ _; try (by case/andP); move/eqP->.
move=> F; rewrite /outstanding /= cats0 => Ff N x xC; apply/negP => xF.
have vV : center F \in V_alpha s by rewrite -(perm_mem P); apply/flatten_mapP; exists F; rewrite // /owned N mem_head.
have /(current_phase inv)[sp _] : V_alpha s != [::] by case: V_alpha vV.
have /(spread_edge ok (spread_le _ sp)) : center F \in current_class s by move: vV; rewrite mem_needy => /and3P[].
have NF : normal_fan S (phi s) (alpha s) F by rewrite /normal_fan N (allP I).
move=> /(_ x _ (leaf_edge NF xF)); rewrite xC; move: (allP K _ Ff) N; rewrite /hops /kind_allowed /is_normal.
by case: algo A => // _; case: kind => // _ _ /(_ isT).
Qed.

Lemma setup_pays s e s' cs R (C := current_class s) : reachable S s -> in_phase s -> ~~ in_loop s ->
  step S s e = Some s' -> alpha s \notin cs -> spent s' C cs R + owed s <= spent s C cs R + owed s' /\ rooted s'.
Proof.
move=> Rs + + /[dup] St + fresh; have inv := stepping_invariant V rep Rs St; have ok := invariant_sound inv.
have := step_safe V rep inv St; have := invariant_stage inv.
rewrite /in_phase /in_loop /stage_invariant /step {1}/owed.
case N: (next s) => [|||||[|G gs] B||B|||||] // + + _ _; case: e St => //.
- move=> M _ [_ /(current_phase inv)[[U _] _]] _; case: ifP => // mx.
  have := needy_matching ok mx U; have := deficit_matching R ok mx fresh; have [+ _] := matching_uncolored ok mx.
  set ψ := land _ _ => cnt def nd [E].
  have [-> -> ?] : [/\ owed s' = size (needy ψ C (alpha s)), spent s' C cs R = spent (goto s ψ Done) C cs R & rooted s'].
    by rewrite -E -/C; case: nilP => [->|_]; [rewrite /owed /= muln0 | case: algo].
  split=> //; move: def nd; rewrite /spent /= cnt /price /V_alpha -/C; clear.
  by move: (deficit _ _ _ _ _) (deficit _ _ _ _ _) => a b; arith.
- by move=> l _ _ _; case: ifP => // _ [<-]; split=> //; rewrite leq_add2l leq_addr.
- move=> ch St [_ [[a _]|[a _ _ _ _]]].
    have [-> P] := grow_covers inv a St; move=> /invariant_loop /= En _; have [|] := entry_pays inv En.
      suff -> : map owned (grown S s ch) = [seq [:: center F] | F <- grown S s ch] by rewrite flatten_map1.
      apply/eq_in_map => F /(allP (entry_kinds _ _ _ _ En)).
      by rewrite /kind_allowed /owned /is_normal a; case: kind.
    by move=> le ?; split=> //; move: le; rewrite /owed /worth /outstanding /= cats0 a addn0 leq_add2l.
  have [pre _] := merge_step inv a N St; have [cnt _] := merge_uncolored inv a N St.
  have eV := merge_V_alpha inv a N St; move=> _; rewrite a; case: ifP => // _ [E].
  have [-> ?] : owed s' = size (V_alpha s') + (size (reverse B) + size (all_joins B (grown S s ch))) /\ rooted s'.
    by rewrite {1}/owed /rooted /outstanding /pool_of a -E; case: ifP => _; rewrite /= size_cat size_map.
  split=> //; have := deficit_merge cs R pre; rewrite /spent cnt eV -E /= -/C; clear.
  by move: (deficit _ _ _ _ _) (deficit _ _ _ _ _) => a b; arith.
- by move=> es _ _ _; case: ifP => // _ [<-]; split=> //; rewrite leq_add2l leq_addr.
move=> ds /(divide_covers inv N)[fans -> P] [_ /gathered_cover/perm_size cover a] /invariant_loop /= En _.
have [le ?] := entry_pays inv En P; split=> //; move: le cover.
rewrite leq_add2l /owed /worth /outstanding /= !cats0 size_cat !size_map; clear -a.
by case: a => -[-> _]; arith.
Qed.

Definition schedule (Cs : seq (seq vertex)) := [seq (C, α) | C <- Cs, α <- iota 1 (palette S)].

(** The iteration began with at most u uncolored edges, and all but [owed] of the deficit is paid for. *)
Definition account u s : Prop :=
  if in_phase s then rooted s /\ exists cs Cs,
    [/\ behead (phases s) = map (pair (current_class s)) cs ++ schedule Cs, uniq (alpha s :: cs) &
        spent s (current_class s) cs (flatten Cs) <= price * u + owed s]
  else match next s with
  | ForAlpha => exists C cs Cs,
      [/\ phases s = map (pair C) cs ++ schedule Cs, uniq cs & spent s C cs (flatten Cs) <= price * u]
  | While | ColorVertices => uncolored (phi s) <= u
  | _ => True
  end.

Lemma phase_account u s e s' : reachable S s -> in_phase s -> step S s e = Some s' -> account u s -> account u s'.
Proof.
move=> Rs I St; rewrite {1}/account I => -[root [cs [Cs [ph /[dup] U /andP[fresh Ucs] paid]]]].
suff H : e <> Freeze -> spent s' (current_class s) cs (flatten Cs) <= price * u + owed s' /\
    (current_class s' = current_class s -> rooted s').
  case: (phase_move A I St) => [[φ E _]|[-> _] //|[E I']].
    have [|] := H; first by move=> eF; move: St; rewrite eF E /step; case: next => // [[]|[]|???? ] //; case: ifP.
    by rewrite E /owed /= muln0 addn0 => ? _; exists (current_class s), cs, Cs.
  have [eF|] := H; first by move: St I'; rewrite eF /step; case: next => // [[]|[]|????] //; case: ifP => // _ [<-].
  by rewrite /account I' E => ? root'; split; [apply: root' | exists cs, Cs].
move=> nF; have trans a b c d n : a + c <= b + d -> b <= n + c -> a <= n + d by clear; lia.
case: (boolP (in_loop s)) => L; last first.
  by have [/trans/(_ paid)] := setup_pays (flatten Cs) Rs I L St fresh.
split; first exact: trans (loop_pays _ Rs L St nF root U) paid.
by have [sub _ _] := loop_fans Rs L St nF; rewrite /rooted => -> F /sub/root.
Qed.

(** A class that has no color left gives way to the next. *)
Lemma next_class s C cs Cs : sound S (phi s) -> uniq cs -> exists C' cs' Cs',
  [/\ map (pair C) cs ++ schedule Cs = map (pair C') cs' ++ schedule Cs', uniq cs', cs' = [::] -> Cs' = [::] &
      spent s C' cs' (flatten Cs') <= spent s C cs (flatten Cs)].
Proof.
move=> ok; elim: Cs C cs => [|D Cs IH] C cs U; first by exists C, cs, [::].
case: cs U => [_|α cs U]; last by exists C, (α :: cs), (D :: Cs).
have [C' [cs' [Cs' [? ? ? /leq_trans le]]]] := IH D _ (iota_uniq 1 (palette S)).
by exists C', cs', Cs'; split=> //; apply: le; rewrite leq_add2r deficit_class.
Qed.

Definition whole s := (0 < iterations s) || (first_alpha S <= 1).

Theorem account_step u s e s' : reachable S s -> whole s -> step S s e = Some s' -> account u s ->
  if iterations s' == iterations s then account u s' else worth.+2 * uncolored (phi s') <= worth.+1 * u.
Proof.
move=> Rs W St; case: (boolP (in_phase s)) => I.
  by move/(phase_account Rs I St); case: (phase_move A I St) => [[φ -> _]|[-> _]|[-> _]]; rewrite eqxx.
have ok := invariant_sound (stepping_invariant V rep Rs St); rewrite {1}/account (negbTE I).
have ahead : next s = ForAlpha -> phases s <> [::] ->
    (exists C cs Cs,
       [/\ phases s = map (pair C) cs ++ schedule Cs, uniq cs & spent s C cs (flatten Cs) <= price * u]) ->
    exists cs Cs, [/\ behead (phases s) = map (pair (current_class s)) cs ++ schedule Cs, uniq (alpha s :: cs) &
      spent s (current_class s) cs (flatten Cs) <= price * u + size (V_alpha s)].
  move=> _ + [C0 [cs0 [Cs0 [+ /(next_class C0 Cs0 ok)[C [cs [Cs [E U nil /leq_trans le]]]] /le paid]]]].
  rewrite /V_alpha /current_class /alpha E => /[swap] ->; case: cs U nil paid {E le} => [_ -> //|α cs U _ paid _].
  exists cs, Cs; split=> //=; apply: leq_trans (leq_add paid (leqnn _)).
  by rewrite addnAC leq_add2r deficit_phase.
case: (outer_moves V rep A Rs I St).1 => [Cs -> _ ->|-> _ _|Cs N [_ cover]|φ _|-> nil|N ne eV|N ne];
  rewrite /= ?eqxx //.
- move=> H; have le : uncolored (phi s) <= u by case: N H => -[->].
  exists [::], [::], Cs; split=> //=; last by rewrite /spent deficit_start // leq_mul.
  by move: W; rewrite /whole; case: iterations => [|i]; case: first_alpha => [|[|a]] //; rewrite ?min0n drop0.
- rewrite gtn_eqF // => -[C0 [cs0 [Cs0 [+ /(next_class C0 Cs0 ok)[C [cs [Cs [E _ none /leq_trans le]]]] /le]]]].
  rewrite E nil; case: cs none {E le} => // -> // _; rewrite /spent /price /=; have := deficit_end C ok.
  by clear; move: (deficit _ _ _ _ _) => a; arith.
- rewrite N => /(ahead N ne)[cs [Cs [? /andP[_ ?]]]]; rewrite eV addn0 => ?.
  by exists (current_class s), cs, Cs.
rewrite N => /(ahead N ne)[cs [Cs [? ? le]]].
rewrite /account /in_phase /rooted /outstanding /pool_of /owed /first_line /=.
by case: algo; split=> //; exists cs, Cs; rewrite ?addn0.
Qed.

End Account.
