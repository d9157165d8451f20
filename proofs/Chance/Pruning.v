(** A path with few empty edges touches many ⋆ edges. Where a ⋆ edge has both ends on the path, it is a short cut:
    a smaller connected set touches as many. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq path div zify.
From Vizing Require Export Chance.Clusters.
Set Implicit Arguments.
Unset Strict Implicit.

Lemma count_lt (T : eqType) (a b : pred T) l x : subpred a b -> x \in l -> b x -> ~~ a x -> count a l < count b l.
Proof.
move=> sub /perm_to_rem/permP E bx /negbTE ax; rewrite !E /= ax bx; exact: sub_count.
Qed.

Section Pruning.
Variables (G φ : coloring).
Hypotheses (sφ : simple φ) (same : same_graph φ G).
Local Notation X := (stars_touching φ).

(** The ⋆ edges with both ends in W. *)
Definition chords (W : seq vertex) := count (fun e => (e.1 \in W) && (e.2 \in W)) (edges_with φ Star).

Lemma chords_le W : chords W <= X W.
Proof. by apply: sub_count => e /andP[->]. Qed.

Lemma star_loaded u v : paint_of φ u v = Some Star -> 0 < load φ u.
Proof. by move=> E; apply/(loadP sφ); exists v. Qed.

Lemma touching_le (P W : seq vertex) : {in P, forall v, 0 < load φ v -> v \in W} -> X P <= X W.
Proof.
move=> H; rewrite /stars_touching -!size_filter; apply: uniq_leq_size (filter_uniq _ (edges_with_uniq sφ _)) _.
case=> u v; rewrite !mem_filter mem_edges_with //= => /and3P[+ -> /eqP E]; rewrite E andbT.
by case/orP => /H->; rewrite ?orbT //; [apply: star_loaded E | apply: (@star_loaded _ u); rewrite paint_sym].
Qed.

(** A loaded vertex that joins P brings a new ⋆ edge, or closes a chord. *)
Lemma stars_cons v P : v \notin P ->
  [/\ X P <= X (v :: P), chords P <= chords (v :: P) &
      [\/ load φ v = 0, X P < X (v :: P) |
          chords P < chords (v :: P) /\ exists2 w, w \in P & paint_of φ w v = Some Star]].
Proof.
move=> /negbTE out; pose any (P : seq nat) (e : edge) := (e.1 \in P) || (e.2 \in P).
pose both (P : seq nat) (e : edge) := (e.1 \in P) && (e.2 \in P).
have S1 : subpred (any P) (any (v :: P)) by move=> e; rewrite /any !inE => /orP[] ->; rewrite ?orbT.
have S2 : subpred (both P) (both (v :: P)) by move=> e; rewrite /both !inE => /andP[-> ->]; rewrite !orbT.
split; [exact: sub_count S1 _ | exact: sub_count S2 _ |].
case: (posnP (load φ v)) => [|/(loadP sφ)[w E]]; first by constructor 1.
have E' : paint_of φ w v = Some Star by rewrite paint_sym.
have [e eS ends] : exists2 e, e \in edges_with φ Star & e = (v, w) \/ e = (w, v).
  case: (ltngtP v w) => [lt|lt|eq]; [exists (v, w) | exists (w, v) | by rewrite eq paint_loop in E]; auto.
    by rewrite mem_edges_with // lt E.
  by rewrite mem_edges_with // lt E'.
case wP: (w \in P); [constructor 3; split; last by exists w | constructor 2].
  by apply: (count_lt S2 eS); case: ends => ->; rewrite /both /= ?inE ?eqxx ?out wP ?orbT.
by apply: (count_lt S1 eS); case: ends => ->; rewrite /any /= ?inE ?eqxx ?out wP ?orbT.
Qed.

Lemma E0_cons v u p : size (E0 φ v (u :: p)) = (load φ v == 0) && (load φ u == 0) + size (E0 φ u p).
Proof.
rewrite !size_filter /= (iotaDl 1 1) count_map; congr (_ + _); apply: eq_in_count => i.
by rewrite mem_iota; case: i.
Qed.

Lemma occupied_le v p : uniq (v :: p) ->
  size p + (0 < load φ v) <= size (E0 φ v p) + 2 * X (v :: p) + 2 * chords (v :: p).
Proof.
elim: p v => [|u p IH] v /andP[/stars_cons[a b c] U]; first by case: c => [||[+ _]] /=; arith.
by move: (IH _ U) a b; rewrite E0_cons; case: c => [||[+ _]]; clear => /=; lia.
Qed.

(** Drop each empty vertex that follows the first end of a chord. The chord keeps what is left connected. *)
Lemma pruned v p : uniq (v :: p) -> path (fun x y => y \in neighbors G x) v p ->
  exists W, [/\ attached G [:: last v p] (v :: W), {in p, forall x, 0 < load φ x -> x \in W}, size W <= size p &
                size W + (0 < load φ v) <= size (E0 φ v p) + 2 * X (v :: p) + chords (v :: p)].
Proof.
have back x y : paint_of φ x y -> x \in neighbors G y by rewrite -(same_neighbors same) mem_neighbors paint_sym.
elim: p v => [|u p IH] v /andP[/stars_cons[a b c] U].
  by exists [::]; split=> //=; [rewrite mem_head | case: c => [||[+ _]]; arith].
case/andP; rewrite -(same_neighbors same) mem_neighbors => /back vu /(IH _ U)[W [At kept le small]] {IH}.
have kept' : {in u :: p, forall x, 0 < load φ x -> x \in u :: W}.
  by move=> x /consP[-> _|/kept/[apply] xW]; rewrite inE ?eqxx ?xW ?orbT.
have At' : attached G [:: last u p] [:: v, u & W] by apply/andP; split=> //=; rewrite vu orbT.
rewrite E0_cons; case: c => [c|c|[c [w wP E]]]; try by exists (u :: W); split=> //; move: a b c small; clear => /=; lia.
case: (posnP (load φ u)) => lu; last by exists (u :: W); split=> //; move: a c small lu; clear => /=; lia.
have {}kept' : {in u :: p, forall x, 0 < load φ x -> x \in W} by move=> x /consP[->|/kept //]; rewrite lu.
exists W; split=> //; [|exact: leqW|by move: a c small; clear; lia].
apply/andP; split; last by case/andP: At.
by apply/orP; right; apply/hasP; exists w; [apply/kept'/(star_loaded E) | apply: back; rewrite paint_sym ?E].
Qed.

Lemma attached_root u W : attached G [:: u] W -> W != [::] -> u \in W.
Proof. by move=> At; apply: contraNT => out; rewrite attached_pass // in At; rewrite (attached_nil At). Qed.

(** A starved path touches more than 7T/30 ⋆ edges. So does a connected set with at most 23/7 vertices for each. *)
Lemma starved_path v p : uniq (v :: p) -> path (fun x y => y \in neighbors G x) v p -> 15 * size (E0 φ v p) < size p ->
  let k := minn (X (v :: p)) (size p) in let m := minn (size p) (23 * k %/ 7) in
  7 * size p < 30 * k /\
  exists2 C, C \in clusters G m (neighbors G (last v p)) & size C <= m /\ k <= X (last v p :: C).
Proof.
move=> U P few k m; have occ := occupied_le U; have ch := chords_le (v :: p).
split; first by move: occ ch few; rewrite /k; clear; lia.
have [W [At kept le small]] := pruned U P.
have [|C CC [sz sub]] := @cluster_at G m _ _ At (attached_root At isT).
  by move: occ ch few le small; rewrite /m /k /=; clear; lia.
exists C => //; split=> //; apply/(leq_trans (geq_minl _ _))/touching_le => x xP lx; apply: sub.
by case/consP: xP => [->|/kept/(_ lx) xW]; rewrite inE ?eqxx ?xW ?orbT.
Qed.

End Pruning.
