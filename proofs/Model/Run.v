(** Section 2 and Algorithms 1, 2 and 4, as one function from a state and an event to the next state.

    An event carries only what the paper leaves open. [step] refuses an illegal choice and nothing else:
    it never looks at whether the coloring is still proper, or whether a fan is still a fan.
    "1.5" is line 5 of Algorithm 1. A class, phase or β with nothing to do is passed over. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Vizing Require Export Model.Coloring Model.Setup Model.Fan Model.Blocking Model.Conflict Model.Subroutines Model.Merge.

(** The line that runs next, with its local variables. *)
Inductive stage :=
| ColorVertices                                    (* 1.1, 2.2 *)
| While                                            (* 1.2, 2.1, 4.1 *)
| ForAlpha                                         (* 1.3–5, 2.3–5, 4.2 *)
| Matching                                         (* 2.6–9, 4.3–5 *)
| ColorFourHops                                    (* 2.10 *)
| Growing (groups : seq (seq vertex)) (B : active) (* 1.6, 2.11–13 *)
| Picking                                          (* 4.6–7 *)
| Dividing (B : active)                            (* Section 4.2, "Sub-reverse fans" *)
| ForBeta (fans : seq fan)                         (* 1.7–10, 2.14–16, 4.8–10 *)
| Repairing (β : color) (colors : seq (vertex * nat)) (j : nat) (P : pool) (* 1.12, 2.18, 4.12 *)
| RepairingSemi (β : color) (P : pool)             (* 2.19, 4.13 *)
| Done
| Frozen.

Record state := State {
  phi : coloring;
  iterations : nat;                  (* those that have ended *)
  classes : seq (seq vertex);
  phases : seq (seq vertex * color); (* the pairs (class, α) left in this iteration, from the current one on *)
  next : stage }.

Inductive event :=
| Next                                   (* a line with no choice *)
| Classes (cs : seq nat)                 (* a class for each vertex, or for each vertex of V_{γ,α}, in rising order *)
| Match (M : seq edge)
| GrowOne (α : color) (choice : seed)    (* Section 2 *)
| Grow (choices : seq seed)
| Pick (picked : seq edge)               (* (u, v) for each v of V_α *)
| Divide (ds : seq division)
| ColorConflicts (colors : seq (vertex * nat))
| Block (bs : seq nat)                   (* [blocked] for each fan of [acting], in order *)
| Freeze
| Recolor (new : seq (edge * color)).

Definition current_class s : seq vertex := (head ([::], 0) (phases s)).1.
Definition alpha s : color := (head ([::], 0) (phases s)).2.

(** V_{i,α}, V_{γ,α} or V_α: the incomplete vertices of the class that miss α. *)
Definition needy φ (class : seq vertex) α := [seq v <- class | incomplete φ v && misses φ v α].
Definition V_alpha s := needy (phi s) (current_class s) (alpha s).

Definition goto s φ stage := State φ (iterations s) (classes s) (phases s) stage.
Definition end_phase s φ := State φ (iterations s) (classes s) (behead (phases s)) ForAlpha.

Definition least_beta (fans : seq fan) : color := foldr minn (head 0 (map beta fans)) (map beta fans).
Definition with_beta β (fans : seq fan) := [seq F <- fans | beta F == β].
Definition has_turn β colors j F := (beta F == β) && (conflict_color colors F == j).

(** The fans that the next line repairs. *)
Definition acting s : seq fan :=
  match next s with
  | Repairing β colors j P => [seq F <- waiting P | has_turn β colors j F]
  | RepairingSemi _ P => semi P
  | _ => [::]
  end.

Notation "'require' b ; x" := (if b then x else None) (at level 200, b at level 100, only parsing).

Section Algorithms.
Variable S : setup.

Definition initial :=
  State (start S) 0 [:: vertices (start S)] [::] (if algo S is Basic then ColorVertices else While).

Definition begin_iteration s classes :=
  let skipped := if iterations s is 0 then minn (first_alpha S).-1 (palette S) else 0 in
  State (phi s) (iterations s) classes (drop skipped [seq (V, α) | V <- classes, α <- iota 1 (palette S)]) ForAlpha.

(** The fans that the choices give, and those choices are legal if each vertex of V gets one. *)
Definition grown s (choices : seq seed) : seq fan := pmap (grow S (phi s)) choices.
Definition legal_growth s V choices := perm_eq [seq c.1.1 | c <- choices] V && all (grow S (phi s)) choices.

(** For each acting fan of a conflict color, the blocking edges that it may choose. *)
Definition options s : seq (seq nat) := map (blocking_choices S (phi s) (alpha s)) (acting s).

(** The repairs that an event sets off. Each follows its path as it is just before the step.
    A semi-destroyed fan has no path. *)
Definition repairs s e : seq repair :=
  match next s, e with
  | Repairing _ _ _ _, Block bs =>
      [seq Repair x.1 (fan_path (phi s) (alpha s) x.1 (limit S)) x.2 | x <- zip (acting s) bs]
  | RepairingSemi _ _, Next => [seq Repair F [::] 0 | F <- acting s]
  | _, _ => [::]
  end.

(** All repairs of a step read one coloring, and their writes land together. *)
Definition land_repairs φ α (rs : seq repair) := land φ (flatten (map (repair_writes φ α) rs)).

Definition after_color β colors j P :=
  match algo S with
  | Sequential => While
  | Basic => if j < 3 then Repairing β colors j.+1 P else ForBeta (waiting P)
  | _ => if j < 3 then Repairing β colors j.+1 P else RepairingSemi β P
  end.

Definition step s e : option state :=
  let φ := phi s in let α := alpha s in
  match next s, e with
  | ColorVertices, Classes cs =>
      let classes := classes_of (vertices φ) cs in
      if algo S is Basic then
        require hop_coloring φ 2 (Delta S ^ 2 + 1) (vertices φ) cs; Some (State φ (iterations s) classes [::] While)
      else require hop_coloring φ 1 (Delta S + 1) (vertices φ) cs; Some (begin_iteration s classes)

  | While, Next =>
      require 0 < uncolored φ;
      match algo S with
      | Sequential => None
      | Faster => Some (goto s φ ColorVertices)
      | _ => Some (begin_iteration s (classes s))
      end

  | While, GrowOne α choice => (* Section 2.1: one fan is grown, and has the next step to itself *)
      if (algo S, grow S φ choice) is (Sequential, Some F) then
        require missing S φ (center F) α;
        Some (State φ (iterations s) (classes s) [:: ([:: center F], α)]
                    (Repairing (beta F) [:: (center F, 1)] 1 (Pool [:: F] [::])))
      else None

  | While, Recolor new => (* Section 3.2 *)
      require (uncolored φ == 0) && star_coloring φ (palette S) new;
      Some (goto s (land φ [seq (x.1, Color x.2) | x <- new]) Done)

  | ForAlpha, Next =>
      Some (if nilp (phases s) then State φ (iterations s).+1 (classes s) [::] While
            else if nilp (V_alpha s) then end_phase s φ
            else goto s φ (if algo S is Basic then Growing [:: V_alpha s] (Active [::] [::]) else Matching))

  | Matching, Match M =>
      require maximal_matching (matchable φ (current_class s) α) M;
      let φ' := land φ [seq (e, Color α) | e <- M] in
      Some (if nilp (needy φ' (current_class s) α) then end_phase s φ'
            else goto s φ' (if algo S is Faster then ColorFourHops else Picking))

  | ColorFourHops, Classes cs =>
      require hop_coloring φ 4 (4 * Delta S ^ 4) (V_alpha s) cs;
      Some (goto s φ (Growing (classes_of (V_alpha s) cs) (Active [::] [::])))

  | Growing (V :: groups) B, Grow choices =>
      require legal_growth s V choices;
      let A := grown s choices in
      if algo S is Basic then Some (goto s φ (ForBeta A)) else
      let B' := merge_fans B A in
      Some (goto s (land φ (join_writes (all_joins B A))) (if nilp groups then Dividing B' else Growing groups B'))

  | Picking, Pick picked =>
      require perm_eq (unzip2 picked) (V_alpha s) && all (fun e => paint_of φ e.1 e.2 == Some Blank) picked;
      Some (goto s φ (Dividing (Active [::] picked)))

  | Dividing B, Divide ds =>
      require perm_eq [seq d.1.1 | d <- ds] (reverse_centers B) && all (legal_division S φ α B) ds;
      Some (goto s φ (ForBeta (normal B ++ flatten (map (items α) ds))))

  | ForBeta [::], Next => Some (end_phase s φ)

  | ForBeta ((_ :: _) as fans), ColorConflicts colors =>
      let β := least_beta fans in
      require conflict_coloring S φ α (with_beta β fans) colors;
      Some (goto s φ (Repairing β colors 1 (Pool fans [::])))

  | Repairing β colors j P, Block bs =>
      require all2 (fun b choices => b \in choices) bs (options s);
      let rs := repairs s e in
      let others := Pool [seq F <- waiting P | ~~ has_turn β colors j F] (semi P) in
      Some (goto s (land_repairs φ α rs) (after_color β colors j (foldl (after_repair S) others rs)))

  | Repairing _ _ _ _, Freeze => require has (@nilp _) (options s); Some (goto s φ Frozen) (* Section 3.2 *)

  | RepairingSemi _ P, Next => Some (goto s (land_repairs φ α (repairs s e)) (ForBeta (waiting P)))

  | _, _ => None
  end.

Fixpoint run_from s (events : seq event) : option state :=
  if events is e :: rest then obind (run_from^~ rest) (step s e) else Some s.

Definition run := run_from initial.
Definition reachable s := exists events, run events = Some s.
Definition final s := match next s with Done | Frozen => true | _ => false end.

End Algorithms.
