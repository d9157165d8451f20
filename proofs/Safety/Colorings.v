(** Reading a coloring, and landing writes on it, all in terms of [paint_of]. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq path zify.
From Vizing Require Export Safety.Invariant.
Set Implicit Arguments.
Unset Strict Implicit.

(** [lia], on the hypotheses about numbers alone, which is much faster.
    Without the [cbn], it would tell [size l] at a type from [size l] at its eqType. *)
Ltac arith :=
  intros; cbn [Equality.sort nat_eqType prod_eqType seq_eqType fan_eqType repair_eqType] in *;
  repeat match goal with H : ?T |- _ =>
    lazymatch T with
    | forall _ : nat, _ => clear H
    | context [leq] => fail | context [@eq nat] => fail | context [@eq_op nat_eqType] => fail
    | _ => clear H
    end
  end; lia.

Lemma consP {T : eqType} {x y : T} {l} : reflect (x = y \/ x \in l) (x \in y :: l).
Proof. exact: predU1P. Qed.

Lemma lookup_mem (A : eqType) (l : seq (nat * A)) k a : lookup l k = Some a -> (k, a) \in l.
Proof. by elim: l => [|[x b] l IH] //=; rewrite inE; case: eqP => [-> [->]|_ /IH->]; rewrite ?eqxx ?orbT. Qed.

Lemma mem_lookup (A : eqType) (l : seq (nat * A)) k a : uniq (unzip1 l) -> (k, a) \in l -> lookup l k = Some a.
Proof.
elim: l => [|[x b] l IH] //= /andP[xl ul]; rewrite inE => /predU1P[[-> ->]|kl]; first by rewrite eqxx.
by case: eqP xl => [->|_ _]; [rewrite (map_f fst kl) | exact: IH].
Qed.

Lemma lookup_key A (l : seq (nat * A)) k : lookup l k = (k \in unzip1 l) :> bool.
Proof. by elim: l => [|[x b] l IH] //=; rewrite inE eq_sym; case: eqP. Qed.

Lemma mem_vertices φ v : (v \in vertices φ) = (v < size φ).
Proof. by rewrite mem_iota. Qed.

Lemma mem_neighbors φ u v : (v \in neighbors φ u) = paint_of φ u v.
Proof. by rewrite lookup_key. Qed.

Lemma paint_vertex φ u v : paint_of φ u v -> u < size φ.
Proof. by rewrite /paint_of /arcs; case: ltnP => // /(nth_default _)->. Qed.

Lemma all_rows φ (P : nat -> seq (nat * paint) -> bool) :
  (forall u, P u [::]) -> reflect (forall u, P u (arcs φ u)) (all (fun u => P u (arcs φ u)) (vertices φ)).
Proof.
move=> P0; apply: (iffP allP) => H u //; case: (ltnP u (size φ)) => [lt|/(nth_default [::]) E].
  by apply: H; rewrite mem_vertices.
by rewrite /arcs E.
Qed.

Lemma simpleP φ :
  reflect (forall u, uniq (u :: neighbors φ u) && all (fun a => paint_of φ a.1 u == Some a.2) (arcs φ u)) (simple φ).
Proof. exact: (@all_rows φ (fun u l => uniq (u :: unzip1 l) && all (fun a => paint_of φ a.1 u == Some a.2) l)). Qed.

Lemma count_colors_at φ v c : count_mem c (colors_at φ v) = size (across φ v (Color c)).
Proof. by rewrite /colors_at /across; elim: arcs => [|[u [||d]] l IH] //=; case: eqP; rewrite /= IH. Qed.

Lemma misses_colors_at φ v c : misses φ v c = (c \notin colors_at φ v).
Proof. by rewrite -has_pred1 has_count count_colors_at lt0n negbK. Qed.

Section Simple.
Variables (φ : coloring) (sφ : simple φ).

Lemma neighbors_uniq u : uniq (neighbors φ u).
Proof. by case/andP: (simpleP _ sφ u) => /andP[]. Qed.

Lemma paint_loop u : paint_of φ u u = None.
Proof. by case/andP: (simpleP _ sφ u) => /andP[]; rewrite mem_neighbors; case: paint_of. Qed.

Lemma paint_sym u v : paint_of φ u v = paint_of φ v u.
Proof.
suff H a b p : paint_of φ a b = Some p -> paint_of φ b a = Some p.
  by case E: (paint_of φ u v) => [p|]; [rewrite (H _ _ _ E) | case F: paint_of => //; rewrite (H _ _ _ F) in E].
by move/lookup_mem => ab; case/andP: (simpleP _ sφ a) => _ /allP/(_ _ ab)/eqP.
Qed.

Lemma mem_across v p u : (u \in across φ v p) = (paint_of φ v u == Some p).
Proof.
apply/mapP/eqP => [[[x q]]|/lookup_mem H].
  by rewrite mem_filter /= => /andP[/same_paintP-> H] ->; apply: mem_lookup (neighbors_uniq v) H.
by exists (u, p); rewrite // mem_filter H andbT; apply/same_paintP.
Qed.

Lemma across_uniq v p : uniq (across φ v p).
Proof. by apply: subseq_uniq (neighbors_uniq v); apply/map_subseq/filter_subseq. Qed.

Lemma acrossP v p : reflect (exists u, paint_of φ v u = Some p) (~~ nilp (across φ v p)).
Proof.
apply: (iffP idP) => [|[u /eqP]]; last by rewrite -mem_across; case: across.
by case E: across => [|u l] // _; exists u; apply/eqP; rewrite -mem_across E mem_head.
Qed.

Lemma missesP v c : reflect (forall u, paint_of φ v u <> Some (Color c)) (misses φ v c).
Proof.
rewrite /misses -[nilp _]negbK; case: acrossP => H; constructor; first by case: H => u ? /(_ u).
by move=> u E; apply: H; exists u.
Qed.

Lemma missesPn v c : reflect (exists u, paint_of φ v u = Some (Color c)) (~~ misses φ v c).
Proof. exact: acrossP. Qed.

Lemma incompleteP v : reflect (exists u, paint_of φ v u = Some Blank) (incomplete φ v).
Proof. exact: acrossP. Qed.

Lemma loadP v : reflect (exists u, paint_of φ v u = Some Star) (0 < load φ v).
Proof. by rewrite lt0n; apply: acrossP. Qed.

Lemma properP :
  reflect (forall v u w c, paint_of φ v u = Some (Color c) -> paint_of φ v w = Some (Color c) -> u = w) (is_proper φ).
Proof.
apply: (iffP (@all_rows φ (fun _ l => uniq (pmap _ l)) _)) => // H v; rewrite -/(colors_at φ v).
  move=> u w c /eqP + /eqP; rewrite -!mem_across.
  have := count_uniq_mem c (H v); rewrite -/(colors_at φ v) count_colors_at.
  by case: across => [|x [|y l]] //; [rewrite !inE => _ /eqP-> /eqP-> | case: (_ \in _)].
apply: count_mem_uniq => c; rewrite -[c \in _]negbK -misses_colors_at count_colors_at /misses.
have := across_uniq v (Color c); have := mem_across v (Color c); case: across => [|x [|y l]] // M.
by rewrite (H v x y c) /= ?mem_head //; apply/eqP; rewrite -M !inE eqxx ?orbT.
Qed.

Lemma colors_withinP k : reflect (forall u v c, paint_of φ u v = Some (Color c) -> 0 < c <= k) (colors_within φ k).
Proof.
apply: (iffP (@all_rows φ (fun _ l => all _ (pmap _ l)) _)) => // H u; rewrite -/(colors_at φ u).
  move=> v c E; apply: (allP (H u)); rewrite -/(colors_at φ u) -[_ \in _]negbK -misses_colors_at.
  by apply/missesPn; exists v.
by apply/allP => c; rewrite -[_ \in _]negbK -misses_colors_at => /missesPn[v /H].
Qed.

Lemma mem_edges_with p u v : ((u, v) \in edges_with φ p) = (u < v) && (paint_of φ u v == Some p).
Proof.
apply/allpairsPdep/idP => [[x [y [_ + [-> ->]]]]|H]; first by rewrite mem_filter mem_across.
exists u, v; rewrite mem_filter mem_across mem_vertices; split=> //.
by apply: (@paint_vertex _ _ v); case/andP: H => _ /eqP->.
Qed.

Lemma edges_with_uniq p : uniq (edges_with φ p).
Proof.
apply: allpairs_uniq_dep => [|u _|[a b] [c d] _ _ [/= -> ->]] //; first exact: iota_uniq.
exact/filter_uniq/across_uniq.
Qed.

End Simple.
Arguments missesP {φ} sφ {v c}.
Arguments missesPn {φ} sφ {v c}.
Arguments incompleteP {φ} sφ {v}.
Arguments loadP {φ} sφ {v}.
Arguments properP {φ} sφ.
Arguments colors_withinP {φ} sφ {k}.

(** ** One graph, two colorings *)

Lemma same_size φ ψ : same_graph φ ψ -> size φ = size ψ.
Proof. by move/(congr1 size); rewrite !size_map. Qed.

Lemma same_neighbors φ ψ : same_graph φ ψ -> neighbors φ =1 neighbors ψ.
Proof.
have N χ u : neighbors χ u = nth [::] (map unzip1 χ) u by rewrite /neighbors /arcs; elim: χ u => [|? ? ?] [|u] /=.
by move=> E u; rewrite !N E.
Qed.

Lemma same_edges φ ψ u v : same_graph φ ψ -> paint_of φ u v = paint_of ψ u v :> bool.
Proof. by move=> E; rewrite -!mem_neighbors (same_neighbors E). Qed.

Lemma is_edge_sym e u v : is_edge e u v = is_edge e v u.
Proof. exact: orbC. Qed.

Lemma is_edgeP a b u v : reflect (a = u /\ b = v \/ a = v /\ b = u) (is_edge (a, b) u v).
Proof. by rewrite /is_edge /=; apply: (iffP idP); lia. Qed.

Lemma uncolored_same φ ψ : simple φ -> simple ψ ->
  (forall u v, (paint_of ψ u v == Some Blank) = (paint_of φ u v == Some Blank)) -> uncolored ψ = uncolored φ.
Proof.
move=> sφ sψ H; apply/perm_size/uniq_perm; rewrite ?edges_with_uniq // => -[u v].
by rewrite !mem_edges_with // H.
Qed.

Lemma uncolored_less φ ψ a b : simple φ -> simple ψ -> paint_of φ a b = Some Blank ->
  (forall u v, (paint_of ψ u v == Some Blank) = (paint_of φ u v == Some Blank) && ~~ is_edge (a, b) u v) ->
  uncolored φ = (uncolored ψ).+1.
Proof.
move=> sφ sψ; wlog ab : a b / a < b => [W E H|E H].
  case: (ltngtP a b) => [/W|/W|e]; [exact | apply | by rewrite e paint_loop in E]; first by rewrite paint_sym.
  by move=> u v; rewrite H /is_edge /=; congr (_ && ~~ _); lia.
rewrite -[RHS]/(size ((a, b) :: edges_with ψ Blank)); apply/perm_size/uniq_perm; rewrite /= ?edges_with_uniq //.
  by rewrite mem_edges_with // H /is_edge !eqxx /= !andbF.
move=> [u v]; rewrite inE !mem_edges_with // H xpair_eqE.
case: is_edgeP => [[[<- <-]|[<- <-]]|N]; [by rewrite !eqxx E ab | lia | ].
by rewrite andbT (_ : (u == a) && _ = false) //; lia.
Qed.

(** ** Landing *)

Lemma painted_sym ws u v p : painted ws u v p = painted ws v u p.
Proof. by elim: ws p => //= w ws IH p; rewrite IH is_edge_sym. Qed.

Lemma painted_cat ws ws' u v p : painted (ws ++ ws') u v p = painted ws' u v (painted ws u v p).
Proof. exact: foldl_cat. Qed.

Definition written (ws : seq write) u v := has (fun w => is_edge w.1 u v) ws.

Lemma painted_out ws u v p : ~~ written ws u v -> painted ws u v p = p.
Proof. by elim: ws p => //= w ws IH p /norP[/negbTE-> /IH]. Qed.

Lemma painted_in ws u v p q :
  written ws u v -> (forall w, w \in ws -> is_edge w.1 u v -> w.2 = q) -> painted ws u v p = q.
Proof.
elim: ws p => //= w ws IH p W H; case: (boolP (written ws u v)) W => [W _|N].
  by apply: IH => // x xs; apply: H; rewrite inE xs orbT.
by rewrite orbF painted_out // => e; rewrite e H ?mem_head.
Qed.

Lemma size_land φ ws : size (land φ ws) = size φ.
Proof. exact: size_mkseq. Qed.

Lemma arcs_land φ ws u : arcs (land φ ws) u = [seq (a.1, painted ws u a.1 a.2) | a <- arcs φ u].
Proof. by case: (ltnP u (size φ)) => H; rewrite {1}/arcs; [rewrite nth_mkseq | rewrite /arcs !nth_default ?size_land]. Qed.

Lemma land_graph φ ws : same_graph (land φ ws) φ.
Proof.
rewrite /same_graph -[in RHS](mkseq_nth [::] φ) /land /mkseq -!map_comp.
by apply: eq_map => u; rewrite /= /unzip1 -map_comp.
Qed.

Lemma paint_land φ ws u v : paint_of (land φ ws) u v = omap (painted ws u v) (paint_of φ u v).
Proof. by rewrite /paint_of arcs_land; elim: arcs => [|[x p] l IH] //=; case: eqP => [->|]. Qed.

Lemma paint_unwritten φ ws u v : ~~ written ws u v -> paint_of (land φ ws) u v = paint_of φ u v.
Proof. by move=> N; rewrite paint_land; case: paint_of => //= p; rewrite painted_out. Qed.

Lemma simple_land φ ws : simple φ -> simple (land φ ws).
Proof.
move=> /simpleP H; apply/simpleP => u; case/andP: (H u) => U /allP A.
rewrite (same_neighbors (land_graph φ ws)) U arcs_land all_map; apply/allP => a /A/eqP /=.
by rewrite paint_land => -> /=; rewrite painted_sym.
Qed.

Lemma land_nil φ : land φ [::] = φ.
Proof. by rewrite -[RHS](mkseq_nth [::]); apply: eq_mkseq => u; rewrite /arcs; elim: nth => //= -[? ?] ? ->. Qed.

Lemma land_cat φ ws ws' : land φ (ws ++ ws') = land (land φ ws) ws'.
Proof.
rewrite [RHS]/land -/(land φ ws) size_land; apply: eq_mkseq => u; rewrite arcs_land -map_comp.
by apply: eq_map => a; rewrite /= painted_cat.
Qed.

