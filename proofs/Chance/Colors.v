(** The colors and iterations of a whole run (Theorems 1.1, 1.3, 4.5 and 4.7). *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq path div bigop order ssralg ssrnum rat zify.
From Vizing Require Export Chance.Starving Load.Greedy Load.Passes.
From Vizing Require Live.NeverStuck Progress.Length.
Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.

Lemma last_step S s : reachable S s -> final s -> exists s0 e, reachable S s0 /\ step S s0 e = Some s.
Proof. by move: s; apply: reachable_ind => [|s e s' R _ St _]; [rewrite /final /=; case: algo | exists s, e]. Qed.

(** Only the recoloring leads to [Done], and only a path with no candidate to [Frozen]. *)
Lemma final_step S s e s' : step S s e = Some s' -> final s' ->
  (exists new, [/\ uncolored (phi s) = 0, star_coloring (phi s) (palette S) new &
                   s' = goto s (land (phi s) [seq (x.1, Color x.2) | x <- new]) Done]) \/
  (exists β cs j P, [/\ next s = Repairing β cs j P, has (@nilp _) (options S s) & s' = goto s (phi s) Frozen]).
Proof.
rewrite /step; case: (next s) => [|||||[|V gs] B||B|[|F fans]|β cs j P|β P||] //; case: e => //.
- by move=> cs; case: (algo S); case: ifP => // _ [<-].
- by case: ifP => // _; case: (algo S) => // -[<-].
- by move=> α c; case: (algo S) => //; case: grow => // F; case: ifP => // _ [<-].
- by move=> new; case: ifP => // /andP[/eqP ? ?] [<-]; left; exists new.
- by case=> <-; do 2?case: ifP => //; case: (algo S).
- by move=> M; case: ifP => // _ [<-]; case: ifP => //; case: (algo S).
- by move=> cs; case: ifP => // _ [<-].
- by move=> cs; case: ifP => // _; case: (algo S) => -[<-] //; case: gs.
- by move=> l; case: ifP => // _ [<-].
- by move=> l; case: ifP => // _ [<-].
- by case=> <-.
- by move=> l; case: ifP => // _ [<-].
- by move=> bs; case: ifP => // _ [<-]; rewrite /final /= /after_color; case: (algo S) => //; case: (j < 3).
- by case: ifP => // ? [<-]; right; exists β, cs, j, P.
by case=> <-.
Qed.

Lemma edge_listed φ u v p : simple φ -> paint_of φ u v = Some p -> exists2 e, e \in edges_with φ p & is_edge e u v.
Proof.
move=> sφ E; case: (ltngtP u v) => [lt|lt|eq]; [exists (u, v) | exists (v, u) | by rewrite eq paint_loop in E];
  by rewrite ?mem_edges_with ?lt -?(paint_sym sφ u v) ?E // /is_edge !eqxx ?orbT.
Qed.

Section Ending.
Variable S : setup.
Hypotheses (V : valid S) (rep : amended S = repaired).

Lemma recolored φ new ℓ (ψ := land φ [seq (x.1, Color x.2) | x <- new]) :
  sound S φ -> uncolored φ = 0 -> star_coloring φ (palette S) new -> max_load φ <= ℓ ->
  [&& colors_within ψ (palette S + (2 * ℓ - 1)), uncolored ψ == 0 & max_load ψ == 0].
Proof.
move=> ok /size0nil full /and3P[/perm_mem all_stars /allP range _] le; have sφ := sound_simple _ _ ok.
have sψ : simple ψ := simple_land _ sφ.
have H u v p : paint_of ψ u v = Some p -> exists2 c, p = Color c & 0 < c <= palette S + (2 * ℓ - 1).
  case: (boolP (written [seq (x.1, Color x.2) | x <- new] u v)) => [W|N].
    rewrite paint_land; case: paint_of => //= q [<-]; have [_ /mapP[x /range xr ->] [_ ->]] := painted_from q W.
    by exists x.2 => //; move: (x.2) xr => c; clear -le; lia.
  rewrite paint_unwritten //; case: p => [/(edge_listed sφ)[e]|/(edge_listed sφ)[e]|c /(sound_range ok) cr].
  - by rewrite full.
  - by rewrite -all_stars => /mapP[x xn ->] E; case/negP: N; rewrite /written has_map; apply/hasP; exists x.
  by exists c => //; clear -cr; lia.
apply/and3P; split.
- by apply/(colors_withinP sψ) => u v c /H[_ [<-]].
- rewrite /uncolored; case E: edges_with => [|[u v] l] //.
  by have := mem_head (u, v) l; rewrite -E mem_edges_with // => /andP[_ /eqP/H[]].
by rewrite -leqn0; apply/max_loadP => u; rewrite leqNgt; apply/(loadP sψ) => -[v /H[]].
Qed.

(** A run whose loads stay within ℓ ends colored, unless a path of T edges leaves the rule no candidate. *)
Lemma ending s ℓ : (forall s, reachable S s -> max_load (phi s) <= ℓ) -> reachable S s -> final s ->
  (~~ frozen s /\ colored S (palette S + (2 * ℓ - 1)) s) \/
  exists v p, [/\ v < size (start S), uniq (v :: p), path (fun x y => y \in neighbors (start S) x) v p,
                  size p = limit S & candidates (phi s) v p (rule S) = [::]].
Proof.
move=> light R fin; have [s0 [e [R0 St]]] := last_step R fin; have C : comes_to repaired S s0 by [].
have [ok _] := state_invariant C (step_not_done St).
case: (final_step St fin) => [[new [full stars E]]|[β [cs [j [P [N + ->]]]]]]; [left | rewrite has_map => /hasP[F Fa]].
  have := reachable_safe V rep R; have := Length.iterations_bounded V rep R; rewrite /colored E /= => -> [-> -> ->].
  by rewrite eqxx recolored ?light.
have I := acting_intact C N Fa; rewrite /=; case: (blocking_choicesE I) => [-> //|[sz ->] /nilP none]; right.
have same := sound_graph _ _ ok; have edges := fan_path_edges (limit S) ok I.
exists (center F), (fan_path (phi s0) (alpha s0) F (limit S)); split=> //.
- rewrite -(same_size same) -mem_vertices; apply: (path_vertices (sound_simple _ _ ok) edges) (mem_head _ _).
  by rewrite sz limit_pos.
- exact: fan_path_uniq ok I.
by apply: sub_path edges => x y; rewrite (same_neighbors same).
Qed.

Lemma longest_final events s : run S events = Some s -> size events = max_events S -> final s.
Proof.
move=> R sz; apply: contraT => /(NeverStuck.reachable_moves V rep (ex_intro _ _ R))[e [s']].
by rewrite -(run_step _ R) => /(Length.events_bounded V rep); rewrite size_rcons sz ltnn.
Qed.

Lemma runs_end A : legal S A -> chance S A (finally S (@final)) = 1%R.
Proof.
move=> L; rewrite -(chance_total S A); apply/le_anti/andP; split; apply: ler_chance => // l s R.
by rewrite /finally R => /(_ L)[|/(longest_final R)].
Qed.

End Ending.

Lemma random_ending S s : fresh S -> rule S = Random -> reachable S s -> final s ->
  (~~ frozen s /\ colored S (palette S + 1) s) \/ starved S s.
Proof.
case=> V rep par light random R /(@ending S V rep s 1) [||| [v [p [vn U P sz]]]] //; [|by left|].
  by move=> s' R'; apply: load_one_holds (And3 V rep R') random _; rewrite light.
rewrite random (limitE par) in sz * => none; right; apply/starvedP; exists v, p; split=> //.
by move: none (limit_pos V); rewrite /= (limitE par) sz; case: E0 => // i l; case: ifP.
Qed.

Lemma frozen_starved S s : fresh S -> rule S = Random -> reachable S s -> frozen s -> starved S s.
Proof.
move=> new random R ice; have [|[]|//] := random_ending new random R; last by rewrite ice.
by move: ice; rewrite /frozen /final; case: next.
Qed.

Lemma lemma_3_2_holds S A : random_setup S ->
  (chance S A (ever S (fun s => starved S s || frozen s)) <= (size (start S))%:R^-1)%R.
Proof.
move=> /[dup] /(starving_unlikely A) + [new random _]; apply/le_trans/ler_chance => l _ _ _ /everP[i [s [R bad]]].
by apply/everP; exists i, s; split=> //; case/orP: bad => //; apply: frozen_starved => //; exists (take i l).
Qed.

Lemma random_colors S : random_setup S -> likely_colors S (palette S + 1).
Proof.
move=> /[dup] ok [/[dup] new [V rep _ _] random _] A L.
apply: le_trans (ler_sub (lexx _) (starving_unlikely A ok)) _; rewrite -chance_not.
apply: ler_chance => l s R /(_ L) ended; have fin : final s by case: ended => //; apply: longest_final R.
rewrite /finally R; case: (random_ending new random (ex_intro _ _ R) fin) => [[] //|bad /everP[]].
by exists (size l), s; rewrite take_size.
Qed.

Lemma least_exists (c : nat -> nat) l : l != [::] -> has (fun i => all (leq (c i)) (map c l)) l.
Proof.
case: l => // x l _; have some : exists m, m \in map c (x :: l) by exists (c x); apply: mem_head.
by case: (ex_minnP some) => _ /mapP[i il ->] /allP least; apply/hasP; exists i.
Qed.

Lemma greedy_colors S p q z : greedy_setup S p q z -> surely_colors S (palette S + (2 * greedy_load_bound p q z - 1)).
Proof.
move=> /[dup] ok [[V rep _ _] greedy _ _ _] l s R; split; first exact: Length.events_bounded R.
have {}R : reachable S s by exists l.
case: ifPn => [|/(NeverStuck.reachable_moves V rep R)[e [s' St]]]; last by exists e; rewrite St.
case/(ending V rep (fun s => lemma_3_5_holds ok) R) => [[] //|[v [P [_ _ _ sz /eqP]]]].
rewrite greedy -[_ == _]negbK -has_filter least_exists // sz.
by case: (limit S) (limit_pos V).
Qed.
