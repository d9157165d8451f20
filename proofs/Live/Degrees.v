(** Counting around a vertex: how many vertices are near it, how many colors it misses, and how many ⋆ edges touch
    an edge. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq path zify.
From Vizing Require Export Phase.Classes.
Set Implicit Arguments.
Unset Strict Implicit.

Lemma leq_foldr_max (l : seq nat) n : n \in l -> n <= foldr maxn 0 l.
Proof. by elim: l => //= k l IH /predU1P[->|/IH]; lia. Qed.

Lemma size_flatten_le (T : eqType) U (f : T -> seq U) s k :
  {in s, forall x, size (f x) <= k} -> size (flatten (map f s)) <= size s * k.
Proof.
elim: s => //= x s IH H; rewrite size_cat mulSn leq_add ?H ?mem_head // IH // => y ys.
by apply: H; rewrite inE ys orbT.
Qed.

(** At most k vertices are within h hops of any vertex, itself included. *)
Definition crowd φ h k := forall u, exists2 N : seq vertex, size N <= k & forall v, within φ h u v -> v \in N.

Lemma crowd_add φ h h' k k' : crowd φ h k -> crowd φ h' k' -> crowd φ (h + h') (k * k').
Proof.
move=> H H' u; have [N le HN] := H u.
suff [X sz HX] : exists2 X, size X <= size N * k' & forall v w, v \in N -> within φ h' v w -> w \in X.
  by exists X => [|w /within_split[v /HN]]; [apply: leq_trans sz (leq_mul le _) | apply: HX].
elim: N {le HN} => [|x N [X sz HX]]; first by exists [::].
have [Y szY HY] := H' x; exists (Y ++ X); first by rewrite size_cat mulSn leq_add.
by move=> v w /predU1P[-> /HY|/HX/[apply]]; rewrite mem_cat => ->; rewrite ?orbT.
Qed.

Section Degrees.
Variables (S : setup) (φ : coloring).
Hypothesis ok : sound S φ.
Let sφ : simple φ. Proof. by case: ok. Qed.

Lemma degree_le v : size (neighbors φ v) <= Delta S.
Proof.
case: ok => G _ _ _; rewrite (same_neighbors G) size_map /arcs.
by case: (ltnP v (size (start S))) => [lt|/(nth_default _)-> //]; apply/leq_foldr_max/map_f/mem_nth.
Qed.

Lemma colors_and_blanks v : size (colors_at φ v) + size (across φ v Blank) <= Delta S.
Proof.
apply: leq_trans (degree_le v); rewrite /colors_at /across /neighbors.
by elim: arcs => //= -[u [||c]] l /=; rewrite ?addnS ?addSn // => /leqW.
Qed.

Lemma incomplete_degree v : incomplete φ v -> 0 < Delta S.
Proof. by rewrite /incomplete /nilp; have := colors_and_blanks v; arith. Qed.

Definition missing_colors v := [seq c <- iota 1 (palette S) | misses φ v c].

Lemma mem_missing_colors v c : (c \in missing_colors v) = missing S φ v c.
Proof. by rewrite mem_filter mem_iota add1n ltnS andbC. Qed.

Lemma many_missing v : palette S + size (across φ v Blank) <= size (missing_colors v) + Delta S.
Proof.
have : size (iota 1 (palette S)) <= size (missing_colors v ++ colors_at φ v).
  apply: uniq_leq_size (iota_uniq _ _) _ => c H.
  by rewrite mem_cat mem_filter H andbT misses_colors_at orNb.
by rewrite size_iota size_cat; have := colors_and_blanks v; arith.
Qed.

Lemma crowd1 : crowd φ 1 (Delta S + 1).
Proof.
move=> u; exists (u :: neighbors φ u) => [|v]; first by rewrite addn1; apply: degree_le.
by rewrite /= inE => /predU1P[->|/hasP[x ux /predU1P[<-|//]]]; rewrite ?eqxx ?ux ?orbT.
Qed.

(** A neighbor of u has at most Δ−1 other neighbors. *)
Lemma crowd2 : crowd φ 2 (Delta S ^ 2 + 1).
Proof.
move=> u; exists (u :: flatten [seq x :: rem u (neighbors φ x) | x <- neighbors φ u]) => [|v].
  rewrite addn1 /= ltnS -mulnn; apply: leq_trans (leq_mul (degree_le u) (leqnn _)); apply: size_flatten_le => x.
  rewrite mem_neighbors paint_sym // -mem_neighbors => ux.
  by have := degree_le x; rewrite (perm_size (perm_to_rem ux)).
rewrite /= inE eq_sym; case: eqVneq => //= vu /hasP[x ux H]; apply/flatten_mapP; exists x => //.
case/predU1P: H => [->|/hasP[y xy /predU1P[e|//]]]; first exact: mem_head.
by rewrite inE rem_filter ?neighbors_uniq // mem_filter /= vu -e xy orbT.
Qed.

Lemma crowd4 : 0 < Delta S -> crowd φ 4 (4 * Delta S ^ 4).
Proof.
move=> pos u; have [N le H] := crowd_add crowd2 crowd2 u; exists N => //; apply: leq_trans le _.
have : 0 < Delta S ^ 2 by rewrite expn_gt0 pos.
by rewrite (expnD _ 2 2); move: (Delta S ^ 2) => d; clear; nia.
Qed.

Definition touches (v : vertex) (e : edge) := (e.1 == v) || (e.2 == v).

Lemma stars_at v : count (touches v) (edges_with φ Star) <= max_load φ.
Proof.
have : load φ v <= max_load φ.
  case: (ltnP v (size φ)) => [lt|ge]; last by rewrite /load /across /arcs nth_default.
  by apply/leq_foldr_max/map_f; rewrite mem_vertices.
apply: leq_trans; rewrite -size_filter /load -(size_map (fun u => if u < v then (u, v) else (v, u))).
apply: uniq_leq_size (filter_uniq _ (edges_with_uniq sφ _)) _ => -[a b].
rewrite mem_filter mem_edges_with // /touches /= => /and3P[/orP[]/eqP<- lt E]; apply/mapP.
  by exists b; rewrite ?mem_across // ltnNge ltnW.
by exists a; rewrite ?lt // mem_across // paint_sym.
Qed.

Lemma stars_around e : e \in edges_with φ Star ->
  count (predU (touches e.1) (touches e.2)) (edges_with φ Star) <= 2 * max_load φ - 1.
Proof.
move=> star; have : has (predI (touches e.1) (touches e.2)) (edges_with φ Star).
  by apply/hasP; exists e; rewrite //= /touches !eqxx orbT.
rewrite has_count; have := count_predUI (touches e.1) (touches e.2) (edges_with φ Star).
by have := stars_at e.1; have := stars_at e.2; arith.
Qed.

End Degrees.
