(** The lengths of a run, as spec/parameters.go has them, and the words for the progress lemmas.
    No run consults them. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq prime.
From Vizing Require Export Model.Run.

(** ⌈log₂ n⌉, and at least 1: the number of bits of max(n, 2) − 1. *)
Definition log2 n := (trunc_log 2 (maxn n 2).-1).+1.

Section Bounds.
Variable S : setup.

(** An iteration colors 1/f of the uncolored edges, for this f (Lemmas 3.1, 4.4 and 4.6). *)
Definition progress_divisor := match algo S with Faster => 16 | Bipartite => 8 | _ => 4 end.

Definition max_iterations := 2 * progress_divisor * log2 (size (start S)).

(** The classes, and the pairs (class, α) of one iteration. The empty ones count too. *)
Definition max_classes := match algo S with Basic => Delta S ^ 2 + 1 | Faster => Delta S + 1 | _ => 1 end.
Definition max_phases := max_classes * palette S.

(** One repair line for each conflict color, and in Section 4 one for the semi-destroyed fans. *)
Definition steps_per_beta := if algo S is Basic then 3 else 4.

(** The paper's t. *)
Definition max_steps := max_phases * (palette S * (steps_per_beta * max_iterations)).

(** The events of a run, of every kind. This bound is the model's own, and counts no rounds. *)
Definition max_events :=
  if algo S is Sequential then 2 * uncolored (start S) + 1
  else max_iterations * (max_phases * (5 * palette S + 4 * Delta S ^ 4 + 5) + 3) + 2.

(** The run goes from s to s' by one iteration of the while loop, which [first_alpha] does not cut short. *)
Definition whole_iteration s s' :=
  [/\ reachable S s, exists events, run_from S s events = Some s', next s = While /\ next s' = While,
      iterations s' = (iterations s).+1 & (0 < iterations s) || (first_alpha S <= 1)].

End Bounds.

Definition is_block e := if e is Block _ then true else false.

(** Each whole iteration of the algorithm A colors 1/f of the uncolored edges or more. ⋆ counts as a color. *)
Definition colors_one_in f A := forall S s s', valid S -> amended S = repaired -> algo S = A ->
  whole_iteration S s s' -> uncolored (phi s) <= f * (uncolored (phi s) - uncolored (phi s')).

(** Some run of A meets those hypotheses, with an edge to color. *)
Definition has_whole_iteration A := exists S s s',
  [/\ valid S, amended S = repaired, algo S = A, whole_iteration S s s' & 0 < uncolored (phi s)].