Lemma eq_land φ ws ws' : simple φ ->
  (forall u v p, paint_of φ u v = Some p -> painted ws u v p = painted ws' u v p) -> land φ ws = land φ ws'.
Proof.
move=> sφ H; apply: eq_mkseq => u; apply/eq_in_map => -[v p] vp /=; rewrite H //.
exact: mem_lookup (neighbors_uniq sφ u) vp.
Qed.

Lemma land_commute φ ws ws' : simple φ ->
  (forall u v, written ws u v -> ~~ written ws' u v) -> land φ (ws ++ ws') = land φ (ws' ++ ws).
Proof.
move=> sφ H; apply: eq_land => // u v p _; rewrite !painted_cat.
by case: (boolP (written ws u v)) => [/H|] N; rewrite !(painted_out _ N).
Qed.

Lemma land_overwritten φ a b q ws : simple φ -> written ws a b -> land φ (((a, b), q) :: ws) = land φ ws.
Proof.
move=> sφ W; have H p p' : painted ws a b p = painted ws a b p'.
  by elim: ws W p p' => //= w ws IH; case: is_edge => // /IH.
apply: eq_land => // u v p _ /=; case: is_edgeP => // -[][<- <-]; rewrite 1?(painted_sym _ b a); first exact: H.
by rewrite (painted_sym _ b a); apply: H.
Qed.

Lemma paint_land1 φ a b p u v : simple φ -> paint_of φ a b ->
  paint_of (land φ [:: ((a, b), p)]) u v = if is_edge (a, b) u v then Some p else paint_of φ u v.
Proof.
move=> sφ E; rewrite paint_land /painted /=; case: is_edgeP => [[[<- <-]|[<- <-]]|_]; last by case: paint_of.
  by case: paint_of E.
by rewrite paint_sym //; case: paint_of E.
Qed.

(** ** Sound colorings *)

Lemma sound_start S : well_formed S -> sound S (start S).
Proof. by case/and4P. Qed.

Lemma sound_inj S φ v u w c :
  sound S φ -> paint_of φ v u = Some (Color c) -> paint_of φ v w = Some (Color c) -> u = w.
Proof. by case=> _ sφ /(properP sφ) H _; apply: H. Qed.

Lemma sound_range S φ u v c : sound S φ -> paint_of φ u v = Some (Color c) -> 0 < c <= palette S.
Proof. by case=> _ sφ _ /(colors_withinP sφ); apply. Qed.

Lemma sound_land S φ ws : sound S φ -> let ψ := land φ ws in
  (forall v u w c, paint_of ψ v u = Some (Color c) -> paint_of ψ v w = Some (Color c) -> u = w) ->
  (forall u v c, paint_of ψ u v = Some (Color c) -> 0 < c <= palette S) -> sound S ψ.
Proof.
case=> G sφ _ _ ψ P R; have sψ : simple ψ by apply: simple_land.
by split=> //; [rewrite /same_graph land_graph | apply/(properP sψ) | apply/(colors_withinP sψ)].
Qed.
