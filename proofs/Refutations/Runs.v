(** Each refutation names a witness and what is bad about one of its steps. Computation finds that step. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Vizing Require Import Refutations.Statements Refutations.Play Refutations.Witnesses.

(** Under R, and with its own T, the witness w has a bad step. *)
Notation found w bad R := (shows R (w_T w) w bad).

Lemma at_bad_step {R T w bad} : shows R T w bad ->
  (forall S s e s', S = setup_of R T w -> comes_to R S s -> takes R S s e s' -> comes_to R S s' ->
     bad S s e s' -> False) -> False.
Proof.
move=> shown contra; apply: (showsP False shown) => S s e s' eS ok eR here stepped.
by apply: contra => //; split=> //; exact: reached here stepped.
Qed.

Definition clash (_ : setup) (_ : state) (_ : event) s' := ~~ is_proper (phi s').

Lemma clashes w R : (forall k, shows R (10 + k) w clash) -> can_clash (w_algo w) R.
Proof.
move=> shown T /subnKC <-; apply: (showsP _ (shown (T - 10))) => S s e s' eS ok _ here stepped wrong.
by exists S, s'; split=> //; [rewrite eS | exact: reached here stepped].
Qed.

Ltac clash_of w := by apply: (clashes w) => ?; vm_compute.

Lemma clash_refutes {A R} : can_clash A R -> ~ proper_claim R.
Proof. by case/(_ 10 isT)=> S [s [ok [_ eR _] here /negP wrong]] claim; apply/wrong/(claim S). Qed.

Definition overloaded S (_ : state) (_ : event) s' := (max_load (start S) <= 1) && (1 < max_load (phi s')).

Lemma load_is_two R : found shared_path_seven_edges_witness overloaded R -> ~ load_one_claim R.
Proof.
move=> /at_bad_step contra claim; apply: contra => S s e s' eS _ _ came /andP[light].
by rewrite ltnNge (claim _ _ came) // eS.
Qed.

Definition regained (_ : setup) s (_ : event) (_ : state) :=
  if next s is RepairingSemi _ P then has (fun F => ~~ misses (phi s) (center F) (alpha s)) (semi P) else false.

Lemma center_regains_alpha R : found semi_destroyed_again_witness regained R -> ~ semi_destroyed_claim R.
Proof.
move=> /at_bad_step contra claim; apply: contra => S s e s' _ came _ _; rewrite /regained.
by case line: (next s) => // /hasP[F Fin]; case: (claim _ _ came _ _ line _ Fin) => ->.
Qed.

Definition two_destroyed S s e (_ : state) :=
  has (fun r => 1 < count (destroys S r) [seq W <- outstanding s | W != fan_of r]) (repairs S s e).

Lemma two_are_destroyed R : found destroy_on_loss_witness two_destroyed R -> ~ destroys_one_claim R.
Proof.
move=> /at_bad_step contra claim; apply: contra => S s e s' _ _ /claim[one _] _ /hasP[r /one[le _]].
by rewrite ltnNge (leq_trans _ le) // sub_count // => W; rewrite /harms => ->.
Qed.

