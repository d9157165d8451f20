(** Every state of a repaired run meets the invariant. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq path zify.
From Vizing Require Export Safety.Loop Phase.Steps.
Set Implicit Arguments.
Unset Strict Implicit.

Lemma run_from_rcons S s events e :
  run_from S s (rcons events e) = obind (step S ^~ e) (run_from S s events).
Proof. by elim: events s => [|f events IH] s /=; case: step => //= s'; apply: IH. Qed.

Lemma reachable_initial S : reachable S (initial S).
Proof. by exists [::]. Qed.

Lemma reachable_step S s e s' : reachable S s -> step S s e = Some s' -> reachable S s'.
Proof. by case=> events R E; exists (rcons events e); rewrite /run run_from_rcons -/(run S _) R. Qed.

Lemma reachable_ind S (P : state -> Prop) : P (initial S) ->
  (forall s e s', reachable S s -> P s -> step S s e = Some s' -> P s') -> forall s, reachable S s -> P s.
Proof.
move=> P0 PS s [events]; elim/last_ind: events s => [s [<-] //|events e IH s'].
rewrite /run run_from_rcons -/(run S _); case R: run => [s|] //=.
by apply: PS (IH _ R); exists events.
Qed.

Lemma safe_invariant S s : safe S s -> next s <> Done -> invariant S s.
Proof. by rewrite /safe; case: (next s). Qed.

Lemma step_not_done S s e s' : step S s e = Some s' -> next s <> Done.
Proof. by move=> + E; rewrite /step E. Qed.

Section Reachable.
Variable S : setup.
Hypotheses (V : valid S) (rep : amended S = repaired).

Lemma step_safe s e s' : invariant S s -> step S s e = Some s' -> safe S s'.
Proof.
move=> inv st; case: (boolP (in_loop s)) => [L|].
  by apply: (loop_safe inv L st); case: inv => ok _ _ I; apply: loop_step st.
rewrite /in_loop; case E: (next s) => // _; try by rewrite /step E in st.
- exact: (color_vertices_safe inv E st).
- case: e st; try by rewrite /step E.
  + exact: (while_safe inv E).
  + move=> α c /(grow_one_spec inv E)[F [a /andP[N I] + e]]; rewrite e; split=> //; first by case: inv.
    by split=> //; apply: single_midway I _; move: N; rewrite /kind_allowed a /is_normal; case: kind.
  by move=> new; apply: (recolor_safe inv E).
- exact: (for_alpha_safe inv E st).
- exact: (matching_safe inv E st).
- exact: (four_hops_safe inv E st).
- exact: (growing_safe inv E st).
- exact: (picking_safe inv E st).
exact: (dividing_safe inv E st).
Qed.

Lemma run_safe s : reachable S s -> safe S s.
Proof.
move: s; apply: reachable_ind (initial_safe V) _ => s e s' _ ok st.
exact: step_safe (safe_invariant ok (step_not_done st)) st.
Qed.

Theorem reachable_invariant s : reachable S s -> next s <> Done -> invariant S s.
Proof. by move/run_safe/safe_invariant. Qed.

Lemma stepping_invariant s e s' : reachable S s -> step S s e = Some s' -> invariant S s.
Proof. by move=> R /step_not_done; apply: reachable_invariant. Qed.

End Reachable.

Theorem reachable_safe S s : valid S -> amended S = repaired -> reachable S s ->
  if next s is Done then [/\ same_graph (phi s) (start S), simple (phi s) & is_proper (phi s)]
  else sound S (phi s) /\ loop_invariant S s.
Proof.
move=> V rep /(run_safe V rep); have keep : invariant S s -> sound S (phi s) /\ loop_invariant S s by case.
by rewrite /safe; case: (next s).
Qed.
