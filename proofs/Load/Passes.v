(** Few paths pass a vertex, and random blocking keeps its load at 1 (Section 3.2). *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Vizing Require Export Load.Steps.
From Vizing Require Progress.Length.
Set Implicit Arguments.
Unset Strict Implicit.

Lemma paths_passing S s events v : comes_to repaired S s -> run_from S s events ->
  count (passes v) (repairs_from S s events) <= count is_block events.
Proof.
elim: events s => // e l IH s C /=; case St: step => [s'|] // ran.
have [V rep R] := C; have le := IH s' (And3 V rep (reachable_step R St)) ran.
rewrite count_cat leq_add //; case: (boolP (is_block e)) => [_|N].
  by apply: leq_trans (one_route (conj C St) v); apply: sub_count => r /andP[].
by rewrite leqNgt -has_count; apply/hasPn => r /(pathless_repairs N)[E _]; rewrite /passes E.
Qed.

Lemma paths_per_vertex_holds : paths_per_vertex_claim repaired.
Proof.
move=> S v; split=> [s e s' T|events s V rep par R].
  by apply: leq_trans (load_step T v) _; rewrite leq_add2l (one_blocking T).
apply: leq_trans (Length.blocks_bounded V rep par R); apply: paths_passing; last by rewrite -/(run S events) R.
by split=> //; apply: reachable_initial.
Qed.

Lemma load_one_holds : load_one_claim repaired.
Proof.
move=> S s [V rep R] random light; move: s R; apply: reachable_ind => // s e s' R /max_loadP IH St.
have T : takes repaired S s e s' by []; apply/max_loadP => v; apply: leq_trans (load_step T v) _.
case: (boolP (has (blocks v) (repairs S s e))) => [/hasP[r rr vr]|]; last first.
  by rewrite has_count lt0n negbK => /eqP->; rewrite addn0.
suff -> : load (phi s) v = 0 by apply: one_blocking T v.
move: vr (repair_route T rr).2; rewrite /blocks /blocking_ends random /=; case: (blocked r) => // i vr [//|_].
case: ifP => // _; rewrite mem_filter => /andP[/andP[/eqP ? /eqP ?] _].
by case/consP: vr => [|/consP[|//]] ->.
Qed.
