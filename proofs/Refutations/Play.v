(** Plays a witness in the model, to find the step at which a statement fails. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Vizing Require Import Model.Run.

(** A start, and the open choices of a run from it with random blocking. *)
Record witness := Witness { w_algo : algorithm; w_T : nat; w_vertices : nat; w_edges : seq write; w_choices : seq event }.

Definition setup_of R T w := Setup (w_algo w) R Random T (graph (w_vertices w) (w_edges w)) 1.

Section Play.
Variables (S : setup) (bad : state -> event -> state -> bool).

(** The next event: a line with no choice, a repair line with no fan, or else the next choice. *)
Definition due s choices :=
  if step S s Next then (Next, choices)
  else if step S s (Block [::]) then (Block [::], choices)
  else (head Next choices, behead choices).

Fixpoint goes_wrong fuel s choices :=
  if fuel is fuel'.+1 then
    let (e, rest) := due s choices in
    if step S s e is Some s' then (if bad s e s' then true else goes_wrong fuel' s' rest) else false
  else false.

Lemma reached s e s' : reachable S s -> step S s e = Some s' -> reachable S s'.
Proof.
case=> es; rewrite /reachable /run => ran stepped; exists (rcons es e).
by elim: es (initial S) ran => [_ [->] /=|x es IH s0 /=]; [rewrite stepped | case: (step S s0 x)].
Qed.

Lemma goes_wrongP fuel s choices : reachable S s -> goes_wrong fuel s choices ->
  exists s e s', [/\ reachable S s, step S s e = Some s' & bad s e s'].
Proof.
elim: fuel s choices => //= fuel IH s choices here; case: due => e rest.
case stepped: step => [s'|] //; case: ifP => [? _|_]; first by exists s, e, s'.
exact: IH (reached _ _ _ here stepped).
Qed.

End Play.

(** One side of a bipartite graph: a vertex joins it if no neighbor has, taking those with a placed neighbor first. *)
Definition side_of φ : seq vertex :=
  let place '(side, placed) :=
    let rest := [seq v <- vertices φ | v \notin placed] in
    let v := head (head 0 rest) [seq v <- rest | has (mem placed) (neighbors φ v)] in
    (if has (mem side) (neighbors φ v) then side else v :: side, v :: placed) in
  (iter (size φ) place ([::] : seq nat, [::] : seq nat)).1.

Definition shows R T w (bad : setup -> state -> event -> state -> bool) :=
  let S := setup_of R T w in
  [&& well_formed S, if algo S is Bipartite then splits (start S) (side_of (start S)) else true &
      goes_wrong S (bad S) 200 (initial S) (w_choices w)].

(** To refute a statement, it is enough to contradict it at a bad step of the witness. *)
Lemma showsP {R T w bad} (conclusion : Prop) : shows R T w bad ->
  (forall S s e s', S = setup_of R T w -> valid S -> amended S = R -> reachable S s -> step S s e = Some s' ->
     bad S s e s' -> conclusion) -> conclusion.
Proof.
case/and3P=> formed sides /goes_wrongP[|s [e [s' [here stepped wrong]]]]; first by exists [::].
apply; [reflexivity | split=> // bipartite | by [] | exact: here | exact: stepped | exact: wrong].
by rewrite bipartite in sides; eexists; exact: sides.
Qed.
