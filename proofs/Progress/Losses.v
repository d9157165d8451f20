(** What a repair line takes from a vertex. It uncolors no edge, and apart from α and the leaves of normal fans,
    a repair takes only its β, from its center and from the far end of its path. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq path.
From Vizing Require Export Safety.Results Phase.Writes.
Set Implicit Arguments.
Unset Strict Implicit.

Lemma paint_flatten (T : eqType) φ (f : T -> seq write) l x y (p := paint_of (land φ (flatten (map f l))) x y) :
  p = paint_of φ x y \/ exists2 r, r \in l & p = paint_of (land φ (f r)) x y.
Proof.
rewrite {}/p; elim/last_ind: l => [|l r IH]; first by rewrite land_nil; left.
rewrite map_rcons flatten_rcons; case: (boolP (written (f r) x y)) => [W|/paint_unwritten W].
  right; exists r; rewrite ?mem_rcons ?mem_head // !paint_land; case: paint_of => //= p; congr Some.
  rewrite painted_cat; move: (painted _ x y p) => q; elim: (f r) p q W => //= w ws {}IH p q.
  by case: ifP => // _; apply: IH.
by rewrite land_cat W; case: IH => [|[q ql]]; [left | right; exists q; rewrite // mem_rcons inE ql orbT].
Qed.

Definition guided φ α r := alternates φ (lead α (fan_of r)) (gap α (fan_of r)) (center (fan_of r)) (route r).

Lemma augment_paints φ α β a b v p w : alternates φ a b v p -> a \in [:: α; β] -> b \in [:: α; β] ->
  w \in augment φ α β v p -> w.2 \in [:: Color α; Color β].
Proof.
elim: p a b v => //= u p IH a b v /andP[/eqP E /IH {}IH] A B /consP[->|]; last exact: IH.
by move: A; rewrite /= E /swap !inE; case: (a == α) => /= [|->]; rewrite eqxx ?orbT.
Qed.

(** A repair writes ⋆, α, β, and colors that its center has. *)
Lemma repair_paints S φ α r w (F := fan_of r) : simple φ -> shaped S φ α F -> guided φ α r ->
  w \in repair_writes φ α r ->
  w.2 = Star \/ exists2 c, w.2 = Color c & [\/ c = α, c = beta F | ~~ misses φ (center F) c].
Proof.
move=> sφ sh G; rewrite /repair_writes -/F mem_cat => /orP[|H].
  by case: blocked => // i /consP[->|]; auto.
right; set goal := ex2 _ _.
have A : alternates φ (lead α F) (gap α F) (center F) (augmented r) by rewrite augmented_take alternates_take.
have [la ga] : lead α F \in [:: α; beta F] /\ gap α F \in [:: α; beta F].
  by rewrite /lead /gap !inE; case: ifP; rewrite !eqxx ?orbT.
have two : w.2 \in [:: Color α; Color (beta F)] -> goal.
  by rewrite !inE => /orP[]/eqP E; eexists; try exact: E; [apply: Or31 | apply: Or32].
move: H; case: ifP => N; last first.
  by rewrite mem_cat => /orP[/(augment_paints A la ga)/two //|/consP[E|//]]; apply: two; rewrite E mem_head.
have [/chainedP[k0 _ ch] eβ _] := shaped_normal sh N.
have spoke : w \in shift (center F) (spokes F) -> goal.
  case/mapP => -[x m] /spokeP[i [lt _ ->]] E; exists (m_ (spokes F) i); first by rewrite E.
  move: lt; rewrite leq_eqVlt => /orP[/eqP k|/ch ?]; first by apply: Or32; rewrite eβ -k.
  by apply/Or33/(missesPn sφ); eexists; eassumption.
case: ifP => // _; case: ifP => _; rewrite mem_cat => /orP[].
- by case: augmented A => //= u p /andP[_ A] /(augment_paints A ga la).
- case/mapP => s + E; have : index (beta F) (unzip2 (spokes F)) < size (spokes F).
    by rewrite -(size_map snd) index_mem eβ -nth_ms mem_nth // size_map prednK.
  move: (index _ _) => j; move: (leaf F j) => x lt H; suff /consP[e|sF] : s \in (x, α) :: spokes F.
  + by apply: two; rewrite E e mem_head.
  + by apply/spoke/mapP; exists s.
  elim: (spokes F) j lt H => // t l IH [|j] /=; rewrite !inE; first by move=> _ /orP[]->; rewrite ?orbT.
  by move=> /IH {}IH /orP[->|/IH/[!inE]/orP[]->]; rewrite ?orbT.
- by case/mapP => s /mem_take sF E; apply/spoke/mapP; exists s.
by move/(augment_paints A la ga).
Qed.

Lemma repairs_guided S s e s' r : takes repaired S s e s' -> r \in repairs S s e -> guided (phi s) (alpha s) r.
Proof.
case=> /[dup] /state_invariant + [V rep _]; rewrite /step /repairs /loop_invariant /options /acting.
case: (next s) => // [β cs j P|β P] [] // ok; case: e => //; last by move=> _ _ /mapP[F _ ->].
by move=> bs [_ M]; case: ifP => // legal _ /(line_ready ok M legal)[_ _ []].
Qed.

Section Line.
Variables (S : setup) (φ : coloring) (α : color) (rs : seq repair).
Hypotheses (sφ : simple φ) (T : together S α φ rs) (G : {in rs, forall r, guided φ α r}).
Let ψ := land_repairs φ α rs.
Let sψ : simple ψ := simple_land _ sφ.

Let changed x y p : paint_of ψ x y = Some p -> paint_of φ x y = Some p \/ exists r,
  [/\ r \in rs, paint_of (land φ (repair_writes φ α r)) x y = Some p &
      p = Star \/ exists2 c, p = Color c & [\/ c = α, c = beta (fan_of r) | ~~ misses φ (center (fan_of r)) c]].
Proof.
rewrite /ψ /land_repairs; case: (paint_flatten φ (repair_writes φ α) rs x y) => [->|[r rr ->]]; first by left.
move=> /[dup] E /paint_from[|[w W [_ e]]]; [by left | right; exists r; split=> //].
by rewrite e; apply: repair_paints sφ (effect_shaped (together_alone T rr)) (G rr) W.
Qed.

Lemma line_blanks v : blanks ψ v <= blanks φ v.
Proof.
apply: uniq_leq_size (across_uniq sψ _ _) _ => u; rewrite !mem_across //.
by case/eqP/changed => [->|[r [_ _ [|[]]]]].
Qed.

Definition losses : seq (vertex * color) :=
  [seq (center (fan_of r), beta (fan_of r)) | r <- rs] ++ [seq (far_end r, beta (fan_of r)) | r <- rs].

Lemma line_loss x c : {in rs, forall r, is_normal (fan_of r) -> x \notin leaves (fan_of r)} ->
  c <> α -> misses φ x c -> ~~ misses ψ x c -> (x, c) \in losses.
Proof.
move=> out cα M /(missesPn sψ)[y /changed[/(missesP sφ M) //|[r [rr E [//|[_ [<-] H]]]]]].
have Er := together_alone T rr; rewrite mem_cat; apply/orP.
have [|[e _]|sp|[/ends_at_far-> [//|->]]] := effect_loss Er M.
- by apply/(missesPn (simple_land _ sφ)); exists y.
- by left; case: H => [//|->|]; [apply/mapP; exists r; rewrite ?e | rewrite -e M].
- case: (boolP (is_normal (fan_of r))) => [/(out _ rr)|/(shaped_reverse (effect_shaped Er))[/(_ _ _ sp)[]] //].
  by rewrite (spoke_leaf sp).
by right; apply/mapP; exists r.
Qed.

End Line.
