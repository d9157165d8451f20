(** A fan that is grown (Section 2) meets the definition of a normal fan, and fans grown from centers more than two
    hops apart are disjoint. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq path zify.
From Vizing Require Export Phase.Classes Phase.Writes.
Set Implicit Arguments.
Unset Strict Implicit.

Definition normal_fan S φ α F := is_normal F && intact S φ α F.

Section Growth.
Variables (S : setup) (φ : coloring).
Hypothesis ok : sound S φ.
Let sφ : simple φ. Proof. by case: ok. Qed.

Lemma paint_head v c : ~~ misses φ v c -> paint_of φ v (head 0 (across φ v (Color c))) = Some (Color c).
Proof. by rewrite /misses => H; apply/eqP; rewrite -mem_across //; case: across H => // u l; rewrite mem_head. Qed.

(** The later leaves hang by colors that were not seen before, so they are new. *)
Lemma grow_from_spec v x seen ms L : grow_from S φ v x seen ms = Some L -> exists m rest,
  [/\ L = (x, m) :: rest /\ ms = unzip2 L, all (fun s => missing S φ s.1 s.2) L,
      path (fun s t => paint_of φ v t.1 == Some (Color s.2)) (x, m) rest,
      uniq (unzip1 rest) /\ {in unzip1 rest, forall y, exists2 c, paint_of φ v y = Some (Color c) & c \notin seen} &
      [|| misses φ v (last 0 ms), last 0 ms \in seen | (index (last 0 ms) ms).+1 < size ms]].
Proof.
elim: ms x seen L => [|m ms IH] x seen L //=; case: (boolP (missing _ _ _ _)) => //= mx.
case: ifPn => [stop|/norP[/paint_head E new]].
  by case: ms {IH} => // -[<-]; exists m, [::]; rewrite /= mx orbA stop.
case G: grow_from => [L'|] // [<-]; have [m' [rest [[-> ->] A P [U N] stop]]] := IH _ _ _ G.
exists m, ((head 0 (across φ v (Color m)), m') :: rest); split=> //; first by rewrite /= mx.
- by rewrite /= E eqxx.
- split=> [|y /predU1P[->|/N[c ? /norP[_ ?]]]]; [ | by exists m | by exists c].
  by rewrite /= U andbT; apply/negP => /N[c]; rewrite E => -[<-]; rewrite mem_head.
move: stop; rewrite /= inE [m == _]eq_sym; case: (_ == m); rewrite ?orbT //.
Qed.

Lemma grow_shaped α c F : grow S φ c = Some F -> [/\ is_normal F, center F = c.1.1 & shaped S φ α F].
Proof.
case: c => [[v x] ms] /=; case: eqP => // E; case G: grow_from => [L|] // [<-]; split=> //.
have [m [rest [[-> ->] A P [U N] stop]]] := grow_from_spec G.
rewrite /shaped A /= E P U !eqxx /= inE andbT negb_or -!andbA; apply/and4P; split.
- by apply/eqP => e; rewrite e paint_loop in E.
- by apply/negP => /N[c]; rewrite paint_loop.
- by apply/negP => /N[c]; rewrite E.
by move: stop; rewrite /= size_map.
Qed.

Lemma grow_intact α c F : grow S φ c = Some F -> missing S φ (center F) α -> intact S φ α F.
Proof. by case/(grow_shaped α) => N _ sh; rewrite /intact N sh. Qed.

Lemma grown_centers choices :
  all (grow S φ) choices -> map center (pmap (grow S φ) choices) = [seq c.1.1 | c <- choices].
Proof. by elim: choices => //= c cs IH; case G: grow => [F|] //= /IH->; case: (grow_shaped 0 G) => _ ->. Qed.

Lemma grown_normal α choices F :
  F \in pmap (grow S φ) choices -> missing S φ (center F) α -> normal_fan S φ α F.
Proof.
by rewrite mem_pmap => /mapP[c _ /esym G] /(grow_intact G) I; case: (grow_shaped α G); rewrite /normal_fan => ->.
Qed.

Lemma leaf_edge α F x : normal_fan S φ α F -> x \in leaves F -> paint_of φ (center F) x.
Proof.
case/and3P => N + _; rewrite /shaped N /leaves => /and4P[_ _ + _]; case: (spokes F) => //= s L /andP[/eqP E P].
rewrite inE => /predU1P[->|]; first by rewrite E.
by elim: L s P {E} => //= t L IH s /andP[/eqP E /IH{}IH]; rewrite inE => /predU1P[->|//]; rewrite E.
Qed.

Lemma fan_radius α F x : normal_fan S φ α F -> x \in fan_vertices F -> within φ 1 (center F) x.
Proof. by move=> N /predU1P[->|/(leaf_edge N)/within_edge] //; apply: within_refl. Qed.

Lemma fans_meet α F W x : normal_fan S φ α F -> normal_fan S φ α W ->
  x \in fan_vertices F -> x \in fan_vertices W -> within φ 2 (center F) (center W).
Proof. by move=> NF NW /(fan_radius NF) Fx /(fan_radius NW)/(within_sym sφ); apply: within_add Fx. Qed.

Lemma spread_fans α A F W x : {in A, forall F, normal_fan S φ α F} -> spread S 2 (map center A) ->
  F \in A -> W \in A -> x \in fan_vertices F -> x \in fan_vertices W -> F = W.
Proof.
move=> N sp FA WA xF xW; apply: (uniq_map_inj sp.1) => //.
by apply: spreadP ok sp _ _ (fans_meet (N _ FA) (N _ WA) xF xW); apply: map_f.
Qed.

(** A normal fan stays one while the edges at its center keep their paint, and no leaf loses a missing color. *)
Lemma normal_fan_frame ψ α F : simple ψ -> paint_of ψ (center F) =1 paint_of φ (center F) ->
  (forall x c, x \in leaves F -> misses φ x c -> misses ψ x c) -> normal_fan S φ α F -> normal_fan S ψ α F.
Proof.
move=> sψ E K /andP[N]; rewrite /normal_fan /intact /shaped /missing N !(misses_same _ sφ sψ E).
case/andP => /and4P[-> /allP A C ->] ->; rewrite /= !andbT; apply/andP; split.
  by apply/allP => s sF; case/andP: (A _ sF) => ->; apply/K/map_f.
by case: (spokes F) C => //= s L; rewrite E; congr (_ && _); apply: eq_path => a b; rewrite E.
Qed.

End Growth.
