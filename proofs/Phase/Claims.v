(** The claims about growing and merging, for any state that meets the invariant. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq path zify.
From Vizing Require Export Phase.Steps.
Set Implicit Arguments.
Unset Strict Implicit.

Lemma grow_accepted S s choices s' : step S s (Grow choices) = Some s' ->
  exists V groups B, next s = Growing (V :: groups) B /\ legal_growth S s V choices.
Proof.
rewrite /step; case: (next s) => // [[|V groups] B|[]] //; case: ifP => // L _.
by exists V, groups, B.
Qed.

Lemma grown_disjoint S s choices s' : invariant S s -> step S s (Grow choices) = Some s' ->
  pairwise (fun F W => ~~ meet (fan_vertices F) (fan_vertices W)) (grown S s choices).
Proof.
move=> inv /grow_accepted[V [groups [B [E /(growth_spec inv E)[_ N sp]]]]].
apply: distinct_pairwise (map_uniq sp.1) _ => F W FA WA; apply: contra_neqN => /hasP[x].
exact: (spread_fans (invariant_sound inv) N sp FA WA).
Qed.

Section Merge.
Variables (S : setup) (s s' : state) (groups : seq (seq vertex)) (B : active) (choices : seq seed).
Hypotheses (inv : invariant S s) (faster : algo S = Faster) (growing : next s = Growing groups B).
Hypothesis accepted : step S s (Grow choices) = Some s'.
Let A := grown S s choices.

Lemma merge_step : merging S (phi s) (current_class s) (alpha s) (flatten (behead groups)) B A /\
  phi s' = land (phi s) (join_writes (all_joins B A)) /\ phases s' = phases s.
Proof.
move: accepted; rewrite /step growing faster; case: groups growing => // V rest E; case: ifP => // L [<-].
by split=> //; apply: growth_merging E L; rewrite ?faster.
Qed.

Lemma grown_meetings :
  [/\ forall F W x, F \in A -> W \in normal B -> x \in fan_vertices F -> x \in fan_vertices W ->
        x \in leaves F /\ x \in leaves W,
      forall F w x, F \in A -> w \in reverse_centers B -> x \in fan_vertices F -> x \in w :: reverse_leaves B w ->
        x = w /\ x \in leaves F &
      forall F F' X, F \in A -> F' \in A -> X \in active_fans B ->
        meet (fan_vertices F) X -> meet (fan_vertices F') X -> F = F'].
Proof.
have [pre _] := merge_step; split; [exact: (meets_normal pre) | exact: (meets_reverse pre) | ].
move=> F F' X FA FA' + /hasP[x xF xX] /hasP[y yF yX]; rewrite mem_cat => /orP[]/mapP[w wB E]; rewrite E in xX yX.
  exact: (met_once pre FA FA' wB xF xX yF yX).
apply: (new_disjoint pre FA FA' xF).
by rewrite (meets_reverse pre FA wB xF xX).1 -(meets_reverse pre FA' wB yF yX).1.
Qed.

Lemma merge_uncolored : uncolored (phi s') = uncolored (phi s) /\
  forall F, F \in A -> uncolored (land (phi s) (join_writes (joins B F))) = uncolored (phi s).
Proof.
have [pre [-> _]] := merge_step.
by split=> [|F /(merge_one_joined pre)[]] //; case: (merge_joined pre).
Qed.

Lemma merge_V_alpha : V_alpha s' = V_alpha s.
Proof. by have [pre [E P]] := merge_step; rewrite /V_alpha /current_class /alpha E P; apply: merge_needy pre. Qed.

End Merge.

Section Divide.
Variables (S : setup) (s : state) (B : active).
Hypotheses (inv : invariant S s) (dividing : next s = Dividing B).

Lemma dividing_spec : uniq (V_alpha s) /\ gathered S (phi s) (alpha s) (V_alpha s) [::] B.
Proof. by have := invariant_stage inv; rewrite /stage_invariant dividing => -[/(V_alpha_spread inv)[]]. Qed.

Lemma active_maximal_disjoint :
  [/\ uniq (flatten (active_fans B)), perm_eq (map center (normal B) ++ unzip2 (reverse B)) (V_alpha s),
      all (fun F => is_normal F && intact S (phi s) (alpha s) F) (normal B) &
      all (fun e => paint_of (phi s) e.1 e.2 == Some Blank) (reverse B)].
Proof.
have [U G] := dividing_spec; split; first exact: active_disjoint U G.
- by have := gathered_cover G; rewrite cats0.
- exact/allP/(gathered_normal G).
by apply/allP => e /(gathered_reverse G)->.
Qed.

Lemma picked_maximal_disjoint : algo S = Bipartite ->
  [/\ normal B = [::], uniq (flatten (active_fans B)) & perm_eq (unzip2 (reverse B)) (V_alpha s)].
Proof.
move=> a; have := invariant_stage inv; rewrite /stage_invariant dividing a => -[_ _ [[] //|[_ [E _]]]].
by case: active_maximal_disjoint; rewrite E.
Qed.

End Divide.

(** On both ways into the β loop, each vertex of V_α is the center of one normal fan or a leaf of one item. *)
Lemma divide_covers S s B ds s' : invariant S s -> next s = Dividing B -> step S s (Divide ds) = Some s' ->
  exists2 fans, s' = goto s (phi s) (ForBeta fans) & perm_eq (flatten (map owned fans)) (V_alpha s).
Proof.
move=> inv E; have [U G] := dividing_spec inv E; rewrite /step E; case: andP => // -[P L] [<-].
by eexists; last exact: items_cover U G P L.
Qed.

Lemma grow_covers S s choices s' : invariant S s -> algo S = Basic -> step S s (Grow choices) = Some s' ->
  s' = goto s (phi s) (ForBeta (grown S s choices)) /\ perm_eq (map center (grown S s choices)) (V_alpha s).
Proof.
move=> inv a /[dup] /grow_accepted[V [groups [B [E L]]]]; rewrite /step E L a => -[<-]; split=> //.
have [P _ _] := growth_spec inv E L; have := invariant_stage inv.
by rewrite /stage_invariant E a => -[_ [[_ [[<- _] _]]|[]]].
Qed.
