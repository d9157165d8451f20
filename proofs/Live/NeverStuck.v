(** A state that meets the invariant, and is not final, has a legal next event. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq path zify.
From Vizing Require Export Phase.Reachable Phase.Claims Live.Choices.
Set Implicit Arguments.
Unset Strict Implicit.

Lemma heads_in (options : seq (seq nat)) :
  ~~ has (@nilp _) options -> all2 (fun b choices => b \in choices) (map (head 0) options) options.
Proof. by elim: options => //= -[|b l] rest IH //= /IH->; rewrite mem_head. Qed.

Section NeverStuck.
Variables (S : setup) (s : state).
Hypothesis inv : invariant S s.
Let ok := invariant_sound inv.
Let sφ : simple (phi s). Proof. by case: ok. Qed.

Lemma while_moves : next s = While -> exists e, step S s e.
Proof.
rewrite /step => ->; case: (posnP (uncolored (phi s))) => [_|pos].
  by have [new H] := star_coloring_exists ok (palette S); exists (Recolor new); rewrite H.
case a: algo; try by exists Next.
have A : algo S <> Bipartite by rewrite a.
have [v inc] : exists v, incomplete (phi s) v.
  move: pos (mem_edges_with sφ Blank); rewrite /uncolored; case: edges_with => // -[u v] l _ /(_ u v).
  by rewrite mem_head => /esym/andP[_ /eqP E]; exists u; apply/(incompleteP sφ); exists v.
have [c _] := grow_exists ok A inc; case G: grow => [F|] // _.
by have [α M] := missing_exists ok (center F) A; exists (GrowOne α c); rewrite G M.
Qed.

Lemma growing_moves groups B : next s = Growing groups B -> exists e, step S s e.
Proof.
move=> E; have := invariant_stage inv; rewrite /stage_invariant /step E => -[_ I].
have A : algo S <> Bipartite by case: I => -[->].
case: groups E I => [|V rest] E; [by case=> [[_ []]|[]] | move=> _].
have [v /(group_spec inv E).1|cs keys all_grow] := @choose_each _ _ (fun c : seed => c.1.1) (grow S (phi s)) V.
  by rewrite mem_needy => /andP[/(grow_exists ok A)].
by exists (Grow cs); rewrite /legal_growth keys perm_refl all_grow; case: algo.
Qed.

Theorem moves : ~~ final s -> exists e, step S s e.
Proof.
have := invariant_stage inv; have := invariant_loop inv; rewrite /final /stage_invariant /loop_invariant.
case E: (next s) => [|||||groups B||B|fans|β colors j P|β P||] // L I _;
  try solve [exact: while_moves | exact: growing_moves E]; rewrite /step E; try by exists Next.
- have [cs1 H1] := hop_coloring_exists (crowd1 ok) (iota_uniq 0 (size (phi s))).
  have [cs2 H2] := hop_coloring_exists (crowd2 ok) (iota_uniq 0 (size (phi s))).
  by case: I => ->; [exists (Classes cs2); rewrite H2 | exists (Classes cs1); rewrite H1].
- by have [M H] := matching_exists ok (current_class s) (alpha s); exists (Match M); rewrite H.
- case: I => _ V _; have pos : 0 < Delta S.
    have : head 0 (V_alpha s) \in V_alpha s by case: V_alpha V => // v l; rewrite mem_head.
    by rewrite mem_needy => /andP[/(incomplete_degree ok)].
  have [cs H] := hop_coloring_exists (crowd4 ok pos) (V_alpha_spread inv V).1.
  by exists (Classes cs); rewrite H.
- have [v|es keys H] := @choose_each _ _ snd (fun e : edge => paint_of (phi s) e.1 e.2 == Some Blank) (V_alpha s).
    by rewrite mem_needy => /andP[/(incompleteP sφ)[u H] _]; exists (u, v); rewrite //= paint_sym // H.
  by exists (Pick es); rewrite /unzip2 keys perm_refl H.
- have [U G] := dividing_spec inv E.
  have [|ds keys H] :=
    @choose_each _ _ (fun d : division => d.1.1) (legal_division S (phi s) (alpha s) B) (reverse_centers B).
    by move=> w; apply: (division_exists ok U G); case: I => _ _ [] [_]; auto.
  by exists (Divide ds); rewrite keys perm_refl H.
- case: fans {E} L => [|F fans] [_ P _]; first by exists Next.
  have [colors H] := conflict_coloring_exists (centers_uniq (least_beta (F :: fans)) P)
    (fun W => conflicts_at_most_one S (phi s) (alpha s) _ W P).
  by exists (ColorConflicts colors); rewrite H.
case: (boolP (has (@nilp _) (options S s))) => [_|/heads_in H]; first by exists Freeze.
by exists (Block (map (head 0) (options S s))); rewrite H.
Qed.

End NeverStuck.

Theorem reachable_moves S s : valid S -> amended S = repaired -> reachable S s -> ~~ final s ->
  exists e s', step S s e = Some s'.
Proof.
move=> V rep R live; have /(reachable_invariant V rep R)/moves/(_ live)[e] : next s <> Done.
  by move=> E; rewrite /final E in live.
by case E: step => [s'|] // _; exists e, s'.
Qed.
