(** Fans, alternating paths, and the repair of one fan (Sections 2, 3.1, 4.2 and 4.3). *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Vizing Require Import Model.Coloring Model.Setup.

Inductive fan_kind := Normal | SubReverse | AlphaEdge.

(** An αβ-fan; α is that of the phase. An αβ-edge vu has the center u and the leaf v.
    [spokes] pairs each leaf x_i with m(x_i). The leaves of the other two kinds miss α, and are paired with α. *)
Record fan := Fan { kind : fan_kind; center : vertex; beta : color; spokes : seq (vertex * color) }.

Definition leaves F : seq vertex := unzip1 (spokes F).
Definition fan_vertices F := center F :: leaves F.
Definition is_normal F := if kind F is Normal then true else false.
Definition is_sub_reverse F := if kind F is SubReverse then true else false.

(** x_{i+1}: lists count from 0. *)
Definition leaf F i : vertex := nth 0 (leaves F) i.

(** Section 2: the spokes from the leaf x on, if [ms] are legal choices of m(·) and end just where the growth stops.
    [seen] holds m(·) of the earlier leaves. *)
Fixpoint grow_from S φ (v x : vertex) (seen ms : seq color) : option (seq (vertex * color)) :=
  if ms is m :: rest then
    if ~~ missing S φ x m then None
    else if misses φ v m || (m \in seen) then (if nilp rest then Some [:: (x, m)] else None) (* (i), (ii) *)
    else omap (cons (x, m)) (grow_from S φ v (head 0 (across φ v (Color m))) (m :: seen) rest)
  else None.

(** The choices behind a normal fan: its center v, its first leaf x_1, and m(x_1), …, m(x_k). *)
Notation seed := (vertex * vertex * seq color)%type (only parsing).

Definition grow S φ (choice : seed) : option fan :=
  let: (v, x, ms) := choice in
  if paint_of φ v x == Some Blank then omap (Fan Normal v (last 0 ms)) (grow_from S φ v x [::] ms) else None.

(** A path (v_0, v_1, …, v_k) is given by v_0 and the list of the others, whose size is the number of edges.
    [walk] follows the colors a, b, a, … from v, for n edges or until it cannot go on. *)
Fixpoint walk φ (v : vertex) (a b : color) n : seq vertex :=
  if n is n'.+1 then if across φ v (Color a) is u :: _ then u :: walk φ u b a n' else [::] else [::].

(** P(n), for the maximal αβ-alternating path P from the center of F. Section 2's path starts with a β edge, at a
    center that misses α. So a normal fan whose center has gained α, as only [later_beta] prevents, has none. *)
Definition fan_path φ α F n :=
  if misses φ (center F) α then walk φ (center F) (beta F) α n
  else if is_normal F then [::] else walk φ (center F) α (beta F) n.

(** augment(P), for P = v :: p. *)
Definition swap (α β c : color) := if c == α then β else if c == β then α else c.
Definition augment φ α β v (p : seq vertex) : seq write :=
  [seq (e, if paint_of φ e.1 e.2 is Some (Color c) then Color (swap α β c) else Blank) | e <- zip (v :: p) p].

(** Each edge vx takes the color that x is paired with. So shift(F, i) is [shift] of the first i−1 spokes. *)
Definition shift (v : vertex) (spokes : seq (vertex * color)) : seq write :=
  [seq ((v, s.1), Color s.2) | s <- spokes].

(** What one fan does in a step. [route] is P(T), and [blocked] is the i of the blocking edge (v_{i−1}, v_i),
    or 0 if |P| ≤ T. *)
Record repair := Repair { fan_of : fan; route : seq vertex; blocked : nat }.

Definition route_vertices r := center (fan_of r) :: route r.
Definition route_vertex r i := nth 0 (route_vertices r) i. (* v_i *)

(** The part that is augmented, which is P(i−1) of a blocked path, and its last vertex. *)
Definition augmented r := if blocked r is i.+1 then take i (route r) else route r.
Definition far_end r := last (center (fan_of r)) (augmented r).

Definition repair_writes φ α r : seq write :=
  let: F := fan_of r in let: v := center F in let: β := beta F in let: p := augmented r in
  (if blocked r is i.+1 then [:: ((route_vertex r i, route_vertex r i.+1), Star)] else [::]) ++
  if is_normal F then
    let: j := index β (unzip2 (spokes F)) in (* the paper's j, less 1 *)
    if j.+1 == size (spokes F) then (* m(x_k) ∈ M(v): shift(F, k), and vx_k takes m(x_k) *)
      shift v (spokes F)
    else if (blocked r == 0) && (far_end r == leaf F j) then (* Case 2; the shift recolors the first edge of P *)
      augment φ α β (head v p) (behead p) ++ shift v (set_nth (0, 0) (spokes F) j (leaf F j, α))
    else (* Case 1, and Section 3.1 for a blocked path *)
      shift v (take j.+1 (spokes F)) ++ augment φ α β v p
  else (* Sections 4.2 and 4.3 *)
    let: x := if (far_end r == leaf F 0) && (1 < size (spokes F)) then leaf F 1 else leaf F 0 in
    augment φ α β v p ++ shift v [:: (x, α)].

(** Equality of fans and of repairs is decidable, so that [\in] applies to lists of them. *)
Definition fan_code F := (is_normal F, is_sub_reverse F, center F, beta F, spokes F).
Lemma fan_code_inj : injective fan_code. Proof. by case=> [[] ? ? ?] [[] ? ? ?] [] // -> -> ->. Qed.
Canonical fan_eqType := EqType fan (InjEqMixin fan_code_inj).
Definition repair_code r := (fan_of r, route r, blocked r).
Lemma repair_code_inj : injective repair_code. Proof. by case=> ? ? ? [? ? ?] [-> -> ->]. Qed.
Canonical repair_eqType := EqType repair (InjEqMixin repair_code_inj).
