(** The model as OCaml, for bin/vizing-model. Every directive here is trusted, not proved; no theorem rests on one. *)
From Coq Require Extraction ExtrOcamlBasic.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Vizing Require Import Model.Run.

(** A number is one of Zarith's. They have no upper bound, so nothing overflows, and T can be the paper's. *)
Extract Inductive nat => "Z.t" ["Z.zero" "Z.succ"]
  "(fun zero succ n -> if Z.equal n Z.zero then zero () else succ (Z.pred n))".
Extract Inlined Constant addn => "Z.add".
Extract Inlined Constant muln => "Z.mul".
Extract Constant subn => "fun m n -> Z.max Z.zero (Z.sub m n)".
Extract Inlined Constant eqn => "Z.equal".
Extract Inlined Constant leq => "Z.leq".

(** MathComp counts a list to see if it is empty, and the phases of an iteration are too many for the stack. *)
Extract Constant nilp => "function [] -> true | _ :: _ -> false".

(** MathComp's equality types carry their proofs of reflection, which the program never calls. *)
Set Warnings "-extraction-opaque-accessed,-extraction-reserved-identifier".
Extraction "model.ml" initial step well_formed splits graph uncolored.
