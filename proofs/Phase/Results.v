(** The claims of Model/Phases.v about fans: every repaired run meets the invariant, from which they follow. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Vizing Require Import Model.Phases Phase.Reachable Phase.Claims.
Set Implicit Arguments.
Unset Strict Implicit.

Lemma takes_invariant S s e s' : takes repaired S s e s' -> invariant S s.
Proof. by case=> -[V rep R]; apply: stepping_invariant. Qed.

Lemma dividing_invariant S s B : comes_to repaired S s -> next s = Dividing B -> invariant S s.
Proof. by case=> V rep R E; apply: reachable_invariant; rewrite ?E. Qed.

Lemma disjoint_holds : disjoint_claim repaired.
Proof. by move=> S s choices s' T; apply: grown_disjoint (takes_invariant T) T.2. Qed.

Lemma meeting_holds : meeting_claim repaired.
Proof. by move=> S s A B s' [groups [choices [a T E ->]]]; apply: grown_meetings (takes_invariant T) a E T.2. Qed.

Lemma merge_count_holds : merge_count_claim repaired.
Proof. by move=> S s A B s' [groups [choices [a T E ->]]]; apply: merge_uncolored (takes_invariant T) a E T.2. Qed.

Lemma merge_set_holds : merge_set_claim repaired.
Proof. by move=> S s A B s' [groups [choices [a T E _]]]; apply: merge_V_alpha (takes_invariant T) a E T.2. Qed.

Lemma cover_holds : cover_claim repaired.
Proof. by move=> S s B C E; apply: active_maximal_disjoint (dividing_invariant C E) E. Qed.

Lemma items_hold : items_claim repaired.
Proof. by move=> S s B C a E; apply: picked_maximal_disjoint (dividing_invariant C E) E a. Qed.
