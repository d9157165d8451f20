(** Facts about lists that MathComp lacks. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq path zify.
Set Implicit Arguments.
Unset Strict Implicit.

Section Lists.
Variables T U : eqType.
Implicit Types (s : seq T) (r : rel T).

Lemma pairwise_either r s x y : pairwise r s -> x \in s -> y \in s -> [|| x == y, r x y | r y x].
Proof.
elim: s => //= z s IH /andP[/allP H /IH{}IH]; rewrite !inE => /predU1P[->|xs] /predU1P[->|ys];
  by [rewrite eqxx | rewrite (H _ ys) !orbT | rewrite (H _ xs) !orbT | apply: IH].
Qed.

Lemma distinct_pairwise r s : uniq s -> {in s &, forall x y, x != y -> r x y} -> pairwise r s.
Proof. by rewrite uniq_pairwise => + H; apply: (sub_in_pairwise (P := mem s)) => //; apply/allP. Qed.

Lemma uniq_map_inj (f : T -> U) s : uniq (map f s) -> {in s &, injective f}.
Proof.
rewrite uniq_pairwise pairwise_map => P x y xs ys E.
by have := pairwise_either P xs ys; rewrite /= E eqxx !orbF => /eqP.
Qed.

Lemma uniq_flatten_map (f : T -> seq U) s : uniq s -> {in s, forall x, uniq (f x)} ->
  (forall x y z, x \in s -> y \in s -> z \in f x -> z \in f y -> x = y) -> uniq (flatten (map f s)).
Proof.
elim: s => //= x s IH /andP[xs us] Uf D; have sub : {subset s <= x :: s} by move=> y ys; rewrite inE ys orbT.
rewrite cat_uniq Uf ?mem_head // IH ?andbT //; [|by move=> y /sub/Uf | by move=> a b z /sub + /sub; apply: D].
apply/hasPn => z /flatten_mapP[y ys zy]; apply: contra xs => zx.
by rewrite (D x y z) ?mem_head ?(sub y).
Qed.

Lemma uniq_flatten_inj (f : T -> seq U) s x y z :
  uniq (flatten (map f s)) -> x \in s -> y \in s -> z \in f x -> z \in f y -> x = y.
Proof.
elim: s => //= a s IH; rewrite cat_uniq => /and3P[_ /hasPn D /IH{}IH].
have N b : b \in s -> z \in f b -> z \in f a -> False.
  by move=> bs zb; apply/negP/D/flatten_mapP; exists b.
case/predU1P => [->|xs] /predU1P[->|ys] // zx zy; [case: (N y) | case: (N x) | apply: IH] => //.
Qed.

Lemma pigeonhole s t : uniq s -> size t < size s -> exists2 x, x \in s & x \notin t.
Proof. by move=> us; rewrite ltnNge => N; apply/allPn; apply: contra N => /allP; apply: uniq_leq_size. Qed.

(** A choice for each element. *)
Lemma choose_each (key : U -> T) (ok : pred U) s :
  {in s, forall x, exists2 c, key c = x & ok c} -> exists2 cs, map key cs = s & all ok cs.
Proof.
elim: s => [|x s IH] H; first by exists [::].
have [c <- okc] := H x (mem_head _ _); have [|cs <- oks] := IH; last by exists (c :: cs); rewrite /= ?okc.
by move=> y ys; apply: H; rewrite inE ys orbT.
Qed.

End Lists.
