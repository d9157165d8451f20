(** Sums along a path. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq path bigop order ssralg ssrnum rat.
From Vizing Require Export Load.Steps.
Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.

(** A vertex is on at most two edges of a path. *)
Lemma edges_sum (w : vertex -> nat) v p :
  \sum_(i <- iota 1 (size p)) \sum_(x <- edge_ends (v :: p) i) w x <= 2 * \sum_(x <- v :: p) w x.
Proof.
rewrite (iotaDl 1 0) big_map; under eq_bigr do rewrite /= !big_cons big_nil addn0.
rewrite big_split /= mul2n -addnn; apply: leq_add.
  by rewrite [X in _ <= X](big_nth 0) big_nat_recr //= /index_iota subn0 leq_addr.
by rewrite big_cons [X in _ + X](big_nth 0) /index_iota subn0 leq_addl.
Qed.

Lemma path_vertices φ v p : simple φ -> path (fun x y => y \in neighbors φ x) v p -> 0 < size p ->
  {subset v :: p <= vertices φ}.
Proof.
move=> sφ; elim: p v => // u p IH v /andP[+ P] _ x; rewrite mem_neighbors mem_vertices => E.
case/consP => [->|]; first exact: paint_vertex E.
case: p IH P => [_ _ /consP[->|//]|w p IH /IH H /H]; last by rewrite mem_vertices; apply.
by rewrite paint_sym // in E; apply: paint_vertex E.
Qed.

Lemma leq_foldr (l : seq nat) n : n \in l -> n <= foldr maxn 0 l.
Proof. by elim: l => //= m l IH /consP[->|/IH le]; rewrite leq_max ?leqnn // le orbT. Qed.

Local Open Scope ring_scope.

Lemma sum_subset (w : vertex -> rat) l U : (forall x, 0 <= w x) -> uniq l -> {subset l <= U} ->
  \sum_(x <- l) w x <= \sum_(x <- U) w x.
Proof.
move=> w0; elim: l U => [|x l IH] U; first by rewrite big_nil sumr_ge0.
case/andP=> xl Ul sub; rewrite big_cons (big_rem x (sub _ (mem_head _ _))) ler_add2l IH // => y yl.
have /sub : y \in x :: l by rewrite inE yl orbT.
by rewrite (perm_mem (perm_to_rem (sub _ (mem_head _ _)))) inE (negbTE (memPn xl _ yl)).
Qed.

Lemma countr_sum T (a : pred T) l (c : rat) : \sum_(r <- l | a r) c = (count a l)%:R * c.
Proof. by rewrite big_const_seq iter_addr addr0 mulr_natl. Qed.
