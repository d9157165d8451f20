(** What one repair needs, and all that the later proofs know of what it does. Definitions, and how to read them. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq path zify.
From Vizing Require Export Safety.Shift Safety.Truncate.
Set Implicit Arguments.
Unset Strict Implicit.

(** The path of F starts with the color [lead], and its center misses the color [gap]. *)
Definition lead (α : color) F := if is_normal F then beta F else α.
Definition gap (α : color) F := if is_normal F then α else beta F.

Record ready S φ α r : Prop := Ready {
  ready_intact : intact S φ α (fan_of r);
  ready_kind : kind_allowed S (fan_of r);
  ready_route : on_route φ (lead α (fan_of r)) (gap α (fan_of r)) r }.

Section Effect.
Variables (S : setup) (α : color) (φ : coloring) (r : repair) (ψ : coloring).
Local Notation F := (fan_of r).
Local Notation v := (center F).
Local Notation β := (beta F).

(** r takes φ to ψ. *)
Record effect : Prop := Effect {
  effect_shaped : shaped S φ α F;
  effect_sound : sound S ψ;
  effect_count : uncolored φ = (uncolored ψ).+1;
  effect_blocked : blocked r <= size (route r);
  effect_inner x : x \in route r -> loose φ α β x -> ends_at r x;
  effect_edge x y : paint_of ψ x y <> paint_of φ x y ->
    x \in fan_vertices F /\ y \in fan_vertices F \/ linked φ α β x y /\ x \in route_vertices r;
  effect_link x y : linked φ α β x y -> x \notin route_vertices r -> paint_of ψ x y = paint_of φ x y;
  effect_near x y : x \notin v :: augmented r -> y \notin v :: augmented r -> paint_of ψ x y = paint_of φ x y;
  effect_star x y : (paint_of ψ x y == Some Star) = (paint_of φ x y == Some Star) || cut r x y;
  effect_loss x c : misses φ x c -> ~~ misses ψ x c ->
    [\/ x = v /\ (~~ is_normal F -> c = α \/ c = β), (x, c) \in spokes F | ends_at r x /\ (c = α \/ c = β)];
  effect_same x c : x \notin fan_vertices F -> x <> far_end r -> (0 < blocked r -> x <> beyond r) ->
    misses ψ x c = misses φ x c;
  effect_end x c : x \notin fan_vertices F -> ends_at r x -> misses ψ x c = misses φ x (swap α β c);
  effect_alpha : ~~ is_normal F -> ~~ misses ψ v α }.

(** Afterwards the augmented path lies in one component of the αβ-subgraph, and that has an end in F or at the far
    end of the path. So no path between two other places can use an edge that r has changed. *)
Definition dead_end := exists z,
  [/\ loose ψ α β z, z \in fan_vertices F \/ z = far_end r &
      forall C : pred vertex, (forall x y, linked ψ α β x y -> C x = C y) -> {in v :: augmented r, forall x, C x = C z}].

End Effect.

(** The repairs take φ to ψ one after another. *)
Fixpoint effects S α φ (rs : seq repair) ψ : Prop :=
  if rs is r :: rest then exists2 χ, effect S α φ r χ & effects S α χ rest ψ else ψ = φ.

Lemma linked_lead φ α F : linked φ (lead α F) (gap α F) =2 linked φ α (beta F).
Proof. by move=> x y; rewrite /lead /gap; case: is_normal; rewrite // linkedC. Qed.

Lemma loose_lead φ α F : loose φ (lead α F) (gap α F) =1 loose φ α (beta F).
Proof. by move=> x; rewrite /lead /gap; case: is_normal; rewrite // /loose orbC. Qed.

Lemma swap_lead α F : swap (lead α F) (gap α F) =1 swap α (beta F).
Proof. by move=> c; rewrite /lead /gap; case: is_normal; rewrite // swapC. Qed.

Lemma augment_lead φ α F v p : augment φ (lead α F) (gap α F) v p = augment φ α (beta F) v p.
Proof. by rewrite /lead /gap; case: is_normal; rewrite // augmentC. Qed.

Lemma color_lead α F c : c = lead α F \/ c = gap α F <-> c = α \/ c = beta F.
Proof. by rewrite /lead /gap; case: is_normal; arith. Qed.

Lemma loose_missing φ α β x c : misses φ x c -> c = α \/ c = β -> loose φ α β x.
Proof. by rewrite /loose => M [] <-; rewrite M ?orbT. Qed.

(** ** The parts of a fan *)

Lemma center_in F : center F \in fan_vertices F.
Proof. exact: mem_head. Qed.

Lemma leaf_in F x : x \in leaves F -> x \in fan_vertices F.
Proof. by rewrite inE orbC => ->. Qed.

Lemma spoke_leaf F x c : (x, c) \in spokes F -> x \in leaves F.
Proof. exact: (map_f fst). Qed.

Lemma sub_reverse_not_normal F : is_sub_reverse F -> is_normal F = false.
Proof. by case: F => -[]. Qed.

Section Shaped.
Variables (S : setup) (φ : coloring) (α : color) (F : fan) (sh : shaped S φ α F).

Lemma shaped_uniq : uniq (leaves F).
Proof. by case/and3P: sh => /andP[]. Qed.

Lemma shaped_center x : x \in leaves F -> x <> center F.
Proof. by case/and3P: sh => /andP[N _] _ _ xl e; rewrite -e xl in N. Qed.

Lemma shaped_missing x c : (x, c) \in spokes F -> missing S φ x c.
Proof. by case/and3P: sh => _ /allP H _ /H. Qed.

Lemma shaped_misses x c : (x, c) \in spokes F -> misses φ x c.
Proof. by case/shaped_missing/andP. Qed.

Lemma shaped_normal : is_normal F ->
  [/\ chained φ (center F) (spokes F), beta F = m_ (spokes F) (size (spokes F)).-1 &
      misses φ (center F) (beta F) || ((index (beta F) (unzip2 (spokes F))).+1 < size (spokes F))].
Proof. by move=> N; case/and3P: sh => _ _; rewrite N last_ms => /and3P[-> /eqP <- ->]. Qed.

Lemma shaped_reverse : ~~ is_normal F ->
  [/\ forall x c, (x, c) \in spokes F -> paint_of φ (center F) x = Some Blank /\ c = α, beta F <> α &
      if is_sub_reverse F then 2 <= size (spokes F) <= 3 else size (spokes F) == 1].
Proof.
move=> /negbTE N; case/and3P: sh => _ _; rewrite N => /and3P[/allP H /eqP ? ?]; split=> //.
by move=> x c /H/andP[/eqP ? /eqP ?].
Qed.

Lemma shaped_size : 0 < size (spokes F).
Proof.
case: (boolP (is_normal F)) => [/shaped_normal[/chainedP[]]|/shaped_reverse[_ _]] //.
by case: ifP; arith.
Qed.

Lemma shaped_lead : 0 < lead α F <= palette S.
Proof.
have k0 := shaped_size; have /mem_spoke xm : (size (spokes F)).-1 < size (spokes F) by arith.
case/andP: (shaped_missing xm) => + _; rewrite /lead.
by case: ifPn => [/shaped_normal[_ <-]|/shaped_reverse[/(_ _ _ xm)[_ ->]]].
Qed.

End Shaped.

Lemma intact_shaped S φ α F : intact S φ α F -> shaped S φ α F.
Proof. by case/andP. Qed.

Lemma intact_gap S φ α F : intact S φ α F -> misses φ (center F) (gap α F).
Proof. by case/and3P. Qed.

Lemma intact_loose S φ α F : intact S φ α F -> loose φ α (beta F) (center F).
Proof. by move/intact_gap => M; rewrite -loose_lead /loose M orbT. Qed.

(** A vertex of a fan that has both α and β is a leaf of a normal fan, whose m(·) is neither. *)
Lemma inner_harmless S φ ψ α W x :
  intact S φ α W -> x \in fan_vertices W -> ~~ loose φ α (beta W) x -> 0 < load ψ x -> harmless ψ α W x.
Proof.
move=> I /consP[->|/mapP[[y c] yc /= ->]]; first by rewrite (intact_loose I).
have sh := intact_shaped I; have M := shaped_misses sh yc => /norP[Na Nb] l.
have ca : c != α by apply: contraNneq Na => <-.
have cb : c != beta W by apply: contraNneq Nb => <-.
apply/and3P; split=> //; last by apply/hasP; exists (y, c); rewrite //= eqxx ca.
by apply: contraR ca => /(shaped_reverse sh)[/(_ _ _ yc)[_ ->]].
Qed.

Lemma harmless_spoke S φ ψ α W x : shaped S φ α W -> harmless ψ α W x ->
  x <> center W /\ forall c, (x, c) \in spokes W -> ~ (c = α \/ c = beta W).
Proof.
move=> sh /and3P[_ _ /hasP[[y m] ym /and3P[/= /eqP<- ? ?]]].
split=> [|c /(spoke_inj (shaped_uniq sh) ym)]; [exact: (shaped_center sh (spoke_leaf ym)) | arith].
Qed.
