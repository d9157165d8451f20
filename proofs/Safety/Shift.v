(** A shift whose last color is missing at the center keeps the coloring proper, and colors one edge (Section 2.1). *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq path zify.
From Vizing Require Export Safety.Colorings.
Set Implicit Arguments.
Unset Strict Implicit.

(** x_{i+1} and m(x_{i+1}). *)
Definition x_ (L : seq (nat * nat)) i := (nth (0, 0) L i).1.
Definition m_ (L : seq (nat * nat)) i := (nth (0, 0) L i).2.

Lemma nth_leaves L i : nth 0 (unzip1 L) i = x_ L i.
Proof. by rewrite /x_; elim: L i => [|? ? ?] [|i] /=. Qed.

Lemma nth_ms L i : nth 0 (unzip2 L) i = m_ L i.
Proof. by rewrite /m_; elim: L i => [|? ? ?] [|i] /=. Qed.

Lemma last_ms L : last 0 (unzip2 L) = m_ L (size L).-1.
Proof. by rewrite -nth_last size_map nth_ms. Qed.

Lemma mem_spoke L i : i < size L -> (x_ L i, m_ L i) \in L.
Proof. by move=> lt; rewrite -surjective_pairing mem_nth. Qed.

Lemma mem_leaf L i : i < size L -> x_ L i \in unzip1 L.
Proof. by move/mem_spoke/(map_f fst). Qed.

Lemma spokeP L x m : (x, m) \in L -> exists i, [/\ i < size L, x = x_ L i & m = m_ L i].
Proof. by case/(nthP (0, 0)) => i lt E; exists i; rewrite /x_ /m_ E. Qed.

Lemma leafP L x : x \in unzip1 L -> exists2 i, i < size L & x = x_ L i.
Proof. by case/mapP => -[y m] /spokeP[i [lt -> _]] ->; exists i. Qed.

Lemma leaf_inj L i j : uniq (unzip1 L) -> i < size L -> j < size L -> x_ L i = x_ L j -> i = j.
Proof. by move=> U li lj /eqP; rewrite -!nth_leaves nth_uniq ?size_map // => /eqP. Qed.

Lemma spoke_inj (L : seq (nat * nat)) x m m' : uniq (unzip1 L) -> (x, m) \in L -> (x, m') \in L -> m = m'.
Proof. by move=> U /(mem_lookup U) E /(mem_lookup U); rewrite E => -[]. Qed.

Lemma chainedP φ v L :
  reflect [/\ 0 < size L, paint_of φ v (x_ L 0) = Some Blank &
              forall i, i.+1 < size L -> paint_of φ v (x_ L i.+1) = Some (Color (m_ L i))] (chained φ v L).
Proof.
case: L => [|s L]; first by right; case.
apply: (iffP andP) => [[/eqP B /(pathP (0, 0)) C]|[_ B C]]; first by split=> // i /C/eqP.
by split; [apply/eqP | apply/(pathP (0, 0)) => i lt; apply/eqP/(C i)].
Qed.

Lemma chained_edge φ v L x : chained φ v L -> x \in unzip1 L -> paint_of φ v x.
Proof. by case/chainedP => _ B C /leafP[[|i] lt ->]; rewrite ?B ?C. Qed.

Lemma written_shift v L a b :
  written (shift v L) a b = (a == v) && (b \in unzip1 L) || (b == v) && (a \in unzip1 L).
Proof.
elim: L => [|[x m] L /= ->] /=; rewrite ?andbF // !inE /is_edge /=.
by move: (b \in _) (a \in _) => ? ?; arith.
Qed.

Lemma painted_shift v L x m p : uniq (unzip1 L) -> (x, m) \in L -> painted (shift v L) v x p = Color m.
Proof.
move=> U xm; apply: painted_in; first by rewrite written_shift eqxx (map_f fst xm).
move=> _ /mapP[[y n] yn ->] /is_edgeP /= E; have yx : y = x by arith.
by rewrite yx in yn; rewrite (spoke_inj U xm yn).
Qed.

Section Shift.
Variables (S : setup) (φ : coloring) (v : vertex) (L : seq (vertex * color)).
Hypotheses (ok : sound S φ) (ch : chained φ v L) (U : uniq (unzip1 L)).
Let ψ := land φ (shift v L).
Let sφ := sound_simple _ _ ok.
Let sψ : simple ψ := simple_land _ sφ.

Lemma shift_spoke x m : (x, m) \in L -> paint_of ψ v x = Some (Color m).
Proof.
move=> xm; rewrite paint_land; case: paint_of (chained_edge ch (map_f fst xm)) => //= p _.
by rewrite (painted_shift _ _ U xm).
Qed.

Lemma paint_shift a b :
  (exists x m, [/\ (x, m) \in L, a = v /\ b = x \/ a = x /\ b = v & paint_of ψ a b = Some (Color m)]) \/
  [/\ a = v -> b \notin unzip1 L, b = v -> a \notin unzip1 L & paint_of ψ a b = paint_of φ a b].
