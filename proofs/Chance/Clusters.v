(** Counting the walks and the connected sets of a graph whose degrees are at most Δ. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq path div bigop order ssralg ssrnum rat zify.
From Vizing Require Export Model.Guarantees Load.Steps Load.Powers.
Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.

Lemma neighbors_le φ v : size (neighbors φ v) <= max_degree φ.
Proof.
rewrite size_map /arcs /max_degree; elim: φ v => [|row φ IH] [|v] //=; first exact: leq_maxl.
exact: leq_trans (IH v) (leq_maxr _ _).
Qed.

Lemma size_allpairs_le A B C (f : A -> B -> C) l (m : A -> seq B) k :
  (forall x, size (m x) <= k) -> size [seq f x y | x <- l, y <- m x] <= size l * k.
Proof. by move=> H; elim: l => //= x l IH; rewrite size_cat size_map mulSn leq_add. Qed.

Section Graph.
Variable G : coloring.
Local Notation Δ := (max_degree G).

Lemma mem_walks v k p : (p \in walks G v k) = (size p == k) && path (fun x y => y \in neighbors G x) v p.
Proof.
elim: k v p => [|k IH] v [|u p] //=; first by apply/allpairsPdep => -[? [? []]].
rewrite eqSS andbCA -IH; apply/allpairsPdep/andP => [[x [q [? ? [-> ->]]]]|[]] //.
by exists u, p.
Qed.

Lemma size_walks v k : size (walks G v k) <= Δ ^ k.
Proof.
elim: k v => // k IH v; apply: leq_trans (size_allpairs_le _ _ IH) _.
by rewrite expnS leq_mul ?neighbors_le.
Qed.

(** Each vertex of W is in the frontier, or is a neighbor of a later one. *)
Fixpoint attached (frontier W : seq vertex) :=
  if W is v :: rest then ((v \in frontier) || has (fun u => v \in neighbors G u) rest) && attached frontier rest
  else true.

(** The sets of up to m vertices that can be grown from a frontier: take its first vertex, or pass it over. *)
Fixpoint clusters m : seq vertex -> seq (seq vertex) :=
  if m is m'.+1 then
    fix grown frontier :=
      if frontier is v :: rest then map (cons v) (clusters m' (neighbors G v ++ rest)) ++ grown rest else [:: [::]]
  else fun=> [:: [::]].

Lemma clustersS m v rest :
  clusters m.+1 (v :: rest) = map (cons v) (clusters m (neighbors G v ++ rest)) ++ clusters m.+1 rest.
Proof. by []. Qed.

Lemma attached_take u frontier W :
  attached (u :: frontier) W -> attached (neighbors G u ++ frontier) [seq v <- W | v != u].
Proof.
elim: W => //= v W IH /andP[H /IH {}IH]; case: eqVneq => //= ne; rewrite IH andbT mem_cat.
case/orP: H => [|/hasP[w wW vw]]; first by rewrite inE (negbTE ne) /= => ->; rewrite orbT.
by case: (eqVneq w u) => [<-|wu]; [rewrite vw | apply/orP; right; apply/hasP; exists w; rewrite // mem_filter wu].
Qed.

Lemma attached_pass u frontier W : u \notin W -> attached (u :: frontier) W = attached frontier W.
Proof. by elim: W => //= v W IH /norP[ne /IH->]; rewrite inE eq_sym (negbTE ne). Qed.

Lemma attached_nil W : attached [::] W -> W = [::].
Proof. by elim: W => //= v W IH /andP[+ /IH E]; rewrite E. Qed.

Lemma size_without (u : nat) W : u \in W -> size [seq v <- W | v != u] < size W.
Proof.
by rewrite -has_pred1 has_count size_filter -(count_predC (pred1 u) W) -(ltn_add2r (count (predC (pred1 u)) W)).
Qed.

Lemma clusters_cover m frontier W : attached frontier W -> size W <= m ->
  exists2 C, C \in clusters m frontier & size C <= m /\ {subset W <= C}.
Proof.
elim: m frontier W => [|m IH] frontier W; first by case: W => // _ _; exists [::].
elim: frontier => [/attached_nil-> _|u rest IHf]; first by exists [::].
rewrite clustersS; case: (boolP (u \in W)) => [/size_without lt /attached_take At le|out]; last first.
  by rewrite attached_pass // => /IHf/[apply] -[C CC ?]; exists C; rewrite // mem_cat CC orbT.
have [C CC [sz sub]] := IH _ _ At (leq_trans lt le); exists (u :: C); first by rewrite mem_cat map_f.
by split=> // v vW; rewrite inE; case: eqVneq => //= ne; apply: sub; rewrite mem_filter ne.
Qed.

Lemma cluster_at m u W : attached [:: u] W -> u \in W -> size W <= m.+1 ->
  exists2 C, C \in clusters m (neighbors G u) & size C <= m /\ {subset W <= u :: C}.
Proof.
move=> /attached_take + /size_without lt le; rewrite cats0 => /clusters_cover/(_ (leq_trans lt le))[C CC [sz sub]].
by exists C => //; split=> // v vW; rewrite inE; case: eqVneq => //= ne; apply: sub; rewrite mem_filter ne.
Qed.

Local Open Scope ring_scope.

Lemma size_clusters m u : (0 < Δ)%N -> (size (clusters m (neighbors G u)) <= 3 * (3 * Δ) ^ m)%N.
Proof.
move=> Δ0; pose c : rat := 1 + Δ%:R^-1; have c1 : 1 <= c by rewrite ler_addl invr_ge0 ler0n.
have c0 k : 0 <= c ^+ k by apply/exprn_ge0/(le_trans ler01).
have c3 v : c ^+ size (neighbors G v) <= 3%:R by apply/(le_trans _ (below_three Δ))/ler_weexpn2l/neighbors_le.
suff H frontier : (size (clusters m frontier))%:R <= c ^+ size frontier * ((3 * Δ) ^ m)%:R.
  by rewrite -(ler_nat [numDomainType of rat]) natrM; apply: le_trans (H _) _; rewrite ler_wpmul2r ?ler0n.
elim: m frontier => [|m IH] frontier; first by rewrite mulr1 exprn_ege1.
elim: frontier => [|v rest IHf]; first by rewrite mul1r ler_nat expn_gt0 muln_gt0 Δ0.
rewrite clustersS size_cat size_map natrD [size (_ :: _)]/= exprS -mulrA {2}/c mulrDl mul1r addrC ler_add //.
apply: le_trans (IH _) _; rewrite size_cat addnC exprD -mulrA [X in _ <= X]mulrCA ler_wpmul2l //.
by rewrite expnS (mulnC 3%N Δ) -mulnA 2!natrM mulKf ?pnatr_eq0 -?lt0n // ler_wpmul2r ?ler0n.
Qed.

End Graph.
