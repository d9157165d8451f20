(** The conflict graph is built once, and then repairs join and cut the paths. Its coloring stays good:
    a path that a repair has changed has a dead end, so it does not lead from one waiting fan to another. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq path zify.
From Vizing Require Export Safety.Survive.
Set Implicit Arguments.
Unset Strict Implicit.

(** p is the whole path of F. *)
Definition whole_path φ α F p :=
  alternates φ (lead α F) (gap α F) (center F) p && stops φ (lead α F) (gap α F) (center F) p.

(** If the path of F is within reach and ends in W, its end is harmless. *)
Definition clear_of S φ α F W := forall p, whole_path φ α F p -> size p <= reach S ->
  last (center F) p \in fan_vertices W -> harmless φ α W (last (center F) p).

Lemma fan_pathE S φ α F n : intact S φ α F -> fan_path φ α F n = walk φ (center F) (lead α F) (gap α F) n.
Proof.
move/intact_gap; rewrite /fan_path /lead /gap; case: is_normal => [->|Mβ] //; case: ifP => // Mα.
by case: n => //= n; rewrite (nilP Mα) (nilP Mβ).
Qed.

Section Paths.
Variables (S : setup) (φ : coloring) (α : color) (F : fan).
Hypotheses (ok : sound S φ) (I : intact S φ α F).

Lemma fan_path_whole n : size (fan_path φ α F n) < n -> whole_path φ α F (fan_path φ α F n).
Proof. by rewrite (fan_pathE _ I) /whole_path (walk_alternates ok) => /walk_stops. Qed.

Lemma whole_fan_path p n : whole_path φ α F p -> fan_path φ α F n = take n p.
Proof. by case/andP => A St; rewrite (fan_pathE _ I) (walk_unique ok _ A). Qed.

Lemma whole_path_exists : exists2 p, whole_path φ α F p & size p <= size φ.
Proof.
have lt := whole_walk ok (lead α F) (intact_gap I) (ltnSn _); rewrite -(fan_pathE _ I) in lt.
by exists (fan_path φ α F (size φ).+1) => //; apply: fan_path_whole.
Qed.

Lemma conflictsP nodes W :
  reflect [/\ W \in nodes, center W != center F &
              exists p, [/\ whole_path φ α F p, size p <= reach S & last (center F) p \in fan_vertices W]]
          (W \in conflicts S φ α nodes F).
Proof.
rewrite /conflicts; apply: (iffP idP) => [|[Wn ne [p [P le x]]]].
  case: ifP => // le; rewrite mem_filter => /andP[/andP[ne x] Wn]; split=> //.
  by exists (fan_path φ α F (reach S).+1); split=> //; apply: fan_path_whole.
by rewrite (whole_fan_path _ P) take_oversize ?le 1?ltnW // mem_filter ne x.
Qed.

End Paths.

Lemma separatedP S φ α β colors fans : sound S φ -> all (intact S φ α) fans ->
  separated S φ α β colors fans <->
  {in with_beta β fans &, forall F W,
     center W != center F -> conflict_color colors W = conflict_color colors F -> clear_of S φ α F W}.
Proof.
move=> ok /allP Is; have I F : F \in with_beta β fans -> intact S φ α F by rewrite mem_with_beta => /andP[_ /Is].
split=> H F W /[dup] Ff /I {}I.
  move=> Wf ne e p P le x; have := H F W Ff _ e; rewrite (whole_fan_path ok I _ P) take_oversize 1?ltnW //; apply.
  by apply/(conflictsP ok I); split=> //; exists p.
case/(conflictsP ok I) => Wf ne [p [P le x]] e; rewrite (whole_fan_path ok I _ P) take_oversize 1?ltnW //.
exact: (H F W).
Qed.

Section Preserved.
Variables (S : setup) (α : color) (φ ψ : coloring) (r : repair).
Local Notation R := (fan_of r).
Local Notation β := (beta R).
Hypotheses (rep : amended S = repaired) (ok : sound S φ) (E : effect S α φ r ψ) (D : β <> α -> dead_end α r ψ).

(** An αβ-fan that still waits after r. *)
Definition bystander U :=
  [/\ beta U = β, apart R U, intact S φ α U, ~~ destroys S r U & ~~ semi_destroys r U].

Let ok' := effect_sound E.

Let outside U x : bystander U -> x \in fan_vertices U -> x \notin fan_vertices R /\ ~~ ends_at r x.
Proof.
case=> e A _; rewrite destroysE // /semi_destroys /weak e eqxx /= => /hasPn N N' xU.
split; first by apply: apart_beta xU; rewrite 1?apart_sym.
by case: is_sub_reverse N N' => [N N'|/(_ _ xU) //]; case/consP: xU => [->|/N].
Qed.

(** Where r comes to rest in a bystander, that is an end of its blocking edge. *)
Let at_rest U x : bystander U -> x \in fan_vertices U -> x = far_end r \/ 0 < blocked r /\ x = beyond r ->
  harmless ψ α U x.
Proof.
move=> B xU X; have [xR N] := outside B xU; case: B => e _ I _ _.
have xr : x \in route r.
  case: X => [xf|[b ->]]; last by rewrite beyond_in // b (effect_blocked E).
  by move: xR; rewrite xf; case/consP: (far_end_in r) => // ->; rewrite center_in.
apply: inner_harmless I xU _ _; first by rewrite e; apply: contra N; apply: (effect_inner E).
have b : 0 < blocked r.
  case: X => [xf|[] //]; rewrite lt0n; apply: contra N => b; rewrite /ends_at b xf eqxx andbT.
  by case: route xr.
apply/(loadP (sound_simple _ _ ok')); case: X => [->|[_ ->]]; [exists (beyond r) | exists (far_end r)];
  by apply/eqP; rewrite (effect_star E) /cut b /is_edge /= !eqxx !orbT.
Qed.

Lemma stays_clear F W : bystander F -> bystander W -> apart F W -> clear_of S φ α F W -> clear_of S ψ α F W.
Proof.
move=> BF BW AFW H p /andP[A St] le; set x := last _ p => xW; have [eF aF IF dF sF] := BF; have [eW _ _ _ _] := BW.
have M := intact_gap (survives E aF (intact_shaped IF) rep IF dF sF).
case: (boolP (harmless ψ α W x)) => // /negP NH; exfalso.
have βα : β <> α.
  have /(path_colors_differ ok' M A) : 0 < size p.
    by move: xW; rewrite /x; case: (p) => //=; rewrite (negbTE (apart_beta AFW _ (center_in F))) // eF.
  by rewrite /lead /gap eF; case: is_normal; arith.
have [z [Lz Z HC]] := D βα.
have away y : y \in center F :: p -> y \notin center R :: augmented r.
  move=> yp; apply/negP => /(HC (mem (center F :: p)))/=; rewrite [LHS]yp => H'.
  have /esym/consP : true = (z \in center F :: p).
    by apply: H' => u w; rewrite -eF -linked_lead; apply: (path_closed ok' M A St).
  case=> [zF|/(path_loose ok' M A)[|zx _]]; first 2 last.
  - by case: Z; rewrite zx -/x => Z; [case: (outside BW xW); rewrite Z | apply/NH/at_rest; auto].
  - case: Z; rewrite zF => Z; first by case: (outside BF (center_in F)); rewrite Z.
    by case: (harmless_spoke (intact_shaped IF) (at_rest BF (center_in F) (or_introl Z))).
  - by rewrite loose_lead eF.
apply/NH/(effect_harmless (sound_simple _ _ ok) E)/H => //; apply/andP; split.
  by apply: alternates_frame A => u w /away up /away wp _; rewrite (effect_near E).
rewrite /stops -(effect_same E) -/x //; first by case: (outside BW xW).
  by move=> e; apply/NH/at_rest; auto.
by move=> b e; apply/NH/at_rest; auto.
Qed.

End Preserved.
