(** What the invariant says of any state that a run comes to, and of any step that it takes. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq path zify.
From Vizing Require Export Model.Safety Safety.Loop.
From Vizing Require Import Phase.Reachable.
Set Implicit Arguments.
Unset Strict Implicit.

Lemma repairs_line S s e r : r \in repairs S s e -> at_repair_line s.
Proof. by rewrite /repairs /at_repair_line; case: next. Qed.

Lemma repairs_acting S s e r : r \in repairs S s e -> fan_of r \in acting s.
Proof.
rewrite /repairs; case: (next s) => // [_ _ _ _|_ _]; case: e => //; last by case/mapP => F ? ->.
move=> bs /mapP[[F b] + ->] /=; elim: acting bs => [|W l IH] [|c bs] //= /consP[[-> _]|/IH].
  exact: mem_head.
by rewrite inE orbC => ->.
Qed.

Lemma acting_outstanding s F : F \in acting s -> F \in outstanding s.
Proof.
rewrite /acting /outstanding /pool_of mem_cat; case: next => // [β cs j P|β P ->]; rewrite ?orbT //.
by rewrite mem_filter => /andP[_ ->].
Qed.

Lemma state_invariant S s : comes_to repaired S s -> next s <> Done -> sound S (phi s) /\ loop_invariant S s.
Proof. by case=> V rep /(reachable_safe V rep); case: next. Qed.

Lemma state_fans S s : comes_to repaired S s ->
  all (intact S (phi s) (alpha s)) (waiting (pool_of s)) /\ pairwise apart (outstanding s).
Proof.
move/state_invariant; rewrite /loop_invariant /outstanding /pool_of.
case: next => // [fans|β cs j P|β P] [] // _; [case; rewrite /= cats0 | case=> _ [] | case] => //.
Qed.

Lemma line_facts S s e s' : takes repaired S s e s' -> at_repair_line s ->
  [/\ sound S (phi s), together S (alpha s) (phi s) (repairs S s e) &
      phi s' = land_repairs (phi s) (alpha s) (repairs S s e)].
Proof.
case=> /[dup] /state_invariant I [V rep _] St L.
have [|ok {}I] := I; first by move: L; rewrite /at_repair_line; case: next.
by have [|] := loop_line V rep _ ok I St; first by move: L; rewrite /at_repair_line /in_loop; case: next.
Qed.
