(** The writes of Algorithm 3. A join (x, W) shifts the normal fan W from its leaf x. Joins that do not get in each
    other's way keep the coloring sound, and [joined] says what they do to M(·) and to the uncolored edges. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq path zify.
From Vizing Require Export Safety.Shift Phase.Writes.
Set Implicit Arguments.
Unset Strict Implicit.

Notation join := (vertex * fan)%type (only parsing).

Definition hub (j : join) := center j.2.

(** The spokes before the leaf of the join. *)
Definition passed (j : join) := take (index j.1 (leaves j.2)) (spokes j.2).

Definition shiftable φ (j : join) :=
  [/\ chained φ (hub j) (spokes j.2), uniq (leaves j.2), j.1 \in leaves j.2 &
      forall y c, (y, c) \in passed j -> misses φ y c].

Record joined S φ (js : seq join) ψ : Prop := Joined {
  joined_sound : sound S ψ;
  joined_uncolored : uncolored ψ = uncolored φ;
  (* Nothing changes outside the fans. *)
  joined_frame : forall a, ~~ has (fun j => a \in fan_vertices j.2) js -> paint_of ψ a =1 paint_of φ a;
  (* In each fan the uncolored edge moves from the first leaf to that of the join. *)
  joined_blank : forall a b, (paint_of ψ a b == Some Blank) =
    has (fun j => is_edge (hub j, j.1) a b) js ||
    (paint_of φ a b == Some Blank) && ~~ has (fun j => is_edge (hub j, leaf j.2 0) a b) js;
  joined_blanks : forall v,
    blanks ψ v + count (fun j => leaf j.2 0 == v) js = blanks φ v + count (fun j => j.1 == v) js;
  (* Only a passed leaf y loses a missing color, which is m(y). *)
  joined_keeps : forall y c, ~~ has (fun j => (y, c) \in passed j) js -> misses φ y c -> misses ψ y c;
  (* M(·) changes only at leaves, and only in colors that their centers have. So no α edge moves. *)
  joined_misses : forall y c,
    all (fun j => (y \in leaves j.2) ==> misses φ (hub j) c) js -> misses ψ y c = misses φ y c;
  joined_load : load ψ =1 load φ }.

Section OneJoin.
Variables (S : setup) (φ : coloring) (j : join).
Hypotheses (ok : sound S φ) (can : shiftable φ j).
Let v := hub j.
Let L := spokes j.2.
Let i := index j.1 (leaves j.2).
Let ψ := land φ (shift_from j.1 j.2).
Let sφ : simple φ. Proof. by case: ok. Qed.
Let sψ : simple ψ. Proof. exact: simple_land. Qed.
Let U : uniq (unzip1 L). Proof. by case: can. Qed.
Let iL : i < size L. Proof. by case: can => _ _; rewrite -index_mem size_map. Qed.
Let xi : j.1 = x_ L i. Proof. by rewrite -nth_leaves nth_index //; case: can. Qed.
Let B : paint_of φ v (x_ L 0) = Some Blank. Proof. by case: can => /chainedP[]. Qed.
Let C n : n < i -> paint_of φ v (x_ L n.+1) = Some (Color (m_ L n)).
Proof. by case: can => /chainedP[_ _ H] _ _ _ ni; apply/H/leq_ltn_trans/iL. Qed.
Let edge_at n : n <= i -> paint_of φ v (x_ L n).
Proof. by case: n => [|n /C->]; rewrite ?B. Qed.
Let off n : n <= i -> x_ L n <> v.
Proof. by move/edge_at => + e; rewrite e paint_loop. Qed.
Let inj n k : n <= i -> k <= i -> x_ L n = x_ L k -> n = k.
Proof. by move=> ni ki; apply: leaf_inj U _ _; apply: leq_ltn_trans iL. Qed.
Let leaf_at n : n <= i -> x_ L n \in leaves j.2.
Proof. by move=> ni; apply/mem_leaf/leq_ltn_trans/iL. Qed.
Let passed_at n : n < i -> (x_ L n, m_ L n) \in passed j.
Proof. by move=> ni; rewrite -surjective_pairing -(nth_take _ ni) mem_nth // size_take iL. Qed.
Let passed_leaf y : y \in unzip1 (passed j) -> exists2 n, n < i & y = x_ L n.
Proof. by case/leafP => n; rewrite size_take iL => ni ->; exists n; rewrite // /x_ nth_take. Qed.

Lemma join_spoke n : n <= i -> paint_of ψ v (x_ L n) = Some (if n < i then Color (m_ L n) else Blank).
Proof.
move=> ni; rewrite paint_land; case: paint_of (edge_at ni) => //= p _.
rewrite /shift_from -cats1 painted_cat {1}/painted /= -/(hub j) -/v -/(passed j) xi.
case: is_edgeP => [[[_ /inj<-] //|[/esym/off]]|N]; rewrite ?ltnn //.
case: ltngtP ni => // [lt _|e]; last by case: N; rewrite e; left.
by rewrite (painted_shift _ _ _ (passed_at lt)) // /unzip1 map_take take_uniq.
Qed.

Variant join_spec a b : option paint -> Prop :=
| JoinSpoke n of n <= i & a = v /\ b = x_ L n \/ a = x_ L n /\ b = v & paint_of φ a b = paint_of φ v (x_ L n) :
    join_spec a b (Some (if n < i then Color (m_ L n) else Blank))
| JoinOther of (forall n, n <= i -> ~ (a = v /\ b = x_ L n \/ a = x_ L n /\ b = v)) : join_spec a b (paint_of φ a b).

Lemma joinP a b : join_spec a b (paint_of ψ a b).
Proof.
case: (boolP (has (fun n => is_edge (v, x_ L n) a b) (iota 0 i.+1))) => [/hasP[n]|/hasPn H].
  rewrite mem_iota ltnS => /andP[_ ni] X; rewrite (paint_is_edge sψ X) join_spoke //.
  by apply: JoinSpoke (paint_is_edge sφ X) => //; case/is_edgeP: X => -[<- <-]; auto.
have N n : n <= i -> ~~ is_edge (v, x_ L n) a b by move=> ni; apply: H; rewrite mem_iota.
rewrite paint_unwritten; first by right=> n /N/is_edgeP X E; apply: X; case: E => -[-> ->]; auto.
rewrite /written has_rcons /= {1}xi negb_or N //= has_map; apply/hasPn => s /(map_f fst)/passed_leaf[n ni] /= ->.
exact/N/ltnW.
Qed.

Lemma join_sound : sound S ψ.
Proof.
have clash n a b w : n < i -> a = v /\ b = x_ L n \/ a = x_ L n /\ b = v ->
    paint_of φ a w = Some (Color (m_ L n)) -> a = v /\ w = x_ L n.+1.
  move=> ni [] [-> _] E; first by split; last exact: sound_inj ok E (C ni).
  by case: can => _ _ _ /(_ _ _ (passed_at ni))/(missesP sφ)/(_ w).
apply: sound_land => // [a u w c|a b c]; rewrite -/ψ; last first.
  by case: joinP => [n _ _ _|_]; [case: ifP => // /C + [<-] | ]; apply: sound_range.
case: joinP => [n ni X _|N E]; case: joinP => [k ki Y _|N']; last exact: sound_inj ok E.
- case: ifP => // ln [<-]; case: ifP => // lk [e]; have := C lk; rewrite e => /(sound_inj ok (C ln))/(inj ln lk)[nk].
  by case: X Y => -[? ?] [] [? ?]; congruence.
- by case: ifP => // lt [<-] /(clash _ _ _ _ lt X) E; case: (N' _ lt); left.
by case: ifP => // lt [e]; rewrite -e in E; case: (N _ lt); left; apply: clash Y E.
Qed.

Lemma join_blank a b : (paint_of ψ a b == Some Blank) =
  is_edge (v, j.1) a b || (paint_of φ a b == Some Blank) && ~~ is_edge (v, leaf j.2 0) a b.
Proof.
rewrite xi /leaf nth_leaves -/L; case: joinP => [n ni X ->|N]; last first.
  have F n : n <= i -> is_edge (v, x_ L n) a b = false.
    by move/N => H; apply/is_edgeP => E; apply: H; case: E => -[-> ->]; auto.
  by rewrite !F // andbT.
have F k : k <= i -> is_edge (v, x_ L k) a b = (n == k).
  move=> ki; apply/is_edgeP/eqP => [|<-]; last by case: X => -[-> ->]; auto.
  by move=> Y; apply: inj => //; case: X Y => -[-> ->] [] []; congruence.
rewrite !F //; have -> : (paint_of φ v (x_ L n) == Some Blank) && (n != 0) = false.
  by case: (n) ni => [|k /C->]; rewrite ?andbF.
by rewrite orbF; case: ltngtP ni.
Qed.

(** φ and ψ each have one uncolored edge more than χ. *)
Lemma join_uncolored :
  uncolored ψ = uncolored φ /\ forall a, blanks ψ a + (leaf j.2 0 == a) = blanks φ a + (j.1 == a).
Proof.
have := simple_land [:: ((v, x_ L 0), Star)] sφ; set χ := land φ _ => sχ.
have B' : paint_of ψ v (x_ L i) = Some Blank by rewrite join_spoke ?ltnn.
have old a b : (paint_of χ a b == Some Blank) = (paint_of φ a b == Some Blank) && ~~ is_edge (v, x_ L 0) a b.
  by rewrite paint_land1 ?B //; case: ifP; rewrite ?andbT ?andbF.
have new a b : (paint_of χ a b == Some Blank) = (paint_of ψ a b == Some Blank) && ~~ is_edge (v, x_ L i) a b.
  rewrite join_blank old xi /leaf nth_leaves -/L; case X: (is_edge (v, x_ L i) a b); rewrite ?andbT //.
  by rewrite andbF (paint_is_edge sφ X) /=; case: (i) C X => [_ ->|k ->]; rewrite ?andbF.
split=> [|a]; first by rewrite (uncolored_less sφ sχ B old) (uncolored_less sψ sχ B' new).
rewrite (blanks_less a sφ sχ B old) (blanks_less a sψ sχ B' new) xi /leaf nth_leaves.
by rewrite !addnA addnAC.
Qed.

Lemma join_loss y c : misses φ y c -> ~~ misses ψ y c -> exists n, [/\ n < i, y = x_ L n & c = m_ L n].
Proof.
move=> /(missesP sφ) M /(missesPn sψ)[b]; case: joinP => [n _ X _|_ /M] //; case: ifP => // lt [e].
by case: X => -[E _]; [case: (M (x_ L n.+1)); rewrite E C ?e | exists n].
Qed.

Lemma join_gain y c : misses ψ y c -> ~~ misses φ y c -> y \in leaves j.2 /\ ~~ misses φ v c.
Proof.
move=> /(missesP sψ) M /(missesPn sφ)[b E]; move: (M b); case: joinP => // n ni X; rewrite E => /esym F _.
case: X => -[e _]; last by rewrite e leaf_at //; split=> //; apply/(missesPn sφ); exists (x_ L n).
case: n ni F => [|n ni]; rewrite ?B // C // => -[mc].
by case: (M (x_ L n)); rewrite e join_spoke ?ni ?mc // ltnW.
Qed.

Lemma one_join : joined S φ [:: j] ψ.
Proof.
split=> [||a|a b|a|y c|y c|a] /=; rewrite ?orbF ?andbT ?addn0.
- exact: join_sound.
- exact: join_uncolored.1.
- move=> N b; case: joinP => // n ni [] [e _]; case/negP: N; by rewrite e ?mem_head // inE leaf_at ?orbT.
- exact: join_blank.
- exact: join_uncolored.2.
- by move=> N M; apply: contraNT N => /(join_loss M)[n [ni -> ->]]; apply: passed_at.
- move/implyP => H; apply/idP/idP => M; apply: contraT; first by case/(join_gain M) => /H->.
  case/(join_loss M) => n [ni e ec]; have /H/(missesP sφ) : y \in leaves j.2 by rewrite e leaf_at // ltnW.
  by case/(_ (x_ L n.+1)); rewrite ec; apply: C.
apply: across_same => // b; case: joinP => // -[|n] ni _ ->; rewrite ?B ?C //; by case: ifP.
Qed.

End OneJoin.

(** No center is a leaf, and no leaf is passed twice. *)
Record compatible (js : seq join) : Prop := Compatible {
  compatible_hubs : uniq (map hub js);
  compatible_leaves : {in js &, forall j k, hub j \notin leaves k.2};
  compatible_passed : forall j k y, j \in js -> k \in js ->
    y \in unzip1 (passed j) -> y \in unzip1 (passed k) -> hub j = hub k }.

Lemma many_joins S φ js : sound S φ -> compatible js -> {in js, forall j, shiftable φ j} ->
  joined S φ js (land φ (join_writes js)).
Proof.
elim: js φ => [|j js IH] φ ok; first by rewrite land_nil; split=> // a b; rewrite andbT.
case=> /= /andP[new U] HL HP can; rewrite /join_writes /= land_cat -/(join_writes js).
have sub : {subset js <= j :: js} by move=> k ks; rewrite inE ks orbT.
have jj := mem_head j js; have := one_join ok (can _ jj); set χ := land φ _ => -[okχ U1 F1 B1 D1 K1 M1 L1].
have other k : k \in js -> hub k != hub j by move=> ks; apply: contraNneq new => <-; apply: map_f.
have far k : k \in js -> paint_of χ (hub k) =1 paint_of φ (hub k).
  by move=> ks; apply: F1; rewrite /= orbF inE negb_or other // HL // sub.
have [||okψ U2 F2 B2 D2 K2 M2 L2] := IH χ okχ.
- by split=> // [k l /sub + /sub|k l y /sub + /sub]; [apply: HL | apply: HP].
- move=> k ks; case: (can k (sub _ ks)) => ch Uk xk Mk; split=> // [|y c yk].
    case: (spokes k.2) ch => //= s L; rewrite far //; congr (_ && _).
    by apply: eq_path => a b; rewrite far.
  apply: K1 (Mk _ _ yk); rewrite /= orbF; apply: contra (other _ ks) => yj.
  exact/eqP/(HP _ _ y (sub _ ks) jj (map_f fst yk) (map_f fst yj)).
split=> [||a|a b|a|y c|y c|a] //=; rewrite ?U2 ?L2 //.
- by case/norP => N N' b; rewrite F2 // F1 //= orbF.
- rewrite B2 B1 /= !orbF; case: (is_edgeP (hub j) j.1) => X /=; last by rewrite negb_or andbA.
  apply/orP; right; apply/hasPn => k ks; apply/is_edgeP => Y.
  have /eqP := other _ ks; have : hub j != leaf k.2 0.
    apply: contraNneq (HL _ _ jj (sub _ ks)) => ->; apply: mem_nth.
    by case: (can k (sub _ ks)) => _ _; case: (leaves k.2).
  by clear -X Y; arith.
- by move: (D1 a); rewrite /= !addn0 addnCA D2 addnA [_ + blanks _ _]addnC => ->; rewrite addnA.
- by case/norP => N N' M; apply/K2/K1; rewrite //= orbF.
case/andP => H /allP A; rewrite M2 ?M1 /= ?H //; apply/allP => k ks.
by rewrite (misses_same _ _ _ (far _ ks)) ?(A _ ks) //; [case: ok | case: okχ].
Qed.
