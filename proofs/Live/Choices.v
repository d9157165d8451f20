(** Each choice that the model asks for can be made. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq path zify.
From Vizing Require Export Phase.Gathered Live.Greedy Live.Degrees.
Set Implicit Arguments.
Unset Strict Implicit.

Lemma hop_coloring_exists φ h k V : crowd φ h k -> uniq V -> exists cs, hop_coloring φ h k V cs.
Proof.
move=> H U; have [u _|l [<- R P]] := @greedy_coloring _ (within φ h) 0 k V.
  rewrite within_refl -size_filter; have [N le HN] := H u; split=> //; apply: leq_trans le.
  by apply: uniq_leq_size (filter_uniq _ U) _ => v; rewrite mem_filter => /andP[/HN].
by exists (unzip2 l); rewrite /hop_coloring !size_map eqxx zip_unzip all_map R.
Qed.

Lemma conflict_coloring_exists S φ α nodes : uniq (map center nodes) ->
  (forall F, size (conflicts S φ α nodes F) <= 1) -> exists colors, conflict_coloring S φ α nodes colors.
Proof.
move=> U one; have [c R H] := three_colors (fun F => head F (conflicts S φ α nodes F)) (map_uniq U).
exists [seq (center F, c F) | F <- nodes].
have E F : F \in nodes -> conflict_color [seq (center F, c F) | F <- nodes] F = c F.
  move=> Fn; rewrite /conflict_color (@mem_lookup _ _ _ (c F)) //; first by rewrite /unzip1 -map_comp.
  by apply/mapP; exists F.
apply/allP => F Fn; rewrite E // R; apply/allP => W FW.
have [Wn WF] : W \in nodes /\ W != F.
  move: FW; rewrite /conflicts; case: ifP => // _; rewrite mem_filter => /andP[/andP[N _] ->].
  by split=> //; apply: contra_neq N => ->.
move: (H F Fn) (one F) FW; rewrite E //; case: conflicts => [|X []] //= + _ /[!inE] /eqP e.
by rewrite -e; apply.
Qed.

Section Choices.
Variables (S : setup) (φ : coloring).
Hypothesis ok : sound S φ.
Let sφ : simple φ. Proof. by case: ok. Qed.

Lemma matching_exists C α : exists M, maximal_matching (matchable φ C α) M.
Proof.
apply: greedy_matching => -[u v]; rewrite mem_matchable // => /and4P[_ _ _] /=.
by apply: contraTneq => ->; rewrite paint_loop.
Qed.

Lemma star_coloring_exists k : exists new, star_coloring φ k new.
Proof.
pose r (e : edge) := predU (touches e.1) (touches e.2).
have [e star|l [E R P]] := @greedy_coloring _ (fun e f => r e f) k (2 * max_load φ - 1) (edges_with φ Star).
  by split; [rewrite /= /touches eqxx | exact: (stars_around ok star)].
exists l; rewrite /star_coloring E perm_refl R /=.
have : all (fun x : edge * nat => x.1.1 < x.1.2) l.
  by apply/allP => -[[u v] c] /(map_f fst); rewrite -/(unzip1 l) E mem_edges_with // => /andP[].
move/sub_in_pairwise; apply; last exact: P.
move=> [[a b] c] [[a' b'] c'] lt lt'; have {}lt : a < b := lt; have {}lt' : a' < b' := lt'.
by rewrite /= /touches /= !inE; case: (c == c') => //=; clear -lt lt'; arith.
Qed.

Lemma missing_exists v : algo S <> Bipartite -> exists c, missing S φ v c.
Proof.
move=> A; have pal : palette S = (Delta S).+1 by rewrite /palette; case: algo A.
have := many_missing ok v; case E: missing_colors => [|c l]; first by rewrite pal /=; lia.
by exists c; rewrite -mem_missing_colors E mem_head.
Qed.

(** Each further leaf uses up a color, so the growth stops. *)
Lemma grow_from_exists v x seen : algo S <> Bipartite -> exists ms, grow_from S φ v x seen ms.
Proof.
move=> A; have [n] := ubnP (count [predC seen] (iota 1 (palette S))); elim: n x seen => // n IH x seen lt.
have [m M] := missing_exists x A; case stop: (misses φ v m || (m \in seen)); first by exists [:: m]; rewrite /= M stop.
have [|ms G] := IH (head 0 (across φ v (Color m))) (m :: seen); last first.
  by exists (m :: ms); rewrite /= M stop; case: grow_from G.
apply: leq_trans (lt : _ <= n); rewrite -!size_filter.
apply: (@uniq_leq_size _ (m :: _)) => [|c]; first by rewrite /= filter_uniq ?iota_uniq // mem_filter /= mem_head.
rewrite inE !mem_filter /= inE => /predU1P[->|/andP[/norP[_ ->] //]].
by case/norP: stop => _ ->; rewrite mem_iota add1n ltnS; case/andP: M.
Qed.

Lemma grow_exists v : algo S <> Bipartite -> incomplete φ v -> exists2 c : seed, c.1.1 = v & grow S φ c.
Proof.
move=> A /(incompleteP sφ)[x E]; have [ms G] := grow_from_exists v x [::] A.
by exists (v, x, ms); rewrite //= E eqxx; case: grow_from G.
Qed.

(** A center with k uncolored edges misses k colors. One may be α, unless k = 1. *)
Lemma division_exists α V B w : uniq V -> gathered S φ α V [::] B -> plural B \/ picked φ α B ->
  w \in reverse_centers B -> exists2 d : division, d.1.1 = w & legal_division S φ α B d.
Proof.
move=> UV G K; rewrite mem_undup => /mapP[[_ x] /[swap] /= <- wx]; set xs := reverse_leaves B w.
have pos : 0 < size xs by move: wx; rewrite -mem_reverse_leaves -/xs; case: (xs).
have blank : size xs <= size (across φ w Blank).
  apply: uniq_leq_size (reverse_leaves_uniq UV G w) _ => y.
  by rewrite mem_reverse_leaves mem_across // => /(gathered_reverse G)->.
have U : uniq (missing_colors S φ w) by apply/filter_uniq/iota_uniq.
have enough : size xs <= size (missing_colors S φ w).
  by have := many_missing ok w; rewrite /palette; case: algo; arith.
set free := rem α (missing_colors S φ w); have le : maxn 1 (size xs)./2 <= size free.
  case: (boolP (α \in missing_colors S φ w)) => M; last by rewrite /free rem_id //; arith.
  case: K => [/(_ _ wx)|[_ /(_ _ wx)]] /=; first by rewrite -/xs size_rem //; arith.
  by move: M; rewrite mem_missing_colors => /andP[_ ->].
exists (w, xs, take (maxn 1 (size xs)./2) free) => //; apply/and4P; split; rewrite ?size_takel //.
  by rewrite /= take_uniq ?rem_uniq // andbT; apply/negP => /mem_take; rewrite mem_rem_uniqF.
by apply/allP => c /mem_take/mem_rem; rewrite mem_missing_colors.
Qed.

End Choices.
