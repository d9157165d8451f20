(** The results, in the terms of Model/. Each is named after its claim. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Vizing Require Import Model.Run.

(** The model runs: Section 2 colors an edge. *)
Theorem one_edge_is_colored :
  omap phi (run (Setup Sequential repaired Random 1 (graph 2 [:: (0, 1, Blank)]) 1)
                [:: GrowOne 1 (0, 1, [:: 2]); Block [:: 0]; Recolor [::]]) = Some (graph 2 [:: (0, 1, Color 2)]).
Proof. by []. Qed.
