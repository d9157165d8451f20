(** The hypotheses of the theorems can be met, and a chance can be computed. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq choice ssralg rat zify.
From Vizing Require Export Model.Examples Chance.Binary.
From Vizing Require Live.NeverStuck.
Set Implicit Arguments.
Unset Strict Implicit.

(** Events can be listed, so a legal one can be chosen without an axiom of choice. *)
Definition event_code e : nat * nat :=
  match e with
  | Next => (0, 0) | Classes x => (1, pickle x) | Match x => (2, pickle x) | GrowOne α x => (3, pickle (α, x))
  | Grow x => (4, pickle x) | Pick x => (5, pickle x) | Divide x => (6, pickle x) | ColorConflicts x => (7, pickle x)
  | Block x => (8, pickle x) | Freeze => (9, 0) | Recolor x => (10, pickle x)
  end.

Definition coded_event (code : nat * nat) : event :=
  let from (T : countType) (f : T -> event) := oapp f Next (unpickle code.2) in
  nth Next [:: Next; from _ Classes; from _ Match; from [countType of nat * seed] (fun x => GrowOne x.1 x.2);
               from _ Grow; from _ Pick; from _ Divide; from _ ColorConflicts; from _ Block; Freeze; from _ Recolor]
      code.1.

Lemma event_codeK : cancel event_code coded_event.
Proof. by case=> *; rewrite /coded_event /event_code; cbn [nth fst snd]; rewrite ?pickleK. Qed.

Lemma legal_exists S : valid S -> amended S = repaired -> exists A, legal S A.
Proof.
move=> V rep.
pose good past c := if run S past is Some s then final s || step S s (coded_event c) else true.
have some past : exists c, good past c.
  rewrite /good; case R: run => [s|]; last by exists (0, 0).
  case: (boolP (final s)) => [_|/(NeverStuck.reachable_moves V rep (ex_intro _ _ R))[e [s' St]]].
    by exists (0, 0).
  by exists (event_code e); rewrite event_codeK St.
exists (fun past => coded_event (xchoose (some past))) => past s R /negbTE live _.
by move: (xchoose _) (xchooseP (some past)) => c; rewrite /good R live.
Qed.

(** ** The paper's T *)

Definition bare_setup A rule T := Setup A repaired rule T bare_path 1.

Definition bare_choices :=
  [:: Next; Classes [:: 1; 2; 3]; Grow [:: (0, 1, [:: 2])]; Grow [:: (1, 2, [:: 3])]; Match [:: (0, 1)];
      Match [:: (1, 2)]; Pick [:: (1, 2)]; Divide [:: (1, [:: 2], [:: 2])]; ColorConflicts [:: (0, 1)];
      ColorConflicts [:: (1, 1)]; Block [:: 0]; Block [::]].

Definition played S choices n :=
  iter n (fun past => let l := rcons past (first_legal S choices past) in if run S l then l else past) [::].

Lemma bare_fresh A rule T : A <> Sequential -> 0 < T -> fresh (bare_setup A rule T).
Proof. by case: A => // _ T0; split=> //; split=> // _; exists [:: 1]. Qed.

(** No path here has 3 edges, so T stays a variable. *)
Lemma bare_run A rule T : A <> Sequential -> 3 <= T -> let S := bare_setup A rule T in
  exists events, finally S (colored S (palette S + 1)) events && finally S (colored S (palette S + 5)) events.
Proof.
move=> par /subnKC<-; move: (T - 3) => more S; exists (played S bare_choices 40).
by rewrite {}/S; case: A par => [/(_ erefl)[]|_|_|_]; vm_compute.
Qed.

Lemma bare_steps A rule T : 3 <= max_steps (bare_setup A rule T).
Proof. exact: leq_trans (@steps_many (bare_setup A rule T) isT). Qed.

Lemma paper_T_same A R rule T T' G α : paper_T (Setup A R rule T G α) = paper_T (Setup A R rule T' G α).
Proof. by []. Qed.

Lemma greedy_T_same A R rule T T' G α : greedy_T (Setup A R rule T G α) = greedy_T (Setup A R rule T' G α).
Proof. by []. Qed.

Lemma random_example A : A <> Sequential -> exists S events,
  [/\ algo S = A, start S = bare_path, truncation S = paper_T S, random_setup S &
      finally S (colored S (palette S + 1)) events].
Proof.
move=> par; have [T E] : exists T, T = paper_T (bare_setup A Random T).
  by exists (paper_T (bare_setup A Random 0)); apply: paper_T_same.
have long := paper_T_long (bare_setup A Random T); rewrite -E in long.
have T3 : 3 <= T by apply/(leq_trans (bare_steps A Random T))/(leq_trans _ long)/leq_pmull; rewrite muln_gt0.
have [events /andP[ok _]] := bare_run Random par T3; exists (bare_setup A Random T), events.
split; [by [] | by [] | exact: E | | exact: ok].
by split; [apply: bare_fresh (ltnW (ltnW T3)) | | apply: planned_T_enough].
Qed.

Lemma greedy_example A : A <> Sequential -> exists S events,
  [/\ algo S = A, start S = bare_path, truncation S = greedy_T S 2 1, greedy_setup S 2 1 7 &
      finally S (colored S (palette S + (2 * greedy_load_bound 2 1 7 - 1))) events].
Proof.
move=> par; have [T E] : exists T, T = greedy_T (bare_setup A (Greedy 7 1) T) 2 1.
  by exists (greedy_T (bare_setup A (Greedy 7 1) 0) 2 1); rewrite /bare_setup (greedy_T_same _ _ _ (greedy_T _ _ _) 0).
have long := @greedy_T_long (bare_setup A (Greedy 7 1) T) 2 1 isT; rewrite -E in long.
have T3 : 3 <= T by move: long (bare_steps A (Greedy 7 1) T); move: (max_steps _); clear; lia.
have [events /andP[_ ok]] := bare_run (Greedy 7 1) par T3; exists (bare_setup A (Greedy 7 1) T), events.
split; [by [] | by [] | exact: E | | exact: ok].
split; [exact: bare_fresh (ltnW (ltnW T3)) | by [] | by [] | | exact: long].
by apply: greedy_base_binary; vm_compute.
Qed.

(** ** A short T *)

Lemma two_paths_fresh rule : fresh (two_paths_setup rule).
Proof. by split=> //; split=> // _; exists [:: 0; 2; 4; 6; 8; 10; 12]. Qed.

Lemma truncating_example rule : rule = Random \/ rule = Greedy 7 1 -> let S := two_paths_setup rule in
  fresh S /\ exists events, finally S (fun s => size (edges_with (phi s) Star) == 2) events.
Proof.
move=> which S; split; first exact: two_paths_fresh.
exists (Next :: two_paths_choices ++ [:: Block [:: 1; 3]]).
by rewrite {}/S; case: which => ->; vm_compute.
Qed.

Lemma chance_example : let S := two_paths_setup Random in let A := first_legal S two_paths_choices in
  (chance S A (ever S (starved S)) = 2%:R^-1 /\ chance S A (finally S (colored S 4)) = 1)%R.
Proof. by cbv zeta; split; apply/eqP; vm_compute. Qed.
