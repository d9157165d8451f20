(** Lemmas 3.1, 4.4 and 4.6, and the number of iterations that follows from them. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq path prime zify.
From Vizing Require Export Progress.Account.
Set Implicit Arguments.
Unset Strict Implicit.

Lemma log2_bound n : n <= 2 ^ log2 n.
Proof. by apply: leq_trans (@trunc_log_ltn 2 (maxn n 2).-1 isT); lia. Qed.

Lemma bernoulli h r : h ^ r * (h + r) <= h.+1 ^ r * h.
Proof.
elim: r => [|r IH]; first by rewrite addn0.
rewrite !expnS -!mulnA; apply: leq_trans (leq_mul (leqnn h.+1) IH).
by rewrite mulnCA [X in _ <= X]mulnCA leq_mul //; lia.
Qed.

(** Each h iterations halve the uncolored edges, if each leaves h/(h+1) of them. *)
Lemma halving h j u n : 0 < h -> 0 < u -> h.+1 ^ j * (2 * u) <= h ^ j * (n * n) -> j < h * (2 * log2 n).
Proof.
move=> h0 u0; apply: contraTT; rewrite -leqNgt -ltnNge => /subnK<-; move: (j - _) => d.
have mono a b e : a <= b -> a ^ e <= b ^ e by case: e => // e; rewrite leq_exp2r.
have half : h ^ h * 2 <= h.+1 ^ h by rewrite -(leq_pmul2r h0) -mulnA mul2n -addnn bernoulli.
apply: (@leq_ltn_trans (h.+1 ^ (d + h * (2 * log2 n)))); last first.
  by rewrite ltn_Pmulr ?expn_gt0 // -{1}[2]muln1 leq_mul2l.
rewrite !expnD -mulnA leq_mul ?mono // !(expnM _ h); apply: leq_trans (mono _ _ _ half).
by rewrite expnMn leq_mul // mul2n -addnn expnD leq_mul ?log2_bound.
Qed.

(** An iteration is under way. *)
Definition busy S s :=
  match next s with
  | ColorVertices => if algo S is Faster then true else false
  | While | Done | Frozen => false
  | _ => true
  end.

Lemma phase_busy S s : in_phase s -> busy S s.
Proof. by rewrite /in_phase /busy; case: next. Qed.

Section Iterations.
Variable S : setup.
Hypotheses (V : valid S) (rep : amended S = repaired) (A : algo S <> Sequential).
Local Notation h := (worth S).+1.
Local Notation n := (size (start S)).

Lemma clock s e s' : reachable S s -> step S s e = Some s' ->
  [/\ iterations s' = iterations s, next s' = While -> iterations s = 0 &
      busy S s' -> busy S s \/ next s = While /\ 0 < uncolored (phi s)] \/
  [/\ iterations s' = (iterations s).+1, busy S s & next s' = While].
Proof.
move=> R St; case: (boolP (in_phase s)) => I.
  left; have B := phase_busy S I; case: (phase_move A I St) => [[φ -> _]|[-> _]|[E I']]; try by split; auto.
  by split; [rewrite E | move=> N; rewrite /in_phase N in I' | left].
rewrite /busy; case: (outer_moves V rep A R I St).1 => [Cs _ _ ->|? _ ?|Cs [?|[-> ->]] _|φ _|-> _|-> _ _|-> _];
  try by left; split; auto.
  by right.
by left; split; auto; rewrite /= /first_line; case: algo.
Qed.

Lemma iteration_leaves s s' : whole_iteration S s s' -> h.+1 * uncolored (phi s') <= h * uncolored (phi s).
Proof.
case=> R [events ran] [N N'] it W.
suff [_ _ _] : [/\ reachable S s', iterations s <= iterations s',
    iterations s' = iterations s -> account S (uncolored (phi s)) s' &
    iterations s' = (iterations s).+1 -> next s' = While -> h.+1 * uncolored (phi s') <= h * uncolored (phi s)].
  by apply.
elim/last_ind: events s' ran {N' it} => [_ [<-]|l e IH s'].
  by split=> // [_|/n_Sn //]; rewrite /account /in_phase N.
rewrite run_from_rcons; case ran: run_from => [t|] //= St; have [Rt le acc _] := IH _ ran.
have R' := reachable_step Rt St; have adv : iterations t = iterations s ->
    if iterations s' == iterations t then account S (uncolored (phi s)) s'
    else h.+1 * uncolored (phi s') <= h * uncolored (phi s).
  by move=> E; apply: (account_step V rep A Rt _ St (acc E)); rewrite /whole E.
case: (clock Rt St) adv => -[-> H _]; first by rewrite eqxx; split=> // + /H => ->.
by rewrite gtn_eqF // => adv; split=> // [|E|[/adv]] //; [apply: leqW | rewrite -E ltnn in le].
Qed.

Lemma iterations_invariant s : reachable S s -> iterations s + busy S s <= max_iterations S /\
  (0 < iterations s ->
   exists2 u, h.+1 ^ (iterations s).-1 * (2 * u) <= h ^ (iterations s).-1 * (n * n) & account S u s).
Proof.
have room : (h * (2 * log2 n)).+1 <= max_iterations S.
  by rewrite /max_iterations /progress_divisor /worth /log2; case: algo A => // _; arith.
move: s; apply: reachable_ind => [|s e s' R [le acc] St]; first by split=> //; rewrite /busy /=; case: algo.
have W : 0 < iterations s -> whole S s by rewrite /whole => ->.
case: (clock R St) => -[it]; rewrite it.
  move=> _ B; split=> [|/[dup] /W {}W /acc[u ? /(account_step V rep A R W St)]]; last by rewrite it eqxx; exists u.
  case: (busy S s') B => [/(_ isT)[B|[N U]]|_]; [by rewrite B in le | | by apply: leq_trans le; rewrite leq_add2l].
  apply: leq_trans room; rewrite addn1 ltnS; case: (posnP (iterations s)) => [-> //|/[dup] /prednK {2}<- /acc[u +]].
  by rewrite /account /in_phase N => small /(leq_trans U) u0; apply: halving u0 small.
move=> B N; split=> [|_]; first by move: le; rewrite B /busy N addn0 addn1.
exists (uncolored (phi s')); last by rewrite /account /in_phase N.
case: (posnP (iterations s)) => [->|/[dup] /[dup] /prednK E /W {}W /acc[u small /(account_step V rep A R W St)]].
  have [|/same_size<- /uncolored_square] := invariant_sound (reachable_invariant V rep (reachable_step R St) _).
    by rewrite N.
  by rewrite !mul1n.
rewrite it gtn_eqF //= -E !expnS -!mulnA => left; apply: leq_trans (leq_mul (leqnn h) small).
by rewrite mulnCA [X in _ <= X]mulnCA leq_mul // mulnCA [X in _ <= X]mulnCA leq_mul.
Qed.

End Iterations.

Lemma colors_enough f A : A <> Sequential -> (forall S, algo S = A -> (worth S).+2 <= f) -> colors_one_in f A.
Proof.
move=> par H S s s' V rep a; rewrite -a in par => /(iteration_leaves V rep par) le.
by apply: leq_trans (leq_mul (H _ a) (leqnn _)); rewrite mulnBr; arith.
Qed.

Lemma basic_colors f : 3 <= f -> colors_one_in f Basic.
Proof. by move=> le; apply: colors_enough => // S; rewrite /worth => ->. Qed.

Lemma faster_colors f : 8 <= f -> colors_one_in f Faster.
Proof. by move=> le; apply: colors_enough => // S; rewrite /worth => ->. Qed.

Lemma bipartite_colors f : 5 <= f -> colors_one_in f Bipartite.
Proof. by move=> le; apply: colors_enough => // S; rewrite /worth => ->. Qed.
