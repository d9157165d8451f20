(** Giving the ⋆ edges their new colors (Section 3.2) keeps the coloring proper. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq path zify.
From Vizing Require Export Phase.Writes.
Set Implicit Arguments.
Unset Strict Implicit.

Lemma recolor_proper S φ new :
  sound S φ -> star_coloring φ (palette S) new -> is_proper (land φ [seq (x.1, Color x.2) | x <- new]).
Proof.
move=> ok /and3P[_ /allP R P]; have sφ : simple φ by case: ok.
apply/(properP (simple_land _ sφ)) => v u w c.
case/paint_from => [E|[_ /mapP[x xs ->] [/= X [cx]]]] /paint_from[F|[_ /mapP[y ys ->] [/= Y [cy]]]].
- exact: sound_inj ok E F.
- by have := sound_range ok E; have := R _ ys; lia.
- by have := sound_range ok F; have := R _ xs; lia.
have := pairwise_either P xs ys; rewrite -cx -cy eqxx /= !inE.
by move: X Y; rewrite /is_edge => X Y /predU1P[e|]; [rewrite e in X | ]; lia.
Qed.
