(** The chance of a property of a run, when the blocking edges are drawn at random (Section 3.2). *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq ssralg rat.
From Vizing Require Export Model.Bounds.

(** Every way to take one element from each list. *)
Fixpoint tuples (options : seq (seq nat)) : seq (seq nat) :=
  if options is o :: rest then [seq b :: bs | b <- o, bs <- tuples rest] else [:: [::]].

(** The mean of f on the list l. *)
Definition mean {T} (l : seq T) (f : T -> rat) : rat := (foldr (fun x sum => f x + sum) 0 l / (size l)%:R)%R.

(** An adversary sees all the events so far, and so all the draws, and names the next event. *)
Definition adversary := seq event -> event.

Section Chance.
Variables (S : setup) (A : adversary).

(** The next line is a repair line, and does not freeze. *)
Definition drawing s := if next s is Repairing _ _ _ _ then ~~ has (@nilp _) (options S s) else false.

(** The events that may come next, all equally likely. So each long path draws uniformly from its E0,
    independently of the other paths and of the past. Every other choice is the adversary's. *)
Definition next_events past s := if drawing s then map Block (tuples (options S s)) else [:: A past].

(** The mean of f over the runs that go on from [past], which led to s, for n more events or until one is refused. *)
Fixpoint expect (f : seq event -> rat) n past s : rat :=
  if n is n'.+1 then
    mean (next_events past s) (fun e => if step S s e is Some s' then expect f n' (rcons past e) s' else f past)
  else f past.

(** The chance that the events of the whole run have the property E. No run has more than [max_events]. *)
Definition chance (E : pred (seq event)) := expect (fun events => (E events)%:R%R) (max_events S) [::] (initial S).

(** The adversary does not cut the run short by an illegal choice. *)
Definition legal := forall past s, run S past = Some s -> ~~ final s -> ~~ drawing s -> step S s (A past).

(** The last state of a run has the property P, or some state has. *)
Definition finally (P : pred state) events := if run S events is Some s then P s else false.
Definition ever (P : pred state) events := has (fun i => finally P (take i events)) (iota 0 (size events).+1).

End Chance.
