(** The words in which Theorems.v states the claims. No run consults them. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq path.
From Vizing Require Export Model.Run.

(** φ and ψ color the same graph. *)
Definition same_graph (φ ψ : coloring) := map unzip1 φ = map unzip1 ψ.

(** Section 2: vx_1 is uncolored, and vx_{i+1} has the color m(x_i). *)
Definition chained φ (v : vertex) (spokes : seq (vertex * color)) :=
  if spokes is s :: rest then
    (paint_of φ v s.1 == Some Blank) && path (fun s t => paint_of φ v t.1 == Some (Color s.2)) s rest
  else false.

(** F meets the definition of its kind in φ, apart from the color that its center misses. *)
Definition shaped S φ α F :=
  let: k := size (spokes F) in let: ms := unzip2 (spokes F) in
  [&& uniq (fan_vertices F), all (fun s => missing S φ s.1 s.2) (spokes F) &
      if is_normal F then
        [&& chained φ (center F) (spokes F), beta F == last 0 ms &
            misses φ (center F) (beta F) || ((index (beta F) ms).+1 < k)] (* (i) or (ii) *)
      else
        [&& all (fun s => (paint_of φ (center F) s.1 == Some Blank) && (s.2 == α)) (spokes F), beta F != α &
            if is_sub_reverse F then 2 <= k <= 3 else k == 1]].

(** F is an αβ-fan of φ. A reverse center need not have α: see the findings merge-frees-alpha and open-center. *)
Definition intact S φ α F := shaped S φ α F && missing S φ (center F) (if is_normal F then α else beta F).

(** F and W share no vertex, unless they are sub-reverse fans of one center, with a different β each. *)
Definition apart F W :=
  all (fun x => (x \in fan_vertices W) ==>
                [&& x == center F, x == center W, is_sub_reverse F, is_sub_reverse W & beta F != beta W])
      (fan_vertices F).

(** The finding harmless-end: x is a leaf of the normal fan W, has a ⋆ edge, and m(x) is neither α nor β. *)
Definition harmless φ α W (x : vertex) :=
  [&& is_normal W, 0 < load φ x & has (fun s => [&& s.1 == x, s.2 != α & s.2 != beta W]) (spokes W)].

(** X and Y have a vertex in common. *)
Definition meet (X Y : seq vertex) := has (fun x => x \in Y) X.

(** The vertices of each active fan, normal or reverse. *)
Definition active_fans B : seq (seq vertex) :=
  map fan_vertices (normal B) ++ [seq w :: reverse_leaves B w | w <- reverse_centers B].
