(** Small runs, which show that the theorems about loads and chances speak of something. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Vizing Require Export Model.Guarantees.

(** The adversary that takes the first legal event of a list, or else gives the ⋆ edges one new color. *)
Definition first_legal S (events : seq event) : adversary := fun past =>
  if run S past is Some s then
    head (Recolor [seq (e, palette S + 1) | e <- edges_with (phi s) Star]) [seq e <- events | step S s e]
  else Next.

(** Two uncolored edges in a row. *)
Definition bare_path := graph 3 [:: (0, 1, Blank); (1, 2, Blank)].

(** Two alternating paths of five edges, 1 to 6 and 8 to 13, each behind an uncolored edge, and a rung between them. *)
Definition two_paths := graph 14
  [:: (0, 1, Blank); (1, 2, Color 1); (2, 3, Color 2); (3, 4, Color 1); (4, 5, Color 2); (5, 6, Color 1);
      (7, 8, Blank); (8, 9, Color 1); (9, 10, Color 2); (10, 11, Color 1); (11, 12, Color 2); (12, 13, Color 1);
      (4, 11, Color 3)].

(** With T = 4, Algorithm 4 truncates both in one step, after these choices. *)
Definition two_paths_setup rule := Setup Bipartite repaired rule 4 two_paths 1.
Definition two_paths_choices :=
  [:: Next; Match [::]; Pick [:: (1, 0); (8, 7)]; Divide [:: (1, [:: 0], [:: 2]); (8, [:: 7], [:: 2])];
      ColorConflicts [:: (1, 1); (8, 1)]].