Definition shared S s e (_ : state) :=
  has (fun r => has (fun r' => (r != r') && has (mem (route r')) (route r)) (repairs S s e)) (repairs S s e).

Lemma paths_meet R : found shared_path_witness shared R -> ~ independent_claim R.
Proof.
move=> /at_bad_step contra claim; apply: contra => S s e s' _ _ took _ /hasP[r rin /hasP[r' rin' /andP[ne]]].
case/hasP => x /= xr xr'; have [/(_ x)] := (claim _ _ _ _ took).2 _ _ rin rin' ne.
by rewrite !inE xr xr' !orbT => /(_ isT).
Qed.

Definition ended S s e (_ : state) :=
  has (fun r => has (fun W => (W != fan_of r) && has (ends_at r) (fan_vertices W)) (acting s)) (repairs S s e).

Lemma path_ends_at_fan R : found harmless_end_witness ended R -> ~ paths_end_at_no_fan R.
Proof.
move=> /at_bad_step contra claim; apply: contra => S s e s' _ _ took _ /hasP[r rin /hasP[W Win /andP[ne]]].
exact/negP/(claim _ _ _ _ took).
Qed.

Definition harmed S s e (_ : state) :=
  if next s is Repairing _ _ _ P then
    has (fun r => has (fun W => [&& center W == center (fan_of r), W != fan_of r &
      ~~ all (fun x => misses (land_repairs (phi s) (alpha s) [:: r]) x (alpha s)) (leaves W)]) (waiting P)) (repairs S s e)
  else false.

Lemma sibling_is_harmed R : found sibling_leaf_witness harmed R -> ~ siblings_are_unharmed R.
Proof.
move=> /at_bad_step contra claim; apply: contra => S s e s' _ _ took _; rewrite /harmed.
case line: (next s) => // /hasP[r rin /hasP[W Win /and3P[/eqP same ne /negP]]].
by apply; exact: (claim _ _ _ _ took _ _ _ _ line).
Qed.

Definition freed S s e (_ : state) :=
  if (next s, e) is (Growing _ B, Grow choices) then
    has (fun F => if meeting B F is Some w then has (fun W => w \in leaves W) (normal B) && misses (phi s) w (alpha s)
                  else false) (grown S s choices)
  else false.

Lemma merge_center_misses R : found merge_frees_alpha_witness freed R -> ~ fans_meet_at_alpha R.
Proof.
move=> /at_bad_step contra claim; apply: contra => S s e s' _ _ took _; rewrite /freed.
case line: (next s) => //; case: e took => // choices took /hasP[F Fin].
case meets: meeting => [w|] // /andP[/hasP[W Win win]].
exact/negP/(claim _ _ _ _ took _ _ line F W).
Qed.

Definition opened (_ : setup) s (_ : event) (_ : state) :=
  if next s is Repairing _ _ _ P then has (fun F => is_sub_reverse F && misses (phi s) (center F) (alpha s)) (waiting P)
  else false.

Lemma center_is_open R : found open_center_witness opened R -> ~ centers_keep_alpha R.
Proof.
move=> /at_bad_step contra claim; apply: contra => S s e s' eS came _ _; rewrite /opened.
case line: (next s) => // /hasP[F Fin /andP[sub]].
by apply/negP/(claim _ _ came _ _ _ _ _ line) => //; rewrite eS.
Qed.

(** Vertex 4 comes to miss color 1. *)
Definition trodden S s e (_ : state) :=
  has (fun r => let F := fan_of r in
    (4 \notin last (center F) (fan_path (phi s) (alpha s) F (size (phi s))) :: far_end r :: fan_vertices F) &&
    (misses (land_repairs (phi s) (alpha s) [:: r]) 4 1 != misses (phi s) 4 1)) (repairs S s e).

Lemma footprint_is_wider R : found blocking_footprint_witness trodden R -> ~ footprint_is_fan_and_end R.
Proof.
move=> /at_bad_step contra claim; apply: contra => S s e s' _ _ took _ /hasP[r rin /andP[outside /eqP]].
by apply; exact: (claim _ _ _ _ took).
Qed.

Definition adjacent (_ : setup) s (_ : event) (_ : state) :=
  if next s is Picking then has (fun u => has (fun v => v \in neighbors (phi s) u) (V_alpha s)) (V_alpha s) else false.

Lemma V_alpha_has_an_edge R : found uncolored_independent_witness adjacent R -> ~ V_alpha_is_independent R.
Proof.
move=> /at_bad_step contra claim; apply: contra => S s e s' _ came _ _; rewrite /adjacent.
by case line: (next s) => // /hasP[u uin /hasP[v vin]]; exact/negP/(claim _ _ came line).
Qed.

(** At vertex 0. *)
Definition short S s (_ : event) (_ : state) :=
  if next s is Dividing B then
    let k := size (reverse_leaves B 0) in (2 <= k) && ~~ (k < count (missing S (phi s) 0) (iota 1 (palette S)))
  else false.

Lemma center_is_short R : found reverse_fan_k_colors_witness short R -> ~ centers_miss_a_spare_color R.
Proof.
move=> /at_bad_step contra claim; apply: contra => S s e s' _ came _ _; rewrite /short.
by case line: (next s) => // /andP[two /negP]; apply; exact: (claim _ _ _ came line).
Qed.

Lemma chord_occupies_four : ~ star_occupies_three.
Proof.
pose φ := graph 5 [:: (0, 1, Blank); (1, 2, Blank); (2, 3, Blank); (3, 4, Blank); (1, 3, Star)].
by move/(_ φ 0 [:: 1; 2; 3; 4] 1 3 isT isT isT isT erefl).
Qed.
