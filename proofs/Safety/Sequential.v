(** Vizing's bound (Section 2): no path is truncated, and each repair colors an edge. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq path zify.
From Vizing Require Export Safety.Facts.
From Vizing Require Safety.Results Live.NeverStuck.
Set Implicit Arguments.
Unset Strict Implicit.

Definition starless φ := forall u v, paint_of φ u v <> Some Star.

Lemma starlessP φ : simple φ -> max_load φ = 0 <-> starless φ.
Proof.
move=> sφ; have E : (max_load φ == 0) = all (fun v => ~~ (0 < load φ v)) (vertices φ).
  by rewrite /max_load; elim: vertices => //= v l <-; arith.
split=> [/eqP|H]; last by apply/eqP; rewrite E; apply/allP => u _; apply/(loadP sφ) => -[v /H].
rewrite E => /allP H u v e; have /H/(loadP sφ)[] : u \in vertices φ by rewrite mem_vertices (@paint_vertex _ _ v) ?e.
by exists v.
Qed.

Lemma run_rcons S s events e : run_from S s (rcons events e) = obind (step S ^~ e) (run_from S s events).
Proof. by elim: events s => [|d l IH] s /=; case: step. Qed.

Section Sequential.
Variable S : setup.
Hypotheses (V : valid S) (rep : amended S = repaired) (A : algo S = Sequential).
Local Notation total := (2 * uncolored (start S)).

(** After n events. *)
Definition sequential_invariant n s := starless (phi s) /\
  match next s with
  | While => n + 2 * uncolored (phi s) = total
  | Repairing _ _ _ _ => n + 2 * uncolored (phi s) = total + 1 /\ size (acting s) = 1
  | Done => [/\ n = total + 1, uncolored (phi s) = 0 & sound S (phi s)]
  | _ => False
  end.

Lemma never_blocked φ α F : sound S φ -> intact S φ α F -> blocking_choices S φ α F = [:: 0].
Proof.
move=> ok I; have [p P] := whole_path_exists ok I; rewrite (same_size (sound_graph _ _ ok)) => le.
by rewrite /blocking_choices (whole_fan_path ok I _ P) size_take_min /limit A ifT //; arith.
Qed.

Lemma sequential_step n s e s' : reachable S s -> sequential_invariant n s -> step S s e = Some s' ->
  sequential_invariant n.+1 s' /\ n <= total.
Proof.
move=> R [plain I] St; have C : comes_to repaired S s by [].
move: I (St) (state_invariant C) (line_facts (conj C St)) (state_fans C).1; rewrite /step /at_repair_line /pool_of.
case N: (next s) => [|||||[]|||[]|β cs j P|||] //.
  move=> cnt + [//|ok _] _ _; rewrite A; case: e {St} => //; first by case: ifP.
    move=> α choice; case: grow => // F; case: ifP => // _ [<-]; split; last by arith.
    by split=> //=; rewrite /acting /= /has_turn /conflict_color /= !eqxx; split=> //; arith.
  move=> new; case: ifP => // /andP[/eqP u0 /and3P[+ _ _]] [<-].
  case E: edges_with => [|[u v] l]; last first.
    by have := mem_head (u, v) l; rewrite -E mem_edges_with ?(sound_simple _ _ ok) // => /andP[_ /eqP/plain].
  move/perm_size; case: new => // _; rewrite /= land_nil; split; last by arith.
  by split=> //=; split=> //; arith.
case=> cnt + + _ /(_ isT)[ok [_ _ Al _] eφ] /allP Is; case Ac: (acting s) => [|F []] // _.
have /Is/(never_blocked ok) B : F \in waiting P.
  by move: (mem_head F [::]); rewrite -Ac /acting N mem_filter => /andP[].
rewrite /options Ac /= B; case: e {St} Al eφ => // -[|[|b] [|]] //; rewrite /repairs N Ac /= /land_repairs /= cats0.
move=> /(_ _ (mem_head _ _)) E _ [<-]; have := effect_count E; rewrite /after_color A => c; split; last by arith.
split=> /=; last by arith.
by move=> u v /eqP; rewrite (effect_star E) orbF => /eqP/plain.
Qed.

End Sequential.

Lemma vizing_holds : vizing_claim repaired.
Proof.
move=> S events s V rep A light R; have /and4P[s0 _ _ _] := V.1.
have [[plain I] le] : sequential_invariant S (size events) s /\ size events <= 2 * uncolored (start S) + 1.
  elim/last_ind: events s R => [|l e IH] s.
    by case=> <-; split=> //; split; [apply/starlessP | rewrite /= A].
  rewrite /run run_rcons -/(run S l) size_rcons; case R: (run S l) => [t|] // St.
  by have [? ?] := sequential_step V rep A (ex_intro _ l R) (IH _ R).1 St; split=> //; arith.
split=> //; rewrite /final; case: next I => // -[_ u0 [_ sφ ? W]] _; split=> //; first exact/starlessP.
by rewrite /palette A -addn1 in W.
Qed.

(** A run is never stuck and cannot go on for ever, so one of them ends. *)
Lemma coloring_exists φ : let k := max_degree φ + 1 in
  simple φ -> is_proper φ -> colors_within φ k -> max_load φ = 0 ->
  exists ψ, [/\ same_graph ψ φ, simple ψ, is_proper ψ, colors_within ψ k & uncolored ψ = 0 /\ max_load ψ = 0].
Proof.
move=> k sφ pφ W light; pose S := Setup Sequential repaired Random 1 φ 1.
have V : valid S by split=> //; apply/and4P; split=> //; rewrite /k addn1 in W.
have bound := fun events s => @vizing_holds S events s V erefl erefl light.
have long n : exists events s, run S events = Some s /\ (final s \/ size events = n).
  elim: n => [|n [l [s [R H]]]]; first by exists [::], (initial S); auto.
  case: (boolP (final s)) H => [? _|live [//|<-]]; first by exists l, s; auto.
  have [e [s' St]] := NeverStuck.reachable_moves V erefl (ex_intro _ l R) live.
  by exists (rcons l e), s'; rewrite /run run_rcons -/(run S l) R size_rcons; auto.
have [l [s [/[dup] R /bound[le ended] [/ended[? ? ? ?]|]]]] := long (2 * uncolored φ + 2); last by move: le => /=; arith.
by have [? ? _] := Results.palette_holds (And3 V erefl (ex_intro _ l R)); exists (phi s).
Qed.
