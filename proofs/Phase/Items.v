(** A legal division of the reverse fans (Sections 4.2 and 4.3) gives the β loop what it needs at its entry, and the
    items still take in all of V_α. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq path zify.
From Vizing Require Export Phase.Gathered.
Set Implicit Arguments.
Unset Strict Implicit.

(** F is an item at w, of a reverse fan with k leaves. *)
Definition item_at α w k F :=
  [/\ center F = w, kind F = (if k == 1 then AlphaEdge else SubReverse), all (fun s => s.2 == α) (spokes F) &
      if k == 1 then size (spokes F) == 1 else 2 <= size (spokes F) <= 3].

Lemma sub_reverse_fans_spec α w xs β βs (fans := sub_reverse_fans α w xs (β :: βs)) :
  (size βs).+1 = (size xs)./2 ->
  [/\ map beta fans = β :: βs, flatten (map leaves fans) = xs & {in fans, forall F, item_at α w 0 F}].
Proof.
rewrite {}/fans; elim: βs β xs => [|γ βs IH] β xs.
  move=> /= E; rewrite /leaves /= /unzip1 -map_comp map_id cats0; split=> // F /[!inE] /eqP->.
  by split; rewrite //= ?size_map ?all_map; [apply/allP => x _ /= | lia].
case: xs => [|x [|y xs]] // [/(IH γ)]; move: (γ :: βs) (erefl : nilp (γ :: βs) = false) => l nl [E1 E2 H].
rewrite /= nl drop0 take0 E1 E2; split=> // F /predU1P[->|/H //].
by split; rewrite //= eqxx.
Qed.

Lemma items_spec α w xs βs (fans := items α (w, xs, βs)) : 0 < size xs -> size βs = maxn 1 (size xs)./2 ->
  [/\ map beta fans = βs, flatten (map leaves fans) = xs & {in fans, forall F, item_at α w (size xs) F}].
Proof.
rewrite {}/fans; case: xs => [|x [|y xs]] // _.
  by case: βs => [|β []] // _; split=> // F /[!inE] /eqP->; split; rewrite //= eqxx.
by rewrite (maxn_idPr _) //; case: βs => // β βs; apply: sub_reverse_fans_spec.
Qed.

Lemma disjoint_apart F W : (forall x, x \in fan_vertices F -> x \in fan_vertices W -> False) -> apart F W.
Proof. by move=> H; apply/allP => x xF; apply/implyP => /(H _ xF). Qed.

Section Items.
Variables (S : setup) (φ : coloring) (α : color) (V : seq vertex) (B : active) (ds : seq division).
Hypotheses (UV : uniq V) (G : gathered S φ α V [::] B) (lack : {in V, forall v, missing S φ v α}).
Hypotheses (P : perm_eq [seq d.1.1 | d <- ds] (reverse_centers B)) (legal : all (legal_division S φ α B) ds).
Let fans := normal B ++ flatten (map (items α) ds).

Let key d : d \in ds -> d.1.1 \in reverse_centers B.
Proof. by rewrite -(perm_mem P) => /(map_f (fun d : division => d.1.1)). Qed.

Let keys : uniq [seq d.1.1 | d <- ds].
Proof. by rewrite (perm_uniq P) undup_uniq. Qed.

Lemma division_spec d : d \in ds ->
  [/\ map beta (items α d) = d.2, perm_eq (flatten (map leaves (items α d))) (reverse_leaves B d.1.1) &
      {in items α d, forall F, item_at α d.1.1 (size (reverse_leaves B d.1.1)) F}].
Proof.
case: d => [[w xs] βs] /[dup] /key wB /(allP legal)/and4P[Q /eqP E _ _].
have [|-> ->] := @items_spec α w xs βs _ E; last by rewrite (perm_size Q).
move: wB; rewrite (perm_size Q) mem_undup => /mapP[[a x] + /= ->]; rewrite -mem_reverse_leaves.
by case: reverse_leaves.
Qed.

Lemma item_leaves d F : d \in ds -> F \in items α d -> {subset leaves F <= reverse_leaves B d.1.1}.
Proof. by case/division_spec => _ Q _ Fd x xF; rewrite -(perm_mem Q); apply/flatten_mapP; exists F. Qed.

Lemma item_vertices d F : d \in ds -> F \in items α d -> {subset fan_vertices F <= d.1.1 :: reverse_leaves B d.1.1}.
Proof.
move=> dd Fd x /predU1P[->|/(item_leaves dd Fd) H]; last by rewrite inE H orbT.
by case/division_spec: dd => _ _ /(_ _ Fd)[-> _ _ _]; apply: mem_head.
Qed.

Lemma item_intact d F : d \in ds -> F \in items α d -> intact S φ α F.
Proof.
move=> dd Fd; have [Eβ Q /(_ _ Fd)[Ec Ek /allP Eα Es]] := division_spec dd; have L := item_leaves dd Fd.
have [βα Mβ] : beta F != α /\ missing S φ d.1.1 (beta F).
  have := map_f beta Fd; rewrite Eβ; case: (d) (allP legal _ dd) => [[w xs] βs] /and4P[_ _ /andP[N _] /allP M] /= H.
  by split; [apply: contraNneq N => <- | apply: M].
have N : is_normal F = false by rewrite /is_normal Ek; case: eqP.
rewrite /intact /shaped N Ec Mβ βα andbT; apply/and5P; split=> //.
- rewrite /= Ec; apply/andP; split.
    by apply: contra (reverse_center_out G (key dd)) => /L/(reverse_leaf_in G).
  have := reverse_leaves_uniq UV G d.1.1; rewrite -(perm_uniq Q); case/splitPr: Fd => l r.
  by rewrite map_cat flatten_cat /= !cat_uniq => /and5P[].
- by apply/allP => s sF; rewrite (eqP (Eα _ sF)); apply/lack/(reverse_leaf_in G)/L/map_f.
- apply/allP => s sF; rewrite Eα // andbT; have := L _ (map_f fst sF).
  by rewrite mem_reverse_leaves => /(gathered_reverse G)->.
by rewrite /is_sub_reverse Ek; case: ifP Es.
Qed.

Lemma siblings_apart d F W : d \in ds -> F \in items α d -> W \in items α d -> F != W -> apart F W.
Proof.
move=> dd Fd Wd FW; have [Eβ Q I] := division_spec dd; have [cF kF _ _] := I _ Fd; have [cW kW _ _] := I _ Wd.
have [Uβ Sβ] : uniq d.2 /\ size d.2 = maxn 1 (size (reverse_leaves B d.1.1))./2.
  by case: (d) (allP legal _ dd) => [[w xs] βs] /and4P[/perm_size-> /eqP ? /andP[]].
have βs : beta F != beta W by apply: contra_neq FW; apply: (@uniq_map_inj _ _ beta (items α d)); rewrite ?Eβ.
have many : (size (reverse_leaves B d.1.1) == 1) = false.
  apply: contraNF FW => /eqP k1; move: Sβ Fd Wd; rewrite k1 -Eβ size_map.
  by case: items => [|X []] // _ /[!inE] /eqP-> /eqP->.
have out X : X \in items α d -> d.1.1 \in leaves X -> False.
  by move=> Xd /(item_leaves dd Xd)/(reverse_leaf_in G); apply/negP/(reverse_center_out G)/key.
apply/allP => x; rewrite !inE /is_sub_reverse kF kW many cF cW βs /=; case: eqP => //= _ xF.
rewrite implybF; apply: contra FW => xW; apply/eqP; apply: uniq_flatten_inj Fd Wd xF xW.
by rewrite (perm_uniq Q) (reverse_leaves_uniq UV G).
Qed.

Lemma items_apart : pairwise apart fans.
Proof.
have same d e F W x : d \in ds -> e \in ds -> F \in items α d -> W \in items α e ->
    x \in fan_vertices F -> x \in fan_vertices W -> d = e.
  move=> dd ee Fd We /(item_vertices dd Fd) xd /(item_vertices ee We) xe; apply: (uniq_map_inj keys) => //.
  exact: (reverse_disjoint UV G (key dd) (key ee) xd xe).
rewrite pairwise_cat; apply/and3P; split.
- apply/allrelP => F W FB /flatten_mapP[d dd Wd]; apply: disjoint_apart => x xF /(item_vertices dd Wd).
  exact: (mixed_disjoint UV G FB (key dd) xF).
- apply: distinct_pairwise (map_uniq (normal_centers_uniq UV G)) _ => F W FB WB /eqP FW.
  by apply: disjoint_apart => x xF /(normal_disjoint UV G FB WB xF).
apply: distinct_pairwise => [|F W /flatten_mapP[d dd Fd] /flatten_mapP[e ee We] FW].
  apply: uniq_flatten_map (map_uniq keys) _ _ => [d dd|d e F dd ee Fd Fe].
    apply: (@map_uniq _ _ beta); case: (division_spec dd) => -> _ _.
    by case: (d) (allP legal _ dd) => [[w xs] βs] /and4P[_ _ /andP[]].
  exact: same dd ee Fd Fe (mem_head _ _) (mem_head _ _).
case: (eqVneq d e) => [E|/eqP N]; first by apply: siblings_apart dd Fd _ FW; rewrite E.
by apply: disjoint_apart => x xF /(same _ _ _ _ _ dd ee Fd We xF).
Qed.

Theorem items_entry : algo S = Faster /\ plural B \/ algo S = Bipartite /\ picked φ α B -> entry S φ α fans.
Proof.
move=> kinds; split; [ | exact: items_apart | ]; apply/allP => F; rewrite mem_cat.
  by case/orP => [/(gathered_normal G)/andP[] //|/flatten_mapP[d]]; apply: item_intact.
rewrite /kind_allowed; case/orP => [FB|/flatten_mapP[d dd Fd]].
  case: kinds => [[-> _]|[_ [E _]]]; last by rewrite E in FB.
  by case/andP: (gathered_normal G FB); rewrite /is_normal; case: kind.
case: (division_spec dd) => _ _ /(_ _ Fd)[_ -> _ _]; case: kinds => -[-> H]; last by case: eqP.
by move: (key dd); rewrite mem_undup => /mapP[e /H + ->]; case: eqP => // ->.
Qed.

(** Each vertex of V is the center of one normal fan or a leaf of one item. *)
Theorem items_cover : perm_eq (flatten (map owned fans)) V.
Proof.
apply: perm_trans (gathered_cover G); rewrite cats0 map_cat flatten_cat; apply: perm_cat.
  rewrite -[map center _]flatten_seq1 -map_comp; rewrite (iffLR (eq_in_map _ ((cons^~ [::]) \o center) _)) //.
  by move=> F /(gathered_normal G)/andP[N _]; rewrite /owned N.
apply: perm_trans (reverse_partition UV G); apply: perm_trans (perm_flatten (perm_map _ P)).
elim: ds division_spec => //= d l IH H; rewrite map_cat flatten_cat perm_cat //; last first.
  by apply: IH => e el; apply: H; rewrite inE el orbT.
case: (H d (mem_head _ _)) => _ Q I; rewrite (iffLR (eq_in_map _ leaves _)) // => F /I[_ k _ _].
by rewrite /owned /is_normal k; case: eqP.
Qed.

End Items.
