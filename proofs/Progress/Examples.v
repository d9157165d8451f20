(** A whole iteration of each algorithm, computed. The graph is a path with the paints 1, ⊥, 2. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Vizing Require Import Model.Bounds Refutations.Play.

Definition on_path A := Setup A repaired Random 1 (graph 4 [:: (0, 1, Color 1); (1, 2, Blank); (2, 3, Color 2)]) 1.

(** The events up to the end of the first iteration: these choices, and the lines that have none. *)
Fixpoint first_iteration S fuel s choices : seq event :=
  if fuel is fuel'.+1 then
    let (e, rest) := due S s choices in
    if (iterations s, step S s e) is (0, Some s') then e :: first_iteration S fuel' s' rest else [::]
  else [::].

Definition at_while s := if next s is While then true else false.

Definition colors_the_path A before choices :=
  let S := on_path A in
  if run S before is Some s then
    if run_from S s (first_iteration S 100 s choices) is Some s' then
      [&& well_formed S, at_while s, at_while s', iterations s' == (iterations s).+1 & 0 < uncolored (phi s)]
    else false
  else false.

Lemma iteration_of A before choices : colors_the_path A before choices -> has_whole_iteration A.
Proof.
rewrite /colors_the_path; case R: run => [s|] //; move: (first_iteration _ _ _ _) => events.
case R': run_from => [s'|] // /and5P[W N N' /eqP it U]; exists (on_path A), s, s'; split=> //.
  by split=> // _; exists [:: 0; 2].
split; [by exists before | by exists events | | by [] | by rewrite orbT].
by move: N N'; rewrite /at_while; case: (next s) => //; case: (next s').
Qed.

Lemma whole_iterations : [/\ has_whole_iteration Basic, has_whole_iteration Faster & has_whole_iteration Bipartite].
Proof.
split.
- apply: (iteration_of _ [:: Classes [:: 2; 3; 1; 2]]
    [:: Grow [:: (2, 1, [:: 3])]; ColorConflicts [:: (2, 1)]; Block [:: 0]]).
  by vm_compute.
- apply: (iteration_of _ [::] [:: Classes [:: 1; 2; 1; 2]; Match [::]; Classes [:: 1]; Grow [:: (2, 1, [:: 3])];
    Divide [::]; ColorConflicts [:: (2, 1)]; Block [:: 0]]).
  by vm_compute.
apply: (iteration_of _ [::] [:: Match [::]; Pick [:: (1, 2)]; Divide [:: (1, [:: 2], [:: 2])];
  ColorConflicts [:: (1, 1)]; Block [:: 0]]).
by vm_compute.
Qed.
