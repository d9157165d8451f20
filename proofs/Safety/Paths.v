(** Alternating paths in a proper coloring (Section 2). *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq path zify.
From Vizing Require Export Safety.Colorings.
Set Implicit Arguments.
Unset Strict Implicit.
Set Default Proof Using "All".

(** The edges of v :: p have the colors a, b, a, …; edge i+1 has [turn a b i]. *)
Fixpoint alternates φ (a b : color) (v : vertex) p :=
  if p is u :: p' then (paint_of φ v u == Some (Color a)) && alternates φ b a u p' else true.
Definition turn (a b : color) i := if odd i then b else a.

(** It cannot go on at its last vertex. *)
Definition stops φ a b v (p : seq vertex) := misses φ (last v p) (turn a b (size p)).

(** The subgraph of the colors a and b: its edges, and the vertices at which its paths can end. *)
Definition linked φ a b x y := (paint_of φ x y == Some (Color a)) || (paint_of φ x y == Some (Color b)).
Definition loose φ a b x := misses φ x a || misses φ x b.

Lemma turnS a b i : turn a b i.+1 = turn b a i.
Proof. by rewrite /turn /=; case: odd. Qed.

Lemma turn_cases a b i : turn a b i = a \/ turn a b i = b.
Proof. by rewrite /turn; case: odd; auto. Qed.

Lemma linkedC φ a b x y : linked φ a b x y = linked φ b a x y.
Proof. exact: orbC. Qed.

Lemma linkedP φ a b x y : reflect (exists2 c, paint_of φ x y = Some (Color c) & c = a \/ c = b) (linked φ a b x y).
Proof.
apply: (iffP orP) => [[]/eqP->|[c -> []->]]; rewrite ?eqxx; auto; [exists a | exists b]; auto.
Qed.

Lemma linked_sym φ a b x y : simple φ -> linked φ a b x y = linked φ a b y x.
Proof. by move=> sφ; rewrite /linked paint_sym. Qed.

Lemma alternatesP φ a b v p :
  reflect (forall i, i < size p -> paint_of φ (nth 0 (v :: p) i) (nth 0 p i) = Some (Color (turn a b i)))
          (alternates φ a b v p).
Proof.
elim: p a b v => [|u p IH] a b v /=; first by left.
apply: (iffP andP) => [[/eqP E /IH H] [|i] //= /H->|H]; rewrite ?turnS //.
by split; [apply/eqP/(H 0) | apply/IH => i lt; rewrite -turnS; apply: (H i.+1)].
Qed.

Lemma alternates_take φ a b v p n : alternates φ a b v p -> alternates φ a b v (take n p).
Proof. by elim: p a b v n => // u p IH a b v [|n] //= /andP[-> /IH->]. Qed.

Lemma alternates_frame φ ψ a b v p :
  {in v :: p &, forall x y, linked φ a b x y -> paint_of ψ x y = paint_of φ x y} ->
  alternates φ a b v p -> alternates ψ a b v p.
Proof.
move=> H /alternatesP A; apply/alternatesP => i lt; rewrite H ?A //.
- by apply: mem_nth => /=; arith.
- by rewrite inE mem_nth ?orbT.
- by apply/linkedP; exists (turn a b i); [apply: A | apply: turn_cases].
Qed.

(** A set that is a union of components of the subgraph holds all of a path, or none of it. *)
Lemma alternates_connected φ a b v p (C : pred vertex) : (forall x y, linked φ a b x y -> C x = C y) ->
  alternates φ a b v p -> {in v :: p, forall x, C x = C v}.
Proof.
elim: p a b v => [|u p IH] a b v H /=; first by move=> _ x; rewrite inE => /eqP->.
case/andP => E A x; rewrite inE => /predU1P[-> //|xp]; rewrite (H v u) /linked ?E //.
by apply: IH A _ xp => y z; rewrite linkedC; apply: H.
Qed.

Lemma last_at (v : nat) p : last v p = nth 0 (v :: p) (size p).
Proof. exact: last_nth. Qed.

Lemma size_walk φ v a b n : size (walk φ v a b n) <= n.
Proof. by elim: n v a b => //= n IH v a b; case: across => //= u _; apply: IH. Qed.

Lemma take_walk φ v a b k n : k <= n -> take k (walk φ v a b n) = walk φ v a b k.
Proof. by elim: n k v a b => [|n IH] [|k] v a b //= le; case: across => //= u _; rewrite IH. Qed.

Lemma walk_stops φ v a b n : size (walk φ v a b n) < n -> stops φ a b v (walk φ v a b n).
Proof.
elim: n v a b => //= n IH v a b; case E: across => [|u l]; first by rewrite /stops /misses /= E.
by move/IH; rewrite /stops /= turnS.
Qed.

Section Proper.
Variables (S : setup) (φ : coloring) (ok : sound S φ).
Let sφ := sound_simple _ _ ok.

Lemma walk_alternates v a b n : alternates φ a b v (walk φ v a b n).
Proof.
elim: n v a b => //= n IH v a b; case E: across => [|u l] //=.
by rewrite IH -mem_across // E mem_head.
Qed.

Lemma walk_unique v a b p n : alternates φ a b v p -> stops φ a b v p -> walk φ v a b n = take n p.
Proof.
elim: n v a b p => [|n IH] v a b [|u p] //=; first by move=> _ /nilP /= ->.
case/andP => /[dup] /eqP E; rewrite -mem_across // /stops /= turnS => + A M.
case F: across => [|w l] // _; have : w \in across φ v (Color a) by rewrite F mem_head.
by rewrite mem_across // => /eqP/(sound_inj ok E) <-; rewrite (IH _ _ _ p).
Qed.

(** A path from one of its ends. *)
Section FromEnd.
Variables (a b : color) (v : vertex) (p : seq vertex).
Hypotheses (Mv : misses φ v b) (A : alternates φ a b v p).
Local Notation V := (nth 0 (v :: p)).

Lemma path_edge i : i < size p -> paint_of φ (V i) (V i.+1) = Some (Color (turn a b i)).
Proof. exact/alternatesP. Qed.

Lemma path_colors_differ : 0 < size p -> a <> b.
Proof. by move=> /path_edge E e; apply: (missesP sφ Mv (V 1)); rewrite -e. Qed.

Lemma path_neighbor i u c : i <= size p -> paint_of φ (V i) u = Some (Color c) -> c = a \/ c = b ->
  0 < i /\ u = V i.-1 \/ c = turn a b i /\ (i < size p -> u = V i.+1).
Proof.
move=> le E C; case: (c =P turn a b i) => [e|N].
  by right; split=> // /path_edge; rewrite -e; apply: sound_inj ok E.
left; case: i le E N => [|i] le E N.
  by case: C => e; [case: N | case: (missesP sφ Mv u); rewrite -e].
split=> //; apply: sound_inj ok E _; rewrite paint_sym // path_edge //.
by move: N; rewrite /turn /=; case: odd => /= N; do 2 f_equal; arith.
Qed.

Lemma path_uniq : uniq (v :: p).
Proof.
suff H j i : i < j -> j <= size p -> V i <> V j.
  by apply/negPn/(uniqPn 0) => -[i [j [ij lt]]]; apply: H.
elim: j i => // j IH i ij lt E; have := path_edge lt; rewrite -E paint_sym // => /[dup] e.
have ab := path_colors_differ (leq_ltn_trans (leq0n _) lt).
case/path_neighbor; [arith | exact: turn_cases | by case=> i0 /esym; apply: IH; arith | case=> T N].
case: (ltngtP i.+1 j) => [l|l|l]; first by apply: (IH i.+1); rewrite -?N //; arith.
  by move: e; rewrite (_ : j = i) ?paint_loop //; arith.
by move: T; rewrite -l /turn /=; case: odd => /=; arith.
Qed.

Lemma path_short : 0 < size p -> size p < size φ.
Proof.
move=> p0; rewrite -(size_iota 0 (size φ)); apply: (uniq_leq_size path_uniq) => _ /(nthP 0)[[|i] lt <-].
  by rewrite mem_vertices (@paint_vertex _ _ (V 1)) // path_edge.
by rewrite mem_vertices (@paint_vertex _ _ (V i)) // paint_sym // path_edge.
Qed.

Lemma path_has_last : 0 < size p -> ~~ misses φ (last v p) (turn b a (size p)).
Proof.
move=> p0; apply/(missesPn sφ); exists (V (size p).-1); rewrite paint_sym // last_at.
by rewrite -{2 3}(prednK p0) turnS path_edge // prednK.
Qed.

(** An inner vertex has both colors. *)
Lemma path_loose x : x \in p -> loose φ a b x -> x = last v p /\ stops φ a b v p.
Proof.
case/(nthP 0) => i lt <-; rewrite -[nth 0 p i]/(V i.+1) => Lx.
have H : ~~ misses φ (V i.+1) (turn a b i) by apply/(missesPn sφ); exists (V i); rewrite paint_sym // path_edge.
have {H Lx} M : misses φ (V i.+1) (turn a b i.+1).
  by move: H Lx; rewrite /loose turnS /turn; case: odd => /negbTE->; rewrite ?orbF.
case: (ltnP i.+1 (size p)) => [/path_edge /(missesP sφ M) //|le].
by rewrite /stops last_at (_ : size p = i.+1) //; arith.
Qed.

(** A maximal path is a whole component of the subgraph. *)
Hypothesis (St : stops φ a b v p).

Lemma path_component x y : x \in v :: p -> linked φ a b x y -> exists2 i, i < size p & is_edge (V i, V i.+1) x y.
Proof.
case/(nthP 0) => i le <- /linkedP[c E /(path_neighbor le E)[[i0 ->]|[e N]]].
  by exists i.-1; [rewrite /= in le; arith | rewrite prednK // /is_edge !eqxx orbT].
case: (ltnP i (size p)) => [lt|ge]; first by exists i; rewrite // N // /is_edge !eqxx.
by case: (missesP sφ St y); rewrite last_at (_ : size p = i) -?e //; rewrite /= in le; arith.
Qed.

Lemma path_closed_index x y : x \in v :: p -> linked φ a b x y ->
  y \in v :: p /\ index y (v :: p) <= (index x (v :: p)).+1.
Proof.
move=> xp /(path_component xp)[i lt]; have l : i < size (v :: p) by apply: ltnW.
have l' : i.+1 < size (v :: p) by [].
by case/is_edgeP => -[<- <-]; rewrite mem_nth // !index_uniq ?path_uniq //; arith.
Qed.

Lemma path_closed x y : linked φ a b x y -> (x \in v :: p) = (y \in v :: p).
Proof.
move=> L; apply/idP/idP => /path_closed_index H; first by case: (H _ L).
by rewrite linked_sym // in L; case: (H _ L).
Qed.

(** If another path meets it, then so does that path's first vertex, and not much farther on. *)
Lemma path_meets c d w q x : linked φ c d =2 linked φ a b -> alternates φ c d w q -> x \in w :: q -> x \in v :: p ->
  w \in v :: p /\ index w (v :: p) <= index x (v :: p) + size q.
Proof.
move=> + + + xp; elim: q c d w => [|u q IH] c d w E; first by rewrite inE => _ /eqP<-; rewrite addn0.
case/andP => e Aq; rewrite in_cons => /predU1P[<-|xq]; first by rewrite leq_addr.
case: (IH d c u) => // [y z|up le]; first by rewrite linkedC.
case: (@path_closed_index u w up) => [|-> le']; first by rewrite linked_sym // -E /linked e.
by split=> //; apply: leq_trans le' _; rewrite [size _]/= addnS.
Qed.

End FromEnd.

Lemma whole_walk a b v n : misses φ v b -> size φ < n -> size (walk φ v a b n) < n.
Proof. by move=> M lt; have := path_short M (walk_alternates v a b n); arith. Qed.

End Proper.

Lemma alternates_sides φ side a b v p : splits φ side -> alternates φ a b v p ->
  (last v p \in side) = (v \in side) (+) odd (size p).
Proof.
move=> /allP sp; elim: p a b v => [|u p IH] a b v /=; first by rewrite addbF.
case/andP => /eqP E /IH->; have e : paint_of φ v u by rewrite E.
have := sp v; rewrite mem_vertices (paint_vertex e) => /(_ isT)/allP/(_ u); rewrite mem_neighbors => /(_ e).
by case: (v \in _); case: (u \in _); case: odd.
Qed.
