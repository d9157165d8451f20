(** A fan that a repair does not destroy is still a fan (Sections 3.1 and 4.2). *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq path zify.
From Vizing Require Export Safety.Apart.
Set Implicit Arguments.
Unset Strict Implicit.
Set Default Proof Using "All".

(** The vertices at which the end of a path destroys W. *)
Definition weak W := if is_sub_reverse W then leaves W else fan_vertices W.

Lemma destroysE S r W : amended S = repaired -> destroys S r W = has (ends_at r) (weak W).
Proof.
rewrite /destroys => -> /=; case B: (blocked r); first by rewrite !orbT if_same andbT.
by rewrite andbF; apply/esym/hasPn => x _; rewrite /ends_at B.
Qed.

Lemma leaf_weak W x : x \in leaves W -> x \in weak W.
Proof. by rewrite /weak; case: ifP => // _ /leaf_in. Qed.

Lemma weak_in W x : x \in weak W -> x \in fan_vertices W.
Proof. by rewrite /weak; case: ifP => // _ /leaf_in. Qed.

Lemma effect_load S α φ r ψ x : simple φ -> effect S α φ r ψ -> 0 < load φ x -> 0 < load ψ x.
Proof.
move=> sφ E /(loadP sφ)[y e]; apply/(loadP (sound_simple _ _ (effect_sound E))); exists y.
by apply/eqP; rewrite (effect_star E) e.
Qed.

Lemma effect_harmless S α φ r ψ W x : simple φ -> effect S α φ r ψ -> harmless φ α W x -> harmless ψ α W x.
Proof. by move=> sφ E /and3P[? /(effect_load sφ E) ? ?]; apply/and3P. Qed.

Section Survive.
Variables (S : setup) (α : color) (φ ψ : coloring) (r : repair) (W : fan).
Local Notation F := (fan_of r).
Local Notation β := (beta F).
Local Notation w := (center W).
Hypotheses (E : effect S α φ r ψ) (A : apart F W) (sh : shaped S φ α W).

Lemma keeps_missing x c : x \in fan_vertices W -> misses φ x c ->
  (ends_at r x \/ [/\ x = w, is_sub_reverse W & β <> beta W] -> ~ (c = α \/ c = β)) -> misses ψ x c.
Proof.
move=> xW M H; apply/negPn/negP => /(effect_loss E M)[[e C]|/spoke_leaf xl|[e]]; last by apply: H; left.
  have [|_ xw /sub_reverse_not_normal N ? ?] := apartP _ _ A x _ xW; first by rewrite e center_in.
  by apply: H; [right | apply: C; rewrite N].
by case: (apartP _ _ A x (leaf_in xl) xW) => /(shaped_center (effect_shaped E) xl).
Qed.

Lemma keeps_shape : (is_normal W -> misses φ w α /\ ~~ ends_at r w) ->
  (forall x c, (x, c) \in spokes W -> ends_at r x -> ~ (c = α \/ c = β)) -> shaped S ψ α W.
Proof.
move=> Hw Hx; have edge x c : (x, c) \in spokes W -> paint_of ψ w x = paint_of φ w x.
  move=> xc; have xl := spoke_leaf xc; apply/eqP/negPn/negP => /eqP/(effect_edge E)[[_ xF]|[l wr]].
    by case: (apartP _ _ A x xF (leaf_in xl)) => _ /(shaped_center sh xl).
  case: (boolP (is_normal W)) => N; last by case: (shaped_reverse sh N) l => /(_ _ _ xc)[B _] _ _; rewrite /linked B.
  case/consP: wr => [e|/(effect_inner E)]; last by case: (Hw N) => M /negbTE->; rewrite /loose M => /(_ isT).
  by case: (apartP _ _ A w) N; rewrite ?center_in // ?e ?center_in // => _ _ _ /sub_reverse_not_normal->.
case/and3P: (sh) => U _ K; apply/and3P; split=> //.
  apply/allP => -[x c] xc; have xl := spoke_leaf xc; case/andP: (shaped_missing sh xc) => ? M; apply/andP; split=> //.
  by apply: keeps_missing (leaf_in xl) M _ => -[/(Hx _ _ xc)|[/(shaped_center sh xl)]].
case: ifP K Hw => N /and3P[C -> K] Hw; rewrite ?K ?andbT /=; last first.
  by apply/allP => -[x c] xc; rewrite /= (edge _ _ xc); apply: (allP C _ xc).
apply/andP; split.
  case/chainedP: C => k0 B C; apply/chainedP; split=> // [|i lt]; first by rewrite (edge _ _ (mem_spoke k0)).
  by rewrite (edge _ _ (mem_spoke lt)) C.
case/orP: K => [M|->]; rewrite ?orbT // keeps_missing ?center_in // => -[|[_ /sub_reverse_not_normal]]; last by rewrite N.
by case: Hw => // _ /negP.
Qed.

Lemma keeps_intact : intact S φ α W -> (ends_at r w -> is_sub_reverse W /\ beta W <> β) ->
  (forall x c, (x, c) \in spokes W -> ends_at r x -> ~ (c = α \/ c = β)) -> intact S ψ α W.
Proof.
case/and3P => _ range M Hw Hx; apply/and3P; split=> //.
  apply: keeps_shape => // N; rewrite N in M; split=> //.
  by apply/negP => /Hw[/sub_reverse_not_normal]; rewrite N.
apply: keeps_missing (center_in _) M _ => H.
have [/sub_reverse_not_normal N ne] : is_sub_reverse W /\ beta W <> β by case: H => [/Hw|[_ ? /nesym]].
by rewrite N; case: (shaped_reverse sh (negbT N)) => _ ? _ [].
Qed.

Hypothesis rep : amended S = repaired.

Lemma survives : intact S φ α W -> ~~ destroys S r W -> ~~ semi_destroys r W -> intact S ψ α W.
Proof.
rewrite destroysE // => I /hasPn D N; apply: keeps_intact => // [e|x c /spoke_leaf/leaf_weak/D/negP //].
move: N (D w); rewrite /semi_destroys /weak e andbT; case: is_sub_reverse => /= [/eqP //|_].
by rewrite center_in => /(_ isT).
Qed.

Lemma becomes_semi : intact S φ α W -> semi_destroys r W -> semi_intact S ψ α β W.
Proof.
move=> /intact_gap + /and3P[sub /eqP eβ e]; have N := sub_reverse_not_normal sub; rewrite /gap N => M.
apply/and4P; split=> //; first exact/eqP.
  apply: keeps_shape => [|x c /spoke_leaf/(shaped_center sh) + /ends_at_far]; first by rewrite N.
  by rewrite -(ends_at_far e).
by rewrite (effect_end E) ?swapL -?eβ // (@apart_beta W) ?center_in // apart_sym.
Qed.

Lemma stays_semi : semi_intact S φ α β W -> ~~ destroys_semi S r W -> semi_intact S ψ α β W.
Proof.
case/and4P => sub eβ _ M; rewrite /destroys_semi destroysE // rep /semi_destroys sub eβ /= => /norP[/hasPn D /negP N].
apply/and4P; split=> //; last by apply: keeps_missing (center_in _) M _ => -[|[_ _ []]] //; rewrite (eqP eβ).
by apply: keeps_shape => [|x c /spoke_leaf/leaf_weak/D/negP //]; rewrite sub_reverse_not_normal.
Qed.

End Survive.
