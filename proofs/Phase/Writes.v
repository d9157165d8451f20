(** Where a paint after some writes comes from, and how to compare two colorings at one vertex. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq path zify.
From Vizing Require Export Safety.Colorings Phase.Lists.
Set Implicit Arguments.
Unset Strict Implicit.

Lemma painted_from ws u v p :
  written ws u v -> exists2 w, w \in ws & is_edge w.1 u v /\ painted ws u v p = w.2.
Proof.
elim: ws p => //= w ws IH p; case: (boolP (written ws u v)) => [W _|N].
  by have [x xs H] := IH (if is_edge w.1 u v then w.2 else p) W; exists x; rewrite // inE xs orbT.
by rewrite orbF painted_out // => e; exists w; rewrite ?mem_head ?e.
Qed.

Lemma paint_from φ ws u v q : paint_of (land φ ws) u v = Some q ->
  paint_of φ u v = Some q \/ exists2 w, w \in ws & is_edge w.1 u v /\ q = w.2.
Proof.
case: (boolP (written ws u v)) => [W|N]; last by rewrite paint_unwritten //; left.
by rewrite paint_land; case: paint_of => //= p [<-]; right; apply: painted_from.
Qed.

Lemma paint_is_edge φ e u v : simple φ -> is_edge e u v -> paint_of φ u v = paint_of φ e.1 e.2.
Proof. by case: e => a b sφ /is_edgeP[] [-> ->] //; apply: paint_sym. Qed.

Lemma across_same φ ψ v p : simple φ -> simple ψ ->
  (forall u, (paint_of ψ v u == Some p) = (paint_of φ v u == Some p)) -> size (across ψ v p) = size (across φ v p).
Proof. by move=> sφ sψ H; apply/perm_size/uniq_perm; rewrite ?across_uniq // => u; rewrite !mem_across. Qed.

Lemma misses_same φ ψ v c : simple φ -> simple ψ -> paint_of ψ v =1 paint_of φ v -> misses ψ v c = misses φ v c.
Proof. by move=> sφ sψ H; rewrite /misses /nilp (@across_same φ) // => u; rewrite H. Qed.

(** The number of uncolored edges at v. *)
Definition blanks φ v := size (across φ v Blank).

Lemma blanks_less φ ψ a b v : simple φ -> simple ψ -> paint_of φ a b = Some Blank ->
  (forall u v, (paint_of ψ u v == Some Blank) = (paint_of φ u v == Some Blank) && ~~ is_edge (a, b) u v) ->
  blanks φ v = blanks ψ v + ((a == v) + (b == v)).
Proof.
move=> sφ sψ E H; have ab : a != b by apply/eqP => e; rewrite e paint_loop in E.
have less w : paint_of φ v w = Some Blank -> (forall u, is_edge (a, b) v u = (u == w)) -> blanks φ v = blanks ψ v + 1.
  move=> F X; rewrite addn1 -[RHS]/(size (w :: across ψ v Blank)).
  apply/perm_size/uniq_perm => [||u]; rewrite /= ?inE ?mem_across ?H ?X ?eqxx ?andbF ?across_uniq //.
  by case: (eqVneq u w) => [->|]; rewrite ?F ?andbT.
case: (eqVneq a v) => [e|av].
  rewrite (_ : b == v = false); last by rewrite -e eq_sym (negbTE ab).
  apply: (less b) => [|u]; rewrite -e //.
  by rewrite /is_edge /=; clear -ab; arith.
case: (eqVneq b v) => [e|bv].
  apply: (less a) => [|u]; rewrite -e; first by rewrite paint_sym.
  by rewrite /is_edge /=; clear -ab; arith.
by rewrite addn0; apply: across_same => // u; rewrite H /is_edge /= (negbTE av) (negbTE bv) andbF andbT.
Qed.

Lemma mem_ends (M : seq edge) v : (v \in ends M) = has (fun e => (e.1 == v) || (e.2 == v)) M.
Proof. by rewrite mem_cat -!has_pred1 !has_map -has_predU. Qed.

Lemma ends_cons (e : edge) M : perm_eq (ends (e :: M)) [:: e.1, e.2 & ends M].
Proof. by rewrite /ends /= perm_cons -cat1s perm_catCA. Qed.

Lemma matching_inj (M : seq edge) e f v u w :
  uniq (ends M) -> e \in M -> f \in M -> is_edge e v u -> is_edge f v w -> u = w.
Proof.
rewrite cat_uniq => /and3P[/uniq_map_inj U1 /hasPn D /uniq_map_inj U2] eM fM.
have X a b : a \in M -> b \in M -> a.1 != b.2.
  by move=> aM bM; apply: contraNneq (D _ (map_f snd bM)) => <-; apply: map_f.
move: (U1 _ _ eM fM) (U2 _ _ eM fM) (X _ _ eM fM) (X _ _ fM eM); case: e f {eM fM} => [a b] [c d] /= E1 E2.
move=> N1 N2 /is_edgeP[] [? ?] /is_edgeP[] [? ?]; try lia.
  by have [] : (a, b) = (c, d); [apply: E1 | ]; lia.
by have [] : (a, b) = (c, d); [apply: E2 | ]; lia.
Qed.