Proof.
case: (boolP (written (shift v L) a b)) => W; [left | right].
  move: W; rewrite written_shift => /orP[]/andP[/eqP-> /mapP[[x m] xm ->]]; exists x, m; split; auto.
    exact: shift_spoke.
  by rewrite paint_sym //; apply: shift_spoke.
by rewrite paint_unwritten //; move: W; rewrite written_shift => /norP[A B]; split=> // E; move: A B; rewrite E eqxx.
Qed.

Lemma center_no_leaf : v \notin unzip1 L.
Proof. by apply/negP => /(chained_edge ch); rewrite paint_loop. Qed.

(** The center gains the last color, and a leaf its own. *)
Lemma shift_loss a c : misses φ a c -> ~~ misses ψ a c -> (a, c) \in L \/ a = v /\ c = last 0 (unzip2 L).
Proof.
move=> /(missesP sφ) M /(missesPn sψ)[b]; case: (paint_shift a b) => [[x [m [xm E ->]]] [mc]|[_ _ -> /M]] //.
rewrite -mc.
case: E => -[E _]; [right; split=> // | by left; rewrite E].
case/chainedP: ch => _ _ C; case/spokeP: xm => i [lt _ mi]; rewrite last_ms mi.
by case: (ltnP i.+1 (size L)) => [/C|?]; [rewrite -mi -E mc => /M | congr m_; arith].
Qed.

End Shift.

Lemma shift_sound S φ v L : sound S φ -> chained φ v L -> uniq (unzip1 L) ->
  all (fun s => missing S φ s.1 s.2) L -> misses φ v (last 0 (unzip2 L)) ->
  sound S (land φ (shift v L)) /\ uncolored φ = (uncolored (land φ (shift v L))).+1.
Proof.
move=> ok ch U /allP Ms; have sφ := sound_simple _ _ ok; rewrite last_ms => /(missesP sφ) Mv.
have /chainedP[k0 B C] := ch; have P := paint_shift ok ch U; have vL := center_no_leaf ok ch.
have old x m u : (x, m) \in L -> paint_of φ v u = Some (Color m) ->
    exists2 i, i.+1 < size L & x = x_ L i /\ u = x_ L i.+1.
  case/spokeP => i [lt -> ->] E; case: (ltnP i.+1 (size L)) => [l|?]; last by case: (Mv u); rewrite E; do 3 f_equal; arith.
  by exists i => //; split=> //; apply: sound_inj ok E (C _ l).
have inj x y m : (x, m) \in L -> (y, m) \in L -> x = y.
  move=> /[dup] xm /spokeP[i [li xi mi]] /[dup] ym /spokeP[j [lj yj mj]].
  case: (ltnP i.+1 (size L)) => [/[dup] l /C|?].
    by rewrite -mi => /(old _ _ _ ym)[n ln [-> /(leaf_inj U l ln)[<-]]].
  case: (ltnP j.+1 (size L)) => [/[dup] l /C|?]; last by rewrite xi yj; f_equal; arith.
  by rewrite -mj => /(old _ _ _ xm)[n ln [-> /(leaf_inj U l ln)[<-]]].
have clash a x m w : (x, m) \in L -> a = v \/ a = x -> (a = v -> w \notin unzip1 L) ->
    paint_of φ a w <> Some (Color m).
  move=> xm [->|->] N; last by case/andP: (Ms _ xm) => _ /(missesP sφ).
  by case/(old _ _ _ xm) => i l [_ E]; case/negP: (N erefl); rewrite E mem_leaf.
split; first apply: sound_land => //.
- move=> a u w c; case: (P a u) => [[x [m [xm E ->]]] [<-]|[N _ -> Eu]].
    case: (P a w) => [[y [n [yn E' ->]]] [e]|[N _ -> Ew]]; last by case: (clash a x m w) => //; arith.
    by rewrite e in yn; have := inj _ _ _ xm yn; arith.
  case: (P a w) => [[y [n [yn E' ->]]] [e]|[_ _ ->]]; last exact: sound_inj ok Eu.
  by case: (clash a y n u); rewrite // ?e //; arith.
- move=> a b c; case: (P a b) => [[x [m [/Ms/andP[R _] _ ->]]] [<-]|[_ _ ->]] //; exact: sound_range.
apply: (uncolored_less sφ (simple_land _ sφ) B) => a b.
case: (P a b) => [[x [m [/spokeP[i [lt xi _]] E ->]]]|[N1 N2 ->]].
  have -> : paint_of φ a b = paint_of φ v x by case: E => -[-> ->] //; rewrite paint_sym.
  case: i lt xi => [|i] lt xi; last by rewrite xi C.
  by rewrite -xi (introT (is_edgeP _ _ _ _)) ?andbF //; arith.
case: is_edgeP; rewrite ?andbT // => -[[/esym/N1 + E]|[/esym/N2 + E]]; by rewrite -E mem_leaf.
Qed.
