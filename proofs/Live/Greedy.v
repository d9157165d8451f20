(** Greedy constructions on lists: a coloring of bounded degree, a maximal matching, and three colors for a graph in
    which each node has at most one arc out. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq path zify.
From Vizing Require Export Phase.Writes.
Set Implicit Arguments.
Unset Strict Implicit.

Lemma free_color lo k (used : seq nat) : size used < k -> exists2 c, lo < c <= lo + k & c \notin used.
Proof.
rewrite -{1}(size_iota lo.+1 k) => /(pigeonhole (iota_uniq _ _))[c + N].
by rewrite mem_iota addSn ltnS; exists c.
Qed.

(** k colors are enough if each element is related to at most k, itself among them. *)
Lemma greedy_coloring (T : eqType) (r : rel T) lo k (V : seq T) :
  {in V, forall x, r x x /\ count (r x) V <= k} -> exists l : seq (T * nat),
  [/\ unzip1 l = V, all (fun x => lo < x.2 <= lo + k) l & pairwise (fun x y => (x.2 == y.2) ==> ~~ r x.1 y.1) l].
Proof.
elim: V => [|x V IH] H; first by exists [::].
have [y yV|l [E R P]] := IH.
  have /H[-> /=] : y \in x :: V by rewrite inE yV orbT.
  by move/(leq_trans (leq_addl _ _)).
have [|c range N] := @free_color lo k [seq y.2 | y <- l & r x y.1].
  by case: (H x (mem_head _ _)) => /= ->; rewrite size_map size_filter -E count_map.
exists ((x, c) :: l); split; rewrite /= ?E ?range ?P ?andbT //; apply/allP => y yl; apply/implyP => /eqP e.
by apply: contra N => xy; rewrite e map_f // mem_filter xy.
Qed.

Lemma greedy_matching (E : seq edge) : {in E, forall e, e.1 != e.2} -> exists M, maximal_matching E M.
Proof.
move=> H; suff [M [sub U A]] : exists M,
    [/\ {subset M <= E}, uniq (ends M) & {in E, forall e, (e.1 \in ends M) || (e.2 \in ends M)}].
  by exists M; apply/and3P; split=> //; apply/allP => // e /sub->.
elim: E H => [|e E IH] H; first by exists [::].
have tail : {subset E <= e :: E} by move=> f fE; rewrite inE fE orbT.
have [f /tail/H //|M [sub U A]] := IH.
case: (boolP ((e.1 \in ends M) || (e.2 \in ends M))) => [X|/norP[N1 N2]].
  by exists M; split=> // [f /sub/tail //|f /predU1P[->|/A]].
exists (e :: M); split=> [f /predU1P[->|/sub/tail //]||f]; first exact: mem_head.
  by rewrite (perm_uniq (ends_cons _ _)) /= inE negb_or H ?mem_head // N1 N2.
by rewrite !(perm_mem (ends_cons _ _)) => /predU1P[->|/A/orP[]X]; rewrite !inE ?eqxx ?X ?orbT.
Qed.

(** A function on a list that is not empty hits some element at most once. *)
Lemma rarely_hit (T : eqType) (f : T -> T) (V : seq T) x0 :
  uniq V -> x0 \in V -> exists2 x, x \in V & count_mem x (map f V) <= 1.
Proof.
move=> U xV; case: (boolP (all (mem (map f V)) V)) => [/allP onto|/allPn[x ? /count_memPn E]]; last first.
  by exists x; rewrite ?E.
by exists x0; rewrite // count_uniq_mem ?leq_b1 // (leq_size_uniq U onto) ?size_map.
Qed.

(** That element has at most two neighbors, so it can be colored last. *)
Lemma three_colors (T : eqType) (f : T -> T) (V : seq T) : uniq V ->
  exists2 c : T -> nat, forall x, 0 < c x <= 3 & {in V, forall x, f x \in V -> f x != x -> c (f x) != c x}.
Proof.
have [n] := ubnP (size V); elim: n V => // n IH V; case E: V => [|x0 l]; first by exists (fun=> 1).
have : x0 \in V by rewrite E mem_head.
rewrite -{}E => x0V lt U; have [x xV once] := rarely_hit f U x0V.
have [|c R H] := IH (rem x V) _ (rem_uniq x U); first by rewrite size_rem //; case: (V) xV lt.
have [|a Ra] := @free_color 0 3 (c (f x) :: [seq c y | y <- V & f y == x]).
  by rewrite /= size_map size_filter; rewrite count_map in once.
rewrite inE => /norP[N1 N2]; exists (fun y => if y == x then a else c y) => [y|y yV fV]; first by case: ifP.
case: (eqVneq y x) => [-> /negbTE->|yx fy]; first by rewrite eq_sym.
case: ifPn => fx; last by apply: H; rewrite ?mem_rem_uniq // inE ?yx ?fx.
by apply: contraNneq N2 => ->; rewrite map_f // mem_filter fx.
Qed.
