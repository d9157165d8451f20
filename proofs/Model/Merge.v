(** Reverse fans: Algorithm 3, which makes them, and their division into items (Sections 4.1 to 4.3). *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Vizing Require Import Model.Coloring Model.Setup Model.Fan.

(** The active α-fans. The reverse ones are given by their edges, each as (center, leaf). *)
Record active := Active { normal : seq fan; reverse : seq edge }.

Definition reverse_centers B : seq vertex := undup (unzip1 (reverse B)).
Definition reverse_leaves B (w : vertex) : seq vertex := [seq e.2 | e <- reverse B & e.1 == w].

Definition is_active B (x : vertex) :=
  has (fun W => x \in fan_vertices W) (normal B) || has (fun e => (e.1 == x) || (e.2 == x)) (reverse B).

(** Line 4: the first leaf of F that lies in an active fan. *)
Definition meeting B F : option vertex := ohead [seq x <- leaves F | is_active B x].

(** Lines 5–6: the normal fans that the new fan F brings to the reverse fan at x, each paired with x.
    They are the normal fan that F meets there, if there is one, and F. *)
Definition joins B F : seq (vertex * fan) :=
  if meeting B F is Some x then [seq (x, W) | W <- rcons [seq W <- normal B | x \in fan_vertices W] F] else [::].

(** Lines 7–8 and 12–13: shift F from its leaf x, and uncolor the edge to x. *)
Definition shift_from (x : vertex) F : seq write :=
  rcons (shift (center F) (take (index x (leaves F)) (spokes F))) ((center F, x), Blank).

Definition join_writes (js : seq (vertex * fan)) : seq write := flatten [seq shift_from j.1 j.2 | j <- js].

(** Algorithm 3, for all the new fans A at once. Its line 3 loops over A∖B, which is empty; A is meant. *)
Definition all_joins B (A : seq fan) := flatten (map (joins B) A).

Definition merge_fans B (A : seq fan) : active :=
  let js := all_joins B A in
  Active [seq F <- normal B ++ A | center F \notin [seq center j.2 | j <- js]] (* 10, 15 *)
         (reverse B ++ [seq (j.1, center j.2) | j <- js]).                      (* 9, 14 *)

(** The choices that divide a reverse fan: its center, the order of its k leaves, and β_1, …, β_⌊k/2⌋.
    A lone edge, which only Algorithm 4 has, takes one β. *)
Notation division := (vertex * seq vertex * seq color)%type (only parsing).

Definition legal_division S φ α B (d : division) :=
  let: (w, xs, βs) := d in
  [&& perm_eq xs (reverse_leaves B w), size βs == maxn 1 (size xs)./2, uniq (α :: βs) & all (missing S φ w) βs].

(** Two leaves for each β, and the rest for the last. *)
Fixpoint sub_reverse_fans α w (xs : seq vertex) (βs : seq color) : seq fan :=
  if βs is β :: rest then
    Fan SubReverse w β [seq (x, α) | x <- if nilp rest then xs else take 2 xs] :: sub_reverse_fans α w (drop 2 xs) rest
  else [::].

Definition items α (d : division) : seq fan :=
  let: (w, xs, βs) := d in
  if xs is [:: x] then [:: Fan AlphaEdge w (head 0 βs) [:: (x, α)]] else sub_reverse_fans α w xs βs.
